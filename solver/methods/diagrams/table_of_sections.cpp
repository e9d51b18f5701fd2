#include "solver/methods/diagrams/table_of_sections.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

std::vector<Station> stationsEvery(const Value& interval, const Geometry& geometry) {
  requirePositive(interval, "what.interval"_phrase);
  const Value ratio = geometry.span.value / interval;
  if (!ratio.isNumeric()) {
    throw Refused("table.symbolic_count"_phrase);
  }
  if (ratio.toDouble() > mostTableIntervals) {
    throw Refused({"table.too_long"_phrase,
                   {mostTableIntervals, someLength(geometry.span.value / mostTableIntervals)}});
  }
  const auto count = static_cast<std::int64_t>(std::ceil(ratio.toDouble() - 1e-9));
  // Exact roots in every row of a long table would cost time, and only decimals are printed.
  constexpr std::int64_t mostExactRows = 64;
  const Value spacing =
      count > mostExactRows && interval.isNumeric() ? approximate(interval) : interval;
  const std::vector<Station>& junctions = geometry.axis.junctions();
  std::vector<Station> stations;
  for (std::int64_t row = 1; row < count; ++row) {
    const Value x = spacing * row;
    const auto next = std::ranges::partition_point(
        junctions, [&](const Station& at) { return compareLengths(at.point.x, x) < 0; });
    stations.push_back(next != junctions.end() && next->point.x == x ? *next
                                                                     : geometry.axis.atX(x));
  }
  return stations;
}

/// The values at a series of sections, and the few formulas that give them.
void showTable(Table table, const Value& interval, const OpenStep& step) {
  step.say("table.method"_phrase, {someLength(interval)});
  const auto samePlace = [](const auto& row, const auto& next) {
    return std::get<Value>(row[0]) == std::get<Value>(next[0]) &&
           std::get<Value>(row[1]) == std::get<Value>(next[1]);
  };
  if (std::ranges::adjacent_find(table.rows, samePlace) != table.rows.end()) {
    step.say("table.jumps"_phrase);
  }
  step.add(std::move(table));
}

class SectionTable {
public:
  SectionTable(LoadedStructure& loaded, InTermsOfX& inX, const OpenStep& step)
      : loaded_(&loaded), inX_(&inX), step_(step), scratch_(loaded.sheet.scratch()),
        system_(&loaded.system(step)), portions_(loaded.structure, *system_) {}

  void addAngle() {
    const Axis& axis = loaded_->structure.axis();
    if (axis.size() == 1 && !axis.segment(0).runsWithX()) {
      loaded_->structure.geometry.showCoordinates(step_);
      addColumn(axis.segment(0).variable().name, dim::angle,
                [&](std::size_t /*portion*/) { return Formula(axis.segment(0).variable()); });
    }
  }

  /// With `hasMoment`, the solution has written M along the axis already.
  void addForces(const std::vector<Scalar>& forces, bool hasMoment = false) {
    const Geometry& geometry = loaded_->structure.geometry;
    const bool resolves = loaded_->structure.kind->carries(Scalar::Normal) && !loaded_->ring;
    const OpenStep& shown = resolves ? scratch_ : step_;
    addColumn("slope"_role.of(Ratio::Sine), dim::number, [&](std::size_t portion) {
      return geometry.runningTangent(portions_.start(portion).segment, shown).sine;
    });
    addColumn("slope"_role.of(Ratio::Cosine), dim::number, [&](std::size_t portion) {
      return geometry.runningTangent(portions_.start(portion).segment, shown).cosine;
    });
    if (resolves) {
      showSlope();
      addNetForces();
    }
    if (system_->onBeam && std::ranges::count(forces, Scalar::Moment) > 0) {
      addBeamColumn("moment"_role, &NetForces::moment, dim::moment);
    }
    for (const Scalar scalar : forces) {
      const bool byX =
          scalar == Scalar::Moment && isPlainerInX(*loaded_) && !hasMoment && !system_->onBeam;
      if (byX) {
        inX_->force(scalar, step_);
      }
      const AxisFunction& function =
          loaded_->along(scalar, scalar == Scalar::Moment && !byX && !hasMoment ? step_ : shown);
      addColumn(function.label.name, function.label.dimension,
                [&](std::size_t portion) { return function.after(portions_.start(portion)); });
    }
  }

  Table withRowsAt(const std::vector<Station>& regular) && {
    const Portions rows = portions_.with(regular);
    const auto addRow = [&](const Station& at, const Value& parameter, std::size_t portion,
                            bool mayRepeat) {
      std::vector<Table::Cell> row{at.point.x, at.point.y};
      bool differs = !mayRepeat;
      for (const std::vector<Piece>& column : columns_) {
        const Value value = valueAt(column[portion], parameter);
        differs = differs || value != std::get<Value>(table_.rows.back()[row.size()]);
        row.emplace_back(value);
      }
      if (differs) {
        table_.rows.push_back(std::move(row));
      }
    };
    std::optional<std::size_t> previous;
    for (std::size_t index = 0; index < rows.size(); ++index) {
      const std::size_t portion = portions_.beside(rows.start(index), Side::Right);
      const Curve limits = rows.curve(index);
      if (previous != portion) {
        addRow(rows.start(index), limits.from, portion, previous.has_value());
      }
      addRow(rows.end(index), limits.to, portion, false);
      previous = portion;
    }
    return std::move(table_);
  }

private:
  template <typename FormulaOf>
  void addColumn(const Name& name, Dimension dimension, FormulaOf formulaOf) {
    table_.columns.push_back(columnOf(name, dimension));
    std::vector<Piece>& column = columns_.emplace_back();
    for (std::size_t index = 0; index < portions_.size(); ++index) {
      column.push_back({portions_.curve(index), formulaOf(index).evaluate()});
    }
  }

  void addBeamColumn(const Name& name, Formula NetForces::* force, Dimension dimension) {
    const std::vector<LoadOnPart> shares = system_->loading->sweep(portions_.cuts());
    addColumn(name.in(Case::Released), dimension, [&](std::size_t portion) {
      return netForces(loaded_->structure, system_->onBeam.value(), shares[portion],
                       portions_.cut(portion), Side::Left).*
             force;
    });
  }

  void showSlope() {
    const Geometry& geometry = loaded_->structure.geometry;
    if (isPlainerInX(*loaded_)) {
      inX_->tangent(step_);
      return;
    }
    geometry.showCoordinates(step_);
    step_.say("slope.running"_phrase);
    const Portions segments(geometry, {});
    for (std::size_t index = 0; index < segments.size(); ++index) {
      if (const Segment& segment = segments.segment(index);
          segment.isVertical() || !segment.curve().y.hasVariables()) {
        continue;
      }
      segments.introduce(index, step_);
      segments.segment(index).showDirection(step_, segments.cut(index).names.value());
    }
  }

  void addNetForces() {
    const Loading& loading = *system_->loading;
    const std::vector<LoadOnPart> shares = loading.sweep(portions_.cuts());
    const auto netOn = [&](std::size_t portion) {
      return netForces(loaded_->structure, system_->reactions, shares[portion],
                       portions_.cut(portion), Side::Left);
    };
    const auto& tie = loaded_->structure.tie;
    const bool oneThrust =
        !loading.has(Component::Kind::Right) && !tie && !system_->reactions[inwardA].isNothing();
    // Between level supports, the net upward force is the shear in the attached beam.
    const bool isBeamShear =
        system_->onBeam && oneThrust && loaded_->structure.heightOfB().isZero();
    const Name upward = isBeamShear ? "shear"_role.in(Case::Released) : "net_up"_role;
    const Name thrust = oneThrust ? unsignedPart(system_->reactions[inwardA]).quantity().name
                                  : "net_inward"_role.sub("x");
    const bool sideways = loading.has(Component::Kind::Right) ||
                          (tie && (!tie->isLevel() || !system_->reactions[inwardA].isNothing()));
    step_.say(isBeamShear ? "by_beam.shear"_phrase
              : oneThrust ? "table.net_vertical"_phrase
                          : "table.net_forces"_phrase);
    if (tie && !sideways) {
      step_.needs(tie->working);
      step_.say("table.tie"_phrase);
    }
    for (std::size_t index = 0, next = 1; next <= portions_.size() && !loading.isMany(); ++next) {
      const auto isSame = [&](Formula NetForces::* force) {
        return (netOn(index).*force).evaluate() == (netOn(next).*force).evaluate();
      };
      if (next < portions_.size() && isSame(&NetForces::up) &&
          (!sideways || isSame(&NetForces::right))) {
        continue;
      }
      const Axis& axis = loaded_->structure.axis();
      const Cut cut = isPlainerInX(*loaded_) ? cutInX(portions_, index) : portions_.cut(index);
      step_.say("axis.segment"_phrase, {nested(describe(axis, portions_.start(index))),
                                        nested(describe(axis, portions_.start(next)))});
      const NetForces net = netForces(loaded_->structure, system_->reactions,
                                      loading.on(Side::Left, cut, step_), cut, Side::Left);
      step_.define(upward, dim::force, net.up);
      if (sideways || (!oneThrust && !tie && index == 0)) {
        step_.define(thrust, dim::force, net.right);
      }
      index = next;
    }
    step_.say("table.resolve"_phrase);
    step_.say(loaded_->structure.tensionPositive ? "formula.normal_tension"_phrase
                                                 : "formula.normal"_phrase,
              {thrust, upward});
    step_.say("formula.shear"_phrase, {thrust, upward});
    if (system_->onBeam && !isBeamShear) {
      addBeamColumn("shear"_role, &NetForces::up, dim::force);
    }
    addColumn(upward, dim::force, [&](std::size_t portion) { return netOn(portion).up; });
    if (sideways || tie) {
      addColumn(thrust, dim::force, [&](std::size_t portion) { return netOn(portion).right; });
    }
  }

  LoadedStructure* loaded_;
  InTermsOfX* inX_;
  OpenStep step_;
  OpenStep scratch_;
  const ForceSystem* system_;
  Portions portions_;
  Table table_{{columnOf("x"_role, dim::length), columnOf("y"_role, dim::length)}};
  std::vector<std::vector<Piece>> columns_;
};

} // namespace

void tabulateSections(LoadedStructure& loaded, InTermsOfX& inX, const Value& interval,
                      const OpenStep& parent) {
  const std::vector<Station> regular = stationsEvery(interval, loaded.structure.geometry);
  const OpenStep step = parent.open("table.title"_phrase);
  step.setRole(Step::Role::Answer);
  SectionTable table(loaded, inX, step);
  if (!isPlainerInX(loaded)) {
    table.addAngle();
  }
  table.addForces(loaded.structure.kind->forces);
  showTable(std::move(table).withRowsAt(regular), interval, step);
}

void tabulateForDiagrams(LoadedStructure& loaded, InTermsOfX& inX,
                         const std::vector<Scalar>& forces, const OpenStep& parent) {
  const Geometry& geometry = loaded.structure.geometry;
  const Value interval = geometry.span.value / 8;
  const OpenStep step = parent.open("table.for_diagrams_title"_phrase);
  SectionTable table(loaded, inX, step);
  table.addForces(forces, true);
  showTable(std::move(table).withRowsAt(stationsEvery(interval, geometry)), interval, step);
}

} // namespace intrados
