#include "lang/check/expressions/typer.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/limits.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {

using syntax::Node;
using syntax::reject;

Term Typer::term(const Node& node) {
  budget_.spend(1, node.span);
  const Temporarily deeper(depth_, depth_ + 1);
  if (depth_ > limits::depth) {
    reject(node.span, fmt::format("operations nest deeper than the limit of {}", limits::depth),
           "shorten the chain of functions that leads here");
  }
  try {
    return build(node);
  } catch (const MathError& error) {
    throw syntax::Rejected(explain(error, node.span));
  }
}

Term Typer::term(const Node& node, Mode mode) {
  const Temporarily inMode(mode_, mode);
  return term(node);
}

Term Typer::term(const Node& node, Dimension wanted, std::string_view what) {
  Term value = term(node);
  requireDimension(value, wanted, what);
  value.dimension = wanted;
  return value;
}

Unit Typer::unit(const Node& node) {
  const Term value = term(node, Mode::Units);
  auto written = value.unit.asUnit(value.dimension);
  if (!written || !value.isConstant() || written->factor != value.value) {
    reject(node.span, fmt::format("`{}` is not a unit", node.text()),
           "write a unit or a product of units, such as `kip*ft`; `unit` declares a new one");
  }
  return std::move(*written);
}

Term Typer::build(const Node& node) {
  const std::vector<Node>& parts = node.children;
  switch (node.kind) {
  case Node::Kind::Number:
    return number(node);
  case Node::Kind::Name:
    return named(node);
  case Node::Kind::Call:
    return call(node);
  case Node::Kind::Root:
    return callOf(Function::Sqrt, term(parts.front()), node.span);
  case Node::Kind::Sum:
    return amongAlike({Operation::Kind::Sum, terms(parts)}, node.span);
  case Node::Kind::Negation:
    return negationOf(term(parts.front()), node.span);
  case Node::Kind::Product:
    return product(node);
  case Node::Kind::Divisor:
    return divisorOf(term(parts.front()), node.span);
  case Node::Kind::UnitPair:
    return unitPair(node);
  case Node::Kind::Power: {
    std::vector<Term> both = terms(parts);
    return powerOf(std::move(both.front()), std::move(both.back()), node.span);
  }
  default:
    break;
  }
  if (node.kind != Node::Kind::Brackets || parts.size() != 1) {
    reject(node.span, fmt::format("`{}` is a position, but a value is needed here", node.text()),
           "write one value, such as `6 m`");
  }
  Term inner = term(parts.front());
  inner.span = node.span;
  return inner;
}

std::vector<Term> Typer::terms(std::span<const Node> nodes) {
  return mapped(nodes, [&](const Node& node) { return term(node); });
}

Term Typer::number(const Node& node) {
  const std::string_view text = node.text();
  if (const auto letter = text.find_first_of("eE"); letter != std::string_view::npos) {
    const std::string name(text.substr(letter, syntax::nameLength(text.substr(letter))));
    if (name.size() > 1 && isValue(name)) {
      reject(node.span,
             fmt::format("`{}` may be a power of ten, or a multiple of `{}`", text, name),
             fmt::format("write `{0}*{1}`, or `{0}*10^{2}`", text.substr(0, letter), name,
                         name.substr(1)));
    }
  }
  const std::string digits = syntax::plainNumber(text);
  const bool negative = digits.starts_with('-');
  const Value size = Value::decimal(std::string_view(digits).substr(negative ? 1 : 0));
  return {.span = node.span, .value = negative ? -size : size};
}

Term Typer::product(const Node& node) {
  // With `let k = 3`, `2k` is plainly a multiple of k, but `2 k` looks like two kips.
  const Node& first = node.children.front();
  const Node& second = node.children[1];
  if (first.kind == Node::Kind::Number && second.kind == Node::Kind::Name && mode_ != Mode::Units) {
    const syntax::Span gap{node.span.source, first.span.end, second.span.begin};
    const std::string name = second.name();
    const bool spaced = !gap.text().empty() && syntax::trimmed(gap.text()).empty();
    if (spaced && name != "m" && name.size() == 1 && isValue(name) &&
        frame_.scope->findUnit(name) != nullptr) {
      diagnostics_.add(syntax::warning(
          second.span, fmt::format("`{}` here is the declared name, which hides the unit", name),
          fmt::format("rename it to use the unit, or write `{}*{}`", first.text(), name)));
    }
  }
  return productOf(terms(node.children), node.span);
}

Term Typer::unitPair(const Node& node) {
  const Node& left = node.children.front();
  const Node& right = node.children.back();
  const Node& rightName = right.kind == Node::Kind::Power ? right.children.front() : right;
  if (mode_ != Mode::Units && (isValue(left.name()) || isValue(rightName.name()))) {
    reject(node.span, fmt::format("`{}` reads as a unit, but holds a declared name", node.text()),
           fmt::format("write `{0} - {1}` to subtract, or `{0}*{1}` to multiply", left.text(),
                       right.text()));
  }
  return productOf(terms(node.children), node.span);
}

bool Typer::isUnit(const Node& node) const {
  switch (node.kind) {
  case Node::Kind::Name:
    return !isValue(node.name()) && unitNamed(node).has_value();
  case Node::Kind::Power:
    return isUnit(node.children.front());
  case Node::Kind::Product:
  case Node::Kind::Divisor:
  case Node::Kind::UnitPair:
  case Node::Kind::Brackets:
    return std::ranges::all_of(node.children, [this](const Node& part) { return isUnit(part); });
  default:
    return false;
  }
}

} // namespace intrados::check
