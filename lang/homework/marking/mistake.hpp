#pragma once

#include "lang/homework/marking/rework.hpp"

namespace intrados::homework {

/// A slip that students often make.
enum class Mistake : std::uint8_t {
  SignFlipped,
  ThousandTimesTooLarge,
  ThousandTimesTooSmall,
  RadiansAsDegrees,
  DegreesAsRadians,
  ThrustLeftOut,
  CircleAsParabola,
  SupportsSwapped,
  CalculatorMode,
};

/// Such as V_A or angle_B.
bool isAtSupport(const Quantity& quantity);

/// The first of those slips that leads to a wrong attempt.
std::optional<Mistake> mistakeBehind(const Attempt& attempt, Rework& rework);

} // namespace intrados::homework
