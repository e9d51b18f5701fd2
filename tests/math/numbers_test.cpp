#include "solver/math/limits.hpp"
#include "solver/math/order.hpp"
#include "tests/math/support.hpp"

#include <cmath>

namespace intrados::testing {

TEST_CASE_METHOD(Letters, "decimals are exact") {
  CHECK(Value::decimal("0.1") + Value::decimal("0.2") == Value::decimal("0.3"));
  CHECK(Value::decimal("6e-5") == ratio(3, 50000));
  CHECK(Value::decimal(".5E+3").toInteger() == 500);
  CHECK(Value::decimal("1e30") / Value::decimal("1e28") == 100);
  CHECK(Value::decimal("0.1").isRational());
}

TEST_CASE_METHOD(Letters, "rationals pass through 64 bits and back") {
  const Value large = pow(Value(3), 39);
  CHECK((large * large + 1 - large * large).toInteger() == 1);
  CHECK((large * 7 / large).toInteger() == 7);
  CHECK(-pow(Value(-2), 63) == pow(Value(2), 63));
  CHECK(compare(1 + 1 / (large * large), 1) == 1);
}

TEST_CASE_METHOD(Letters, "inexact sums drop their noise and stay inexact") {
  const Value noise = Value::inexact(0.1) + Value::inexact(0.2) - Value::inexact(0.3);
  CHECK(noise.isZero());
  CHECK_FALSE(noise.isExact());
  CHECK_FALSE((Value::inexact(1 + 1e-11) - 1).isZero());
  CHECK(Value::inexact(std::sqrt(2.0)) == root(2));
  CHECK(Value::inexact(0.1) * 3 * w * pi == w * pi * ratio(3, 10));
  CHECK((Value::inexact(57.8) * w * (l - a)) / (l - a) == Value::decimal("57.8") * w);
  CHECK(sin(approximate(pi)).isZero());
}

TEST_CASE_METHOD(Letters, "a value is right where its terms cancel") {
  const Value large = Value::decimal("1e12");
  CHECK((sqrt(large * large + 1) - large).toDouble() == closeTo(5e-13));
  CHECK(pow(root(2) - 1, 150).toDouble() == closeTo(std::pow(std::sqrt(2.0) - 1, 150)));
  const Value small = Value::decimal("1e-8");
  CHECK((small - atan(small)).toDouble() == closeTo(1e-24 / 3));
  CHECK(sign(sin(small) - small) == -1);
}

TEST_CASE_METHOD(Letters, "zero is found in nested roots and in angles") {
  CHECK((4 * atan(ratio(1, 5)) - atan(ratio(1, 239)) - pi / 4).isZero());
  CHECK((sqrt(2 + root(2)) * sqrt(2 - root(2)) - root(2)).isZero());
  CHECK(8 * cos(degrees(20)) * cos(degrees(40)) * cos(degrees(80)) == 1);
  CHECK(w * ln(Value(6)) == w * ln(Value(2)) + w * ln(Value(3)));
}

TEST_CASE_METHOD(Letters, "a long sum of roots turns inexact and stays right") {
  Value sum;
  double expected = 0;
  for (int n = 1; n <= 400; ++n) {
    sum += root(n) / n;
    expected += 1 / std::sqrt(n);
  }
  CHECK_FALSE(sum.isExact());
  CHECK(sum.toDouble() == closeTo(expected));
  CHECK((sum + Value::decimal("1e-40") - sum).toDouble() == closeTo(1e-40));
}

TEST_CASE_METHOD(Letters, "what has no real value is refused") {
  CHECK(failureOf([&] { return l / (a - a); }) == Failure::DivisionByZero);
  CHECK(failureOf([&] { return pow(Value(), -1); }) == Failure::DivisionByZero);
  CHECK(failureOf([&] { return tan(pi / 2); }) == Failure::DivisionByZero);
  CHECK(failureOf([&] { return sqrt(3 - pi); }) == Failure::NegativeRoot);
  CHECK(failureOf([&] { return sqrt(-l); }) == Failure::NegativeRoot);
  CHECK(failureOf([&] { return asin(Value(2)); }) == Failure::OutsideDomain);
  CHECK(failureOf([&] { return ln(Value()); }) == Failure::OutsideDomain);
}

TEST_CASE_METHOD(Letters, "the limits on numbers hold on both sides") {
  CHECK(Value::decimal("1e300").toDouble() == closeTo(1e300));
  CHECK(Value::decimal("1e-300").toDouble() == closeTo(1e-300));
  CHECK(pow(Value::decimal("1.0001"), 9999).toDouble() == Approx(std::pow(1.0001, 9999)));
  for (const char* text : {"1e301", "1e-301", "1e999999999", "1e99999999999999999999"}) {
    CHECK(failureOf([&] { return Value::decimal(text); }) == Failure::NumberTooLarge);
  }
  CHECK(failureOf([&] { return pow(Value(9), pow(Value(9), 9)); }) == Failure::NumberTooLarge);
  CHECK(failureOf([&] { return pow(Value(9), pow(Value(9), 99)); }) == Failure::NumberTooLarge);
  CHECK(failureOf([&] { return exp(Value(1000)); }) == Failure::NumberTooLarge);
  CHECK(failureOf([&] { return pow(pi, 9999); }) == Failure::NumberTooLarge);
}

TEST_CASE_METHOD(Letters, "the limits on expressions hold on both sides") {
  CHECK(pow(l, limits::degree) / pow(l, limits::degree - 1) == l);
  CHECK(failureOf([&] { return pow(l, limits::degree) * l; }) == Failure::ExpressionTooLarge);
  CHECK(failureOf([&] { return pow(a + b + h + l, 9999); }) == Failure::ExpressionTooLarge);
  CHECK(failureOf([&] { return pow(a + b + h + l, 100); }) == Failure::ExpressionTooLarge);
  Value nested = l;
  for (int depth = 0; depth < limits::functionDepth; ++depth) {
    nested = exp(nested);
  }
  CHECK(failureOf([&] { return exp(nested); }) == Failure::ExpressionTooLarge);
}

} // namespace intrados::testing
