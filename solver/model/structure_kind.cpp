#include "solver/model/structure_kind.hpp"

namespace intrados {
namespace {

StructureKind anyCable() {
  StructureKind kind{.thrustSign = -1, .thrustSense = Sense::Tension};
  kind.forcesAtHinge = "cable.forces_at_point"_phrase;
  kind.thrustTitle = "pull.title"_phrase;
  kind.crownPlace = "place.lowest"_phrase;
  kind.properties = "rib.cable_properties"_phrase;
  kind.proportions = "proportions.cable_title"_phrase;
  return kind;
}

} // namespace

const StructureKind& archKind() {
  static const StructureKind kind;
  return kind;
}

const StructureKind& freeCableKind() {
  static const StructureKind kind = [] {
    StructureKind cable = anyCable();
    cable.forces = {Scalar::Tension};
    cable.ofSection = {Scalar::Sag, Scalar::Slope, Scalar::Tension};
    cable.resultants = {Scalar::ResultantA, Scalar::ResultantB};
    cable.isStiff = false;
    cable.atHinge = "cable.known_point"_phrase;
    cable.hingeCheck = "check.cable"_phrase;
    cable.cutThrough = "cable.take_part"_phrase;
    cable.signs = "signs.cable"_phrase;
    cable.equations = "count.equations_cable"_phrase;
    return cable;
  }();
  return kind;
}

const StructureKind& stiffenedCableKind() {
  static const StructureKind kind = [] {
    StructureKind cable = anyCable();
    cable.forces = {Scalar::Tension, Scalar::Shear, Scalar::Moment};
    cable.ofSection = {Scalar::Sag, Scalar::Slope, Scalar::Moment, Scalar::Shear, Scalar::Tension};
    cable.resultants = {};
    cable.hasGirder = true;
    cable.hingeCentre = Name("K");
    cable.forcesAtHinge = "girder.forces_at_hinge"_phrase;
    cable.hingeCheck = "check.girder"_phrase;
    cable.aboutSection = "girder.moments"_phrase;
    cable.atHinge = "thrust.girder_hinge"_phrase;
    cable.hingeHeight = "hinge.under_cable"_phrase;
    cable.movesFreely = "no_force.girder"_phrase;
    cable.momentAlong = "along.girder_moment"_phrase;
    cable.shearAlong = "along.girder_shear"_phrase;
    cable.cutThrough = "girder.take_part"_phrase;
    cable.loads = "state.girder_loads"_phrase;
    cable.signs = "signs.girder"_phrase;
    return cable;
  }();
  return kind;
}

const StructureKind& twoHingedGirderKind() {
  static const StructureKind kind = [] {
    StructureKind cable = stiffenedCableKind();
    cable.spreadsLoad = true;
    return cable;
  }();
  return kind;
}

} // namespace intrados
