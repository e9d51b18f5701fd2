#pragma once

#include "solver/math/formula.hpp"

#include <vector>

namespace intrados {

/// A coordinate or a distance as the problem gives it: so many of each named length, and a rest
/// that has no name. Like names cancel, so h₁ − (h₁ − h₂) is h₂; equal values never do.
class Length {
public:
  Length() = default;
  /// One with no name.
  explicit Length(Value plain) : rest_(std::move(plain)) {}
  Length(const Quantity& named);

  [[nodiscard]] Value value() const;
  /// Whether it is made of names alone, and is not nothing.
  [[nodiscard]] bool isNamed() const { return !parts_.empty() && rest_.isZero(); }
  /// Whether the two are the same whatever values the names have.
  [[nodiscard]] bool isSameAs(const Length& other) const;
  /// L/2 − 6; nothing where it comes to zero.
  [[nodiscard]] Formula formula() const;

  friend Length operator+(Length left, const Length& right);
  friend Length operator*(Length length, const Value& factor);
  friend Length operator-(const Length& length) { return length * -1; }
  friend Length operator-(const Length& left, const Length& right) { return left + -right; }
  friend Length operator/(const Length& length, int parts) {
    return length * Value::ratio(1, parts);
  }

private:
  struct Part {
    Quantity named;
    Value share;
  };

  std::vector<Part> parts_;
  Value rest_;
};

/// The place that is this fraction of the way between two others. It has a name only if both have:
/// L/4 + 3 would tell a reader less than the number does.
Length between(const Length& from, const Length& to, const Value& fraction);

} // namespace intrados
