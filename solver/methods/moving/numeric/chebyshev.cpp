#include "solver/methods/moving/numeric/chebyshev.hpp"

#include "solver/math/math_error.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace intrados {
namespace {

std::vector<double> interpolate(const RealFunction& function, double from, double to,
                                std::size_t count) {
  std::vector<double> coefficients(count);
  const auto points = static_cast<double>(count);
  for (std::size_t point = 0; point < count; ++point) {
    const double node = std::cos(std::numbers::pi * (static_cast<double>(point) + 0.5) / points);
    const double value = 2 * function(std::lerp(from, to, (node + 1) / 2)) / points;
    double previous = node;
    double current = 1;
    for (double& coefficient : coefficients) {
      coefficient += value * current;
      const double next = 2 * node * current - previous;
      previous = current;
      current = next;
    }
  }
  coefficients[0] /= 2;
  return coefficients;
}

} // namespace

Chebyshev::Chebyshev(const RealFunction& function, double from, double to) : from_(from), to_(to) {
  constexpr std::size_t mostTerms = 256;
  for (std::size_t count = 8; count <= mostTerms; count *= 2) {
    coefficients_ = interpolate(function, from, to, count);
    const double size = std::abs(
        *std::ranges::max_element(coefficients_, {}, [](double c) { return std::abs(c); }));
    while (coefficients_.size() > 1 && std::abs(coefficients_.back()) <= 1e-13 * size) {
      coefficients_.pop_back();
    }
    if (coefficients_.size() + 2 <= count) {
      return;
    }
    // The longest series will do if what it leaves out is below the accuracy of any check.
    const double tail =
        std::abs(coefficients_.back()) + std::abs(coefficients_[coefficients_.size() - 2]);
    if (count == mostTerms && tail <= 1e-7 * size + 1e-11) {
      return;
    }
  }
  throw MathError(MathError::Kind::NoConvergence);
}

double Chebyshev::operator()(double at) const {
  const double node = (2 * at - from_ - to_) / (to_ - from_);
  double next = 0;
  double afterNext = 0;
  for (std::size_t index = coefficients_.size(); index-- > 1;) {
    const double current = coefficients_[index] + 2 * node * next - afterNext;
    afterNext = next;
    next = current;
  }
  return coefficients_.empty() ? 0 : coefficients_[0] + node * next - afterNext;
}

Chebyshev Chebyshev::integral() const {
  Chebyshev sum = *this;
  sum.coefficients_.assign(coefficients_.size() + 1, 0);
  const auto term = [&](std::size_t index) {
    return index < coefficients_.size() ? coefficients_[index] * (index == 0 ? 2 : 1) : 0;
  };
  for (std::size_t index = 1; index < sum.coefficients_.size(); ++index) {
    sum.coefficients_[index] =
        (to_ - from_) * (term(index - 1) - term(index + 1)) / (4 * static_cast<double>(index));
  }
  sum.coefficients_[0] = -sum(from_);
  return sum;
}

void Chebyshev::add(double factor, const Chebyshev& other) {
  from_ = other.from_;
  to_ = other.to_;
  coefficients_.resize(std::max(coefficients_.size(), other.coefficients_.size()));
  for (std::size_t index = 0; index < other.coefficients_.size(); ++index) {
    coefficients_[index] += factor * other.coefficients_[index];
  }
}

} // namespace intrados
