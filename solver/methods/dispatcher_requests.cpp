// The larger requests, each of which gives several answers, a function or a figure.

#include "solver/methods/dispatcher.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/diagrams/table_of_sections.hpp"
#include "solver/methods/diagrams/thrust_line.hpp"
#include "solver/methods/forces/axis_equation.hpp"
#include "solver/methods/forces/chord_components.hpp"
#include "solver/methods/forces/graphical.hpp"
#include "solver/methods/moving/reaction_locus.hpp"
#include "solver/methods/statics/classification.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <utility>

namespace intrados {

Findings Dispatcher::section(const Position& at, const OpenStep& user) {
  Findings findings;
  std::vector<Scalar> scalars = loaded_->structure.kind->ofSection;
  if (loaded_->structure.section) {
    scalars.insert(scalars.end(), {Scalar::ExtradosStress, Scalar::IntradosStress});
  }
  for (const Scalar scalar : scalars) {
    std::ranges::move(find(Query{{scalar, at}}, user), std::back_inserter(findings.scalars));
  }
  return findings;
}

Findings Dispatcher::influenceLine(const Effect& effect, const OpenStep& user) {
  Findings findings;
  const InfluenceLine* own = own_->influenceLine(effect, user);
  const std::vector<const InfluenceLine*> lines =
      own != nullptr ? std::vector{own} : lines_.lines(effect, user);
  checkLines(effect);
  for (const InfluenceLine* line : lines) {
    if (!firstLine_ && line->section) {
      firstLine_ = {effect.scalar, line};
    }
    line->showZeros();
    line->draw();
    line->step.value().setRole(Step::Role::Illustration);
    const Name force = line->label.name.sub(lines.size() > 1 ? sideSubscript(line->side) : "");
    PiecewiseAnswer& answer = findings.functions.emplace_back(PiecewiseAnswer{
        .name = line->ordinateName(),
        .dimension = line->dimension(),
        .heading =
            line->section
                ? Remark("influence.section_title"_phrase,
                         {force, nested(describe(loaded_->structure.axis(), *line->section))})
                : Remark("influence.title"_phrase, {force})});
    for (const InfluenceLine::Part& part : line->parts) {
      const Curve& curve = part.piece.curve;
      if (!answer.parts.empty() && answer.parts.back().value == part.piece.value &&
          answer.parts.back().variable.name == part.stretch->variable.name &&
          answer.parts.back().to == curve.from) {
        answer.parts.back().to = curve.to;
      } else {
        answer.parts.push_back({part.stretch->variable, curve.from, curve.to, part.piece.value,
                                isInDecimals(part.piece)});
      }
    }
  }
  return findings;
}

Findings Dispatcher::reactions(const OpenStep& user) {
  Findings findings = supports_.findAll(user);
  std::ranges::move(own_->besideReactions(user), std::back_inserter(findings.remarks));
  return findings;
}

Findings Dispatcher::piecewise(Scalar scalar, const OpenStep& user) {
  const Geometry& geometry = loaded_->structure.geometry;
  const auto byPortions = [&](const OpenStep& step) {
    return loaded_->along(scalar, step).answer();
  };
  const auto ofAxis = [&] {
    return equation_.get(user, [&](const OpenStep& group) {
      return equationOfAxis(geometry, own_->showShape(group) ? loaded_->sheet.scratch() : group);
    });
  };
  const auto sameThroughout = [&] {
    PiecewiseAnswer answer = byPortions(user);
    answer.parts = {{runningX(), 0, geometry.span.value, answer.parts.front().value}};
    return answer;
  };
  return {.functions = {byFirstRoute<PiecewiseAnswer>({
              {scalar == Scalar::Height, ofAxis},
              {[&] { return own_->showAlong(scalar, user); },
               [&] { return byPortions(loaded_->sheet.scratch()); }},
              {loaded_->ring && !isOfBeam(scalar), sameThroughout},
              {isPlainerInX(*loaded_), [&] { return inX_.force(scalar, user); }},
              {always, [&] { return byPortions(user); }},
          })}};
}

Findings Dispatcher::drawDiagrams(const std::vector<Scalar>& forces, const OpenStep& user) {
  const bool worked =
      std::ranges::all_of(forces, [&](Scalar each) { return own_->showOrdinates(each, user); });
  diagrams_.draw(forces, user, worked);
  return {.remarks = diagrams_.peaks(forces)};
}

Findings Dispatcher::usualQuestions(const OpenStep& user) {
  Findings findings = worstCases_ && !loaded_->isStressed() ? Findings() : reactions(user);
  const Scalar scalar = loaded_->structure.kind->forces.back();
  if (loaded_->structure.kind->lacks(scalar)) {
    if (worstCases_) {
      findings.scalars.push_back(answer(Query{{Scalar::Thrust}, Query::Kind::Max}, user).front());
    }
    return findings;
  }
  bool passedOver = false;
  // Nobody asked, so what symbols put out of reach is passed over rather than refused.
  const auto attempt = [&](auto work) {
    const OpenStep group = loaded_->sheet.group();
    // The attempt must leave enough effort for the final check.
    const std::int64_t shares = EffortLimit::isHalfSpent() ? 1 : 4;
    const EffortLimit limit(loaded_->sheet.isSymbolic()
                                ? Effort{shares * static_cast<std::int64_t>(unaskedEffort)}
                                : unlimitedEffort);
    try {
      const Findings more = blaming(Origin::Unknown, [&] { return work(group); });
      findings.scalars.insert(findings.scalars.end(), more.scalars.begin(), more.scalars.end());
      user.needs(group);
    } catch (const Refused& refused) {
      if (!loaded_->sheet.isSymbolic()) {
        throw;
      }
      if (!std::exchange(passedOver, true)) {
        findings.remarks.push_back(
            {"usual.passed_over"_phrase, {nested(refused.refusals().front().reason)}});
      }
    }
  };
  if (worstCases_) {
    attempt([&](const OpenStep& group) { return worstCases_->envelope(scalar, group); });
    return findings;
  }
  for (const Query::Kind kind : {Query::Kind::Max, Query::Kind::Min}) {
    attempt([&](const OpenStep& group) { return Findings{answer(Query{{scalar}, kind}, group)}; });
  }
  attempt([&](const OpenStep& group) { return find(Request{Request::Kind::Diagrams}, group); });
  return findings;
}

Findings Dispatcher::find(const Request& request, const OpenStep& user) {
  using enum Request::Kind;
  loaded_->structure.kind->require(request.kind);
  if (request.kind == Table || request.kind == Diagrams) {
    required_.insert(loaded_->structure.kind->forces.begin(),
                     loaded_->structure.kind->forces.end());
  } else if (request.kind == ThrustLine ||
             (request.kind == Default && !loaded_->structure.kind->lacks(Scalar::Moment))) {
    required_.insert(Scalar::Moment);
  }
  require(request.kind == MiddleThird ? Scalar::Stress : request.effect.scalar);
  Findings findings = answer(request, user);
  checkFunctions();
  for (const Answer& each : findings.scalars) {
    if (each.query.kind == Query::Kind::Plain && !each.query.effect.at &&
        !isHingeForce(each.query.effect.scalar)) {
      check_.answer(each);
    }
  }
  const bool ofMovingLoad = request.kind == InfluenceLine || request.kind == Envelope ||
                            request.kind == ReactionLocus ||
                            (request.kind == Default && !loaded_->isStressed());
  leftMovingLoadOut_ = leftMovingLoadOut_ || !ofMovingLoad;
  return findings;
}

Findings Dispatcher::answer(const Request& request, const OpenStep& user) {
  const Effect& effect = request.effect;
  const auto once = [&](auto work) { return wholeRequests_[request.kind].get(user, work); };
  switch (request.kind) {
  case Request::Kind::Reactions:
    return reactions(user);
  case Request::Kind::ChordComponents:
    return once([&](const OpenStep& group) { return resolveAlongChord(*loaded_, group); });
  case Request::Kind::HingeForce: {
    Findings findings = hinge_.findAll(user);
    for (Answer& each : findings.scalars) {
      check_.answer(each);
      each.query.effect.at.reset();
    }
    return findings;
  }
  case Request::Kind::Section:
    return section(effect.at.value(), user);
  case Request::Kind::Piecewise:

    return piecewise(effect.scalar, user);
  case Request::Kind::Table:
    tabulateSections(*loaded_, inX_, request.interval, user);
    return {};
  case Request::Kind::Diagrams:
    return drawDiagrams(loaded_->structure.kind->forces, user);
  case Request::Kind::Diagram:
    return drawDiagrams({effect.scalar}, user);
  case Request::Kind::ThrustLine:
    return once([&](const OpenStep& group) {
      return Findings{.functions = {traceThrustLine(*loaded_, group)}};
    });
  case Request::Kind::Graphical:
    return once(
        [&](const OpenStep& group) { return solveGraphically(*loaded_, supports_, group); });
  case Request::Kind::Classification:
    return once([&](const OpenStep& group) {
      const Quantity count = degree(group);
      return Findings{.scalars = {{{{Scalar::Indeterminacy}}, count}},
                      .remarks = classify(loaded_->structure, count, group)};
    });
  case Request::Kind::InfluenceLine:
    return influenceLine(atHingeIfOfIt(loaded_->structure, effect), user);
  case Request::Kind::MiddleThird:
    return once([&](const OpenStep& group) { return stresses_.middleThird(group); });
  case Request::Kind::ReactionLocus:
    return once([&](const OpenStep& group) {
      return Findings{.functions = {traceReactionLocus(*loaded_, lines_, group)}};
    });
  case Request::Kind::Envelope:
    return worstCases().envelope(effect.scalar, user);
  case Request::Kind::BarForces:
  case Request::Kind::Default:
    break;
  }
  return usualQuestions(user);
}

} // namespace intrados
