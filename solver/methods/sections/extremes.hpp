#pragma once

#include "solver/derivation/refusal.hpp"
#include "solver/derivation/root_working.hpp"
#include "solver/methods/sections/portions.hpp"

#include <array>

namespace intrados {

enum class Extremity : std::int8_t { Least = -1, Greatest = 1 };

struct Extreme {
  Station at;
  Value value;
  std::size_t portion = 0;
};

/// Finds the extremes of a function along the axis: at the ends of its portions, or where its
/// derivative vanishes.
class ExtremeSearch {
public:
  /// Works out the function at a root of its derivative, given as a value of the variable.
  using Evaluate =
      std::function<Value(const Station& at, const Quantity& parameter, const Page& page)>;

  /// Writes the search on `page`. With no `evaluate`, a root is put into the function itself.
  /// With `only`, the search keeps to that portion.
  ExtremeSearch(AxisFunction function, const Page& page, Evaluate evaluate = {},
                std::optional<std::size_t> only = {});

  /// The leftmost of equals. Refuses where symbols leave the order open.
  [[nodiscard]] Extreme extreme(Extremity which) const;
  /// As extreme(), stating it on the page the first time.
  Answer answer(Extremity which);
  [[nodiscard]] const std::vector<Extreme>& candidates() const { return candidates_; }

private:
  /// A portion whose stationary points could not be found or placed.
  struct Unsettled {
    Refused why;
    Piece piece;
  };

  void searchPortion(std::size_t index, const Piece& piece, bool leftHalfOnly);
  void addRoot(std::size_t index, const Piece& piece, const Root& root, const Page& page);
  void addEnd(std::size_t index, const Piece& piece, const Station& at, const Value& parameter);
  void tabulate() const;

  AxisFunction function_;
  Page page_;
  Evaluate evaluate_;
  std::vector<Extreme> candidates_;
  std::vector<Phrase> reasons_;
  std::vector<Unsettled> unsettled_;
  bool mirrored_ = false;
  bool uniform_ = false;
  std::array<std::optional<Answer>, 2> stated_;
};

/// The index of the greatest or least value; the first of equals.
std::size_t indexOfExtreme(const std::vector<Value>& values, Extremity which);

} // namespace intrados
