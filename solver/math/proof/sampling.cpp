#include "solver/math/proof/sampling.hpp"

#include "solver/math/algebra/fraction.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/number_functions.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// A sum over the sum of its terms' sizes: from −1 to 1, whatever the units.
double relativeSum(const Polynomial& sum, const Bindings& sample) {
  double total = 0;
  double size = 0;
  for (const Term& term : sum.terms) {
    const double value = substitute(valueOf(Polynomial{{term}}), sample).toDouble();
    total += value;
    size += std::abs(value);
  }
  return size == 0 ? 0 : total / size;
}

/// Grows as the inequality fails by more, with no plateau where it fails by far.
double roomOf(const Value& positive, const Bindings& sample) {
  constexpr double nearlyOne = 1 - 1e-15;
  try {
    const Fraction fraction(positive);
    const double side = relativeSum(fraction.denominator(), sample) < 0 ? -1 : 1;
    return std::atanh(side * nearlyOne * relativeSum(fraction.numerator(), sample));
  } catch (const MathError&) {
    return -2 * std::atanh(nearlyOne);
  }
}

/// Moves one symbol at a time until every inequality holds with some room.
class SampleSearch {
public:
  SampleSearch(std::vector<Value> positives, Bindings start)
      : positives_(std::move(positives)), sample_(std::move(start)) {}

  [[nodiscard]] const Bindings& sample() const { return sample_; }
  [[nodiscard]] bool succeeded() const { return shortfall(1e-12) == 0; }

  void seek(double room, int digits) {
    constexpr int mostRounds = 60;
    double best = shortfall(room);
    for (int round = 0; round < mostRounds && best > 0; ++round) {
      const double before = best;
      for (auto& entry : sample_) {
        best = improve(entry.second, best, room, digits);
      }
      if (best >= before) {
        return;
      }
    }
  }

private:
  [[nodiscard]] double shortfall(double room) const {
    double sum = 0;
    for (const Value& positive : positives_) {
      sum += std::pow(std::max(0.0, room - roomOf(positive, sample_)), 2);
    }
    return sum;
  }

  double improve(Value& entry, double best, double room, int digits) {
    const double start = entry.toDouble();
    Value chosen = entry;
    for (const double factor : {1 + room / 2, 1 + 2 * room, 1.5, 2.0, 10.0}) {
      for (const double moved : {start / factor, start * factor}) {
        if (best == 0 || moved > 1e30 || moved < 1e-30) {
          continue;
        }
        entry = valueOf(roundToDigits(moved, digits));
        if (const double tried = shortfall(room); tried < best) {
          best = tried;
          chosen = entry;
        }
      }
    }
    entry = chosen;
    return best;
  }

  std::vector<Value> positives_;
  Bindings sample_;
};

} // namespace

std::optional<Bindings> sampleSatisfying(const std::vector<Value>& positives,
                                         const Bindings& preferred) {
  Bindings start = preferred;
  for (const Value& positive : positives) {
    for (const std::string& name : positive.symbols()) {
      start.try_emplace(name, 1);
    }
  }
  SampleSearch search(positives, std::move(start));
  int digits = 2;
  for (const double room : {0.1, 0.02, 2e-3, 2e-4, 2e-5}) {
    search.seek(room, digits++);
    if (search.succeeded()) {
      return search.sample();
    }
  }
  return std::nullopt;
}

} // namespace intrados
