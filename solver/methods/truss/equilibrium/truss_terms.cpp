#include "solver/methods/truss/equilibrium/truss_terms.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/statics/free_body.hpp"
#include "solver/methods/truss/truss_statement.hpp"
#include "solver/model/loading/loading.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

std::optional<Value> TrussTerms::gradientOf(Member bar) const {
  const Point run = truss_->pullOn(bar, truss_->bars[bar].from);
  if (run.x.isZero() || run.y.isZero()) {
    return std::nullopt;
  }
  const Truss::Sketched sketch = truss_->sketchedPull(bar, truss_->bars[bar].from);
  return (sketch.x * sketch.y < 0 ? -run.y : run.y) / run.x;
}

Quantity TrussTerms::slopeOf(Member bar, const OpenStep& user) {
  const OpenStep step = slopesStep_.get(user, [&](const OpenStep& group) {
    for (Member each = 0; each < truss_->bars.size(); ++each) {
      gradients_.push_back(gradientOf(each));
    }
    return group.open("truss.slopes_title"_phrase);
  });
  const Value& gradient = gradients_[bar].value();
  if (const auto known = std::ranges::find(slopes_, gradient, &std::pair<Value, Quantity>::first);
      known != slopes_.end()) {
    return known->second;
  }
  std::vector<Remark> alike;
  bool isOnlySlope = true;
  for (Member each = 0; each < gradients_.size(); ++each) {
    if (gradients_[each] == gradient) {
      alike.push_back(barItem(*truss_, each));
    } else {
      isOnlySlope = isOnlySlope && !gradients_[each];
    }
  }
  step.say("truss.slope"_phrase, {alike});
  const Point run = truss_->pullOn(bar, truss_->bars[bar].from);
  const auto sizeOf = [](const Value& length) {
    return Formula(sign(length) * length, dim::length);
  };
  const Name name = isOnlySlope ? "bar_angle"_role : "bar_angle"_role.sub(slopes_.size() + 1);
  return slopes_
      .emplace_back(gradient, step.define(name, dim::angle, atan(sizeOf(run.y) / sizeOf(run.x))))
      .second;
}

Formula TrussTerms::termOf(const Formula& right, const Formula& up, JointIndex joint,
                           const TrussEquation& equation) const {
  if (equation.kind != Balance::Kind::Moments) {
    return equation.kind == Balance::Kind::Horizontal ? right : up;
  }
  const Point& at = truss_->joints[joint].at;
  const Point& centre = truss_->joints[equation.centre].at;
  const auto moment = [](const Formula& part, const Value& arm) {
    const Formula length = signedConstant(arm, dim::length);
    return unsignedPart(part).kind() == Formula::Kind::Call ? length * part : part * length;
  };
  return moment(up, at.x - centre.x) + moment(right, centre.y - at.y);
}

Formula TrussTerms::factorOf(Member member, JointIndex joint, const TrussEquation& equation,
                             const OpenStep& user) {
  if (!enters(*truss_, member, joint, equation)) {
    return 0;
  }
  const Point pull = truss_->pullOn(member, joint);
  Formula right = signedConstant(sign(pull.x));
  Formula up = signedConstant(sign(pull.y));
  if (!truss_->isBar(member)) {
    const Restraint& restraint = truss_->restraint(member);
    return termOf(restraint.lean ? signedConstant(restraint.end == Support::A ? 1 : -1) *
                                       tan(Formula(*restraint.lean))
                                 : right,
                  up, joint, equation);
  }
  if (!right.isNothing() && !up.isNothing()) {
    const Formula angle = slopeOf(member, user);
    right = right * cos(angle);
    up = up * sin(angle);
  }
  // A force may be resolved anywhere on its line: at the far end, if one part then has no moment.
  const Formula near = termOf(right, up, joint, equation);
  const Formula far = termOf(right, up, truss_->otherEnd(member, joint), equation);
  const Formula factor = leavesOf(far) < leavesOf(near) ? far : near;
  return factor.kind() == Formula::Kind::Sum && sign(factor.evaluate()) < 0
             ? -positiveFirst(negated(factor))
             : positiveFirst(factor);
}

Formula TrussTerms::sumOf(const std::vector<JointLoad>& loads, const TrussEquation& equation,
                          const OpenStep& step) const {
  std::vector<const JointLoad*> acting;
  Formula sum;
  for (const JointLoad& load : loads) {
    if (const Formula term =
            equation.body[load.at] ? termOf(load.right, load.up, load.at, equation) : 0;
        !term.isNothing()) {
      acting.push_back(&load);
      sum = sum + term;
    }
  }
  const bool isMoment = equation.kind == Balance::Kind::Moments;
  const bool areUpright =
      std::ranges::all_of(acting, [](const JointLoad* load) { return load->right.isNothing(); });
  if (acting.size() <= Loading::mostInOneLine + 2 || !areUpright) {
    return sum;
  }
  const Formula force = Formula::symbol({"load"_role, Value::variable("P"), dim::force});
  const Formula arm = Formula::symbol({"load_arm"_role, Value::variable("a"), dim::length});
  Table table{{{Remark("column.joint"_phrase), dim::number}, {force, dim::force}}};
  if (isMoment) {
    table.columns.insert(table.columns.end(), {{arm, dim::length}, {force * arm, dim::moment}});
  }
  for (const JointLoad* load : acting) {
    const Value down = -load->up.evaluate();
    const Value across = truss_->joints[load->at].at.x - truss_->joints[equation.centre].at.x;
    table.rows.push_back(
        {Remark("item"_phrase, {truss_->joints[load->at].name}), down, across, down * across});
    table.rows.back().resize(table.columns.size());
  }
  const Value total = -sum.evaluate();
  table.rows.emplace_back(table.columns.size()).front() = Remark("row.sum"_phrase);
  table.rows.back().back() = total;
  step.say(isMoment ? "truss.tabulate_moments"_phrase : "truss.tabulate_loads"_phrase,
           {truss_->joints[equation.centre].name});
  step.add(std::move(table));
  return -signedConstant(total, isMoment ? dim::moment : dim::force);
}

std::pair<Name, Name> TrussTerms::forcesInPin(JointIndex pin) const {
  const std::string& letter = truss_->joints[pin].name.identifier;
  if (letter == "C") {
    return {"hinge_horizontal"_role, "hinge_vertical"_role};
  }
  return {"thrust"_role.sub(letter), "vertical"_role.sub(letter)};
}

Balance TrussTerms::balanceOf(const TrussEquation& equation) const {
  return {equation.kind,
          equation.kind == Balance::Kind::Moments ? truss_->joints[equation.centre].name : Name()};
}

FreeBodyFigure
TrussTerms::figureOf(const TrussBody& body, const std::vector<JointLoad>& loads,
                     const std::function<std::optional<Name>(Member)>& labelOf) const {
  FreeBodyFigure figure;
  TrussPart part{body};
  for (JointIndex joint = 0; joint < body.size(); ++joint) {
    if (body[joint]) {
      figure.landmarks.push_back({truss_->joints[joint].name, truss_->joints[joint].at});
    }
  }
  for (const JointLoad& load : loads) {
    if (body[load.at]) {
      figure.loads.emplace_back(load.picture);
    }
  }
  for (const auto& [member, joint] : actingOn(*truss_, body)) {
    const std::optional<Name> name = labelOf(member);
    if (!name) {
      continue;
    }
    const Quantity label{*name, 1, dim::force};
    const Point pull = truss_->pullOn(member, joint);
    if (truss_->isBar(member)) {
      part.cutBars.emplace_back(member, label);
      continue;
    }
    const Restraint& restraint = truss_->restraint(member);
    figure.forces.push_back({truss_->joints[joint].at, restraint.lean ? Point{0, 1} : pull, label});
    if (restraint.lean) {
      figure.forces.push_back({truss_->joints[joint].at,
                               {restraint.end == Support::A ? 1 : -1, 0},
                               {inwardAt(restraint.end).name(), 1, dim::force}});
    }
  }
  for (const Member redundant : truss_->redundants) {
    if (truss_->isBar(redundant) && !labelOf(redundant)) {
      part.leftOut.push_back(redundant);
    }
  }
  figure.truss = std::move(part);
  return figure;
}

} // namespace intrados
