#include "solver/methods/funicular/turning_point.hpp"

#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/sections/extremes.hpp"

namespace intrados {
namespace {

/// Where the shape is level the only force across a cut is H, so moments about each support give
/// H·d₁ = M_wA and H·d₂ = M_wB, the moments of the loads between the cut and that support.
struct SupportMoments {
  Formula aboutA;
  Formula aboutB;
};

SupportMoments supportMoments(const Formula& moment, const Quantity& span, const OpenStep& step) {
  const Formula x = Formula::symbol(runningX());
  const Formula shear = step.define("net_up"_role.in(Case::Released), dim::force,
                                    Formula(derivative(moment.evaluate(), runningX().value)));
  return {step.define("load_moment"_role.sub("A"), dim::moment, moment - shear * x),
          step.define("load_moment"_role.sub("B"), dim::moment, moment + shear * (span - x))};
}

struct TurningCandidate {
  Value x;
  std::size_t portion = 0;
  /// None at a point load, where the balance jumps past zero.
  std::optional<Root> root;
};

} // namespace

Quantity findTurningPoint(const AxisFunction& moment, const Quantity& fromA, const Quantity& fromB,
                          const OpenStep& step) {
  const Portions& portions = moment.portions;
  const Quantity& span = portions.geometry().span;
  const Value x = runningX().value;
  std::vector<Value> balances;
  std::vector<TurningCandidate> candidates;
  for (std::size_t index = 0; index < portions.size(); ++index) {
    const SupportMoments moments =
        supportMoments(moment.formulas[index], span, step.sheet().scratch());
    balances.push_back((moments.aboutA * fromB - moments.aboutB * fromA).evaluate());
    const Curve curve = portions.curve(index);
    if (index > 0 && knownSign(substitute(balances[index - 1], x, curve.from)) != 1 &&
        knownSign(substitute(balances[index], x, curve.from)) != -1) {
      candidates.push_back({curve.from, index, {}});
    }
    for (const Root& root : rootsBetween(balances[index], x, curve.from, curve.to)) {
      candidates.push_back({root.value, index, root});
    }
  }
  if (candidates.empty()) {
    throw Refused("funicular.no_turn"_phrase);
  }
  // With some loads upward the shape turns more than once; the farthest turn needs the most H.
  const TurningCandidate& turn =
      extremeOf(candidates, Extremity::Greatest, [&](const TurningCandidate& each) {
        const Value room = fromA.value + (fromB.value - fromA.value) * each.x / span.value;
        return substitute(moment.formulas[each.portion].evaluate(), x, each.x) / room;
      });

  step.say("turning.method"_phrase, {fromA.name, fromB.name});
  if (!turn.root) {
    step.say("turning.at_load"_phrase);
    return step.define("run"_role.sub(1), dim::length, Formula(turn.x, dim::length));
  }
  step.say("turning.portion"_phrase, {nested(portions.describe(turn.portion))});
  const SupportMoments moments = supportMoments(moment.formulas[turn.portion], span, step);
  step.add(Equation{moments.aboutA / fromA, moments.aboutB / fromB, {}});
  return showRoot(*turn.root, balances[turn.portion], {"run"_role.sub(1), x, dim::length}, step);
}

} // namespace intrados
