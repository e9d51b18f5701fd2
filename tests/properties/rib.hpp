#pragma once

#include <complex>
#include <functional>
#include <vector>

/// A second solver in plain doubles that shares no mechanics and no geometry with the product.
namespace intrados::testing {

/// x + iy.
using Vector = std::complex<double>;

inline double cross(Vector arm, Vector force) { return std::imag(std::conj(arm) * force); }

/// A smooth piece of the axis, as its parameter runs from 0 to 1.
struct RibPiece {
  std::function<Vector(double)> point;
  std::function<Vector(double)> velocity;

  static RibPiece line(Vector from, Vector to);
  /// The shorter arc, convex upward.
  static RibPiece arc(Vector from, Vector to, double radius);
  static RibPiece parabola(Vector through, Vector to);
  static RibPiece ellipse(double span, double rise);
  static RibPiece sine(double span, double rise);
};

/// The axis. A place u on it lies in piece ⌊u⌋.
struct Rib {
  std::vector<RibPiece> pieces;

  [[nodiscard]] double end() const { return static_cast<double>(pieces.size()); }
  [[nodiscard]] Vector point(double u) const;
  [[nodiscard]] Vector velocity(double u) const;
  [[nodiscard]] double span() const { return point(end()).real(); }
  [[nodiscard]] double placeOfX(double x) const;
  /// Of a point on a straight piece.
  [[nodiscard]] double placeOf(Vector onAxis) const;
  [[nodiscard]] double crown() const;
  /// Where the axis is at this height, on the way up and on the way down.
  [[nodiscard]] std::pair<double, double> placesOfHeight(double y) const;
};

} // namespace intrados::testing
