#include "lang/lower/unknowns/root_scan.hpp"

#include "solver/math/lists.hpp"
#include "solver/math/numeric/boost_bridge.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace intrados::lower {
namespace {

/// Places closer than this, in proportion, are one.
constexpr double sameRoot = 1e-6;
/// Past this many, changes of sign are the rounding of a function that does not change.
constexpr int mostCrossings = 8;

struct Probe {
  double at = 0;
  double miss = 0;
  [[nodiscard]] bool isValid() const { return std::isfinite(miss); }
};

bool areApart(double low, double high) { return high - low > sameRoot * high; }

/// Most results are proportional to a load, and then a few values far apart tell all.
std::optional<Scan> scanOfStraightLine(const RealFunction& miss, double typical) {
  std::vector<Probe> probes;
  for (const double factor : {1.0137, 3.1, 0.17, 29.0, 1e-3, 1e3}) {
    const double at = factor * typical;
    const Probe next{at, miss(at)};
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
  const double rate = (high.miss - low.miss) / (high.at - low.at);
  double root = low.at - low.miss / rate;
  // A root far below the probes has lost digits on the way.
  if (const double left = root > 0 ? miss(root) : 0; std::isfinite(left)) {
    root -= left / rate;
  }
  return Scan{root > 0 ? std::vector{root} : std::vector<double>(),
              std::minmax(low.miss, high.miss)};
}

/// Each value costs a whole solution, so the scan starts coarse and looks closer only where the
/// values so far leave room for a root.
class Scanner {
public:
  Scanner(const RealFunction& miss, SearchRange range) : miss_(&miss), range_(range) {}

  void coverDecades(int perDecade) {
    probe(range_.typical);
    for (int step = 1; step <= 2 * perDecade; ++step) {
      probeDecade(static_cast<double>(step) / perDecade);
      probeDecade(static_cast<double>(-step) / perDecade);
    }
    // Near the typical value loads pass sections, and the jumps hide roots from wide steps.
    for (const double decade : {1.0 / 9, 2.0 / 9, 3.0, 4.0, 6.0, 8.0}) {
      probeDecade(decade);
      probeDecade(-decade);
    }
  }

  /// A range with both its bounds near is covered in even steps.
  void coverRange(int evenSteps) {
    for (int step = 1; isNear(range_.least) && isNear(range_.most) && step < evenSteps; ++step) {
      probe(std::lerp(range_.least, range_.most, static_cast<double>(step) / evenSteps));
    }
  }

  /// A root may lie just inside an edge of where the function has values. Below an upper edge the
  /// unknown is likely a place on the span, which even steps suit better than ratios do. Above a
  /// lower one it is likely the span, on which the loads have only just found room.
  void coverEdges(int evenSteps) {
    const std::vector<Probe> probes = sorted();
    for (std::size_t index = 1; index < probes.size(); ++index) {
      const Probe& low = probes[index - 1];
      const Probe& high = probes[index];
      if (low.isValid() != high.isValid() && isNear(low.at) && isNear(high.at)) {
        const double edge =
            low.isValid() ? edgeBetween(low.at, high.at) : edgeBetween(high.at, low.at);
        for (int step = 2; low.isValid() && step < evenSteps; ++step) {
          probe(std::max(range_.least, edge * (step + 0.013) / evenSteps));
        }
        for (int step = 1; high.isValid() && 3 * step < evenSteps; ++step) {
          probe(std::min(range_.most, edge * (1 + (3 * step + 0.013) / evenSteps)));
        }
      }
    }
  }

  /// Halves the steps in which a dip or a jump could hide a root, and closes in on each root.
  void lookCloser(int halvings) {
    while (crossings_ < mostCrossings) {
      if (closeInOnCrossing()) {
        continue;
      }
      const std::optional<double> doubt = halvings-- > 0 ? widestDoubt() : std::nullopt;
      if (!doubt) {
        return;
      }
      probe(*doubt);
    }
  }

  /// Two more roots may lie close beside one that is known.
  void flankRoots() {
    for (const double root : roots_.size() <= 2 ? roots_ : std::vector<double>()) {
      for (const double factor : {0.96, 0.99, 1.01, 1.04}) {
        probe(std::clamp(root * factor, range_.least, range_.most));
      }
    }
  }

  /// A root at which the function only touches zero is found as the bottom of a dip.
  void soundDips() {
    const std::vector<Probe> probes = coarse();
    for (std::size_t index = 1; index + 1 < probes.size(); ++index) {
      const Probe& before = probes[index - 1];
      const Probe& here = probes[index];
      const Probe& after = probes[index + 1];
      const double sense = here.miss > 0 ? 1 : -1;
      const auto [depth, rise] =
          std::minmax({sense * (before.miss - here.miss), sense * (after.miss - here.miss)});
      if (before.isValid() && after.isValid() && depth > 0 && 2 * rise > std::abs(here.miss) &&
          !holdsRoot(before.at, after.at) && isNear(here.at)) {
        const double at = lowestPoint(
            [&](double place) {
              const double value = probe(place);
              return sense * (std::isfinite(value) ? value : before.miss);
            },
            before.at, after.at);
        // Rounding may take a touch just across zero, and so make two roots of it.
        if (std::abs(probe(at)) <= 1e-7 * rise) {
          roots_.push_back(at);
          std::erase_if(values_, [&](const auto& each) {
            return each.first > before.at && each.first < after.at && sense * each.second <= 0;
          });
        }
      }
    }
  }

  [[nodiscard]] Scan result() const {
    Scan scan{roots_};
    std::ranges::sort(scan.roots);
    for (const auto& [at, miss] : values_) {
      if (std::isfinite(miss)) {
        const auto [least, greatest] = scan.range.value_or(std::pair(miss, miss));
        scan.range = {std::min(least, miss), std::max(greatest, miss)};
      }
    }
    return scan;
  }

private:
  double probe(double at) {
    const auto [place, isNew] = values_.try_emplace(at);
    return isNew ? place->second = (*miss_)(at) : place->second;
  }
  /// Probes keep off the round numbers, where loads and sections stand.
  void probeDecade(double decade) {
    probe(std::clamp(1.0137 * range_.typical * std::pow(10.0, decade), range_.least, range_.most));
  }
  [[nodiscard]] bool isNear(double at) const {
    return at > range_.typical / 200 && at < range_.typical * 200;
  }
  [[nodiscard]] bool holdsRoot(double low, double high) const {
    return std::ranges::any_of(
        roots_, [&](double root) { return !areApart(root, low) && !areApart(high, root); });
  }

  [[nodiscard]] std::vector<Probe> sorted() const {
    return mapped(values_, [](const auto& each) { return Probe{each.first, each.second}; });
  }

  /// The probes, without those that crowd about a root, between which a slope would be only
  /// rounding.
  [[nodiscard]] std::vector<Probe> coarse() const {
    std::vector<Probe> probes = sorted();
    const auto crowded = std::ranges::unique(probes, [](const Probe& one, const Probe& next) {
      return !areApart(one.at, next.at) && one.isValid() == next.isValid();
    });
    probes.erase(crowded.begin(), crowded.end());
    return probes;
  }

  double edgeBetween(double valid, double invalid) {
    constexpr int halvings = 12;
    for (int step = 0; step < halvings; ++step) {
      const double middle = (valid + invalid) / 2;
      (std::isfinite(probe(middle)) ? valid : invalid) = middle;
    }
    return valid;
  }

  /// Finds the root at the first change of sign that has none yet. False if there is no such
  /// change.
  bool closeInOnCrossing() {
    const std::vector<Probe> probes = sorted();
    for (std::size_t index = 0; index < probes.size(); ++index) {
      const Probe& high = probes[index];
      const Probe& low = high.miss == 0 || index == 0 ? high : probes[index - 1];
      if ((high.miss == 0 || low.miss * high.miss < 0) && !holdsRoot(low.at, high.at)) {
        roots_.push_back(high.miss == 0 ? high.at : rootBetween(low, high));
        return true;
      }
    }
    return false;
  }

  /// The search stops at the digits that a solution has, and as soon as the crossing shows as a
  /// jump.
  double rootBetween(Probe low, Probe high) {
    ++crossings_;
    const auto nearer = [&] { return std::abs(low.miss) < std::abs(high.miss) ? low : high; };
    const double size = std::abs(nearer().miss);
    std::optional<double> gap;
    const auto miss = [&](double at) {
      const Probe next{at, probe(at)};
      if (!next.isValid()) {
        gap = at;
        return 0.0;
      }
      (next.miss * low.miss > 0 ? low : high) = next;
      const bool jumps = !areApart(low.at, high.at) && std::abs(nearer().miss) > 1e-2 * size;
      return jumps || high.at - low.at <= 1e-13 * at ? 0 : next.miss;
    };
    const double found = bracketedRoot(miss, low.at, high.at);
    return gap || areApart(low.at, high.at) ? found : nearer().at;
  }

  /// The middle of the widest step within which the line of a neighbouring step reaches zero,
  /// though its own ends have one sign.
  [[nodiscard]] std::optional<double> widestDoubt() const {
    const std::vector<Probe> probes = coarse();
    const auto reachesZero = [](const Probe& from, const Probe& by, const Probe& to) {
      const double ahead = std::log(to.at / by.at) / std::log(by.at / from.at);
      return from.isValid() && (by.miss + (by.miss - from.miss) * ahead) * by.miss < 0;
    };
    std::optional<double> doubt;
    double widest = 1 + 1e-3;
    for (std::size_t index = 1; index < probes.size(); ++index) {
      const Probe& low = probes[index - 1];
      const Probe& high = probes[index];
      if (high.at / low.at > widest && low.miss * high.miss > 0 && isNear(low.at) &&
          isNear(high.at) && !holdsRoot(low.at, high.at) &&
          ((index > 1 && reachesZero(probes[index - 2], low, high)) ||
           (index + 1 < probes.size() && reachesZero(probes[index + 1], high, low)))) {
        widest = high.at / low.at;
        doubt = std::sqrt(low.at * high.at);
      }
    }
    return doubt;
  }

  const RealFunction* miss_;
  SearchRange range_;
  int crossings_ = 0;
  std::map<double, double> values_;
  std::vector<double> roots_;
};

} // namespace

Scan scanForRoots(const RealFunction& miss, SearchRange range, int perDecade) {
  if (std::optional<Scan> straight = scanOfStraightLine(miss, range.typical)) {
    return std::move(*straight);
  }
  Scanner scanner(miss, range);
  scanner.coverDecades(perDecade);
  scanner.coverRange(2 * perDecade);
  scanner.coverEdges(4 * perDecade);
  scanner.lookCloser(6 * perDecade);
  scanner.flankRoots();
  scanner.lookCloser(perDecade);
  scanner.soundDips();
  scanner.lookCloser(0);
  return scanner.result();
}

} // namespace intrados::lower
