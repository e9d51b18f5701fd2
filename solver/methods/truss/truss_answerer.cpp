#include "solver/methods/truss/truss_answerer.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/kinds/method_choice.hpp"
#include "solver/methods/moving/influence.hpp"
#include "solver/methods/sections/extremes.hpp"
#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/methods/truss/truss_check.hpp"
#include "solver/methods/truss/truss_displacements.hpp"
#include "solver/methods/truss/truss_forces.hpp"
#include "solver/methods/truss/truss_lines.hpp"
#include "solver/methods/truss/truss_statement.hpp"
#include "solver/methods/truss/truss_supports.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/model/truss/truss.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

namespace {

class TrussAnswerer final : public Answerer {
public:
  TrussAnswerer(const Problem& problem, Worksheet& sheet)
      : loaded_(problem, sheet), truss_(&loaded_.truss), forces_(loaded_),
        supports_(loaded_, forces_, check_), lines_(loaded_, forces_) {}

  std::vector<Answer> find(const Query& query, const OpenStep& user) override {
    used_.results.insert(query.effect.scalar);
    std::vector<Answer> answers = query.kind == Query::Kind::Plain
                                      ? plain(query.effect, user)
                                      : std::vector{underMovingLoad(query, user)};
    for (Answer& each : answers) {
      const std::optional<Side> side = each.query.effect.side;
      each.query = query;
      each.query.effect.side = side;
    }
    return answers;
  }

  Findings find(const Request& request, const OpenStep& user) override {
    switch (request.kind) {
    case Request::Kind::Reactions:
      return each(supports_.reactionsToList(), user);
    case Request::Kind::HingeForce:
      return each({Scalar::HingeHorizontal, Scalar::HingeVertical, Scalar::HingeResultant}, user);
    case Request::Kind::BarForces:
      return barForces(user);
    case Request::Kind::InfluenceLine:
      return influenceLine(request.effect, user);
    case Request::Kind::Classification: {
      Findings findings = each({Scalar::Indeterminacy}, user);
      findings.remarks.push_back(
          {truss_->redundants.empty() ? "class.determinate"_phrase : "class.indeterminate"_phrase,
           {findings.scalars.front().quantity}});
      return findings;
    }
    case Request::Kind::Default:
      return usualQuestions(user);
    default:
      throw Refused("ask.not_of_truss"_phrase);
    }
  }

  void showChecks(const OpenStep& step) override { forces_.offerChecks(step); }

  [[nodiscard]] Derivation question() const override {
    std::vector<SolutionMethod> suitable{SolutionMethod::Joints, SolutionMethod::Sections};
    if (!truss_->redundants.empty() || used_.displacements) {
      suitable.push_back(SolutionMethod::LeastWork);
    }
    requireSuitable(loaded_.problem, suitable);
    return stateTruss(loaded_, used_);
  }

  [[nodiscard]] DataUsed dataUsed() const override { return used_; }

  [[nodiscard]] double forceScale() const override {
    double scale = 0;
    for (const JointLoad& load : loaded_.loads) {
      scale += std::abs(loaded_.number(load.picture.label.value));
    }
    return scale > 0 ? scale : 1;
  }

  [[nodiscard]] double lengthScale() const override { return loaded_.number(truss_->span.value); }

private:
  Findings each(const std::vector<Scalar>& scalars, const OpenStep& user) {
    Findings findings;
    for (const Scalar scalar : scalars) {
      std::ranges::move(find(Query{{scalar}}, user), std::back_inserter(findings.scalars));
    }
    return findings;
  }

  Findings usualQuestions(const OpenStep& user) {
    if (loaded_.problem.moving && !loaded_.isStressed()) {
      return {find(Query{{supports_.reactionsToList().back()}, Query::Kind::Max}, user)};
    }
    Findings findings = each(supports_.reactionsToList(), user);
    std::ranges::move(barForces(user).scalars, std::back_inserter(findings.scalars));
    return findings;
  }

  /// The table is the answer, so a solution does not list them again.
  Findings barForces(const OpenStep& user) {
    used_.results.insert(Scalar::BarForce);
    used_.fixedLoadsAlone = true;
    const std::vector<Value>& tensions = forces_.tabulate(user);
    Findings findings;
    for (Member bar = 0; bar < tensions.size(); ++bar) {
      check_.force(bar, tensions[bar]);
      findings.scalars.push_back(
          {.query = {{.scalar = Scalar::BarForce, .bar = loaded_.problem.shape.bars[bar].ends}},
           .quantity = {truss_->nameOf(bar), tensions[bar], dim::force},
           .sense = Sense::Tension,
           .incidental = signedConstant(tensions[bar], dim::force)});
    }
    return findings;
  }

  Quantity ofShape(Scalar scalar, const OpenStep& user) {
    if (scalar == Scalar::ArcLength) {
      throw Refused("ask.not_of_truss"_phrase);
    }
    if (scalar != Scalar::Indeterminacy) {
      return {entryOf(scalar).name, Truss::measure(loaded_.problem.shape, scalar), dim::length};
    }
    const OpenStep step = user.open("count.title"_phrase);
    const auto counted = [](const Name& name, std::size_t count) {
      return Quantity{name, count, dim::number};
    };
    const Quantity bars = counted("bar_count"_role, truss_->bars.size());
    const Quantity reactions = counted("restraints"_role, truss_->restraints.size());
    const Quantity joints = counted("joint_count"_role, truss_->joints.size());
    step.say("truss.count"_phrase, {bars, reactions, joints});
    return step.define("indeterminacy"_role, dim::number, bars + reactions - 2 * Formula(joints));
  }

  Quantity displacement(const Effect& effect, const OpenStep& user) {
    const std::optional<JointIndex> joint = truss_->jointAt(effect.at.value());
    if (!joint || effect.scalar == Scalar::Rotation) {
      throw Refused(joint ? "ask.not_of_truss"_phrase : "truss.not_a_joint"_phrase);
    }
    used_.displacements = true;
    return shifts_[{effect.scalar, *joint}].get(user, [&](const OpenStep& group) {
      const double moved = group.records() ? check_.shiftOf(effect.scalar, *joint) : 0;
      const int sense = (effect.scalar == Scalar::ShiftX ? moved >= 0 : moved > 0) ? 1 : -1;
      Quantity shift = displaceJoint(loaded_, forces_, effect.scalar, *joint, sense, group);
      check_.shift(effect.scalar, *joint, shift.value);
      return shift;
    });
  }

  std::vector<Answer> plain(const Effect& effect, const OpenStep& user) {
    const ScalarKind kind = kindOf(effect.scalar);
    if (kind == ScalarKind::OfShape) {
      return {{.quantity = ofShape(effect.scalar, user)}};
    }
    used_.fixedLoadsAlone = true;
    if (kind == ScalarKind::Displacement) {
      return {{.quantity = displacement(effect, user), .sense = entryOf(effect.scalar).sense}};
    }
    if (isHingeForce(effect.scalar)) {
      return supports_.inHinge(effect, user);
    }
    if (kind == ScalarKind::Resultant) {
      return {{.quantity = supports_.resultant(effect.scalar, user)}};
    }
    if (kind != ScalarKind::OfBar) {
      return {supports_.reaction(effect.scalar, user)};
    }
    const Member bar = truss_->barCalled(effect.bar.value());
    const Quantity tension = forces_.tension(bar, user);
    check_.force(bar, tension.value);
    return {{.quantity = tension, .sense = Sense::Tension}};
  }

  const InfluenceLine& lineOf(const Effect& effect, const OpenStep& user) {
    used_.results.insert(effect.scalar);
    used_.influenceLines = true;
    const std::optional<Member> member =
        effect.bar ? truss_->barCalled(*effect.bar) : supports_.memberOf(effect.scalar);
    if (!member) {
      throw Refused("truss.no_line"_phrase);
    }
    const ScalarEntry& entry = entryOf(effect.scalar);
    const InfluenceLine& line = lines_.line(
        *member,
        truss_->isBar(*member) ? ForceLabel{truss_->nameOf(*member), dim::force, Sense::Tension}
                               : ForceLabel{entry.name, dim::force, entry.sense},
        user);
    check_.line(*member, line);
    return line;
  }

  Findings influenceLine(const Effect& effect, const OpenStep& user) {
    const InfluenceLine& line = lineOf(effect, user);
    line.showZeros();
    line.draw();
    line.step.value().setRole(Step::Role::Illustration);
    PiecewiseAnswer answer{.name = line.ordinateName(),
                           .dimension = line.dimension(),
                           .heading = Remark("influence.title"_phrase, {line.label.name})};
    for (const InfluenceLine::Part& part : line.parts) {
      answer.parts.push_back({part.stretch->variable, part.fromX, part.toX, part.piece.value,
                              isInDecimals(part.piece)});
    }
    return {.functions = {std::move(answer)}};
  }

  Answer underMovingLoad(const Query& query, const OpenStep& user) {
    using enum Query::Kind;
    if (query.kind == ArgMax || query.kind == ArgMin) {
      throw Refused("ask.place_of_what"_phrase);
    }
    if (query.kind != Influence && !loaded_.problem.moving) {
      throw Refused("ask.needs_moving_load"_phrase);
    }
    if (query.kind != Influence) {
      const bool wasAlone = used_.fixedLoadsAlone;
      const Formula fixed =
          loaded_.isStressed() ? leaf(plain(query.effect, user).front().quantity) : Formula();
      used_.fixedLoadsAlone = wasAlone;
      const InfluenceLine& line = lineOf(query.effect, user);
      return {.quantity = lines_.worst(
                  line, fixed, query.kind == Max ? Extremity::Greatest : Extremity::Least, user),
              .sense = line.label.sense};
    }
    const InfluenceLine& line = lineOf(query.effect, user);
    const Position at =
        Truss::byDistances({.from = query.unitLoadAt.value()}, loaded_.problem.shape).from;
    const Structure& roadway = loaded_.roadway.value();
    const Value x = at.kind == Position::Kind::FromA || at.kind == Position::Kind::FromB
                        ? roadway.placement().locate(at, user).point.x
                        : truss_->joints[truss_->jointAt(at).value()].at.x;
    line.draw();
    return {.quantity = line.ordinate(roadway.axis(), x, x.isZero() ? Side::Right : Side::Left,
                                      line.ordinateName(),
                                      user.open({"ordinate.title"_phrase, {someLength(x)}}))};
  }

  LoadedTruss loaded_;
  const Truss* truss_;
  TrussCheck check_{loaded_};
  TrussForces forces_;
  TrussSupports supports_;
  TrussLines lines_;
  DataUsed used_;
  std::map<std::pair<Scalar, JointIndex>, Lazy<Quantity>> shifts_;
};

} // namespace

std::unique_ptr<Answerer> answererOfTruss(const Problem& problem, Worksheet& sheet) {
  const Assumptions stated(problem.positives);
  return std::make_unique<TrussAnswerer>(problem, sheet);
}

} // namespace intrados
