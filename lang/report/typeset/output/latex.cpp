#include "lang/report/typeset/output/latex.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/escape_latex.hpp"
#include "lang/report/typeset/letters/latex_glyphs.hpp"
#include "lang/report/typeset/letters/spelling.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/numbers/decimal.hpp"
#include "lang/report/typeset/output/markup.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace intrados::report {
namespace {

/// Letters, digits and signs in maths mode.
std::string latexLetters(std::string_view text, Tex tex) {
  std::string out;
  std::string raised;
  while (!text.empty()) {
    const std::string_view character = takeCharacter(text).bytes;
    const char first = character.front();
    if (const char digit = raisedDigit(character); digit != 0) {
      raised += digit;
      continue;
    }
    if (!raised.empty()) {
      out += "^{" + std::exchange(raised, {}) + '}';
    }
    if (isDigit(first) || isLower(first) || isUpper(first) ||
        std::string_view("/(),.=<>").find(first) != std::string_view::npos) {
      out += first;
    } else if (character == "·") {
      out += "{\\cdot}";
    } else if (character == "°") {
      out += "{}^{\\circ}";
    } else if (const std::string_view command = latexMathGlyph(character); !command.empty()) {
      (out += command) += ' ';
    } else {
      out += latexWords(character, tex);
    }
  }
  return raised.empty() ? out : out + "^{" + raised + '}';
}

std::string latexName(std::string_view identifier, Tex tex) {
  const Spelling spelling = spell(identifier);
  std::string out = latexLetters(spelling.letters, tex);
  if (spelling.bar) {
    out = "\\bar{" + out + '}';
  } else if (spelling.letters.size() > 2 && std::ranges::all_of(spelling.letters, isAscii)) {
    out = "\\mathit{" + out + '}';
  }
  out.append(static_cast<std::size_t>(spelling.primes), '\'');
  if (!spelling.subscript.empty()) {
    const bool word = !hasItalicSubscript(spelling) && !isDigits(spelling.subscript);
    out += word ? "_{\\mathrm{" : "_{";
    out += latexLetters(spelling.subscript, tex);
    out += word ? "}}" : "}";
  }
  // A prime is a superscript, and TeX allows no second one.
  return spelling.primes > 0 ? '{' + out + '}' : out;
}

std::string latexFunction(std::string_view name) {
  constexpr auto commands =
      std::to_array<std::string_view>({"sin", "cos", "tan", "sec", "sinh", "cosh", "tanh", "arcsin",
                                       "arccos", "arctan", "ln", "exp"});
  return std::ranges::count(commands, name) > 0 ? '\\' + std::string(name) + ' '
                                                : "\\operatorname{" + std::string(name) + '}';
}

std::string latexNumber(std::string_view number) {
  const NumberParts parts = splitNumber(number);
  std::string out = withDecimalMark(parts.mantissa, "{,}");
  if (parts.exponent.empty()) {
    return out;
  }
  return out + (out.empty() ? "10^{" : "{\\times}10^{") + std::string(parts.exponent) + '}';
}

void addMarkup(std::string& out, std::string_view markup) {
  // A close-set dot would merge with a fraction's bar.
  constexpr std::string_view closeDot = "{\\cdot}";
  if (markup == "\\frac{" && out.ends_with(closeDot)) {
    out.replace(out.size() - closeDot.size(), closeDot.size(), "\\cdot");
  }
  out += markup;
}

} // namespace

std::string toLatex(const Math& math, Fractions fractions, Tex tex) {
  using enum Math::Kind;
  std::string out;
  MarkupReader reader(fractions);
  bool afterPowerOfTen = false;
  for (const Math::Token token : math) {
    const std::string_view markup = reader.next(token).latex;
    switch (token.kind) {
    case Number:
      out += latexNumber(token.text);
      break;
    case Name:
      out += latexName(token.text, tex);
      break;
    case Word:
      out += latexWords(token.text, tex);
      break;
    case Unit:
      out += out.empty() ? "" : markup;
      out += "\\mathrm{" + latexLetters(token.text, tex) + '}';
      break;
    case Relation:
      out += token.text == "⇒" ? R"( \quad\Rightarrow\quad )"
                               : ' ' + latexLetters(token.text, tex) + ' ';
      break;
    case Function:
      // TeX sets the space before a function itself.
      out.resize(out.size() - (out.ends_with("\\,") ? 2 : 0));
      out += latexFunction(printedFunction(token.text));
      break;
    case FunctionPower:
      ((out += "^{") += token.text) += '}';
      break;
    case PowerRaise:
      (out += markup) += token.text;
      break;
    default:
      // A degree sign is a superscript, and TeX allows no second one.
      out += token.kind == Degrees && afterPowerOfTen ? "{}" : "";
      addMarkup(out, markup);
    }
    afterPowerOfTen = token.kind == Number && !splitNumber(token.text).exponent.empty();
  }
  // In Markdown a space beside a dollar keeps it from closing the maths.
  while (out.ends_with(' ') && !out.ends_with("\\ ")) {
    out.pop_back();
  }
  return out;
}

std::string latexWords(std::string_view words, Tex tex) {
  if (tex == Tex::OfLatex) {
    return "\\text{" + escapeLatex(words) + '}';
  }
  // What is special to TeX or to Markdown has no escape that all of them read alike.
  std::string out = "\\text{";
  for (const char byte : escapeTerminal(words)) {
    const bool special =
        std::string_view("\\{}$%#&_^~*`<>[]|").find(byte) != std::string_view::npos;
    if (special) {
      constexpr char32_t toFullWidth = 0xFEE0;
      syntax::appendCharacter(out, static_cast<char32_t>(byte) + toFullWidth);
    } else {
      out += byte;
    }
  }
  return out + '}';
}

} // namespace intrados::report
