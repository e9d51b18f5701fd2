#pragma once

#include "solver/model/loading/loading.hpp"
#include "solver/model/query.hpp"
#include "solver/model/structure.hpp"
#include "solver/model/supports/equilibrium_plan.hpp"

namespace intrados {

/// The reactions with this force in a restraint; an inclined roller's has two parts.
Reactions withForce(Reactions reactions, const Restraint& restraint, const Formula& force);

/// Loads with the reactions that hold them.
struct ForceSystem {
  const Loading* loading = nullptr;
  Reactions reactions;
  /// Where the axis is the line of thrust of the loads: by how much the thrust falls short of the
  /// one that would leave it unbent.
  std::optional<Formula> lostThrust;
  /// The reactions of the attached beam, where section forces are to be worked from its own.
  std::optional<Reactions> onBeam;
};

/// Whether there is a tie and the cut lies between its ends.
bool cutsTie(const Structure& structure, const Cut& cut);

/// The net forces, written from what acts on `part`: its support, the tie and `loads`.
NetForces netForces(const Structure& structure, const Reactions& reactions, const LoadOnPart& loads,
                    const Cut& cut, Side part);

/// What the thrust adds at a cut to the forces of the attached beam.
NetForces addedByThrust(const Structure& structure, const Reactions& reactions, const Cut& cut);

/// Any section force but the hinge's resultant or a stress, from the net forces and the direction
/// of the axis.
Formula sectionForce(const Structure& structure, Scalar scalar, const NetForces& net,
                     const Tangent& tangent);

/// As sectionForce; or the stress on one face, which depends on the rib's section at the cut.
Formula forceOrStress(const Structure& structure, Scalar scalar, const NetForces& net,
                      const Cut& cut, const Tangent& tangent);

/// Whether sectionForce reads the tangent.
bool needsTangent(const Structure& structure, Scalar scalar);

/// The letter, dimension and sense of a section force or a reaction.
struct ForceLabel {
  Name name;
  Dimension dimension;
  Sense sense = Sense::None;
};
ForceLabel labelOf(const Structure& structure, Scalar scalar);

ForceLabel labelOf(Reaction reaction);

/// The stress on a face of the whole section, from N and M as they are signed.
Formula elasticStress(const Structure& structure, Scalar face, const Formula& normal,
                      const Formula& moment, const Cut& cut, const Tangent& tangent);

/// What resists bending on the cut's side of it.
const CrossSection::Bending& bendingAt(const Structure& structure, const Cut& cut);

/// The whole rib under its loads and reactions.
FreeBodyFigure wholeBody(const Structure& structure, const ForceSystem& system);
/// The loads on a level beam of the same span; none if their effect depends on the shape of the
/// axis.
std::optional<FreeBodyFigure> straightBeam(const Structure& structure, const Loading& loading);

/// One part, without the forces at the cut.
FreeBodyFigure partBody(const Structure& structure, const ForceSystem& system, const Cut& cut,
                        Side part);

/// One part, with the forces in the hinge.
FreeBodyFigure bodyUpToHinge(const Structure& structure, const ForceSystem& system, const Cut& cut,
                             Side part);

/// "left" or "right", in a sentence and as a subscript.
Detail sideName(Side side);
inline const char* sideSubscript(Side side) { return side == Side::Left ? "left" : "right"; }

/// A cut whose distances are plain numbers: through a support or the hinge.
inline Cut cutAt(const Structure& structure, const Station& at, Side side = Side::Right) {
  return {.geometry = &structure.geometry,
          .at = at,
          .side = side,
          .letter = structure.letterAt(at.point)};
}

inline Cut cutInHinge(const Structure& structure, const Station& hinge) {
  return {.geometry = &structure.geometry, .at = hinge, .inHinge = true, .letter = "C"};
}

/// The face that a cut leaves on one part.
CutFace faceAt(const Structure& structure, const Cut& cut, Side part);

} // namespace intrados
