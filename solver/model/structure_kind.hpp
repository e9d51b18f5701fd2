#pragma once

#include "solver/model/query.hpp"

#include <vector>

namespace intrados {

/// What sets an arch, a free cable and a stiffened cable apart in the methods that they share:
/// which forces each has, and the words for them. What only cables do is in methods/cables.
struct StructureKind {
  /// 1 where H pushes inward, −1 where it pulls outward.
  int thrustSign = 1;
  Sense thrustSense = Sense::Inward;
  /// With the one that governs last.
  std::vector<Scalar> forces{Scalar::Normal, Scalar::Shear, Scalar::Moment};
  std::vector<Scalar> ofSection{Scalar::Height, Scalar::Slope, Scalar::Moment, Scalar::Normal,
                                Scalar::Shear};
  /// The resultants that are listed with its reactions.
  std::vector<Scalar> resultants{Scalar::ResultantA, Scalar::AngleA, Scalar::ResultantB,
                                 Scalar::AngleB};
  /// Whether it keeps its shape under any load, and so has influence lines and a real hinge.
  bool isStiff = true;
  /// Whether the vertical force at a section is left to a girder, so that T follows from H alone.
  bool hasGirder = false;
  /// Whether that girder has no hinge, and is taken to spread any load evenly over its hangers.
  bool spreadsLoad = false;

  /// The point of the axis where there is no moment.
  Name hingeCentre = "C";

  Phrase forcesAtHinge = "thrust.hinge_forces"_phrase;
  Phrase aboutSection = "section.moments"_phrase;
  Phrase thrustTitle = "thrust.title"_phrase;
  Phrase atHinge = "thrust.hinge"_phrase;
  Phrase hingeHeight = "hinge.height"_phrase;
  Phrase hingeCheck = "check.hinge"_phrase;
  Phrase movesFreely = "no_force.three_hinged"_phrase;
  Phrase momentAlong = "along.moment"_phrase;
  Phrase shearAlong = "along.shear"_phrase;
  Phrase cutThrough = "section.take_part"_phrase;
  Phrase crownPlace = "place.crown"_phrase;
  Phrase loads = "state.loads"_phrase;
  Phrase properties = "rib.properties"_phrase;
  Phrase signs = "signs.arch"_phrase;
  Phrase equations = "count.equations_hinged"_phrase;
  Phrase proportions = "proportions.title"_phrase;

  [[nodiscard]] bool isArch() const { return thrustSign > 0; }
  [[nodiscard]] Formula inward(const Formula& thrust) const { return isArch() ? thrust : -thrust; }
};

const StructureKind& archKind();
const StructureKind& freeCableKind();
const StructureKind& stiffenedCableKind();
const StructureKind& twoHingedGirderKind();

} // namespace intrados
