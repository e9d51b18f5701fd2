#include "solver/methods/dispatcher.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/cables/free_cable.hpp"
#include "solver/methods/cables/girder.hpp"
#include "solver/methods/checks/final_check.hpp"
#include "solver/methods/checks/standard_results.hpp"
#include "solver/methods/kinds/method_choice.hpp"
#include "solver/methods/loaded/axis_length.hpp"
#include "solver/methods/problem_statement.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/methods/statics/classification.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <stdexcept>

namespace intrados {
namespace {

std::optional<std::vector<Answer>> listed(const std::optional<Answer>& answer) {
  return answer ? std::optional(std::vector{*answer}) : std::nullopt;
}

} // namespace

Dispatcher::Dispatcher(LoadedStructure& loaded)
    : loaded_(&loaded), supports_(loaded), sections_(loaded), unbent_(loaded), inX_(loaded),
      diagrams_(loaded, sections_, inX_), stresses_(loaded, sections_), hinge_(loaded),
      displacements_(loaded), lines_(loaded, sections_),
      derived_(loaded,
               [this](const Query& query, const OpenStep& user) { return find(query, user); }),
      check_(loaded) {
  if (loaded.problem.moving) {
    worstCases_.emplace(loaded, sections_, lines_, *loaded.problem.moving);
  }
  own_ = makeOwnMethods();
}

std::unique_ptr<OwnMethods> Dispatcher::makeOwnMethods() {
  switch (loaded_->structure.kind->family) {
  case StructureKind::Family::FreeCable:
    return std::make_unique<FreeCable>(*loaded_, supports_, sections_);
  case StructureKind::Family::StiffenedCable:
    return std::make_unique<StiffenedCable>(*loaded_, lines_,
                                            worstCases_ ? &*worstCases_ : nullptr);
  case StructureKind::Family::Arch:
    break;
  }
  return std::make_unique<OwnMethods>();
}

void Dispatcher::require(Scalar scalar) {
  loaded_->structure.kind->require(scalar);
  if (isStress(scalar) && !loaded_->structure.section) {
    throw Refused("stress.needs_section"_phrase);
  }
  usesSection_ = usesSection_ || isStress(scalar);
  required_.insert(scalar);
}

WorstCases& Dispatcher::worstCases() {
  if (!worstCases_) {
    throw Refused("ask.needs_moving_load"_phrase);
  }
  return *worstCases_;
}

const Quantity& Dispatcher::degree(const OpenStep& user) {
  return degree_.get(
      user, [&](const OpenStep& group) { return countRestraints(loaded_->structure, group); });
}

Quantity Dispatcher::ofShape(Scalar scalar, const OpenStep& user) {
  const Geometry& geometry = loaded_->structure.geometry;
  switch (scalar) {
  case Scalar::Span:
    user.needs(loaded_->structure.dimensions);
    return geometry.span;
  case Scalar::Rise:
    return geometry.crown(user).rise;
  case Scalar::Crown:
    return geometry.crown(user).x;
  case Scalar::Radius:
    if (!geometry.radius) {
      throw Refused("ask.no_radius"_phrase);
    }
    user.needs(geometry.working);
    return *geometry.radius;
  case Scalar::ArcLength:
    return length_.get(user, [&](const OpenStep& group) {
      return measureAxis(loaded_->structure,
                         group.open(loaded_->structure.kind->word("length.title"_phrase)));
    });
  case Scalar::Indeterminacy:
    return degree(user);
  default:
    throw std::logic_error("not a dimension of the shape");
  }
}

std::vector<Answer> Dispatcher::bySharedMethod(const Effect& effect, const OpenStep& user) {
  switch (kindOf(effect.scalar)) {
  case ScalarKind::Reaction:
  case ScalarKind::Resultant:
    return {supports_.find(effect.scalar, user)};
  case ScalarKind::SectionForce:
  case ScalarKind::Ordinate:
    return isHingeForce(effect.scalar) ? hinge_.find(effect, user) : sections_.find(effect, user);
  case ScalarKind::OfShape:
    return {{{effect}, ofShape(effect.scalar, user)}};
  case ScalarKind::Displacement:
    return displacements_.find(effect, user);
  case ScalarKind::ThrustChange:
    return {{{effect}, displacements_.thrustChange(user)}};
  case ScalarKind::OfCable:
  case ScalarKind::OfBar:
    break;
  }
  throw std::logic_error("a kind of structure neither lacks this result nor answers it");
}

std::vector<Answer> Dispatcher::plain(const Effect& effect, const OpenStep& user) {
  const Scalar scalar = effect.scalar;
  const ScalarKind kind = kindOf(scalar);
  if (!effect.at && (kind == ScalarKind::SectionForce || kind == ScalarKind::Ordinate ||
                     kind == ScalarKind::Displacement)) {
    throw Refused("ask.needs_section"_phrase);
  }
  const bool atA = scalar == Scalar::MomentA;
  const bool isMomentAtPin = (atA || scalar == Scalar::MomentB) &&
                             !loaded_->structure.holds(momentAt(atA ? Support::A : Support::B));
  const auto atEndSection = [&] {
    std::vector<Answer> found = sections_.find(
        {Scalar::Moment, Position{atA ? Position::Kind::FromA : Position::Kind::FromB}}, user);
    found[0].query = {effect};
    return found;
  };
  auto answers = byFirstRoute<std::vector<Answer>>({
      {always, [&] { return listed(own_->find(effect, user)); }},
      {isMomentAtPin, atEndSection},
      {always, [&] { return bySharedMethod(effect, user); }},
  });
  for (const Answer& each : answers) {
    check_.answer(each);
    asked_.push_back(each.query.effect);
  }
  const bool ofShape = kind == ScalarKind::OfShape ||
                       (kind == ScalarKind::Ordinate && scalar != Scalar::ThrustLine &&
                        scalar != Scalar::Eccentricity);
  leftMovingLoadOut_ = leftMovingLoadOut_ || !ofShape;
  return answers;
}

void Dispatcher::checkFunctions() {
  for (const Scalar scalar : loaded_->workedFunctions()) {
    if (checkedFunctions_.insert(scalar).second) {
      check_.function(loaded_->along(scalar, loaded_->sheet.scratch()), scalar);
    }
  }
}

void Dispatcher::checkLines(const Effect& effect) {
  // A tower's line is a multiple of H's, and the tower checks the multiplier.
  const Effect worked = isOfTower(effect.scalar) ? Effect{Scalar::Thrust} : effect;
  for (const InfluenceLine* line : lines_.lines(worked, loaded_->sheet.scratch())) {
    check_.influenceLine(*line, worked.scalar);
  }
}

Answer Dispatcher::extreme(const Effect& effect, Extremity which, const OpenStep& user) {
  const Scalar scalar = effect.scalar;
  const bool atOnePlace = effect.at || !runsAlongAxis(scalar);
  auto answer = byFirstRoute<Answer>({
      {always, [&] { return own_->extreme(effect, which, user); }},
      {atOnePlace, [&] { return worstCases().at(effect, which, user); }},
      {scalar == Scalar::Stress, [&] { return extremeOfBothFaces(which, user); }},
      {worstCases_.has_value(), [&] { return worstCases_->overAllSections(scalar, which, user); }},
      {isStress(scalar), [&] { return stresses_.extreme(scalar, which, user); }},
      {scalar == Scalar::Normal, [&] { return unbent_.extreme(which, user); }},
      {always,
       [&] { return sections_.extreme(scalar, which, user, inX_.momentForPeaks(scalar, user)); }},
  });
  if (atOnePlace) {
    checkLines(effect);
    return answer;
  }
  checkFunctions();
  if (!worstCases_ && scalar != Scalar::Stress &&
      !(isStress(scalar) && loaded_->structure.section.value().noTension)) {
    check_.extreme(loaded_->along(scalar, loaded_->sheet.scratch()), which, answer);
  }
  return answer;
}

Answer Dispatcher::extremeOfBothFaces(Extremity which, const OpenStep& user) {
  const std::array faces{Scalar::ExtradosStress, Scalar::IntradosStress};
  const std::array asides{loaded_->sheet.group(), loaded_->sheet.group()};
  const std::array answers{extreme({faces[0]}, which, asides[0]),
                           extreme({faces[1]}, which, asides[1])};
  const std::size_t worse =
      indexOfExtreme({answers[0].quantity.value, answers[1].quantity.value}, which);
  const Detail extremity = extremeWord(which);
  const Answer& other = answers.at(1 - worse);
  Answer answer = answers.at(worse);
  answer.quantity.name = extremeName("stress"_role, which);
  answer.place = Remark(worse == 0 ? "stress.on_extrados"_phrase : "stress.on_intrados"_phrase,
                        {answer.at.value()});
  user.needs(asides.at(worse));
  user.open({"stress.faces_title"_phrase, {extremity}})
      .say(worse == 0 ? "stress.extrados_governs"_phrase : "stress.intrados_governs"_phrase,
           {extremity, other.quantity, other.at.value(), answer.quantity,
            nested(loaded_->structure.tensionPositive ? "stress.tension"_phrase
                                                      : "stress.compression"_phrase)});
  return answer;
}

std::vector<Answer> Dispatcher::find(const Query& query, const OpenStep& user) {
  if (auto derived = derived_.find(query, user)) {
    return std::move(*derived);
  }
  require(query.effect.scalar);
  if (query.effect.scalar == Scalar::Stress && query.effect.at) {
    throw Refused("stress.needs_face"_phrase);
  }
  Query placed = query;
  placed.effect = atHingeIfOfIt(loaded_->structure, query.effect);
  std::vector<Answer> answers = answer(placed, user);
  for (Answer& each : answers) {
    each.query.effect.at = isHingeForce(query.effect.scalar) ? std::nullopt : each.query.effect.at;
    answers_.push_back(each);
  }
  return answers;
}

std::vector<Answer> Dispatcher::answer(const Query& query, const OpenStep& user) {
  using enum Query::Kind;
  const Effect& effect = query.effect;
  if (query.kind == Plain) {
    return plain(effect, user);
  }
  if (query.kind == Influence) {
    loaded_->structure.kind->require(Request::Kind::InfluenceLine);
    auto answers = byFirstRoute<std::vector<Answer>>({
        {always, [&] { return listed(own_->influenceOrdinate(query, user)); }},
        {always, [&] { return lines_.find(query, user); }},
    });
    checkLines(effect);
    return answers;
  }
  const bool wantsPlace = query.kind == ArgMax || query.kind == ArgMin;
  if (wantsPlace && (effect.at || !runsAlongAxis(effect.scalar))) {
    throw Refused("ask.place_of_what"_phrase);
  }
  Answer found = extreme(
      effect, query.kind == Max || query.kind == ArgMax ? Extremity::Greatest : Extremity::Least,
      user);
  found.query = query;
  return {wantsPlace ? Answer{query, found.at.value()} : found};
}

void Dispatcher::showChecks(const OpenStep& step) {
  const bool carriesForce = loaded_->isStressed() && loaded_->isSolved();
  if (carriesForce) {
    own_->offerChecks(answers_, step);
    checkSystem(*loaded_, loaded_->system(step), step);
    showStandardSpread(*loaded_, loaded_->system(step), answers_, step);
  }
  bool shown = carriesForce;
  const auto isForce = [](const Effect& effect) {
    return kindOf(effect.scalar) == ScalarKind::SectionForce && !isHingeForce(effect.scalar);
  };
  if (const auto first = std::ranges::find_if(asked_, isForce);
      first != asked_.end() && !loaded_->ring && !loaded_->missOfShape &&
      !(carriesForce && loaded_->loading().isMany())) {
    const ForceSystem& system = loaded_->systemFor(first->scalar, step);
    shown =
        sections_.at(first->at.value(), step)
            .checkFromOtherSide(first->scalar, system, first->side.value_or(Side::Left), step) ||
        shown;
  }
  if (firstLine_ && step.records()) {
    checkAreas(*loaded_, firstLine_->first, *firstLine_->second, step);
  }
  if (lines_.isUsed()) {
    // Nil points need no reactions, so theirs are checked in silence.
    const OpenStep on =
        loaded_->problem.method == SolutionMethod::NilPoints ? loaded_->sheet.scratch() : step;
    checkUnitLoad(*loaded_, lines_.unitReactions(on), on);
  }
  if (worstCases_) {
    worstCases_->check(step);
  }
  displacements_.check(step);
  if (!shown && !lines_.isUsed() && !displacements_.isUsed() &&
      std::ranges::count(asked_, Scalar::ThrustChange, &Effect::scalar) == 0) {
    checkAxis(*loaded_, step);
  }
}

DataUsed Dispatcher::dataUsed() const {
  return {.displacements = displacements_.isUsed(),
          .fixedLoadsAlone = leftMovingLoadOut_,
          .stiffness = displacements_.needsStiffness(),
          .stresses = usesSection_,
          .influenceLines = lines_.isUsed(),
          .stretch = std::ranges::count(asked_, Scalar::Stretch, &Effect::scalar) > 0,
          .area = derived_.usesArea(),
          .towers = own_->usesTowers(),
          .tautness = own_->assumesTautness(),
          .results = required_};
}

std::vector<SolutionMethod> Dispatcher::suitableMethods() const {
  std::vector<SolutionMethod> suitable;
  const Structure& structure = loaded_->structure;
  if (structure.indeterminacy() > 0 || displacements_.needsStiffness()) {
    suitable.push_back(SolutionMethod::LeastWork);
  }
  if (loaded_->suitsBeamMethod()) {
    suitable.push_back(SolutionMethod::Beam);
  }
  if (lines_.hasNilPoints()) {
    suitable.push_back(SolutionMethod::NilPoints);
  }
  return suitable;
}

Derivation Dispatcher::question() const {
  requireSuitable(loaded_->problem, suitableMethods());
  std::vector<Position> sections;
  for (const Effect& effect : asked_) {
    if (effect.at) {
      sections.push_back(*effect.at);
    }
  }
  Derivation question = stateQuestion(*loaded_, sections, dataUsed());
  const std::vector<Landmark> letters = own_->letters();
  for (Landmark& mark : question.problemFigure.sections) {
    if (const auto own = std::ranges::find(letters, mark.at, &Landmark::at); own != letters.end()) {
      mark.name = own->name;
    }
  }
  return question;
}

} // namespace intrados
