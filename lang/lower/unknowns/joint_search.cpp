#include "lang/lower/unknowns/joint_search.hpp"

#include "solver/math/numeric/linear_equations.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::lower {
namespace {

double lengthOfMisses(const std::vector<double>& misses, const std::vector<double>& scales) {
  double sum = 0;
  for (std::size_t index = 0; index < misses.size(); ++index) {
    sum += std::pow(misses[index] / scales[index], 2);
  }
  return std::sqrt(sum);
}

/// Newton's step in the logarithms, which keeps the unknowns positive. `scales` gets the size of
/// each equation.
std::optional<std::vector<double>> newtonStep(const Misses& misses, const std::vector<double>& at,
                                              const std::vector<double>& here,
                                              std::vector<double>& scales) {
  constexpr double nudge = 1e-7;
  std::vector<std::vector<double>> rows(at.size());
  for (std::size_t column = 0; column < at.size(); ++column) {
    std::vector<double> nudged = at;
    nudged[column] *= 1 + nudge;
    const auto there = misses(nudged);
    if (!there) {
      return std::nullopt;
    }
    for (std::size_t row = 0; row < at.size(); ++row) {
      rows[row].push_back(((*there)[row] - here[row]) / nudge);
    }
  }
  for (std::size_t row = 0; row < at.size(); ++row) {
    scales[row] =
        std::abs(std::ranges::max(rows[row], {}, [](double each) { return std::abs(each); }));
    if (scales[row] == 0) {
      return std::nullopt;
    }
    rows[row].push_back(-here[row]);
    for (double& entry : rows[row]) {
      entry /= scales[row];
    }
  }
  const std::optional<NumericRows> solved = solveLinearEquations(std::move(rows), 1e-7);
  if (!solved) {
    return std::nullopt;
  }
  std::vector<double> steps;
  for (const std::vector<double>& unknown : *solved) {
    steps.push_back(unknown.front());
  }
  return steps;
}

/// From this close, Newton's method can only go on to that root.
bool isNearRoot(const std::vector<double>& place, const std::vector<Path>& known) {
  return std::ranges::any_of(known, [&](const Path& path) {
    return std::ranges::equal(path.back(), place, [](double root, double value) {
      return std::abs(value - root) <= 1e-2 * root;
    });
  });
}

} // namespace

std::optional<Path> pathToNewRoot(const Misses& misses, const std::vector<double>& start,
                                  const std::vector<Path>& known) {
  constexpr std::size_t mostSteps = 25;
  constexpr int mostHalvings = 8;
  Path path{start};
  std::vector<double> scales(start.size());
  for (auto here = misses(start);
       here && path.size() < mostSteps && !isNearRoot(path.back(), known);) {
    const auto step = newtonStep(misses, path.back(), *here, scales);
    if (!step) {
      return std::nullopt;
    }
    const double longest =
        std::abs(std::ranges::max(*step, {}, [](double each) { return std::abs(each); }));
    const double before = lengthOfMisses(*here, scales);
    if (longest < 1e-11 || before < 1e-12) {
      return path;
    }
    std::vector<double> next = path.back();
    double share = std::min(1.0, 1.5 / longest);
    int halvings = 0;
    for (here.reset(); !here && halvings < mostHalvings; ++halvings, share /= 2) {
      for (std::size_t index = 0; index < next.size(); ++index) {
        next[index] = path.back()[index] * std::exp(share * (*step)[index]);
      }
      here = misses(next);
      if (here && lengthOfMisses(*here, scales) >= before) {
        here.reset();
      }
    }
    if (!here && longest < 1e-8) {
      return path;
    }
    path.push_back(next);
  }
  return std::nullopt;
}

} // namespace intrados::lower
