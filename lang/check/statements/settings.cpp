#include "lang/check/statements/settings.hpp"

#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/limits.hpp"
#include "lang/syntax/parser.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

constexpr std::string_view braceHint = "a placeholder is a value in braces, such as `{L}`; for a "
                                       "brace itself, write `{{` or `}}`";

Placeholder placeholderAt(const StatementContext& context, const syntax::Span& span) {
  try {
    const Node parsed = syntax::parseExpression(span);
    Placeholder placeholder{context.typer.term(parsed.children.front())};
    requireOnly(placeholder.value,
                {.choices = true, .symbols = true, .measures = true, .results = true});
    if (const Node* as = parsed.clause(Word::As)) {
      placeholder.unit = unitFor(context, placeholder.value, as->children.front());
    }
    return placeholder;
  } catch (const syntax::Rejected& rejected) {
    syntax::Diagnostic fault = rejected.diagnostic();
    fault.hints.emplace_back(braceHint);
    throw syntax::Rejected(std::move(fault));
  }
}

void readText(const StatementContext& context) {
  auto& pieces = context.description().text;
  const syntax::Span whole = context.first().inside();
  const std::string_view text = whole.text();
  std::string literal = pieces.empty() ? "" : " ";
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.substr(at).starts_with("{{") || text.substr(at).starts_with("}}")) {
      literal += text[at++];
    } else if (text[at] != '{') {
      literal += text[at];
    } else {
      const std::size_t close = text.find('}', at);
      if (close == std::string_view::npos) {
        reject({whole.source, whole.begin + at, whole.begin + at + 1}, "this brace is not closed",
               std::string(braceHint));
      }
      if (!literal.empty()) {
        pieces.emplace_back(syntax::unescaped(std::exchange(literal, {})));
      }
      pieces.emplace_back(
          placeholderAt(context, {whole.source, whole.begin + at + 1, whole.begin + close}));
      at = close;
    }
  }
  if (!literal.empty()) {
    pieces.emplace_back(syntax::unescaped(literal));
  }
}

std::string textAboveProblems(const StatementContext& context, std::string hint) {
  if (context.draft.shared != nullptr) {
    reject(context.statement.span,
           fmt::format("`{}` is for the whole sheet, and this one is inside a problem",
                       spell(context.statement.word)),
           "move it above the first `problem`; " + std::move(hint));
  }
  return syntax::unescaped(context.first().inside().text());
}

void readTitle(const StatementContext& context) {
  std::string title = textAboveProblems(context, "one problem is named by `problem \"Title\"`");
  context.noteOnce();
  context.draft.head.title = std::move(title);
}

void readInstructions(const StatementContext& context) {
  context.draft.head.instructions.push_back(
      textAboveProblems(context, "one problem is worded by `text`"));
}

void readUnits(const StatementContext& context) {
  context.noteOnce();
  std::vector<Unit> units;
  for (const Node& node : context.statement.children) {
    Unit unit = context.typer.unit(node);
    for (const Unit& earlier : units) {
      if (earlier.dimension == unit.dimension) {
        reject(node.span,
               fmt::format("`{}` and `{}` are both units of {}", earlier.name, unit.name,
                           spell(unit.dimension)),
               "keep one; `find ... as UNIT` shows one result in another");
      }
    }
    const bool isWorking = unit.dimension == dim::force || unit.dimension == dim::length ||
                           unit.dimension == dim::temperature;
    if (unit.dimension == dim::number ||
        (isWorking && unit.name.find_first_of("*/^") != std::string::npos)) {
      reject(node.span, fmt::format("`{}` cannot be a unit of the results", node.text()),
             "for example: `units kip, ft`");
    }
    units.push_back(std::move(unit));
  }
  context.description().preferredUnits = std::move(units);
}

void readDigits(const StatementContext& context) {
  context.noteOnce();
  context.description().digits =
      static_cast<int>(context.count(context.first(), limits::digits, "`digits`"));
}

void readSigns(const StatementContext& context) {
  context.noteOnce();
  context.description().tensionPositive = context.first().word == Word::TensionPositive;
}

void readMethod(const StatementContext& context) {
  context.noteOnce();
  constexpr auto methods = std::to_array<std::pair<Word, SolutionMethod>>(
      {{Word::LeastWork, SolutionMethod::LeastWork},
       {Word::Beam, SolutionMethod::Beam},
       {Word::NilPoints, SolutionMethod::NilPoints},
       {Word::ByJoints, SolutionMethod::Joints},
       {Word::BySections, SolutionMethod::Sections}});
  context.description().method =
      std::ranges::find(methods, context.first().word, &std::pair<Word, SolutionMethod>::first)
          ->second;
  context.description().methodSpan = context.statement.span;
}

void readDetail(const StatementContext& context) {
  context.noteOnce();
  context.description().verbosity =
      verbosityNamed(syntax::entryOf(context.first().word).spellings).value();
}

} // namespace

Unit unitFor(const StatementContext& context, const Term& value, const Node& node) {
  Unit unit = context.typer.unit(node);
  if (!unit.dimension.matches(value.dimension)) {
    reject(node.span,
           fmt::format("`{}` is {}, but `{}` is {}", node.text(), describe(unit.dimension),
                       value.span.text(), describe(value.dimension)),
           value.dimension == dim::number
               ? "remove the `as`"
               : fmt::format("write a unit such as `{}`",
                             WorkingUnits().unitOf(value.dimension).name));
  }
  return unit;
}

StatementReaders settingReaders() {
  return {
      {Word::Text, readText},          {Word::Units, readUnits},
      {Word::Digits, readDigits},      {Word::Signs, readSigns},
      {Word::DetailLevel, readDetail}, {Word::Method, readMethod},
      {Word::SheetTitle, readTitle},   {Word::Instructions, readInstructions},
  };
}

} // namespace intrados::check
