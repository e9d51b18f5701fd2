#pragma once

#include "solver/math/dimension.hpp"
#include "solver/math/value.hpp"

#include <string>

namespace intrados {

/// The letter that stands for a quantity, as an ASCII identifier: `V_A`, `theta`, `delta_11`.
/// What follows the first underscore is a subscript; a closing `_prime` is a prime.
struct Name {
  std::string identifier;

  Name() = default;
  Name(const char* text) : identifier(text) {}
  Name(std::string text) : identifier(std::move(text)) {}

  [[nodiscard]] Name sub(std::string_view subscript) const;
  [[nodiscard]] Name sub(std::size_t index) const { return sub(std::to_string(index)); }
  [[nodiscard]] Name primed() const { return identifier + "_prime"; }
  friend bool operator==(const Name&, const Name&) = default;
};

inline Name Name::sub(std::string_view subscript) const {
  const bool hasSubscript = identifier.find('_') != std::string::npos;
  return subscript.empty() ? *this : Name(identifier + (hasSubscript ? "" : "_") += subscript);
}

/// A named value in the problem's units of force and length. Angles are in radians.
struct Quantity {
  Name name;
  Value value;
  Dimension dimension;
};

} // namespace intrados
