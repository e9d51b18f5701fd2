#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// The axis divided wherever a formula may change.
class Portions {
public:
  /// Divided at the junctions of the axis and at `breaks`.
  Portions(const Geometry& geometry, std::vector<Station> breaks);
  /// Also at the ends of the tie, if the system pulls on it, and of the loads.
  Portions(const Structure& structure, const ForceSystem& system);

  [[nodiscard]] std::size_t size() const { return stations_.size() - 1; }
  [[nodiscard]] const Geometry& geometry() const { return *geometry_; }
  [[nodiscard]] const std::vector<Station>& stations() const { return stations_; }
  [[nodiscard]] const Station& start(std::size_t index) const { return stations_[index]; }
  [[nodiscard]] const Station& end(std::size_t index) const { return stations_[index + 1]; }
  [[nodiscard]] const Segment& segment(std::size_t index) const {
    return geometry_->axis.segmentOf(start(index));
  }
  [[nodiscard]] Curve curve(std::size_t index) const {
    return geometry_->axis.curveBetween(start(index), end(index));
  }
  [[nodiscard]] Cut cut(std::size_t index) const { return runningCut(*geometry_, start(index)); }
  [[nodiscard]] std::vector<Cut> cuts() const;
  /// The portion on one side of a place; at A and B, the only one.
  [[nodiscard]] std::size_t beside(const Station& at, Side side) const;
  [[nodiscard]] Portions with(const std::vector<Station>& moreBreaks) const;
  /// "from A to x = 8 m", with the limits of the variable if that is not x.
  [[nodiscard]] Remark describe(std::size_t index) const;
  /// The same without the limits, for working that does not use the variable.
  [[nodiscard]] Remark describeEnds(std::size_t index) const;
  /// Heads the working of a portion, if there are several.
  void introduce(std::size_t index, const OpenStep& step) const;

private:
  const Geometry* geometry_;
  std::vector<Station> stations_;
};

/// A quantity along the axis: for each portion, a formula in its segment's variable.
struct AxisFunction {
  Portions portions;
  ForceLabel label;
  std::vector<Formula> formulas;

  [[nodiscard]] const Formula& after(const Station& start) const {
    return formulas[portions.beside(start, Side::Right)];
  }
  [[nodiscard]] bool isZero() const;
  [[nodiscard]] std::vector<Piece> pieces() const;
  [[nodiscard]] PiecewiseAnswer answer() const;
};

/// The value of a piece at a parameter, or its limit where the formula divides by zero there.
Value valueAt(const Piece& piece, const Value& parameter);

/// Whether the pieces, which run from A to B, are the same seen from B.
bool isMirrored(const std::vector<Piece>& pieces);

} // namespace intrados
