#include "solver/methods/elastic/compatibility.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/methods/elastic/rib_integral.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Names a term, unless it comes to nothing.
Formula termOf(const OpenStep& step, const Name& name, Dimension dimension,
               const Formula& formula) {
  return formula.isNothing() ? formula : leaf(step.define(name, dimension, formula));
}

/// The work of a unit redundant through the strains of other forces: those of a second redundant,
/// which close the gap, or of the loads, which open it.
struct MutualWork {
  const InternalForces* first;
  const InternalForces* second;
  bool ofLoads;
  Name name;
  Dimension dimension;
  /// Whether it has terms other than that of bending.
  bool isSum = false;
  /// The integral of bending, where it has been found already.
  std::optional<Quantity> known;

  [[nodiscard]] Formula yieldIn(const VirtualWork& work) const {
    return work.yieldWork(second->system.reactions, first->system.reactions);
  }
};

Phrase whyYield(const Structure& structure) {
  if (structure.thrust() == nullptr || structure.hasSprings(inwardB)) {
    return "flexibility.yield"_phrase;
  }
  return structure.tie ? "flexibility.tie"_phrase : "flexibility.spring"_phrase;
}

/// The terms of axial strain and of what yields.
void addOtherStrains(StrainTerms& terms, const VirtualWork& work, const MutualWork& pair,
                     const OpenStep& step) {
  const Rib& rib = work.rib();
  const auto named = [&](Case strain, const Formula& term) {
    return termOf(step, pair.name.in(strain), pair.dimension, pair.ofLoads ? -term : term);
  };
  if (pair.first->normal && pair.second->normal && !pair.second->normal->isZero()) {
    step.say("flexibility.shortening"_phrase);
    const Role role = pair.ofLoads ? "load_axial_integral"_role : "axial_integral"_role;
    const Quantity integral = integrateAlongRib(work,
                                                {{role.sub(pair.name.place()), &*pair.first->normal,
                                                  &*pair.second->normal, 1, Strain::Axial}},
                                                step)[0];
    terms.shortening = named(Case::Shortening, rib.gyration() * leaf(integral));
  } else if (rib.shortening() == RibShortening::Approximate && !pair.ofLoads) {
    step.say("flexibility.classroom"_phrase);
    terms.shortening = named(Case::Shortening, rib.gyration() * work.structure().span());
  }
  const Formula yield = pair.yieldIn(work);
  if (!yield.isNothing()) {
    rib.requireRigidity(work.structure().hasSprings() ? "cause.spring"_phrase : "cause.tie"_phrase);
    step.say(pair.ofLoads ? "load_gap.yield"_phrase : whyYield(work.structure()), {pair.name});
    terms.yield = named(Case::Springs, rib.rigidity() * yield);
  }
}

/// A flexibility of a parabola whose section goes as sec θ, in its rise and span.
std::optional<Formula> standardValue(const VirtualWork& work, const RibIntegral& integral) {
  const Structure& structure = work.structure();
  if (!work.rib().isSecantParabola() || structure.isHinged() || structure.hasSprings(inwardB) ||
      !structure.holds(pinAndRoller) || structure.leans() ||
      (structure.tie && !structure.tie->height.value.isZero())) {
    return {};
  }
  // Each unit moment is of a thrust, a shear or a couple, and so goes as h, as L or as neither.
  const Curve& curve = structure.axis().segment(0).curve();
  int rises = 0;
  for (const AxisFunction* factor : {integral.first, integral.second}) {
    const auto powers = coefficientsIn(factor->formulas.front().evaluate(), curve.variable);
    rises += powers && powers->size() == 3 ? 1 : 0;
  }
  const auto power = [](const Formula& base, int exponent) {
    return exponent == 0 ? 1 : pow(base, exponent);
  };
  const Dimension dimension = integral.dimension();
  const int lengths =
      1 + (dimension != dim::length ? 1 : 0) + (dimension == dim::area * dim::length ? 1 : 0);
  const Formula size = power(work.rib().rise(), rises) * power(structure.span(), lengths - rises);
  const Value share = integrate(integral.product(structure.axis().a()).evaluate(), curve.variable,
                                curve.from, curve.to) /
                      size.evaluate();
  return share.isRational() ? std::optional(times(bookForm(share), size)) : std::nullopt;
}

/// A moment in its symmetric and antisymmetric parts, where it changes its formula only at
/// midspan. Each part works only with unit moments of its own kind, and on half the rib.
class MirroredParts {
public:
  MirroredParts(const VirtualWork& work, const AxisFunction& moment, const Redundants& redundants)
      : moment_(&moment) {
    const Portions& portions = moment.portions;
    applies_ = !work.rule() && portions.size() == 2 && portions.geometry().axis.size() == 1 &&
               isHalved(work, {}) &&
               2 * portions.end(0).point.x == portions.geometry().span.value &&
               redundants.atCentre &&
               !hasOpenIntegral((moment.formulas[0] + moment.formulas[1]).evaluate()) &&
               !isMirrored(moment.pieces());
  }

  /// The part that counts with this unit moment.
  const AxisFunction& with(const AxisFunction& unit, const OpenStep& step) {
    if (!applies_) {
      return *moment_;
    }
    const Name& name = moment_->label.name;
    const Dimension dimension = moment_->label.dimension;
    if (!image_) {
      step.say("load_gap.parts"_phrase, {name, name.in(Case::OtherPart)});
      image_ = step.define(name.in(Case::OtherPart), dimension, Formula(mirrored(1, *moment_)));
    }
    const bool symmetric = isMirrored(unit.pieces());
    std::optional<AxisFunction>& part = parts_.at(symmetric ? 0 : 1);
    if (!part) {
      const Formula image = leaf(image_.value());
      const Quantity left =
          step.define(symmetric ? "symmetric_moment"_role : "antisymmetric_moment"_role, dimension,
                      (moment_->formulas[0] + (symmetric ? image : -image)) / 2);
      part = {moment_->portions, {left.name, dimension}, {left}};
      part->formulas.emplace_back((symmetric ? 1 : -1) * mirrored(0, *part));
    }
    return part.value();
  }

private:
  static Value mirrored(std::size_t portion, const AxisFunction& function) {
    const Curve& curve = function.portions.segment(0).curve();
    return substitute(function.formulas[portion].evaluate(), curve.variable,
                      curve.from + curve.to - curve.variable);
  }

  const AxisFunction* moment_;
  bool applies_;
  std::optional<Quantity> image_;
  std::array<std::optional<AxisFunction>, 2> parts_;
};

/// The integrals of bending, and then the other strains.
std::vector<StrainTerms> workOut(const VirtualWork& work, const Redundants& redundants,
                                 const std::vector<MutualWork>& pairs, const OpenStep& step) {
  std::optional<MirroredParts> parts;
  std::vector<RibIntegral> integrals;
  for (const MutualWork& pair : pairs) {
    RibIntegral integral{pair.name, &pair.first->moment, &pair.second->moment};
    if (pair.isSum) {
      integral.name = pair.name.in(pair.ofLoads ? Case::Loads : Case::Bending);
    }
    if (pair.ofLoads) {
      MirroredParts& split = parts ? *parts : parts.emplace(work, pair.first->moment, redundants);
      integral.first = &split.with(pair.second->moment, step);
      integral.sign = -1;
    } else if (step.records()) {
      integral.standard = standardValue(work, integral);
    }
    if (!pair.known) {
      integrals.push_back(std::move(integral));
    }
  }
  const std::vector<Quantity> bending = integrateAlongRib(work, integrals, step);
  std::vector<StrainTerms> all;
  std::size_t next = 0;
  for (const MutualWork& pair : pairs) {
    StrainTerms& terms = all.emplace_back(StrainTerms{
        leaf(pair.known ? step.define(pair.isSum ? pair.name.in(Case::Bending) : pair.name,
                                      pair.dimension, *pair.known)
                        : bending[next++])});
    addOtherStrains(terms, work, pair, step);
    terms.total = terms.ofForces();
    if (!pair.ofLoads && pairs.size() > 2 && !terms.unbent().isNothing()) {
      terms.total = termOf(step, pair.name, pair.dimension, terms.total);
    }
  }
  return all;
}

void addImposedGaps(Gaps& gaps, const VirtualWork& work, const Redundants& redundants,
                    const OpenStep& step) {
  const Rib& rib = work.rib();
  const Structure& structure = work.structure();
  const auto addEach = [&](Formula StrainTerms::* term, Case imposed, Phrase cause, Origin origin,
                           auto movement) {
    for (std::size_t index = 0; index < gaps.size(); ++index) {
      const Redundant& redundant = redundants.list[index];
      if (const Formula gap = movement(redundant.unit.system); !gap.evaluate().isZero()) {
        rib.requireRigidity(cause, origin);
        gaps[index].*term = termOf(step, "gap"_role.sub(redundant.index).in(imposed),
                                   gapDimension(redundant.label.dimension), rib.rigidity() * gap);
        gaps[index].total = gaps[index].total + gaps[index].*term;
      }
    }
    if (std::ranges::all_of(gaps, &Formula::isNothing, term)) {
      step.say("imposed.no_gap"_phrase);
    }
  };
  // Between level supports with no tie, a gap in the span is all that the thrust has to close.
  const bool spreads = structure.holds(pinAndRoller) && structure.heightOfB().isZero() &&
                       !structure.isHinged() && !structure.tie;
  if (rib.isHeated()) {
    step.say(spreads ? "temperature.spread"_phrase : "temperature.gap"_phrase);
    addEach(&StrainTerms::temperature, Case::Temperature, "cause.temperature"_phrase,
            rib.temperatureOrigin(), [&](const ForceSystem& unit) {
              const Formula length = work.thrustTimesLength(unit);
              return length.evaluate().isZero() ? Formula(0) : rib.thermalStrain() * length;
            });
  }
  if (rib.settles()) {
    const bool onPins = spreads && structure.thrust() != nullptr;
    if (onPins && !(rib.shift(Support::A).up.isNothing() && rib.shift(Support::B).up.isNothing())) {
      step.say("settlement.tilts"_phrase);
    }
    step.say(onPins ? "settlement.spread"_phrase : "settlement.gap"_phrase);
    addEach(&StrainTerms::settlement, Case::Settlement, "cause.settlement"_phrase,
            rib.settlementOrigin(),
            [&](const ForceSystem& unit) { return work.supportWork(unit.reactions); });
  }
}

/// An entry of an equation, as a plain number.
Formula inDigits(const Formula& entry) {
  const Value value = entry.evaluate();
  return signedConstant(value.isNumeric() && !value.toInteger() ? approximate(value) : value);
}

} // namespace

Name nameBeside(const Name& redundant, const Reactions* released) {
  return redundant == "thrust"_role && released != nullptr &&
                 !(*released)[inwardA].evaluate().isZero()
             ? inwardB.name()
             : redundant;
}

void Compatibility::form(const VirtualWork& work, const std::optional<InternalForces>& loaded,
                         bool imposed, const OpenStep& step) {
  const std::vector<Redundant>& list = redundants->list;
  const Rib& rib = work.rib();
  std::vector<MutualWork> pairs;
  for (std::size_t row = 0; loaded && row < list.size(); ++row) {
    MutualWork& pair = pairs.emplace_back(MutualWork{&*loaded, &list[row].unit, true,
                                                     "gap"_role.sub(list[row].index),
                                                     gapDimension(list[row].label.dimension)});
    pair.isSum = (imposed && (rib.isHeated() || rib.settles())) || loaded->normal ||
                 !pair.yieldIn(work).isNothing();
  }
  const std::size_t ofLoads = pairs.size();
  std::vector<std::pair<std::size_t, std::size_t>> places;
  for (std::size_t row = 0; flexibilities.empty() && row < list.size(); ++row) {
    for (std::size_t column = row; column < (redundants->atCentre ? row + 1 : list.size());
         ++column) {
      const Redundant& first = list[row];
      const Redundant& second = list[column];
      places.emplace_back(row, column);
      MutualWork& pair = pairs.emplace_back(MutualWork{
          &first.unit, &second.unit, false, "flexibility"_role.sub(first.index).sub(second.index),
          gapDimension(first.label.dimension) / second.label.dimension});
      pair.isSum = rib.shortening() != RibShortening::Neglected || !pair.yieldIn(work).isNothing();
      pair.known = first.label.dimension == dim::moment ? redundants->elasticWeight : std::nullopt;
    }
  }
  const std::vector<StrainTerms> terms = workOut(work, *redundants, pairs, step);
  gaps.assign(terms.begin(), terms.begin() + static_cast<std::ptrdiff_t>(ofLoads));
  gaps.resize(list.size());
  flexibilities.resize(list.size(), Gaps(list.size()));
  for (std::size_t index = 0; index < places.size(); ++index) {
    const auto [row, column] = places[index];
    flexibilities[row][column] = flexibilities[column][row] = terms[ofLoads + index];
  }
  if (imposed) {
    addImposedGaps(gaps, work, *redundants, step);
  }
}

std::vector<Quantity> Compatibility::solve(const OpenStep& step) {
  LinearSystem system;
  for (std::size_t row = 0; row < gaps.size(); ++row) {
    ForceLabel& label = system.unknowns.emplace_back(redundants->list[row].label);
    label.name = nameBeside(label.name, &released);
    std::ranges::transform(flexibilities[row],
                           std::back_inserter(system.coefficients.emplace_back()),
                           &StrainTerms::total);
    system.constants.push_back(gaps[row].total);
  }
  if (system.isCoupled()) {
    step.say("compatibility.coupled"_phrase);
    for (std::size_t row = 0; row < gaps.size(); ++row) {
      if (Formula& gap = system.constants[row]; !gap.operands().empty()) {
        gap =
            step.define("gap"_role.sub(row + 1), gapDimension(system.unknowns[row].dimension), gap);
      }
    }
    for (std::size_t row = 0; row < gaps.size(); ++row) {
      Formula closing;
      for (std::size_t column = 0; column < gaps.size(); ++column) {
        const ForceLabel& unknown = system.unknowns[column];
        closing = closing + inDigits(system.coefficients[row][column]) *
                                step.unknown(unknown.name, unknown.dimension);
      }
      const Formula& gap = system.constants[row];
      step.add(Equation{closing, hasOpenIntegral(gap.evaluate()) ? gap : inDigits(gap), {}});
    }
  } else if (gaps.size() > 1) {
    step.say("compatibility.apart"_phrase);
    for (std::size_t row = 0; row < gaps.size(); ++row) {
      if (system.constants[row].isNothing()) {
        step.say("compatibility.no_gap"_phrase, {system.unknowns[row].name});
      }
    }
  }
  return solveLinear(system, step);
}

} // namespace intrados
