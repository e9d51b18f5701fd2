#include "solver/methods/moving/numeric/numeric_envelope.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/sections/peak_search.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace intrados {
namespace {

/// A load on an end that is not firmly held up stresses the rib. So the envelope jumps at each
/// section where one axle stands as another steps off that end.
std::vector<Station> jumpsOfTrain(const Structure& structure, const TravellingLoad& load) {
  std::vector<Station> jumps;
  const Value& span = structure.geometry.span.value;
  for (const Support end : {Support::A, Support::B}) {
    const Restraint* upward = restraintOf(structure.restraints, verticalAt(end));
    if (upward != nullptr && !upward->stiffness && !upward->lean) {
      continue;
    }
    for (std::size_t last = 1; last < load.stated.axles.size(); ++last) {
      for (std::size_t first = 0; first < last; ++first) {
        const Value gap = load.offsets[last] - load.offsets[first];
        ifWithinReach([&] {
          if (compare(gap, span) < 0) {
            jumps.push_back(structure.axis().atX(end == Support::A ? gap : span - gap));
          }
        });
      }
    }
  }
  return jumps;
}

Portions envelopePortions(LoadedStructure& loaded, const TravellingLoad& load, Scalar scalar) {
  std::vector<Station> breaks = loaded.structure.columns;
  std::ranges::move(jumpsOfTrain(loaded.structure, load), std::back_inserter(breaks));
  std::ranges::copy(loaded.structure.hinges, std::back_inserter(breaks));
  return loaded.along(scalar, loaded.sheet.scratch()).portions.with(breaks);
}

} // namespace

NumericEnvelope::NumericEnvelope(LoadedStructure& loaded, const std::vector<UnitStretch>& stretches,
                                 const TravellingLoad& load, Scalar scalar)
    : portions_(envelopePortions(loaded, load, scalar)), load_(load.stated, loaded.sample),
      sample_(&loaded.sample) {
  const Structure& structure = loaded.structure;
  const OpenStep scratch = loaded.sheet.scratch();
  if (structure.columns.empty()) {
    fitStretches(stretches, structure.axis());
  } else {
    sampleColumns(stretches);
  }
  for (std::size_t portion = 0; portion < portions_.size(); ++portion) {
    const Curve curve = portions_.curve(portion);
    const Cut cut = portions_.cut(portion);
    const auto traced = [&](const Value& value) -> RealFunction {
      return value.isZero() ? RealFunction() : compile(value, curve.variable, *sample_);
    };
    CompiledPortion compiled{sampled(curve.from, *sample_),
                             sampled(curve.to, *sample_),
                             compile(curve.x, curve.variable, *sample_),
                             traced(loaded.along(scalar, scratch).after(cut.at).evaluate()),
                             {}};
    const Tangent tangent = needsTangent(structure, scalar)
                                ? structure.geometry.runningTangent(cut.at.segment, scratch)
                                : Tangent();
    for (std::size_t index = 0; index < reactionCount; ++index) {
      Reactions unit;
      unit[everyReaction.at(index)] = 1;
      compiled.factors[0].at(index) =
          traced(unitEffect(structure, scalar, unit, cut, tangent, Side::Left).evaluate());
      compiled.factors[1].at(index) =
          traced(unitEffect(structure, scalar, unit, cut, tangent, Side::Right).evaluate());
    }
    compiled_.push_back(std::move(compiled));
  }
}

void NumericEnvelope::fitStretches(const std::vector<UnitStretch>& stretches, const Axis& axis) {
  for (const UnitStretch& stretch : stretches) {
    FittedStretch& fitted =
        stretches_.emplace_back(FittedStretch{sampled(stretch.fromX, *sample_),
                                              sampled(stretch.toX, *sample_),
                                              parameterOfX(stretch, axis, *sample_),
                                              {}});
    for (std::size_t index = 0; index < reactionCount; ++index) {
      fitted.reactions.at(index) =
          FittedOrdinate(stretch.reactions[everyReaction.at(index)].evaluate(), stretch, *sample_);
    }
  }
}

void NumericEnvelope::sampleColumns(const std::vector<UnitStretch>& panels) {
  std::vector<double> columns;
  const auto addColumn = [&](const UnitStretch& panel, const Value& x) {
    columns.push_back(sampled(x, *sample_));
    ByReaction& reactions = atColumns_.emplace_back();
    for (std::size_t index = 0; index < reactionCount; ++index) {
      const Value reaction = panel.reactions[everyReaction.at(index)].evaluate();
      reactions.at(index) = compile(reaction, panel.variable.value, *sample_)(columns.back());
    }
  };
  for (const UnitStretch& panel : panels) {
    addColumn(panel, panel.fromX);
  }
  addColumn(panels.back(), panels.back().toX);
  deck_.emplace(std::move(columns), load_);
}

std::vector<double> NumericEnvelope::ordinatesAtColumns(const SampledSection& section,
                                                        const std::vector<double>& columns) const {
  std::vector<double> ordinates(columns.size());
  for (std::size_t index = 0; index < columns.size(); ++index) {
    const double column = columns[index];
    const bool onLeft = index + 1 == columns.size() ? column <= section.x : column < section.x;
    const ByReaction& factors = section.factors.at(onLeft ? 0 : 1);
    ordinates[index] =
        std::inner_product(factors.begin(), factors.end(), atColumns_[index].begin(), 0.0);
  }
  return ordinates;
}

NumericLine NumericEnvelope::lineOfRib(const SampledSection& section) const {
  NumericLine line;
  for (const FittedStretch& stretch : stretches_) {
    for (std::size_t side = 0; side < 2; ++side) {
      NumericLine::Part part{side == 0 ? stretch.from : std::max(stretch.from, section.x),
                             side == 0 ? std::min(stretch.to, section.x) : stretch.to,
                             {},
                             stretch.parameterOfX};
      if (part.from >= part.to) {
        continue;
      }
      for (std::size_t index = 0; index < reactionCount; ++index) {
        if (const double factor = section.factors.at(side).at(index); factor != 0) {
          part.fit.add(factor, stretch.reactions.at(index));
        }
      }
      line.parts.push_back(std::move(part));
    }
  }
  return line;
}

double NumericEnvelope::at(std::size_t portion, double parameter, Extremity which) const {
  const CompiledPortion& section = compiled_[portion];
  // Just inside its ends, so that the load can stand on either side of the section.
  const double margin = 1e-12 * (section.to - section.from);
  parameter = std::clamp(parameter, section.from + margin, section.to - margin);
  SampledSection here{section.x(parameter)};
  // Where the rib stands upright at an end, x does not feel that margin, and needs its own.
  const double left = section.x(section.from);
  const double right = section.x(section.to);
  if (const double hair = 1e-13 * std::abs(right); right - left > 2 * hair) {
    here.x = std::clamp(here.x, left + hair, right - hair);
  }
  for (std::size_t side = 0; side < 2; ++side) {
    std::ranges::transform(
        section.factors.at(side), here.factors.at(side).begin(),
        [&](const RealFunction& factor) { return factor ? factor(parameter) : 0; });
  }
  const int sense = static_cast<int>(which);
  const double moving = deck_ ? deck_->worst(ordinatesAtColumns(here, deck_->columns()), sense)
                              : worstEffect(lineOfRib(here), load_, sense);
  return (section.fixed ? section.fixed(parameter) : 0) + sense * moving;
}

NumericEnvelope::Worst NumericEnvelope::overall(Extremity which) const {
  const int sense = static_cast<int>(which);
  const int samples = std::max(6, 48 / static_cast<int>(compiled_.size()));
  std::optional<Worst> worst;
  for (std::size_t portion = 0; portion < compiled_.size(); ++portion) {
    const double from = compiled_[portion].from;
    const double to = compiled_[portion].to;
    // By halves, so that the left one of two equal peaks is met first.
    for (const auto& [left, right] :
         {std::pair{from, (from + to) / 2}, std::pair{(from + to) / 2, to}}) {
      const Peak peak = highestBetween([&](double t) { return sense * at(portion, t, which); },
                                       left, right, samples / 2);
      if (!worst || peak.value > sense * worst->value + 1e-10 * std::abs(worst->value)) {
        worst = {portion, peak.at, sense * peak.value};
      }
    }
  }
  return worst.value();
}

std::vector<Piece> NumericEnvelope::outline(Extremity which) const {
  const int steps = std::max(2, 48 / static_cast<int>(compiled_.size()));
  std::vector<Piece> pieces;
  for (std::size_t portion = 0; portion < compiled_.size(); ++portion) {
    const Curve whole = portions_.curve(portion);
    const auto place = [&](int step) {
      return whole.from +
             (whole.to - whole.from) * Value::inexact(static_cast<double>(step) / steps);
    };
    const auto height = [&](int step) {
      return Value::inexact(at(portion, sampled(place(step), *sample_), which));
    };
    Value before = height(0);
    for (int step = 1; step <= steps; ++step) {
      Curve curve = whole;
      curve.from = place(step - 1);
      curve.to = place(step);
      const Value after = height(step);
      const Value fraction = (curve.variable - Value::inexact(sampled(curve.from, *sample_))) /
                             Value::inexact(sampled(curve.to - curve.from, *sample_));
      pieces.push_back({curve, before + (after - before) * fraction});
      before = after;
    }
  }
  return pieces;
}

} // namespace intrados
