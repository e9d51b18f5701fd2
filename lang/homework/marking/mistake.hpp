#pragma once

#include "lang/homework/marking/rework.hpp"

#include <array>

namespace intrados::homework {

/// A slip that students often make. A course site keeps these by number: add at the end.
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

inline constexpr std::array everyMistake{
    Mistake::SignFlipped,      Mistake::ThousandTimesTooLarge, Mistake::ThousandTimesTooSmall,
    Mistake::RadiansAsDegrees, Mistake::DegreesAsRadians,      Mistake::ThrustLeftOut,
    Mistake::CircleAsParabola, Mistake::SupportsSwapped,       Mistake::CalculatorMode};

/// Such as V_A or angle_B.
bool isAtSupport(const Quantity& quantity);

struct Diagnosis {
  /// The first slip that leads to the attempt, and with which the student's other answers agree.
  /// One that another of their answers shows comes before the rest.
  std::optional<Mistake> named;
  /// Whether any slip leads to it, named or not.
  bool fitsSlip = false;
  /// Only the rounding of the named slip takes it in, and no other answer shows that slip.
  bool isFaint = false;
};

/// `all` are the student's attempts at the problem.
Diagnosis diagnose(const Attempt& attempt, std::span<const Attempt> all, Rework& rework);

/// How far from a numeric result its nearest slip lies, in working units. One that does not change
/// it is no slip.
double distanceToSlip(const lower::Result& result, Rework& rework);

/// The sentence that names it.
Phrase phraseFor(Mistake mistake);

} // namespace intrados::homework
