#include "solver/methods/moving/placing.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/moving/trials.hpp"

namespace intrados {
namespace {

using Part = InfluenceLine::Part;

class Placer {
public:
  Placer(const LoadedStructure& loaded, const InfluenceLines& lines, const InfluenceLine& line,
         const TravellingLoad& load, const OpenStep& step)
      : axis_(&loaded.structure.axis()), lines_(&lines), line_(&line), load_(&load), step_(step),
        figure_(line.figure()) {}

  /// Covers wherever the ordinate has the sign that makes the effect worse.
  Formula coverAdverseParts(Extremity which) {
    const int wanted = static_cast<int>(which) * sign(load_->named.intensity.value().value);
    step_.say(wanted > 0 ? "cover.positive"_phrase : "cover.negative"_phrase);
    Formula area;
    for (const Part& part : line_->parts) {
      const Curve& curve = part.piece.curve;
      std::vector<Value> ends{curve.from};
      for (const Root& root :
           rootsBetween(part.piece.value, curve.variable, curve.from, curve.to)) {
        ends.push_back(root.value);
      }
      ends.push_back(curve.to);
      for (std::size_t index = 1; index < ends.size(); ++index) {
        // Off the middle, where a symmetric line may touch zero without crossing it.
        if (sign(valueAt(part.piece, (3 * ends[index - 1] + 4 * ends[index]) / 7)) == wanted) {
          area = area + areaUnder(part, ends[index - 1], ends[index]);
        }
      }
    }
    return finish(area.isNothing() ? area : *load_->named.intensity * area);
  }

  Formula standAt(const Trial& trial) {
    if (!trial.start) {
      return finish(0);
    }
    exact_ = trial.effect.isExact();
    Formula sum;
    if (load_->named.intensity) {
      for (const auto& [part, from, to] :
           line_->between(*axis_, *trial.start, *trial.start + load_->offsets[1])) {
        sum = sum + areaUnder(*part, from, to);
      }
      return finish(*load_->named.intensity * sum);
    }
    const std::vector<Quantity>& axles = load_->named.axles;
    for (std::size_t index = 0; index < axles.size(); ++index) {
      const Value x = *trial.start + load_->offsets[index];
      if (line_->partBeside(x, trial.approach) == nullptr) {
        step_.say("axle.off_span"_phrase, {axles[index].name});
        continue;
      }
      step_.say("axle.at"_phrase, {axles[index].name, someLength(x)});
      const Name name = axles.size() == 1 ? "ordinate"_role : "ordinate"_role.sub(index + 1);
      sum = sum + axles[index] * termOf(lines_->ordinate(*line_, x, trial.approach, name, step_));
      figure_.axles.push_back({{x, 0}, {0, -1}, axles[index]});
    }
    return finish(sum);
  }

  [[nodiscard]] const DiagramFigure& figure() const { return figure_; }

private:
  /// What comes from a position found by search has no closed form, however it was worked out.
  [[nodiscard]] Formula termOf(Quantity quantity) const {
    quantity.value = exact_ ? quantity.value : approximate(quantity.value);
    return leaf(quantity);
  }

  Formula finish(const Formula& effect) {
    if (effect.isNothing()) {
      step_.say("moving.stays_off"_phrase);
    } else {
      step_.add(figure_);
    }
    return effect;
  }

  Formula areaUnder(const Part& part, const Value& from, const Value& to) {
    const Piece& piece = part.piece;
    const Curve& curve = piece.curve;
    const Value left = substitute(curve.x, curve.variable, from);
    const Value right = substitute(curve.x, curve.variable, to);
    figure_.loaded.emplace_back(left, right);
    const Name name = "influence_area"_role.sub(figure_.loaded.size());
    const Dimension dimension = line_->dimension() * dim::length;
    if (isStraight(piece)) {
      const Quantity first{{}, valueAt(piece, from), line_->dimension()};
      const Quantity last{{}, valueAt(piece, to), line_->dimension()};
      step_.say("cover.straight"_phrase, {someLength(left), someLength(right), first, last});
      return termOf(step_.define(
          name, dimension, (leaf(first) + leaf(last)) * Formula(right - left, dim::length) / 2));
    }
    step_.say("cover.curved"_phrase, {someLength(left), someLength(right)});
    const Formula integrand = Quantity{"ordinate"_role, piece.value, line_->dimension()} *
                              Formula(derivative(curve.x, curve.variable));
    return termOf(record(step_, evaluateIntegral(name, dimension, integrand, part.stretch->variable,
                                                 from, to, Reach::Elementary)));
  }

  const Axis* axis_;
  const InfluenceLines* lines_;
  const InfluenceLine* line_;
  const TravellingLoad* load_;
  OpenStep step_;
  DiagramFigure figure_;
  bool exact_ = true;
};

} // namespace

Placing placeForWorst(const LoadedStructure& loaded, const InfluenceLines& lines,
                      const InfluenceLine& line, const TravellingLoad& load, Extremity which,
                      const OpenStep& step) {
  Placer placer(loaded, lines, line, load, step);
  const auto byCover = [&] {
    const Formula effect = placer.coverAdverseParts(which);
    return Placing{effect, {}, placer.figure()};
  };
  const auto byTrials = [&] {
    const WorstTrial worst = worstTrial(loaded, line, load, which, step);
    const Formula effect = placer.standAt(worst.trial);
    return Placing{effect, worst.rivals, placer.figure(), worst.trial.approach};
  };
  return byFirstRoute<Placing>({{load.coversAnyParts(), byCover}, {always, byTrials}});
}

} // namespace intrados
