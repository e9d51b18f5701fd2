#include "solver/math/calculus.hpp"
#include "solver/math/integrals/elementary.hpp"
#include "solver/math/integrals/quadratic.hpp"
#include "solver/math/integrals/quadrature.hpp"
#include "solver/math/order.hpp"
#include "solver/math/real_function.hpp"
#include "tests/math/support.hpp"

#include <cmath>
#include <numbers>

namespace intrados::testing {

TEST_CASE_METHOD(Letters, "derivatives") {
  CHECK(derivative(w * x * (l - x) / 2, x) == w * (l / 2 - x));
  CHECK(derivative(sqrt(l * l - x * x), x) == -x / sqrt(l * l - x * x));
  CHECK(derivative(tan(phi), phi) == 1 / pow(cos(phi), 2));
  CHECK(derivative(asin(x / l), x) == 1 / sqrt(l * l - x * x));
  CHECK(derivative(ln(1 + x * x) * exp(2 * x), x) ==
        2 * exp(2 * x) * (x / (1 + x * x) + ln(1 + x * x)));
  CHECK(derivative(l * sqrt(h), h) == l / (2 * sqrt(h)));
}

TEST_CASE_METHOD(Letters, "coefficients") {
  CHECK(coefficientsIn(4 * h * x * (l - x) / (l * l), x) ==
        std::vector<Value>{0, 4 * h / l, -4 * h / (l * l)});
  CHECK_FALSE(coefficientsIn(sin(x), x));
  CHECK_FALSE(coefficientsIn(1 / x, x));
}

TEST_CASE_METHOD(Letters, "elementary antiderivatives differentiate back") {
  for (const Value& angle : {x, pi * x / l + beta, 2 * x - 1}) {
    for (int n = 0; n < 3; ++n) {
      for (int p = 0; p < 4; ++p) {
        const Value integrand = pow(x, n) * pow(sin(angle), p) * pow(cos(angle), (n + p) % 3);
        CHECK(derivative(elementaryAntiderivative(integrand, x).value_or(0), x) == integrand);
      }
    }
  }
  CHECK_FALSE(elementaryAntiderivative(sqrt(1 + x * x), x));
  CHECK_FALSE(elementaryAntiderivative(sin(x * x), x));
}

TEST_CASE_METHOD(Letters, "antiderivatives along a parabola differentiate back") {
  const Value secantSquared = 1 + pow(4 * h * (l - 2 * x) / (l * l), 2);
  for (const Value& kernel : {sqrt(secantSquared), 1 / sqrt(secantSquared), 1 / secantSquared,
                              sqrt(l * l - x * x), sqrt(l + 2 * x)}) {
    for (int n = 0; n < 4; ++n) {
      const Value integrand = pow(x, n) * kernel;
      CHECK(derivative(antiderivative(integrand, x).value_or(0), x) == integrand);
    }
  }
}

TEST_CASE_METHOD(Letters, "definite integrals in closed form") {
  CHECK(integrate(pow(sin(phi), 2), phi, 0, pi) == pi / 2);
  CHECK(integrate(sqrt(l * l - x * x), x, -l, l) == pi * l * l / 2);
  const Value chord = sqrt(l * l + 16 * h * h);
  const Value length = integrate(sqrt(1 + pow(4 * h * (l - 2 * x) / (l * l), 2)), x, 0, l);
  CHECK(book(length) == book(chord / 2 + l * l / (8 * h) * ln((4 * h + chord) / l)));
}

TEST_CASE_METHOD(Letters, "quadrature") {
  const Value ellipse = sqrt(81 * pow(sin(phi), 2) + 36 * pow(cos(phi), 2));
  // Half the perimeter is 2a·E(k).
  const double half = 18 * std::comp_ellint_2(std::sqrt(1 - 36.0 / 81));
  CHECK((quadrature(w * ellipse / l, phi, 0, pi) * l / w).toDouble() == closeTo(half));
  CHECK(quadrature(ellipse * cos(phi), phi, 0, pi).isZero());
  const Value slope = derivative(sqrt(x * (18 - x)) * 2 / 3, x);
  CHECK(quadrature(sqrt(1 + slope * slope), x, 0, 18).toDouble() == Approx(half).epsilon(1e-10));
  CHECK(quadrature(1 / sqrt(1 - x * x), x, -1, 1).toDouble() ==
        Approx(std::numbers::pi).epsilon(1e-10));
  CHECK(quadrature(sqrt(l * l + x * x), x, 0, l) == l * l * (root(2) + ln(1 + root(2))) / 2);
  CHECK(failureOf([&] { return quadrature(sqrt(h + x * x), x, 0, 1); }) == Failure::NoClosedForm);
  CHECK(failureOf([&] { return quadrature(1 / x, x, 0, 1); }) == Failure::NoConvergence);
}

TEST_CASE_METHOD(Letters, "an open integral is a function") {
  const Value open = quadrature(exp(x), x, 0, x);
  CHECK(hasOpenIntegral(open));
  CHECK(derivative(open, x) == exp(x));
  CHECK(substitute(open, x, 1).toDouble() == closeTo(std::numbers::e - 1));
  CHECK(quadrature(open, x, 0, 1).toDouble() == closeTo(std::numbers::e - 2));
  const Value twice = quadrature((xi - x) * open, x, 0, xi);
  CHECK(compile(twice, xi)(1) == closeTo(std::numbers::e - 2.5));
}

TEST_CASE_METHOD(Letters, "compiled functions keep their digits") {
  const Value large = Value::decimal("1e9");
  CHECK(compile(large - sqrt(large * large - x * x), x)(3) == closeTo(4.5e-9));
  CHECK(substitute(large - sqrt(large * large - x * x), x, Value::inexact(3)).toDouble() ==
        closeTo(4.5e-9));
  CHECK(compile(w * tan(x), x, {{"w", 2}})(1.57) == closeTo(2 * std::tan(1.57)));
}

TEST_CASE("numerical integration copes with singular ends and kinks") {
  const Value t = Value::variable("t");
  CHECK(quadrature(ln(t), t, 0, 1).toDouble() == Approx(-1).epsilon(1e-10));
  CHECK(quadrature(pow(t, Value::ratio(-3, 4)), t, 0, 1).toDouble() == Approx(4).epsilon(1e-10));
  CHECK(quadrature(abs(t - Value::ratio(3, 10)), t, 1, 0).toDouble() ==
        Approx(-0.29).epsilon(1e-10));
}

} // namespace intrados::testing
