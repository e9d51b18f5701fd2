// The extremes of a force along the axis, and its diagram.

#include "solver/methods/forces/section_forces.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/loaded/coefficient.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// A moment that sags or hogs is asked for in those words.
Remark titleOfExtreme(const ForceLabel& label, Extremity which, const Value& value) {
  const bool greatest = which == Extremity::Greatest;
  if (label.sense == Sense::Sagging && knownSign(value) == (greatest ? 1 : -1)) {
    return {greatest ? "extreme.sagging_title"_phrase : "extreme.hogging_title"_phrase};
  }
  return {greatest ? "extreme.greatest_title"_phrase : "extreme.least_title"_phrase,
          {inWords(label.name)}};
}

/// Whether the moment at each section is the opposite of that at its mirror image.
bool isAntisymmetric(const AxisFunction& moment) {
  std::vector<Piece> pieces = moment.pieces();
  const Value& span = moment.portions.geometry().span.value;
  for (Piece& piece : pieces) {
    piece.value = piece.value * (2 * piece.curve.x - span);
  }
  return !moment.isZero() && isMirrored(pieces);
}

bool isAskedAbout(const Structure& structure, const Station& at) {
  return std::ranges::count(structure.lettered, at.point, &Landmark::at) > 0;
}

} // namespace

bool isWorkedByMembers(const LoadedStructure& loaded) {
  const Geometry& geometry = loaded.structure.geometry;
  return geometry.isFrame() && !geometry.axis.letters().empty() && !loaded.loading().isMany();
}

const ExtremeSearch& SectionForces::searchOf(Scalar scalar) {
  return searches_.try_emplace(scalar, loaded_->along(scalar, loaded_->sheet.scratch()))
      .first->second;
}

void SectionForces::weighMoments(const Value& greatest, const OpenStep& step) {
  const Structure& structure = loaded_->structure;
  const Loading& loading = loaded_->loading();
  const EffortLimit limit(unaskedEffort);
  ifWithinReach([&] {
    const Value least = searchOf(Scalar::Moment).extreme(Extremity::Least).value;
    if (knownSign(greatest) == 1 && knownSign(greatest + least) == -1) {
      step.say("extreme.hogging_governs"_phrase);
      return;
    }
    if (!structure.kind->carries(Scalar::Normal) || structure.geometry.isChain ||
        !structure.holds(pinAndRoller) || (!structure.holds(inwardB) && !structure.tie) ||
        loading.size() == 0 || loading.isMany() || loading.has(Component::Kind::Right) ||
        loaded_->rib.isHeated() || loaded_->rib.settles()) {
      return;
    }
    const Extreme peak = searchOf(Scalar::Moment).extreme(Extremity::Greatest);
    if (peak.root || !structure.heightOfB().isZero() || structure.holds(Reaction::Kind::Turn)) {
      return;
    }
    const Extreme ofBeam = searchOf(Scalar::BeamMoment).extreme(Extremity::Greatest);
    if (ofBeam.at.point != peak.at.point) {
      return;
    }
    const Value& beam = ofBeam.value;
    const Value ratio = beam.isZero() ? beam : greatest / beam;
    if (ratio.isNumeric() && ratio.toDouble() >= 0.005 && ratio.toDouble() < 0.995) {
      const std::int64_t percent = std::llround(100 * ratio.toDouble());
      step.say("extreme.against_beam"_phrase, {percent});
      const Cut cut = cutAt(structure, peak.at, peak.side);
      const Side part = loading.lighterSide(cut);
      const Reactions verticals = loaded_->system(step).reactions.only({verticalA, verticalB});
      step.aside("moment"_role.in(Case::Compared), dim::moment,
                 netForces(structure, verticals, loading.on(part, cut, step), cut, part).moment);
    }
  });
}

void SectionForces::workCorners(const OpenStep& user) {
  corners_.get(user, [&](const OpenStep& group) {
    const Structure& structure = loaded_->structure;
    const ForceSystem& system = loaded_->system(group);
    const AxisFunction& moment = loaded_->along(Scalar::Moment, loaded_->sheet.scratch());
    const std::vector<Station>& places = moment.portions.stations();
    const bool mirrored = isMirrored(moment.pieces());
    const OpenStep step = group.open(places.size() > structure.axis().junctions().size()
                                         ? "frame.moments_title"_phrase
                                         : "frame.corners_title"_phrase);
    bool works = false;
    for (const Station& place :
         std::span(places).first(mirrored ? (places.size() + 1) / 2 : places.size())) {
      const bool isJoint =
          structure.hasHingeAt(place) || &place == &places.front() || &place == &places.back();
      if (isJoint && system.loading->componentsAt(place).empty()) {
        continue; // M is zero there, or is a reaction.
      }
      if (!isAskedAbout(structure, place) && known(place) == nullptr) {
        works = true;
        const Side part = system.loading->lighterSide(cutAt(structure, place, Side::Left));
        step.say("frame.corner"_phrase,
                 {nested(describe(structure.axis(), place)), Name(part == Side::Left ? "A" : "B")});
        sections_.emplace(sampled(place.point.x, loaded_->sample),
                          Section(structure, place, step.brief()));
      }
      for (Section& section = at(place, step); const Side side : {Side::Left, Side::Right}) {
        section.force(Scalar::Moment, system, side);
      }
    }
    if (mirrored && works) {
      step.say("portion.mirrored"_phrase);
    }
    if (works) {
      step.say("frame.linear"_phrase);
    }
    loaded_->drawMembersOnce(step);
    return true;
  });
}

void SectionForces::writeAlongMember(const Extreme& peak, const OpenStep& step) {
  const Structure& structure = loaded_->structure;
  const ForceSystem& system = loaded_->system(step);
  const Portions& portions = searchOf(Scalar::Moment).function().portions;
  const Cut cut = portions.cut(peak.portion);
  // From A the lever arms are x itself, which is worth one more load.
  const bool isFromA =
      !structure.geometry.freeEnd && !loaded_->sheet.followsSlips() &&
      portions.segment(peak.portion).runsWithX() &&
      system.loading->countOn(Side::Left, cut) <= system.loading->countOn(Side::Right, cut) + 1;
  const Side part = isFromA ? Side::Left : system.loading->lighterSide(cut);
  step.say("frame.cut"_phrase,
           {nested(portions.describeEnds(peak.portion)), Name(part == Side::Left ? "A" : "B")});
  structure.geometry.showCoordinates(cut.at.segment, step);
  const LoadOnPart loads = system.loading->on(part, cut, step);
  step.define("moment"_role, dim::moment,
              netForces(structure, system.reactions, loads, cut, part).moment);
}

std::optional<Quantity> SectionForces::atSection(Scalar scalar, const Extreme& found,
                                                 const std::optional<Quantity>& parameter,
                                                 const Name& name, const OpenStep& step,
                                                 bool hasFunction) {
  const Structure& structure = loaded_->structure;
  const ForceSystem& system = loaded_->system(step);
  const ForceLabel& label = searchOf(scalar).function().label;
  if ((!parameter || scalar == Scalar::Moment) &&
      (known(found.at) != nullptr || isAskedAbout(structure, found.at))) {
    Section& section = at(found.at, step);
    loaded_->system(section.step());
    return step.define(name, label.dimension, section.force(scalar, system, found.side),
                       label.sense);
  }
  const Piece piece = searchOf(scalar).function().pieces()[found.portion];
  const bool isPolynomial = coefficientsIn(piece.value, piece.curve.variable).has_value();
  const bool isOfAngle =
      parameter && parameter->dimension == dim::angle && scalar == Scalar::Moment;
  const std::vector<Station>& named = structure.geometry.landmarks;
  const auto landmark = std::ranges::find(named, found.at.point, &Station::point);
  Section section(structure, landmark == named.end() || parameter ? found.at : *landmark,
                  step.brief(), parameter);
  const bool isOnPage =
      parameter || (scalar == Scalar::Moment && !isWorkedByMembers(*loaded_) &&
                    !structure.geometry.isChain && !loaded_->sheet.followsSlips());
  if (!hasFunction || hasOpenIntegral(piece.value) || !isOnPage || !(isPolynomial || isOfAngle)) {
    return section.force(scalar, system, found.side, name);
  }
  if (found.at.point.x.isNumeric()) {
    section.x();
  }
  return std::nullopt;
}

const Answer& SectionForces::worked(Scalar scalar, Extremity which, const OpenStep& user,
                                    const PiecewiseAnswer* inX) {
  return extremes_[{scalar, which}].get(user, [&](const OpenStep& group) {
    const ExtremeSearch& search = searchOf(scalar);
    const Extreme found = search.extreme(which);
    const bool byMembers = scalar == Scalar::Moment && isWorkedByMembers(*loaded_);
    const OpenStep step = group.open(titleOfExtreme(search.function().label, which, found.value));
    if (byMembers) {
      workCorners(step);
    } else if (inX == nullptr) {
      loaded_->along(scalar, step);
    }
    if (byMembers && found.root) {
      writeAlongMember(found, step);
    }
    const auto workValue = [&](const Extreme& extreme, const std::optional<Quantity>& parameter,
                               const Name& name) {
      return atSection(scalar, extreme, parameter, name, step, inX == nullptr);
    };
    Answer answer = workExtreme(search, which, &loaded_->loading(), step, workValue, inX);
    if (scalar == Scalar::Moment && !explained_.contains(known(found.at))) {
      giveCoefficient(*loaded_, answer.quantity, tabulatedLoad(*loaded_), step);
    }
    if (scalar == Scalar::Moment && which == Extremity::Greatest) {
      weighMoments(answer.quantity.value, step);
    } else if (scalar == Scalar::Moment && extremes_[{scalar, Extremity::Greatest}].known() &&
               isLevelParabola(loaded_->structure) && loaded_->structure.thrust() != nullptr &&
               isAntisymmetric(search.function())) {
      step.say("extreme.antisymmetric"_phrase);
    }
    return answer;
  });
}

Answer SectionForces::extreme(Scalar scalar, Extremity which, const OpenStep& user,
                              const PiecewiseAnswer* inX) {
  const OpenStep working = loaded_->sheet.group();
  Answer answer = worked(scalar, which, working, inX);
  asked_.emplace(scalar, which);
  user.needs(isStress(scalar) || searchOf(scalar).isUniform() ? working : draw(scalar, working));
  return answer;
}

void SectionForces::workPeaks(const OpenStep& user, const PiecewiseAnswer* inX) {
  const bool byMembers = isWorkedByMembers(*loaded_);
  if (byMembers) {
    workCorners(user);
  }
  const EffortLimit limit(loaded_->sheet.isSymbolic() ? unaskedEffort : unlimitedEffort);
  std::vector<Point> shown;
  std::vector<Value> values;
  for (const Extremity which : {Extremity::Greatest, Extremity::Least}) {
    ifWithinReach([&] {
      const Extreme peak = searchOf(Scalar::Moment).extreme(which);
      if (peak.root || (!byMembers && peak.cause != Extreme::Cause::Support &&
                        !peak.value.isZero() && known(peak.at) == nullptr)) {
        worked(Scalar::Moment, which, user, inX);
        shown.push_back(peak.at.point);
        values.push_back(peak.value);
      }
    });
  }
  ifWithinReach([&] {
    const ExtremeSearch& search = searchOf(Scalar::Moment);
    const bool hasFewPortions =
        inX == nullptr && !loaded_->sheet.isSymbolic() && search.function().portions.size() <= 3 &&
        std::ranges::all_of(search.function().pieces(), [](const Piece& piece) {
          return coefficientsIn(piece.value, piece.curve.variable).has_value();
        });
    for (const Extreme& peak : search.candidates()) {
      if ((byMembers || hasFewPortions) && peak.root &&
          std::ranges::count(shown, peak.at.point) == 0 &&
          (byMembers || std::ranges::count(values, peak.value) == 0)) {
        values.push_back(peak.value);
        const OpenStep step =
            user.open({"frame.peak_title"_phrase,
                       {nested(search.function().portions.describeEnds(peak.portion))}});
        if (byMembers) {
          writeAlongMember(peak, step);
        } else {
          loaded_->along(Scalar::Moment, step);
          step.say("extreme.level"_phrase, {search.function().label.name});
        }
        workPeak(search.function(), peak, step);
      }
    }
  });
}

std::vector<Remark> SectionForces::describePeaks(Scalar moment) {
  std::vector<Remark> peaks;
  const ExtremeSearch& search = searchOf(moment);
  for (const Extremity which : {Extremity::Greatest, Extremity::Least}) {
    if (const Extreme peak = search.extreme(which);
        knownSign(peak.value) == static_cast<int>(which) && !asked_.contains({moment, which})) {
      peaks.push_back({which == Extremity::Greatest ? "diagrams.most_sagging"_phrase
                                                    : "diagrams.most_hogging"_phrase,
                       {search.function().label.name,
                        Quantity{{}, peak.value * static_cast<int>(which), dim::moment},
                        nested(placesOf(search, peak))}});
    }
  }
  return peaks;
}

OpenStep SectionForces::draw(Scalar scalar, const OpenStep& working) {
  if (!diagrams_) {
    diagrams_ = loaded_->sheet.group().open("diagrams.title"_phrase);
    diagrams_->say("diagrams.method"_phrase);
  }
  diagrams_->needs(working);
  if (!drawn_.contains(scalar)) {
    const AxisFunction& function = loaded_->along(scalar, loaded_->sheet.scratch());
    DiagramFigure figure{.name = function.label.name,
                         .dimension = function.label.dimension,
                         .pieces = function.pieces()};
    // A diagram in symbols can label only what is derived, and where that is out of reach goes
    // without.
    if (loaded_->sheet.isSymbolic()) {
      const EffortLimit limit(unaskedEffort);
      ifWithinReach([&] {
        figure.marks = mapped(searchOf(scalar).candidates(), [](const Extreme& each) {
          return Mark{each.at.point.x, each.value};
        });
      });
    }
    diagrams_->add(std::move(figure));
    drawn_.insert(scalar);
    diagrams_->setTitle(drawn_.size() == 1
                            ? Remark("diagrams.one_title"_phrase, {function.label.name})
                            : "diagrams.title"_phrase);
  }
  return *diagrams_;
}

} // namespace intrados
