#pragma once

#include <functional>
#include <optional>
#include <string>

namespace intrados::test {

/// The value of a name; none makes the expression unreadable.
using NameValues = std::function<std::optional<double>(const std::string&)>;

/// Evaluates printed arithmetic, in Unicode or as the problem language writes it, with no code of
/// the product. Angles come out in radians. None if it is not an expression of known names.
std::optional<double> calculate(const std::string& text, const NameValues& names = {});

/// One unit of the last digit of a printed number, such as `133.33`, `1.2e-5` or `1.2×10⁻⁵`.
double lastDigitOf(const std::string& number);

} // namespace intrados::test
