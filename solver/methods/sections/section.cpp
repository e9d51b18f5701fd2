#include "solver/methods/sections/section.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/statics/symmetry.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <utility>

namespace intrados {
namespace {

/// "AD", or "to the left".
Detail partCalled(Side part, const std::string& letter) {
  if (letter.empty() || letter == "A" || letter == "B") {
    return nested({"section.part_beside"_phrase, {sideName(part)}});
  }
  return Name(part == Side::Left ? "A" + letter : letter + "B");
}

Tangent directionAt(const Segment& segment, const Point& point, const OpenStep& step) {
  return segment.tangent(step, {Formula(point.x), Formula(point.y)});
}

} // namespace

Section::Section(const Structure& structure, Station at, const OpenStep& step,
                 std::optional<Quantity> parameter)
    : structure_(&structure), at_(std::move(at)), step_(step),
      letter_(structure.letterAt(at_.point)), parameter_(std::move(parameter)) {}

Name Section::named(const Name& name, std::optional<Side> side) const {
  return name.sub(letter_).sub(
      side ? (letter_.empty() ? "" : "_") + std::string(sideSubscript(*side)) : "");
}

const Quantity& Section::x() {
  if (!x_) {
    const Segment& segment = structure_->axis().segmentOf(at_);
    if (parameter_ && !segment.runsWithX() && !segment.isVertical() &&
        std::ranges::count(structure_->geometry.knownRuns, at_.point.x) == 0) {
      step_.needs(structure_->geometry.working);
      x_ = step_.define("x"_role, dim::length, segment.coordinates(*parameter_).x);
    } else {
      x_ = placeNamed("x"_role, at_.point.x, dim::length);
    }
  }
  return *x_;
}

void Section::explainPoint() {
  step_.needs(structure_->geometry.working);
  if (step_.draws() && !parameter_ && !std::exchange(explained_, true)) {
    structure_->axis().segmentOf(at_).explainPoint(step_, at_.point, x());
  }
}

const Quantity& Section::y() {
  if (y_) {
    return *y_;
  }
  const Axis& axis = structure_->axis();
  const Segment& segment = axis.segmentOf(at_);
  const auto& known = structure_->geometry.knownHeights;
  if (const auto found = std::ranges::find(known, at_.point.x, &std::pair<Value, Quantity>::first);
      found != known.end()) {
    return y_.emplace(found->second);
  }
  const Formula across = x();
  const auto isHere = [&](const Station& junction) { return junction.point.x == at_.point.x; };

  // The corners of a frame are given, but not those of a shape that was found.
  const bool isCorner =
      isHere(axis.junctions()[at_.segment]) && (structure_->geometry.isChain || at_.segment == 0);
  if (isCorner || isHere(axis.b()) || at_.y().isNamed()) {
    const Formula height = structure_->geometry.written(at_.y());
    const bool isOwn =
        height.kind() == Formula::Kind::Named && height.quantity().name == named("y"_role);
    y_ = isOwn ? height.quantity() : step_.define(named("y"_role), dim::length, height);
  } else {
    explainPoint();
    y_ = step_.define(named("y"_role), dim::length,
                      parameter_ ? segment.coordinates(*parameter_).y : segment.height(across));
  }
  return *y_;
}

const Quantity& Section::sag() {
  if (!sag_) {
    const bool given = at_.y().isNamed() || at_.point.y.isZero();
    step_.needs(given ? structure_->dimensions : structure_->geometry.working);
    step_.say("section.sag"_phrase);
    const auto& parabola = structure_->geometry.parabolaThroughHangers;
    const bool atHanger = parabola && parabola->axis.atX(at_.point.x).point == at_.point;
    const Segment& segment =
        atHanger ? parabola->axis.segment(0) : structure_->axis().segmentOf(at_);
    sag_ = step_.define(named("below_chord"_role), dim::length,
                        y_      ? -*y_
                        : given ? structure_->geometry.written(-at_.y())
                                : positiveFirst(negated(segment.height(x()))));
  }
  return *sag_;
}

bool Section::hasCorner() const {
  const Axis& axis = structure_->axis();
  const Station before = axis.approachedFrom(Side::Left, at_);
  if (before.segment == at_.segment) {
    return false;
  }
  const OpenStep scratch = step_.sheet().scratch();
  return directionAt(axis.segmentOf(before), at_.point, scratch).sine.evaluate() !=
         directionAt(axis.segmentOf(at_), at_.point, scratch).sine.evaluate();
}

const Tangent& Section::tangent(Side side) {
  const bool corner = hasCorner();
  Face& here = face(side, corner);
  if (!here.tangent && parameter_ && structure_->geometry.radius &&
      structure_->axis().size() == 1 && parameter_->value.isNumeric()) {
    step_.say("section.square_to_radius"_phrase);
    const Formula angle = step_.define(named("slope"_role), dim::angle,
                                       Formula(Value::pi() / 2, dim::angle) - *parameter_);
    here.tangent = {sin(angle), cos(angle), angle};
  }
  if (!here.tangent) {
    const Axis& axis = structure_->axis();
    const Segment& segment = axis.segmentOf(axis.approachedFrom(side, at_));
    const Coordinates at{
        x(), segment.runsWithX() || segment.isVertical() ? Formula(at_.point.y) : Formula(y()),
        letter_};
    explainPoint();
    if (corner) {
      step_.say("section.corner"_phrase, {sideName(side)});
    }
    here.tangent = segment.tangent(step_, at);
  }
  return *here.tangent;
}

const Quantity& Section::slope(Side side) {
  // Where no force is resolved by θ, its sine and cosine are not worked.
  const auto isResolved = [&](Scalar force) { return needsTangent(*structure_, force); };
  if (std::ranges::none_of(structure_->kind->forces, isResolved) && !hasCorner()) {
    const Segment& segment = structure_->axis().segmentOf(at_);
    const Value angle = directionAt(segment, at_.point, step_.sheet().scratch()).angle.evaluate();
    if (Face& only = face(side, false); angle.hasSymbols()) {
      if (!only.slope) {
        explainPoint();
        segment.showDirection(step_, {x(), Formula(at_.point.y), letter_});
        only.slope = placeNamed(named("slope"_role), angle, dim::angle);
      }
      return *only.slope;
    }
  }
  const Formula angle = tangent(side).angle;
  Face& here = face(side, hasCorner());
  if (!here.slope) {
    here.slope = angle.kind() == Formula::Kind::Named
                     ? angle.quantity()
                     : step_.define(named("slope"_role), dim::angle, angle);
  }
  return *here.slope;
}

Cut Section::cut(Side side, bool withHeight) {
  Cut here = cutAt(*structure_, at_, sideWithin(side));
  here.names = {x(), Formula(at_.point.y), letter_};
  if (withHeight) {
    here.names->y = structure_->kind->ordinate == Scalar::Height ? Formula(y()) : -sag();
  }
  return here;
}

bool Section::isOnFigure() const {
  const Axis& axis = structure_->axis();
  const Segment& segment = axis.segmentOf(at_);
  return structure_->kind->ordinate == Scalar::Height && !parameter_ &&
         (at_.y().isNamed() || segment.isVertical() || !segment.curve().y.hasVariables() ||
          at_.point == axis.junctions()[at_.segment].point || at_.point == axis.b().point);
}

Cut Section::bodyCut(Side side, bool withHeight) {
  return isOnFigure() ? cutAt(*structure_, at_, sideWithin(side)) : cut(side, withHeight);
}

bool Section::jumps(Scalar scalar, const ForceSystem& system) const {
  if (sideWithin(Side::Left) == sideWithin(Side::Right)) {
    return false;
  }
  if (scalar == Scalar::Slope) {
    return hasCorner();
  }
  if (isStress(scalar) || scalar == Scalar::Eccentricity) {
    const auto bendingOn = [&](Side side) {
      return &bendingAt(*structure_, cutAt(*structure_, at_, side));
    };
    return jumps(Scalar::Moment, system) || jumps(Scalar::Normal, system) ||
           (isStress(scalar) && bendingOn(Side::Left) != bendingOn(Side::Right));
  }
  if (!structure_->kind->feelsLoads(scalar)) {
    return hasCorner();
  }
  if (scalar == Scalar::BeamShear || isHingeForce(scalar)) {
    const auto kind =
        scalar == Scalar::HingeHorizontal ? Component::Kind::Right : Component::Kind::Down;
    return (needsTangent(*structure_, scalar) && hasCorner()) ||
           std::ranges::count(system.loading->componentsAt(at_), kind, &Component::kind) > 0;
  }
  const bool moment = scalar == Scalar::Moment || scalar == Scalar::BeamMoment;
  const bool loaded =
      std::ranges::any_of(system.loading->componentsAt(at_), [&](const Component& component) {
        return scalar == Scalar::ThrustLine
                   ? component.kind != Component::Kind::Down
                   : (component.kind == Component::Kind::Clockwise) == moment;
      });
  const auto& tie = structure_->tie;
  const bool anchored = tie && (at_.point == tie->left.point || at_.point == tie->right.point);
  return loaded || (!moment && (anchored || (scalar != Scalar::ThrustLine && hasCorner())));
}

void Section::draw(const ForceSystem& system, const Cut& cut, Side part) {
  if (!step_.draws() || std::exchange(drawn_, true)) {
    return;
  }

  FreeBodyFigure figure = partBody(*structure_, system, cut, part);
  figure.resultants = system.loading->resultants(part, &cut);
  figure.cut = faceAt(*structure_, cut, part);
  if (!letter_.empty() && !figure.body.empty() && !structure_->axis().isCorner(at_.point) &&
      std::ranges::count(figure.landmarks, at_.point, &Landmark::at) == 0) {
    figure.landmarks.push_back({letter_, at_.point});
  }
  step_.add(std::move(figure));
}

const Section::Body& Section::body(const ForceSystem& system, Side side, bool ofBeam,
                                   bool sideMatters) {
  const bool either = jumps(Scalar::Shear, system) || jumps(Scalar::Moment, system);
  const std::pair key{ofBeam, either ? std::optional(side) : std::nullopt};
  if (const auto known = bodies_.find(key); known != bodies_.end()) {
    return known->second;
  }
  const Cut here = bodyCut(side, system.loading->has(Component::Kind::Right));
  const Side part = system.loading->lighterSide(here);
  // At a support, the part is the support itself.
  if (step_.draws() && (either || (at_.point != structure_->axis().a().point &&
                                   at_.point != structure_->axis().b().point))) {
    const Phrase take = structure_->kind->word(sideMatters ? "section.take_part"_phrase
                                                           : "section.take_moments"_phrase);
    step_.say(ofBeam                  ? "section.beam"_phrase
              : either && sideMatters ? "section.just_beside"_phrase
                                      : take,
              {sideName(part), sideName(side), partCalled(part, letter_)});
    announced_ = either && sideMatters ? std::optional(side) : announced_;
  }
  if (!ofBeam) {
    Cut drawn = here;
    // Where either side would serve, the cut is within the body: square to its own member, and
    // clear of a load that stands there.
    if (!sideMatters && (hasCorner() || either)) {
      drawn.side = part;
    }
    draw(system, drawn, part);
  }
  return bodies_[key] = {part, system.loading->on(part, here, step_)};
}

const NetForces& Section::net(const ForceSystem& system, Side side) {
  const bool twoSided = jumps(Scalar::Shear, system);
  Face& here = face(side, twoSided);
  if (!here.net) {
    const Body& free = body(system, side, false);
    NetForces sums =
        netForces(*structure_, system.reactions, free.loads, bodyCut(side, false), free.part);
    const bool oneThrust = unsignedPart(sums.right).operands().empty();
    const auto which = twoSided ? std::optional(side) : std::nullopt;
    if (system.onBeam) {
      step_.say("by_beam.shear"_phrase);
      const Cut cut = bodyCut(side, false);
      const Quantity shear =
          step_.define(named("shear"_role.in(Case::Released), which), dim::force,
                       netForces(*structure_, *system.onBeam, free.loads, cut, free.part).up);
      const Formula lift = addedByThrust(*structure_, system.reactions, cut).up;
      sums.up = shear + lift;
    }
    // A net force that is one reaction needs no name of its own.
    if (!oneThrust || !unsignedPart(sums.up).operands().empty()) {
      // At a support or the hinge, the lettered names are those of its own forces.
      const bool isTaken = letter_ == "A" || letter_ == "B" || letter_ == "C";
      const auto nameOf = [&](const Name& name, const char* otherwise) {
        return isTaken || letter_.empty() ? name.sub(twoSided ? sideSubscript(side) : otherwise)
                                          : named(name, which);
      };
      step_.say(oneThrust ? "net.vertical"_phrase : "net.both"_phrase,
                {nameOf("net_up"_role, ""), nameOf("net_inward"_role, "x")});
      if (free.part == Side::Right) {
        step_.say("net.from_right"_phrase);
      }
      sums.up = step_.define(nameOf("net_up"_role, ""), dim::force, sums.up);
      if (!oneThrust) {
        sums.right = step_.define(nameOf("net_inward"_role, "x"), dim::force, sums.right);
      }
    }
    if (!std::exchange(resolved_, true)) {
      step_.say(structure_->kind->word("section.resolve"_phrase));
    }
    here.net = sums;
  }
  return *here.net;
}

Formula Section::horizontalForce(const ForceSystem& system, Side side) {
  side = sideWithin(side);
  const Body& free = body(system, side, false);
  return netForces(*structure_, system.reactions, free.loads, bodyCut(side, false), free.part)
      .right;
}

Formula Section::momentOf(const ForceSystem& system, Side side, bool ofBeam) {
  for (const Support end : {Support::A, Support::B}) {
    if (!ofBeam && at_.point == structure_->end(end).point && structure_->holds(momentAt(end)) &&
        system.loading->componentsAt(at_).empty()) {
      return system.reactions[momentAt(end)];
    }
  }
  if (system.lostThrust && !ofBeam) {
    return *system.lostThrust *
           (isOnFigure() ? structure_->geometry.written(at_.y()) : Formula(y()));
  }
  const Cut here = momentCut(system, side);
  const Body& free = body(system, side, ofBeam, jumps(Scalar::Moment, system));
  step_.say(ofBeam ? "section.moments"_phrase : structure_->kind->word("section.moments"_phrase));
  const bool isRelieved =
      system.onBeam || (structure_->kind->relievedBeam && structure_->heightOfB().isZero());
  if (ofBeam || !isRelieved) {
    return netForces(*structure_, system.reactions, free.loads, here, free.part).moment;
  }
  step_.say(structure_->kind->relievedBeam.value_or("by_beam.moment"_phrase));
  const Reactions onBeam = system.onBeam.value_or(system.reactions.only({verticalA, verticalB}));
  const Quantity beam =
      step_.define(named("moment"_role.in(Case::Released)), dim::moment,
                   netForces(*structure_, onBeam, free.loads, here, free.part).moment);
  return beam + addedByThrust(*structure_, system.reactions, here).moment;
}

const Quantity& Section::force(Scalar scalar, const ForceSystem& system, Side side,
                               const std::optional<Name>& name) {
  side = sideWithin(side);
  const bool twoSided = jumps(scalar, system);
  auto& known = face(side, twoSided).forces;
  if (const auto found = known.find(scalar); found != known.end()) {
    return found->second;
  }
  ForceLabel label = labelOf(*structure_, scalar);
  Formula formula;
  if (label.dimension == dim::moment) {
    formula = momentOf(system, side, isOfBeam(scalar));
  } else if (isStress(scalar)) {
    formula = stressOn(scalar, system, side);
  } else if (scalar == Scalar::BeamShear) {
    const Body& free = body(system, side, true);
    formula =
        netForces(*structure_, system.reactions, free.loads, bodyCut(side, false), free.part).up;
  } else {
    const Tangent direction = needsTangent(*structure_, scalar) ? tangent(side) : Tangent();
    const bool byPull = !structure_->kind->feelsLoads(scalar);
    if (twoSided && !byPull && !hasCorner() && step_.draws() && bodies_.contains({false, side}) &&
        std::exchange(announced_, side) != side) {
      step_.say("section.just"_phrase, {sideName(side)});
    }
    formula = sectionForce(*structure_, scalar,
                           byPull ? NetForces{0, system.reactions[inwardA], 0} : net(system, side),
                           direction);
  }
  const Name own = isStress(scalar)
                       ? label.name.sub(twoSided ? sideSubscript(side) : "")
                       : named(label.name, twoSided ? std::optional(side) : std::nullopt);
  const bool isReaction =
      formula.kind() == Formula::Kind::Named && formula.quantity().name == name.value_or(own);
  const Quantity& found = known[scalar] =
      isReaction ? formula.quantity()
                 : step_.define(name.value_or(own), label.dimension, formula, label.sense);
  if (isStress(scalar)) {
    compareWithCurvedBar(scalar, found.name, system, side);
  }
  return found;
}

Cut Section::momentCut(const ForceSystem& system, Side side) {
  const bool sideways =
      !system.reactions[inwardA].isNothing() || !system.reactions[tieForce].isNothing();
  return bodyCut(side, sideways || system.loading->has(Component::Kind::Right));
}

bool Section::checkFromOtherSide(Scalar scalar, const ForceSystem& system, Side side,
                                 const OpenStep& step) {
  if (isStress(scalar)) {
    return checkFromOtherSide(Scalar::Moment, system, side, step);
  }
  // With no load, the other side has the same forces, and would only repeat the line.
  // Nor can equilibrium test a redundant, which acts alike on both.
  if (!structure_->kind->feelsLoads(scalar) || bodies_.empty() || system.loading->size() == 0 ||
      (structure_->indeterminacy() > 0 && !isOfBeam(scalar))) {
    return false;
  }
  if (2 * at_.point.x == structure_->geometry.span.value && structure_->heightOfB().isZero() &&
      step.records() && isSymmetric(*system.loading, structure_->geometry)) {
    return false; // The other side is the mirror image of the working.
  }
  side = sideWithin(side);
  const Quantity found = force(scalar, system, side);
  const Side part = opposite(body(system, side, isOfBeam(scalar)).part);
  const Cut here = found.dimension == dim::moment
                       ? momentCut(system, side)
                       : bodyCut(side, system.loading->has(Component::Kind::Right));
  const auto again = [&](const OpenStep& on) {
    return sectionForce(
        *structure_, scalar,
        netForces(*structure_, system.reactions, system.loading->on(part, here, on), here, part),
        needsTangent(*structure_, scalar) ? tangent(side) : Tangent());
  };
  if (again(step.sheet().scratch()).isNothing()) {
    return false;
  }
  const Phrase nonZero = letter_.empty() ? "check.other_side"_phrase : "check.other_part"_phrase;
  step.say(found.value.isZero() && !letter_.empty() ? "check.other_part_zero"_phrase : nonZero,
           {found, nested(describe(structure_->axis(), at_)), sideName(part)});
  // The thrust has the same term on either side.
  step.add(Check{.formula = again(step) - leaf(found),
                 .dimension = found.dimension,
                 .isWeak = !system.reactions[inwardA].isNothing() ||
                           !system.reactions[tieForce].isNothing()});
  return true;
}

} // namespace intrados
