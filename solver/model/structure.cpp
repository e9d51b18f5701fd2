#include "solver/model/structure.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/model/shapes/shape.hpp"
#include "solver/model/supports/stability.hpp"

#include <algorithm>
#include <tuple>

namespace intrados {

Structure::Structure(Geometry shape)
    : geometry(std::move(shape)), restraints(restraintsOfBeam(geometry.axis)), primary(restraints),
      dimensions(geometry.working.sheet().group()) {
  if (geometry.findsDimensions) {
    dimensions.needs(geometry.working);
  }
}

Structure::Structure(const Problem& problem, Geometry shape, Worksheet& sheet)
    : Structure(std::move(shape)) {
  layout = layoutOf(problem);
  kind = &kindOf(problem);
  tensionPositive = problem.tensionPositive;
  if (kind->needsPins && (layout.tie || !layout.ends.empty())) {
    throw Refused(*kind->needsPins, layout.tie ? layout.tie->origin : layout.ends.front().origin);
  }
  restraints = restraintsOfEnds(layout, axis(), sheet);
  // A hinge that is placed by a letter leaves the letters as they were.
  const bool byLetter = std::ranges::any_of(layout.hinges, [](const Layout::Hinge& each) {
    return each.at && each.at->kind == Position::Kind::Corner;
  });
  if (byLetter) {
    letterCorners(geometry, std::nullopt);
  }
  for (const Layout::Hinge& each : layout.hinges) {
    blaming(each.origin, [&] { placeHinge(each.at); });
  }
  if (!byLetter) {
    letterCorners(geometry, isHinged() ? std::optional(hinge()) : std::nullopt);
  }
  if (const auto& stated = layout.tie) {
    tie = blaming(stated->origin, [&] { return placeTie(*stated, geometry); });
    const Point along{tie->cosine.evaluate(), tie->sine.evaluate()};
    restraints.push_back(
        {tieForce, {{tie->left, along, 0}, {tie->right, {-along.x, -along.y}, 0}}});
    if (stated->ends) {
      dimensions.needs(tie->working);
    }
    if (!tie->stiffness && holds(twoPins) && !hasSprings() && tie->left.point == axis().a().point &&
        tie->right.point == axis().b().point) {
      throw Refused("tie.between_pins"_phrase, stated->origin);
    }
  }
  // A two-hinged girder has no redundant: the classroom theory stands in for compatibility.
  if (!kind->assumption) {
    chooseRelease(*this);
  }
  for (const Support support : {Support::A, Support::B}) {
    if (countAt(restraints, support) == 0) {
      geometry.freeEnd = support == Support::A ? Side::Left : Side::Right;
    }
  }
  letterSections(problem.sections, problem.symbols);
  if (problem.deck) {
    placeDeck(*problem.deck);
  }
  if (const auto& rib = problem.rib) {
    blaming(rib->origin, [&] { section.emplace(*rib, problem, sheet); });
  }
}

void Structure::nameSection(const StatedSection& stated) {
  const Station at = placement().locate(stated.at, dimensions.sheet().scratch());
  const Name letter = stated.letter;
  const auto corner = std::ranges::find(axis().letters(), letter, &Landmark::name);
  if (corner == axis().letters().end()) {
    namings.push_back({"section.named"_phrase, {letter, nested(describe(axis(), at))}});
  } else if (corner->at != at.point) {
    throw Refused({"section.letter_of_corner"_phrase, {letter}});
  }
  lettered.push_back({letter, at.point});
}

void Structure::letterSections(const std::vector<StatedSection>& stated,
                               const std::vector<Quantity>& symbols) {
  // The corners of a frame and the joints of a cable have the first letters.
  const std::size_t taken = geometry.isChain && !axis().letters().empty()
                                ? skeleton().corners.size()
                                : (geometry.hasSeparateHangers() ? 0 : axis().size() - 1);
  std::string spare(cornerLetters.substr(std::min(taken, cornerLetters.size())));
  std::erase_if(spare, [&](char letter) {
    const auto isIt = [&](const Name& name) { return name.identifier == std::string(1, letter); };
    return isIt(kind->hingeCentre) || std::ranges::any_of(symbols, isIt, &Quantity::name) ||
           std::ranges::any_of(dimensions.sheet().usersLetters(), isIt);
  });
  for (const StatedSection& each : stated) {
    if (!each.letter.empty()) {
      blaming(each.origin, [&] { nameSection(each); });
      std::erase_if(spare, [&](char letter) { return each.letter == std::string(1, letter); });
    }
  }
  for (auto each = stated.begin(); each != stated.end() && !spare.empty(); ++each) {
    ifWithinReach([&] {
      const Point at = placement().locate(each->at, dimensions.sheet().scratch()).point;
      if (std::ranges::count(lettered, at, &Landmark::at) > 0) {
        return;
      }
      // With no hinge to take it, C is at midspan.
      const bool isC = isHinged()
                           ? at == hinge().point
                           : !geometry.isChain && heightOfB().isZero() &&
                                 2 * at.x == geometry.span.value &&
                                 std::ranges::count(lettered, Name("C"), &Landmark::name) == 0;
      const auto own = isC ? Name("C") : axis().letterAt(at);
      if (own) {
        lettered.push_back({*own, at});
      } else if (std::ranges::count(axis().junctions(), at, &Station::point) == 0) {
        lettered.push_back({spare.substr(0, 1), at});
        spare.erase(0, 1);
      }
    });
  }
}

std::string Structure::letterAt(const Point& point) const {
  if (const auto found = std::ranges::find(lettered, point, &Landmark::at);
      found != lettered.end()) {
    return found->name.identifier;
  }
  return axis().isCorner(point) ? axis().letterAt(point).value().identifier : "";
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
    return each == momentAt(support) && !each.stiffness;
  };
  if (std::erase_if(restraints, clamps) == 0) {
    throw Refused("mechanism.hinge_at_support"_phrase);
  }
  endHinge_ = end(support);
}

void Structure::placeHinge(const std::optional<Position>& stated) {
  const Station at = stated            ? placement().locate(*stated, dimensions)
                     : geometry.middle ? *geometry.middle
                                       : geometry.crown(dimensions).at;
  for (const Support support : {Support::A, Support::B}) {
    if (axis().order(at, end(support)) == 0) {
      hingeEnd(support);
      return;
    }
  }
  hinges.push_back(at);
  const bool atCorner = std::ranges::any_of(
      axis().junctions(), [&](const Station& corner) { return corner.point.x == at.point.x; });
  const bool onLevelMember = geometry.isChain && !axis().segmentOf(at).curve().y.hasVariables();
  if ((stated || geometry.hasSeparateHangers()) && !atCorner && !onLevelMember &&
      !at.y().isNamed()) {
    const OpenStep step = dimensions.open("hinge.title"_phrase);
    step.needs(geometry.working);
    const Quantity x = step.sheet().given("x"_role.sub("C"), at.point.x, dim::length);
    step.say(kind->word("hinge.height"_phrase), {x});
    hinges.back() =
        at.named(x, step.define("y"_role.sub("C"), dim::length, axis().segmentOf(at).height(x)));
  }
}

bool Structure::holds(Reaction::Kind kind) const {
  return std::ranges::count(restraints, kind, &Reaction::kind) > 0;
}

bool Structure::hasSprings(std::optional<Reaction> besides) const {
  return std::ranges::any_of(restraints, [&](const Restraint& each) {
    return each.stiffness && besides != Reaction(each);
  });
}

bool Structure::leans() const {
  return std::ranges::any_of(restraints,
                             [](const Restraint& each) { return each.lean.has_value(); });
}

bool Structure::hasHingeAt(const Station& at) const {
  return std::ranges::any_of(hinges,
                             [&](const Station& each) { return axis().order(at, each) == 0; });
}

Skeleton Structure::skeleton() const {
  Skeleton skeleton{.axis = axis().curvesBetween(axis().a(), axis().b()),
                    .a = axis().a().point,
                    .b = axis().b().point,
                    .cable = kind->picture.cable,
                    .girder = kind->picture.girder,
                    .isSketch = kind->picture.isSketch};
  std::ranges::copy_if(
      axis().letters(), std::back_inserter(skeleton.corners),
      [&](const Landmark& corner) { return !isHinged() || corner.at != hinge().point; });
  std::tie(skeleton.supportA, skeleton.detailA) = pictureOfEnd(restraints, Support::A);
  std::tie(skeleton.supportB, skeleton.detailB) = pictureOfEnd(restraints, Support::B);
  for (const Station& column : geometry.hasSeparateHangers() ? axis().junctions() : columns) {
    skeleton.columns.push_back(column.point);
  }
  if (isHinged() && kind->carries(Scalar::Moment)) {
    skeleton.hinges.push_back({"C", hinge().point});
  }
  if (tie) {
    skeleton.tie = {tie->left.point, tie->right.point};
  }
  return skeleton;
}

} // namespace intrados
