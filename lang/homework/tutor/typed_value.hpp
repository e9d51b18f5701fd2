#pragma once

#include "lang/homework/tutor/exercise.hpp"

namespace intrados::homework::tutor {

/// What a student has typed into a box. Nothing here depends on whether it is right, so it can be
/// shown at each keystroke.
struct TypedValue {
  /// The likeliest first; none if the box is empty or cannot be read.
  Attempts readings;
  /// The place of a second reading that is as likely, as `1,234` has.
  std::optional<std::size_t> rival;
  /// Why there are no readings, as a sentence.
  std::string fault;
};

/// Call it within the solution's Assumptions.
TypedValue readTyped(const Exercise& exercise, const Target& target, std::string_view text);

/// The reading that is right, or else within rounding, or else the nearest. There is at least one.
const Attempt& meantIn(const TypedValue& typed, const Comparison& comparison);

} // namespace intrados::homework::tutor
