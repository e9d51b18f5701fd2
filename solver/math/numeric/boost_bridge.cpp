#include "solver/math/numeric/boost_bridge.hpp"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/quadrature/tanh_sinh.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace intrados::inline algebra {
namespace {

constexpr std::uintmax_t mostSearchSteps = 200;

/// The integrand on (−1, 1), since the error that Boost reports is not scaled in every version.
auto onUnitInterval(const RealFunction& function, double from, double to) {
  return [&function, from, to](double u) {
    const double half = (to - from) / 2;
    return half * function(u < 0 ? from + half * (1 + u) : to - half * (1 - u));
  };
}

} // namespace

Panel gaussKronrod(const RealFunction& function, double from, double to) {
  Panel panel{from, to};
  panel.value = boost::math::quadrature::gauss_kronrod<double, 21>::integrate(
      onUnitInterval(function, from, to), -1.0, 1.0, 0, 0.0, &panel.error, &panel.size);
  return panel;
}

Panel tanhSinh(const RealFunction& function, double from, double to) {
  Panel panel{from, to};
  const double half = (to - from) / 2;
  // Boost passes the distance to the nearer end, negative at the left one, with all its digits.
  const auto integrand = [&](double /*u*/, double gap) {
    const double at = (gap < 0 ? from : to) - half * gap;
    return at <= from || at >= to ? 0 : half * function(at);
  };
  try {
    panel.value = boost::math::quadrature::tanh_sinh<double>(10, 1e-100)
                      .integrate(integrand, 1e-12, &panel.error, &panel.size);
  } catch (const std::exception&) {
    panel.size = std::numeric_limits<double>::infinity();
  }
  return panel;
}

double bracketedRoot(const RealFunction& function, double from, double to) {
  std::uintmax_t steps = mostSearchSteps;
  const auto [low, high] = boost::math::tools::toms748_solve(
      std::cref(function), from, to, boost::math::tools::eps_tolerance<double>(), steps);
  return (low + high) / 2;
}

double lowestPoint(const RealFunction& function, double from, double to) {
  std::uintmax_t steps = mostSearchSteps;
  const auto scaled = [&](double share) { return function(from + share * (to - from)); };
  const auto found = boost::math::tools::brent_find_minima(scaled, 0.0, 1.0, 26, steps);
  return from + found.first * (to - from);
}

} // namespace intrados::inline algebra
