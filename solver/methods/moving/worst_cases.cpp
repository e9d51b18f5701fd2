#include "solver/methods/moving/worst_cases.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/methods/loaded/coefficient.hpp"
#include "solver/methods/moving/placing.hpp"
#include "solver/methods/moving/worst_section.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/methods/sections/numeric_section.hpp"
#include "solver/methods/sections/peak_search.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

namespace {

/// Whether a load on the whole span has no effect, as the axis is its line of thrust.
bool cancels(const LoadedStructure& loaded, Scalar scalar, const InfluenceLine& line) {
  if ((scalar != Scalar::Moment && scalar != Scalar::Shear) || !isLevelParabola(loaded.structure)) {
    return false;
  }
  Value area;
  for (const InfluenceLine::Part& part : line.parts) {
    const Curve& curve = part.piece.curve;
    area += integrate(part.piece.value, curve.variable, curve.from, curve.to);
  }
  return area.isZero();
}

} // namespace

WorstCases::WorstCases(LoadedStructure& loaded, SectionForces& sections, InfluenceLines& lines,
                       const MovingLoad& load)
    : loaded_(&loaded), sections_(&sections), lines_(&lines), load_(blaming(load.origin, [&] {
        return TravellingLoad(load, loaded.problem, loaded.sheet);
      })) {
  blaming(load.origin, [&] { loaded.structure.kind->require(Request::Kind::InfluenceLine); });
}

void WorstCases::confirm(double exact, const std::function<double()>& search, Dimension dimension) {
  if (!loaded_->sheet.makesChecks()) {
    return;
  }
  const double scale =
      loaded_->forceScale() * reachOf(loaded_->structure, dimension, loaded_->sample) +
      std::abs(exact);
  // The search may fall a little short of a narrow peak, but must never pass the exact value.
  const double excess = search() - exact;
  if (excess > 10 * checkTolerance * scale || !(excess > -1e-4 * scale)) {
    throw CheckFailed("a numerical search disagrees with the worst case");
  }
}

void WorstCases::check(const OpenStep& step) const {
  if (firstPlaced_) {
    checkWhereItStands(*loaded_, *firstPlaced_, step);
  }
}

Formula WorstCases::fixedPart(Scalar scalar, const InfluenceLine& line, Side side,
                              const OpenStep& step) {
  if (!loaded_->isStressed()) {
    return 0;
  }
  if (!line.section) {
    return reactionNamed(loaded_->structure, loaded_->system(step).reactions, scalar);
  }
  if (isHingeForce(scalar)) {
    return Section(loaded_->structure, *line.section, step.brief())
        .force(scalar, loaded_->system(step), side);
  }
  Section& section = sections_->at(*line.section, step);
  return section.force(scalar, loaded_->systemFor(scalar, section.step()), side);
}

const Quantity& WorstCases::onLine(Scalar scalar, const InfluenceLine& line, Side side,
                                   Extremity which, const OpenStep& user) {
  return onLines_[{&line, side, which}].get(user, [&](const OpenStep& group) {
    const ForceLabel& label = line.label;
    const bool greatest = which == Extremity::Greatest;
    const OpenStep step = group.open(
        line.section
            ? Remark(
                  greatest ? "worst.greatest_at_title"_phrase : "worst.least_at_title"_phrase,
                  {inWords(label.name), nested(describe(loaded_->structure.axis(), *line.section))})
            : Remark(greatest ? "extreme.greatest_title"_phrase : "extreme.least_title"_phrase,
                     {inWords(label.name)}));
    const Formula fixed = fixedPart(scalar, line, side, step);
    const auto [moving, rival, standing, approach] =
        placeForWorst(loaded_->structure.axis(), loaded_->sample, line, load_, which, step);
    const int sense = static_cast<int>(which);
    confirm(
        sense * sampled(moving.evaluate(), loaded_->sample),
        [&] {
          return worstEffect(fitLine(line, loaded_->structure.axis(), loaded_->sample),
                             NumericLoad(load_.stated, loaded_->sample), sense);
        },
        label.dimension);
    const Name name = extremeName(label.name, which);
    const bool adds = !fixed.evaluate().isZero() && !moving.isNothing();
    const Name ofMoving = adds ? label.name.sub("m") : name;
    const Quantity part =
        step.define(ofMoving, label.dimension, moving.isNothing() ? fixed : moving, label.sense);
    if (rival) {
      step.say("trials.rival"_phrase, {rival->axle});
      step.aside((adds ? ofMoving : label.name).in(Case::Compared), label.dimension, rival->effect);
    }
    if (const auto other =
            onLines_.find({&line, side, greatest ? Extremity::Least : Extremity::Greatest});
        other != onLines_.end() && other->second.known() && load_.coversAnyParts() &&
        !moving.isNothing() && (scalar == Scalar::Moment || !loaded_->structure.isThreeHinged()) &&
        cancels(*loaded_, scalar, line)) {
      step.say("cover.cancel"_phrase, {label.name});
    }
    if (!fixed.isNothing() && !moving.isNothing()) {
      step.say(adds ? "worst.with_fixed"_phrase : "worst.none_fixed"_phrase);
    }
    Quantity worst = adds ? step.define(name, label.dimension, fixed + part, label.sense) : part;
    if (!firstPlaced_ && !moving.isNothing()) {
      firstPlaced_ = {
          scalar, &line, side, approach, standing.axles, standing.loaded, load_.named.intensity,
          part};
    }
    return worst;
  });
}

Answer WorstCases::at(const Effect& effect, Extremity which, const OpenStep& user) {
  const std::vector<const InfluenceLine*> lines = lines_->lines(effect, user);
  const InfluenceLine& first = *lines.front();
  const bool twoSided =
      lines.size() > 1 || (first.section && !effect.side &&
                           Section(loaded_->structure, *first.section, loaded_->sheet.scratch())
                               .jumps(effect.scalar, {&loaded_->loading(), {}}));
  const Quantity& left =
      onLine(effect.scalar, first, effect.side.value_or(Side::Left), which, user);
  const Quantity& right =
      twoSided ? onLine(effect.scalar, *lines.back(), Side::Right, which, user) : left;
  return {
      {}, indexOfExtreme({left.value, right.value}, which) == 0 ? left : right, first.label.sense};
}

const NumericEnvelope& WorstCases::numeric(Scalar scalar) {
  return envelopes_
      .try_emplace(scalar, *loaded_,
                   loaded_->structure.columns.empty()
                       ? lines_->unitReactions(loaded_->sheet.scratch())
                       : lines_->panels(),
                   load_, scalar)
      .first->second;
}

Answer WorstCases::locateSection(Scalar scalar, Extremity which, const OpenStep& parent) {
  const Portions& portions = numeric(scalar).portions();
  load_.requireNumericPattern();
  for (const Piece& piece : loaded_->along(scalar, loaded_->sheet.scratch()).pieces()) {
    const Value moving = load_.stated.intensity.value_or(
        load_.stated.axles.empty() ? Value() : load_.stated.axles[0]);
    const Value depends =
        piece.curve.to + piece.curve.y + piece.value + (loaded_->isStressed() ? moving : Value());
    if (depends.hasSymbols()) {
      throw MathError(MathError::Kind::NoClosedForm, depends);
    }
  }
  const NumericEnvelope::Worst worst = numeric(scalar).overall(which);
  const FoundPlace place(portions, worst.portion, worst.parameter);
  const Name name = labelOf(loaded_->structure, scalar).name;
  parent.open({"locate.title"_phrase, {name}})
      .say(which == Extremity::Greatest ? "locate.greatest"_phrase : "locate.least"_phrase,
           {name, nested(describe(loaded_->structure.axis(), place.at))});
  const InfluenceLine& line = lines_->line(scalar, place.at, place.side, parent);
  Quantity value = onLine(scalar, line, place.side, which, parent);
  value.value = place.result(value.value);
  return {
      {}, value, line.label.sense, Quantity{"x"_role, place.result(place.at.point.x), dim::length}};
}

Answer WorstCases::worstTension(Extremity which, const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const Axis& axis = structure.axis();
  const bool greatest = which == Extremity::Greatest;
  const Quantity pull = at({Scalar::Thrust}, which, parent).quantity;
  const bool bIsHigher = greatest && compareLengths(structure.heightOfB(), 0) > 0;
  const Station place =
      greatest ? (bIsHigher ? axis.b() : axis.a()) : structure.geometry.crown(parent).at;
  const Name name = labelOf(structure, Scalar::Tension).name;
  const OpenStep step =
      parent.open({greatest ? "absolute.greatest_title"_phrase : "absolute.least_title"_phrase,
                   {inWords(name)}});
  step.say(greatest ? "absolute.steepest"_phrase : "absolute.flattest"_phrase,
           {nested(describe(axis, place))});
  // At a hanger the cable has two slopes, and the flatter is meant.
  Section aside(structure, place, loaded_->sheet.scratch());
  const auto steepness = [&](Side side) {
    return std::abs(sampled(aside.tangent(side).gradient.value().evaluate(), loaded_->sample));
  };
  const bool isPlain = greatest && structure.heightOfB().isZero();
  const Formula gradient =
      isPlain && !structure.geometry.hasSeparateHangers()
          ? 4 * sagBelowChord(structure, step) / structure.span()
          : Section(structure, place, step)
                .tangent(steepness(Side::Left) < steepness(Side::Right) ? Side::Left : Side::Right)
                .gradient.value();
  const Formula tension =
      gradient.evaluate().isZero() ? Formula(pull) : pull * sqrt(1 + square(gradient));
  return {{},
          step.define(extremeName(name, which), dim::force, tension),
          Sense::None,
          Quantity{"x"_role, place.point.x, dim::length},
          isPlain ? std::optional<Remark>("cable.both_supports"_phrase) : std::nullopt};
}

void WorstCases::illustrate(const Answer& worst, Scalar scalar, Extremity which,
                            const OpenStep& step) {
  if (!step.records() || loaded_->sheet.isSymbolic() || loaded_->isStressed() ||
      scalar != Scalar::Moment || loaded_->structure.geometry.isChain ||
      worst.quantity.value.isZero()) {
    return;
  }
  const std::vector<Quantity>& axles = load_.named.axles;
  giveCoefficient(*loaded_, worst.quantity,
                  axles.size() == 1 ? axles.front() : load_.named.intensity, step);
  const OpenStep scratch = loaded_->sheet.scratch();
  const InfluenceLine& line = lines_->line(
      scalar, loaded_->structure.axis().atX(worst.at.value().value), Side::Right, scratch);
  const Placing placing =
      placeForWorst(loaded_->structure.axis(), loaded_->sample, line, load_, which, scratch);
  step.add(placing.figure);
  if (!firstPlaced_) {
    firstPlaced_ = {scalar,
                    &line,
                    Side::Right,
                    placing.approach,
                    placing.figure.axles,
                    placing.figure.loaded,
                    load_.named.intensity,
                    worst.quantity};
  }
}

Answer WorstCases::overAllSections(Scalar scalar, Extremity which, const OpenStep& user) {

  requireLinear(loaded_->structure, scalar);
  return overall_[{scalar, which}].get(user, [&](const OpenStep& group) {
    const std::vector<UnitStretch>& stretches = lines_->unitReactions(group);
    const auto confirmed = [&](Answer answer) {
      const int sense = static_cast<int>(which);
      confirm(
          sense * sampled(answer.quantity.value, loaded_->sample),
          [&] { return sense * numeric(scalar).overall(which).value; }, answer.quantity.dimension);
      return answer;
    };
    const auto byArrangements = [&] {
      const auto [answer, step] =
          worstOverAllSections(*loaded_, stretches, load_, scalar, which, group);
      illustrate(answer, scalar, which, step);
      return confirmed(answer);
    };
    // See worstOverAllSections().
    const bool hasFewArrangements = loaded_->structure.indeterminacy() == 0 &&
                                    loaded_->structure.columns.empty() && !load_.stated.length &&
                                    !isStress(scalar);
    return byFirstRoute<Answer>({
        {scalar == Scalar::Tension, [&] { return confirmed(worstTension(which, group)); }},
        {hasFewArrangements, byArrangements},
        {always, [&] { return locateSection(scalar, which, group); }},
    });
  });
}

Findings WorstCases::envelope(Scalar scalar, const OpenStep& user) {
  Findings findings;
  DiagramFigure figure{.kind = DiagramFigure::Kind::Envelope};
  for (const Extremity which : {Extremity::Greatest, Extremity::Least}) {
    Answer answer = overAllSections(scalar, which, user);
    answer.query = {{scalar}, which == Extremity::Greatest ? Query::Kind::Max : Query::Kind::Min};
    figure.marks.push_back({answer.at.value().value, answer.quantity.value});
    findings.scalars.push_back(std::move(answer));
  }
  const NumericEnvelope& envelope = numeric(scalar);
  const ForceLabel label = labelOf(loaded_->structure, scalar);
  const OpenStep step = user.open({"envelope.title"_phrase, {label.name}});
  step.setRole(Step::Role::Answer);
  step.say("envelope.method"_phrase, {label.name});
  if (!findings.scalars[0].quantity.value.hasSymbols() &&
      !loaded_->structure.geometry.span.value.hasSymbols()) {
    Table table{{columnOf("x"_role, dim::length),
                 columnOf(extremeName(label.name, Extremity::Greatest), label.dimension),
                 columnOf(extremeName(label.name, Extremity::Least), label.dimension)}};
    const Portions& portions = envelope.portions();
    const Axis& axis = loaded_->structure.axis();
    const double noise =
        1e-9 *
        std::abs(
            (findings.scalars[0].quantity.value - findings.scalars[1].quantity.value).toDouble());
    constexpr int tenths = 10;
    for (int tenth = 0; tenth <= tenths; ++tenth) {
      const Value x = axis.b().point.x * Value::ratio(tenth, tenths);
      const auto corner = std::ranges::find_if(axis.junctions(),
                                               [&](const Station& at) { return at.point.x == x; });
      const Station at =
          tenth == tenths || corner == axis.junctions().end() ? axis.atX(x) : *corner;
      const auto worst = [&](Extremity which) {
        const double value =
            envelope.at(portions.beside(at, Side::Right), axis.parameter(at).toDouble(), which);
        return Value::inexact(std::abs(value) < noise ? 0 : value);
      };
      table.rows.push_back({x, worst(Extremity::Greatest), worst(Extremity::Least)});
    }
    step.add(std::move(table));
  }
  figure.name = label.name;
  figure.dimension = label.dimension;
  figure.pieces = envelope.outline(Extremity::Greatest);
  figure.lowerPieces = envelope.outline(Extremity::Least);
  step.add(std::move(figure));
  return findings;
}

} // namespace intrados
