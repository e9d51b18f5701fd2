#include "lang/report/document/report_context.hpp"

#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados::report {
namespace {

struct SenseWords {
  Sense sense;
  Phrase positive;
  Phrase negative;
};

constexpr auto senseWords = std::to_array<SenseWords>({
    {Sense::Upward, "sense.upward"_phrase, "sense.downward"_phrase},
    {Sense::Downward, "sense.downward"_phrase, "sense.upward"_phrase},
    {Sense::Inward, "sense.inward"_phrase, "sense.outward"_phrase},
    {Sense::Rightward, "sense.rightward"_phrase, "sense.leftward"_phrase},
    {Sense::Sagging, "sense.sagging"_phrase, "sense.hogging"_phrase},
    {Sense::Compression, "sense.compression"_phrase, "sense.tension"_phrase},
    {Sense::Tension, "sense.tension"_phrase, "sense.compression"_phrase},
    {Sense::Clockwise, "sense.clockwise"_phrase, "sense.counterclockwise"_phrase},
    {Sense::Counterclockwise, "sense.counterclockwise"_phrase, "sense.clockwise"_phrase},
});

/// The size of a short length, in mm or in; else empty.
Math inSmallUnits(const Quantity& quantity, const Notation& notation) {
  const bool metric = notation.length == "m";
  if (quantity.dimension != dim::length || !quantity.value.isNumeric() ||
      (!metric && notation.length != "ft") || std::abs(quantity.value.toDouble()) >= 1) {
    return {};
  }
  const double size = std::abs(quantity.value.toDouble()) * (metric ? 1000 : 12);
  return withUnit(typeset(Expression::number(size, notation.digits)), metric ? "mm" : "in");
}

int signAsPrinted(const Value& value, const Numerals& numerals) {
  if (!value.isNumeric()) {
    return value.hasVariables() ? 0 : knownSign(value).value_or(0);
  }
  const Expression number = numerals.quoted(value.toDouble());
  return number.isZero() ? 0 : number.kind == Expression::Kind::Negation ? -1 : 1;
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
  return withUnit(typeset(expression), unitAfter(expression, {{}, value, dimension}));
}

std::string ReportContext::unitAfter(const Expression& printed, const Quantity& quantity) const {
  const bool hasUnit =
      quantity.value.isNumeric() && !printed.isZero() && quantity.dimension != dim::angle;
  return hasUnit ? unitCode(quantity.dimension, notation) : "";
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
  CourseSpelling course{problem.letters};
  if (!localeInForce().isEnglish()) {
    course.subscripts = {{"left", wordedPlainly("subscript.left"_phrase)},
                         {"right", wordedPlainly("subscript.right"_phrase)},
                         {"rigid", wordedPlainly("subscript.rigid"_phrase)}};
  }
  return {users, first, std::move(course)};
}

Text senseOf(const Quantity& quantity, Sense sense, ReportContext& context, bool isInOwnUnit) {
  const int sign = sense == Sense::None ? 0 : signAsPrinted(quantity.value, context.numerals);
  if (sign == 0) {
    return {};
  }
  const SenseWords& words = *std::ranges::find(senseWords, sense, &SenseWords::sense);
  const Text word = worded(sign > 0 ? words.positive : words.negative);
  const Math small = isInOwnUnit ? Math() : inSmallUnits(quantity, context.notation);
  if (!small.empty()) {
    return worded("sense.with_size"_phrase, {word, {small}});
  }
  if (sign > 0) {
    return worded("sense.positive"_phrase, {word});
  }
  if (isInOwnUnit || !quantity.value.isNumeric() ||
      !context.reversed.insert(quantity.value.toDouble()).second) {
    return worded("sense.negative"_phrase, {word});
  }
  return worded("sense.with_size"_phrase,
                {word, {context.quoted(-quantity.value, quantity.dimension)}});
}

} // namespace intrados::report
