#include "solver/methods/questions.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/methods/final_check.hpp"
#include "solver/methods/sections/axis_equation.hpp"
#include "solver/methods/sections/axis_length.hpp"
#include "solver/methods/sections/diagrams.hpp"
#include "solver/methods/sections/table_of_sections.hpp"
#include "solver/methods/sections/thrust_line.hpp"
#include "solver/methods/statement.hpp"
#include "solver/methods/statics/classification.hpp"
#include "solver/methods/statics/graphical.hpp"
#include "solver/model/scalar_kind.hpp"

namespace intrados {
namespace {

bool runsAlongAxis(Scalar scalar) {
  return scalar == Scalar::Moment || scalar == Scalar::Normal || scalar == Scalar::Shear ||
         scalar == Scalar::Tension;
}

} // namespace

Questions::Questions(Arch& arch)
    : arch_(&arch), supports_(arch), sections_(arch), displacements_(arch),
      lines_(arch, sections_) {
  if (arch.problem.moving) {
    worstCases_.emplace(arch, sections_, lines_, *arch.problem.moving);
  }
}

WorstCases& Questions::worstCases() {
  if (!worstCases_) {
    throw Refused("ask.needs_moving_load"_phrase);
  }
  return *worstCases_;
}

const Quantity& Questions::degree(const Page& user) {
  return degree_.get(user,
                     [&](const Page& group) { return countRestraints(arch_->structure, group); });
}

Quantity Questions::ofShape(Scalar scalar, const Page& user) {
  const Geometry& geometry = arch_->structure.geometry;
  switch (scalar) {
  case Scalar::Span:
    user.needs(arch_->structure.dimensions);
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
    return length_.get(user,
                       [&](const Page& group) { return measureAxis(arch_->structure, group); });
  case Scalar::Indeterminacy:
    return degree(user);
  default:
    throw std::logic_error("not a dimension of the shape");
  }
}

std::vector<Answer> Questions::plain(const Effect& effect, const Page& user) {
  const Scalar scalar = effect.scalar;
  if (!arch_->structure.fixedEnds && (scalar == Scalar::MomentA || scalar == Scalar::MomentB)) {
    const Position end{scalar == Scalar::MomentA ? Position::Kind::FromA : Position::Kind::FromB};
    std::vector<Answer> answers = sections_.find({Scalar::Moment, end}, user);
    answers[0].query = {effect};
    return answers;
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
  return kindOf(scalar) == ScalarKind::Displacement ? displacements_.find(effect, user)
                                                    : sections_.find(effect, user);
}

Answer Questions::extreme(const Query& query, const Page& user) {
  const Effect& effect = query.effect;
  const Extremity which = query.kind == Query::Kind::Max || query.kind == Query::Kind::ArgMax
                              ? Extremity::Greatest
                              : Extremity::Least;
  const bool wantsPlace = query.kind == Query::Kind::ArgMax || query.kind == Query::Kind::ArgMin;
  Answer answer;
  if (runsAlongAxis(effect.scalar) && !effect.at) {
    answer = worstCases_ ? worstCases_->overAllSections(effect.scalar, which, user)
                         : sections_.extremes(effect.scalar, user).answer(which);
  } else if (wantsPlace) {
    throw Refused("ask.place_of_what"_phrase);
  } else {
    answer = worstCases().at(effect, which, user);
  }
  if (wantsPlace) {
    answer = {query, answer.at.value()};
  }
  answer.query = query;
  return answer;
}

std::vector<Answer> Questions::find(const Query& query, const Page& user) {
  if (query.kind == Query::Kind::Plain) {
    return plain(query.effect, user);
  }
  if (query.kind == Query::Kind::Influence) {
    return lines_.find(query, user);
  }
  return {extreme(query, user)};
}

Findings Questions::section(const Position& at, const Page& user) {
  const Structure& structure = arch_->structure;
  std::vector<Scalar> scalars{Scalar::Height, Scalar::Slope, Scalar::Moment, Scalar::Normal,
                              Scalar::Shear};
  if (structure.girder) {
    scalars = {Scalar::Sag, Scalar::Slope, Scalar::Moment, Scalar::Shear, Scalar::Tension};
  } else if (structure.geometry.hangs) {
    scalars = {Scalar::Sag, Scalar::Slope, Scalar::Tension};
  }
  Findings findings;
  for (const Scalar scalar : scalars) {
    for (Answer& answer : sections_.find({scalar, at}, user)) {
      findings.scalars.push_back(std::move(answer));
    }
  }
  return findings;
}

Findings Questions::influenceLine(const Effect& effect, const Page& user) {
  Findings findings;
  for (const InfluenceLine* line : lines_.lines(effect, user)) {
    PiecewiseAnswer& answer = findings.functions.emplace_back(PiecewiseAnswer{
        Name("eta").sub(line->label.name.identifier.substr(0, 1)), line->dimension(), {}});
    for (const InfluenceLine::Part& part : line->parts) {
      answer.parts.push_back(
          {part.stretch->variable, part.piece.curve.from, part.piece.curve.to, part.piece.value});
    }
  }
  return findings;
}

Findings Questions::usualQuestions(const Page& user) {
  const Structure& structure = arch_->structure;
  Findings findings = worstCases_ && !arch_->isStressed() ? Findings() : supports_.findAll(user);
  const Scalar scalar =
      structure.geometry.hangs && !structure.girder ? Scalar::Tension : Scalar::Moment;
  // Nobody asked, so what symbols put out of reach is passed over rather than refused.
  const auto attempt = [&](auto work) {
    const Page group = arch_->sheet.group();
    try {
      const Findings more = blaming(Origin::Unknown, [&] { return work(group); });
      findings.scalars.insert(findings.scalars.end(), more.scalars.begin(), more.scalars.end());
      user.needs(group);
    } catch (const Refused& refused) {
      if (!arch_->sheet.isSymbolic()) {
        throw;
      }
      findings.remarks.push_back(
          {"usual.passed_over"_phrase, {nested(refused.refusals().front().reason)}});
    }
  };
  if (worstCases_) {
    attempt([&](const Page& group) { return worstCases_->envelope(scalar, group); });
    return findings;
  }
  for (const Query::Kind kind : {Query::Kind::Max, Query::Kind::Min}) {
    attempt([&](const Page& group) { return Findings{{extreme({{scalar}, kind}, group)}}; });
  }
  attempt([&](const Page& group) { return find(Request{Request::Kind::Diagrams}, group); });
  return findings;
}

Findings Questions::find(const Request& request, const Page& user) {
  const Effect& effect = request.effect;
  const auto once = [&](auto work) { return wholeRequests_[request.kind].get(user, work); };
  switch (request.kind) {
  case Request::Kind::Reactions:
    return supports_.findAll(user);
  case Request::Kind::Section:
    return section(effect.at.value(), user);
  case Request::Kind::Piecewise:
    if (effect.scalar == Scalar::Height) {
      return once([&](const Page& group) {
        return Findings{.functions = {equationOfAxis(arch_->structure.geometry, group)}};
      });
    }
    requireForceExists(arch_->structure, effect.scalar);
    return {.functions = {arch_->along(effect.scalar, user).answer()}};
  case Request::Kind::Table:
    tabulateSections(*arch_, request.interval, user);
    return {};
  case Request::Kind::Diagrams:
    return once([&](const Page& group) {
      drawDiagrams(*arch_, group);
      return Findings();
    });
  case Request::Kind::ThrustLine:
    return once(
        [&](const Page& group) { return Findings{.functions = {traceThrustLine(*arch_, group)}}; });
  case Request::Kind::Graphical:
    return once([&](const Page& group) { return solveGraphically(*arch_, group); });
  case Request::Kind::Classification:
    return once([&](const Page& group) {
      const Quantity count = degree(group);
      return Findings{.scalars = {{{{Scalar::Indeterminacy}}, count}},
                      .remarks = classify(arch_->structure, count, group)};
    });
  case Request::Kind::InfluenceLine:
    return influenceLine(effect, user);
  case Request::Kind::Envelope:
    return worstCases().envelope(effect.scalar, user);
  case Request::Kind::Default:
    break;
  }
  return usualQuestions(user);
}

Derivation Questions::conclude(const Page& answers) {
  Derivation derivation{stateProblem(*arch_),
                        stateConventions(*arch_, displacements_.isUsed()),
                        arch_->sheet.takeSteps(answers),
                        arch_->structure.skeleton(),
                        {arch_->loading().pictures(),
                         {},
                         arch_->structure.geometry.dimensions,
                         sections_.landmarks()},
                        arch_->sample};
  if (worstCases_) {
    derivation.statement.push_back(worstCases_->load().statement());
    derivation.problemFigure.moving = worstCases_->load().named;
  }
  if (arch_->sheet.followsSlips()) {
    return derivation;
  }
  const Page page = arch_->sheet.group().open("check.title"_phrase);
  const bool loaded = arch_->isStressed() && arch_->isSolved();
  if (loaded) {
    checkFixedLoads(*arch_, page);
  }
  if (lines_.isUsed()) {
    checkUnitLoad(*arch_, lines_.unitReactions(page), page);
  }
  displacements_.check(page);
  if (worstCases_) {
    worstCases_->check(page);
  }
  if (!loaded && !lines_.isUsed() && !displacements_.isUsed()) {
    checkAxis(*arch_, page);
  }
  for (Step& step : arch_->sheet.takeSteps(page)) {
    derivation.steps.push_back(std::move(step));
  }
  return derivation;
}

} // namespace intrados
