#include "solver/methods/truss/equilibrium/truss_plans.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <numeric>
#include <optional>
#include <ranges>
#include <set>
#include <utility>
#include <vector>

namespace intrados {

namespace {

std::vector<Member> unknownBarsAt(const Truss& truss, const std::vector<Progress>& state,
                                  JointIndex joint) {
  std::vector<Member> bars;
  std::ranges::copy_if(truss.joints[joint].members, std::back_inserter(bars), [&](Member each) {
    return truss.isBar(each) && state[each] == Progress::Unknown;
  });
  return bars;
}

bool isIdleAt(const Truss& truss, const std::vector<Progress>& state, Member bar, JointIndex joint,
              const Truss::Sketched& load) {
  std::vector<Truss::Sketched> others;
  if (load.size() > 0) {
    others.push_back(load);
  }
  for (const Member member : truss.joints[joint].members) {
    if (member != bar && state[member] != Progress::Absent) {
      others.push_back(truss.sketchedPull(member, joint));
    }
  }
  return std::ranges::all_of(others, [&](const Truss::Sketched& each) {
    return each.isAlong(others.front()) && !each.isAlong(truss.sketchedPull(bar, joint));
  });
}

/// Any cut through a bar also cuts every other path between its ends, so the search follows the
/// shortest.
class CutSearch {
public:
  CutSearch(const Truss& truss, const std::vector<Progress>& state, Member bar,
            const std::function<std::size_t(const TrussBody&)>& weight)
      : truss_(&truss), state_(&state), bar_(bar), weight_(&weight), isCut_(truss.bars.size()) {
    isCut_[bar] = true;
  }

  std::optional<TrussCut> best() && {
    extend(3);
    return std::move(best_);
  }

private:
  [[nodiscard]] bool passes(Member bar) const {
    return !isCut_[bar] && (*state_)[bar] != Progress::Absent;
  }

  [[nodiscard]] std::vector<Member> shortestPath() const {
    const Truss::Bar& ends = truss_->bars[bar_];
    std::vector<std::optional<Member>> cameBy(truss_->joints.size());
    std::vector<JointIndex> reached{ends.from};
    for (std::size_t next = 0; next < reached.size() && !cameBy[ends.to]; ++next) {
      for (const Member member : truss_->joints[reached[next]].members) {
        if (!truss_->isBar(member) || !passes(member)) {
          continue;
        }
        if (const JointIndex far = truss_->otherEnd(member, reached[next]);
            far != ends.from && !cameBy[far]) {
          cameBy[far] = member;
          reached.push_back(far);
        }
      }
    }
    std::vector<Member> path;
    for (JointIndex joint = ends.to; cameBy[joint]; joint = truss_->otherEnd(path.back(), joint)) {
      path.push_back(cameBy[joint].value());
    }
    return path;
  }

  void extend(int barsLeft) {
    const std::vector<Member> path = shortestPath();
    if (path.empty()) {
      TrussBody body =
          truss_->reachedFrom(truss_->bars[bar_].from, [&](Member each) { return passes(each); });
      consider(body);
      body.flip();
      consider(body);
    }
    // A longer way round is a tie's, and a cut that far off is never the best.
    constexpr std::size_t longestPath = 12;
    for (const Member next :
         barsLeft > 0 && (path.size() <= longestPath || !best_) ? path : std::vector<Member>()) {
      isCut_[next] = true;
      extend(barsLeft - 1);
      isCut_[next] = false;
    }
  }

  using Cut = std::vector<std::pair<Member, JointIndex>>;

  /// The equation with that bar as its one unknown, and with the fewest other bars.
  [[nodiscard]] std::optional<std::pair<TrussEquation, std::size_t>>
  equationFor(Member wanted, const TrussBody& body, const Cut& cut,
              const std::vector<Member>& unknown) const {
    std::vector<TrussEquation> equations{{body, Balance::Kind::Vertical},
                                         {body, Balance::Kind::Horizontal}};
    for (const auto& each : cut) {
      for (const JointIndex end : {truss_->bars[each.first].from, truss_->bars[each.first].to}) {
        equations.push_back({body, Balance::Kind::Moments, end});
      }
    }
    std::optional<std::pair<TrussEquation, std::size_t>> best;
    for (TrussEquation& equation : equations) {
      std::size_t terms = 0;
      bool serves = true;
      for (const auto& [bar, joint] : cut) {
        const bool hasTerm = enters(*truss_, bar, joint, equation);
        terms += hasTerm ? 1 : 0;
        serves =
            serves && (bar == wanted ? hasTerm : !hasTerm || std::ranges::count(unknown, bar) == 0);
      }
      if (serves && (!best || terms < best->second)) {
        best = {std::move(equation), terms};
      }
    }
    return best;
  }

  void consider(const TrussBody& body) {
    Cut cut = actingOn(*truss_, body);
    std::erase_if(cut, [&](const auto& each) {
      return !truss_->isBar(each.first) || (*state_)[each.first] == Progress::Absent;
    });
    std::vector<Member> unknown;
    for (const auto& each : cut) {
      if ((*state_)[each.first] == Progress::Unknown) {
        unknown.push_back(each.first);
      }
    }
    std::ranges::stable_partition(unknown, [&](Member each) { return each == bar_; });
    TrussCut plan{body};
    std::size_t cost = (3 * cut.size()) + (*weight_)(body);
    while (plan.equations.empty() || plan.equations.back().first != bar_) {
      const auto next = std::ranges::find_if(
          unknown, [&](Member each) { return equationFor(each, body, cut, unknown).has_value(); });
      if (next == unknown.end()) {
        return;
      }
      auto [equation, terms] = equationFor(*next, body, cut, unknown).value();
      cost += 100 + (10 * terms);
      plan.equations.emplace_back(*next, std::move(equation));
      unknown.erase(next);
    }
    if (!best_ || cost < leastCost_) {
      best_ = std::move(plan);
      leastCost_ = cost;
    }
  }

  const Truss* truss_;
  const std::vector<Progress>* state_;
  Member bar_;
  const std::function<std::size_t(const TrussBody&)>* weight_;
  std::vector<bool> isCut_;
  std::optional<TrussCut> best_;
  std::size_t leastCost_ = 0;
};

} // namespace

std::vector<std::pair<Member, JointIndex>> actingOn(const Truss& truss, const TrussBody& body) {
  std::vector<std::pair<Member, JointIndex>> acting;
  for (Member member = 0; member < truss.memberCount(); ++member) {
    if (!truss.isBar(member)) {
      if (const JointIndex joint = truss.jointOf(truss.restraint(member).end); body[joint]) {
        acting.emplace_back(member, joint);
      }
    } else if (const Truss::Bar& bar = truss.bars[member]; body[bar.from] != body[bar.to]) {
      acting.emplace_back(member, body[bar.from] ? bar.from : bar.to);
    }
  }
  return acting;
}

bool enters(const Truss& truss, Member member, JointIndex joint, const TrussEquation& equation) {
  const Truss::Sketched& at = truss.joints[joint].sketch;
  const Truss::Sketched& centre = truss.joints[equation.centre].sketch;
  const Truss::Sketched ignored = equation.kind == Balance::Kind::Horizontal ? Truss::Sketched{0, 1}
                                  : equation.kind == Balance::Kind::Vertical
                                      ? Truss::Sketched{1, 0}
                                      : Truss::Sketched{at.x - centre.x, at.y - centre.y};
  return !truss.sketchedPull(member, joint).isAlong(ignored);
}

TrussBody onlyJoint(const Truss& truss, JointIndex joint) {
  TrussBody body(truss.joints.size());
  body[joint] = true;
  return body;
}

std::vector<IdleBar> idleBars(const Truss& truss, std::vector<Progress> state,
                              const std::vector<Truss::Sketched>& loads) {
  std::vector<IdleBar> idle;
  for (bool isNew = true; std::exchange(isNew, false);) {
    for (JointIndex joint = 0; joint < truss.joints.size(); ++joint) {
      for (const Member bar : unknownBarsAt(truss, state, joint)) {
        if (isIdleAt(truss, state, bar, joint, loads[joint])) {
          idle.push_back({bar, joint});
          state[bar] = Progress::Absent;
          isNew = true;
        }
      }
    }
  }
  return idle;
}

std::vector<JointIndex> jointsLeadingTo(const Truss& truss, std::vector<Progress> state,
                                        Member bar) {
  const Truss::Bar& ends = truss.bars[bar];
  const double span = truss.joints[truss.jointOf(Support::B)].sketch.x;
  const double sense =
      truss.joints[ends.from].sketch.x + truss.joints[ends.to].sketch.x <= span * (1 + 1e-9) ? 1
                                                                                             : -1;
  // The bar's own joints come first, and then those from the nearer support on.
  std::vector<JointIndex> order(truss.joints.size());
  std::iota(order.begin(), order.end(), JointIndex{0});
  std::ranges::stable_sort(order, {}, [&](JointIndex joint) {
    return std::pair(joint != ends.from && joint != ends.to, sense * truss.joints[joint].sketch.x);
  });
  const auto isReady = [&](JointIndex joint) {
    const std::vector<Member> unknown = unknownBarsAt(truss, state, joint);
    return unknown.size() == 1 ||
           (unknown.size() == 2 &&
            !truss.sketchedPull(unknown[0], joint).isAlong(truss.sketchedPull(unknown[1], joint)));
  };
  std::vector<JointIndex> taken;
  std::map<Member, JointIndex> foundAt;
  while (state[bar] == Progress::Unknown) {
    const auto next = std::ranges::find_if(order, isReady);
    if (next == order.end()) {
      return {};
    }
    taken.push_back(*next);
    for (const Member found : unknownBarsAt(truss, state, *next)) {
      state[found] = Progress::Known;
      foundAt[found] = *next;
    }
  }
  std::set<JointIndex> needed{taken.back()};
  for (const JointIndex joint : std::views::reverse(taken)) {
    for (const Member member :
         needed.contains(joint) ? truss.joints[joint].members : std::vector<Member>()) {
      if (foundAt.contains(member)) {
        needed.insert(foundAt[member]);
      }
    }
  }
  std::erase_if(taken, [&](JointIndex joint) { return !needed.contains(joint); });
  return taken;
}

std::optional<TrussCut> cutThrough(const Truss& truss, const std::vector<Progress>& state,
                                   Member bar,
                                   const std::function<std::size_t(const TrussBody&)>& weight) {
  return CutSearch(truss, state, bar, weight).best();
}

} // namespace intrados
