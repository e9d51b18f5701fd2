#pragma once

#include "solver/model/query.hpp"
#include "solver/model/segments/segment.hpp"

#include <map>

namespace intrados {

/// The upward and rightward sums of all that is left of a cut, and the bending moment there.
struct NetForces {
  Formula up;
  Formula right;
  Formula moment;
};

/// How one force at a cut follows from the net forces and the direction of the axis.
struct Resolution {
  Formula (*formula)(const NetForces& net, const Tangent& tangent) = nullptr;
  /// The same in plain numbers, written apart for the check.
  double (*traced)(double up, double right, double slope) = nullptr;
  bool readsTangent = false;
  /// False where the loads reach it only through H.
  bool feelsLoads = true;
};

/// All that sets one kind of structure apart in the statics and the sections that all kinds share.
/// The defaults are an arch's. The routes that only one kind has are its OwnMethods.
struct StructureKind {
  enum class Family : std::uint8_t { Arch, FreeCable, StiffenedCable };
  Family family = Family::Arch;

  /// 1 where the axis rises and H pushes inward, −1 where it hangs and H pulls outward.
  int thrustSign = 1;
  Sense thrustSense = Sense::Inward;
  /// What places a section, and gives a horizontal force its lever arm: Height or Sag.
  Scalar ordinate = Scalar::Height;
  Name rise = "rise"_role;
  /// The point of the axis where there is no moment, and the horizontal force there.
  Name hingeCentre = "C";
  Name hingeThrust = "hinge_horizontal"_role;
  /// Whether its figures show a cable and a girder.
  Skeleton picture;

  /// The internal forces, with the one that governs design last.
  std::vector<Scalar> forces{Scalar::Normal, Scalar::Shear, Scalar::Moment};
  /// What `section` reports.
  std::vector<Scalar> ofSection{Scalar::Height, Scalar::Slope, Scalar::Moment, Scalar::Normal,
                                Scalar::Shear};
  /// The resultants that are listed with its reactions.
  std::vector<Scalar> resultants{Scalar::ResultantA, Scalar::AngleA, Scalar::ResultantB,
                                 Scalar::AngleB};
  /// How to resolve the forces that depend on which members a cut passes through.
  std::map<Scalar, Resolution> resolutions;

  /// The results and the requests that it has no answer to, each with the reason.
  std::vector<std::pair<bool (*)(Scalar), Phrase>> lackedResults;
  std::map<Request::Kind, Phrase> lackedRequests;
  /// Why it cannot have a tie or any support but two pins, if it cannot.
  std::optional<Phrase> needsPins;

  /// States the member that stiffens it, given the x of any hinge.
  std::optional<Phrase> stiffening;
  /// The assumption that stands in for compatibility.
  std::optional<Phrase> assumption;
  /// Set where books work M as the beam's moment less that of H.
  std::optional<Phrase> relievedBeam;
  /// An arch's sentences, each with the one that this kind says in its place.
  std::vector<std::pair<Phrase, Phrase>> ownWords;

  [[nodiscard]] Phrase word(Phrase ofArch) const;
  /// An arch's thrust or height, turned over if this kind hangs.
  [[nodiscard]] Formula turned(const Formula& ofArch) const {
    return thrustSign > 0 ? ofArch : -ofArch;
  }
  /// Whether the force is one of `forces`.
  [[nodiscard]] bool carries(Scalar force) const;
  [[nodiscard]] bool feelsLoads(Scalar force) const;
  [[nodiscard]] bool lacks(Scalar result) const;
  /// Each throws Refused if this kind lacks it.
  void require(Scalar result) const;
  void require(Request::Kind request) const;
};

const StructureKind& archKind();
/// A three-hinged arch of which only the hinges are known.
const StructureKind& unshapedKind();
/// An arch or a free cable: a girder changes nothing in how a shape is described.
const StructureKind& kindOf(const Shape& shape);
const StructureKind& kindOf(const Problem& problem);

} // namespace intrados
