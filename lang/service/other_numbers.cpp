#include "lang/service/other_numbers.hpp"

#include "lang/variants/first_variants.hpp"

namespace intrados::service {
namespace {

std::vector<std::string> valuesDrawn(const check::CheckedFile& file, std::uint64_t seed) {
  const variants::FirstVariants drawn(file.problems, seed);
  std::vector<std::string> values;
  for (std::size_t index = 0; index < file.problems.size(); ++index) {
    if (file.problems[index].variables.empty()) {
      continue;
    }
    if (const lower::Outcome outcome = drawn.solve(index, 0, false); outcome.solved) {
      for (const lower::Drawn& each : outcome.solved->drawn) {
        values.push_back(each.text);
      }
    }
  }
  return values;
}

} // namespace

std::uint64_t seedAfter(const check::CheckedFile& file, std::uint64_t seed) {
  // Of only two variants, so many draws all repeat the first once in a thousand million times.
  constexpr std::uint64_t mostTries = 30;
  const std::vector<std::string> last = valuesDrawn(file, seed);
  for (std::uint64_t next = seed + 1; next != seed + 1 + mostTries; ++next) {
    if (valuesDrawn(file, next) != last) {
      return next;
    }
  }
  return seed;
}

} // namespace intrados::service
