#include "lang/report/typeset/numbers/decimal.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados::report {
namespace {

constexpr int highestPlainOrder = 6;
constexpr int lowestPlainOrder = -3;
/// What the arithmetic before the rounding may have lost, as a share of the value.
constexpr double roundingNoise = 2e-15;

/// Powers of ten up to this one are exact, so that 13333 × 10^-2 is the double 133.33.
constexpr int exactPowers = 22;
constexpr auto powersOfTen = [] {
  std::array<double, exactPowers + 1> table{};
  double next = 1;
  for (double& entry : table) {
    entry = next;
    next *= 10;
  }
  return table;
}();

/// value × 10^power.
double shifted(double value, int power) {
  for (; power > exactPowers; power -= exactPowers) {
    value *= powersOfTen.back();
  }
  for (; power < -exactPowers; power += exactPowers) {
    value /= powersOfTen.back();
  }
  const double factor = powersOfTen.at(static_cast<std::size_t>(std::abs(power)));
  return power >= 0 ? value * factor : value / factor;
}

int digitCount(std::int64_t digits) {
  int count = 1;
  for (; digits / 10 != 0; digits /= 10) {
    ++count;
  }
  return count;
}

/// Most numbers in a report are such, and need no rounding.
bool isPlainWhole(double value) {
  return std::abs(value) < powersOfTen[highestPlainOrder + 1] &&
         value == static_cast<double>(static_cast<std::int64_t>(value));
}

int lastPower(double value, int significant) {
  const int order = orderOf(value);
  const int power = order + 1 - std::clamp(significant, 1, Decimal::mostDigits);
  return order <= highestPlainOrder ? std::min(power, 0) : power;
}

} // namespace

double Decimal::value() const {
  const auto whole = static_cast<double>(digits);
  return exponent == 0 ? whole : shifted(whole, exponent);
}

bool Decimal::isScientific() const {
  return digits != 0 && (exponent > 0 || digitCount(digits) - 1 + exponent < lowestPlainOrder);
}

std::string Decimal::magnitude() const {
  std::string text = std::to_string(digits);
  if (digits < 0) {
    text.erase(0, 1);
  }
  const int count = static_cast<int>(text.size());
  if (isScientific()) {
    if (count > 1) {
      text.insert(1, 1, '.');
    }
    return text + 'e' + std::to_string(count - 1 + exponent);
  }
  if (exponent < 0 && digits != 0) {
    const auto places = static_cast<std::size_t>(-exponent);
    if (text.size() <= places) {
      text.insert(0, places + 1 - text.size(), '0');
    }
    text.insert(text.size() - places, 1, '.');
  }
  return text;
}

bool holds(Decimal printed, double value) {
  return std::abs(printed.value() - value) <= roundingNoise * std::abs(value);
}

int orderOf(double value) {
  const double size = std::abs(value);
  if (size < 1 || size >= powersOfTen.back()) {
    return size == 0 ? 0 : static_cast<int>(std::floor(std::log10(size)));
  }
  // Counting is several times quicker than a logarithm for everyday numbers.
  int order = 0;
  while (size >= powersOfTen[static_cast<std::size_t>(order) + 1]) {
    ++order;
  }
  return order;
}

Decimal roundToPlaces(double value, int places) {
  // A tie such as 2.675 may be held as just under itself.
  const double scaled = shifted(value, places);
  const double nudge = std::min(std::abs(scaled) * roundingNoise, 1e-3);
  return {std::llround(scaled + std::copysign(nudge, scaled)), -places};
}

Decimal roundToDigits(double value, int significant) {
  if (isPlainWhole(value)) {
    return {static_cast<std::int64_t>(value), 0};
  }
  Decimal rounded = roundToPlaces(value, -lastPower(value, significant));
  const int lastDroppable = orderOf(value) > highestPlainOrder ? 400 : -1;
  const auto dropZero = [&] {
    const bool droppable = rounded.digits % 10 == 0 && rounded.exponent <= lastDroppable;
    if (droppable) {
      rounded = {rounded.digits / 10, rounded.exponent + 1};
    }
    return droppable;
  };
  if (holds(rounded, value)) {
    while (dropZero()) {
    }
  } else if (digitCount(rounded.digits) > significant) {
    dropZero(); // 99.9996 is 100.00, not 100.000
  }
  return rounded;
}

bool fitsDigits(double value, int significant) {
  return isPlainWhole(value) || holds(roundToPlaces(value, -lastPower(value, significant)), value);
}

double lastPlace(double value, int significant) {
  return shifted(1, lastPower(value, significant));
}

NumberParts splitNumber(std::string_view number) {
  const std::size_t mark = number.find('e');
  if (mark == std::string_view::npos) {
    return {number, {}};
  }
  return {number.starts_with("1e") ? "" : number.substr(0, mark), number.substr(mark + 1)};
}

} // namespace intrados::report
