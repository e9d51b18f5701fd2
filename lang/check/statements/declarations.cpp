#include "lang/check/statements/declarations.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/evaluator.hpp"
#include "lang/check/statements/draws.hpp"
#include "solver/math/math_error.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

void requireFreeName(const StatementContext& context, const Node& node) {
  const std::string name = node.name();
  const Draft& draft = context.draft;
  if (const Binding* earlier = draft.scope->findOwn(name)) {
    reject(node.span, fmt::format("`{}` is declared twice", node.text()),
           fmt::format("rename this or the one at {}", earlier->span.place()));
  }
  const Binding* shared = draft.shared == nullptr ? nullptr : draft.shared->scope->findOwn(name);
  if (shared != nullptr && draft.shared->usage.bindings.contains(shared)) {
    reject(
        node.span,
        fmt::format("`{}` is declared above the first problem, and used there", node.text()),
        "those statements keep the first value; rename this one, or move them into each problem");
  }
  if (name == "pi") {
    reject(node.span, "`pi` is built in", "remove this line, or choose another name");
  }
}

const Binding& declareName(const StatementContext& context, const Node& node,
                           decltype(Binding::meaning) meaning) {
  const std::string name = node.name();
  // `k`, `t`, `K` and `N` are everyday names too: they draw a warning only where they look like
  // units.
  const bool isEveryday = name.size() == 1 && name != "m";
  if (!isEveryday && context.draft.scope->findUnit(name) != nullptr) {
    context.typer.diagnostics().add(syntax::warning(
        node.span, fmt::format("`{}` hides the unit of that name", name),
        fmt::format("from here on, `2 {}` means twice this value; rename it", name)));
  }
  return context.draft.scope->declare(name, {std::move(meaning), node.span});
}

UserFunction functionOf(const StatementContext& context) {
  const std::vector<Node>& parts = context.statement.children;
  UserFunction function{{}, parts.back(), context.draft.scope.get()};
  std::set<std::string> seen;
  for (const Node& parameter : parts[1].children) {
    if (!seen.insert(parameter.name()).second) {
      reject(parameter.span, fmt::format("`{}` names two parameters", parameter.text()),
             "rename one of them");
    }
    function.parameters.push_back(parameter.name());
  }
  if (function.body.kind == Node::Kind::Clause) {
    reject(function.body.span, "a function cannot be drawn at random",
           "draw the value with a `let` of its own, and use that");
  }
  context.typer.checkNames(function.body, function.parameters);
  return function;
}

/// A formula in symbols is evaluated where it is used, among that problem's assumptions. What is
/// wrong with it under any assumptions is better said here.
void tryOut(const Term& value) {
  if (!value.needs.symbols || value.needs.choices || value.needs.solving()) {
    return;
  }
  try {
    const WorkingUnits units;
    const Choices none;
    Evaluator(units, none).evaluate(value);
  } catch (const MathError& error) {
    if (error.kind() != MathError::Kind::UnknownSign) {
      throw syntax::Rejected(explain(error, value.span));
    }
  }
}

void readLet(const StatementContext& context) {
  const std::vector<Node>& parts = context.statement.children;
  const Node& name = parts.front();
  requireFreeName(context, name);
  if (parts.size() == 3) {
    context.draft.lets.push_back(&declareName(context, name, functionOf(context)));
    return;
  }
  const bool isDrawn = parts.back().kind == Node::Kind::Clause;
  Term value = isDrawn ? drawOf(context, parts.back()) : context.typer.term(parts.back());
  tryOut(value);
  value.name = name.name();
  context.draft.lets.push_back(&declareName(context, name, std::move(value)));
}

std::optional<Dimension> dimensionNamed(const std::string& name) {
  for (const auto& [word, dimension] :
       {std::pair{Word::Length, dim::length}, std::pair{Word::Force, dim::force},
        std::pair{Word::Angle, dim::angle}, std::pair{Word::Stress, dim::stress},
        std::pair{Word::Temperature, dim::temperature}, std::pair{Word::Number, dim::number},
        std::pair{Word::Area, dim::area}, std::pair{Word::Couple, dim::moment}}) {
    if (syntax::spells(word, name)) {
      return dimension;
    }
  }
  return std::nullopt;
}

void declareDimensions(const Node& node, Scope& scope) {
  for (const Node& part : node.children) {
    declareDimensions(part, scope);
  }
  if (node.kind != Node::Kind::Name) {
    return;
  }
  const auto dimension = dimensionNamed(node.name());
  if (!dimension) {
    reject(node.span, fmt::format("`{}` is not a dimension", node.text()),
           "write `length`, `force`, `angle`, `stress`, `temperature` or `number`, or a product "
           "such as `force/length`");
  }
  scope.declare(node.name(), {Term{.span = node.span, .dimension = *dimension, .value = 1}});
}

Dimension dimensionOf(const StatementContext& context, const Node& node) {
  Scope dimensions;
  declareDimensions(node, dimensions);
  Usage usage;
  return Typer(dimensions, context.typer.diagnostics(), context.typer.budget(), usage)
      .term(node)
      .dimension;
}

void readSymbols(const StatementContext& context) {
  const std::span<const Node> parts = context.statement.children;
  const Dimension dimension = dimensionOf(context, parts.back());
  std::vector<Quantity>& symbols = context.description().symbols;
  for (const Node& node : parts.first(parts.size() - 1)) {
    requireFreeName(context, node);
    const std::string name = node.name();
    if (std::ranges::any_of(name,
                            [](char byte) { return static_cast<unsigned char>(byte) > 0x7F; })) {
      reject(node.span, fmt::format("`{}` cannot be printed as a symbol", node.text()),
             "use Latin or Greek letters with no accents");
    }
    if (context.draft.shared != nullptr && context.draft.shared->scope->findOwn(name) != nullptr) {
      std::erase_if(symbols, [&](const Quantity& each) { return each.name.identifier == name; });
      std::erase_if(context.description().unknowns,
                    [&](const Term& each) { return each.name == name; });
    }
    Term symbol = symbolTerm(name, dimension, node.span);
    if (context.statement.word == Word::Unknown) {
      context.description().unknowns.push_back(symbol);
    }
    symbols.push_back({name, symbol.value, dimension});
    declareName(context, node, std::move(symbol));
  }
}

void readUnitDeclaration(const StatementContext& context) {
  const Node& name = context.first();
  const Node& definition = context.statement.children.back();
  requireFreeName(context, name);
  Term value{.value = 1};
  if (definition.kind != Node::Kind::Clause) {
    value = context.typer.term(definition);
    requireOnly(value, {});
  } else if (context.draft.isBuiltIn) {
    value.dimension = dimensionOf(context, definition.children.front());
  } else {
    reject(definition.span, "the base units are built in",
           "define a unit by others, as in `unit klf = kip/ft`");
  }
  if (value.value.toDouble() <= 0) {
    reject(definition.span, "a unit must be greater than zero", "for example: `unit klf = kip/ft`");
  }
  declareName(context, name, NamedUnit({name.name(), value.value, value.dimension}, value.unit));
}

void readSection(const StatementContext& context) {
  const Node& name = context.first();
  const std::string letter = name.name();
  if (letter.size() != 1 || letter < "D" || letter > "Z") {
    reject(name.span, fmt::format("`{}` cannot name a section", name.text()),
           "write one capital letter; A and B are the supports, and C is the hinge");
  }
  if (context.typer.isValue(letter)) {
    reject(name.span, fmt::format("`{}` is a value already", letter),
           "give the section another letter");
  }
  const NamedSectionTerm section{letter, context.givenPosition(context.statement.children.back())};
  context.draft.noteOnce("section " + letter, context.statement.span);
  for (auto* all : {&context.description().sections, &context.typer.usage().sections}) {
    std::erase_if(*all, [&](const NamedSectionTerm& each) { return each.letter == letter; });
    all->push_back(section);
  }
}

} // namespace

StatementReaders declarationReaders() {
  return {
      {Word::Let, readLet},
      {Word::Symbol, readSymbols},
      {Word::Unknown, readSymbols},
      {Word::Unit, readUnitDeclaration},
      {Word::NamedSection, readSection},
  };
}

} // namespace intrados::check
