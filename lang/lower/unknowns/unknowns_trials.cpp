// The search by trial solutions, for unknowns that the working in letters cannot find.

#include "lang/lower/unknowns/unknowns.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/iteration.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace intrados::lower {

double Unknowns::missAt(double value) {
  const auto misses = trials_.missesAt({value});
  if (misses && misses->worstFraction < 1e-9) {
    allButRoots_.emplace(misses->worstFraction, value);
  }
  return !misses                         ? std::numeric_limits<double>::quiet_NaN()
         : misses->worstFraction < 1e-13 ? 0
                                         : misses->amounts.front();
}

/// Trials are worked by the steps of the solution in numbers, so none in letters come before.
void Unknowns::startTrials() {
  inLetters_.reset();
  byTrials_ = true;
  step_ = sheet_.group().open({"given.title"_phrase, {names()}});
}

/// The roots of a lone unknown that hold in the problem; none if no trial could be solved.
std::optional<std::vector<std::vector<double>>> Unknowns::rootsByTrial(int perDecade) {
  const Quantity& unknown = unknowns_.front();
  Scan scan =
      scanForRoots([&](double value) { return missAt(value); }, rangeOf(unknown), perDecade);
  if (!scan.range) {
    return std::nullopt;
  }
  if (scan.range->second - scan.range->first <= 1e-9 * std::abs(scan.range->first)) {
    throw Refused({"given.independent"_phrase, {unknown.name}});
  }
  // Rounding in what is given can keep a touch, or a level stretch, just short of zero.
  for (const auto& trial : allButRoots_) {
    scan.roots.push_back(trial.second);
  }
  constexpr std::size_t enough = 7;
  std::vector<std::vector<double>> roots;
  for (const double root : scan.roots) {
    const auto isSame = [&](const auto& known) { return std::abs(known[0] - root) < 2e-4 * root; };
    if (roots.size() < enough && std::ranges::none_of(roots, isSame) && holdsAt({root})) {
      roots.push_back({root});
    }
  }
  return roots;
}

void Unknowns::showTrials(const RealFunction& miss, const Quantity& root) {
  step_.say("given.by_trial"_phrase, {root.name});
  showSecant(miss, root, {"miss"_role, 0, description_.givens.front().left.dimension}, step_);
}

void Unknowns::searchAlone() {
  const Quantity& unknown = unknowns_.front();
  const RealFunction miss = [&](double value) { return missAt(value); };
  constexpr int coarse = 3;
  constexpr int fine = 16;
  auto tried = rootsByTrial(coarse);
  if (tried && tried->empty()) {
    tried = rootsByTrial(fine);
  }
  if (!tried) {
    return;
  }
  const std::vector<std::vector<double>>& roots = *tried;
  requireOneRoot(roots);
  const Quantity found{unknown.name, valueOfRoot(roots[0][0]), unknown.dimension};
  showTrials(miss, found);
  values_ = {{unknown.name.identifier, found.value}};
}

Misses Unknowns::jointMisses() {
  return [this, sizes = std::vector<double>()](
             const std::vector<double>& values) mutable -> std::optional<std::vector<double>> {
    // Past half a turn, an angle only repeats itself.
    for (std::size_t index = 0; index < values.size(); ++index) {
      if (unknowns_[index].dimension.angle != 0 && values[index] > std::numbers::pi) {
        return std::nullopt;
      }
    }
    auto found = trials_.missesAt(values);
    if (!found) {
      return std::nullopt;
    }
    ++trialsSolved_;
    if (sizes.empty()) {
      sizes = found->sizes;
    }
    std::ranges::transform(found->amounts, sizes, found->amounts.begin(), std::divides());
    return found->amounts;
  };
}

/// The guesses that have a solution, the likeliest first. A guess is ranked for each equation and
/// keeps its worst rank, so that no one equation decides the order by its size.
std::vector<std::vector<double>> Unknowns::likelyStarts() {
  constexpr std::size_t mostTried = 90;
  std::vector<std::vector<double>> starts;
  std::vector<std::vector<double>> misses;
  const auto tryStart = [&](std::vector<double> start) {
    if (auto found = trials_.missesAt(start)) {
      starts.push_back(std::move(start));
      misses.push_back(std::move(found->amounts));
    }
  };
  // Guesses move all the unknowns at once, and so seldom stand with one of them very small.
  for (std::size_t index = 0; index < unknowns_.size(); ++index) {
    for (const double factor : {0.01, 0.03, 0.1, 10.0}) {
      std::vector<double> start = numbersOf(typical_);
      start[index] *= factor;
      tryStart(std::move(start));
    }
  }
  for (int number = 1; number < TypicalValues::count && starts.size() < mostTried; number += 2) {
    tryStart(numbersOf(guesses_->guess(number)));
  }
  std::multimap<std::ptrdiff_t, std::size_t> byPlace;
  for (std::size_t index = 0; index < starts.size(); ++index) {
    std::ptrdiff_t place = 0;
    for (std::size_t given = 0; given < unknowns_.size(); ++given) {
      place = std::max(place, std::ranges::count_if(misses, [&](const auto& other) {
                         return std::abs(other[given]) < std::abs(misses[index][given]);
                       }));
    }
    byPlace.emplace(place, index);
  }
  return mapped(byPlace, [&](const auto& each) { return starts[each.second]; });
}

/// Starts far apart tell whether there is a second root. The likeliest are tried too, before there
/// is said to be none.
std::vector<Path> Unknowns::pathsToRoots() {
  std::vector<Path> paths;
  const auto searchFrom = [&](const std::vector<double>& start, Method method) {
    if (std::optional<Path> path = pathToNewRoot(jointMisses(), start, paths, method);
        path && holdsAt(path->back())) {
      // The root is then one of a whole curve of them.
      if (areDependent(jointMisses(), path->back())) {
        throw Refused({"given.dependent"_phrase, {names()}});
      }
      paths.push_back(std::move(*path));
    }
  };
  const int usualTrials = 34 * static_cast<int>(unknowns_.size());
  constexpr int stride = 37;
  for (int number = 0; number < TypicalValues::count && trialsSolved_ < usualTrials; ++number) {
    searchFrom(
        numbersOf(number == 0 ? typical_ : guesses_->guess(number * stride % TypicalValues::count)),
        Method::Broyden);
  }
  if (!paths.empty() || trialsSolved_ == 0) {
    return paths;
  }
  const std::vector<std::vector<double>> starts = likelyStarts();
  for (const std::vector<double>& start : starts) {
    if (paths.empty() && trialsSolved_ < 11 * usualTrials) {
      searchFrom(start, Method::Thorough);
    }
  }
  // Rounding in what is given leaves dependent equations with no root at all.
  constexpr std::size_t tested = 10;
  const auto isFirm = [&](const std::vector<double>& start) {
    return !areDependent(jointMisses(), start);
  };
  if (paths.empty() && starts.size() >= tested &&
      std::ranges::count_if(std::span(starts).first(tested), isFirm) <= 2) {
    throw Refused({"given.dependent"_phrase, {names()}});
  }
  return paths;
}

/// A table is short, and can be repeated, if it starts from round values near the root.
Path Unknowns::pathToShow(const Path& found) {
  for (const int digits : {1, 2, 3}) {
    std::vector<double> start = found.back();
    for (double& value : start) {
      const double unit = std::pow(10.0, std::floor(std::log10(value)) + 1 - digits);
      value = std::round(value / unit) * unit;
    }
    const std::optional<Path> path = pathToNewRoot(jointMisses(), start, {}, Method::Newton);
    if (path && std::ranges::equal(path->back(), found.back(), [](double one, double other) {
          return std::abs(one - other) <= 1e-6 * other;
        })) {
      return *path;
    }
  }
  return found;
}

void Unknowns::searchSeveral() {
  const std::vector<Path> paths = pathsToRoots();
  if (trialsSolved_ == 0) {
    return;
  }
  const std::vector<std::vector<double>> roots =
      mapped(paths, [](const Path& path) { return path.back(); });
  requireOneRoot(roots);

  Table table{{}, {}, 1};
  for (const Quantity& each : unknowns_) {
    values_.emplace(each.name.identifier, valueOfRoot(roots[0][table.columns.size()]));
    table.columns.push_back(columnOf(each.name, each.dimension));
  }
  for (std::size_t index = 0; index < description_.givens.size(); ++index) {
    table.columns.push_back(
        columnOf("miss"_role.sub(index + 1), description_.givens[index].left.dimension));
  }
  for (const std::vector<double>& place : pathToShow(paths.front())) {
    const Trials::Misses there = trials_.missesAt(place).value();
    std::vector<Table::Cell>& row = table.rows.emplace_back();
    for (const double value : place) {
      row.emplace_back(Value::inexact(value));
    }
    const bool settled = there.worstFraction < 1e-6;
    for (const double value : there.amounts) {
      row.emplace_back(Value::inexact(settled ? 0 : value));
    }
    if (settled) {
      break;
    }
  }
  step_.say("given.by_newton"_phrase);
  step_.add(std::move(table));
}

} // namespace intrados::lower
