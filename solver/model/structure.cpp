#include "solver/model/structure.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/model/shapes/chain.hpp"
#include "solver/model/supports/stability.hpp"

#include <algorithm>
#include <tuple>

namespace intrados {

Structure::Structure(Geometry shape)
    : geometry(std::move(shape)), restraints{{verticalA}, {inwardA}, {verticalB}},
      primary(restraints), dimensions(geometry.working.sheet().group()) {
  if (geometry.findsDimensions) {
    dimensions.needs(geometry.working);
  }
}

Structure::Structure(const Problem& problem, Geometry shape, Worksheet& sheet)
    : Structure(std::move(shape)) {
  if (problem.kind == ArchKind::FourHinged) {
    throw Refused("mechanism.four_hinges"_phrase, problem.origin);
  }
  kind = &kindOf(problem);
  tensionPositive = problem.tensionPositive;
  if (kind->needsPins && (problem.slidingB || problem.tie || !problem.ends.empty())) {
    throw Refused(*kind->needsPins, problem.slidingB ? problem.slidingB->origin
                                    : problem.tie    ? problem.tie->origin
                                                     : problem.ends.front().origin);
  }
  restraints = restraintsOfEnds(problem, sheet);
  // A hinge that is placed by a letter leaves the letters as they were.
  const bool byLetter = problem.hinge && problem.hinge->kind == Position::Kind::Corner;
  if (byLetter) {
    letterCorners(geometry, std::nullopt);
  }
  blaming(problem.hinge ? problem.hingeOrigin : problem.origin, [&] { placeHinge(problem); });
  if (!byLetter) {
    letterCorners(geometry, hinge);
  }
  if (const auto& stated = problem.tie) {
    tie = blaming(stated->origin, [&] { return placeTie(*stated, geometry); });
    restraints.push_back({tieForce});
    if (stated->ends) {
      dimensions.needs(tie->working);
    }
    if (!tie->stiffness && isSpanned() && !hasSprings() && tie->left.point == axis().a().point &&
        tie->right.point == axis().b().point) {
      throw Refused("tie.between_pins"_phrase, stated->origin);
    }
  }
  if (kind->assumption) {
    primary = restraints; // The classroom theory stands in for compatibility.
  } else {
    chooseRelease(*this, problem);
  }
  for (const Support support : {Support::A, Support::B}) {
    if (countAt(restraints, support) == 0) {
      geometry.freeEnd = support == Support::A ? Side::Left : Side::Right;
    }
  }
  if (problem.deck) {
    placeDeck(*problem.deck);
  }
  if (const auto& rib = problem.rib) {
    blaming(rib->origin, [&] { section.emplace(*rib, problem, sheet); });
  }
}

void Structure::placeDeck(const Deck& deck) {
  // On a frame, an end column stands on top of the leg.
  const std::vector<Station>& corners = axis().junctions();
  const Station first = *std::ranges::find_if(
      corners, [&](const Station& at) { return !axis().segmentOf(at).isVertical(); });
  const Station last = *std::ranges::find_if(
      corners, [&](const Station& at) { return at.point.x == geometry.span.value; });
  columns = {first, last};
  blaming(deck.origin, [&] {
    for (std::size_t index = 1; index < deck.panels; ++index) {
      const Station at = geometry.at(Length(geometry.span) * (Value(index) / Value(deck.panels)));
      columns.push_back(at);
    }
    for (const Position& position : deck.at) {
      columns.push_back(placement().locate(position, dimensions));
    }
    columns = axis().sorted(std::move(columns));
  });
  columns.erase(std::unique(columns.begin(), columns.end(),
                            [](const Station& one, const Station& next) {
                              return one.point.x == next.point.x;
                            }),
                columns.end());
  columns.front() = first;
}

void Structure::hingeEnd(Support support) {
  const auto clamps = [&](const Restraint& each) {
    return each.is(Restraint::Kind::Turn, support) && !each.stiffness;
  };
  if (std::erase_if(restraints, clamps) == 0) {
    throw Refused("mechanism.hinge_at_support"_phrase);
  }
  endHinge_ = end(support);
}

void Structure::placeHinge(const Problem& problem) {
  if (problem.kind != ArchKind::ThreeHinged && problem.kind != ArchKind::OneHinged) {
    if (problem.hinge) {
      throw Refused("hinge.not_wanted"_phrase);
    }
    return;
  }
  const Station at = problem.hinge     ? placement().locate(*problem.hinge, dimensions)
                     : geometry.middle ? *geometry.middle
                                       : geometry.crown(dimensions).at;
  for (const Support support : {Support::A, Support::B}) {
    if (axis().order(at, end(support)) == 0) {
      hingeEnd(support);
      return;
    }
  }
  hinge = at;
  const bool atCorner = std::ranges::any_of(
      axis().junctions(), [&](const Station& corner) { return corner.point.x == at.point.x; });
  if ((problem.hinge || geometry.hasSeparateHangers()) && !atCorner && !at.y().isNamed()) {
    const Page page = dimensions.open("hinge.title"_phrase);
    page.needs(geometry.working);
    const Quantity x = page.sheet().given("x"_role.sub("C"), at.point.x, dim::length);
    page.say(kind->word("hinge.height"_phrase), {x});
    hinge =
        at.named(x, page.define("y"_role.sub("C"), dim::length, axis().segmentOf(at).height(x)));
  }
}

bool Structure::hasEndMoment() const {
  return std::ranges::count(restraints, Restraint::Kind::Turn, &Restraint::kind) > 0;
}

bool Structure::hasSprings() const {
  return std::ranges::any_of(restraints,
                             [](const Restraint& each) { return each.stiffness.has_value(); });
}

bool Structure::leans() const {
  return std::ranges::any_of(restraints,
                             [](const Restraint& each) { return each.lean.has_value(); });
}

bool Structure::isSpanned() const {
  return std::ranges::count_if(restraints, [](const Restraint& each) {
           return each.kind == Restraint::Kind::Vertical ||
                  each.kind == Restraint::Kind::Horizontal;
         }) == 4;
}

bool Structure::releasesToPins() const {
  using enum Restraint::Kind;
  const auto keeps = [&](Support end, Restraint::Kind kind) {
    return restraintAt(primary, end, kind) != nullptr;
  };
  return keeps(Support::A, Vertical) && keeps(Support::A, Horizontal) &&
         keeps(Support::B, Vertical) && !leans() &&
         (!hinge || keeps(Support::B, Horizontal) ||
          (keeps(Support::B, Tie) && tie.value().isLevel()));
}

bool Structure::isPreset() const {
  using enum Restraint::Kind;
  return releasesToPins() && holds(Support::A, Turn) == holds(Support::B, Turn) &&
         (!tie || (tie->isLevel() && !isSpanned())) &&
         std::ranges::all_of(restraints, [](const Restraint& each) {
           return !each.stiffness || each.is(Horizontal, Support::B);
         });
}

Skeleton Structure::skeleton() const {
  Skeleton skeleton{.axis = axis().curvesBetween(axis().a(), axis().b()),
                    .a = axis().a().point,
                    .b = axis().b().point,
                    .cable = kind->picture.cable,
                    .girder = kind->picture.girder};
  std::ranges::copy_if(axis().letters(), std::back_inserter(skeleton.corners),
                       [](const Landmark& corner) { return corner.name != Name("C"); });
  std::tie(skeleton.supportA, skeleton.detailA) = pictureOfEnd(restraints, Support::A);
  std::tie(skeleton.supportB, skeleton.detailB) = pictureOfEnd(restraints, Support::B);
  for (const Station& column : geometry.hasSeparateHangers() ? axis().junctions() : columns) {
    skeleton.columns.push_back(column.point);
  }
  if (hinge && kind->carries(Scalar::Moment)) {
    skeleton.hinges.push_back({"C", hinge->point});
  }
  if (tie) {
    skeleton.tie = {tie->left.point, tie->right.point};
  }
  return skeleton;
}

} // namespace intrados
