#include "solver/methods/moving/trials.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/moving/numeric/numeric_line.hpp"
#include "solver/methods/sections/peak_search.hpp"

#include <algorithm>
#include <map>

namespace intrados {
namespace {

using Part = InfluenceLine::Part;

class TrialSearch {
public:
  TrialSearch(const Axis& axis, const Bindings& sample, const InfluenceLine& line,
              const TravellingLoad& load)
      : axis_(&axis), sample_(&sample), line_(&line), load_(&load),
        uniform_(load.named.intensity.has_value()),
        polynomial_(std::ranges::all_of(line.parts, [](const Part& part) {
          const Curve& curve = part.piece.curve;
          return curve.x == curve.variable && coefficientsIn(part.piece.value, curve.variable);
        })) {}

  std::vector<Trial> all() {
    const std::vector<Value> critical = criticalPositions();
    for (std::size_t index = 1; index < critical.size(); ++index) {
      const Value& from = critical[index - 1];
      const Value& to = critical[index];
      addEnd(from, Side::Right);
      if (polynomial_) {
        addStationary(from, to);
      } else if (load_->offsets.size() == 1) {
        addPeaksOfLine(*line_->partBeside(from, Side::Right));
      } else {
        addNumericPeak(from, to);
      }
      addEnd(to, Side::Left);
    }
    trials_.push_back({{}, Side::Right, 0});
    return std::move(trials_);
  }

  /// The x of the break that the worst position has an axle at, where the line is highest.
  [[nodiscard]] std::optional<Value> peakUnder(const Trial& worst, Extremity which) const {
    std::vector<std::pair<Value, Value>> breaks;
    for (std::size_t index = 0; index < load_->offsets.size(); ++index) {
      const Value& start = worst.start.value();
      const Value x = start + load_->offsets[index];
      const Value share =
          load_->named.axles[index].value * ordinateUnder(index, start, start, worst.approach);
      if (std::ranges::count(keys(), x) > 0 && knownSign(share) == static_cast<int>(which)) {
        breaks.emplace_back(x, share / load_->named.axles[index].value);
      }
    }
    return breaks.empty() ? std::nullopt
                          : std::optional(extremeOf(breaks, which, [](const auto& each) {
                                            return each.second;
                                          }).first);
  }

  [[nodiscard]] Rival rivalOf(const Trial& worst, const Value& peak, Extremity which) const {
    std::vector<Rival> rivals;
    const std::vector<Quantity>& axles = load_->named.axles;
    for (std::size_t lead = 0; lead < axles.size(); ++lead) {
      const Value start = peak - load_->offsets[lead];
      Formula sum;
      for (std::size_t index = 0; index < axles.size(); ++index) {
        const Value x = start + load_->offsets[index];
        const Part* part = line_->partBeside(x, worst.approach);
        const bool isWorked =
            part != nullptr && isStraight(part->piece) && std::ranges::count(keys(), x) == 0;
        sum = sum +
              Formula(axles[index].value, dim::force) *
                  (isWorked ? expressionOf(part->piece, Formula(x, dim::length), line_->dimension())
                            : signedConstant(ordinateUnder(index, start, start, worst.approach),
                                             line_->dimension()));
      }
      if (start != worst.start) {
        rivals.push_back({axles[lead].name, positiveFirst(sum)});
      }
    }
    return extremeOf(rivals, which, [](const Rival& each) { return each.effect.evaluate(); });
  }

private:
  /// The x of each break in the line, and of its two ends.
  [[nodiscard]] std::vector<Value> keys() const {
    std::vector<Value> keys{0};
    for (const Part& part : line_->parts) {
      keys.push_back(part.toX);
    }
    return keys;
  }

  [[nodiscard]] std::vector<Value> criticalPositions() const {
    std::vector<Value> critical;
    for (const Value& offset : load_->offsets) {
      for (const Value& key : keys()) {
        critical.push_back(key - offset);
      }
    }
    std::ranges::stable_sort(
        critical, [](const Value& a, const Value& b) { return compareLengths(a, b) < 0; });
    critical.erase(std::unique(critical.begin(), critical.end()), critical.end());
    return critical;
  }

  /// The ordinate under an axle or an end. If `start` is a variable, `within` is a place in its
  /// range.
  [[nodiscard]] Value ordinateUnder(std::size_t index, const Value& start, const Value& within,
                                    Side approach) const {
    const Value& offset = load_->offsets[index];
    const Part* part = line_->partBeside(within + offset, approach);
    return part == nullptr
               ? Value()
               : valueAt(part->piece, part->stretch->parameterAt(*axis_, start + offset));
  }

  [[nodiscard]] Value effectOfAxles(const Value& start, const Value& within, Side approach) const {
    Value sum;
    for (std::size_t index = 0; index < load_->offsets.size(); ++index) {
      sum += load_->named.axles[index].value * ordinateUnder(index, start, within, approach);
    }
    return sum;
  }

  [[nodiscard]] Value effectAt(const Value& start, Side approach) const {
    if (!uniform_) {
      return effectOfAxles(start, start, approach);
    }
    Value area;
    for (const auto& covered : line_->between(*axis_, start, start + load_->offsets[1])) {
      area += areaUnder(covered);
    }
    return load_->named.intensity.value().value * area;
  }

  [[nodiscard]] Value areaUnder(const InfluenceLine::Covered& covered) const {
    const auto& [curve, ordinate] = covered.part->piece;
    const bool isWhole = covered.from == curve.from && covered.to == curve.to;
    if (const auto known = wholeAreas_.find(covered.part); isWhole && known != wholeAreas_.end()) {
      return known->second;
    }
    const Value area = integrate(ordinate * derivative(curve.x, curve.variable), curve.variable,
                                 covered.from, covered.to);
    return isWhole ? wholeAreas_[covered.part] = area : area;
  }

  void addEnd(const Value& start, Side approach) {
    const Value effect = effectAt(start, approach);
    if (trials_.empty() || trials_.back().start != start || trials_.back().effect != effect) {
      trials_.push_back({start, approach, effect});
    }
  }

  void addStationary(const Value& from, const Value& to) {
    const Quantity shown = "xi_0"_role.variable();
    const Value middle = (from + to) / 2;
    const auto underEnd = [&](std::size_t end) {
      return ordinateUnder(end, shown.value, middle, Side::Right);
    };
    const Value slope =
        uniform_ ? load_->named.intensity.value().value * (underEnd(1) - underEnd(0))
                 : derivative(effectOfAxles(shown.value, middle, Side::Right), shown.value);
    for (const Root& root : rootsBetween(slope, shown.value, from, to)) {
      // One load peaks with the line itself.
      const Derivative level =
          load_->offsets.size() == 1
              ? Derivative{line_->ordinateName(), shown, derivative(underEnd(0), shown.value)}
              : Derivative{line_->label.name, shown, uniform_ ? underEnd(1) - underEnd(0) : slope};
      trials_.push_back({root.value, Side::Right, effectAt(root.value, Side::Right), level, root});
      if (uniform_) {
        trials_.back().underEnds = {line_->partBeside(middle, Side::Right),
                                    line_->partBeside(middle + load_->offsets[1], Side::Right)};
      }
    }
  }

  void addPeaksOfLine(const Part& part) {
    const Curve& curve = part.piece.curve;
    const Value& axle = load_->named.axles[0].value;
    const Value slope = derivative(part.piece.value, curve.variable);
    for (const Root& root : rootsBetween(slope, curve.variable, curve.from, curve.to)) {
      trials_.push_back({substitute(curve.x, curve.variable, root.value), Side::Right,
                         axle * valueAt(part.piece, root.value),
                         Derivative{line_->ordinateName(), part.stretch->variable, slope}, root});
    }
  }

  void addNumericPeak(const Value& from, const Value& to) {
    if (!fitted_) {
      for (const Part& part : line_->parts) {
        if (part.piece.value.hasSymbols() || from.hasSymbols()) {
          throw MathError(MathError::Kind::NoClosedForm, part.piece.value + from);
        }
      }
      load_->requireNumericPattern();
      fitted_ = fitLine(*line_, *axis_, *sample_);
    }
    const NumericLoad load(load_->stated, *sample_);
    const double left = from.toDouble();
    const double right = to.toDouble();
    const RealFunction effect = effectNear(*fitted_, load, (left + right) / 2);
    for (const int sense : {1, -1}) {
      const Peak peak =
          highestBetween([&](double start) { return sense * effect(start); }, left, right, 24);
      if (peak.at > left && peak.at < right) {
        const Value start = decimalPlace(peak.at, fitted_->parts.back().to);
        trials_.push_back({start, Side::Right, approximate(effectAt(start, Side::Right))});
        trials_.back().isSearched = true;
      }
    }
  }

  const Axis* axis_;
  const Bindings* sample_;
  const InfluenceLine* line_;
  const TravellingLoad* load_;
  bool uniform_;
  bool polynomial_;
  std::optional<NumericLine> fitted_;
  /// Many places of a uniform load cover the same parts.
  mutable std::map<const Part*, Value> wholeAreas_;
  std::vector<Trial> trials_;
};

/// Shows the equation that places the load where its effect is stationary, and solves it.
void showStationary(const Trial& worst, const TravellingLoad& load, const OpenStep& step) {
  const Derivative& slope = worst.slope.value();
  const Root& root = worst.root.value();
  Value gathered = slope.value;
  if (worst.underEnds) {
    bool inDecimals = false;
    const auto under = [&](std::size_t end) {
      const Part* part = worst.underEnds.value().at(end);
      inDecimals = inDecimals || (part != nullptr && isInDecimals(part->piece));
      const Formula place =
          Formula::symbol(slope.variable) + Formula(load.offsets[end], dim::length);
      return part == nullptr ? Formula(0) : expressionOf(part->piece, place, dim::number);
    };
    const Formula left = under(0);
    const Formula right = under(1);
    step.say("trials.equal_ordinates"_phrase);
    step.add(Equation{left, right, {}});
    gathered = inDecimals ? approximate(gathered) : root.factor;
    const auto powers = coefficientsIn(gathered, slope.variable.value);
    if (!powers || powers->size() != 2) {
      step.add(Equation{Formula(gathered), 0, {}});
    } else if (const int sense = knownSign(powers->back()).value_or(1); powers->back() != 1) {
      step.add(Equation{Formula(sense * (gathered - powers->front())),
                        signedConstant(-sense * powers->front()),
                        {}});
    }
  } else {
    step.say(load.offsets.size() == 1 ? "trials.level_peak"_phrase : "trials.stationary"_phrase,
             {slope.variable.name});
    step.add(slope);
  }
  step.wants(showRoot(root, gathered, slope.variable, step));
}

} // namespace

WorstTrial worstTrial(const Axis& axis, const Bindings& sample, const InfluenceLine& line,
                      const TravellingLoad& load, Extremity which, const OpenStep& step) {
  TrialSearch search(axis, sample, line, load);
  const std::vector<Trial> trials = search.all();
  WorstTrial worst{extremeOf(trials, which, &Trial::effect), {}};
  Trial& trial = worst.trial;
  if (trial.effect.isZero()) {
    trial.start.reset();
  } else if (trial.slope) {
    showStationary(trial, load, step);
  } else if (trial.isSearched) {
    step.say("trials.searched"_phrase);
  } else if (load.named.intensity) {
    step.say("trials.end_at_break"_phrase);
  } else if (load.offsets.size() == 1) {
    step.say("trials.point"_phrase);
  } else {
    ifWithinReach([&] {
      if (const std::optional<Value> peak = search.peakUnder(trial, which)) {
        step.say("trials.train"_phrase, {someLength(*peak)});
        worst.rival = search.rivalOf(trial, *peak, which);
      }
    });
  }
  return worst;
}

} // namespace intrados
