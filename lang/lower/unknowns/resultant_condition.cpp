#include "lang/lower/unknowns/resultant_condition.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

namespace intrados::lower {
namespace {

/// The named a and b of √(a² + b²); nothing for any other formula.
std::vector<Quantity> partsOf(const Formula& formula) {
  if (formula.kind() != Formula::Kind::Call || formula.function() != Function::Sqrt ||
      formula.operands().front().kind() != Formula::Kind::Sum) {
    return {};
  }
  std::vector<Quantity> parts;
  for (const Formula& term : formula.operands().front().operands()) {
    if (term.kind() != Formula::Kind::Power || term.operands()[1].evaluate() != 2 ||
        term.operands()[0].kind() != Formula::Kind::Named) {
      return {};
    }
    parts.push_back(term.operands()[0].quantity());
  }
  return parts;
}

} // namespace

std::optional<GivenSides> conditionOnPart(const GivenSides& given, Worksheet& inLetters,
                                          const OpenStep& step) {
  Entry* entry =
      given.left.kind() == Formula::Kind::Named ? inLetters.lineOf(given.left.quantity()) : nullptr;
  if (entry == nullptr) {
    return std::nullopt;
  }
  const std::vector<Quantity> parts = partsOf(std::get<Line>(*entry).formula);
  const Quantity whole{given.left.quantity().name, given.right.evaluate(), given.dimension};
  if (parts.size() != 2 || !whole.value.isNumeric()) {
    return std::nullopt;
  }
  const std::size_t sought = parts[0].value.isNumeric() ? 1 : 0;
  const Quantity& known = parts[1 - sought];
  if (!known.value.isNumeric() || parts[sought].value.isNumeric() ||
      knownSign(parts[sought].value) != 1 || sign(whole.value - abs(known.value)) <= 0) {
    return std::nullopt;
  }
  // Worked out in the unknown, the root would be a long way to nothing.
  *entry = Equation{
      Formula::symbol(whole), hypotenuse(Formula::symbol(parts[0]), Formula::symbol(parts[1])), {}};
  step.say("given.part_of_resultant"_phrase, {whole, parts[sought].name});
  const Quantity part =
      step.define(parts[sought].name, given.dimension, sqrt(square(whole) - square(known)));
  return GivenSides{parts[sought], Formula(decimalIfIrrational(part.value), given.dimension),
                    given.dimension};
}

} // namespace intrados::lower
