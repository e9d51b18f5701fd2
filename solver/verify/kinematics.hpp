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
};

/// A small movement: right, up and counterclockwise.
struct Movement {
  double right = 0;
  double up = 0;
  double turn = 0;
};

/// What holds the rib. Places are numbered by the piece that starts there.
struct Restraints {
  bool fixedEnds = false;
  bool holdsB = false;
  std::optional<std::size_t> hinge;
  std::optional<std::pair<std::size_t, std::size_t>> tie;
  Movement a;
  /// With the yield of a spring.
  Movement b;
  double tieExtension = 0;
};

/// A restraint that statics did not use, and what each cause does to the gap at it.
struct Gap {
  enum class Kind : std::uint8_t { Vertical, Horizontal, Tie, Turn };

  Kind kind = Kind::Horizontal;
  double sagging = 0;
  double hogging = 0;
  /// Axial strain, temperature, the yield of supports and ties.
  double other = 0;
};

/// Finds the deformed shape by adding up strains from A to B, with no virtual work.
class Kinematics {
public:
  Kinematics(const std::vector<StrainedPiece>& pieces, Restraints restraints,
             const Bindings& sample);

  /// One for each redundant; all are closed if the solution is right.
  [[nodiscard]] std::vector<Gap> gaps() const;
  /// At the start of a piece, or past the last at B. At the hinge, the turn is that on its right.
  [[nodiscard]] Movement movementAt(std::size_t place) const;
  [[nodiscard]] double hingeTurn() const;
  /// The size of the displacements that cancel in these sums.
  [[nodiscard]] double scale() const;
  [[nodiscard]] std::vector<Displaced> shape() const;

private:
  /// Sagging curvature, hogging curvature, all else; then a unit turn at A and at the hinge.
  static constexpr std::size_t causes = 5;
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
  };

  [[nodiscard]] static Place advance(const Place& start, const Piece& piece, double from,
                                     double to);
  [[nodiscard]] double miss(Gap::Kind restraint, std::size_t cause) const;
  [[nodiscard]] Movement total(const Place& place) const;
  void chooseFreeTurns();

  Restraints restraints_;
  std::vector<Piece> pieces_;
  std::vector<Place> places_;
  std::vector<Gap::Kind> spare_;
  /// For each of the three real causes, the turns at A and at the hinge that keep the rib in place.
  std::array<std::array<double, 2>, 3> freeTurns_{};
};

} // namespace intrados
