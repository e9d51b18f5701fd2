#pragma once

#include "solver/model/axis/axis.hpp"
#include "solver/model/problem.hpp"
#include "solver/model/query.hpp"
#include "solver/model/supports/reactions.hpp"
#include "solver/model/supports/restraint.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace intrados {

/// A place in Truss::joints.
using JointIndex = std::size_t;
/// One unknown force: a place in Truss::bars, or counted on from there in Truss::restraints.
using Member = std::size_t;
/// For each joint, whether it belongs to a free body.
using TrussBody = std::vector<bool>;

/// Pin-jointed bars with their restraints: a structure that can stand.
class Truss {
public:
  /// Each redundant has a table in the working, and an equation with all the others.
  static constexpr std::size_t mostRedundants = 100;

  /// A point or a vector at the sample, which decides the plan of the working and nothing else.
  struct Sketched {
    double x = 0;
    double y = 0;

    [[nodiscard]] double size() const { return std::hypot(x, y); }
    [[nodiscard]] bool isAlong(const Sketched& other) const {
      return std::abs((x * other.y) - (y * other.x)) <= 1e-9 * size() * other.size();
    }
  };

  struct Joint {
    Name name;
    Point at;
    Sketched sketch;
    /// The bars that meet here, and then any restraints.
    std::vector<Member> members;
  };

  struct Bar {
    JointIndex from = 0;
    JointIndex to = 0;
    /// "AD".
    std::string letters;
    Value length;
  };

  /// Refuses a mechanism, with the joints that move. `sampled` gives a value in symbols its size.
  Truss(const Problem& problem, const std::function<double(const Value&)>& sampled,
        Worksheet& sheet);

  // Of a stated shape, before anything is built from it.
  static Value spanOf(const Shape& shape);
  /// The span; or the rise or the x of the highest joint.
  static Value measure(const Shape& shape, Scalar scalar);
  /// The range with each joint replaced by its distance from A.
  static Range byDistances(Range range, const Shape& shape);

  [[nodiscard]] std::size_t memberCount() const { return bars.size() + restraints.size(); }
  [[nodiscard]] bool isBar(Member member) const { return member < bars.size(); }
  [[nodiscard]] bool isRedundant(Member member) const {
    return std::ranges::count(redundants, member) > 0;
  }
  [[nodiscard]] const Restraint& restraint(Member member) const {
    return restraints.at(member - bars.size());
  }
  [[nodiscard]] std::optional<Member> memberOf(Reaction which) const;
  [[nodiscard]] std::optional<Member> barBetween(JointIndex one, JointIndex other) const;
  [[nodiscard]] JointIndex jointOf(Support end) const {
    return supports_.at(end == Support::A ? 0 : 1);
  }
  [[nodiscard]] JointIndex otherEnd(Member bar, JointIndex end) const {
    return bars[bar].from == end ? bars[bar].to : bars[bar].from;
  }
  /// What a member puts on one of its joints: a restraint for a unit force, and a bar for a tension
  /// as large as its length.
  [[nodiscard]] Point pullOn(Member member, JointIndex joint) const;
  [[nodiscard]] Sketched sketchedPull(Member member, JointIndex joint) const;
  /// F_AD, or V_A.
  [[nodiscard]] Name nameOf(Member member) const;
  /// The joints that can be reached from one, along the bars that `passes` allows and never through
  /// `stop`.
  [[nodiscard]] TrussBody reachedFrom(JointIndex start, const std::function<bool(Member)>& passes,
                                      std::optional<JointIndex> stop = {}) const;
  /// One of the two parts that the hinge joins, without the hinge.
  [[nodiscard]] TrussBody part(Side side) const;
  /// The mirror image of a joint about midspan, if a joint stands there.
  [[nodiscard]] std::optional<JointIndex> imageOf(JointIndex joint) const;
  [[nodiscard]] Skeleton skeleton() const;

  // Each throws Refused if there is none.
  [[nodiscard]] JointIndex jointCalled(const std::string& name) const;
  [[nodiscard]] Member barCalled(const BarEnds& ends) const;
  /// With none, the position is only a distance from A, at which no one joint stands.
  [[nodiscard]] std::optional<JointIndex> jointAt(const Position& position) const;

  std::vector<Joint> joints;
  std::vector<Bar> bars;
  Quantity span;
  /// From A to B, by way of any hinge: what the plan of equilibrium is made on.
  std::optional<Axis> outline;
  Restraints restraints;
  /// What is left over once the others make a determinate truss: bars first, then reactions.
  std::vector<Member> redundants;
  /// The one joint that the two parts of that determinate truss share, if it has two.
  std::optional<JointIndex> hinge;

private:
  void placeJoints(const Shape& shape, const std::function<double(const Value&)>& sampled);
  void hold(const Problem& problem, const Worksheet& sheet);
  // In truss_stability.cpp.
  void chooseRedundants(Origin origin);
  void findHinge();

  std::array<JointIndex, 2> supports_{};
  std::vector<Sketched> restraintPulls_;
};

} // namespace intrados
