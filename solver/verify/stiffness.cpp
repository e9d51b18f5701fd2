#include "solver/verify/stiffness.hpp"

#include "solver/math/numeric/linear_equations.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

namespace {

/// The unknowns are the movements of the joints times `unit_`, and then the reactions, so that all
/// are forces.
class StiffnessEquations {
public:
  StiffnessEquations(const Truss& truss, const std::vector<double>& rigidities,
                     const Bindings& sample)
      : truss_(&truss), rigidities_(&rigidities), sample_(&sample),
        freedoms_(2 * truss.joints.size()) {
    for (Member bar = 0; bar < truss.bars.size(); ++bar) {
      unit_ = std::max(unit_, stiffnessOf(bar));
    }
  }

  [[nodiscard]] NumericRows rowsFor(const std::vector<TrussActions>& cases) const {
    const std::size_t size = freedoms_ + truss_->restraints.size();
    NumericRows rows(size, std::vector<double>(size + cases.size()));
    for (Member bar = 0; bar < truss_->bars.size(); ++bar) {
      for (const auto& [row, share] : sharesOf(bar)) {
        for (const auto& [column, other] : sharesOf(bar)) {
          rows[row][column] += stiffnessOf(bar) / unit_ * share * other;
        }
        for (std::size_t index = 0; index < cases.size(); ++index) {
          rows[row][size + index] += (*rigidities_)[bar] * cases[index].strain * share;
        }
      }
    }
    for (std::size_t index = 0; index < cases.size(); ++index) {
      for (JointIndex joint = 0; joint < truss_->joints.size(); ++joint) {
        rows[2 * joint][size + index] += cases[index].loads[joint].x;
        rows[(2 * joint) + 1][size + index] += cases[index].loads[joint].y;
      }
    }
    for (std::size_t held = 0; held < truss_->restraints.size(); ++held) {
      const Restraint& restraint = truss_->restraints[held];
      const JointIndex joint = truss_->jointOf(restraint.end);
      const Truss::Sketched way = truss_->sketchedPull(truss_->bars.size() + held, joint);
      const std::size_t row = freedoms_ + held;
      rows[row][2 * joint] = way.x;
      rows[row][(2 * joint) + 1] = way.y;
      rows[2 * joint][row] = -way.x;
      rows[(2 * joint) + 1][row] = -way.y;
      rows[row][row] =
          restraint.stiffness ? unit_ / sampled(restraint.stiffness->value, *sample_) : 0;
      for (std::size_t index = 0; index < cases.size(); ++index) {
        const Truss::Sketched& moved =
            cases[index].movements.at(restraint.end == Support::A ? 0 : 1);
        rows[row][size + index] = unit_ * ((way.x * moved.x) + (way.y * moved.y));
      }
    }
    return rows;
  }

  [[nodiscard]] TrussResponse responseIn(const NumericRows& solution, std::size_t index,
                                         double strain) const {
    TrussResponse response;
    double greatestForce = 0;
    double greatestShift = 0;
    for (JointIndex joint = 0; joint < truss_->joints.size(); ++joint) {
      response.shifts.push_back(
          {solution[2 * joint][index] / unit_, solution[(2 * joint) + 1][index] / unit_});
      greatestShift = std::max(greatestShift, response.shifts.back().size());
    }
    for (Member member = 0; member < truss_->memberCount(); ++member) {
      double force = truss_->isBar(member)
                         ? -(*rigidities_)[member] * strain
                         : solution[freedoms_ + member - truss_->bars.size()][index];
      for (const auto& [freedom, share] : truss_->isBar(member) ? sharesOf(member) : Shares()) {
        force += stiffnessOf(member) / unit_ * share * solution[freedom][index];
      }
      response.forces.push_back(force);
      greatestForce = std::max(greatestForce, std::abs(force));
    }
    // A force is a difference of movements, and has no more digits than they leave it.
    response.forceTolerance = (1e-6 * greatestForce) + (1e-10 * unit_ * greatestShift);
    response.shiftTolerance = (1e-5 * greatestShift) + (1e-12 * greatestForce / unit_);
    return response;
  }

private:
  using Shares = std::vector<std::pair<std::size_t, double>>;

  [[nodiscard]] double stiffnessOf(Member bar) const {
    return (*rigidities_)[bar] / truss_->sketchedPull(bar, truss_->bars[bar].from).size();
  }

  /// What each movement of its ends adds to the length of a bar.
  [[nodiscard]] Shares sharesOf(Member bar) const {
    const Truss::Bar& ends = truss_->bars[bar];
    const Truss::Sketched run = truss_->sketchedPull(bar, ends.from);
    const double across = run.x / run.size();
    const double up = run.y / run.size();
    return {{2 * ends.from, -across},
            {(2 * ends.from) + 1, -up},
            {2 * ends.to, across},
            {(2 * ends.to) + 1, up}};
  }

  const Truss* truss_;
  const std::vector<double>* rigidities_;
  const Bindings* sample_;
  std::size_t freedoms_;
  double unit_ = 0;
};

} // namespace

std::vector<TrussResponse> solveByStiffness(const Truss& truss,
                                            const std::vector<double>& rigidities,
                                            const std::vector<TrussActions>& cases,
                                            const Bindings& sample) {
  const StiffnessEquations equations(truss, rigidities, sample);
  const std::optional<NumericRows> solution = solveLinearEquations(equations.rowsFor(cases), 1e-18);
  if (!solution) {
    throw CheckFailed("the truss has no stiffness");
  }
  std::vector<TrussResponse> responses;
  responses.reserve(cases.size());
  for (std::size_t index = 0; index < cases.size(); ++index) {
    responses.push_back(equations.responseIn(*solution, index, cases[index].strain));
  }
  return responses;
}

} // namespace intrados
