#include "solver/methods/statics/equation_pair.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace intrados {

namespace {

/// How awkward a multiplier of an equation is: 0 for ±1, then whole numbers, then short decimals.
int awkwardness(const Value& multiplier) {
  if (multiplier == 1 || multiplier == -1) {
    return 0;
  }
  if (multiplier.toInteger()) {
    return 1;
  }
  return (multiplier * 100).toInteger() ? 2 : 3;
}

/// 2H, but H·h.
Formula forceTimes(const Formula& force, const Formula& factor) {
  return unsignedPart(factor).kind() == Formula::Kind::Constant ? factor * force : force * factor;
}

bool hasCall(const Formula& formula) {
  return formula.kind() == Formula::Kind::Call || std::ranges::any_of(formula.operands(), hasCall);
}

Formula quotient(const Formula& above, const Formula& below) {
  const bool flips = knownSign(below.evaluate()) == -1;
  return positiveFirst(flips ? negated(above) : above) /
         positiveFirst(flips ? negated(below) : below);
}

Detail multiple(const Formula& factor, std::int64_t number) {
  return nested({factor.evaluate() == 1 && factor.kind() == Formula::Kind::Constant
                     ? "equation.once"_phrase
                     : "equation.times"_phrase,
                 {number, factor}});
}

} // namespace

void EquationPair::show(const std::array<Formula, 2>& factors, const Formula& rest,
                        Balance balance) {
  balance.number = static_cast<int>(rows_.size()) + 1;
  const Dimension ofSum = balance.kind == Balance::Kind::Moments ? dim::moment : dim::force;
  Row& row = rows_.emplace_back();
  Formula sum;
  for (std::size_t index = 0; index < 2; ++index) {
    const Formula& named = factors.at(index);
    const Formula& unknown = unknowns_.at(index);
    const bool staysNamed = step_.sheet().isSymbolic() || named.hasVariables() ||
                            (ofSum == dim::force && hasCall(named));
    row.factors.at(index) =
        staysNamed ? named : signedConstant(named.evaluate(), ofSum / unknown.quantity().dimension);
    sum = sum + forceTimes(unknown, row.factors.at(index));
  }
  const Formula known = positiveFirst(negated(rest));
  const Quantity constant{{}, known.evaluate(), step_.shown(ofSum)};
  step_.add(Line{constant, known, Sense::None, balance, positiveFirst(sum)});
  row.constant = constant.value.isNumeric() ? leaf(constant) : known;
}

void EquationPair::solve(const Record& record) const {
  const Row& one = rows_.at(0);
  const Row& two = rows_.at(1);
  const auto cost = [&](std::size_t index) {
    const Value ratio = one.factors.at(index).evaluate() / two.factors.at(index).evaluate();
    return std::min(awkwardness(ratio), awkwardness(1 / ratio));
  };
  const std::size_t gone = !step_.sheet().followsSlips() && cost(1) < cost(0) ? 1 : 0;
  const std::size_t kept = 1 - gone;
  Formula timesOne = unsignedPart(two.factors.at(gone));
  Formula timesTwo = unsignedPart(one.factors.at(gone));
  if (const Value plain = (timesTwo / timesOne).evaluate(); cost(gone) < 3) {
    const bool scalesOne = awkwardness(1 / plain) < awkwardness(plain);
    timesOne = scalesOne ? Formula(1 / plain) : Formula(1);
    timesTwo = scalesOne ? Formula(1) : Formula(plain);
  }
  const bool adds =
      (timesOne * one.factors.at(gone) + timesTwo * two.factors.at(gone)).evaluate().isZero();
  step_.say(adds ? "equation.add"_phrase : "equation.subtract"_phrase,
            {unknowns_.at(gone), multiple(timesOne, 1), multiple(timesTwo, 2)});
  const auto combined = [&](const Formula& first, const Formula& second) {
    return timesOne * first + (adds ? timesTwo * second : negated(timesTwo * second));
  };
  const Formula first =
      record(kept, quotient(combined(one.constant, two.constant),
                            combined(one.factors.at(kept), two.factors.at(kept))));
  step_.say("equation.back"_phrase);
  record(gone,
         quotient(two.constant - forceTimes(first, two.factors.at(kept)), two.factors.at(gone)));
}

} // namespace intrados
