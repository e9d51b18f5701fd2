#include "lang/report/document/report_context.hpp"

#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"

#include <cmath>

namespace intrados::report {
namespace {

struct SenseWords {
  Phrase positive;
  Phrase negative;
};

SenseWords wordsFor(Sense sense) {
  switch (sense) {
  case Sense::None:
    break;
  case Sense::Upward:
    return {"sense.upward"_phrase, "sense.downward"_phrase};
  case Sense::Downward:
    return {"sense.downward"_phrase, "sense.upward"_phrase};
  case Sense::Inward:
    return {"sense.inward"_phrase, "sense.outward"_phrase};
  case Sense::Rightward:
    return {"sense.rightward"_phrase, "sense.leftward"_phrase};
  case Sense::Sagging:
    return {"sense.sagging"_phrase, "sense.hogging"_phrase};
  case Sense::Compression:
    return {"sense.compression"_phrase, "sense.tension"_phrase};
  case Sense::Tension:
    return {"sense.tension"_phrase, "sense.compression"_phrase};
  case Sense::Clockwise:
    return {"sense.clockwise"_phrase, "sense.counterclockwise"_phrase};
  case Sense::Counterclockwise:
    return {"sense.counterclockwise"_phrase, "sense.clockwise"_phrase};
  }
  return {};
}

/// The size of a short length, in mm or in; else empty.
Math inSmallUnits(const Quantity& quantity, const Notation& notation) {
  const bool metric = notation.length == "m";
  if (quantity.dimension != dim::length || !quantity.value.isNumeric() ||
      (!metric && notation.length != "ft") || std::abs(quantity.value.toDouble()) >= 1) {
    return {};
  }
  Math small =
      typeset(Expression::number(std::abs(quantity.value.toDouble()) * (metric ? 1000 : 12),
                                 notation.digits),
              Products::Book);
  addUnit(small, metric ? "mm" : "in");
  return small;
}

int signAsPrinted(const Value& value, const Numerals& numerals) {
  if (!value.isNumeric()) {
    return value.hasVariables() ? 0 : knownSign(value).value_or(0);
  }
  const Expression number = numerals.quoted(value.toDouble());
  if (number.isZero()) {
    return 0;
  }
  return number.kind == Expression::Kind::Negation ? -1 : 1;
}

} // namespace

ReportContext::ReportContext(const check::WorkingUnits& units, std::optional<int> digits,
                             std::span<const Quantity> problemSymbols)
    : notation{units.force.name, units.length.name, units.temperature.name,
               digits.value_or(Notation().digits)},
      numerals(notation.digits), symbols(problemSymbols) {}

Math ReportContext::quoted(const Value& value, Dimension dimension) const {
  if (!value.isNumeric() && hasOpenIntegral(value)) {
    return Math(Math::Kind::Word, "…");
  }
  const Expression expression = ofValue(value, dimension, numerals);
  Math math = typeset(expression, Products::Book);
  if (value.isNumeric()) {
    addUnitTo(math, expression, dimension);
  }
  return math;
}

void ReportContext::addUnitTo(Math& math, const Expression& number, Dimension dimension) const {
  if (!number.isZero() && dimension != dim::angle) {
    addUnit(math, unitCode(dimension, notation));
  }
}

LetterTable lettersOf(const lower::SolvedProblem& problem) {
  std::vector<Name> users = problem.question.usersLetters;
  users.insert(users.end(), problem.derivation.usersLetters.begin(),
               problem.derivation.usersLetters.end());
  for (const Quantity& symbol : problem.symbols) {
    // E and I are symbols where they are not given, and still the modulus and the second moment.
    const Name stiffness = symbol.dimension == dim::stress ? "modulus"_role : "second_moment"_role;
    const bool isStiffness = symbol.name == stiffness && (symbol.dimension == dim::stress ||
                                                          symbol.dimension == dim::secondMoment);
    users.push_back(isStiffness ? stiffness : symbol.name);
  }
  for (const lower::NamedValue& named : problem.namedValues) {
    users.push_back(named.name);
  }
  for (const lower::Conversion& conversion : problem.conversions) {
    if (conversion.quantity.name.isUsers()) {
      users.emplace_back(conversion.quantity.name.identifier);
    }
  }
  // The answers have the same letters with the working or without, and T is a force if it can be.
  std::vector<Name> first;
  const Skeleton& skeleton = problem.derivation.skeleton;
  if (skeleton.tie || skeleton.cable) {
    first.push_back(skeleton.tie ? "tie_force"_role : "tension"_role);
  }
  for (const lower::Result& result : problem.results) {
    (result.solverQuery ? first : users).push_back(result.quantity.name);
  }
  return {users, first};
}

Text senseOf(const Quantity& quantity, Sense sense, const ReportContext& context, Math size) {
  const int sign = sense == Sense::None ? 0 : signAsPrinted(quantity.value, context.numerals);
  if (sign == 0) {
    return {};
  }
  const Text word = worded(sign > 0 ? wordsFor(sense).positive : wordsFor(sense).negative);
  const Math small = size.empty() ? inSmallUnits(quantity, context.notation) : Math();
  if (!small.empty()) {
    return worded("sense.with_size"_phrase, {word, {small}});
  }
  if (sign > 0) {
    return worded("sense.positive"_phrase, {word});
  }
  if (!quantity.value.isNumeric()) {
    return worded("sense.negative"_phrase, {word});
  }
  return worded(
      "sense.with_size"_phrase,
      {word,
       {size.empty() ? context.quoted(-quantity.value, quantity.dimension) : std::move(size)}});
}

} // namespace intrados::report
