#pragma once

#include "solver/math/formula.hpp"

namespace intrados {

/// Writes a distance by the name that the problem gives it, such as L/2 or h, or else as a number.
class Ruler {
public:
  void addAcross(const Formula& length) { across_.emplace_back(length.evaluate(), length); }
  void addUp(const Formula& length) { up_.emplace_back(length.evaluate(), length); }

  [[nodiscard]] Formula across(const Value& distance) const { return read(across_, distance); }
  [[nodiscard]] Formula up(const Value& distance) const { return read(up_, distance); }

private:
  using Marks = std::vector<std::pair<Value, Formula>>;
  static Formula read(const Marks& marks, const Value& distance);

  Marks across_;
  Marks up_;
};

} // namespace intrados
