#include "solver/methods/problem_statement.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/methods/cables/towers.hpp"
#include "solver/methods/conventions.hpp"
#include "solver/methods/moving/travelling_load.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <map>

namespace intrados {
namespace {

/// Whether the stated changes have left the ends as the kind's name says.
bool deservesItsName(const Structure& structure) {
  return std::ranges::all_of(std::array{Support::A, Support::B}, [&](Support end) {
    const EndKind named = structure.layout.named->at(end);
    return named == EndKind::Free ? countAt(structure.restraints, end) == 0
                                  : structure.holds(verticalAt(end)) &&
                                        structure.holds(momentAt(end)) == (named == EndKind::Fixed);
  });
}

/// For supports that the kind of arch does not describe: each end, and then the tie.
void stateEachSupport(const Structure& structure, std::vector<Remark>& sentences) {
  stateEnd(structure.restraints, Support::A, sentences);
  stateEnd(structure.restraints, Support::B, sentences);
  if (const auto& tie = structure.tie) {
    sentences.push_back(
        {tie->stiffness ? "state.elastic_tie_between"_phrase : "state.tie_between"_phrase,
         {nested(describe(structure.axis(), tie->left)),
          nested(describe(structure.axis(), tie->right)), tie->stiffness.value_or(Quantity())}});
  }
}

void stateDeck(const LoadedStructure& loaded, std::vector<Remark>& sentences) {
  const std::vector<Station>& columns = loaded.structure.columns;
  std::vector<Remark> places;
  places.reserve(columns.size());
  for (const Station& column : columns) {
    places.push_back({"item"_phrase, {someLength(column.point.x)}});
  }
  sentences.push_back(
      {loaded.problem.deck.value().panels > 1 ? "state.deck_panels"_phrase : "state.deck_at"_phrase,
       {std::ssize(columns) - std::int64_t{1}, places}});
}

void stateRestraints(const LoadedStructure& loaded, std::vector<Remark>& sentences) {
  const Structure& structure = loaded.structure;
  const Geometry& geometry = structure.geometry;
  if (const auto& stiffening = structure.kind->stiffening) {
    sentences.push_back(structure.isHinged()
                            ? Remark(*stiffening, {someLength(structure.hinge().point.x)})
                            : Remark(*stiffening));
  } else if (loaded.problem.shape.kind == ShapeKind::Unstated) {
    if (!loaded.problem.shape.crownAt && loaded.problem.shape.through.empty()) {
      sentences.emplace_back("state.hinge_at_midspan"_phrase);
    }
  } else if (structure.isHinged() && geometry.axis.isCorner(structure.hinge().point)) {
    sentences.emplace_back("state.hinge_at_corner"_phrase);
  } else if (structure.isHinged() && structure.kind->carries(Scalar::Moment)) {
    const bool placed = structure.layout.hinges.front().at ||
                        !loaded.problem.shape.through.empty() || !geometry.middleIsCrown;
    sentences.push_back(
        placed ? Remark("state.hinge"_phrase, {nested(describe(geometry.axis, structure.hinge()))})
               : "state.hinge_at_crown"_phrase);
  }
  const bool isAsNamed =
      deservesItsName(structure) && structure.holds(pinAndRoller) &&
      !structure.hasSprings(inwardB) &&
      !(structure.layout.tie && (structure.layout.tie->ends || structure.holds(inwardB)));
  if (!isAsNamed) {
    stateEachSupport(structure, sentences);
    return;
  }
  if (const auto& tie = structure.tie) {
    const bool raised = !tie->height.value.isZero() || !structure.heightOfB().isZero();
    sentences.push_back(
        tie->stiffness
            ? Remark(raised ? "state.raised_elastic_tie"_phrase : "state.elastic_tie"_phrase,
                     {tie->height, *tie->stiffness})
            : Remark(raised ? "state.raised_tie"_phrase : "state.tie"_phrase, {tie->height}));
  } else if (structure.hasSprings()) {
    sentences.push_back(
        {"state.spring"_phrase, {restraintOf(structure.restraints, inwardB)->stiffness.value()}});
  } else if (!structure.holds(inwardB) && !structure.holds(momentB)) {
    sentences.emplace_back("state.roller"_phrase);
  }
  if (structure.holds(momentB) && (structure.hasSprings() || !structure.holds(inwardB))) {
    sentences.emplace_back("state.guided"_phrase);
  }
}

/// The loads and the sections that are placed by an angle.
std::vector<PlaceByAngle> anglesOf(const LoadedStructure& loaded,
                                   std::span<const Position> sections) {
  std::vector<PlaceByAngle> angles = loaded.applied.angles;
  for (const Position& section : sections) {
    if (section.kind == Position::Kind::Angle) {
      ifWithinReach([&] {
        const Point at = loaded.structure.placement().locate(section, loaded.sheet.scratch()).point;
        if (std::ranges::count(angles, at, &PlaceByAngle::at) == 0) {
          angles.push_back({at, placeNamed("phi"_role, section.value, dim::angle)});
        }
      });
    }
  }
  return angles;
}

/// "It" would be the hinge or the support of the sentence before.
Phrase whatCarries(const Structure& structure, bool followsShape) {
  if (followsShape || structure.kind->picture.girder) {
    return structure.kind->word("state.loads"_phrase);
  }
  if (structure.kind->picture.cable) {
    return "state.cable_loads"_phrase;
  }
  return structure.geometry.isFrame() ? "state.frame_loads"_phrase : "state.arch_loads"_phrase;
}

std::vector<Remark> stateProblem(const LoadedStructure& loaded, bool usesAngles) {
  const Geometry& geometry = loaded.structure.geometry;
  std::vector<Remark> sentences{geometry.description};
  const Structure& structure = loaded.structure;
  const bool isBeam = structure.restraints.size() == 3 && structure.holds(pinAndRoller) &&
                      !structure.isHinged() && !structure.leans();
  sentences.front().details.push_back(nested(isBeam ? "kind.simply_supported"_phrase
                                             : deservesItsName(loaded.structure)
                                                 ? loaded.structure.layout.named->name
                                                 : "kind.plane"_phrase));
  stateRestraints(loaded, sentences);
  if (const auto meaning = geometry.axis.segment(0).variableMeaning();
      usesAngles && meaning && geometry.axis.size() == 1) {
    sentences.push_back(*meaning);
  }
  std::ranges::copy(loaded.structure.namings, std::back_inserter(sentences));
  if (loaded.problem.deck) {
    stateDeck(loaded, sentences);
  }
  if (geometry.hasSeparateHangers()) {
    sentences.push_back(
        {"state.hangers"_phrase, {static_cast<std::int64_t>(loaded.problem.hangers)}});
  }
  if (const auto& stay = loaded.problem.backstay) {
    sentences.push_back({stay->onSaddle ? "state.saddles"_phrase : "state.pulleys"_phrase,
                         {nested({stay->anchor         ? "stay.anchored"_phrase
                                  : stay->fromVertical ? "stay.from_vertical"_phrase
                                                       : "stay.below_horizontal"_phrase,
                                  {statedSlope(*stay, loaded.sheet)}})}});
  }
  if (const auto& height = loaded.problem.towerHeight) {
    sentences.push_back(
        {"state.towers"_phrase, {loaded.sheet.given("tower_height"_role, *height, dim::length)}});
  }
  if (const std::vector<Remark>& loads = loaded.applied.descriptions; !loads.empty()) {
    sentences.push_back({whatCarries(structure, sentences.size() == 1), {loads}});
  }
  const std::vector<Remark> rib = loaded.rib.statement();
  sentences.insert(sentences.end(), rib.begin(), rib.end());
  return sentences;
}

std::vector<DatumAt> stiffnessesOf(const Structure& structure) {
  std::vector<DatumAt> data;
  for (const Restraint& each : structure.restraints) {
    if (each.stiffness && each != tieForce) {
      data.push_back({structure.end(each.end).point, *each.stiffness});
    }
  }
  if (const auto& tie = structure.tie; tie && tie->stiffness) {
    const Point& left = tie->left.point;
    const Point& right = tie->right.point;
    data.push_back({{(left.x + right.x) / 2, (left.y + right.y) / 2}, *tie->stiffness});
  }
  return data;
}

/// The supports, the hinge and the corners are lettered already.
std::vector<Landmark> marksOf(const LoadedStructure& loaded, std::span<const Position> sections) {
  const Structure& structure = loaded.structure;
  std::map<std::pair<double, double>, Point> places;
  for (const Position& section : sections) {
    ifWithinReach([&] {
      const Point point = structure.placement().locate(section, loaded.sheet.scratch()).point;
      if (point != structure.axis().a().point && point != structure.axis().b().point &&
          !(structure.isHinged() && point == structure.hinge().point) &&
          !structure.axis().letterAt(point)) {
        places.emplace(std::pair(sampled(point.x, loaded.sample), sampled(point.y, loaded.sample)),
                       point);
      }
    });
  }
  std::vector<Landmark> marks;
  marks.reserve(places.size());
  for (const auto& place : places) {
    marks.push_back({structure.letterAt(place.second), place.second});
  }
  return marks;
}

} // namespace

Derivation stateQuestion(const LoadedStructure& loaded, std::span<const Position> sections,
                         const DataUsed& used) {
  const AppliedLoads& applied = loaded.applied;
  const std::vector<PlaceByAngle> angles = anglesOf(loaded, sections);
  Derivation question{.statement = stateProblem(loaded, !angles.empty()),
                      .conventions = stateConventions(loaded, used),
                      .skeleton = loaded.structure.skeleton(),
                      .problemFigure = {.loads = applied.asStated(),
                                        .dimensions = loaded.structure.geometry.dimensions,
                                        .sections = marksOf(loaded, sections),
                                        .onDeck = applied.onDeck,
                                        .angles = angles,
                                        .stiffnesses = stiffnessesOf(loaded.structure)},
                      .sample = loaded.sample,
                      .usersLetters = loaded.sheet.usersLetters()};
  question.skeleton.towerHeight = loaded.problem.towerHeight;
  loaded.rib.illustrate(question.problemFigure);
  if (const auto& stay = loaded.problem.backstay) {
    question.skeleton.backstay = stay->angle;
    if (stay->anchor || stay->fromVertical) {
      question.skeleton.stayDatum = statedSlope(*stay, loaded.sheet);
    }
  }
  if (const auto& moving = loaded.problem.moving) {
    const TravellingLoad load(*moving, loaded.problem, loaded.sheet);
    question.statement.push_back(load.statement());
    question.problemFigure.moving = load.named;
  }
  return question;
}

} // namespace intrados
