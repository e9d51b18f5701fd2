#include "lang/lower/unknowns/joint_search.hpp"

#include "solver/math/lists.hpp"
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

/// The rate of each equation with the logarithm of each unknown, over a step of `nudge` in
/// proportion. The step starts from `here` if that is given, and else lies evenly about the place.
std::optional<NumericRows> ratesAt(const Misses& misses, const Numbers& place, double nudge,
                                   const std::optional<Numbers>& here = {}) {
  NumericRows rates(place.size());
  for (std::size_t column = 0; column < place.size(); ++column) {
    const auto missesBeside = [&](double by) {
      Numbers nudged = place;
      nudged[column] *= 1 + by;
      return misses(nudged);
    };
    const auto low = here ? here : missesBeside(-nudge / 2);
    const auto high = missesBeside(here ? nudge : nudge / 2);
    if (!low || !high) {
      return std::nullopt;
    }
    for (std::size_t row = 0; row < place.size(); ++row) {
      rates[row].push_back(((*high)[row] - (*low)[row]) / nudge);
    }
  }
  return rates;
}

/// The size of an equation. The floor keeps the rounding of a constant from counting as a change.
double scaleOf(const Numbers& rates) { return std::max(largestOf(rates), 1e-3); }

/// Each row ends with its right side. None if the equations are not independent.
std::optional<Numbers> solutionOf(NumericRows rows, double leastPivot = 1e-6) {
  const std::optional<NumericRows> solved = solveLinearEquations(std::move(rows), leastPivot);
  if (!solved) {
    return std::nullopt;
  }
  return mapped(*solved, [](const Numbers& unknown) { return unknown.front(); });
}

/// The shortest step that best meets equations which are not independent, by damped least squares.
std::optional<Numbers> shortestSolutionOf(const NumericRows& rows) {
  constexpr double damping = 1e-6;
  NumericRows normal(rows.size(), Numbers(rows.size() + 1));
  for (std::size_t one = 0; one < rows.size(); ++one) {
    normal[one][one] = damping;
    for (const Numbers& row : rows) {
      for (std::size_t other = 0; other < row.size(); ++other) {
        normal[one][other] += row[one] * row[other];
      }
    }
  }
  return solutionOf(std::move(normal), damping / 100);
}

/// The search steps in the logarithms, which keeps the unknowns positive.
class Search {
public:
  Search(const Misses& misses, const Numbers& start, Numbers here)
      : misses_(&misses), path_{start}, here_(std::move(here)) {}

  [[nodiscard]] const Path& path() const { return path_; }
  [[nodiscard]] bool hasSettled() const { return remaining() < 1e-12 || lastStep_ < 1e-11; }
  /// A search that can do no better from so near has reached the digits that a solution has.
  [[nodiscard]] bool isAllButSettled() const {
    return lastStep_ < 1e-6 || largestOf(here_) < 1e-10;
  }

  bool measureRates() {
    rates_ = ratesAt(*misses_, path_.back(), 1e-7, here_).value_or(NumericRows());
    scales_ = mapped(rates_, scaleOf);
    return !rates_.empty();
  }

  /// Whether Newton's step, or one of its first `tries` halves, came nearer to a root.
  bool advance(int tries, Method method) {
    const NumericRows rows = equationsOfStep();
    std::optional<Numbers> step = solutionOf(rows);
    if (!step && method == Method::Thorough) {
      step = shortestSolutionOf(rows);
    }
    lastStep_ = step ? largestOf(*step) : 1;
    return step && take(std::move(*step), tries);
  }

  /// A jump, as where a load passes a section, bars the way for one unknown. The rest can go on.
  bool slide() {
    for (std::size_t held = 0; held < here_.size(); ++held) {
      NumericRows rows = equationsOfStep();
      for (Numbers& row : rows) {
        row[held] = 0;
      }
      const std::optional<Numbers> step = shortestSolutionOf(rows);
      if (step && promiseOf(*step) < 0.8 * remaining() && take(*step, 2)) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] double remaining() const { return lengthOf(here_); }

private:
  [[nodiscard]] double lengthOf(Numbers misses) const {
    std::ranges::transform(misses, scales_, misses.begin(), std::divides());
    return std::sqrt(dot(misses, misses));
  }

  [[nodiscard]] NumericRows equationsOfStep() const {
    NumericRows rows = rates_;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      rows[row].push_back(-here_[row]);
      for (double& entry : rows[row]) {
        entry /= scales_[row];
      }
    }
    return rows;
  }

  /// What would remain after the step, if the rates held.
  [[nodiscard]] double promiseOf(const Numbers& step) const {
    Numbers misses = here_;
    for (std::size_t row = 0; row < misses.size(); ++row) {
      misses[row] += dot(rates_[row], step);
    }
    return lengthOf(std::move(misses));
  }

  bool take(Numbers step, int tries) {
    for (double share = std::min(1.0, 1.5 / largestOf(step)); tries-- > 0; share = 0.5) {
      Numbers next = path_.back();
      for (std::size_t index = 0; index < next.size(); ++index) {
        next[index] *= std::exp(step[index] *= share);
      }
      if (auto there = (*misses_)(next); there && lengthOf(*there) < remaining()) {
        updateRates(step, *there);
        here_ = std::move(*there);
        path_.push_back(std::move(next));
        return true;
      }
    }
    return false;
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
  Numbers scales_;
  double lastStep_ = 1;
};

} // namespace

bool areDependent(const Misses& misses, const std::vector<double>& place) {
  std::optional<NumericRows> rows = ratesAt(misses, place, 1e-4);
  if (!rows) {
    return false;
  }
  for (Numbers& row : *rows) {
    const double scale = scaleOf(row);
    for (double& rate : row) {
      rate /= scale;
    }
    row.push_back(0);
  }
  return !solutionOf(std::move(*rows));
}

std::optional<Path> pathToNewRoot(const Misses& misses, const std::vector<double>& start,
                                  const std::vector<Path>& known, Method method) {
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
    if (!search.hasSettled() && !search.advance(mostHalvings, method) &&
        (method != Method::Thorough || search.isAllButSettled() || !search.slide())) {
      break;
    }
    // A search that twice gains next to nothing is in a hollow that holds no root.
    stalls = search.remaining() > 0.95 * before ? stalls + 1 : 0;
    while (method != Method::Newton && !search.hasSettled() && search.remaining() < 0.7 * before &&
           !isNearRoot(search.path().back(), known)) {
      before = search.remaining();
      search.advance(1, method);
    }
    if (search.hasSettled() || isNearRoot(search.path().back(), known)) {
      break;
    }
  }
  const bool isNew = search.isAllButSettled() && !isNearRoot(search.path().back(), known);
  return isNew ? std::optional(search.path()) : std::nullopt;
}

} // namespace intrados::lower
