#pragma once

#include "lang/check/checked_problem.hpp"

#include <span>
#include <variant>

namespace intrados::check {

struct TypedAnswer {
  /// In the problem's working units; angles in radians. With no unit, the number as typed.
  /// None for a formula that is too long to multiply out.
  std::optional<Value> value;
  /// Of a formula: its value at each of the samples.
  std::vector<Value> atSamples;
  /// dim::number where neither text names a unit or a symbol; dim::angle for `deg` and `rad`.
  Dimension dimension;
  /// False for a formula such as `5*l + 2`, whose numbers stand for working units: compare its
  /// value alone.
  bool dimensionKnown = true;
  /// It has a coefficient such as 0.9444.
  bool hasRoundedDecimals = false;
};

/// Evaluates `133.3`, `400/3`, `133.3 kN` or `w*l^2/(8h)` among the problem's names, in `unit`,
/// which may be blank. Results such as `H` cannot be named. Both texts are UTF-8.
/// Call it within the solution's Assumptions. Its work is bounded, whatever the text.
/// The unit is as in `kN`, `KN-m` or `kip*ft`, or one of the problem's own; no `let` hides it.
std::variant<TypedAnswer, syntax::Diagnostic>
readAnswer(const CheckedProblem& problem, const Choices& choices, std::string_view value,
           std::string_view unit, std::span<const Bindings> samples = {});

} // namespace intrados::check
