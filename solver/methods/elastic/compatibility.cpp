#include "solver/methods/elastic/compatibility.hpp"

#include "solver/derivation/formula_tools.hpp"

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
  Remark meaning;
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
  if (pair.first->normal && pair.second->normal) {
    step.say(pair.ofLoads ? "load_gap.shortening"_phrase : "flexibility.shortening"_phrase);
    const Role role = pair.ofLoads ? "load_axial_integral"_role : "axial_integral"_role;
    const Quantity integral = integrateAlongRib(
        work.axial(role.sub(pair.name.place()), *pair.first->normal, *pair.second->normal), step);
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

/// Several integrals of bending go into one table, and the other strains follow it.
std::vector<StrainTerms> workOut(const VirtualWork& work, const std::vector<MutualWork>& pairs,
                                 const OpenStep& step) {
  const auto isSum = [&](const MutualWork& pair) {
    return !pair.ofLoads &&
           (work.rib().shortening() != RibShortening::Neglected || !pair.yieldIn(work).isNothing());
  };
  std::vector<StrainTerms> all;
  IntegralTable table(step);
  for (const MutualWork& pair : pairs) {
    const Name name = pair.name.in(pair.ofLoads  ? Case::Loads
                                   : isSum(pair) ? Case::Bending
                                                 : Case::Actual);
    if (pair.known) {
      step.say("flexibility.weight"_phrase);
      all.push_back({step.define(name, pair.known->dimension, *pair.known)});
      continue;
    }
    RibIntegral integral =
        work.bending(name, pair.first->moment, pair.second->moment, pair.ofLoads ? -1 : 1);
    integral.meaning = pair.meaning;
    all.push_back(
        {leaf(pairs.size() == 1 ? integrateAlongRib(integral, step) : table.add(integral))});
  }
  table.show();
  for (std::size_t index = 0; index < pairs.size(); ++index) {
    const MutualWork& pair = pairs[index];
    StrainTerms& terms = all[index];
    addOtherStrains(terms, work, pair, step);
    terms.total =
        isSum(pair) ? termOf(step, pair.name, pair.dimension, terms.ofForces()) : terms.ofForces();
  }
  return all;
}

} // namespace

LinearSystem Compatibility::system(const Part& ofFlexibility, const Part& ofGap) const {
  LinearSystem system;
  for (std::size_t row = 0; row < gaps.size(); ++row) {
    Name& name = system.unknowns.emplace_back(redundants->at(row).label).name;
    if (name == "thrust"_role && !released[inwardA].evaluate().isZero()) {
      name = inwardB.name();
    }
    std::ranges::transform(flexibilities->at(row),
                           std::back_inserter(system.coefficients.emplace_back()), ofFlexibility);
    system.constants.push_back(ofGap(gaps[row]));
  }
  return system;
}

Flexibilities findFlexibilities(const VirtualWork& work, const Redundants& redundants,
                                const OpenStep& parent) {
  const std::size_t size = redundants.list.size();
  const std::optional<Quantity>& weight = redundants.elasticWeight;
  const OpenStep step =
      parent.open(size == 1 ? "flexibility.title"_phrase : "flexibilities.title"_phrase);
  step.say(size == 1 ? "flexibility.one"_phrase
           : weight  ? "flexibility.uncoupled"_phrase
                     : "flexibility.several"_phrase);
  std::vector<std::pair<std::size_t, std::size_t>> places;
  std::vector<MutualWork> pairs;
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = row; column < (weight ? row + 1 : size); ++column) {
      const Redundant& first = redundants.list[row];
      const Redundant& second = redundants.list[column];
      const Remark meaning(row == column ? "integral.square"_phrase : "integral.product"_phrase,
                           {first.unit.moment.label.name, second.unit.moment.label.name,
                            nested(work.rib().element())});
      places.emplace_back(row, column);
      pairs.push_back({&first.unit, &second.unit, false,
                       "flexibility"_role.sub(first.index).sub(second.index),
                       gapDimension(first.label.dimension) / second.label.dimension, meaning,
                       first.label.dimension == dim::moment ? weight : std::nullopt});
    }
  }
  const std::vector<StrainTerms> terms = workOut(work, pairs, step);
  Flexibilities matrix(size, Gaps(size));
  for (std::size_t index = 0; index < places.size(); ++index) {
    const auto [row, column] = places[index];
    matrix[row][column] = matrix[column][row] = terms[index];
  }
  return matrix;
}

Gaps findLoadGaps(const VirtualWork& work, const Redundants& redundants,
                  const InternalForces& released, const OpenStep& parent) {
  const bool alone = redundants.list.size() == 1;
  const OpenStep step =
      parent.open(alone ? "load_gap.numerator_title"_phrase : "load_gap.title"_phrase);
  step.say(alone ? "load_gap.one"_phrase : "load_gap.several"_phrase);
  std::vector<MutualWork> pairs;
  for (const Redundant& each : redundants.list) {
    const Remark meaning("integral.load"_phrase,
                         {each.unit.moment.label.name, nested(work.rib().element())});
    pairs.push_back({&released, &each.unit, true, "gap"_role.sub(each.index),
                     gapDimension(each.label.dimension), meaning});
  }
  return workOut(work, pairs, step);
}

void addImposedGaps(Gaps& gaps, const VirtualWork& work, const Redundants& redundants,
                    const OpenStep& parent) {
  const Rib& rib = work.rib();
  const Structure& structure = work.structure();
  const auto addEach = [&](Formula StrainTerms::* term, const OpenStep& step, Case imposed,
                           Phrase cause, Origin origin, auto movement) {
    for (std::size_t index = 0; index < gaps.size(); ++index) {
      const Redundant& redundant = redundants.list[index];
      if (Formula gap = movement(redundant.unit.system); !gap.evaluate().isZero()) {
        rib.requireRigidity(cause, origin);
        if (gaps.size() == 1) {
          gap = step.define("free_gap"_role.in(imposed), dim::length, gap);
          step.say("imposed.times_rigidity"_phrase);
        }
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
    const OpenStep step = parent.open("temperature.title"_phrase);
    step.say(spreads ? "temperature.spread"_phrase : "temperature.gap"_phrase);
    addEach(&StrainTerms::temperature, step, Case::Temperature, "cause.temperature"_phrase,
            rib.temperatureOrigin(), [&](const ForceSystem& unit) {
              const Formula length = work.thrustTimesLength(unit);
              return length.evaluate().isZero() ? Formula(0) : rib.thermalStrain() * length;
            });
  }
  if (rib.settles()) {
    const OpenStep step = parent.open("settlement.title"_phrase);
    const bool onPins = spreads && structure.thrust() != nullptr;
    step.say(onPins ? "settlement.spread"_phrase : "settlement.gap"_phrase);
    if (onPins && !(rib.shift(Support::A).up.isNothing() && rib.shift(Support::B).up.isNothing())) {
      step.say("settlement.tilts"_phrase);
    }
    addEach(&StrainTerms::settlement, step, Case::Settlement, "cause.settlement"_phrase,
            rib.settlementOrigin(),
            [&](const ForceSystem& unit) { return work.supportWork(unit.reactions); });
  }
}

} // namespace intrados
