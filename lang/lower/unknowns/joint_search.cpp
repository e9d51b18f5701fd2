#include "lang/lower/unknowns/joint_search.hpp"

#include "solver/math/numeric/linear_equations.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace intrados::lower {
namespace {

using Numbers = std::vector<double>;

double dot(const Numbers& one, const Numbers& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

double largestOf(const Numbers& numbers) {
  return std::abs(std::ranges::max(numbers, {}, [](double each) { return std::abs(each); }));
}

/// From this close, a search can only go on to that root.
bool isNearRoot(const Numbers& place, const std::vector<Path>& known) {
  return std::ranges::any_of(known, [&](const Path& path) {
    return std::ranges::equal(path.back(), place, [](double root, double value) {
      return std::abs(value - root) <= 1e-2 * root;
    });
  });
}

/// It steps in the logarithms, which keeps the unknowns positive.
class Search {
public:
  Search(const Misses& misses, const Numbers& start, Numbers here)
      : misses_(&misses), path_{start}, here_(std::move(here)) {}

  [[nodiscard]] const Path& path() const { return path_; }
  [[nodiscard]] bool hasSettled() const { return remaining() < 1e-12 || lastStep_ < 1e-11; }
  /// A search that can do no better from so near has reached the digits that a solution has.
  [[nodiscard]] bool isAllButSettled() const { return lastStep_ < 1e-8; }

  bool measureRates() {
    constexpr double nudge = 1e-7;
    rates_.assign(here_.size(), {});
    for (std::size_t column = 0; column < here_.size(); ++column) {
      Numbers nudged = path_.back();
      nudged[column] *= 1 + nudge;
      const auto there = (*misses_)(nudged);
      if (!there) {
        return false;
      }
      for (std::size_t row = 0; row < here_.size(); ++row) {
        rates_[row].push_back(((*there)[row] - here_[row]) / nudge);
      }
    }
    scales_.clear();
    std::ranges::transform(rates_, std::back_inserter(scales_), largestOf);
    return std::ranges::count(scales_, 0.0) == 0;
  }

  /// Whether the step, or one of its first `tries` halves, brought the equations nearer to holding.
  bool advance(int tries) {
    std::optional<Numbers> step = fullStep();
    if (!step) {
      return false;
    }
    lastStep_ = largestOf(*step);
    for (double share = std::min(1.0, 1.5 / lastStep_); tries-- > 0; share = 0.5) {
      Numbers next = path_.back();
      for (std::size_t index = 0; index < next.size(); ++index) {
        next[index] *= std::exp((*step)[index] *= share);
      }
      if (auto there = (*misses_)(next); there && lengthOf(*there) < remaining()) {
        updateRates(*step, *there);
        here_ = std::move(*there);
        path_.push_back(std::move(next));
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool canStep() const { return fullStep().has_value(); }
  [[nodiscard]] double remaining() const { return lengthOf(here_); }

private:
  [[nodiscard]] double lengthOf(Numbers misses) const {
    std::ranges::transform(misses, scales_, misses.begin(), std::divides());
    return std::sqrt(dot(misses, misses));
  }

  [[nodiscard]] std::optional<Numbers> fullStep() const {
    NumericRows rows = rates_;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      rows[row].push_back(-here_[row]);
      for (double& entry : rows[row]) {
        entry /= scales_[row];
      }
    }
    const std::optional<NumericRows> solved = solveLinearEquations(std::move(rows), 1e-7);
    if (!solved) {
      return std::nullopt;
    }
    Numbers step;
    for (const Numbers& unknown : *solved) {
      step.push_back(unknown.front());
    }
    return step;
  }

  void updateRates(const Numbers& step, const Numbers& there) {
    for (std::size_t row = 0; row < rates_.size(); ++row) {
      const double surprise = (there[row] - here_[row] - dot(rates_[row], step)) / dot(step, step);
      for (std::size_t column = 0; column < step.size(); ++column) {
        rates_[row][column] += surprise * step[column];
      }
    }
  }

  const Misses* misses_;
  Path path_;
  Numbers here_;
  NumericRows rates_;
  /// The size of each equation.
  Numbers scales_;
  double lastStep_ = 1;
};

} // namespace

bool areIndependent(const Misses& misses, const std::vector<double>& place) {
  std::optional<Numbers> here = misses(place);
  if (!here) {
    return false;
  }
  Search search(misses, place, std::move(*here));
  return search.measureRates() && search.canStep();
}

std::optional<Path> pathToNewRoot(const Misses& misses, const std::vector<double>& start,
                                  const std::vector<Path>& known, Rates rates) {
  std::optional<Numbers> here = misses(start);
  if (!here) {
    return std::nullopt;
  }
  Search search(misses, start, std::move(*here));
  constexpr int mostMeasurements = 12;
  constexpr int mostHalvings = 6;
  int stalls = 0;
  for (int round = 0; round < mostMeasurements && stalls < 2 && search.measureRates(); ++round) {
    double before = search.remaining();
    if (!search.hasSettled() && !search.advance(mostHalvings)) {
      const bool isNew = search.isAllButSettled() && !isNearRoot(search.path().back(), known);
      return isNew ? std::optional(search.path()) : std::nullopt;
    }
    // A search that twice gains next to nothing is in a hollow that holds no root.
    stalls = search.remaining() > 0.95 * before ? stalls + 1 : 0;
    while (rates == Rates::Updated && !search.hasSettled() && search.remaining() < 0.7 * before &&
           !isNearRoot(search.path().back(), known)) {
      before = search.remaining();
      search.advance(1);
    }
    if (isNearRoot(search.path().back(), known)) {
      break;
    }
    if (search.hasSettled()) {
      return search.path();
    }
  }
  return std::nullopt;
}

} // namespace intrados::lower
