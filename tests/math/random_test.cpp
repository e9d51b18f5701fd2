#include "solver/math/calculus.hpp"
#include "solver/math/forms/expanded.hpp"
#include "solver/math/order.hpp"
#include "solver/math/real_function.hpp"
#include "solver/math/roots/roots.hpp"
#include "tests/math/support.hpp"
#include "tests/properties/seeds.hpp"

#include <cmath>
#include <random>

namespace intrados::testing {

namespace {

/// A value beside the same computation in doubles.
struct Twin {
  Value value;
  double plain = 0;
};

class RandomExpressions : public Letters {
public:
  explicit RandomExpressions(unsigned seed) : engine_(seed) {}

  int pick(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }

  Twin leaf() {
    const int number = pick(1, 9);
    const std::vector<Twin> leaves{{a, 1.25},
                                   {l, 3.5},
                                   {x, 0.75},
                                   {number, 1.0 * number},
                                   {root(number), std::sqrt(number)},
                                   {pi, std::acos(-1)}};
    return leaves.at(static_cast<std::size_t>(pick(0, 5)));
  }

  Twin expression(int depth) {
    if (depth == 0) {
      return leaf();
    }
    const auto [u, p] = expression(depth - 1);
    const auto [v, q] = expression(pick(0, depth - 1));
    switch (pick(0, 9)) {
    case 0:
    case 1:
      return {u + v, p + q};
    case 2:
    case 3:
      return {u - v, p - q};
    case 4:
    case 5:
      return {u * v, p * q};
    case 6:
      return v.isZero() ? Twin{u, p} : Twin{u / v, p / q};
    case 7:
      return {sqrt(u * u + 1), std::hypot(p, 1)};
    case 8:
      return {cos(u), std::cos(p)};
    default:
      return {atan(u), std::atan(p)};
    }
  }

  [[nodiscard]] static Bindings bindings() { return {{"a", ratio(5, 4)}, {"l", ratio(7, 2)}}; }
  [[nodiscard]] double at(const Value& value) const {
    return substitute(substitute(value, bindings()), x, ratio(3, 4)).toDouble();
  }

private:
  std::mt19937 engine_;
};

} // namespace

TEST_CASE("random expressions agree with doubles in every form") {
  for (unsigned seed = 0; seed < seedCount(150); ++seed) {
    RandomExpressions random(seed);
    const Assumptions given({random.l - random.a, random.x, random.a - random.x});
    CAPTURE(seed);
    Twin twin;
    if (failureOf([&] { twin = random.expression(3); }) == MathError::Kind::UnknownSign) {
      continue;
    }
    const Approx expected = Approx(twin.plain).epsilon(1e-9).margin(1e-9);
    CAPTURE(twin.value);
    CHECK(random.at(twin.value) == expected);
    CHECK(random.at(approximate(twin.value)) == expected);
    CHECK(random.at(bookForm(twin.value).evaluate()) == expected);
    CHECK(random.at(expandedForm(twin.value).evaluate()) == expected);
    CHECK(random.at(decimalForm(twin.value).evaluate()) == expected);
    CHECK(knownSign(twin.value).value_or(0) * twin.plain > -1e-9);
    const RealFunction function = compile(twin.value, random.x, RandomExpressions::bindings());
    CHECK(function(0.75) == expected);
    const double slope = (function(0.75 + 1e-6) - function(0.75 - 1e-6)) / 2e-6;
    CHECK(random.at(derivative(twin.value, random.x)) == Approx(slope).epsilon(1e-4).margin(1e-4));
  }
}

TEST_CASE("random trigonometric polynomials have every root found") {
  for (unsigned seed = 0; seed < seedCount(60); ++seed) {
    RandomExpressions random(seed);
    const Value& t = random.phi;
    Value function;
    for (const Value& term : {Value(1), sin(t), cos(t), sin(t) * cos(t), sin(t) * sin(t), t}) {
      function += random.pick(0, 1) * random.pick(-9, 9) * term;
    }
    CAPTURE(seed, function);
    const RealFunction plain = compile(function, t);
    const auto roots = rootsBetween(function, t, 0, 3);
    for (const Root& root : roots) {
      CHECK(plain(root.value.toDouble()) == Approx(0).margin(1e-11));
    }
    for (int step = 1; step < 299; ++step) {
      const auto isHere = [&](const Root& root) {
        return std::abs(root.value.toDouble() * 100 - step - 0.5) <= 0.5;
      };
      if (plain(step / 100.0) * plain((step + 1) / 100.0) < 0) {
        CHECK(std::ranges::any_of(roots, isHere));
      }
    }
  }
}

} // namespace intrados::testing
