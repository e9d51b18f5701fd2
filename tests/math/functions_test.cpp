#include "solver/math/order.hpp"
#include "tests/math/support.hpp"

#include <cmath>

namespace intrados::testing {

TEST_CASE_METHOD(Letters, "fractions cancel") {
  CHECK(((l * l - a * a) / (l - a) - a).symbolName() == "l");
  CHECK((1 / (l - a) - 1 / (l + a)) * (l * l - a * a) == 2 * a);
  CHECK((1 / (root(2) + root(3)) + root(2)) == root(3));
  CHECK(((pi * pi - 4) / (pi + 2) - pi).toInteger() == -2);
  CHECK(x != Value::symbol("x"));
  CHECK((w * sqrt(l + h)).symbols() == std::vector<std::string>{"h", "l", "w"});
}

TEST_CASE_METHOD(Letters, "roots give up their squares") {
  CHECK(book(root(72)) == "6 sqrt(2)");
  CHECK(book(sqrt(3 + 2 * root(2))) == "1 + sqrt(2)");
  CHECK(book(sqrt(2 - root(3))) == "(sqrt(6) - sqrt(2))/2");
  CHECK(book(sqrt(h1 + h2 + 2 * sqrt(h1 * h2))) == "sqrt(h1) + sqrt(h2)");
  CHECK(book(sqrt(pow(l + sqrt(l * l + h * h), 2))) == "l + sqrt(l^2 + h^2)");
  CHECK(sqrt(4 * w * w * (l * l + h * h) / (h * h)) == 2 * w * sqrt(l * l + h * h) / h);
  CHECK(sqrt(pow(pi - 4, 2)) == 4 - pi);
  CHECK(sqrt(a * (l - a)) == sqrt(a) * sqrt(l - a));
}

TEST_CASE_METHOD(Letters, "the root of a square needs its sign") {
  CHECK(failureOf([&] { return sqrt(pow(l - a, 2)); }) == Failure::UnknownSign);
  CHECK(substitute(sqrt(x * x), x, -3) == 3);
  CHECK(substitute(abs(x - l), x, l / 4) == 3 * l / 4);
  const Assumptions given({a - l, pi / 2 - beta});
  CHECK(sqrt(pow(l - a, 2)) == a - l);
  CHECK(sqrt(1 - sin(beta) * sin(beta)) == cos(beta));
}

TEST_CASE_METHOD(Letters, "powers and logarithms") {
  CHECK(pow(ratio(8, 27), ratio(-2, 3)) == ratio(9, 4));
  CHECK(pow(Value(-8), ratio(1, 3)) == -2);
  CHECK(pow(8 * pow(l, 3), ratio(1, 3)) == 2 * l);
  CHECK(pow(l, ratio(3, 2)) == l * sqrt(l));
  CHECK(pow(Value(2), pi).toDouble() == closeTo(std::pow(2, std::acos(-1))));
  CHECK(ln(exp(l)) == l);
  CHECK(exp(x) * exp(-x) == 1);
  CHECK(exp((a + b) / l) == exp(a / l) * exp(b / l));
  const Value huge = Value::decimal("1e200");
  CHECK(pow(1 + 1 / huge, huge).toDouble() == closeTo(std::exp(1)));
  CHECK((ln(sqrt(1 + a * a) - a) + ln(sqrt(1 + a * a) + a)).isZero());
}

TEST_CASE_METHOD(Letters, "angles in whole degrees are exact and can be undone") {
  for (int count = -360; count <= 360; count += 5) {
    const Value angle = degrees(count);
    CHECK(sin(angle).isExact());
    CHECK(sin(angle).toDouble() == Approx(std::sin(angle.toDouble())).margin(1e-15));
    CHECK(cos(angle).toDouble() == Approx(std::cos(angle.toDouble())).margin(1e-15));
    if (count > -180 && count <= 180) {
      CHECK((atan2(sin(angle), cos(angle)) * 180 / pi).toInteger() == count);
    }
  }
  CHECK(book(asin(ratio(1, 2))) == "pi/6");
  CHECK(book(atan(root(2) - 1)) == "pi/8");
}

TEST_CASE_METHOD(Letters, "a point on an arc is held exactly by its angle") {
  CHECK(cos(acos(ratio(-3, 7))).isRational());
  CHECK(sin(pi - acos(ratio(3, 5))) == ratio(4, 5));
  CHECK(atan(Value(3)) + atan(ratio(1, 3)) == pi / 2);
  CHECK((atan(l / h) + atan(h / l) - pi / 2).isZero());
  const Value angle = acos(1 - a / radius);
  CHECK(substitute(radius * (1 - cos(phi)), phi, angle) == a);
  CHECK(substitute(radius * sin(phi), phi, pi - angle) == sqrt(a * (2 * radius - a)));
  CHECK(substitute(asin(x / radius), x, -radius) == -pi / 2);
  CHECK(sin(acos(ratio(7, 25)) / 2) == ratio(3, 5));
}

TEST_CASE_METHOD(Letters, "an inverse function undoes only a proved range") {
  CHECK(atan(tan(beta)) != beta);
  const Assumptions acute({pi / 2 - beta});
  CHECK(asin(sin(beta)).symbolName() == "beta");
  CHECK(atan(tan(beta)).symbolName() == "beta");
  CHECK(acos(-cos(beta)) == pi - beta);
  CHECK(acos(sin(beta / 2)) == (pi - beta) / 2);
}

TEST_CASE_METHOD(Letters, "identities between related functions are decided") {
  CHECK(sin(beta) == 2 * sin(beta / 2) * cos(beta / 2));
  CHECK(sin(beta) != 2 * sin(beta / 2));
  CHECK(cos(2 * phi + beta) == cos(2 * phi) * cos(beta) - sin(2 * phi) * sin(beta));
  CHECK(tan(phi) * cos(phi) == sin(phi));
  const Assumptions flat({l - 2 * h});
  CHECK(asin(4 * h * l / (l * l + 4 * h * h)) == 2 * atan(2 * h / l));
  CHECK(asin(4 * h * l / (l * l + 4 * h * h)) != atan(2 * h / l));
}

TEST_CASE_METHOD(Letters, "bindings are put in all at once") {
  CHECK(substitute(a - 2 * sqrt(b), {{"a", b}, {"b", a * a}}) == b - 2 * a);
  CHECK(substitute(l * sqrt(h1) / (sqrt(h1) + sqrt(h2)), {{"l", 20}, {"h1", 9}, {"h2", 4}}) == 12);
}

} // namespace intrados::testing
