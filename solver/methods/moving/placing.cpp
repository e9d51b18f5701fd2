#include "solver/methods/moving/placing.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"

namespace intrados {
namespace {

using Part = InfluenceLine::Part;
using Covered = InfluenceLine::Covered;

class Placer {
public:
  Placer(const Axis& axis, const InfluenceLine& line, const TravellingLoad& load,
         const OpenStep& step)
      : axis_(&axis), line_(&line), load_(&load), step_(step), figure_(line.figure()) {}

  /// Covers wherever the ordinate has the sign that makes the effect worse.
  Formula coverAdverseParts(Extremity which) {
    const int wanted = static_cast<int>(which) * sign(load_->named.intensity.value().value);
    line_->showZeros();
    std::vector<Covered> adverse;
    for (const Part& part : line_->partsWorked()) {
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
          adverse.push_back({&part, ends[index - 1], ends[index]});
        }
      }
    }
    return cover(adverse, wanted > 0 ? "cover.positive"_phrase : "cover.negative"_phrase);
  }

  Formula standAt(const Trial& trial) {
    if (!trial.start) {
      return finish(0);
    }
    exact_ = trial.effect.isExact();
    if (load_->named.intensity) {
      return cover(line_->between(*axis_, *trial.start, *trial.start + load_->offsets[1]),
                   "cover.patch"_phrase);
    }
    const std::vector<Quantity>& axles = load_->named.axles;
    std::vector<std::size_t> onSpan;
    std::vector<Remark> places;
    for (std::size_t index = 0; index < axles.size(); ++index) {
      const Value x = *trial.start + load_->offsets[index];
      if (line_->partBeside(x, trial.approach) == nullptr) {
        places.push_back({"axle.off_span"_phrase, {axles[index].name}});
        continue;
      }
      onSpan.push_back(index);
      places.push_back({"trial.at"_phrase, {axles[index].name, someLength(x)}});
      figure_.axles.push_back({{x, 0}, {0, -1}, axles[index]});
    }
    step_.say("axle.places"_phrase, {places});
    Formula sum;
    for (const std::size_t index : onSpan) {
      const Name name = axles.size() == 1 ? line_->ordinateName() : "ordinate"_role.sub(index + 1);
      sum =
          sum + axles[index] * termOf(line_->ordinate(*axis_, *trial.start + load_->offsets[index],
                                                      trial.approach, name, step_));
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
      line_->draw();
      step_.say("moving.stays_off"_phrase);
    } else {
      step_.add(figure_);
    }
    return effect;
  }

  [[nodiscard]] static std::pair<Value, Value> endsOf(const Covered& covered) {
    const Curve& curve = covered.part->piece.curve;
    return {substitute(curve.x, curve.variable, covered.from),
            substitute(curve.x, curve.variable, covered.to)};
  }

  /// Marks the loaded stretches, joined where they meet, and lists them in words.
  std::vector<Remark> markLoaded(const std::vector<Covered>& covered) {
    std::vector<std::pair<Value, Value>> stretches = mapped(covered, endsOf);
    const Value& span = line_->parts.back().toX;
    for (std::size_t index = line_->mirrored ? covered.size() : 0; index-- > 0;) {
      stretches.emplace_back(span - stretches[index].second, span - stretches[index].first);
    }
    for (const auto& [from, to] : stretches) {
      if (!figure_.loaded.empty() && figure_.loaded.back().second == from) {
        figure_.loaded.back().second = to;
      } else {
        figure_.loaded.emplace_back(from, to);
      }
    }
    return mapped(figure_.loaded, [](const auto& each) {
      return Remark{"cover.stretch"_phrase, {someLength(each.first), someLength(each.second)}};
    });
  }

  /// Whether two straight stretches meet at a peak, with equal ordinates at their far ends. Their
  /// area is then that of one trapezoid, or of one triangle.
  [[nodiscard]] static bool shareAPeak(const Covered& left, const Covered& right) {
    const Piece& near = left.part->piece;
    const Piece& far = right.part->piece;
    return isStraight(near) && isStraight(far) && left.to == right.from &&
           valueAt(near, left.to) == valueAt(far, right.from) &&
           valueAt(near, left.from) == valueAt(far, right.to);
  }

  Formula cover(const std::vector<Covered>& covered, Phrase where) {
    if (covered.empty()) {
      return finish(0);
    }
    step_.say(where, {markLoaded(covered)});
    // Each area, with the end of the last stretch that it takes in.
    std::vector<std::pair<const Covered*, Value>> areas;
    for (std::size_t index = 0; index < covered.size(); ++index) {
      const Covered& first = covered[index];
      index += index + 1 < covered.size() && shareAPeak(first, covered[index + 1]) ? 1U : 0U;
      areas.emplace_back(&first, covered[index].to);
    }
    Formula sum;
    for (const auto& [first, end] : areas) {
      const Name name = "influence_area"_role.sub(++line_->areasNamed);
      sum = sum + termOf(areaUnder(*first, end, name));
    }
    if (line_->mirrored) {
      step_.say("cover.twice"_phrase);
    }
    return finish((line_->mirrored ? 2 : 1) * Formula(*load_->named.intensity) * sum);
  }

  /// The ordinate at an end of a straight stretch: worked, unless it is zero or at a break.
  Formula ordinateAt(const Part& part, const Value& x) {
    const Value value = valueAt(part.piece, x);
    if (value.isZero() || x == part.fromX || x == part.toX) {
      return leaf({{}, value, line_->dimension()});
    }
    step_.say("cover.end"_phrase, {someLength(x)});
    return line_->ordinate(*axis_, x, Side::Right, "ordinate"_role.sub(++ordinates_), step_);
  }

  Quantity areaUnder(const Covered& covered, const Value& end, const Name& name) {
    const auto& [part, from, to] = covered;
    const Piece& piece = part->piece;
    const Dimension dimension = line_->dimension() * dim::length;
    if (isStraight(piece)) {
      const Formula first = ordinateAt(*part, from);
      const Formula last = ordinateAt(*part, to);
      if (end != to && !first.isNothing()) {
        step_.say("cover.two_trapezia"_phrase);
      }
      const bool isRound = !(end - from).isNumeric() || ((end - from) * 100).toInteger();
      const Formula base = isRound ? Formula(end - from, dim::length)
                                   : Formula(end, dim::length) - Formula(from, dim::length);
      return step_.define(name, dimension, (first + last) * base / 2);
    }
    const Formula integrand = Quantity{line_->ordinateName(), piece.value, line_->dimension()} *
                              Formula(derivative(piece.curve.x, piece.curve.variable));
    return record(step_, evaluateIntegral(name, dimension, integrand, part->stretch->variable, from,
                                          to, Reach::Elementary));
  }

  const Axis* axis_;

  const InfluenceLine* line_;
  const TravellingLoad* load_;
  OpenStep step_;
  DiagramFigure figure_;
  bool exact_ = true;
  std::size_t ordinates_ = 0;
};

} // namespace

Placing placeForWorst(const Axis& axis, const Bindings& sample, const InfluenceLine& line,
                      const TravellingLoad& load, Extremity which, const OpenStep& step) {
  Placer placer(axis, line, load, step);
  const auto byCover = [&] {
    const Formula effect = placer.coverAdverseParts(which);
    return Placing{effect, {}, placer.figure()};
  };
  const auto byTrials = [&] {
    const WorstTrial worst = worstTrial(axis, sample, line, load, which, step);
    const Formula effect = placer.standAt(worst.trial);
    return Placing{effect, worst.rival, placer.figure(), worst.trial.approach};
  };
  return byFirstRoute<Placing>({{load.coversAnyParts(), byCover}, {always, byTrials}});
}

} // namespace intrados
