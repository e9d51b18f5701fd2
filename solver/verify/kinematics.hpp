#pragma once

#include "solver/verify/traced_curve.hpp"

#include <array>

namespace intrados {

/// How one stretch of the rib deforms, per unit of its curve's variable.
struct StrainedPiece {
  Curve curve;
  /// The tangent's turn, counterclockwise: M·ds/EI.
  Value turn;
  /// The change in dx and in dy that axial strain makes.
  Value stretchX;
  Value stretchY;
  /// Under a summing rule the rib turns only at these parameters, each with its weight.
  std::optional<std::vector<std::pair<double, double>>> nodes;
};

/// A small movement: right, up and counterclockwise.
struct Movement {
  double right = 0;
  double up = 0;
  double turn = 0;
};

/// One restraint: the movement of a place, taken along a direction, is as given. Places are
/// numbered by the piece that starts there.
struct Hold {
  std::size_t place = 0;
  Movement along;
  double given = 0;
  /// For a tie, the movement is relative to this other place.
  std::optional<std::size_t> from;
};

struct Holds {
  /// These fix the rigid movement of the rib, and the turn in its hinge.
  std::vector<Hold> primary;
  std::vector<Hold> spare;
  std::optional<std::size_t> hinge;
};

/// Finds the deformed shape by adding up strains from A to B, with no virtual work.
class Kinematics {
public:
  Kinematics(const std::vector<StrainedPiece>& pieces, Holds holds, const Bindings& sample);

  /// A length for each spare restraint; all vanish if the solution is right.
  [[nodiscard]] std::vector<double> gaps() const;
  /// At the start of a piece, or past the last at B. At the hinge, the turn is that on its right.
  [[nodiscard]] Movement movementAt(std::size_t place) const;
  [[nodiscard]] double hingeTurn() const;
  /// The size of the displacements that cancel in these sums.
  [[nodiscard]] double scale() const;
  [[nodiscard]] std::vector<Displaced> shape() const;

private:
  /// Sagging curvature, hogging curvature, all else; then a unit of each free movement: right, up
  /// and turning at A, and turning in the hinge.
  static constexpr std::size_t causes = 7;
  using ByCause = std::array<Movement, causes>;
  struct Place {
    double x = 0;
    double y = 0;
    ByCause moved;
  };
  struct Piece {
    TracedCurve curve;
    RealFunction turn;
    RealFunction stretchX;
    RealFunction stretchY;
    std::optional<std::vector<std::pair<double, double>>> nodes;
  };

  [[nodiscard]] static Place advance(const Place& start, const Piece& piece, double from,
                                     double to);
  [[nodiscard]] double miss(const Hold& hold, std::size_t cause) const;
  [[nodiscard]] Movement total(const Place& place) const;
  [[nodiscard]] std::array<double, causes> amounts() const;
  void chooseFreeMovements();

  Holds holds_;
  std::vector<Piece> pieces_;
  std::vector<Place> places_;
  /// For each of the three real causes, the free movements that keep the rib in place.
  std::array<std::array<double, 4>, 3> free_{};
};

} // namespace intrados
