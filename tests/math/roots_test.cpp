#include "solver/math/calculus.hpp"
#include "solver/math/integrals/quadrature.hpp"
#include "solver/math/order.hpp"
#include "solver/math/real_function.hpp"
#include "solver/math/roots/roots.hpp"
#include "tests/math/support.hpp"

#include <cmath>

namespace intrados::testing {

namespace {

std::vector<Value> rootValues(const Value& function, const Value& variable, const Value& from,
                              const Value& to) {
  std::vector<Value> values;
  for (const Root& root : rootsBetween(function, variable, from, to)) {
    CHECK(root.closedForm.has_value() == root.iterations.empty());
    CHECK(root.closedForm.value_or(Formula(root.value)).evaluate() == root.value);
    values.push_back(root.value);
  }
  return values;
}

using Values = std::vector<Value>;

} // namespace

TEST_CASE_METHOD(Letters, "roots of polynomials") {
  CHECK(rootValues(w * (l - 4 * x) / h, x, 0, l) == Values{l / 4});
  CHECK(rootValues(6 * x * x - 6 * l * x + l * l, x, 0, l / 2) == Values{l * (3 - root(3)) / 6});
  CHECK(rootValues(x * (x - 2) * (3 * x - 1) * (x * x - 2), x, 0, 2) ==
        Values{ratio(1, 3), root(2)});
  CHECK(rootValues(pow(x, 4) - 10 * x * x + 1, x, 0, 1) == Values{root(3) - root(2)});
  CHECK(rootValues(pow(x - 1, 2), x, 0, 2) == Values{1});
  CHECK(rootValues(b * x * x - a * pow(l - x, 2), x, 0, l) ==
        Values{l * sqrt(a) / (sqrt(a) + sqrt(b))});
  CHECK(rootValues(w, x, 0, 2).empty());
  CHECK(rootValues(pow(x, 3) + h * l * x + pow(a, 3), x, 0, l).empty());
}

TEST_CASE_METHOD(Letters, "roots in sines and cosines") {
  CHECK(rootValues(cos(phi) * (2 * sin(phi) - 1) * w, phi, 0, pi) ==
        Values{pi / 6, pi / 2, 5 * pi / 6});
  CHECK(rootValues(3 * sin(phi) + 4 * cos(phi), phi, 0, pi) == Values{pi - atan(ratio(4, 3))});
  CHECK(rootValues(sin(phi) - cos(phi) - 1, phi, 0, 4) == Values{pi / 2, pi});
  CHECK(rootValues(4 * pow(cos(phi), 2) + cos(phi) - 3, phi, 0, pi) == Values{acos(ratio(3, 4))});
  CHECK(rootValues(cos(pi * x / l), x, 0, l) == Values{l / 2});
  CHECK(rootValues(4 * cos(pi * x / l) + cos(3 * pi * x / l), x, 0, l).at(0).isExact());
  CHECK(rootValues(h * sin(phi) - l * cos(phi), phi, 0, pi / 2) == Values{atan(l / h)});
}

TEST_CASE_METHOD(Letters, "squaring brings no false root") {
  CHECK(rootValues(x - sqrt(l * l - x * x), x, -l, l) == Values{l / root(2)});
  CHECK(rootValues(3 + 4 * x / sqrt(25 - x * x), x, -5, 5) == Values{-3});
}

TEST_CASE_METHOD(Letters, "Newton's rows are few and true") {
  const auto roots = rootsBetween(pow(x, 3) - 2 * x - 5, x, 0, 10);
  REQUIRE(roots.size() == 1);
  CHECK(roots[0].value.toDouble() == closeTo(2.0945514815423266));
  CHECK(roots[0].iterations.size() <= 4);
  CHECK(roots[0].iterations.front().guess == 2.1);
  for (const NewtonIteration& row : roots[0].iterations) {
    CHECK(row.value == Approx(std::pow(row.guess, 3) - 2 * row.guess - 5));
    CHECK(row.next == closeTo(row.guess - row.value / row.slope));
  }
}

TEST_CASE_METHOD(Letters, "close roots are not missed") {
  const Value gap = Value::decimal("1e-10");
  CHECK(rootValues(exp(x) * (pow(x - 1, 2) - gap) + gap * gap * sin(x), x, 0, 3).size() == 2);
  CHECK(rootValues(sin(x) - x * (1 - gap), x, -1, 2).size() == 3);
  CHECK(rootValues(sin(x) + x - 10000 * gap, x, 0, 1).size() == 1);
  CHECK(rootValues(quadrature(exp(x), x, 0, x) - 1, x, 0, 1) == Values{ln(Value(2))});
}

TEST_CASE_METHOD(Letters, "roots with symbols are scaled, or refused with the reason") {
  CHECK(rootValues(pow(x, 3) - 2 * x * l * l - 5 * pow(l, 3), x, 0, 3 * l) ==
        Values{l * Value::inexact(2.0945514815423266)});
  CHECK(failureOf([&] { return rootValues(x - a, x, 0, l); }) == Failure::UnknownSign);
  CHECK(failureOf([&] { return rootValues(pow(x, 3) + h * x - a, x, 0, l); }) ==
        Failure::NoClosedForm);
}

} // namespace intrados::testing
