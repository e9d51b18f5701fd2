#include "solver/methods/diagrams/diagrams.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/diagrams/members.hpp"
#include "solver/methods/diagrams/table_of_sections.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// A symbolic diagram can label only what is derived; where that is out of reach it goes without.
std::vector<Mark> symbolicMarks(const AxisFunction& function) {
  std::vector<Mark> marks;
  const EffortLimit limit(unaskedEffort);
  try {
    const ExtremeSearch search = blaming(Origin::Unknown, [&] { return ExtremeSearch(function); });
    for (const Extreme& candidate : search.candidates()) {
      marks.push_back({candidate.at.point.x, candidate.value});
    }
  } catch (const Refused&) {
    marks.clear();
  }
  return marks;
}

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

/// The greatest sagging and hogging moments, for the answers.
std::vector<Remark> peaksOf(const AxisFunction& moment) {
  std::vector<Remark> peaks;
  const ExtremeSearch search(moment);
  for (const Extremity which : {Extremity::Greatest, Extremity::Least}) {
    if (const Extreme peak = search.extreme(which);
        knownSign(peak.value) == static_cast<int>(which)) {
      peaks.push_back({which == Extremity::Greatest ? "diagrams.most_sagging"_phrase
                                                    : "diagrams.most_hogging"_phrase,
                       {moment.label.name, Quantity{{}, peak.value, dim::moment},
                        nested(describe(moment.portions.geometry().axis, peak.at))}});
    }
  }
  return peaks;
}

} // namespace

void Diagrams::workOrdinates(const std::vector<Scalar>& forces, const OpenStep& parent) {
  if (isWorkedByMembers(*loaded_) && !isOfBeam(forces.front())) {
    workMembers(*loaded_, forces, parent);
    return;
  }
  const bool byTable = loaded_->structure.kind->carries(Scalar::Normal) &&
                       !loaded_->sheet.isSymbolic() && !loaded_->ring;
  std::vector<Scalar> tabulated;
  for (const Scalar scalar : forces) {
    if (byTable && (scalar == Scalar::Normal || scalar == Scalar::Shear)) {
      tabulated.push_back(scalar);
      continue;
    }
    if (isOfBeam(scalar)) {
      if (isPlainerInX(*loaded_)) {
        inX_->force(scalar, parent);
      } else {
        loaded_->along(scalar, parent);
      }
      if (scalar == Scalar::BeamMoment && !loaded_->sheet.isSymbolic()) {
        workBeamOrdinates(*loaded_, parent);
      }
      continue;
    }
    const PiecewiseAnswer* inX = inX_->momentForPeaks(scalar, parent);
    const AxisFunction& function =
        loaded_->along(scalar, inX != nullptr ? loaded_->sheet.scratch() : parent);
    if (scalar != Scalar::Moment || function.isZero()) {
      continue;
    }
    const EffortLimit limit(loaded_->sheet.isSymbolic() ? unaskedEffort : unlimitedEffort);
    for (const Extremity which : {Extremity::Greatest, Extremity::Least}) {
      const OpenStep aside = loaded_->sheet.group();
      if (ifWithinReach([&] { sections_->extreme(scalar, which, aside, inX); })) {
        parent.needs(aside);
      }
    }
  }
  if (!tabulated.empty()) {
    tabulateForDiagrams(*loaded_, *inX_, tabulated, parent);
  }
}

std::vector<Remark> Diagrams::peaks(const std::vector<Scalar>& forces) {
  const Scalar last = forces.back();
  return (last == Scalar::Moment || last == Scalar::BeamMoment) && !loaded_->sheet.isSymbolic()
             ? peaksOf(loaded_->along(last, loaded_->sheet.scratch()))
             : std::vector<Remark>();
}

void Diagrams::draw(std::vector<Scalar> forces, const OpenStep& user, bool worked) {
  std::erase_if(forces, [&](Scalar scalar) {
    const auto earlier = drawn_.find(scalar);
    if (earlier != drawn_.end()) {
      user.needs(earlier->second);
    }
    return earlier != drawn_.end();
  });
  if (forces.empty()) {
    return;
  }
  std::rotate(forces.begin(), forces.end() - 1, forces.end());
  const OpenStep group = loaded_->sheet.group();
  if (!worked) {
    workOrdinates(forces, group);
  }
  const OpenStep step = group.open("diagrams.title"_phrase);
  step.setRole(Step::Role::Answer);
  step.say("diagrams.method"_phrase);
  for (const Scalar scalar : forces) {
    const AxisFunction& function = loaded_->along(scalar, loaded_->sheet.scratch());
    step.add(DiagramFigure{.name = function.label.name,
                           .dimension = function.label.dimension,
                           .pieces = function.pieces(),
                           .marks = loaded_->sheet.isSymbolic() ? symbolicMarks(function)
                                                                : std::vector<Mark>()});
    drawn_.emplace(scalar, group);
  }
  user.needs(group);
}

} // namespace intrados
