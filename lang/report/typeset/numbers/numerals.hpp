#pragma once

#include "lang/report/typeset/expressions/expression.hpp"
#include "lang/report/typeset/numbers/forms.hpp"

#include <cmath>
#include <unordered_set>

namespace intrados::report {

/// Decides the digits of one problem's numbers, so that a value looks the same wherever it recurs.
class Numerals {
public:
  explicit Numerals(int digits, FormStyle style = FormStyle::Usual)
      : digits_(digits), style_(style) {}

  [[nodiscard]] int digits() const { return digits_; }

  [[nodiscard]] FormStyle style() const { return style_; }

  /// A value that is quoted or substituted. A given such as 12.3456 keeps all its digits.
  [[nodiscard]] Expression quoted(double value, bool degrees = false) const;

  /// A result, rounded to digits(); it is quoted so from here on.
  Expression result(double value, bool degrees = false);

  /// Notes that a coefficient has been printed rounded, so that it is quoted no longer than that.
  void shorten(double value) const { shortened_.insert(std::abs(value)); }

  [[nodiscard]] bool isShortened(double value) const {
    return shortened_.contains(std::abs(value));
  }

  /// Marks what is left of a floating-point cancellation, which is printed as 0 from here on.
  void dismiss(double remainder);

private:
  int digits_;
  FormStyle style_;
  /// Results that could have been printed in full, but were rounded.
  mutable std::unordered_set<double> shortened_;
  std::unordered_set<double> dismissed_;
};

double toDegrees(double radians);

} // namespace intrados::report
