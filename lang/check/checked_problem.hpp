#pragma once

#include "lang/check/locale.hpp"
#include "lang/check/units/unit.hpp"
#include "lang/syntax/diagnostic.hpp"

namespace intrados::check {

/// A `let` that is `random` or `one of`.
///
/// Choice i of `random a to b step s` is a + i·s; choice i of `one of` is its i-th value as
/// written, both from 0. Seeds rely on this order, so it never changes. A range that names
/// earlier variables counts its most values, and a choice past its end is a broken requirement.
struct Variable {
  std::string name;
  /// At least 1.
  std::size_t choiceCount = 1;
  /// Declared above the first `problem`, and so listed by every problem of the file.
  bool shared = false;
  syntax::Span span;
};

/// One index for each of a problem's variables, in their order. A missing one counts as 0.
using Choices = std::vector<std::size_t>;

struct Description;

/// A problem whose names and dimensions are right. Immutable: threads may share it.
struct CheckedProblem {
  /// Empty where the file gives none.
  std::string title;
  /// Its place in the file, from 1.
  std::size_t number = 1;
  /// The `problem` statement, or else the `arch` or `cable` statement.
  syntax::Span span;
  /// In the order of their declarations, so the shared ones come first.
  std::vector<Variable> variables;
  WorkingUnits units;
  Locale locale;

  /// The statements themselves; see description.hpp.
  std::shared_ptr<const Description> description;
};

} // namespace intrados::check
