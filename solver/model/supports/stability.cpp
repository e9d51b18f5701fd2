#include "solver/model/supports/stability.hpp"

#include "solver/derivation/refusal.hpp"
#include "solver/math/functions/trigonometry.hpp"

#include <algorithm>
#include <array>

namespace intrados {
namespace {

/// What a unit force in a restraint adds to each equation: rightward, upward, counterclockwise
/// about A, and about the hinge on the part AC.
using Influence = std::array<Value, 4>;

Influence influenceOf(const Structure& structure, const Restraint& restraint) {
  const Point hinge = structure.hinge ? structure.hinge->point : Point();
  const auto about = [](const Point& centre, const Point& at, const Point& force) {
    return force.y * (at.x - centre.x) - force.x * (at.y - centre.y);
  };
  if (restraint.kind == Restraint::Kind::Tie) {
    const TieLine& tie = structure.tie.value();
    const Axis& axis = structure.axis();
    const bool crosses = structure.hinge && axis.order(tie.left, *structure.hinge) < 0 &&
                         axis.order(*structure.hinge, tie.right) < 0;
    const Point along{tie.right.point.x - tie.left.point.x, tie.right.point.y - tie.left.point.y};
    return {0, 0, 0, crosses ? about(hinge, tie.left.point, along) : 0};
  }
  const bool atA = restraint.end == Support::A;
  const int inward = atA ? 1 : -1;
  const int onLeftPart = atA && structure.hinge ? 1 : 0;
  if (restraint.kind == Restraint::Kind::Turn) {
    return {0, 0, 1, onLeftPart};
  }
  const Point force = restraint.kind == Restraint::Kind::Horizontal
                          ? Point{inward, 0}
                          : Point{restraint.lean ? inward * tan(restraint.lean->value) : 0, 1};
  const Point& at = structure.end(restraint.end).point;
  return {force.x, force.y, about({}, at, force), onLeftPart * about(hinge, at, force)};
}

/// Whether the restraints can balance any load: whether their equations are independent.
bool canStand(const Structure& structure, const Restraints& restraints) {
  std::vector<Influence> columns;
  for (const Restraint& restraint : restraints) {
    columns.push_back(influenceOf(structure, restraint));
  }
  for (std::size_t row = 0; row < static_cast<std::size_t>(structure.equations()); ++row) {
    const auto found = std::ranges::find_if(
        columns, [&](const Influence& column) { return !column.at(row).isZero(); });
    if (found == columns.end()) {
      return false;
    }
    const Influence pivot = std::move(*found);
    columns.erase(found);
    for (Influence& column : columns) {
      for (std::size_t later = row + 1; later < pivot.size() && !column.at(row).isZero(); ++later) {
        column.at(later) = column.at(later) * pivot.at(row) - pivot.at(later) * column.at(row);
      }
    }
  }
  return true;
}

[[noreturn]] void explainMechanism(const Structure& structure, const Problem& problem) {
  using enum Restraint::Kind;
  const Origin ofSupports = !problem.ends.empty() ? problem.ends.back().origin
                            : problem.slidingB    ? problem.slidingB->origin
                                                  : problem.origin;
  const Origin ofHinge = problem.hinge ? problem.hingeOrigin : problem.origin;
  const Restraints& all = structure.restraints;
  if (std::ranges::count(all, Vertical, &Restraint::kind) == 0) {
    throw Refused("mechanism.sinks"_phrase, ofSupports);
  }
  if (std::ranges::none_of(
          all, [](const Restraint& each) { return each.kind == Horizontal || each.lean; })) {
    throw Refused("mechanism.slides"_phrase, ofSupports);
  }
  const bool onPinAndRoller = structure.holds(Support::A, Horizontal) &&
                              structure.holds(Support::A, Vertical) &&
                              structure.holds(Support::B, Vertical) && !structure.leans();
  if (structure.hinge && onPinAndRoller) {
    if (structure.tie) {
      throw Refused("mechanism.hinge_outside_tie"_phrase, ofHinge);
    }
    throw structure.isSpanned() ? Refused("mechanism.hinges_in_line"_phrase, ofHinge)
                                : Refused("mechanism.roller"_phrase, ofSupports);
  }
  if (structure.unknowns() < structure.equations()) {
    throw Refused({"mechanism.too_few"_phrase,
                   {std::int64_t{structure.unknowns()}, std::int64_t{structure.equations()}}},
                  ofSupports);
  }
  throw Refused("mechanism.ill_placed"_phrase, ofSupports);
}

} // namespace

void chooseRelease(Structure& structure, const Problem& problem) {
  using enum Restraint::Kind;
  structure.primary = structure.restraints;
  if (!canStand(structure, structure.primary)) {
    explainMechanism(structure, problem);
  }
  constexpr auto firstToGo =
      std::to_array<std::pair<Restraint::Kind, Support>>({{Turn, Support::A},
                                                          {Turn, Support::B},
                                                          {Tie, Support::B},
                                                          {Horizontal, Support::B},
                                                          {Horizontal, Support::A},
                                                          {Vertical, Support::B},
                                                          {Vertical, Support::A}});
  for (const auto& release : firstToGo) {
    const Restraint* restraint = restraintAt(structure.restraints, release.second, release.first);
    if (restraint == nullptr || std::ssize(structure.primary) == structure.equations()) {
      continue;
    }
    Restraints rest = structure.primary;
    std::erase_if(rest,
                  [&](const Restraint& each) { return each.is(release.first, release.second); });
    if (canStand(structure, rest)) {
      structure.primary = std::move(rest);
      structure.redundants.push_back(*restraint);
    }
  }
  // The thrust is worked first.
  std::ranges::stable_partition(structure.redundants,
                                [](const Restraint& each) { return each.kind != Turn; });
}

} // namespace intrados
