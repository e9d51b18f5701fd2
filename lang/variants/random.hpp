#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

namespace intrados::variants {

// A seed must give the same homework in every release, so neither class may change its output.
// The standard library's distributions differ between platforms, and are no use here.

/// The SplitMix64 generator.
class Generator {
public:
  explicit Generator(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next();
  /// From 0 to bound − 1, each as likely.
  std::uint64_t below(std::uint64_t bound);
  /// A generator of its own for each label. This one does not advance.
  [[nodiscard]] Generator branch(std::uint64_t label) const;

private:
  std::uint64_t state_;
};

/// One index into each of several lists.
using Combination = std::vector<std::size_t>;

/// Every combination once, in random order, in memory that grows only with those taken.
class Shuffle {
public:
  /// `sizes` are the lengths of the lists. With no lists there is one combination, which is empty.
  Shuffle(std::vector<std::size_t> sizes, Generator generator);

  std::optional<Combination> next();
  /// The number of combinations; where that is past 2^62, a smaller one still beyond any class.
  [[nodiscard]] std::uint64_t size() const { return size_; }

private:
  [[nodiscard]] std::uint64_t at(std::uint64_t place) const;

  std::vector<std::size_t> sizes_;
  Generator generator_;
  /// The lists that size_ counts; the indices of any others are drawn independently.
  std::size_t counted_ = 0;
  std::uint64_t size_ = 1;
  std::uint64_t taken_ = 0;
  /// The places of a Fisher–Yates shuffle that no longer hold their own number.
  std::unordered_map<std::uint64_t, std::uint64_t> moved_;
};

} // namespace intrados::variants
