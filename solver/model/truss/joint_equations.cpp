#include "solver/model/truss/joint_equations.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <ranges>
#include <utility>
#include <vector>

namespace intrados {

namespace {

/// A difference of rounded values that is only their rounding is zero.
Value less(const Value& value, const Value& taken) {
  return value == taken ? Value() : value - taken;
}

} // namespace

Value MemberForces::operator[](Member member) const {
  const Value& coefficient = coefficients_[member];
  return truss_->isBar(member) && !coefficient.isZero() ? coefficient * truss_->bars[member].length
                                                        : coefficient;
}

JointEquations::JointEquations(const Truss& truss,
                               const std::function<double(const Value&)>& sampled)
    : truss_(&truss) {
  std::map<std::size_t, Row> open;
  for (JointIndex joint = 0; joint < truss.joints.size(); ++joint) {
    for (const Member member : truss.joints[joint].members) {
      const Point pull = truss.isRedundant(member) ? Point() : truss.pullOn(member, joint);
      if (!pull.x.isZero()) {
        open[2 * joint][member] = pull.x;
      }
      if (!pull.y.isZero()) {
        open[(2 * joint) + 1][member] = pull.y;
      }
    }
  }
  // The shortest equation goes first, as in the method of joints, so that the others stay short.
  while (!open.empty()) {
    auto taken = open.extract(
        std::ranges::min_element(open, {}, [](const auto& each) { return each.second.size(); }));
    if (taken.mapped().empty()) {
      throw Refused("truss.nearly_mechanism"_phrase);
    }
    const Member unknown = std::ranges::max_element(taken.mapped(), {}, [&](const auto& each) {
                             return std::abs(sampled(each.second));
                           })->first;
    Pivot& pivot = pivots_.emplace_back(Pivot{taken.key(), unknown, std::move(taken.mapped())});
    for (auto& [equation, row] : open) {
      const auto entry = row.find(unknown);
      if (entry == row.end()) {
        continue;
      }
      const Value times = entry->second / pivot.row.at(unknown);
      pivot.taken.emplace_back(equation, times);
      for (const auto& [member, factor] : pivot.row) {
        row[member] = member == unknown ? Value() : less(row[member], times * factor);
        if (row[member].isZero()) {
          row.erase(member);
        }
      }
    }
  }
}

std::vector<Value> JointEquations::solve(const std::vector<Point>& loads) const {
  std::vector<Value> sides;
  for (const Point& load : loads) {
    sides.insert(sides.end(), {-load.x, -load.y});
  }
  for (const Pivot& pivot : pivots_) {
    for (const auto& [equation, times] : pivot.taken) {
      if (!sides[pivot.equation].isZero()) {
        sides[equation] = less(sides[equation], times * sides[pivot.equation]);
      }
    }
  }
  std::vector<Value> found(truss_->memberCount());
  for (const Pivot& pivot : std::views::reverse(pivots_)) {
    Value rest = sides[pivot.equation];
    for (const auto& [member, factor] : pivot.row) {
      if (!found[member].isZero()) {
        rest = less(rest, factor * found[member]);
      }
    }
    found[pivot.unknown] = rest / pivot.row.at(pivot.unknown);
  }
  return found;
}

MemberForces JointEquations::under(const std::vector<Point>& loads) const {
  return {*truss_, solve(loads)};
}

MemberForces JointEquations::underUnit(Member redundant) const {
  const Truss& truss = *truss_;
  std::vector<Point> loads(truss.joints.size());
  for (const JointIndex joint :
       truss.isBar(redundant) ? std::vector{truss.bars[redundant].from, truss.bars[redundant].to}
                              : std::vector{truss.jointOf(truss.restraint(redundant).end)}) {
    loads[joint] = truss.pullOn(redundant, joint);
  }
  std::vector<Value> found = solve(loads);
  found[redundant] = 1;
  for (Value& each : found) {
    each = truss.isBar(redundant) && !each.isZero() ? each / truss.bars[redundant].length : each;
  }
  return {truss, std::move(found)};
}

} // namespace intrados
