#include "solver/methods/elastic/force_method.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/elastic/superposition.hpp"
#include "solver/methods/elastic/thrust_formula.hpp"
#include "solver/methods/statics/statics.hpp"

#include <algorithm>

namespace intrados {
namespace {

Dimension gapDimension(const Redundant& redundant) {
  return dim::moment * dim::moment * dim::length / redundant.label.dimension;
}

/// Names a term, unless it comes to nothing.
Formula termOf(const Page& page, const Name& name, Dimension dimension, const Formula& formula) {
  return formula.isNothing() ? formula : leaf(page.define(name, dimension, formula));
}

bool anyIn(const std::vector<Formula>& terms) {
  return !std::ranges::all_of(terms, &Formula::isNothing);
}

} // namespace

Formula ForceMethod::yieldTerm(const Reactions& unit, const Reactions& real) const {
  Formula work = work_.yieldWork(unit, real);
  if (work.isNothing()) {
    return work;
  }
  work_.rib().requireRigidity(work_.structure().hasSprings() ? "cause.spring"_phrase
                                                             : "cause.tie"_phrase);
  return work_.rib().rigidity() * work;
}

Loads ForceMethod::symmetryOf(const std::optional<InternalForces>& released, Causes causes) const {
  const Rib& rib = work_.rib();
  if (!work_.structure().holds(Reaction::Kind::Turn) || causes != Causes::WithImposedStrains ||
      expectsOtherLoads_ || rib.settles() || rib.shortening() != RibShortening::Neglected) {
    return Loads::Any;
  }
  return !released || (released->system.reactions[inwardA].isNothing() &&
                       isMirrored(released->moment.pieces()))
             ? Loads::Symmetric
             : Loads::Any;
}

ForceMethod::Flexibility ForceMethod::findFlexibility(const Redundants& redundants,
                                                      const Page& parent) const {
  const std::size_t size = redundants.list.size();
  const Matrix none(size, std::vector<Formula>(size));
  Flexibility flexibility{none, none, none, none};
  const Page page =
      parent.open(size == 1 ? "flexibility.title"_phrase : "flexibilities.title"_phrase);
  page.say(size == 1                  ? "flexibility.one"_phrase
           : redundants.elasticWeight ? "flexibility.uncoupled"_phrase
                                      : "flexibility.several"_phrase);
  const auto forEachCoefficient = [&](auto visit) {
    for (std::size_t row = 0; row < size; ++row) {
      for (std::size_t column = row; column < (redundants.elasticWeight ? row + 1 : size);
           ++column) {
        visit(row, column);
      }
    }
  };
  IntegralTable table(page);
  forEachCoefficient([&](std::size_t row, std::size_t column) {
    flexibility.total[row][column] = bendingCoefficient(redundants, row, column, table, page);
  });
  table.show();
  forEachCoefficient([&](std::size_t row, std::size_t column) {
    addOtherStrains(flexibility, redundants, row, column, page);
  });
  return flexibility;
}

bool ForceMethod::bendsAlone(const Redundant& first, const Redundant& second) const {
  return work_.yieldWork(first.unit.system.reactions, second.unit.system.reactions).isNothing() &&
         work_.rib().shortening() == RibShortening::Neglected;
}

Formula ForceMethod::bendingCoefficient(const Redundants& redundants, std::size_t row,
                                        std::size_t column, IntegralTable& table,
                                        const Page& page) const {
  const Redundant& first = redundants.list[row];
  const Redundant& second = redundants.list[column];
  const Name name = "flexibility"_role.sub(first.index)
                        .sub(second.index)
                        .in(bendsAlone(first, second) ? Case::Actual : Case::Bending);
  if (const auto& weight = redundants.elasticWeight;
      weight && first.label.dimension == dim::moment) {
    page.say("flexibility.weight"_phrase);
    return page.define(name, weight->dimension, *weight);
  }
  RibIntegral integral = work_.bending(name, first.unit.moment, second.unit.moment);
  integral.meaning = {row == column ? "integral.square"_phrase : "integral.product"_phrase,
                      {"unit_moment"_role.sub(first.index), "unit_moment"_role.sub(second.index),
                       nested(work_.rib().element())}};
  return leaf(redundants.list.size() == 1 ? integrateAlongRib(integral, page)
                                          : table.add(integral));
}

void ForceMethod::addOtherStrains(Flexibility& flexibility, const Redundants& redundants,
                                  std::size_t row, std::size_t column, const Page& page) const {
  const Rib& rib = work_.rib();
  const Redundant& first = redundants.list[row];
  const Redundant& second = redundants.list[column];
  const Name name = "flexibility"_role.sub(first.index).sub(second.index);
  const Dimension dimension = gapDimension(first) / second.label.dimension;
  const Formula yield = yieldTerm(first.unit.system.reactions, second.unit.system.reactions);
  const Formula bending = flexibility.bending[row][column] = flexibility.total[row][column];
  Formula shortening;
  if (first.unit.normal && second.unit.normal) {
    page.say("flexibility.shortening"_phrase);
    const Quantity integral =
        integrateAlongRib(work_.axial("axial_integral"_role.sub(first.index).sub(second.index),
                                      *first.unit.normal, *second.unit.normal),
                          page);
    shortening =
        termOf(page, name.in(Case::Shortening), dimension, rib.gyration() * leaf(integral));
  } else if (rib.shortening() == RibShortening::Approximate) {
    page.say("flexibility.classroom"_phrase);
    shortening = termOf(page, name.in(Case::Shortening), dimension,
                        rib.gyration() * work_.structure().span());
  }
  if (!yield.isNothing()) {
    const Structure& structure = work_.structure();
    const bool stretches = structure.tie && structure.tie->stiffness;
    page.say(structure.thrust() != nullptr && !structure.hasSprings(inwardB)
                 ? (stretches ? "flexibility.tie"_phrase : "flexibility.spring"_phrase)
                 : "flexibility.yield"_phrase,
             {name});
  }
  const Formula yielding = termOf(page, name.in(Case::Springs), dimension, yield);
  flexibility.unshortened[row][column] = flexibility.unshortened[column][row] = bending + yielding;
  flexibility.unbent[row][column] = flexibility.unbent[column][row] = shortening + yielding;
  flexibility.total[row][column] = flexibility.total[column][row] =
      bendsAlone(first, second) ? bending
                                : termOf(page, name, dimension, bending + shortening + yielding);
}

void ForceMethod::addLoadGaps(Gaps& gaps, const Redundants& redundants,
                              const InternalForces& released, const Page& parent) const {
  const bool alone = redundants.list.size() == 1;
  const Page page =
      parent.open(alone ? "load_gap.numerator_title"_phrase : "load_gap.title"_phrase);
  page.say(alone ? "load_gap.one"_phrase : "load_gap.several"_phrase);
  IntegralTable table(page);
  for (std::size_t index = 0; index < redundants.list.size(); ++index) {
    const Redundant& redundant = redundants.list[index];
    RibIntegral integral = work_.bending("gap"_role.sub(redundant.index).in(Case::Loads),
                                         released.moment, redundant.unit.moment, -1);
    integral.meaning = {"integral.load"_phrase,
                        {"unit_moment"_role.sub(redundant.index), nested(work_.rib().element())}};
    gaps.bending[index] = leaf(alone ? integrateAlongRib(integral, page) : table.add(integral));
  }
  table.show();
  for (std::size_t index = 0; index < redundants.list.size(); ++index) {
    const Redundant& redundant = redundants.list[index];
    const Name name = "gap"_role.sub(redundant.index);

    if (const Formula yield = yieldTerm(redundant.unit.system.reactions, released.system.reactions);
        !yield.isNothing()) {
      page.say("load_gap.yield"_phrase);
      gaps.yield[index] = termOf(page, name.in(Case::Springs), gapDimension(redundant), -yield);
      gaps.bending[index] = gaps.bending[index] + gaps.yield[index];
    }
    if (released.normal && redundant.unit.normal) {
      page.say("load_gap.shortening"_phrase);
      const Quantity axial =
          integrateAlongRib(work_.axial("load_axial_integral"_role.sub(redundant.index),
                                        *released.normal, *redundant.unit.normal),
                            page);
      gaps.shortening[index] = termOf(page, name.in(Case::Shortening), gapDimension(redundant),
                                      -(work_.rib().gyration() * leaf(axial)));
    }
  }
}

void ForceMethod::addImposedGaps(Gaps& gaps, const Redundants& redundants,
                                 const Page& parent) const {
  const Rib& rib = work_.rib();
  const auto addEach = [&](std::vector<Formula>& terms, const Page& page, Case imposed,
                           Phrase cause, Origin origin, auto movement) {
    for (std::size_t index = 0; index < terms.size(); ++index) {
      const Redundant& redundant = redundants.list[index];
      if (const Formula gap = movement(redundant.unit.system); !gap.evaluate().isZero()) {
        rib.requireRigidity(cause, origin);
        const bool alone = terms.size() == 1;
        const Formula length =
            alone ? leaf(page.define("free_gap"_role.in(imposed), dim::length, gap)) : gap;
        if (alone) {
          page.say("imposed.times_rigidity"_phrase);
        }
        terms[index] = termOf(page, "gap"_role.sub(redundant.index).in(imposed),
                              gapDimension(redundant), rib.rigidity() * length);
      }
    }
    if (!anyIn(terms)) {
      page.say("imposed.no_gap"_phrase);
    }
  };
  if (rib.isHeated()) {
    const Page page = parent.open("temperature.title"_phrase);
    const Structure& structure = work_.structure();
    page.say(structure.holds(pinAndRoller) && structure.heightOfB().isZero() &&
                     !structure.isHinged() && !structure.tie
                 ? "temperature.spread"_phrase
                 : "temperature.gap"_phrase);
    addEach(gaps.temperature, page, Case::Temperature, "cause.temperature"_phrase,
            rib.temperatureOrigin(), [&](const ForceSystem& unit) {
              const Formula length = work_.thrustTimesLength(unit);
              return length.evaluate().isZero() ? Formula(0) : rib.thermalStrain() * length;
            });
  }
  if (rib.settles()) {
    const Page page = parent.open("settlement.title"_phrase);
    const Structure& structure = work_.structure();
    const bool spreads =
        structure.thrust() != nullptr && !structure.tie && structure.heightOfB().isZero();
    page.say(spreads ? "settlement.spread"_phrase : "settlement.gap"_phrase);
    if (spreads &&
        !(rib.shift(Support::A).up.isNothing() && rib.shift(Support::B).up.isNothing())) {
      page.say("settlement.tilts"_phrase);
    }
    addEach(gaps.settlement, page, Case::Settlement, "cause.settlement"_phrase,
            rib.settlementOrigin(),
            [&](const ForceSystem& unit) { return work_.supportWork(unit.reactions); });
  }
}

std::vector<Quantity> ForceMethod::closeGaps(const std::vector<Redundant>& redundants,
                                             const Flexibility& flexibility, const Gaps& gaps,
                                             const Reactions& released, const Page& page) const {
  const bool alone = redundants.size() == 1;
  page.say(alone ? "compatibility.one"_phrase : "compatibility.several"_phrase);
  LinearSystem system{{}, flexibility.total, {}};
  for (std::size_t index = 0; index < redundants.size(); ++index) {
    const Redundant& redundant = redundants[index];
    system.unknowns.push_back(redundant.label);
    if (redundant.label.name == "thrust"_role && !released[inwardA].evaluate().isZero()) {
      system.unknowns.back().name = "thrust"_role.sub("B");
    }
    const Formula sum = gaps.bending[index] + gaps.shortening[index] + gaps.temperature[index] +
                        gaps.settlement[index];
    system.constants.push_back(
        sum.operands().empty() || alone
            ? sum
            : page.define("gap"_role.sub(redundant.index), gapDimension(redundant), sum));
  }
  for (std::size_t row = 0; row < redundants.size() && !alone; ++row) {
    Formula closing;
    for (std::size_t column = 0; column < redundants.size(); ++column) {
      closing = closing +
                system.coefficients[row][column] *
                    page.unknown(system.unknowns[column].name, system.unknowns[column].dimension);
    }
    page.add(Equation{closing, system.constants[row], {}});
  }
  std::vector<Quantity> values = solveLinear(system, page);

  if (page.draws()) {
    EquationsByCause equations{system,
                               {{"cause.loads"_phrase, gaps.bending},
                                {"cause.temperature"_phrase, gaps.temperature},
                                {"cause.settlement"_phrase, gaps.settlement}}};
    if (work_.rib().shortening() != RibShortening::Neglected) {
      equations.unshortened = {system.unknowns, flexibility.unshortened, {}};
      for (std::size_t index = 0; index < redundants.size(); ++index) {
        equations.unshortened->constants.push_back(gaps.bending[index] + gaps.temperature[index] +
                                                   gaps.settlement[index]);
        equations.causes[0].second[index] = gaps.bending[index] + gaps.shortening[index];
      }
    }
    showShares(equations, redundants, released, page);
    if (work_.structure().thrust() != nullptr && work_.structure().tie &&
        !work_.structure().hasSprings() && !equations.unshortened &&
        !flexibility.unbent[0][0].isNothing() && !flexibility.bending[0][0].evaluate().isZero()) {
      page.say("shares.rigid_tie"_phrase);
      page.define("tie_force"_role.in(Case::Rigid), dim::force,
                  system.constants[0] / flexibility.bending[0][0]);
    }
  }
  return values;
}

Reactions ForceMethod::solve(const Loading& loading, Causes causes, const Page& parent) {
  const Structure& structure = work_.structure();
  Reactions released;
  std::optional<InternalForces> stressed;
  if (structure.hasSprings() || structure.tie || work_.rib().isHeated() || work_.rib().settles() ||
      work_.rib().shortening() != RibShortening::Neglected) {
    work_.rib().showSection(parent);
  }
  const Page first = parent.open("release.title"_phrase);
  if (parent.opensSteps()) {
    first.add(describeRelease(structure));
  }
  // With level pins and vertical loads, the released structure's reactions are already the final
  // ones.
  const bool finalVerticals = structure.thrust() != nullptr && structure.heightOfB().isZero() &&
                              !Loading(loading).has(Component::Kind::Right);
  if (loading.size() == 0 && parent.opensSteps()) {
    first.say("release.unloaded"_phrase);
  }
  if (finalVerticals && parent.opensSteps()) {
    first.say("release.same_verticals"_phrase);
  }
  if (loading.size() > 0) {
    released = solveStatics(structure, loading,
                            {Release::Primary, finalVerticals ? Case::Actual : Case::Released},
                            first.runOn());
    const Page page = parent.open("released_moment.title"_phrase);
    page.say("released_moment.why"_phrase);
    stressed = work_.stress({&loading, released}, Case::Released, page);
  }
  const Loads symmetry = symmetryOf(stressed, causes);
  const Redundants& redundants = redundants_[symmetry].get(parent, [&](const Page& group) {
    return chooseRedundants(work_, unloaded_, symmetry, group);
  });
  const bool alone = redundants.list.size() == 1;
  if (alone) {
    stateFormula(work_, redundants.list.front(), stressed ? &stressed->system.reactions : nullptr,
                 causes == Causes::WithImposedStrains, parent);
  }
  const std::vector<Formula> none(redundants.list.size());
  Gaps gaps{none, none, none, none, none};
  if (stressed) {
    addLoadGaps(gaps, redundants, *stressed, parent);
  }
  if (causes == Causes::WithImposedStrains) {
    addImposedGaps(gaps, redundants, parent);
  }
  const Flexibility& flexibility = flexibility_[symmetry].get(
      parent, [&](const Page& group) { return findFlexibility(redundants, group); });
  const Page closing = parent.open(
      !alone || structure.redundants.front().kind == Reaction::Kind::Turn ||
              structure.redundants.front().kind == Reaction::Kind::Vertical
          ? "compatibility.title"_phrase
      : structure.redundants.front().kind == Reaction::Kind::Tie ? "tie_force.title"_phrase
                                                                 : "thrust.title"_phrase);
  const std::vector<Quantity> values =
      closeGaps(redundants.list, flexibility, gaps, released, closing);
  Closure closure{{},
                  gaps.yield[0] + gaps.shortening[0] + gaps.temperature[0] + gaps.settlement[0],
                  flexibility.unbent[0][0],
                  finalMoment(redundants.list, values, stressed.has_value())};
  for (std::size_t row = 0; row < values.size(); ++row) {
    Formula rest = negated(gaps.yield[row] + gaps.shortening[row] + gaps.temperature[row] +
                           gaps.settlement[row]);
    for (std::size_t column = 0; column < values.size(); ++column) {
      rest = flexibility.unbent[row][column] * values[column] + rest;
    }
    const Redundant& redundant = redundants.list[row];
    closure.conditions.push_back(
        {"unit_moment"_role.sub(redundant.index), redundant.unit.moment, rest});
  }
  if (causes == Causes::WithImposedStrains) {
    closure_ = closure;
    if (structure.thrust() != nullptr) {
      compareWithSemicircle(structure, loading, values.front(), closing);
    }
  } else if (std::ranges::all_of(closure.conditions, &Formula::isNothing,
                                 &Closure::Condition::rest)) {
    underLoads_ = closure;
  }
  if (finalVerticals) {
    return superpose(structure, released, redundants.list, values, first);
  }
  const Page last = parent.open("superposition.title"_phrase);
  last.say("superposition.why"_phrase);
  if (structure.holds(Reaction::Kind::Turn) && keepsPinAndRoller(structure)) {
    last.say("superposition.end_moments"_phrase, {nested(closure.finalMoment)});
  }
  return superpose(structure, released, redundants.list, values, last);
}

} // namespace intrados
