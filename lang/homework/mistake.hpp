#pragma once

#include "lang/homework/rework.hpp"

namespace intrados::homework {

/// A slip that students often make.
enum class Mistake : std::uint8_t {
  SupportsSwapped,
  SignFlipped,
  ThousandTimesTooLarge,
  ThousandTimesTooSmall,
  RadiansAsDegrees,
  DegreesAsRadians,
  ThrustLeftOut,
  CircleAsParabola,
  CalculatorMode,
};

/// The first of those slips that leads to a wrong attempt.
std::optional<Mistake> mistakeBehind(const Attempt& attempt, Rework& rework);

} // namespace intrados::homework
