#include "solver/methods/moving/numeric/deck_crossing.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// The area of a straight line that runs between two heights, up to where it crosses zero.
double areaToZero(double first, double last, double width) {
  return first * first / (first - last) * width / 2;
}

} // namespace

DeckCrossing::DeckCrossing(std::vector<double> columns, NumericLoad load)
    : columns_(std::move(columns)), load_(std::move(load)) {
  // The effect of a uniform load changes at the rate of two opposite axles at its ends.
  const std::vector<double> weights =
      load_.axles.empty() ? std::vector{-load_.intensity, load_.intensity} : load_.axles;
  for (std::size_t point = 0; point < load_.offsets.size(); ++point) {
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      passages_.push_back({columns_[column] - load_.offsets[point], column, weights[point]});
    }
  }
  std::ranges::stable_sort(passages_, {}, &Passage::place);
}

double DeckCrossing::worstCover(std::span<const double> ordinates, int sense) const {
  double sum = 0;
  for (std::size_t column = 1; column < columns_.size(); ++column) {
    const double width = columns_[column] - columns_[column - 1];
    const auto [low, high] = std::minmax({sense * load_.intensity * ordinates[column - 1],
                                          sense * load_.intensity * ordinates[column]});
    if (high > 0) {
      sum += low < 0 ? areaToZero(high, low, width) : (low + high) * width / 2;
    }
  }
  return sum;
}

double DeckCrossing::worst(std::span<const double> ordinates, int sense) const {
  if (passages_.empty()) {
    return worstCover(ordinates, sense);
  }
  const std::size_t last = columns_.size() - 1;
  // The slope before each column, and after the last. The line is zero off the span.
  std::vector<double> slopes(last + 2);
  for (std::size_t column = 1; column <= last; ++column) {
    slopes[column] =
        (ordinates[column] - ordinates[column - 1]) / (columns_[column] - columns_[column - 1]);
  }
  double sum = 0; // of each weight times its ordinate
  double rate = 0;
  double area = 0;
  double worst = 0;
  double size = 0;
  for (std::size_t index = 1; index < passages_.size(); ++index) {
    const auto& [place, column, weight] = passages_[index - 1];
    const double jump = column == 0 ? ordinates[0] : column == last ? -ordinates[last] : 0;
    const double start = sum + sense * weight * jump;
    const double width = passages_[index].place - place;
    rate += sense * weight * (slopes[column + 1] - slopes[column]);
    sum = start + rate * width;
    if (load_.axles.empty()) {
      worst = std::max(worst, area + (start > 0 && sum < 0 ? areaToZero(start, sum, width) : 0));
      area += (start + sum) * width / 2;
      worst = std::max(worst, area);
    } else if (width > 1e-13 * columns_.back()) {
      // Axles that pass columns together are counted only once they all have.
      worst = std::max({worst, start, sum});
    }
    size = std::max(size, std::abs(load_.axles.empty() ? area : sum));
  }
  // A load that has left the span leaves only rounding behind.
  return worst > 1e-11 * size ? worst : 0;
}

} // namespace intrados
