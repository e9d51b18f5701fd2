#include "solver/math/functions/angles.hpp"
#include "solver/math/algebra/memo.hpp"
#include "solver/math/functions/rounded.hpp"
#include "solver/math/math_error.hpp"

#include <cmath>

namespace intrados::inline algebra {
namespace {

constexpr std::int64_t highestMultiple = 12;
constexpr std::size_t mostAngleTerms = 6;
/// Beyond this a double cannot tell where in its turn an angle lies.
constexpr double largestAngle = 1e15;

SineCosine sumOfAngles(const SineCosine& first, const SineCosine& second) {
  return {first.sine * second.cosine + first.cosine * second.sine,
          first.cosine * second.cosine - first.sine * second.sine};
}

SineCosine opaqueAngle(const Value& angle) {
  if (Fraction(angle).numerator().leading().sign() < 0) {
    const SineCosine mirrored = opaqueAngle(-angle);
    return {-mirrored.sine, mirrored.cosine};
  }
  const Atom cosine = makeAtom(AtomKind::Cos, {angle});
  return {valueOf(cosine->square.atoms().front()), valueOf(cosine)};
}

/// Of π·turns, with `turns` in [0, 1/4].
SineCosine smallFractionOfPi(const Number& turns) {
  const auto root = [](std::int64_t radicand) { return valueOf(Monomial{.radicand = radicand}); };
  switch ((turns * 12).toInteger().value_or(-1)) {
  case 0:
    return {};
  case 1:
    return {(root(6) - root(2)) / 4, (root(6) + root(2)) / 4};
  case 2:
    return {Value::ratio(1, 2), root(3) / 2};
  case 3:
    return {root(2) / 2, root(2) / 2};
  default:
    return opaqueAngle(Value::pi() * valueOf(turns));
  }
}

SineCosine fractionOfPi(const Number& turns) {
  const std::int64_t quadrant = std::llround(2 * turns.toDouble());
  const Number rest = turns - Number::ratio(quadrant, 2);
  SineCosine result = smallFractionOfPi(rest.abs());
  if (rest.sign() < 0) {
    result.sine = -result.sine;
  }
  for (std::int64_t step = 0; step < (quadrant % 4 + 4) % 4; ++step) {
    result = {result.cosine, -result.sine};
  }
  return result;
}

SineCosine halfOfArctangent(const Atom& angle) {
  const SineCosine whole = sineCosineOfArctangent(angle);
  const Value cosine = sqrt((1 + whole.cosine) / 2);
  return {whole.sine / (2 * cosine), cosine};
}

std::optional<SineCosine> ofRoundedAngle(const Value& angle) {
  const auto sine = mapRounded(angle, std::sin, mpfr_sin);
  const auto cosine = mapRounded(angle, std::cos, mpfr_cos);
  if (!sine || !cosine) {
    return std::nullopt;
  }
  // The sine of a rounded π is noise, and adding the angle and taking it away again drops that.
  const auto clean = [&](const Value& ratio) {
    return (ratio + angle / 64 - angle / 64).isZero() ? roundedTo(0, precisionOf(ratio)) : ratio;
  };
  return SineCosine{clean(*sine), clean(*cosine)};
}

SineCosine ofTerm(const Term& term, const Polynomial& denominator) {
  const Atom atom = denominator.isOne() ? bareAtom(valueOf(term.monomial)) : nullptr;
  if (atom && atom->kind == AtomKind::Pi) {
    return fractionOfPi(term.coefficient);
  }
  const auto halves = (term.coefficient * 2).toInteger();
  if (atom && halves && std::abs(*halves) <= 2 * highestMultiple) {
    const bool isArctangent = atom->kind == AtomKind::Atan;
    if (*halves % 2 == 0) {
      return multipleAngle(isArctangent ? sineCosineOfArctangent(atom) : opaqueAngle(valueOf(atom)),
                           *halves / 2);
    }
    if (isArctangent) {
      return multipleAngle(halfOfArctangent(atom), *halves);
    }
  }
  const Value angle = valueOf(Polynomial{{term}}, denominator);
  if (!denominator.isOne() && Fraction(angle).isPolynomial()) {
    return sineCosine(angle);
  }
  const auto rounded = ofRoundedAngle(angle);
  return rounded ? *rounded : opaqueAngle(angle);
}

} // namespace

SineCosine multipleAngle(const SineCosine& angle, std::int64_t count) {
  SineCosine result = count == 0 ? SineCosine() : angle;
  for (std::int64_t step = 1; step < std::abs(count); ++step) {
    result = sumOfAngles(result, angle);
  }
  return count < 0 ? SineCosine{-result.sine, result.cosine} : result;
}

SineCosine sineCosineOfArctangent(const Atom& angle) {
  if (angle->parts.size() > 1) {
    return {angle->parts[1], angle->parts[2]};
  }
  const Value& tangent = angle->argument();
  auto [sine, cosine] = remembered(&Memo::sinesAndCosines, {tangent, {}}, [&] {
    const Value adjacent = 1 / sqrt(1 + tangent * tangent);
    return std::pair{tangent * adjacent, adjacent};
  });
  return {std::move(sine), std::move(cosine)};
}

SineCosine sineCosine(const Value& angle) {
  if (angle.isNumeric() && std::abs(angle.toDouble()) > largestAngle) {
    throw MathError(MathError::Kind::NumberTooLarge);
  }
  const bool tooLong = angle.isNumeric() && termCount(angle) > mostAngleTerms;
  const Value argument = tooLong ? roundedTo(angle, Precision::Extended) : fitForArgument(angle);
  if (auto rounded = ofRoundedAngle(argument)) {
    return *rounded;
  }
  const Fraction fraction(argument);
  if (fraction.denominator().size() > 1 || fraction.numerator().size() > mostAngleTerms) {
    return opaqueAngle(argument);
  }
  SineCosine result;
  for (const Term& term : fraction.numerator().terms) {
    result = sumOfAngles(result, ofTerm(term, fraction.denominator()));
  }
  return result;
}

} // namespace intrados::inline algebra
