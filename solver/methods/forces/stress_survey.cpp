#include "solver/methods/forces/stress_survey.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/numeric/sign_changes.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/methods/sections/peak_search.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

constexpr int samplesOfStress = 32;

} // namespace

Value StressSurvey::stressOf(std::size_t portion, int normal, int moment) const {
  const Structure& structure = loaded_->structure;
  const Cut cut = portions().cut(portion);
  return elasticStress(structure, Scalar::ExtradosStress, normal, moment, cut,
                       structure.geometry.runningTangent(cut.at.segment, loaded_->sheet.scratch()))
      .evaluate();
}

const std::vector<StressSurvey::Traced>& StressSurvey::traced() {
  if (!traced_.empty()) {
    return traced_;
  }
  const OpenStep scratch = loaded_->sheet.scratch();
  std::vector<Traced> all;
  for (std::size_t index = 0; index < portions().size(); ++index) {
    const Curve curve = portions().curve(index);
    const double from = sampled(curve.from, loaded_->sample);
    const double to = sampled(curve.to, loaded_->sample);
    const auto compiled = [&](const Value& force) -> RealFunction {
      for (const Value& value : {force, curve.to}) {
        if (value.hasSymbols()) {
          throw MathError(MathError::Kind::NoClosedForm, value);
        }
      }
      // Just inside the ends, where a vertical tangent would divide by zero.
      return [=, margin = 1e-13 * (to - from), function = compile(force, curve.variable)](
                 double at) { return function(std::clamp(at, from + margin, to - margin)); };
    };
    const auto force = [&](Scalar scalar) {
      return loaded_->along(scalar, scratch).after(portions().start(index)).evaluate();
    };
    all.push_back({from, to, compiled(compressive() * force(Scalar::Normal)),
                   compiled(force(Scalar::Moment)), compiled(stressOf(index, 1, 0)),
                   compiled(stressOf(index, 0, compressive()))});
  }
  return traced_ = std::move(all);
}

Station StressSurvey::placeOf(std::size_t portion, double parameter) const {
  return FoundPlace(portions(), portion, parameter).at;
}

RealFunction StressSurvey::stressOn(const Traced& forces, Scalar face) const {
  const CrossSection& section = loaded_->structure.section.value();
  return [&forces, toward = face == Scalar::ExtradosStress ? 1 : -1, sense = compressive(),
          opens = section.noTension](double at) {
    const double mean = forces.thrust(at) * forces.perThrust(at);
    const double bending = toward * forces.moment(at) * forces.perMoment(at);
    if (!opens || std::abs(bending) <= mean) {
      return sense * (mean + bending);
    }
    return bending < 0 ? 0 : sense * 4 * mean / (3 - bending / mean);
  };
}

std::optional<StressSurvey::Escape> StressSurvey::escape() {
  const double half = loaded_->structure.section.value().depth.value.toDouble() / 2;
  for (std::size_t index = 0; index < traced().size(); ++index) {
    const Traced& forces = traced_[index];
    const Peak worst = highestBetween(
        [&](double at) { return std::abs(forces.moment(at)) - half * forces.thrust(at); },
        forces.from, forces.to, samplesOfStress);
    if (worst.value > 0) {
      return Escape{describe(loaded_->structure.axis(), placeOf(index, worst.at)),
                    forces.thrust(worst.at) > 0};
    }
  }
  return {};
}

Answer StressSurvey::search(Scalar face, Extremity which, const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const ForceLabel label = labelOf(structure, face);
  traced();
  if (const auto found = structure.section.value().noTension ? escape() : std::nullopt) {
    throw Refused({found->isCompressed ? "stress.leaves_rib"_phrase : "stress.joint_pulled"_phrase,
                   {nested(found->place)}});
  }
  const int sense = static_cast<int>(which);
  Table table{{columnOf("x"_role, dim::length), columnOf("normal"_role, dim::force),
               columnOf("moment"_role, dim::moment), columnOf(label.name, dim::stress)}};
  std::vector<Peak> peaks;
  std::vector<Value> values;
  for (std::size_t index = 0; index < traced_.size(); ++index) {
    const Traced& forces = traced_[index];
    const RealFunction stress = stressOn(forces, face);
    const Peak peak = peaks.emplace_back(highestBetween(
        [&](double at) { return sense * stress(at); }, forces.from, forces.to, samplesOfStress));
    values.push_back(Value::inexact(sense * peak.value));
    table.rows.push_back({placeOf(index, peak.at).point.x,
                          Value::inexact(forces.thrust(peak.at) * compressive()),
                          Value::inexact(forces.moment(peak.at)), values.back()});
  }
  const std::size_t worst = indexOfExtreme(values, which);
  const FoundPlace place(portions(), worst, peaks[worst].at);

  const ForceSystem& system = loaded_->system(parent);
  parent.needs(structure.section->working);
  const Detail extremity = extremeWord(which);
  const OpenStep step = parent.open({"stress.search_title"_phrase, {label.name, extremity}});
  const bool hasRivals = table.rows.size() > 1;
  if (hasRivals) {
    step.say(face == Scalar::ExtradosStress ? "stress.search_extrados"_phrase
                                            : "stress.search_intrados"_phrase,
             {extremity});
    step.add(std::move(table));
  }
  step.say(hasRivals ? "stress.worst_at"_phrase : "stress.tried"_phrase,
           {extremity, nested(describe(structure.axis(), place.at)), label.name});
  const Value found = sections_->at(place.at, parent).force(face, system, place.side).value;
  if (!loaded_->sheet.followsSlips()) {
    requireWithin((found - values[worst]).toDouble(),
                  1e-6 * (std::abs(values[worst].toDouble()) +
                          loaded_->forceScale() / structure.section->area.value.toDouble()),
                  "the search for the worst stress disagrees with its section");
  }
  return {{},
          {extremeName("stress"_role, which), place.result(found), dim::stress},
          label.sense,
          Quantity{"x"_role, place.result(place.at.point.x), dim::length}};
}

Answer StressSurvey::extreme(Scalar face, Extremity which, const OpenStep& user) {
  const auto bySearch = [&] {
    return extremes_[{face, which}].get(
        user, [&](const OpenStep& group) { return search(face, which, group); });
  };
  const bool isLinear = !loaded_->structure.section.value().noTension;
  return byFirstRoute<Answer>({
      {loaded_->sheet.isSymbolic() && isLinear,
       [&] { return sections_->extreme(face, which, user); }},
      {always, bySearch},
  });
}

std::vector<Remark> StressSurvey::stretchesOutside() {
  struct Outside {
    Station from;
    Station to;
    int toward;
  };
  std::vector<Outside> stretches;
  for (std::size_t index = 0; index < traced_.size(); ++index) {
    const Traced& forces = traced_[index];
    const RealFunction excess = [&](double at) {
      return std::abs(forces.moment(at) * forces.perMoment(at)) -
             std::abs(forces.thrust(at) * forces.perThrust(at));
    };
    std::vector<double> ends = signChanges(excess, forces.from, forces.to);
    ends.push_back(forces.to);
    double from = forces.from;
    for (const double to : ends) {
      const double middle = (from + to) / 2;
      const int toward = forces.moment(middle) * forces.thrust(middle) > 0 ? 1 : -1;
      if (excess(middle) > 0) {
        const Station start = placeOf(index, from);
        if (stretches.empty() || stretches.back().to.point != start.point ||
            stretches.back().toward != toward) {
          stretches.push_back({start, start, toward});
        }
        stretches.back().to = placeOf(index, to);
      }
      from = to;
    }
  }
  std::vector<Remark> words;
  const Axis& axis = loaded_->structure.axis();
  // A limit is found by search, so it is no datum to be printed in full.
  const auto describeRoughly = [&](const Station& at) {
    const bool searched = std::ranges::find(portions().stations(), at.point, &Station::point) ==
                          portions().stations().end();
    return searched && !axis.segmentOf(at).isVertical()
               ? Remark("place.x"_phrase, {someLength(Value::inexact(at.point.x.toDouble()))})
               : describe(axis, at);
  };
  words.reserve(stretches.size());
  for (const auto& [from, to, toward] : stretches) {
    words.push_back({toward > 0 ? "kern.toward_extrados"_phrase : "kern.toward_intrados"_phrase,
                     {nested(describeRoughly(from)), nested(describeRoughly(to))}});
  }
  return words;
}

Findings StressSurvey::middleThird(const OpenStep& parent) {
  const Structure& structure = loaded_->structure;

  const CrossSection& section = structure.section.value();
  traced();
  parent.needs(section.working);
  loaded_->along(Scalar::Moment, parent);
  const AxisFunction& normal = loaded_->along(Scalar::Normal, loaded_->sheet.scratch());
  const OpenStep step =
      parent.open(section.isRectangle() ? "kern.third_title"_phrase : "kern.title"_phrase);
  step.setRole(Step::Role::Illustration);
  step.say("kern.limit"_phrase);
  Table table{{columnOf("x"_role, dim::length), columnOf("normal"_role, dim::force),
               columnOf("moment"_role, dim::moment), columnOf("eccentricity"_role, dim::length)}};
  ThrustLineFigure figure{.ribDepth = section.depth.value};
  if (section.isUniform()) {
    figure.kern = step.define("kern"_role, dim::length,
                              section.isRectangle() ? section.depth / 6
                                                    : section.general.modulus / section.area)
                      .value;
  } else {
    step.say("kern.varies"_phrase);
    table.columns.push_back(columnOf("kern"_role, dim::length));
  }
  const int steps = std::max(1, 8 / static_cast<int>(traced_.size()));
  for (std::size_t index = 0; index < traced_.size(); ++index) {
    const Traced& forces = traced_[index];
    const Value thrust = compressive() * normal.after(portions().start(index)).evaluate();
    if (thrust.isZero()) {
      throw Refused("stress.no_thrust"_phrase);
    }
    figure.height.push_back(
        {portions().curve(index),
         loaded_->along(Scalar::Moment, step).formulas[index].evaluate() / thrust});
    if (!section.isUniform()) {
      const Value perMoment = stressOf(index, 0, compressive());
      figure.kerns.push_back(perMoment.isZero() ? section.depth.value / 2
                                                : stressOf(index, 1, 0) / perMoment);
    }
    for (int step = 0; step <= steps; ++step) {
      const double at = std::lerp(forces.from, forces.to, static_cast<double>(step) / steps);
      const double noise = 1e-9 * loaded_->forceScale();
      const double moment =
          std::abs(forces.moment(at)) < noise * structure.geometry.span.value.toDouble()
              ? 0
              : forces.moment(at);
      const bool thrusts = std::abs(forces.thrust(at)) > noise;
      table.rows.push_back(
          {placeOf(index, at).point.x,
           Value::inexact(thrusts ? compressive() * forces.thrust(at) : 0), Value::inexact(moment),
           thrusts ? Table::Cell(Value::inexact(moment / forces.thrust(at))) : Table::Cell()});
      if (!section.isUniform()) {
        // A secant section has no limit where the axis is vertical.
        const double kern = forces.perThrust(at) / forces.perMoment(at);
        table.rows.back().push_back(std::abs(kern) < 1e3 * section.depth.value.toDouble()
                                        ? Table::Cell(Value::inexact(kern))
                                        : Table::Cell());
      }
    }
  }
  step.say("kern.table"_phrase);
  step.add(std::move(table));
  const std::vector<Remark> outside = stretchesOutside();
  const Remark verdict(
      outside.empty() ? "kern.never_left"_phrase : "kern.left"_phrase,
      {nested(section.isRectangle() ? "kern.middle_third"_phrase : "kern.kern"_phrase), outside});
  if (!outside.empty()) {
    step.say("kern.crossings"_phrase);
  }
  step.add(verdict);
  Findings findings{.remarks = {verdict}};
  if (const auto found = section.noTension ? escape() : std::nullopt) {
    step.add(
        findings.remarks.emplace_back("kern.leaves_rib"_phrase, std::vector{nested(found->place)}));
  }
  step.add(std::move(figure));
  return findings;
}

} // namespace intrados
