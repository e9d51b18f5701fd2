#include "lang/variants/parallel.hpp"
#include "lang/variants/random.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>
#include <string>

namespace intrados::variants {

TEST_CASE("the generator gives SplitMix64's reference outputs") {
  Generator generator(1234567);
  CHECK(generator.next() == 6457827717110365317U);
  CHECK(generator.next() == 3203168211198807973U);
  CHECK(generator.next() == 9817491932198370423U);
}

TEST_CASE("a shuffle gives every combination once") {
  Shuffle shuffle({4, 1, 7}, Generator(5));
  std::set<Combination> seen;
  while (const auto combination = shuffle.next()) {
    CHECK(seen.insert(*combination).second);
  }
  CHECK(seen.size() == 28);
  CHECK(*seen.rbegin() == Combination{3, 0, 6});
}

TEST_CASE("a shuffle of more combinations than a word can count varies every list") {
  Shuffle shuffle(std::vector<std::size_t>(12, 1'000'000), Generator(5));
  const Combination first = *shuffle.next();
  const Combination second = *shuffle.next();
  for (std::size_t list = 0; list < first.size(); ++list) {
    CHECK(first[list] != second[list]);
    CHECK(first[list] < 1'000'000);
  }
}

TEST_CASE("a parallel loop does each piece once, and reports its first failure") {
  std::vector<int> calls(500);
  forEachInParallel(calls.size(), [&](std::size_t index) { ++calls[index]; }, 4);
  CHECK(std::ranges::count(calls, 1) == 500);

  const auto failFrom100 = [](std::size_t index) {
    if (index >= 100) {
      throw std::runtime_error(std::to_string(index));
    }
  };
  CHECK_THROWS_WITH(forEachInParallel(500, failFrom100, 4), "100");
}

} // namespace intrados::variants
