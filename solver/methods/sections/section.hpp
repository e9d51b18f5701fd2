#pragma once

#include "solver/methods/statics/free_body.hpp"

#include <array>
#include <map>

namespace intrados {

/// The working at one section. Each thing is found when first asked for, and only once.
class Section {
public:
  /// With `parameter`, the section is given by its segment's variable and x is worked out from it.
  Section(const Structure& structure, Station at, const OpenStep& step,
          std::optional<Quantity> parameter = {});

  [[nodiscard]] const Station& station() const { return at_; }
  [[nodiscard]] const OpenStep& step() const { return step_; }
  /// The name with the section's letter, and with the side where the two differ.
  [[nodiscard]] Name named(const Name& name, std::optional<Side> side = {}) const;

  const Quantity& x();
  const Quantity& y();
  /// The depth below A.
  const Quantity& sag();
  const Tangent& tangent(Side side);
  const Quantity& slope(Side side);
  Cut cut(Side side, bool withHeight = true);

  [[nodiscard]] Side sideWithin(Side asked) const {
    return structure_->axis().sideWithin(asked, at_);
  }
  /// Whether the two sides must be worked apart, for forces of this kind or for the slope.
  [[nodiscard]] bool jumps(Scalar scalar, const ForceSystem& system) const;
  /// M, M₀, N, Q, a stress or a cable's tension. A section serves one system, and the beam's for
  /// M₀.
  const Quantity& force(Scalar scalar, const ForceSystem& system, Side side,
                        const std::optional<Name>& name = {});

  /// M/N, toward the extrados. Refuses where there is no N.
  const Quantity& eccentricity(const ForceSystem& system, Side side);

  /// Where the rib is sharply curved, works out by how many times the bending stress on a face
  /// exceeds M/Z, which the answers neglect.
  std::optional<Quantity> curvatureFactor(Scalar stress, Side side);

  struct Body {
    Side part = Side::Left;
    LoadOnPart loads;
  };

  /// The part that is taken as the free body, with its loads.
  const Body& body(const ForceSystem& system, Side side, bool ofBeam = false,
                   bool sideMatters = true);
  const NetForces& net(const ForceSystem& system, Side side);
  /// Shows that the other part gives the same force, which must have been found. False where the
  /// working used neither part.
  bool checkFromOtherSide(Scalar scalar, const ForceSystem& system, Side side,
                          const OpenStep& step);

  /// The rightward sum of all that is left of the cut.
  Formula horizontalForce(const ForceSystem& system, Side side);

private:
  struct Face {
    std::optional<Tangent> tangent;
    std::optional<Quantity> slope;
    std::optional<NetForces> net;
    std::map<Scalar, Quantity> forces;
    std::optional<Quantity> neutralShift;
    std::map<Scalar, Quantity> curvatureFactors;
  };

  Face& face(Side side, bool twoSided) { return faces_.at(twoSided && side == Side::Left ? 0 : 1); }
  [[nodiscard]] bool hasCorner() const;
  void explainPoint();
  Formula momentOf(const ForceSystem& system, Side side, bool ofBeam);
  Formula stressOn(Scalar face, const ForceSystem& system, Side side);
  void compareWithCurvedBar(Scalar stress, const Name& name, const ForceSystem& system, Side side);
  /// Whether its distances from other points are read off the figure, with no x or y to work out.
  [[nodiscard]] bool isOnFigure() const;
  Cut bodyCut(Side side, bool withHeight);
  /// With the height only where some force has a lever arm in it.
  Cut momentCut(const ForceSystem& system, Side side);
  void draw(const ForceSystem& system, const Cut& cut, Side part);

  const Structure* structure_;
  Station at_;
  OpenStep step_;
  std::string letter_;
  std::optional<Quantity> parameter_;
  std::optional<Quantity> x_;
  std::optional<Quantity> y_;
  std::optional<Quantity> sag_;
  std::array<Face, 2> faces_;
  /// By whether it is the beam's, and by side where the two differ.
  std::map<std::pair<bool, std::optional<Side>>, Body> bodies_;
  /// The side of the section that the text last spoke of.
  std::optional<Side> announced_;
  bool drawn_ = false;
  bool explained_ = false;
  bool resolved_ = false;
};

} // namespace intrados
