#include "solver/methods/sections/surveys.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/math/calculus.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// A symbolic diagram can label only what is derived; where that is out of reach it goes without.
std::vector<Mark> symbolicMarks(const AxisFunction& function, const Page& scratch) {
  std::vector<Mark> marks;
  try {
    const ExtremeSearch search =
        blaming(Origin::Unknown, [&] { return ExtremeSearch(function, scratch); });
    for (const Extreme& candidate : search.candidates()) {
      marks.push_back({candidate.at.point.x, candidate.value});
    }
  } catch (const Refused&) {
    marks.clear();
  }
  return marks;
}

void showShallowLength(const Structure& structure, const Page& page) {
  const Axis& axis = structure.axis();
  const Curve& curve = axis.segment(0).curve();
  const auto coefficients = coefficientsIn(curve.y, curve.variable);
  if (axis.size() != 1 || !coefficients || coefficients->size() != 3) {
    return;
  }
  const Formula span = structure.span();
  const Ruler& ruler = structure.geometry.ruler;
  if (structure.heightOfB().isZero()) {
    page.say("length.shallow"_phrase);
    const Formula sag = ruler.up(-axis.atX(span.evaluate() / 2).point.y);
    page.define(Name("S").primed(), dim::length, span + 8 * square(sag) / (3 * span));
    return;
  }
  const Point lowest = structure.geometry.crown(page).at.point;
  if (!lowest.x.isZero() && lowest.x != axis.b().point.x) {
    page.say("length.shallow_levels"_phrase);
    const auto extra = [&](const Value& run, const Value& sag) {
      return 2 * square(ruler.up(sag)) / (3 * ruler.across(run));
    };
    page.define(Name("S").primed(), dim::length,
                span + extra(lowest.x, -lowest.y) +
                    extra(axis.b().point.x - lowest.x, structure.heightOfB() - lowest.y));
  }
}

} // namespace

std::vector<Scalar> forcesOf(const Structure& structure) {
  if (structure.girder) {
    return {Scalar::Tension, Scalar::Shear, Scalar::Moment};
  }
  if (structure.geometry.hangs) {
    return {Scalar::Tension};
  }
  return {Scalar::Normal, Scalar::Shear, Scalar::Moment};
}

void drawDiagrams(Arch& arch, const Page& parent) {
  std::vector<Scalar> scalars = forcesOf(arch.structure);
  std::rotate(scalars.begin(), scalars.end() - 1, scalars.end());
  std::vector<DiagramFigure> figures;
  for (const Scalar scalar : scalars) {
    const AxisFunction& function = arch.along(scalar, parent);
    figures.push_back({.name = function.label.name,
                       .dimension = function.label.dimension,
                       .pieces = function.pieces()});
    if (arch.sheet.isSymbolic()) {
      figures.back().marks = symbolicMarks(function, arch.sheet.scratch());
    }
  }
  const Page page = parent.open("diagrams.title"_phrase);
  page.say("diagrams.method"_phrase);
  for (DiagramFigure& figure : figures) {
    page.add(std::move(figure));
  }
}

PiecewiseAnswer traceThrustLine(Arch& arch, const Page& parent) {
  const AxisFunction& moment = arch.along(Scalar::Moment, parent);
  const ForceSystem& system = arch.system(parent);
  const Page page = parent.open("thrust_line.title"_phrase);
  page.say("thrust_line.eddy"_phrase);
  const Page lines = arch.loading().isMany() ? arch.sheet.scratch() : page;
  const Portions& portions = moment.portions;
  AxisFunction height{portions, {"y_t", dim::length}, {}};
  const std::vector<Cut> cuts = portions.cuts();
  const std::vector<Share> shares = arch.loading().sweep(cuts);
  for (std::size_t index = 0; index < portions.size(); ++index) {
    const Formula thrust =
        netForces(arch.structure, system.reactions, shares[index], cuts[index], Side::Left).right;
    if (thrust.evaluate().isZero()) {
      throw Refused("thrust_line.no_thrust"_phrase);
    }
    portions.introduce(index, lines);
    height.formulas.emplace_back(lines.define(
        "y_t", dim::length, cuts[index].names.value().y + moment.formulas[index] / thrust));
  }
  page.add(ThrustLineFigure{height.pieces()});
  return height.answer();
}

PiecewiseAnswer equationOfAxis(const Geometry& geometry, const Page& parent) {
  const Axis& axis = geometry.axis;
  geometry.showCoordinates(parent);
  const Page page = parent.open("axis.in_x_title"_phrase);
  PiecewiseAnswer answer{"y", dim::length, {}};
  for (std::size_t index = 0; index < axis.size(); ++index) {
    const Segment& segment = axis.segment(index);
    const Curve& curve = segment.curve();
    if (segment.runsWithX() || segment.isVertical()) {
      answer.parts.push_back({segment.variable(), curve.from, curve.to, curve.y});
    } else {
      page.say("axis.in_x"_phrase);
      const Quantity y = page.define("y", dim::length, segment.height(Formula::symbol(runningX())));
      answer.parts.push_back({runningX(), axis.junctions()[index].point.x,
                              axis.junctions()[index + 1].point.x, y.value});
    }
  }
  return answer;
}

Quantity measureAxis(const Structure& structure, const Page& parent) {
  const Axis& axis = structure.axis();
  const Page page = parent.open("length.title"_phrase);
  structure.geometry.showCoordinates(page);
  page.say("length.method"_phrase);
  Formula sum;
  for (std::size_t index = 0; index < axis.size(); ++index) {
    const Segment& segment = axis.segment(index);
    const Curve& curve = segment.curve();
    const Name name = axis.size() == 1 ? Name("S") : Name("S").sub(index + 1);
    if (!derivative(curve.x, curve.variable).hasVariables() &&
        !derivative(curve.y, curve.variable).hasVariables()) {
      const Point& from = axis.junctions()[index].point;
      const Point& to = axis.junctions()[index + 1].point;
      const auto squared = [](const Value& side) {
        return side.isZero() ? Formula(0) : square(unsignedPart(signedConstant(side, dim::length)));
      };
      sum = sum +
            page.define(name, dim::length, sqrt(squared(to.x - from.x) + squared(to.y - from.y)));
      continue;
    }
    const Integral integral = evaluateIntegral(
        name, dim::length, segment.speed(), segment.variable(), curve.from, curve.to, Reach::Any);
    sum = sum + record(page, integral);
    if (!integral.antiderivative) {
      page.say("integral.numerical"_phrase);
    }
  }
  Quantity length = axis.size() == 1 ? sum.quantity() : page.define("S", dim::length, sum);
  if (structure.geometry.hangs) {
    showShallowLength(structure, page);
  }
  return length;
}

} // namespace intrados
