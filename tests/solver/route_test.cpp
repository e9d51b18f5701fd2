#include "solver/derivation/route.hpp"
#include "tests/support/catch.hpp"

namespace intrados::test {
namespace {

TEST_CASE("the first route that applies is taken, and no later property is tested") {
  bool tested = false;
  CHECK(byFirstRoute<int>({
            {false, [] { return 1; }},
            {true, [] { return std::nullopt; }},
            {[] { return true; }, [] { return 3; }},
            {[&] { return tested = true; }, [] { return 4; }},
        }) == 3);
  CHECK_FALSE(tested);
}

TEST_CASE("a list with no general route may give nothing") {
  const auto one = [] { return 1; };
  CHECK_FALSE(tryRoutes<int>({{false, one}}));
  CHECK_THROWS_AS(byFirstRoute<int>({{false, one}}), std::logic_error);
}

} // namespace
} // namespace intrados::test
