#include "solver/methods/sections/diagrams.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/effort.hpp"
#include "solver/methods/sections/extremes.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// A symbolic diagram can label only what is derived; where that is out of reach it goes without.
std::vector<Mark> symbolicMarks(const AxisFunction& function, const Page& scratch) {
  std::vector<Mark> marks;
  const EffortLimit limit(unaskedEffort);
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

} // namespace intrados
