#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/positions.hpp"
#include "lang/check/expressions/queries.hpp"
#include "lang/check/expressions/typer.hpp"
#include "lang/check/names/unknown_name.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numbers>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

struct PropertyWord {
  Word word;
  Property property;
  Dimension dimension;
};

constexpr std::array<PropertyWord, 6> propertyWords{{
    {Word::AxialRigidity, Property::AxialRigidity, dim::force},
    {Word::Modulus, Property::Modulus, dim::stress},
    {Word::SecondMoment, Property::SecondMoment, dim::secondMoment},
    {Word::Rigidity, Property::Rigidity, dim::rigidity},
    {Word::Expansion, Property::Expansion, dim::temperature.power(-1)},
    {Word::Area, Property::Area, dim::area},
}};

Term termOfUnit(const NamedUnit& named, const syntax::Span& span) {
  return {.span = span,
          .dimension = named.unit.dimension,
          .value = named.unit.factor,
          .unit = WrittenUnit(named)};
}

const NamedUnit* anySpellingOfUnit(const Scope& scope, const std::string& name) {
  if (const NamedUnit* unit = scope.findUnit(name)) {
    return unit;
  }
  const syntax::WordEntry* entry = syntax::unitSpelled(name);
  return entry == nullptr ? nullptr : scope.findUnit(std::string(entry->usual()));
}

void warnOfDegrees(Diagnostics& diagnostics, Function function, const Node& node,
                   const Term& angle) {
  const bool takesAngle =
      function == Function::Sin || function == Function::Cos || function == Function::Tan;
  if (takesAngle && angle.isConstant() && angle.dimension == dim::number &&
      angle.value.isRational() && std::abs(angle.value.toDouble()) > 2 * std::numbers::pi) {
    diagnostics.add(syntax::warning(
        node.span, fmt::format("`{}` has no unit, and is taken in radians", node.text()),
        fmt::format("write `{0} deg`, or `{0} rad`", node.text())));
  }
}

} // namespace

const Term* Typer::argument(const std::string& name) const {
  const auto found =
      std::ranges::find_if(frame_.arguments, [&](const auto& each) { return each.first == name; });
  return found == frame_.arguments.end() ? nullptr : &found->second;
}

const Binding* Typer::binding(const std::string& name) const {
  return frame_.scope->find(name, frame_.visible);
}

bool Typer::isValue(const std::string& name) const {
  const Binding* found = binding(name);
  return argument(name) != nullptr ||
         (found != nullptr && std::holds_alternative<Term>(found->meaning));
}

Word Typer::wordFor(const std::string& name) const {
  const Word plain = syntax::builtinNamed(name);
  // Some courses call the reactions A and B, which as places are still the supports.
  const bool isPlace =
      mode_ == Mode::Position && (plain == Word::SupportA || plain == Word::SupportB);
  return isPlace ? plain : frame_.scope->wordFor(name);
}

Word Typer::builtin(const Node& node) const {
  if (node.kind == Node::Kind::Call) {
    const std::string name = node.children.front().name();
    const Binding* found = binding(name);
    const bool hidden = found != nullptr && std::holds_alternative<UserFunction>(found->meaning);
    return hidden ? Word::None : wordFor(name);
  }
  const std::string name = node.name();
  return name.empty() || isValue(name) ? Word::None : wordFor(name);
}

std::optional<Term> Typer::unitNamed(const Node& node) const {
  std::string name = node.name();
  if (const NamedUnit* unit = anySpellingOfUnit(*frame_.scope, name)) {
    return termOfUnit(*unit, node.span);
  }
  // `cm4` is `cm^4`.
  const int power = name.back() - '0';
  name.pop_back();
  const NamedUnit* unit =
      power >= 2 && power <= 4 ? anySpellingOfUnit(*frame_.scope, name) : nullptr;
  if (unit == nullptr || unit->unit.dimension != dim::length) {
    return std::nullopt;
  }
  return powerOf(termOfUnit(*unit, node.span), {.span = node.span, .value = power}, node.span);
}

Term Typer::named(const Node& node) {
  const std::string name = node.name();
  if (mode_ != Mode::Units) {
    if (const Term* given = argument(name)) {
      budget_.spend(given->operation ? given->operation->size : 0, node.span);
      Term value = *given;
      value.span = node.span;
      return value;
    }
    if (const Binding* found = binding(name)) {
      return declared(node, *found);
    }
  }
  if (auto unit = unitNamed(node)) {
    return std::move(*unit);
  }
  const Word word = mode_ == Mode::Units ? Word::None : wordFor(name);
  if (word == Word::None) {
    rejectUnknown(node);
  }
  return builtinValue(node, word);
}

Term Typer::declared(const Node& node, const Binding& found) {
  if (const auto* unit = std::get_if<NamedUnit>(&found.meaning)) {
    return termOfUnit(*unit, node.span);
  }
  usage_.bindings.insert(&found);
  if (std::holds_alternative<FailedDeclaration>(found.meaning)) {
    throw FollowsEarlierError();
  }
  if (const auto* function = std::get_if<UserFunction>(&found.meaning)) {
    reject(node.span, fmt::format("`{}` is a function", node.text()),
           fmt::format("call it, as in `{}({}{})`", node.text(), function->parameters.front(),
                       function->parameters.size() > 1 ? ", ..." : ""));
  }
  Term value = std::get<Term>(found.meaning);
  budget_.spend(value.operation ? value.operation->size : 0, node.span);
  value.span = node.span;
  if (mode_ == Mode::SymbolsAsNumbers && value.needs.symbols) {
    value.dimension = dim::number;
  }
  if (frame_.scope->findUnit(value.name) != nullptr) {
    diagnostics_.noteLikelyCause(
        fmt::format("`{}` is declared at line {}, and hides the unit; rename it", value.name,
                    found.span.location().line));
  }
  return value;
}

Term Typer::builtinValue(const Node& node, Word word) {
  if (word == Word::Pi) {
    return {.span = node.span, .value = Value::pi()};
  }
  if (word == Word::X || (word == Word::ResultHeight && mode_ == Mode::AlongSpan)) {
    Term x = deferred({Operation::Kind::Coordinate}, node.span, dim::length);
    x.value = Value::variable(syntax::spell(word));
    x.needs.coordinate = true;
    return x;
  }
  if (const auto* found = std::ranges::find(propertyWords, word, &PropertyWord::word);
      found != propertyWords.end()) {
    usage_.properties.insert(found->property);
    Term given = deferred({Operation::Kind::Given, {}, found->property}, node.span,
                          mode_ == Mode::SymbolsAsNumbers ? dim::number : found->dimension);
    given.name = syntax::spell(word);
    // The area needs no solving, so that a load can be the rib's own weight.
    (found->property == Property::Area ? given.needs.measures : given.needs.results) = true;
    return given;
  }
  if (mode_ == Mode::Position && word == Word::SupportA) {
    return {.span = node.span, .dimension = dim::length};
  }
  if (mode_ == Mode::Position && word == Word::SupportB) {
    return resultOf(*this, node, Word::ResultSpan);
  }
  if (word == Word::SupportA || word == Word::SupportB || word == Word::Hinge) {
    reject(node.span, fmt::format("`{}` is a place on the arch, not a value", node.text()),
           fmt::format("to name a value so, declare it first: `let {} = ...`", node.text()));
  }
  if (syntax::entryOf(word).role == syntax::Role::Function) {
    reject(node.span, fmt::format("`{}` is a function", node.text()),
           fmt::format("put its argument in brackets: `{}(...)`", node.text()));
  }
  return resultOf(*this, node, word);
}

Term Typer::call(const Node& node) {
  const Node& callee = node.children.front();
  const Binding* found = binding(callee.name());
  if (found != nullptr && std::holds_alternative<FailedDeclaration>(found->meaning)) {
    throw FollowsEarlierError();
  }
  if (found != nullptr && std::holds_alternative<UserFunction>(found->meaning)) {
    usage_.bindings.insert(found);
    return expand(node, std::get<UserFunction>(found->meaning));
  }
  const Word word = wordFor(callee.name());
  if (word != Word::Pi && word != Word::None && (!isValue(callee.name()) || takesArguments(word))) {
    return builtinCall(node, word);
  }
  if (word == Word::None && found == nullptr && argument(callee.name()) == nullptr) {
    rejectUnknown(callee);
  }
  reject(callee.span, fmt::format("`{}` is not a function", callee.text()),
         fmt::format("to multiply, write `{}*(...)`", callee.text()));
}

Term Typer::builtinCall(const Node& node, Word word) {
  const auto arguments = std::span(node.children).subspan(1);
  if (const auto found =
          std::ranges::find(functionTable(), syntax::spell(word), &FunctionEntry::name);
      found != functionTable().end()) {
    requireArguments(node, 1, fmt::format("{}(value)", syntax::spell(word)));
    Term value = term(arguments.front());
    warnOfDegrees(diagnostics_, found->function, arguments.front(), value);
    return callOf(found->function, std::move(value), node.span);
  }
  if ((word == Word::Max || word == Word::Min) && arguments.size() > 1) {
    const auto kind = word == Word::Max ? Operation::Kind::Largest : Operation::Kind::Smallest;
    return amongAlike({kind, terms(arguments)}, node.span);
  }
  return resultOf(*this, node, word);
}

Term Typer::expand(const Node& node, const UserFunction& function) {
  const Node& callee = node.children.front();
  std::string form = callee.name();
  for (const std::string& parameter : function.parameters) {
    form += (&parameter == function.parameters.data() ? "(" : ", ") + parameter;
  }
  requireArguments(node, function.parameters.size(), form + ')');

  Frame inner{function.scope, binding(callee.name())->order};
  for (std::size_t i = 0; i < function.parameters.size(); ++i) {
    inner.arguments.emplace_back(function.parameters[i], term(node.children[i + 1]));
  }
  const bool outermost = frame_.arguments.empty();
  const Temporarily inBody(frame_, std::move(inner));
  try {
    Term value = term(function.body);
    value.span = node.span;
    return value;
  } catch (const syntax::Rejected& rejected) {
    if (!outermost) {
      throw;
    }
    // The fault is most likely in the arguments, and the body may be in a library.
    syntax::Diagnostic fault = rejected.diagnostic();
    fault.hints.push_back(fmt::format("`{})` is `{}`", form, function.body.text()));
    fault.message = fmt::format("in `{}`, {}", callee.text(), fault.message);
    fault.span = node.span;
    throw syntax::Rejected(std::move(fault));
  }
}

void Typer::checkNames(const Node& node, const std::vector<std::string>& parameters) {
  budget_.spend(1 + parameters.size() / 16, node.span);
  const Word called = node.kind == Node::Kind::Call ? builtin(node) : Word::None;
  const bool takesPlace = scalarOf(called) || called == Word::Influence;
  for (const Node& part : node.children) {
    const bool isPlace = takesPlace && !isDeclared(part.name()) &&
                         (isLetterOfPlace(part.name(), usage_) || faceNamed(part));
    if (!isPlace) {
      checkNames(part, parameters);
    }
  }
  const std::string name = node.name();
  if (name.empty() || std::ranges::find(parameters, name) != parameters.end()) {
    return;
  }
  if (const Binding* found = binding(name)) {
    usage_.bindings.insert(found);
  } else if (!unitNamed(node) && wordFor(name) == Word::None && !sideNamed(node)) {
    rejectUnknown(node);
  }
}

void Typer::rejectUnknown(const Node& name) const {
  if (usage_.namesInDoubt) {
    throw FollowsEarlierError();
  }
  throw syntax::Rejected(explainUnknownName(name, *frame_.scope, mode_ == Mode::Units));
}

} // namespace intrados::check
