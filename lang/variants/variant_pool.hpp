#pragma once

#include "lang/variants/random.hpp"

#include <functional>
#include <string>
#include <unordered_set>

namespace intrados::variants {

/// The work spent on draws, in units of one test of a `require` that needs no solution. Giving up
/// is decided by this count and never by a clock, so that it is the same on every machine.
using DrawWork = std::size_t;

/// A draw that would not do, and how far it got.
struct Rejection {
  enum class Stage : std::uint8_t { GivenValues, Solving, Results };

  std::size_t problem = 0;
  Stage stage = Stage::GivenValues;
  /// Of the `require` that it broke.
  std::size_t offset = 0;
  Combination choices;
  /// No other draw from the same pool can do better.
  bool hopeless = false;
};

struct Verdict {
  std::optional<Rejection> rejection;
  DrawWork effort = 1;
  /// Of an accepted draw, as text. Two draws with the same values are one variant.
  std::string values;
};

/// The acceptable combinations of a shuffle, in its order, judged only as they are needed.
class VariantPool {
public:
  /// Called on several threads at once.
  using Judge = std::function<Verdict(const Combination&)>;

  VariantPool(Shuffle shuffle, Judge judge)
      : shuffle_(std::move(shuffle)), judge_(std::move(judge)) {}

  /// Whether `count` draws are accepted. The pool ends for good where the draws rejected in a row
  /// have taken more than `patience`. The draws are the same for any number of threads.
  bool has(std::size_t count, DrawWork patience, std::size_t threads = 1);

  [[nodiscard]] const std::vector<Combination>& accepted() const { return accepted_; }
  /// Since the last accepted draw.
  [[nodiscard]] DrawWork wasted() const { return wasted_; }
  /// The rejection that got furthest, which best explains an empty pool.
  [[nodiscard]] const std::optional<Rejection>& closest() const { return closest_; }

private:
  std::vector<Combination> nextBatch(std::size_t size);
  void take(Combination combination, Verdict verdict, DrawWork patience);

  Shuffle shuffle_;
  Judge judge_;
  std::vector<Combination> accepted_;
  std::unordered_set<std::string> values_;
  std::optional<Rejection> closest_;
  DrawWork wasted_ = 0;
  bool ended_ = false;
};

} // namespace intrados::variants
