#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

/// A section through the rib, and how the working writes distances from it.
struct Cut {
  const Geometry* geometry = nullptr;
  /// For a running cut, the start of the stretch that it ranges over.
  Station at;
  /// Which side of anything that acts exactly at `at`.
  Side side = Side::Right;
  /// With names, a distance is written x − 6; without, as the one number that it comes to.
  std::optional<Coordinates> names;
  bool running = false;
  /// Through the hinge itself, so that a load there lies on the part that it is fixed to.
  bool inHinge = false;
  /// Of the section, if it has one.
  std::string letter;

  [[nodiscard]] Formula past(const Length& x) const;
  [[nodiscard]] Formula before(const Length& x) const;
  [[nodiscard]] Formula above(const Length& y) const;
  [[nodiscard]] Formula below(const Length& y) const;
  /// The distance to x from the cut, into the part on this side of it.
  [[nodiscard]] Formula into(Side part, const Length& x) const {
    return part == Side::Left ? past(x) : before(x);
  }
  /// The subscript of a load's share up to the cut.
  [[nodiscard]] std::string subscript() const { return letter.empty() ? "x" : letter; }
  /// The variable of the segment here.
  [[nodiscard]] Value parameter() const;
  /// Whether a point of the axis belongs to the left part.
  [[nodiscard]] bool leaves(const Station& behind) const;
};

/// A cut anywhere from `start` to the next change in the loading or the axis.
Cut runningCut(const Geometry& geometry, const Station& start);

} // namespace intrados
