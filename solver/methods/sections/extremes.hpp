#pragma once

#include "solver/derivation/refusal.hpp"
#include "solver/derivation/root_working.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/roots/roots.hpp"
#include "solver/methods/statics/portions.hpp"

namespace intrados {

enum class Extremity : std::int8_t { Least = -1, Greatest = 1 };

struct Extreme {
  enum class Cause : std::uint8_t { Support, Break, LeftOfJump, RightOfJump, Stationary };
  Station at;
  Value value;
  std::size_t portion = 0;
  Cause cause = Cause::Support;
  /// The side of the place that the value belongs to.
  Side side = Side::Right;
  /// The root of the derivative, at a stationary point.
  std::optional<Root> root;
};

/// Finds the extremes of a function along the axis: at the ends of its portions, or where its
/// derivative vanishes.
class ExtremeSearch {
public:
  /// With `only`, the search keeps to that portion.
  explicit ExtremeSearch(AxisFunction function, std::optional<std::size_t> only = {});

  /// The leftmost of equals. Refuses where symbols leave the order open.
  [[nodiscard]] Extreme extreme(Extremity which) const;
  [[nodiscard]] const AxisFunction& function() const { return function_; }
  /// The candidates of a symmetric function are those of its left half.
  [[nodiscard]] bool isSymmetric() const { return mirrored_; }
  [[nodiscard]] bool isUniform() const { return uniform_; }

  [[nodiscard]] const std::vector<Extreme>& candidates() const { return candidates_; }

private:
  /// A portion whose stationary points could not be found or placed.
  struct Unsettled {
    Refused why;
    Piece piece;
  };

  void searchPortion(std::size_t index, const Piece& piece, bool leftHalfOnly);
  void addEnd(std::size_t index, const Piece& piece, const Station& at, const Value& parameter);

  AxisFunction function_;
  std::vector<Extreme> candidates_;
  std::vector<Unsettled> unsettled_;
  bool mirrored_ = false;
  bool uniform_ = false;
};

/// The index of the greatest or least value; the first of equals.
std::size_t indexOfExtreme(const std::vector<Value>& values, Extremity which);

/// The item whose value is the greatest or least; the first of equals.
template <typename Item, typename ValueOf>
const Item& extremeOf(const std::vector<Item>& items, Extremity which, ValueOf valueOf) {
  return items[indexOfExtreme(mapped(items, valueOf), which)];
}

} // namespace intrados
