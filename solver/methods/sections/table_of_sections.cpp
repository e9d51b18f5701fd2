#include "solver/methods/sections/table_of_sections.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/sections/diagrams.hpp"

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
  const Value step =
      count > mostExactRows && interval.isNumeric() ? approximate(interval) : interval;
  const std::vector<Station>& junctions = geometry.axis.junctions();
  std::vector<Station> stations;
  for (std::int64_t row = 1; row < count; ++row) {
    const Value x = step * row;
    const auto next = std::ranges::partition_point(
        junctions, [&](const Station& at) { return compareLengths(at.point.x, x) < 0; });
    stations.push_back(next != junctions.end() && next->point.x == x ? *next
                                                                     : geometry.axis.atX(x));
  }
  return stations;
}

} // namespace

void tabulateSections(Arch& arch, const Value& interval, const Page& parent) {
  const Geometry& geometry = arch.structure.geometry;
  const std::vector<Station> regular = stationsEvery(interval, geometry);
  const std::vector<Scalar> forces = forcesOf(arch.structure);
  std::vector<const AxisFunction*> functions;
  functions.reserve(forces.size());
  for (const Scalar scalar : forces) {
    functions.push_back(&arch.along(scalar, parent));
  }
  const Portions& loaded = functions.back()->portions;
  Table table{{columnOf("x", dim::length), columnOf("y", dim::length)}};
  std::vector<std::vector<Piece>> columns;
  const auto addColumn = [&](const Name& name, Dimension dimension, auto formulaAfter) {
    table.columns.push_back(columnOf(arch.sheet.unused(name), dimension));
    std::vector<Piece>& column = columns.emplace_back();
    for (std::size_t index = 0; index < loaded.size(); ++index) {
      column.push_back({loaded.curve(index), formulaAfter(loaded.start(index)).evaluate()});
    }
  };
  if (const Segment& only = geometry.axis.segment(0);
      geometry.axis.size() == 1 && !only.runsWithX()) {
    addColumn(only.variable().name, dim::angle,
              [&](const Station& /*start*/) { return Formula(only.variable()); });
  }
  addColumn("sin_theta", dim::number, [&](const Station& start) {
    return geometry.runningTangent(start.segment, parent).sine;
  });
  addColumn("cos_theta", dim::number, [&](const Station& start) {
    return geometry.runningTangent(start.segment, parent).cosine;
  });
  for (const AxisFunction* function : functions) {
    addColumn(function->label.name, function->label.dimension,
              [&](const Station& start) { return function->after(start); });
  }

  const Portions rows = loaded.with(regular);
  const auto addRow = [&](const Station& at, const Value& parameter, std::size_t portion,
                          bool mayRepeat) {
    std::vector<Table::Cell> row{at.point.x, at.point.y};
    bool differs = !mayRepeat;
    for (const std::vector<Piece>& column : columns) {
      const Value value = valueAt(column[portion], parameter);
      differs = differs || value != std::get<Value>(table.rows.back()[row.size()]);
      row.emplace_back(value);
    }
    if (differs) {
      table.rows.push_back(std::move(row));
    }
  };
  std::optional<std::size_t> previous;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const std::size_t portion = loaded.beside(rows.start(index), Side::Right);
    const Curve limits = rows.curve(index);
    if (previous != portion) {
      addRow(rows.start(index), limits.from, portion, previous.has_value());
    }
    addRow(rows.end(index), limits.to, portion, false);
    previous = portion;
  }
  const Page page = parent.open("table.title"_phrase);
  page.say("table.method"_phrase, {someLength(interval)});
  page.add(std::move(table));
}

} // namespace intrados
