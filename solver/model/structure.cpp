#include "solver/model/structure.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/model/shapes/chain.hpp"

#include <algorithm>

namespace intrados {

Structure::Structure(Geometry shape)
    : geometry(std::move(shape)), dimensions(geometry.working.sheet().group()) {
  if (geometry.findsDimensions) {
    dimensions.needs(geometry.working);
  }
}

Structure::Structure(const Problem& problem, Geometry shape, Worksheet& sheet)
    : Structure(std::move(shape)) {
  if (problem.kind == ArchKind::FourHinged) {
    throw Refused("mechanism.four_hinges"_phrase, problem.origin);
  }
  if (geometry.hangs) {
    kind = problem.girder ? &stiffenedCableKind() : &freeCableKind();
  }
  tensionPositive = problem.tensionPositive;
  placeSupports(problem, sheet);
  if (const auto& stated = problem.tie) {
    tie = blaming(stated->origin, [&] { return placeTie(*stated, geometry); });
  }
  // A hinge that is placed by a letter leaves the letters as they were.
  const bool byLetter = problem.hinge && problem.hinge->kind == Position::Kind::Corner;
  if (byLetter) {
    letterCorners(geometry, std::nullopt);
  }
  blaming(problem.hinge ? problem.hingeOrigin : problem.origin, [&] { placeHinge(problem); });
  if (!byLetter) {
    letterCorners(geometry, hinge);
  }
}

void Structure::placeSupports(const Problem& problem, const Worksheet& sheet) {
  fixedEnds = problem.kind == ArchKind::Fixed || problem.kind == ArchKind::OneHinged;
  holdsB = !problem.tie;
  const auto& sliding = problem.slidingB;
  if (geometry.hangs && (sliding || problem.tie)) {
    throw Refused("cable.needs_anchors"_phrase, sliding ? sliding->origin : problem.tie->origin);
  }
  if (!sliding) {
    return;
  }
  if (const auto& stiffness = sliding->stiffness) {
    if (problem.tie) {
      throw Refused("support.spring_and_tie"_phrase, sliding->origin);
    }
    blaming(sliding->origin, [&] { requirePositive(*stiffness, "what.stiffness"_phrase); });
    spring = sheet.given("k", *stiffness, dim::intensity);
    return;
  }
  holdsB = false;
  if (!problem.tie && problem.kind == ArchKind::ThreeHinged) {
    throw Refused("mechanism.roller"_phrase, sliding->origin);
  }
  if (!problem.tie && problem.kind == ArchKind::OneHinged) {
    throw Refused("support.one_hinged_roller"_phrase, sliding->origin);
  }
}

void Structure::placeHinge(const Problem& problem) {
  if (problem.kind == ArchKind::TwoHinged || problem.kind == ArchKind::Fixed) {
    if (problem.hinge) {
      throw Refused("hinge.not_wanted"_phrase);
    }
    return;
  }
  const Station at = problem.hinge     ? placement().locate(*problem.hinge, dimensions)
                     : geometry.middle ? *geometry.middle
                                       : geometry.crown(dimensions).at;
  requireStableHinge(at);
  hinge = at;
  const bool atCorner = std::ranges::any_of(
      axis().junctions(), [&](const Station& corner) { return corner.point.x == at.point.x; });
  if (problem.hinge && !atCorner && !at.y().isNamed()) {
    const Page page = dimensions.open("hinge.title"_phrase);
    page.needs(geometry.working);
    const Quantity x = page.sheet().given("x_C", at.point.x, dim::length);
    page.say(kind->hingeHeight, {x});
    hinge = at.named(x, page.define("y_C", dim::length, axis().segmentOf(at).height(x)));
  }
}

void Structure::requireStableHinge(const Station& at) const {
  if (axis().order(at, axis().a()) == 0 || axis().order(at, axis().b()) == 0) {
    throw Refused("mechanism.hinge_at_support"_phrase);
  }
  if (tie) {
    if (axis().order(tie->left, at) >= 0 || axis().order(at, tie->right) >= 0 ||
        at.point.y == tie->height.value) {
      throw Refused("mechanism.hinge_outside_tie"_phrase);
    }
  } else if (at.point.y * geometry.span.value == at.point.x * heightOfB()) {
    throw Refused("mechanism.hinges_in_line"_phrase);
  }
}

int Structure::unknowns() const { return (fixedEnds ? 5 : 3) + (holdsB ? 1 : 0) + (tie ? 1 : 0); }

Skeleton Structure::skeleton() const {
  Skeleton skeleton{.axis = axis().curvesBetween(axis().a(), axis().b()),
                    .a = axis().a().point,
                    .b = axis().b().point,
                    .cable = geometry.hangs,
                    .girder = kind->hasGirder};
  std::ranges::copy_if(axis().letters(), std::back_inserter(skeleton.corners),
                       [](const Landmark& corner) { return corner.name != Name("C"); });
  skeleton.supportA = fixedEnds ? SupportKind::Fixed : SupportKind::Pin;
  skeleton.supportB = holdsB ? skeleton.supportA : SupportKind::Roller;
  if (spring) {
    skeleton.supportB = SupportKind::Spring;
  }
  if (hinge && kind->isStiff) {
    skeleton.hinges.push_back({"C", hinge->point});
  }
  if (tie) {
    skeleton.tie = {tie->left.point, tie->right.point};
  }
  return skeleton;
}

} // namespace intrados
