#pragma once

#include "solver/model/loading/load.hpp"

namespace intrados {

inline bool isVertical(Direction direction) {
  return direction == Direction::Down || direction == Direction::Up;
}

/// A force in this direction as a downward or a rightward one.
inline Formula directed(const Formula& force, Direction direction) {
  return direction == Direction::Up || direction == Direction::Left ? -force : force;
}

inline Component componentOf(const Formula& force, Direction direction, const Length& line) {
  return {isVertical(direction) ? Component::Kind::Down : Component::Kind::Right,
          directed(force, direction), line};
}

inline Point unitVector(Direction direction) {
  const int sense = direction == Direction::Up || direction == Direction::Right ? 1 : -1;
  return isVertical(direction) ? Point{0, sense} : Point{sense, 0};
}

} // namespace intrados
