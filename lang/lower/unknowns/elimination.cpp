#include "lang/lower/unknowns/elimination.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/functions/powers.hpp"
#include "solver/math/functions/trigonometry.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados::lower {
namespace {

/// Takes an arctangent or a root off the equation, where that leaves a polynomial.
Value clearedEquation(const GivenSides& sides, const std::vector<Quantity>& unknowns,
                      const OpenStep& step) {
  const Value left = sides.left.evaluate();
  const Value right = sides.right.evaluate();
  const auto isPolynomial = [&](const Value& miss) {
    return std::ranges::all_of(unknowns, [&](const Quantity& each) {
      return coefficientsIn(numeratorOf(miss), each.value).has_value();
    });
  };
  const auto show = [&](const Value& one, const Value& other, Dimension dimension) {
    step.add(Equation{Formula(one, dimension), signedConstant(other, dimension), {}});
  };
  if (!isPolynomial(left - right)) {
    const bool angle = sides.dimension == dim::angle;
    const Value one = decimalIfIrrational(angle ? tan(left) : left * left);
    const Value other = decimalIfIrrational(angle ? tan(right) : right * right);
    if (isPolynomial(one - other)) {
      if (!angle) {
        show(left, right, sides.dimension);
      }
      step.say(angle ? "given.take_tangent"_phrase : "given.square"_phrase);
      show(one, other, dim::number);
      return one - other;
    }
  }
  show(left, right, sides.dimension);
  return left - right;
}

/// (c − b)/a, where the condition reads a·u + b = c.
std::optional<Formula> rootAtSight(const GivenSides& sides, const Value& unknown) {
  const auto powers = coefficientsIn(sides.left.evaluate(), unknown);
  const Value given = sides.right.evaluate();
  if (!powers || powers->size() != 2 || !given.isNumeric() || !powers->front().isNumeric() ||
      !powers->back().isNumeric()) {
    return std::nullopt;
  }
  const int sense = sign(powers->back());
  const auto term = [&](const Value& value) {
    return signedConstant(decimalIfIrrational(value * sense), sides.dimension);
  };
  return positiveFirst(term(given) + term(-powers->front())) /
         signedConstant(decimalIfIrrational(powers->back() * sense));
}

/// A coefficient of a polynomial that is to be solved by calculator.
Formula asDecimal(const Value& value) {
  return signedConstant(value.isNumeric() && !value.toInteger() ? approximate(value) : value);
}

} // namespace

bool isShortEnough(const Worksheet& inLetters) {
  constexpr std::size_t mostLeaves = 24;
  return std::ranges::all_of(inLetters.results(), [](const Value& result) {
    return leavesOf(bookForm(result)) <= mostLeaves;
  });
}

std::optional<Elimination> Elimination::of(const std::vector<GivenSides>& givens,
                                           std::vector<Quantity> unknowns, const OpenStep& step) {
  constexpr std::size_t mostLeaves = 60;
  Elimination system;
  system.unknowns_ = std::move(unknowns);
  for (const GivenSides& sides : givens) {
    if (hasOpenIntegral(sides.miss()) || leavesOf(bookForm(sides.miss())) > mostLeaves) {
      return std::nullopt;
    }
    const Phrase alone =
        sides.right.operands().empty() ? "given.condition"_phrase : "given.relation"_phrase;
    step.say(givens.size() == 1 ? alone : "given.in_letters"_phrase, {sides.left, sides.right});
    const Value left = sides.left.evaluate();
    const Value& first = system.unknowns_.front().value;
    system.isProportion_ = !sides.right.evaluate().dependsOn(first) &&
                           !((left * first).dependsOn(first) && (left / first).dependsOn(first));
    system.linearRoot_ = givens.size() == 1 ? rootAtSight(sides, first) : std::nullopt;
    system.equations_.push_back(clearedEquation(sides, system.unknowns_, step));
  }
  while (system.unknowns_.size() > 1) {
    if (!system.eliminateOne(step)) {
      return std::nullopt;
    }
  }
  return system;
}

bool Elimination::eliminateOne(const OpenStep& step) {
  for (auto equation = equations_.begin(); equation != equations_.end(); ++equation) {
    for (auto unknown = unknowns_.rbegin(); unknown != unknowns_.rend(); ++unknown) {
      const auto powers = coefficientsIn(numeratorOf(*equation), unknown->value);
      if (!powers || powers->size() != 2) {
        continue;
      }
      const Value letter = unknown->value;
      step.say("given.eliminate"_phrase,
               {unknown->name, std::int64_t{equation - equations_.begin() + 1}});
      const Quantity solved{unknown->name, -powers->front() / powers->back(), unknown->dimension};
      step.add(Equation{Formula::symbol(*unknown), Formula(solved.value), {}});
      eliminated_.push_back(solved);
      unknowns_.erase(std::next(unknown).base());
      equations_.erase(equation);
      for (Value& other : equations_) {
        other = substitute(other, letter, solved.value);
        step.add(Equation{Formula(other), 0, {}});
      }
      return true;
    }
  }
  return false;
}

std::optional<std::vector<Formula>> Elimination::closedForms() const {
  if (linearRoot_) {
    return std::vector{*linearRoot_};
  }
  const auto powers = coefficientsIn(numeratorOf(equation()), last().value);
  if (!powers || powers->size() < 2 || powers->size() > 3) {
    return std::nullopt;
  }
  const int sense = knownSign(powers->back()).value_or(1);
  const auto coefficient = [&](std::size_t power) {
    return signedConstant(sense * decimalIfIrrational((*powers)[power]));
  };
  if (powers->size() == 2) {
    return std::vector{-coefficient(0) / coefficient(1)};
  }
  const Formula discriminant =
      square(unsignedPart(coefficient(1))) - 4 * coefficient(2) * coefficient(0);
  if (knownSign(discriminant.evaluate()) == -1) {
    return std::vector<Formula>();
  }
  if (coefficient(1).isNothing()) {
    return std::vector{sqrt(-coefficient(0) / coefficient(2))};
  }
  if (discriminant.evaluate().isZero()) {
    return std::vector{-coefficient(1) / (2 * coefficient(2))};
  }
  return std::vector{(-coefficient(1) - sqrt(discriminant)) / (2 * coefficient(2)),
                     (-coefficient(1) + sqrt(discriminant)) / (2 * coefficient(2))};
}

void Elimination::showPolynomial(const OpenStep& step) const {
  const std::vector<Value> powers = coefficientsIn(numeratorOf(equation()), last().value).value();
  const int sense = knownSign(powers.back()).value_or(1);
  // The root of a·u = b, a/u = b or u² + a = b can be read off the equation as it stands.
  const auto terms =
      std::ranges::count_if(powers, [](const Value& each) { return !each.isZero(); });
  if (linearRoot_ || (eliminated_.empty() && terms == 2 &&
                      (isProportion_ || (powers.size() == 3 && powers.back() == sense)))) {
    return;
  }
  const Formula letter = Formula::symbol(last());
  Formula sum;
  for (std::size_t power = powers.size(); power-- > 0;) {
    sum = sum + asDecimal(sense * powers[power]) * (power == 0   ? Formula(1)
                                                    : power == 1 ? letter
                                                                 : square(letter));
  }
  step.say(denominatorOf(equation()).isNumeric() ? "given.gather"_phrase : "given.clear"_phrase);
  step.add(Equation{sum, 0, {}});
}

Bindings Elimination::substituteBack(const Value& root, const OpenStep& step) const {
  Bindings values{{last().name.identifier, decimalIfIrrational(root)}};
  for (auto each = eliminated_.rbegin(); each != eliminated_.rend(); ++each) {
    step.say("given.substitute_back"_phrase);
    const Formula formula =
        eliminated_.size() == 1
            ? instantiateFactored(
                  each->value, last().value,
                  Quantity{last().name, values.at(last().name.identifier), last().dimension})
            : Formula(substitute(each->value, values), each->dimension);
    values.emplace(each->name.identifier,
                   decimalIfIrrational(step.define(each->name, each->dimension, formula).value));
  }
  return values;
}

} // namespace intrados::lower
