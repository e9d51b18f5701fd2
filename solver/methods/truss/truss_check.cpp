#include "solver/methods/truss/truss_check.hpp"

#include "solver/verify/equilibrium.hpp"

#include <cstddef>
#include <vector>

namespace intrados {

std::vector<TrussResponse> TrussCheck::solve(const std::vector<TrussActions>& cases) const {
  // With E alone, nothing that has been answered depends on the size of the area.
  const bool isOpen = loaded_->modulus && !loaded_->area && !loaded_->areasDiffer();
  const double rigidity =
      loaded_->number(isOpen ? loaded_->modulus.value().value : loaded_->rigidity().evaluate());
  std::vector<double> rigidities(loaded_->truss.bars.size(), rigidity);
  for (std::size_t bar = 0; bar < loaded_->areas.size(); ++bar) {
    rigidities[bar] *= loaded_->number(loaded_->areas[bar]);
  }
  return solveByStiffness(loaded_->truss, rigidities, cases, loaded_->sample);
}

const TrussResponse& TrussCheck::response() {
  if (!response_) {
    const Problem& problem = loaded_->problem;
    TrussActions actions{
        std::vector<Truss::Sketched>(loaded_->truss.joints.size()),
        loaded_->number(problem.expansion.value_or(0) * problem.temperatureRise.value_or(0))};
    for (const JointLoad& load : loaded_->loads) {
      const Arrow& drawn = load.picture;
      actions.loads[load.at].x += loaded_->number(drawn.direction.x * drawn.label.value);
      actions.loads[load.at].y += loaded_->number(drawn.direction.y * drawn.label.value);
    }
    for (const Settlement& settlement : problem.settlements) {
      Truss::Sketched& moved = actions.movements.at(settlement.support == Support::A ? 0 : 1);
      moved = {moved.x + loaded_->number(settlement.right),
               moved.y + loaded_->number(settlement.up)};
    }
    response_ = solve({actions}).front();
  }
  return *response_;
}

void TrussCheck::force(Member member, const Value& found) {
  if (loaded_->sheet.makesChecks()) {
    requireWithin(loaded_->number(found) - response().forces[member], response().forceTolerance,
                  "a force in the truss disagrees with the stiffness method");
  }
}

double TrussCheck::shiftOf(Scalar scalar, JointIndex joint) {
  const Truss::Sketched& moved = response().shifts[joint];
  return scalar == Scalar::ShiftX ? moved.x : moved.y;
}

void TrussCheck::shift(Scalar scalar, JointIndex joint, const Value& found) {
  if (loaded_->sheet.makesChecks()) {
    requireWithin(loaded_->number(found) - shiftOf(scalar, joint), response().shiftTolerance,
                  "the movement of a joint disagrees with the stiffness method");
  }
}

void TrussCheck::line(Member member, const InfluenceLine& found) {
  if (!loaded_->sheet.makesChecks()) {
    return;
  }
  const Truss& truss = loaded_->truss;
  if (toUnitLoads_.empty()) {
    toUnitLoads_ = solve(mapped(loaded_->deck, [&](JointIndex joint) {
      TrussActions actions{std::vector<Truss::Sketched>(truss.joints.size())};
      actions.loads[joint].y = -1;
      return actions;
    }));
  }
  for (std::size_t index = 0; index < toUnitLoads_.size(); ++index) {
    const Value& x = truss.joints[loaded_->deck[index]].at.x;
    const Value ordinate =
        valueAt(found.partBeside(x, index == 0 ? Side::Right : Side::Left)->piece, x);
    requireWithin(loaded_->number(ordinate) - toUnitLoads_[index].forces[member],
                  toUnitLoads_[index].forceTolerance,
                  "an influence line disagrees with the stiffness method");
  }
}

} // namespace intrados
