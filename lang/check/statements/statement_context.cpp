#include "lang/check/statements/statement_context.hpp"

#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/expressions/positions.hpp"
#include "lang/syntax/errors/comma.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace intrados::check {
namespace {

using syntax::Node;
using syntax::reject;

constexpr Needs whatAGivenMayNeed{.choices = true, .symbols = true, .measures = true};

bool exceeds(const Needs& needs, const Needs& allowed) {
  return (needs.choices && !allowed.choices) || (needs.symbols && !allowed.symbols) ||
         (needs.coordinate && !allowed.coordinate) || (needs.measures && !allowed.measures) ||
         (needs.results && !allowed.results);
}

} // namespace

Term StatementContext::given(const Node& node, Dimension wanted, std::string_view what) const {
  Term value = typer.term(node);
  requireOnly(value, whatAGivenMayNeed);
  requireDimension(value, wanted, what);
  value.dimension = wanted;
  return value;
}

Term StatementContext::givenAlongSpan(const Node& node, Dimension wanted,
                                      std::string_view what) const {
  Term value = typer.term(node, Typer::Mode::AlongSpan);
  Needs allowed = whatAGivenMayNeed;
  allowed.coordinate = true;
  requireOnly(value, allowed);
  requireDimension(value, wanted, what);
  value.dimension = wanted;
  return value;
}

PositionTerm StatementContext::givenPosition(const Node& node) const {
  PositionTerm position = positionOf(typer, node);
  for (const Term& value : position.values) {
    requireOnly(value, whatAGivenMayNeed);
  }
  return position;
}

std::vector<Term> StatementContext::givenPoint(const Node& node) const {
  std::vector<Term> point = coordinatesOf(typer, node);
  for (const Term& coordinate : point) {
    requireOnly(coordinate, {.choices = true, .symbols = true});
  }
  return point;
}

const Node* StatementContext::only(std::initializer_list<syntax::Word> words) const {
  const Node* found = statement.clause(words);
  for (const Node& part : statement.children) {
    if (found != nullptr && &part > found && std::ranges::find(words, part.word) != words.end()) {
      reject(part.span, fmt::format("`{}` clashes with `{}`", part.text(), found->text()),
             "keep one of the two");
    }
  }
  return found;
}

std::size_t StatementContext::count(const Node& node, std::size_t most,
                                    std::string_view what) const {
  const Term value = typer.term(node);
  const std::int64_t whole = value.value.toInteger().value_or(0);
  if (!value.isConstant() || value.dimension != dim::number || whole < 1 ||
      std::cmp_greater(whole, most)) {
    reject(node.span, fmt::format("{} must be a whole number from 1 to {}", what, most));
  }
  return static_cast<std::size_t>(whole);
}

void requireOnly(const Term& term, Needs allowed) {
  if (!exceeds(term.needs, allowed)) {
    return;
  }
  const bool isNamed = !term.name.empty() || queryOf(term) != nullptr;
  for (const Term& operand : term.operation->operands) {
    const bool within = operand.span.source == term.span.source &&
                        operand.span.begin >= term.span.begin && operand.span.end <= term.span.end;
    if (within && (!isNamed || operand.needs.coordinate)) {
      requireOnly(operand, allowed);
    }
  }
  const std::string_view text = term.span.text();
  if (term.needs.coordinate && !allowed.coordinate) {
    reject(term.span, fmt::format("`{}` runs along the span, but one value is needed here", text),
           "`x` belongs in `axis y =`, `load distributed`, `I` and `find M(x)`; for one section "
           "give a length, or a "
           "`symbol`");
  }
  if (term.needs.solving() && (!allowed.measures || term.needs.results)) {
    reject(term.span, fmt::format("`{}` is known only once the problem is solved", text),
           "for a value of your own, declare the name first with `let` or `symbol`");
  }
  reject(term.span, fmt::format("`{}` is not a fixed number", text),
         "write it in numbers and units");
}

void requireClearCommas(std::span<const Node> items) {
  std::optional<syntax::Span> tight;
  bool allAlike = true;
  for (std::size_t i = 1; i < items.size(); ++i) {
    const syntax::Span gap{items[i].span.source, items[i - 1].span.end, items[i].span.begin};
    const bool betweenDigits = gap.text() == "," && syntax::isDigit(items[i - 1].text().back()) &&
                               syntax::isDigit(items[i].text().front());
    if (betweenDigits && !tight) {
      tight = gap;
    }
    allAlike = allAlike && betweenDigits && items[i].kind == Node::Kind::Number;
  }
  if (auto fault = tight && !allAlike ? syntax::commaInNumber(*tight) : std::nullopt) {
    throw syntax::Rejected(std::move(*fault));
  }
}

} // namespace intrados::check
