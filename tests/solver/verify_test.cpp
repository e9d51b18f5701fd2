#include "solver/methods/moving/numeric/chebyshev.hpp"
#include "solver/verify/kinematics.hpp"
#include "tests/support/catch.hpp"

#include <cmath>

namespace intrados::test {
namespace {

const Value along = Value::variable("x");

/// y = x(20 − x)/25: span 20 and rise 4.
Curve parabolicRib(const Value& from, const Value& to) {
  return {along, from, to, along, along * (20 - along) / 25};
}

Imbalance underUniformLoad(const Value& atA, const Value& atB) {
  const Quantity intensity{"w", 5, dim::intensity};
  const FreeBodyFigure body{.loads = {DistributedPicture{{parabolicRib(0, 20)},
                                                         DistributedPicture::Measure::Projected,
                                                         {0, -1},
                                                         intensity,
                                                         intensity}},
                            .forces = {{{0, 0}, {0, 1}, {"V_A", atA, dim::force}},
                                       {{20, 0}, {0, 1}, {"V_B", atB, dim::force}}}};
  return imbalanceOf(body, {0, 0}, 20, {});
}

TEST_CASE("the equilibrium check tells right reactions from slightly wrong ones") {
  CHECK(underUniformLoad(50, 50).forcesVanish());
  CHECK(underUniformLoad(50, 50).momentVanishes());
  CHECK_FALSE(underUniformLoad(Value::decimal("50.001"), 50).forcesVanish());
  CHECK_FALSE(
      underUniformLoad(Value::decimal("49.999"), Value::decimal("50.001")).momentVanishes());
}

/// The horizontal gap at B of that rib, two-hinged with secant I, under a unit load at the crown.
double gapWithThrust(const Value& thrust) {
  const Curve left = parabolicRib(0, 10);
  const Curve right = parabolicRib(10, 20);
  const Kinematics rib(
      {{left, along / 2 - thrust * left.y, 0, 0},
       {right, (20 - along) / 2 - thrust * right.y, 0, 0}},
      {.primary = {{0, {1, 0, 0}}, {0, {0, 1, 0}}, {2, {0, 1, 0}}}, .spare = {{2, {1, 0, 0}}}}, {});
  return rib.gaps().at(0);
}

TEST_CASE("the compatibility check closes only for the right thrust") {
  // H = 25L/(128h), and with no thrust B spreads by ∫M₀·y dx = 5L²h/48.
  CHECK(gapWithThrust(Value(25) * 20 / 128 / 4) == Approx(0).margin(1e-10));
  CHECK(gapWithThrust(0) == Approx(5.0 * 400 * 4 / 48));
}

TEST_CASE("a Chebyshev series gives a function and its integral") {
  const Chebyshev series([](double x) { return std::exp(x); }, -1, 2);
  CHECK(series(0.7) == Approx(std::exp(0.7)).epsilon(1e-12));
  CHECK(series.integral()(1.5) == Approx(std::exp(1.5) - std::exp(-1)).epsilon(1e-12));
}

} // namespace
} // namespace intrados::test
