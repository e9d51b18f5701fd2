#include "lang/lower/unknowns/root_search.hpp"

#include "solver/math/math_error.hpp"
#include "solver/math/numeric/boost_bridge.hpp"
#include "solver/math/numeric/linear_equations.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados::lower {
namespace {

struct Probe {
  double at = 0;
  double miss = 0;
  [[nodiscard]] bool isValid() const { return std::isfinite(miss); }
};

/// Closes in on the edge of where the function has values, since a root may lie just inside it.
void probeEdge(const RealFunction& miss, Probe valid, double invalid, std::vector<Probe>& probes) {
  constexpr int halvings = 14;
  for (int step = 0; step < halvings; ++step) {
    const double middle = (valid.at + invalid) / 2;
    if (const Probe probe{middle, miss(middle)}; probe.isValid()) {
      probes.push_back(valid = probe);
    } else {
      invalid = middle;
    }
  }
}

/// Two roots close together show only as a dip toward zero.
void probeDips(const RealFunction& miss, std::vector<Probe>& probes) {
  const std::size_t count = probes.size();
  for (std::size_t index = 1; index + 1 < count; ++index) {
    const auto [before, here, after] =
        std::array{probes[index - 1], probes[index], probes[index + 1]};
    const double sense = here.miss > 0 ? 1 : -1;
    const double depth =
        std::min(sense * (before.miss - here.miss), sense * (after.miss - here.miss));
    const double rise =
        std::max(sense * (before.miss - here.miss), sense * (after.miss - here.miss));
    if (before.isValid() && after.isValid() && depth > 0 && 4 * rise > std::abs(here.miss)) {
      const double at = lowestPoint(
          [&](double t) {
            const double value = miss(t);
            return std::isfinite(value) ? sense * value : sense * before.miss;
          },
          before.at, after.at);
      const double there = miss(at);
      probes.push_back({at, std::abs(there) <= 1e-11 * rise ? 0 : there});
    }
  }
}

/// Most results are proportional to a load, and then a few values far apart tell all.
std::optional<Scan> scanOfStraightLine(const RealFunction& miss, double typical, double most) {
  std::vector<Probe> probes;
  for (const double factor : {1.0137, 3.1, 0.17, 29.0, 1e-3, 1e3}) {
    const double at = factor * typical;
    const Probe next{at, at <= most ? miss(at) : std::nan("")};
    if (!next.isValid()) {
      return std::nullopt;
    }
    if (probes.size() >= 2) {
      const double change =
          (probes[1].miss - probes[0].miss) * (at - probes[0].at) / (probes[1].at - probes[0].at);
      if (std::abs(probes[0].miss + change - next.miss) > 1e-9 * std::abs(change)) {
        return std::nullopt;
      }
    }
    probes.push_back(next);
  }
  const Probe& low = probes[probes.size() - 2];
  const Probe& high = probes.back();
  if (low.miss == high.miss) {
    return std::nullopt;
  }
  const double root = low.at - low.miss * (high.at - low.at) / (high.miss - low.miss);
  return Scan{root > 0 ? std::vector{root} : std::vector<double>(),
              std::minmax(low.miss, high.miss)};
}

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

std::optional<Path> followNewton(const Misses& misses, const std::vector<double>& start) {
  constexpr std::size_t mostSteps = 25;
  constexpr int mostHalvings = 8;
  Path path{start};
  std::vector<double> scales(start.size());
  for (auto here = misses(start); here && path.size() < mostSteps;) {
    const auto step = newtonStep(misses, path.back(), *here, scales);
    if (!step) {
      return std::nullopt;
    }
    const double longest =
        std::abs(std::ranges::max(*step, {}, [](double each) { return std::abs(each); }));
    const double before = lengthOfMisses(*here, scales);
    if (longest < 1e-12 || before < 1e-13) {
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
    if (!here && longest < 1e-9) {
      return path;
    }
    path.push_back(next);
  }
  return std::nullopt;
}

} // namespace

Scan scanForRoots(const RealFunction& miss, double typical, double most, int perDecade) {
  if (std::optional<Scan> straight = scanOfStraightLine(miss, typical, most)) {
    return std::move(*straight);
  }
  std::vector<Probe> probes;
  constexpr int decades = 8;
  for (int step = -decades * perDecade; step <= decades * perDecade;
       step += step >= -3 * perDecade && step < 3 * perDecade ? 1 : perDecade) {
    // Off the round numbers, where loads and sections stand.
    const double at =
        std::min(most, 1.0137 * typical * std::pow(10.0, static_cast<double>(step) / perDecade));
    if (probes.empty() || at > probes.back().at) {
      probes.push_back({at, miss(at)});
    }
  }
  const std::size_t count = probes.size();
  for (std::size_t index = 1; index < count; ++index) {
    const Probe left = probes[index - 1];
    const Probe right = probes[index];
    const bool near = left.at > typical / 1e3 && right.at < typical * 1e3;
    if (near && left.isValid() != right.isValid()) {
      probeEdge(miss, left.isValid() ? left : right, (left.isValid() ? right : left).at, probes);
    }
  }
  std::ranges::sort(probes, {}, &Probe::at);
  probeDips(miss, probes);
  std::ranges::sort(probes, {}, &Probe::at);

  Scan scan;
  for (std::size_t index = 0; index < probes.size(); ++index) {
    const Probe& here = probes[index];
    if (!here.isValid()) {
      continue;
    }
    scan.range = scan.range ? std::pair(std::min(scan.range->first, here.miss),
                                        std::max(scan.range->second, here.miss))
                            : std::pair(here.miss, here.miss);
    if (here.miss == 0) {
      scan.roots.push_back(here.at);
    } else if (index > 0 && probes[index - 1].miss * here.miss < 0) {
      scan.roots.push_back(bracketedRoot(
          [&](double t) {
            const double value = miss(t);
            return std::isfinite(value) ? value : 0;
          },
          probes[index - 1].at, here.at));
    }
  }
  return scan;
}

std::vector<Path> searchTogether(const Misses& misses, const std::vector<double>& typical) {
  std::vector<Path> paths;
  const auto starts = static_cast<int>(std::lround(std::pow(3, typical.size())));
  for (int number = 0; number < starts; ++number) {
    std::vector<double> start = typical;
    int digits = number;
    for (double& value : start) {
      value *= std::array{1.0, 0.2, 5.0}.at(static_cast<std::size_t>(digits % 3));
      digits /= 3;
    }
    const std::optional<Path> path = followNewton(misses, start);
    if (!path) {
      continue;
    }
    const auto known = std::ranges::find_if(paths, [&](const Path& other) {
      return std::ranges::equal(other.back(), path->back(), [](double one, double another) {
        return std::abs(one - another) <= 1e-6 * one;
      });
    });
    if (known == paths.end()) {
      paths.push_back(*path);
    } else if (path->size() < known->size()) {
      *known = *path;
    }
  }
  return paths;
}

} // namespace intrados::lower
