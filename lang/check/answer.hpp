#pragma once

#include "lang/check/checked_problem.hpp"

#include <variant>

namespace intrados::check {

/// Reads `kN`, `KN-m` or `kip*ft`, with the problem's own `unit`s. No `let` hides a unit here.
/// Blank text is the unit of a pure number.
std::variant<Unit, syntax::Diagnostic> readUnit(const CheckedProblem& problem,
                                                std::string_view text);

struct TypedAnswer {
  /// In the problem's working units; angles in radians. With no unit, the number as typed.
  Value value;
  /// dim::number where neither text names a unit or a symbol; dim::angle for `deg` and `rad`.
  Dimension dimension;
  /// False for a formula such as `5*l + 2`, whose numbers stand for working units: compare its
  /// value alone.
  bool dimensionKnown = true;
};

/// Evaluates `133.3`, `400/3`, `133.3 kN` or `w*l^2/(8h)` among the problem's names, in `unit`,
/// which may be blank. Results such as `H` cannot be named. Both texts are UTF-8.
std::variant<TypedAnswer, syntax::Diagnostic> readAnswer(const CheckedProblem& problem,
                                                         const Choices& choices,
                                                         std::string_view value,
                                                         std::string_view unit);

} // namespace intrados::check
