#include "solver/methods/diagrams/diagrams.hpp"

#include "solver/methods/diagrams/members.hpp"
#include "solver/methods/diagrams/table_of_sections.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados {
namespace {

void workBeamOrdinates(LoadedStructure& loaded, const OpenStep& parent) {
  const OpenStep scratch = loaded.sheet.scratch();
  const std::vector<Extreme> places =
      ExtremeSearch(loaded.along(Scalar::BeamMoment, scratch)).candidates();
  constexpr std::size_t mostWorked = 8;
  if (places.size() > mostWorked || places.size() <= 2) {
    return;
  }
  const ForceSystem& beam = loaded.beam(parent);
  const OpenStep step = parent.open("beam.ordinates_title"_phrase);
  for (const Extreme& place : places) {
    if (place.cause == Extreme::Cause::Support) {
      continue;
    }
    const Cut cut = cutAt(loaded.structure, place.at, place.side);
    const Side part = beam.loading->lighterSide(cut);
    step.say(place.root ? "beam.at_peak"_phrase : "member.at"_phrase,
             {nested(describe(loaded.structure.axis(), place.at))});
    step.define(
        "moment"_role.in(Case::Released), dim::moment,
        netForces(loaded.structure, beam.reactions, beam.loading->on(part, cut, step), cut, part)
            .moment,
        Sense::Sagging);
  }
}

} // namespace

void Diagrams::workOrdinates(const std::vector<Scalar>& forces, const OpenStep& parent) {
  const bool byMembers = isWorkedByMembers(*loaded_);
  const Structure& structure = loaded_->structure;
  // Under point loads alone, N and Q on a semicircle or a quadrant are short formulas in its angle.
  const bool hasFormulas =
      structure.axis().size() == 1 && !structure.axis().segment(0).runsWithX() &&
      !structure.axis().segment(0).speed().evaluate().hasVariables() && !isPlainerInX(*loaded_) &&
      loaded_->loading().size() == 1 && !loaded_->loading()[0].isSpread();
  const bool byTable = structure.kind->carries(Scalar::Normal) && !loaded_->sheet.isSymbolic() &&
                       !loaded_->ring && !hasFormulas;
  std::vector<Scalar> resolved;
  for (const Scalar scalar : forces) {
    if ((byTable || byMembers) && (scalar == Scalar::Normal || scalar == Scalar::Shear)) {
      resolved.push_back(scalar);
    } else if (isOfBeam(scalar) && isPlainerInX(*loaded_)) {
      inX_->force(scalar, parent);
    } else if (scalar == Scalar::Moment) {
      const PiecewiseAnswer* inX = inX_->momentForPeaks(scalar, parent);
      loaded_->along(scalar, inX != nullptr || byMembers ? loaded_->sheet.scratch() : parent);
      sections_->workPeaks(parent, inX);
    } else {
      loaded_->along(scalar, parent);
    }
    if (scalar == Scalar::BeamMoment && !loaded_->sheet.isSymbolic()) {
      workBeamOrdinates(*loaded_, parent);
    }
  }
  if (!resolved.empty() && byMembers) {
    workMembers(*loaded_, resolved, parent);
  } else if (!resolved.empty()) {
    tabulateForDiagrams(*loaded_, *inX_, forces, parent);
  }
}

std::vector<Remark> Diagrams::peaks(const std::vector<Scalar>& forces) {
  const Scalar last = forces.back();
  return (last == Scalar::Moment || last == Scalar::BeamMoment) && !loaded_->sheet.isSymbolic()
             ? sections_->describePeaks(last)
             : std::vector<Remark>();
}

void Diagrams::draw(std::vector<Scalar> forces, const OpenStep& user, bool worked) {
  std::rotate(forces.begin(), forces.end() - 1, forces.end());
  std::vector<Scalar> unworked = forces;
  std::erase_if(unworked, [&](Scalar scalar) { return worked || worked_.contains(scalar); });
  const OpenStep working = loaded_->sheet.group();
  workOrdinates(unworked, working);
  for (const Scalar scalar : forces) {
    const OpenStep step = sections_->draw(scalar, working);
    step.setRole(Step::Role::Answer);
    user.needs(step);
    worked_.insert(scalar);
  }
}

} // namespace intrados
