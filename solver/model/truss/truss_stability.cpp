// Which members a truss needs, by the rank of its equations at the sample.

#include "solver/model/truss/truss.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

namespace {

using Vector = std::vector<double>;

/// The forces on the joints that some members can balance, as unit vectors square to each other.
class BalancedForces {
public:
  /// What is left of a force once the members have balanced all that they can.
  [[nodiscard]] Vector remainderOf(Vector force) const {
    // The second pass takes out what rounding has left.
    for (int pass = 0; pass < 2; ++pass) {
      for (const Vector& known : basis_) {
        const double share = std::inner_product(known.begin(), known.end(), force.begin(), 0.0);
        std::ranges::transform(force, known, force.begin(),
                               [&](double own, double other) { return own - (share * other); });
      }
    }
    return force;
  }

  /// Whether a member, by its unit forces, balances anything new.
  bool add(const Vector& forces) {
    Vector rest = remainderOf(forces);
    const double size = std::sqrt(std::inner_product(rest.begin(), rest.end(), rest.begin(), 0.0));
    if (size < 1e-6) {
      return false;
    }
    std::ranges::transform(rest, rest.begin(), [&](double each) { return each / size; });
    basis_.push_back(std::move(rest));
    return true;
  }

  [[nodiscard]] std::size_t rank() const { return basis_.size(); }

private:
  std::vector<Vector> basis_;
};

Vector unitForcesOf(const Truss& truss, Member member) {
  Vector forces(2 * truss.joints.size());
  for (const JointIndex joint : truss.isBar(member)
                                    ? std::vector{truss.bars[member].from, truss.bars[member].to}
                                    : std::vector{truss.jointOf(truss.restraint(member).end)}) {
    const Truss::Sketched pull = truss.sketchedPull(member, joint);
    forces[2 * joint] = pull.x / pull.size();
    forces[(2 * joint) + 1] = pull.y / pull.size();
  }
  return forces;
}

/// A force that nothing balances is a way to move. The joints that have such a way are named.
[[noreturn]] void explainMechanism(const Truss& truss, const BalancedForces& balanced,
                                   Origin origin) {
  Vector push(2 * truss.joints.size());
  for (std::size_t index = 0; index < push.size(); ++index) {
    push[index] = std::sin(static_cast<double>((index * index) + 1));
  }
  const Vector movement = balanced.remainderOf(push);
  const auto movementOf = [&](JointIndex joint) {
    return std::hypot(movement[2 * joint], movement[(2 * joint) + 1]);
  };
  double greatest = 0;
  for (JointIndex joint = 0; joint < truss.joints.size(); ++joint) {
    greatest = std::max(greatest, movementOf(joint));
  }
  std::vector<Remark> moving;
  for (JointIndex joint = 0; joint < truss.joints.size(); ++joint) {
    if (movementOf(joint) > 1e-5 * greatest) {
      moving.push_back({"item"_phrase, {truss.joints[joint].name}});
    }
  }
  const auto count = std::ssize(moving);
  if (constexpr std::int64_t mostNamed = 12; count > mostNamed + 1) {
    moving.resize(mostNamed);
    moving.push_back({"truss.more_joints"_phrase, {std::int64_t{count - mostNamed}}});
  }
  const Remark part(count == 1 ? "truss.joint_moves"_phrase : "truss.joints_move"_phrase, {moving});
  throw Refused(
      {truss.memberCount() < push.size() ? "truss.too_few_bars"_phrase : "truss.ill_placed"_phrase,
       {nested(part), static_cast<std::int64_t>(truss.memberCount()),
        std::int64_t{std::ssize(push)}}},
      origin);
}

} // namespace

/// A teacher releases the thrust first, then a tie, and then the bars that were stated last.
void Truss::chooseRedundants(Origin origin) {
  const std::optional<Member> tie = barBetween(jointOf(Support::A), jointOf(Support::B));
  const std::optional<Member> thrust = memberOf(inwardB);
  std::vector<Member> order(memberCount());
  std::iota(order.begin(), order.end(), Member{0});
  std::ranges::stable_sort(order, {}, [&](Member each) {
    return each == thrust ? 3 : each == tie ? 2 : isBar(each) ? 1 : 0;
  });
  BalancedForces balanced;
  for (const Member member : order) {
    if (!balanced.add(unitForcesOf(*this, member))) {
      redundants.push_back(member);
    }
  }
  if (balanced.rank() < 2 * joints.size()) {
    explainMechanism(*this, balanced, origin);
  }
  if (redundants.size() > mostRedundants) {
    throw Refused(
        {"truss.too_redundant"_phrase,
         {std::int64_t{std::ssize(redundants)}, static_cast<std::int64_t>(mostRedundants)}},
        origin);
  }
}

void Truss::findHinge() {
  const auto isKept = [&](Member member) { return !isRedundant(member); };
  const auto released =
      std::ranges::count_if(redundants, [&](Member each) { return !isBar(each); });
  for (JointIndex joint = 0;
       joint < joints.size() && !hinge && std::ssize(restraints) - released > 3; ++joint) {
    const double x = joints[joint].sketch.x;
    if (x > 0 && x < joints[jointOf(Support::B)].sketch.x &&
        !reachedFrom(jointOf(Support::A), isKept, joint)[jointOf(Support::B)]) {
      hinge = joint;
    }
  }
}

} // namespace intrados
