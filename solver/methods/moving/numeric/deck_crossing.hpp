#pragma once

#include "solver/methods/moving/numeric/numeric_line.hpp"

#include <span>

namespace intrados {

/// A moving load that crosses a deck, on which every influence line is straight between columns.
///
/// The effect of a train then changes its slope only when an axle passes a column. The order of
/// those passages is the same for every line, so one sweep through them gives a line's worst case.
class DeckCrossing {
public:
  /// `columns` are the x of each, from A to B.
  DeckCrossing(std::vector<double> columns, NumericLoad load);

  [[nodiscard]] const std::vector<double>& columns() const { return columns_; }
  /// As worstEffect(), for the line with these ordinates at the columns.
  [[nodiscard]] double worst(std::span<const double> ordinates, int sense) const;

private:
  struct Passage {
    /// The place of the load's first point.
    double place = 0;
    std::size_t column = 0;
    double weight = 0;
  };

  [[nodiscard]] double worstCover(std::span<const double> ordinates, int sense) const;

  std::vector<double> columns_;
  NumericLoad load_;
  std::vector<Passage> passages_;
};

} // namespace intrados
