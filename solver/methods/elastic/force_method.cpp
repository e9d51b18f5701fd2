#include "solver/methods/elastic/force_method.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/elastic/superposition.hpp"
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
  work_.rib().requireRigidity(work_.structure().tie ? "cause.tie"_phrase : "cause.spring"_phrase);
  return work_.rib().rigidity() * work;
}

ForceMethod::Flexibility ForceMethod::findFlexibility(const Page& parent) const {
  Flexibility flexibility{chooseRedundants(work_, unloaded_, parent), {}, {}};
  const std::size_t size = flexibility.redundants.list.size();
  flexibility.total = flexibility.unshortened = flexibility.unbent =
      Matrix(size, std::vector<Formula>(size));
  const Page page =
      parent.open(size == 1 ? "flexibility.title"_phrase : "flexibilities.title"_phrase);
  page.say(size == 1                              ? "flexibility.one"_phrase
           : flexibility.redundants.elasticWeight ? "flexibility.uncoupled"_phrase
                                                  : "flexibility.several"_phrase);
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = row; column < (flexibility.redundants.elasticWeight ? row + 1 : size);
         ++column) {
      addCoefficient(flexibility, row, column, page);
    }
  }
  return flexibility;
}

void ForceMethod::addCoefficient(Flexibility& flexibility, std::size_t row, std::size_t column,
                                 const Page& page) const {
  const Rib& rib = work_.rib();
  const Redundant& first = flexibility.redundants.list[row];
  const Redundant& second = flexibility.redundants.list[column];
  const Name name = Name("delta").sub(first.index).sub(second.index);
  const Dimension dimension = gapDimension(first) / second.label.dimension;
  const Formula yield = yieldTerm(first.unit.system.reactions, second.unit.system.reactions);
  const bool bendingAlone = yield.isNothing() && rib.shortening() == RibShortening::Neglected;

  Formula bending;
  if (const auto& weight = flexibility.redundants.elasticWeight;
      weight && first.label.dimension == dim::moment) {
    bending = page.define(bendingAlone ? name : name.sub("b"), dimension, *weight);
  } else {
    RibIntegral integral =
        work_.bending(bendingAlone ? name : name.sub("b"), first.unit.moment, second.unit.moment);
    integral.showSimpson = row == 0 && column == 0;
    bending = leaf(integrateAlongRib(integral, page));
  }
  Formula shortening;
  if (first.unit.normal && second.unit.normal) {
    page.say("flexibility.shortening"_phrase);
    const Quantity integral =
        integrateAlongRib(work_.axial("J_n", *first.unit.normal, *second.unit.normal), page);
    shortening = termOf(page, name.sub("a"), dimension, rib.gyration() * leaf(integral));
  } else if (rib.shortening() == RibShortening::Approximate) {
    page.say("flexibility.classroom"_phrase);
    shortening = termOf(page, name.sub("a"), dimension, rib.gyration() * work_.structure().span());
  }
  if (!yield.isNothing()) {
    page.say(work_.structure().tie ? "flexibility.tie"_phrase : "flexibility.spring"_phrase);
  }
  const Formula yielding = termOf(page, name.sub("k"), dimension, yield);
  flexibility.unshortened[row][column] = flexibility.unshortened[column][row] = bending + yielding;
  flexibility.unbent[row][column] = flexibility.unbent[column][row] = shortening + yielding;
  flexibility.total[row][column] = flexibility.total[column][row] =
      bendingAlone ? bending : termOf(page, name, dimension, bending + shortening + yielding);
}

void ForceMethod::addLoadGaps(Gaps& gaps, const Redundants& redundants, const Stressed& released,
                              const Page& parent) const {
  const Page page = parent.open("load_gap.title"_phrase);
  page.say(redundants.list.size() == 1 ? "load_gap.one"_phrase : "load_gap.several"_phrase);
  for (std::size_t index = 0; index < redundants.list.size(); ++index) {
    const Redundant& redundant = redundants.list[index];
    const Name name = Name("Delta").sub(redundant.index);
    RibIntegral integral = work_.bending(name.sub("w"), released.moment, redundant.unit.moment, -1);
    integral.showSimpson = index == 0;
    gaps.bending[index] = leaf(integrateAlongRib(integral, page));
    if (const Formula yield = yieldTerm(redundant.unit.system.reactions, released.system.reactions);
        !yield.isNothing()) {
      page.say("load_gap.yield"_phrase);
      gaps.yield[index] = termOf(page, name.sub("k"), gapDimension(redundant), -yield);
      gaps.bending[index] = gaps.bending[index] + gaps.yield[index];
    }
    if (released.normal && redundant.unit.normal) {
      page.say("load_gap.shortening"_phrase);
      const Quantity axial =
          integrateAlongRib(work_.axial("J_n", *released.normal, *redundant.unit.normal), page);
      gaps.shortening[index] = termOf(page, name.sub("a"), gapDimension(redundant),
                                      -(work_.rib().gyration() * leaf(axial)));
    }
  }
}

void ForceMethod::addImposedGaps(Gaps& gaps, const Redundants& redundants,
                                 const Page& parent) const {
  const Rib& rib = work_.rib();
  const auto addEach = [&](std::vector<Formula>& terms, const Page& page, const char* subscript,
                           Phrase cause, Origin origin, auto movement) {
    for (std::size_t index = 0; index < terms.size(); ++index) {
      const Redundant& redundant = redundants.list[index];
      if (const Formula gap = movement(redundant.unit.system); !gap.evaluate().isZero()) {
        rib.requireRigidity(cause, origin);
        terms[index] = termOf(page, Name("Delta").sub(redundant.index).sub(subscript),
                              gapDimension(redundant), rib.rigidity() * gap);
      }
    }
    if (!anyIn(terms)) {
      page.say("imposed.no_gap"_phrase);
    }
  };
  if (rib.isHeated()) {
    const Page page = parent.open("temperature.title"_phrase);
    page.say("temperature.gap"_phrase);
    addEach(gaps.temperature, page, "T", "cause.temperature"_phrase, rib.temperatureOrigin(),
            [&](const ForceSystem& unit) {
              const Formula length = work_.thrustTimesLength(unit);
              return length.evaluate().isZero() ? Formula(0) : rib.thermalStrain() * length;
            });
  }
  if (rib.settles()) {
    const Page page = parent.open("settlement.title"_phrase);
    page.say("settlement.gap"_phrase);
    addEach(gaps.settlement, page, "s", "cause.settlement"_phrase, rib.settlementOrigin(),
            [&](const ForceSystem& unit) { return work_.supportWork(unit.reactions); });
  }
}

std::vector<Quantity> ForceMethod::closeGaps(const Flexibility& flexibility, const Gaps& gaps,
                                             const Reactions& released, const Page& parent) const {
  const std::vector<Redundant>& redundants = flexibility.redundants.list;
  const Page page = parent.open("compatibility.title"_phrase);
  page.say(redundants.size() == 1 ? "compatibility.one"_phrase : "compatibility.several"_phrase);
  LinearSystem system{{}, flexibility.total, {}};
  for (std::size_t index = 0; index < redundants.size(); ++index) {
    const Redundant& redundant = redundants[index];
    system.unknowns.push_back(redundant.label);
    if (redundant.label.name == Name("H") && !released.inwardA.evaluate().isZero()) {
      system.unknowns.back().name = "H_B";
    }
    const Formula sum = gaps.bending[index] + gaps.shortening[index] + gaps.temperature[index] +
                        gaps.settlement[index];
    system.constants.push_back(
        sum.operands().empty()
            ? sum
            : page.define(Name("Delta").sub(redundant.index), gapDimension(redundant), sum));
  }
  for (std::size_t row = 0; row < redundants.size(); ++row) {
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
  }
  return values;
}

Reactions ForceMethod::solve(const Loading& loading, Causes causes, const Page& parent) {
  const Structure& structure = work_.structure();
  Reactions released;
  std::optional<Stressed> stressed;
  const Page first = parent.open("release.title"_phrase);
  if (parent.draws()) {
    first.add(describeRelease(structure));
  }
  if (loading.size() > 0) {
    released =
        solveStatics(structure, loading,
                     {structure.hinge ? Release::ThreeHinged : Release::Beam, "0"}, first.runOn());
    const Page page = parent.open("released_moment.title"_phrase);
    page.say("released_moment.why"_phrase);
    stressed = work_.stress({&loading, released}, "0", page);
  }
  const Flexibility& flexibility =
      flexibility_.get(parent, [&](const Page& group) { return findFlexibility(group); });
  const std::vector<Formula> none(flexibility.redundants.list.size());
  Gaps gaps{none, none, none, none, none};
  if (stressed) {
    addLoadGaps(gaps, flexibility.redundants, *stressed, parent);
  }
  if (causes == Causes::WithImposedStrains) {
    addImposedGaps(gaps, flexibility.redundants, parent);
  }
  const std::vector<Quantity> values = closeGaps(flexibility, gaps, released, parent);
  if (causes == Causes::WithImposedStrains) {
    Formula rest =
        negated(gaps.yield[0] + gaps.shortening[0] + gaps.temperature[0] + gaps.settlement[0]);
    for (std::size_t index = 0; index < values.size(); ++index) {
      rest = flexibility.unbent[0][index] * values[index] + rest;
    }
    closure_ = {flexibility.redundants.list[0].unit.moment, rest};
  }
  return superpose(structure, released, flexibility.redundants.list, values,
                   parent.open("superposition.title"_phrase));
}

} // namespace intrados
