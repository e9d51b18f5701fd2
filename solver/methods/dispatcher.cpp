#include "solver/methods/dispatcher.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/cables/free_cable.hpp"
#include "solver/methods/cables/girder.hpp"
#include "solver/methods/checks/final_check.hpp"
#include "solver/methods/forces/axis_length.hpp"
#include "solver/methods/problem_statement.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/methods/statics/classification.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <stdexcept>

namespace intrados {

Dispatcher::Dispatcher(LoadedStructure& loaded)
    : loaded_(&loaded), supports_(loaded), sections_(loaded), inX_(loaded),
      diagrams_(loaded, sections_, inX_), stresses_(loaded, sections_), hinge_(loaded),
      displacements_(loaded), lines_(loaded, sections_), check_(loaded) {
  if (loaded.problem.moving) {
    worstCases_.emplace(loaded, sections_, lines_, *loaded.problem.moving);
  }
  if (loaded.structure.kind->hasGirder) {
    requireTautCable();
    cable_ = std::make_unique<StiffenedCable>(loaded, supports_, sections_);
  } else if (!loaded.structure.kind->isArch()) {
    cable_ = std::make_unique<FreeCable>(loaded, supports_, sections_);
  }
  if (cable_) {
    towerCases_.emplace(*cable_, lines_);
  }
}

void Dispatcher::requireTautCable() {
  if (loaded_->sheet.followsSlips()) {
    return;
  }
  const Page scratch = loaded_->sheet.scratch();
  const bool mayLift = worstCases_ && worstCases_->load().mayLift();
  const Value pull =
      mayLift ? worstCases_->at({Scalar::Thrust}, Extremity::Least, scratch).quantity.value
              : -loaded_->reactionsTo(Loading(loaded_->loading()), scratch)[inwardA].evaluate();
  const std::optional<int> sense = knownSign(pull);
  if (sense == -1) {
    throw Refused("cable.in_compression"_phrase, loaded_->problem.origin);
  }
  assumesTautness_ = !sense;
}

WorstCases& Dispatcher::worstCases() {
  if (!worstCases_) {
    throw Refused("ask.needs_moving_load"_phrase);
  }
  return *worstCases_;
}

TowerCases& Dispatcher::towerCases() {
  if (!towerCases_) {
    throw Refused("ask.only_of_cable"_phrase);
  }
  return *towerCases_;
}

const Quantity& Dispatcher::degree(const Page& user) {
  return degree_.get(user,
                     [&](const Page& group) { return countRestraints(loaded_->structure, group); });
}

Quantity Dispatcher::ofShape(Scalar scalar, const Page& user) {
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
    return length_.get(user, [&](const Page& group) {
      const auto own = cable_ ? cable_->length(group) : std::nullopt;
      return own ? *own : measureAxis(loaded_->structure, group.open("length.title"_phrase));
    });
  case Scalar::Indeterminacy:
    return degree(user);
  default:
    throw std::logic_error("not a dimension of the shape");
  }
}

std::vector<Answer> Dispatcher::plain(const Effect& effect, const Page& user) {
  const Scalar scalar = effect.scalar;
  if ((scalar == Scalar::MomentA || scalar == Scalar::MomentB) &&
      !loaded_->structure.holds(scalar == Scalar::MomentA ? Support::A : Support::B,
                                Restraint::Kind::Turn)) {
    const Position end{scalar == Scalar::MomentA ? Position::Kind::FromA : Position::Kind::FromB};
    std::vector<Answer> answers = sections_.find({Scalar::Moment, end}, user);
    answers[0].query = {effect};
    return answers;
  }
  if (kindOf(scalar) == ScalarKind::OfCable || isOfHangers(scalar)) {
    if (!cable_) {
      throw Refused("ask.only_of_cable"_phrase);
    }
    return {cable_->find(effect, user)};
  }
  if (isSupportForce(scalar)) {
    return {supports_.find(scalar, user)};
  }
  if (scalar == Scalar::ThrustChange) {
    return {{{effect}, displacements_.thrustChange(user)}};
  }
  if (kindOf(scalar) == ScalarKind::OfShape) {
    return {{{effect}, ofShape(scalar, user)}};
  }
  if (!effect.at) {
    throw Refused("ask.needs_section"_phrase);
  }
  if (isHingeForce(scalar)) {
    return hinge_.find(effect, user);
  }
  if (const auto own = cable_ ? cable_->ordinate(effect, user) : std::nullopt) {
    return {*own};
  }
  return kindOf(scalar) == ScalarKind::Displacement ? displacements_.find(effect, user)
                                                    : sections_.find(effect, user);
}

std::vector<Answer> Dispatcher::checkedPlain(const Effect& effect, const Page& user) {
  std::vector<Answer> answers = plain(effect, user);
  for (const Answer& each : answers) {
    check_.answer(each);
    asked_.push_back(each.query.effect);
  }
  const bool ofShape =
      kindOf(effect.scalar) == ScalarKind::OfShape ||
      (kindOf(effect.scalar) == ScalarKind::Ordinate && effect.scalar != Scalar::ThrustLine &&
       effect.scalar != Scalar::Eccentricity);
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

Answer Dispatcher::extremeAlongAxis(Scalar scalar, Extremity which, const Page& user) {
  const bool ofCable = cable_ && !worstCases_ && scalar == Scalar::Tension;
  const std::optional<Answer> own = ofCable ? cable_->extremeTension(which, user) : std::nullopt;
  Answer answer = own           ? *own
                  : worstCases_ ? worstCases_->overAllSections(scalar, which, user)
                  : isStress(scalar)
                      ? stresses_.extreme(scalar, which, user)
                      : sections_.extreme(scalar, which, user, inX_.momentForPeaks(scalar, user));
  checkFunctions();
  if (!worstCases_ && !(isStress(scalar) && loaded_->structure.section.value().noTension)) {
    check_.extreme(loaded_->along(scalar, loaded_->sheet.scratch()), which, answer);
  }
  return answer;
}

Answer Dispatcher::extremeOfBothFaces(Extremity which, const Page& user) {
  const std::array faces{Scalar::ExtradosStress, Scalar::IntradosStress};
  const std::array asides{loaded_->sheet.group(), loaded_->sheet.group()};
  const std::array answers{extremeAlongAxis(faces[0], which, asides[0]),
                           extremeAlongAxis(faces[1], which, asides[1])};
  const std::size_t worse =
      indexOfExtreme({answers[0].quantity.value, answers[1].quantity.value}, which);
  const Detail extremity =
      nested(which == Extremity::Greatest ? "extreme.greatest"_phrase : "extreme.least"_phrase);
  const Answer& other = answers.at(1 - worse);
  Answer answer = answers.at(worse);
  answer.quantity.name = extremeName("sigma", which);
  answer.place = Remark(worse == 0 ? "stress.on_extrados"_phrase : "stress.on_intrados"_phrase,
                        {answer.at.value()});
  user.needs(asides.at(worse));
  user.open({"stress.faces_title"_phrase, {extremity}})
      .say(worse == 0 ? "stress.extrados_governs"_phrase : "stress.intrados_governs"_phrase,
           {extremity, other.quantity, other.at.value(), answer.quantity});
  return answer;
}

Answer Dispatcher::extreme(const Query& query, const Page& user) {
  const Effect& effect = query.effect;
  const Extremity which = query.kind == Query::Kind::Max || query.kind == Query::Kind::ArgMax
                              ? Extremity::Greatest
                              : Extremity::Least;
  const bool wantsPlace = query.kind == Query::Kind::ArgMax || query.kind == Query::Kind::ArgMin;
  Answer answer;
  if (runsAlongAxis(effect.scalar) && !effect.at) {
    answer = effect.scalar == Scalar::Stress ? extremeOfBothFaces(which, user)
                                             : extremeAlongAxis(effect.scalar, which, user);
  } else if (wantsPlace) {
    throw Refused("ask.place_of_what"_phrase);
  } else {
    answer = isOfTower(effect.scalar) ? towerCases().worst(effect, which, worstCases(), user)
                                      : worstCases().at(effect, which, user);
    checkLines(effect);
  }
  if (wantsPlace) {
    answer = {query, answer.at.value()};
  }
  answer.query = query;
  return answer;
}

std::vector<Answer> Dispatcher::find(const Query& query, const Page& user) {
  usesSection_ = usesSection_ || isStress(query.effect.scalar);
  Query placed = query;
  placed.effect = atHingeIfOfIt(loaded_->structure, query.effect);
  std::vector<Answer> answers = answer(placed, user);
  for (Answer& each : answers) {
    each.query.effect.at = isHingeForce(query.effect.scalar) ? std::nullopt : each.query.effect.at;
  }
  return answers;
}

std::vector<Answer> Dispatcher::answer(const Query& query, const Page& user) {
  if (query.kind == Query::Kind::Plain) {
    return checkedPlain(query.effect, user);
  }
  if (query.kind == Query::Kind::Influence) {
    std::vector<Answer> answers = isOfTower(query.effect.scalar)
                                      ? std::vector{towerCases().ordinate(query, user)}
                                      : lines_.find(query, user);
    checkLines(query.effect);
    return answers;
  }
  return {extreme(query, user)};
}

void Dispatcher::showChecks(const Page& page) {
  const bool carriesForce = loaded_->isStressed() && loaded_->isSolved();
  if (carriesForce) {
    checkSystem(*loaded_, loaded_->system(page), page);
  }
  bool shown = carriesForce;
  const auto isForce = [](const Effect& effect) {
    return kindOf(effect.scalar) == ScalarKind::SectionForce && !isHingeForce(effect.scalar);
  };
  if (const auto first = std::ranges::find_if(asked_, isForce);
      first != asked_.end() && !loaded_->ring && !loaded_->missOfShape &&
      !(carriesForce && loaded_->loading().isMany())) {
    const ForceSystem& system =
        isOfBeam(first->scalar) ? loaded_->beam(page) : loaded_->system(page);
    shown =
        sections_.at(first->at.value(), page)
            .checkFromOtherSide(first->scalar, system, first->side.value_or(Side::Left), page) ||
        shown;
  }
  if (lines_.isUsed()) {
    checkUnitLoad(*loaded_, lines_.unitReactions(page), page);
  }
  if (worstCases_) {
    worstCases_->check(page);
  }
  displacements_.check(page);
  if (cable_) {
    cable_->check(page);
  }
  if (!shown && !lines_.isUsed() && !displacements_.isUsed() &&
      std::ranges::count(asked_, Scalar::ThrustChange, &Effect::scalar) == 0) {
    checkAxis(*loaded_, page);
    page.say(lines_.isUsedOnBeam()                           ? "check.beam_line"_phrase
             : loaded_->isSolved() && !loaded_->isStressed() ? "check.no_force"_phrase
                                                             : "check.traced"_phrase);
  }
}

DataUsed Dispatcher::dataUsed() const {
  return {.displacements = displacements_.isUsed(),
          .fixedLoadsAlone = leftMovingLoadOut_,
          .stiffness = displacements_.needsStiffness(),
          .stresses = usesSection_,
          .influenceLines = lines_.isUsed(),
          .stretch = std::ranges::count(asked_, Scalar::Stretch, &Effect::scalar) > 0,
          .towers = cable_ && cable_->usesTowers(),
          .tautness = assumesTautness_};
}

Derivation Dispatcher::conclude(const Page& answers) {
  std::vector<Position> sections;
  for (const Effect& effect : asked_) {
    if (effect.at) {
      sections.push_back(*effect.at);
    }
  }
  Derivation derivation = stateQuestion(*loaded_, sections, dataUsed());
  derivation.steps = loaded_->sheet.takeSteps(answers);
  if (!loaded_->sheet.makesChecks()) {
    return derivation;
  }
  const Page page = loaded_->sheet.group().open("check.title"_phrase);
  showChecks(page);
  for (Step& step : loaded_->sheet.takeSteps(page)) {
    derivation.steps.push_back(std::move(step));
  }
  return derivation;
}

} // namespace intrados
