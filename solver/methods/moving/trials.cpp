#include "solver/methods/moving/trials.hpp"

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

struct Critical {
  Value start;
  Remark reason;
};

class TrialSearch {
public:
  TrialSearch(const LoadedStructure& loaded, const InfluenceLine& line, const TravellingLoad& load)
      : loaded_(&loaded), line_(&line), load_(&load), uniform_(load.named.intensity.has_value()),
        polynomial_(std::ranges::all_of(line.parts, [](const Part& part) {
          const Curve& curve = part.piece.curve;
          return curve.x == curve.variable && coefficientsIn(part.piece.value, curve.variable);
        })) {}

  std::vector<Trial> all() {
    const std::vector<Critical> critical = criticalPositions();
    for (std::size_t index = 1; index < critical.size(); ++index) {
      const Value& from = critical[index - 1].start;
      const Value& to = critical[index].start;
      addEnd(critical[index - 1], Side::Right);
      if (polynomial_) {
        addStationary(from, to);
      } else if (load_->offsets.size() == 1) {
        addPeaksOfLine(*line_->partBeside(from, Side::Right));
      } else {
        addNumericPeak(from, to);
      }
      addEnd(critical[index], Side::Left);
    }
    trials_.push_back({{}, Side::Right, 0, "trial.off_span"_phrase});
    return std::move(trials_);
  }

private:
  [[nodiscard]] std::vector<Critical> criticalPositions() const {
    std::vector<Value> keys{0};
    for (const Part& part : line_->parts) {
      keys.push_back(part.toX);
    }
    std::vector<Critical> critical;
    for (std::size_t index = 0; index < load_->offsets.size(); ++index) {
      const Detail what =
          uniform_ ? nested(index == 0 ? "trial.left_end"_phrase : "trial.right_end"_phrase)
                   : Detail(load_->named.axles[index].name);
      for (const Value& key : keys) {
        critical.push_back(
            {key - load_->offsets[index], {"trial.at"_phrase, {what, someLength(key)}}});
      }
    }
    std::ranges::stable_sort(critical, [](const Critical& a, const Critical& b) {
      return compareLengths(a.start, b.start) < 0;
    });
    critical.erase(
        std::unique(critical.begin(), critical.end(),
                    [](const Critical& a, const Critical& b) { return a.start == b.start; }),
        critical.end());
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
               : valueAt(part->piece,
                         part->stretch->parameterAt(loaded_->structure.axis(), start + offset));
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
    for (const auto& covered :
         line_->between(loaded_->structure.axis(), start, start + load_->offsets[1])) {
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

  void addEnd(const Critical& critical, Side approach) {
    const Value effect = effectAt(critical.start, approach);
    const bool samePlace = !trials_.empty() && trials_.back().start == critical.start;
    if (samePlace && trials_.back().effect == effect) {
      return;
    }
    if (samePlace) {
      trials_.back().reason = {"trial.just_before"_phrase, {nested(critical.reason)}};
    }
    trials_.push_back({critical.start, approach, effect,
                       samePlace ? Remark("trial.just_past"_phrase, {nested(critical.reason)})
                                 : critical.reason});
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
      trials_.push_back(
          {root.value, Side::Right, effectAt(root.value, Side::Right), stationaryReason(),
           Derivative{line_->label.name, shown, uniform_ ? underEnd(1) - underEnd(0) : slope},
           root});
      if (uniform_) {
        const Value xi = Value::variable("xi");
        trials_.back().underEnds = {substitute(underEnd(0), shown.value, xi),
                                    substitute(underEnd(1), shown.value, xi - load_->offsets[1])};
      }
    }
  }

  void addPeaksOfLine(const Part& part) {
    const Curve& curve = part.piece.curve;
    const Value& axle = load_->named.axles[0].value;
    const Value slope = derivative(part.piece.value, curve.variable);
    for (const Root& root : rootsBetween(slope, curve.variable, curve.from, curve.to)) {
      trials_.push_back({substitute(curve.x, curve.variable, root.value), Side::Right,
                         axle * valueAt(part.piece, root.value), stationaryReason(),
                         Derivative{"ordinate"_role, part.stretch->variable, slope}, root});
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
      fitted_ = fitLine(*line_, loaded_->structure.axis(), loaded_->sample);
    }
    const NumericLoad load(load_->stated, loaded_->sample);
    const double left = from.toDouble();
    const double right = to.toDouble();
    const RealFunction effect = effectNear(*fitted_, load, (left + right) / 2);
    for (const int sense : {1, -1}) {
      const Peak peak =
          highestBetween([&](double start) { return sense * effect(start); }, left, right, 24);
      if (peak.at > left && peak.at < right) {
        const Value start = decimalPlace(peak.at, fitted_->parts.back().to);
        trials_.push_back(
            {start, Side::Right, approximate(effectAt(start, Side::Right)), stationaryReason()});
        trials_.back().isSearched = true;
      }
    }
  }

  [[nodiscard]] Remark stationaryReason() const {
    return uniform_ ? "trial.equal_ordinates"_phrase : "trial.stationary"_phrase;
  }

  const LoadedStructure* loaded_;
  const InfluenceLine* line_;
  const TravellingLoad* load_;
  bool uniform_;
  bool polynomial_;
  std::optional<NumericLine> fitted_;
  /// Many places of a uniform load cover the same parts.
  mutable std::map<const Part*, Value> wholeAreas_;
  std::vector<Trial> trials_;
};

std::optional<Table> rivalsOf(const Trial& worst, const std::vector<Trial>& trials,
                              const InfluenceLine& line, Extremity which) {
  Table table{{{Remark("column.position"_phrase), dim::number},
               columnOf("xi_0"_role, dim::length),
               columnOf(line.label.name, line.label.dimension)}};
  for (const Trial& trial : trials) {
    if (trial.start && trial.effect != worst.effect &&
        knownSign(trial.effect).value_or(static_cast<int>(which)) == static_cast<int>(which)) {
      table.rows.push_back({trial.reason, *trial.start, trial.effect});
    }
  }
  return table.rows.empty() ? std::nullopt : std::optional(table);
}

} // namespace

WorstTrial worstTrial(const LoadedStructure& loaded, const InfluenceLine& line,
                      const TravellingLoad& load, Extremity which, const OpenStep& step) {
  const std::vector<Trial> trials = TrialSearch(loaded, line, load).all();
  Trial worst = extremeOf(trials, which, &Trial::effect);
  if (worst.effect.isZero()) {
    worst.start.reset();
    return {worst, {}};
  }
  const bool onePoint = load.offsets.size() == 1;
  step.say(load.named.intensity ? "trials.patch"_phrase
           : onePoint           ? "trials.point"_phrase
                                : "trials.train"_phrase);
  if (worst.underEnds) {
    const auto& [left, right] = *worst.underEnds;
    const Quantity& length = load.named.length.value();
    const Formula start = Formula::symbol(worst.slope.value().variable);
    const Value xi = Value::variable("xi");
    step.say("trials.equal_ordinates"_phrase, {length.name, Formula(left), Formula(right)});
    step.add(Equation{
        instantiateFactored(left, xi, start), instantiateFactored(right, xi, start + length), {}});
  } else if (worst.slope) {
    step.say("trials.stationary"_phrase);
    step.add(*worst.slope);
  } else if (!onePoint) {
    step.say(worst.isSearched ? "trials.searched"_phrase : "trials.at_break"_phrase,
             {nested(worst.reason), someLength(*worst.start)});
  }
  if (worst.slope && worst.root) {
    showRoot(*worst.root, worst.slope->value, worst.slope->variable, step);
  }
  return {worst, onePoint ? std::nullopt : rivalsOf(worst, trials, line, which)};
}

} // namespace intrados
