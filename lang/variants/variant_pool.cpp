#include "lang/variants/variant_pool.hpp"

#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <tuple>

namespace intrados::variants {
namespace {

auto progressOf(const Rejection& rejection) {
  return std::tuple(rejection.problem, rejection.stage, rejection.offset);
}

} // namespace

bool VariantPool::has(std::size_t count, DrawWork patience, std::size_t threads) {
  // Batches start small, so that a pool with no draws at all is found out quickly.
  constexpr std::size_t largestBatch = 256;
  std::size_t allowance = 1;
  while (accepted_.size() < count && !ended_) {
    const std::size_t needed = count - accepted_.size();
    const std::size_t size = wasted_ > 0 ? allowance : std::min(needed, allowance);
    std::vector<Combination> batch = nextBatch(size);
    std::vector<Verdict> verdicts(batch.size());
    forEachInParallel(
        batch.size(), [&](std::size_t index) { verdicts[index] = judge_(batch[index]); }, threads);
    for (std::size_t index = 0; index < batch.size() && !ended_; ++index) {
      take(std::move(batch[index]), std::move(verdicts[index]), patience);
    }
    ended_ = ended_ || batch.size() < size;
    allowance = threads == 1 ? 1 : std::min(2 * allowance, largestBatch);
  }
  return accepted_.size() >= count;
}

std::vector<Combination> VariantPool::nextBatch(std::size_t size) {
  std::vector<Combination> batch;
  while (batch.size() < size) {
    std::optional<Combination> combination = shuffle_.next();
    if (!combination) {
      break;
    }
    batch.push_back(std::move(*combination));
  }
  return batch;
}

void VariantPool::take(Combination combination, Verdict verdict, DrawWork patience) {
  if (!verdict.rejection && values_.insert(std::move(verdict.values)).second) {
    accepted_.push_back(std::move(combination));
    wasted_ = 0;
    return;
  }
  wasted_ += verdict.effort;
  ended_ = wasted_ >= patience || (verdict.rejection && verdict.rejection->hopeless);
  if (verdict.rejection && (!closest_ || progressOf(*verdict.rejection) > progressOf(*closest_))) {
    closest_ = std::move(verdict.rejection);
  }
}

} // namespace intrados::variants
