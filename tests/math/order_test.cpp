#include "solver/math/order.hpp"
#include "solver/math/proof/sampling.hpp"
#include "tests/math/support.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::testing {

TEST_CASE_METHOD(Letters, "signs that need no assumption") {
  CHECK(knownSign(-w * l / (h + a)) == -1);
  CHECK(knownSign(pow(l - a, 2)) == 1);
  CHECK(knownSign(l * l - l * a + a * a) == 1);
  CHECK(knownSign(pow(l, 4) - l * l * l * a + pow(a, 4)) == 1);
  CHECK(knownSign(16 * h * h * pow(l - 2 * x, 2) + pow(l, 4)) == 1);
  CHECK(knownSign(sqrt(l * l + h * h) - l) == 1);
  CHECK(knownSign(l * (root(2) - ratio(3, 2)) - h) == -1);
  CHECK(knownSign(1 - cos(beta)) == 1);
  CHECK(knownSign(pi / 2 - atan(l / h)) == 1);
}

TEST_CASE_METHOD(Letters, "what could have either sign is unknown") {
  const Assumptions given({l - a});
  for (const Value& value : {l - 2 * a, l - h, x, sin(beta), l * l - 3 * l * a + a * a, a - 1,
                             atan(a / h) - 1, sqrt(h1) - sqrt(h2), x * x - l * x}) {
    CAPTURE(value);
    CHECK_FALSE(knownSign(value));
  }
}

TEST_CASE_METHOD(Letters, "the factor in doubt is named") {
  const Assumptions given({l - a});
  try {
    sign(w * (l - a) * (l - 2 * a) / h);
    FAIL("the sign is unknown");
  } catch (const MathError& error) {
    CHECK(pow(error.subject(), 2) == pow(l - 2 * a, 2));
  }
}

TEST_CASE_METHOD(Letters, "a chain of assumptions works in any order") {
  const std::vector chain{b - a, l / 2 - b, x - a, b - x};
  std::vector<std::size_t> order{0, 1, 2, 3};
  do {
    const Assumptions given({chain[order[0]], chain[order[1]], chain[order[2]], chain[order[3]]});
    CHECK(compare(a + b, l) == -1);
    CHECK(compare(x, l / 2) == -1);
    CHECK(sign(x * (l - x) - a * (l - a)) == 1);
    CHECK(sign(l * l - 4 * a * x) == 1);
    CHECK_FALSE(knownSign(l - 3 * a));
  } while (std::ranges::next_permutation(order).found);
}

TEST_CASE_METHOD(Letters, "scopes nest and end") {
  const Assumptions outer({8 - a});
  CHECK(sign(100 - a * a - a) == 1);
  {
    const Assumptions inner({a - 5, h1 - h2});
    CHECK(sign(a * a - 20) == 1);
    CHECK(compare(l * sqrt(h1) / (sqrt(h1) + sqrt(h2)), l / 2) == 1);
  }
  CHECK_FALSE(knownSign(a * a - 20));
}

TEST_CASE_METHOD(Letters, "angles are ordered by their cosines") {
  const Assumptions given({b - a, radius - b});
  const Value first = acos(1 - a / radius);
  const Value second = acos(1 - b / radius);
  CHECK(sign(first) == 1);
  CHECK(compare(first, second) == -1);
  CHECK(compare(second, pi / 2) == -1);
  CHECK(compare(first, pi - second) == -1);
  CHECK_FALSE(knownSign(first - pi / 3));
  const Assumptions nearSupport({radius / 2 - a});
  CHECK(compare(first, pi / 3) == -1);
}

TEST_CASE_METHOD(Letters, "sines and cosines take their signs from the range") {
  const Assumptions given({pi / 3 - beta, phi - pi / 2, pi - phi});
  CHECK(sign(2 * cos(beta) - 1) == 1);
  CHECK(sign(sin(beta) + cos(beta) - 1) == 1);
  CHECK(sign(cos(phi)) == -1);
  CHECK(compare(beta, phi) == -1);
  CHECK_FALSE(knownSign(2 * sin(beta) - 1));
}

TEST_CASE_METHOD(Letters, "a sample obeys the assumptions") {
  const std::vector positives{b - a, l / 2 - b, a - l / 3, 8 - h, h - Value::decimal("7.9")};
  const Bindings sample =
      sampleSatisfying(positives, {{"a", 5}, {"b", 5}, {"l", 5}, {"h", 1}, {"w", 7}})
          .value_or(Bindings());
  for (const Value& positive : positives) {
    CHECK(sign(substitute(positive, sample)) == 1);
  }
  CHECK(sample.at("w") == 7);
  CHECK_FALSE(sampleSatisfying({a - b, b - a}, {{"a", 1}, {"b", 2}}));
}

} // namespace intrados::testing
