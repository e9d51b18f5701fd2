#pragma once

#include <utility>

namespace intrados::check {

/// Gives a variable another value until the end of the block, however the block is left.
template <typename Type> class Temporarily {
public:
  Temporarily(Type& variable, Type value)
      : variable_(variable), saved_(std::exchange(variable, std::move(value))) {}
  ~Temporarily() { variable_ = std::move(saved_); }
  Temporarily(const Temporarily&) = delete;
  Temporarily(Temporarily&&) = delete;
  Temporarily& operator=(const Temporarily&) = delete;
  Temporarily& operator=(Temporarily&&) = delete;

private:
  Type& variable_;
  Type saved_;
};

} // namespace intrados::check
