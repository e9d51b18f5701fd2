#include "lang/lower/effort_allowed.hpp"

#include "solver/model/symbols.hpp"

namespace intrados::lower {
namespace {

/// About a second's work. A problem with more loads and questions than this gets more in
/// proportion.
constexpr std::int64_t ordinaryEffort = 3'500'000;
constexpr std::size_t ordinaryItems = 24;

} // namespace

Allowance allowanceFor(const Problem& problem, std::size_t questions) {
  const std::vector<Quantity> used = symbolsUsed(problem);
  if (used.empty()) {
    return {};
  }
  // Results are linear in the loads, so it is the shape that swells a formula.
  const std::vector<Quantity> ofShape = symbolsUsed({.shape = problem.shape, .symbols = used});
  const auto shares =
      static_cast<std::int64_t>(1 + (problem.loads.size() + questions) / ordinaryItems);
  Allowance allowance{Effort{ordinaryEffort * shares}, 1};
  for (const Quantity& symbol : ofShape.empty() ? used : ofShape) {
    allowance.cause *= symbol.value;
  }
  return allowance;
}

} // namespace intrados::lower
