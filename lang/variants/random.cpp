#include "lang/variants/random.hpp"

#include <utility>

namespace intrados::variants {

std::uint64_t Generator::next() {
  state_ += 0x9E3779B97F4A7C15U;
  std::uint64_t bits = state_;
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31U);
}

std::uint64_t Generator::below(std::uint64_t bound) {
  // The lowest 2^64 mod bound outputs would favour the small results.
  const std::uint64_t excess = (0 - bound) % bound;
  std::uint64_t bits = next();
  while (bits < excess) {
    bits = next();
  }
  return bits % bound;
}

Generator Generator::branch(std::uint64_t label) const {
  return Generator(Generator(Generator(state_).next() ^ label).next());
}

Shuffle::Shuffle(std::vector<std::size_t> sizes, Generator generator)
    : sizes_(std::move(sizes)), generator_(generator) {
  constexpr std::uint64_t mostCounted = std::uint64_t{1} << 62U;
  while (counted_ < sizes_.size() && sizes_[counted_] <= mostCounted / size_) {
    size_ *= sizes_[counted_++];
  }
}

std::uint64_t Shuffle::at(std::uint64_t place) const {
  const auto found = moved_.find(place);
  return found == moved_.end() ? place : found->second;
}

std::optional<Combination> Shuffle::next() {
  if (taken_ == size_) {
    return std::nullopt;
  }
  const std::uint64_t place = taken_ + generator_.below(size_ - taken_);
  std::uint64_t number = at(place);
  const std::uint64_t displaced = at(taken_++);
  moved_[place] = displaced;

  Combination combination(sizes_.size());
  for (std::size_t list = 0; list < sizes_.size(); ++list) {
    combination[list] = static_cast<std::size_t>(list < counted_ ? number % sizes_[list]
                                                                 : generator_.below(sizes_[list]));
    number /= sizes_[list];
  }
  return combination;
}

} // namespace intrados::variants
