#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/sections/surveys.hpp"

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
  const auto heading = [&](const Name& name, Dimension dimension) {
    return Table::Column{Formula::symbol({arch.sheet.unused(name), 0, dimension}), dimension};
  };
  Table table{{heading("x", dim::length), heading("y", dim::length),
               heading("sin_theta", dim::number), heading("cos_theta", dim::number)}};
  std::vector<std::vector<Piece>> columns(2);
  std::optional<Portions> portions;
  for (const Scalar scalar : forcesOf(arch.structure)) {
    const AxisFunction& function = arch.along(scalar, parent);
    table.columns.push_back(heading(function.label.name, function.label.dimension));
    columns.push_back(function.pieces());
    portions = function.portions;
  }
  const Portions& loaded = portions.value();
  for (std::size_t index = 0; index < loaded.size(); ++index) {
    const Tangent& tangent = geometry.runningTangent(loaded.start(index).segment, parent);
    columns[0].push_back({loaded.curve(index), tangent.sine.evaluate()});
    columns[1].push_back({loaded.curve(index), tangent.cosine.evaluate()});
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
