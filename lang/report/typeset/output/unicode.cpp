#include "lang/report/typeset/output/unicode.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/spelling.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/numbers/decimal.hpp"
#include "lang/report/typeset/output/markup.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

/// Most tokens print as one byte or none, which is not worth a call that copies.
void appendShort(std::string& out, std::string_view text) {
  if (text.size() == 1) {
    out.push_back(text.front());
  } else if (!text.empty()) {
    out += text;
  }
}

void appendStem(std::string& out, const Spelling& spelling) {
  out += spelling.letters;
  if (spelling.bar) {
    out += "\u0304";
  }
  for (int prime = 0; prime < spelling.primes; ++prime) {
    out += "′";
  }
}

void appendUnicodeName(std::string& out, std::string_view identifier) {
  // Such as x and V_A: most names stand as they are.
  if (identifier.size() == 1 ||
      (identifier.size() == 3 && identifier[1] == '_' && isUpper(identifier[2]))) {
    appendShort(out, identifier);
    return;
  }
  const Spelling spelling = spell(identifier);
  appendStem(out, spelling);
  if (isDigits(spelling.subscript)) {
    appendLowered(out, spelling.subscript);
  } else if (!spelling.subscript.empty()) {
    out += '_';
    out += spelling.subscript;
  }
}

void appendUnicodeNumber(std::string& out, std::string_view number) {
  const NumberParts parts = splitNumber(number);
  appendShort(out, withDecimalMark(parts.mantissa));
  if (!parts.exponent.empty()) {
    out += parts.mantissa.empty() ? "10" : "×10";
    appendRaised(out, parts.exponent);
  }
}

void appendUnicodeToken(std::string& out, Math::Token token, const Markup& markup) {
  using enum Math::Kind;
  switch (token.kind) {
  case Number:
    return appendUnicodeNumber(out, token.text);
  case Name:
    return appendUnicodeName(out, token.text);
  case Function:
    out += printedFunction(token.text);
    break;
  case Relation: {
    const std::string_view space = token.text == "⇒" ? "   " : " ";
    for (const std::string_view part : {space, token.text, space}) {
      appendShort(out, part);
    }
    break;
  }
  case PowerRaise:
  case FunctionPower:
    out += token.text.empty() ? markup.unicode : "";
    return appendRaised(out, token.text);
  case Word:
  case Unit:
  case RootBegin:
  case RootEnd:
    (out += markup.unicode) += token.text;
    break;
  default:
    appendShort(out, markup.unicode);
  }
}

void addRun(std::vector<Run>& runs, Run run) {
  if (!runs.empty() && runs.back().level == run.level && runs.back().italic == run.italic) {
    runs.back().text += run.text;
  } else if (!run.text.empty()) {
    runs.push_back(std::move(run));
  }
}

/// Fonts have few of the raised digits, so they become plain ones, set high.
void addUprightRuns(std::vector<Run>& runs, std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) {
    addRun(runs, {std::string(text)});
    return;
  }
  while (!text.empty()) {
    const std::string_view character = takeCharacter(text).bytes;
    if (const char digit = character.size() > 1 ? raisedDigit(character) : '\0'; digit != 0) {
      addRun(runs, {digit == '-' ? "−" : std::string(1, digit), Run::Level::Superscript});
    } else {
      addRun(runs, {std::string(character)});
    }
  }
}

} // namespace

std::string toUnicode(const Math& math) {
  std::string out;
  out.reserve(math.size());
  MarkupReader reader;
  for (const Math::Token token : math) {
    appendUnicodeToken(out, token, reader.next(token));
  }
  if (!math.empty() && (*math.begin()).kind == Math::Kind::Unit) {
    out.erase(0, 1);
  }
  return out;
}

std::vector<Run> toRuns(const Math& math) {
  std::vector<Run> runs;
  runs.reserve(4);
  MarkupReader reader;
  for (const Math::Token token : math) {
    const Markup& markup = reader.next(token);
    std::string text;
    if (token.kind == Math::Kind::Name) {
      const Spelling spelling = spell(token.text);
      appendStem(text, spelling);
      addRun(runs, {text, Run::Level::Base, true});
      addRun(runs, {spelling.subscript, Run::Level::Subscript, hasItalicSubscript(spelling)});
    } else {
      appendUnicodeToken(text, token, markup);
      addUprightRuns(runs, runs.empty() && token.kind == Math::Kind::Unit ? token.text : text);
    }
  }
  return runs;
}

} // namespace intrados::report
