#include "solver/methods/moving/influence.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/lists.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/moving/nil_points.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <utility>

namespace intrados {
namespace {

/// The stretches, with the one that holds the section cut in two.
std::vector<InfluenceLine::Part> partsOf(const std::vector<UnitStretch>& stretches,
                                         const std::optional<Station>& section, const Axis& axis) {
  std::vector<InfluenceLine::Part> parts;
  for (const UnitStretch& stretch : stretches) {
    parts.push_back({&stretch, stretch.fromX, stretch.toX, {stretch.curve, {}}});
    if (section && compareLengths(section->point.x, stretch.fromX) > 0 &&
        compareLengths(section->point.x, stretch.toX) < 0) {
      InfluenceLine::Part rest = parts.back();
      parts.back().toX = rest.fromX = section->point.x;
      parts.back().piece.curve.to = rest.piece.curve.from =
          stretch.parameterAt(axis, section->point.x);
      parts.push_back(rest);
    }
  }
  return parts;
}

Value asPrinted(const Piece& piece) {
  return isInDecimals(piece) ? approximate(piece.value) : piece.value;
}

void showZerosOf(const InfluenceLine::Part& part, bool mirrored, const Value& span,
                 const OpenStep& step) {
  const Curve& curve = part.piece.curve;
  for (const Root& root : rootsBetween(part.piece.value, curve.variable, curve.from, curve.to)) {
    step.say("influence.neutral"_phrase, {someLength(part.fromX), someLength(part.toX)});
    const bool cleared = isStraight(part.piece) && !isInDecimals(part.piece);
    Quantity place = showRoot(root, cleared ? root.factor : asPrinted(part.piece),
                              part.stretch->variable, step, std::pair(curve.from, curve.to));
    if (curve.x != curve.variable) {
      place = step.define("xi"_role, dim::length, instantiate(curve.x, curve.variable, place));
    }
    step.wants(place);
    if (mirrored) {
      step.say("influence.neutral_mirrored"_phrase, {someLength(span - place.value)});
    }
  }
}

void showZeroByTriangles(const InfluenceLine& line, const InfluenceLine::Part& part) {
  const Value first = valueAt(part.piece, part.fromX);
  const Value last = valueAt(part.piece, part.toX);
  if (knownSign(first).value_or(0) * knownSign(last).value_or(0) >= 0) {
    return;
  }
  const OpenStep& step = line.step.value();
  const auto size = [&](const Value& ordinate) {
    return Formula(sign(ordinate) * ordinate, line.dimension());
  };
  step.say("influence.neutral_by_triangles"_phrase, {someLength(part.fromX), someLength(part.toX)});
  step.wants(
      step.define("xi"_role, dim::length,
                  Formula(part.fromX, dim::length) + Formula(part.toX - part.fromX, dim::length) *
                                                         size(first) / (size(first) + size(last))));
}

bool isTriangle(const InfluenceLine& line) {
  const Piece& rising = line.parts.front().piece;
  const Piece& falling = line.parts.back().piece;
  return line.parts.size() == 2 && isStraight(rising) && isStraight(falling) &&
         !rising.value.isZero() && valueAt(rising, rising.curve.from).isZero() &&
         valueAt(falling, falling.curve.to).isZero() &&
         valueAt(rising, rising.curve.to) == valueAt(falling, falling.curve.from);
}

/// Fixed loads keep the plain names.
Case caseOfUnitLoad(const LoadedStructure& loaded) {
  return loaded.isStressed() ? Case::UnitLoad : Case::Actual;
}

std::vector<UnitStretch> solvedOneByOne(LoadedStructure& loaded, std::vector<UnitStretch> stretches,
                                        bool onBeam, const OpenStep& parent) {
  const Structure& structure = loaded.structure;
  const bool byRelease = !onBeam && structure.indeterminacy() > 0;
  const Phrase title = onBeam                 ? "unit_load.beam_title"_phrase
                       : stretches.size() > 1 ? "unit_load.title"_phrase
                       : byRelease            ? "unit_load.placed_title"_phrase
                                              : "unit_load.anywhere_title"_phrase;
  for (UnitStretch& stretch : stretches) {
    const OpenStep step =
        parent.open({title, {someLength(stretch.fromX), someLength(stretch.toX)}});
    const bool byX = stretch.variable.dimension == dim::length;
    step.say(byX ? "unit_load.at_x"_phrase : "unit_load.at_angle"_phrase);
    if (loaded.isStressed() && &stretch == &stretches.front()) {
      step.say("unit_load.alone"_phrase);
    }
    if (byX && !onBeam && structure.holds(pinAndRoller) && !structure.holds(Reaction::Kind::Turn) &&
        &stretch == &stretches.front()) {
      drawUnitLoad(structure, stretch, Case::Actual, step);
    }
    const Loading load = unitLoadAt(structure.geometry, stretch.load);
    // The one stretch of a redundant arch has the whole force method to itself.
    const OpenStep perUnit =
        (byRelease && stretches.size() == 1 ? parent.undrawn() : step.brief()).per(dim::force);
    stretch.reactions =
        onBeam ? solveStatics(structure, load, {Release::Beam, Case::Released}, perUnit)
               : loaded.reactionsTo(load, perUnit);
  }
  return stretches;
}

} // namespace

bool isStraight(const Piece& piece) {
  const auto coefficients = coefficientsIn(piece.value, piece.curve.variable);
  return piece.curve.x == piece.curve.variable && coefficients && coefficients->size() <= 2;
}

bool isInDecimals(const Piece& piece) {
  if (!isStraight(piece) || piece.value.hasSymbols() || piece.curve.to.hasSymbols()) {
    return false;
  }
  const Value slope = derivative(piece.value, piece.curve.variable);
  const Value start = substitute(piece.value, piece.curve.variable, 0);
  constexpr int largestNumerator = 9;
  for (int top = 1; top <= largestNumerator && slope.isRational() && !slope.isZero(); ++top) {
    if ((top / slope).toInteger() && (10 * start * top / slope).toInteger()) {
      return false;
    }
  }
  return !slope.isZero();
}

Formula expressionOf(const Piece& piece, const Formula& place, Dimension dimension) {
  const auto& [variable, from, to, x, y] = piece.curve;
  if (!isInDecimals(piece)) {
    const auto coefficients = coefficientsIn(piece.value, variable);
    return coefficients && std::ranges::all_of(*coefficients, &Value::isRational)
               ? instantiateFactored(piece.value, variable, place)
               : instantiate(piece.value, variable, place);
  }
  const Formula first = signedConstant(valueAt(piece, from), dimension);
  const Formula last = signedConstant(valueAt(piece, to), dimension);
  const Formula length(to - from, dim::length);
  const Formula past = place - Formula(from, dim::length);
  return last.isNothing() ? first * (Formula(to, dim::length) - place) / length
                          : first + (last - first) * past / length;
}

const InfluenceLine::Part* InfluenceLine::partBeside(const Value& x, Side approach) const {
  const int reached = approach == Side::Right ? 0 : 1;
  const auto found = std::ranges::partition_point(
      parts, [&](const Part& part) { return compareLengths(x, part.toX) >= reached; });
  return found == parts.end() || compareLengths(x, 0) < reached ? nullptr : &*found;
}

std::vector<InfluenceLine::Covered> InfluenceLine::between(const Axis& axis, const Value& left,
                                                           const Value& right) const {
  std::vector<Covered> covered;
  for (const Part& part : parts) {
    const Value& from = compareLengths(left, part.fromX) > 0 ? left : part.fromX;
    const Value& to = compareLengths(right, part.toX) < 0 ? right : part.toX;
    if (compareLengths(from, to) < 0) {
      covered.push_back(
          {&part, part.stretch->parameterAt(axis, from), part.stretch->parameterAt(axis, to)});
    }
  }
  return covered;
}

Quantity InfluenceLine::ordinate(const Axis& axis, const Value& x, Side approach, const Name& name,
                                 const OpenStep& on) const {
  const Part* part = partBeside(x, approach);
  if (part == nullptr) {
    return on.define(name, dimension(), 0);
  }
  const Piece& piece = part->piece;
  const Quantity& variable = part->stretch->variable;
  const Value parameter = part->stretch->parameterAt(axis, x);
  // The ends of a part are in the table of ordinates.
  const bool isListed = x == part->fromX || x == part->toX;
  const bool isWorked = on.records() && !isListed && !hasOpenIntegral(piece.value) &&
                        variable.dimension == dim::length;
  return on.define(name, dimension(),
                   isWorked ? expressionOf(piece, Formula(parameter, dim::length), dimension())
                            : Formula(valueAt(piece, parameter), dimension()));
}

DiagramFigure InfluenceLine::figure() const {
  DiagramFigure figure{
      .kind = DiagramFigure::Kind::Influence, .name = label.name, .dimension = dimension()};
  for (const Part& part : parts) {
    figure.pieces.push_back(part.piece);
  }
  if (section) {
    figure.section = section->point.x;
  }
  return figure;
}

std::span<const InfluenceLine::Part> InfluenceLine::partsWorked() const {
  return std::span(parts).first(mirrored ? parts.size() / 2 : parts.size());
}

void InfluenceLine::showZeros() const {
  if (std::exchange(zerosShown, true) || !step.value().records()) {
    return;
  }
  for (const Part& part : partsWorked()) {
    if (isTabulated) {
      showZeroByTriangles(*this, part);
    } else if (!ifWithinReach(
                   [&] { showZerosOf(part, mirrored, parts.back().toX, step.value()); })) {
      step.value().say("influence.neutral_unknown"_phrase,
                       {someLength(part.fromX), someLength(part.toX)});
    }
  }
}

void InfluenceLine::draw() const {
  if (!std::exchange(isDrawn, true)) {
    if (!difference.terms.empty()) {
      step.value().add(difference);
    }
    step.value().add(figure());
  }
}

void InfluenceLines::showKeyOrdinates(const InfluenceLine& line, const OpenStep& step) const {
  if (const Piece& rising = line.parts.front().piece; !line.section && isTriangle(line)) {
    const Quantity peak{"xi"_role, rising.curve.to, dim::length};
    step.say("influence.triangle"_phrase, {peak});
    step.aside(line.ordinateName(), line.dimension(),
               instantiateFactored(rising.value, rising.curve.variable, peak));
    step.wantsAll();
    return;
  }
  Table table{{columnOf("xi"_role, dim::length), columnOf(line.ordinateName(), line.dimension())}};
  for (const InfluenceLine::Part& part : line.parts) {
    const int steps = isStraight(part.piece) ? 1 : line.parts.size() == 1 ? 8 : 4;
    for (int step = 0; step <= steps; ++step) {
      const Value x = part.fromX + (part.toX - part.fromX) * Value::ratio(step, steps);
      const Value ordinate =
          valueAt(part.piece, part.stretch->parameterAt(loaded_->structure.axis(), x));
      if (step > 0 || table.rows.empty() || std::get<Value>(table.rows.back()[1]) != ordinate) {
        table.rows.push_back({x, ordinate});
      }
    }
  }
  const auto samePlace = [](const auto& row, const auto& next) {
    return std::get<Value>(row[0]) == std::get<Value>(next[0]);
  };
  if (std::ranges::adjacent_find(table.rows, samePlace) != table.rows.end()) {
    step.say("influence.jump"_phrase);
  }
  if (isMirrored(line.figure().pieces) && table.rows.size() > 3 && table.rows.size() % 2 == 1) {
    table.rows.resize(table.rows.size() / 2 + 1);
    step.say("influence.symmetric"_phrase);
  }
  step.add(std::move(table));
}

const std::vector<UnitStretch>& InfluenceLines::panels(bool onBeam) {
  std::vector<UnitStretch>& known = panels_.at(onBeam ? 1 : 0);
  if (known.empty()) {
    known = stretchesOfDeck(loaded_->structure, unitReactions(loaded_->sheet.scratch(), onBeam));
  }
  return known;
}

void InfluenceLines::passThroughDeck(InfluenceLine& line, Scalar scalar, const Cut& cut,
                                     const Tangent& tangent, const OpenStep& step) {
  const Structure& structure = loaded_->structure;
  Table table{{columnOf("xi"_role, dim::length), columnOf(line.ordinateName(), line.dimension())}};
  std::vector<Value> ordinates;
  for (const Station& column : structure.columns) {
    const Reactions reactions = reactionsWithLoadAt(unitReactions(step, isOfBeam(scalar)),
                                                    structure.axis(), column.point.x);
    ordinates.push_back((line.section ? unitEffect(structure, scalar, reactions, cut, tangent,
                                                   cut.leaves(column) ? Side::Left : Side::Right)
                                      : reactionNamed(structure, reactions, scalar))
                            .evaluate());
    table.rows.push_back({column.point.x, ordinates.back()});
  }
  step.say("deck.straight_between"_phrase);
  step.add(std::move(table));
  line.parts.clear();
  for (const UnitStretch& panel : panels(isOfBeam(scalar))) {
    const Value& first = ordinates[line.parts.size()];
    const Value rate = (ordinates[line.parts.size() + 1] - first) / (panel.toX - panel.fromX);
    line.parts.push_back({&panel,
                          panel.fromX,
                          panel.toX,
                          {panel.curve, first + rate * (panel.variable.value - panel.fromX)}});
  }
}

void InfluenceLines::showParts(InfluenceLine& line, Scalar scalar, const Cut& cut,
                               const Tangent& tangent, const OpenStep& step) const {
  const Structure& structure = loaded_->structure;
  // With level pins, the vertical reactions are the beam's.
  const bool fromBeam = scalar == Scalar::Moment && structure.thrust() != nullptr &&
                        structure.heightOfB().isZero() && !cut.at.point.y.isZero() &&
                        structure.columns.empty();
  DiagramFigure difference = line.figure();
  difference.pieces.clear();
  difference.section.reset();
  std::vector<Formula> effects;
  for (InfluenceLine::Part& part : line.parts) {
    const Reactions& reactions = part.stretch->reactions;
    const Side loadSide = line.section && compareLengths(part.toX, line.section->point.x) <= 0
                              ? Side::Left
                              : Side::Right;
    effects.push_back(line.section
                          ? unitEffect(structure, scalar, reactions, cut, tangent, loadSide)
                          : reactionNamed(structure, reactions, scalar));
    part.piece.value = effects.back().evaluate();
    const Formula relief = fromBeam
                               ? -unitEffect(structure, scalar, reactions.only({inwardA, tieForce}),
                                             cut, tangent, Side::Right)
                               : Formula();
    if (!relief.isNothing() && step.records()) {
      const Quantity beam{"moment"_role.in(Case::Released), part.piece.value + relief.evaluate(),
                          line.dimension()};
      difference.pieces.push_back({part.piece.curve, beam.value});
      difference.lowerPieces.push_back({part.piece.curve, relief.evaluate()});
      difference.terms = {beam, relief};
    }
  }
  line.difference = std::move(difference);
  // Only a load of any length can be placed from half of the line.
  const std::optional<MovingLoad>& moving = loaded_->problem.moving;
  line.mirrored = (!moving || (moving->intensity && !moving->length)) &&
                  structure.columns.empty() && line.parts.size() % 2 == 0 &&
                  !isStraight(line.parts.front().piece) && isMirrored(line.figure().pieces);
  const auto isNamed = [](const Formula& each) { return each.kind() == Formula::Kind::Named; };
  if (std::ranges::all_of(effects, isNamed) && !line.section) {
    return;
  }
  for (std::size_t index = 0; index < line.partsWorked().size(); ++index) {
    const InfluenceLine::Part& part = line.parts[index];
    step.say("influence.part"_phrase, {someLength(part.fromX), someLength(part.toX)});
    step.add(Line{{line.ordinateName(), asPrinted(part.piece), line.dimension()}, effects[index]});
  }
}

InfluenceLine InfluenceLines::work(Scalar scalar, const std::optional<Station>& at, Side side,
                                   const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const std::optional<NilPoint> nilPoint =
      at ? NilPoint::of(structure, scalar, *at, side) : std::nullopt;
  hasNilPoints_ = hasNilPoints_ || nilPoint;
  const bool byNilPoint = nilPoint && loaded_->problem.method == SolutionMethod::NilPoints;
  const std::vector<UnitStretch>& stretches =
      unitReactions(byNilPoint ? loaded_->sheet.scratch() : parent, isOfBeam(scalar));
  InfluenceLine line{labelOf(structure, scalar), at, side,
                     partsOf(stretches, at, structure.axis())};
  Cut cut;
  Tangent tangent;
  if (at) {
    Section& section = sections_->at(*at, parent);
    cut = section.cut(side, scalar == Scalar::Moment || isStress(scalar));
    tangent = needsTangent(structure, scalar) ? section.tangent(cut.side) : Tangent();
    if (isStress(scalar)) {
      section.step().needs(structure.section.value().working);
      section.curvatureFactor(scalar, side);
    }
  }
  const OpenStep step =
      parent.open(at ? Remark("influence.section_title"_phrase,
                              {line.label.name, nested(describe(structure.axis(), *at))})
                     : Remark("influence.title"_phrase, {line.label.name}));
  step.say("influence.ordinate"_phrase, {line.label.name, line.ordinateName()});
  line.step = step;
  if (byNilPoint) {
    showParts(line, scalar, cut, tangent, loaded_->sheet.scratch());
    nilPoint->construct(line, cut, tangent, step);
    return line;
  }
  if (scalar == Scalar::Moment && structure.kind->relievedBeam) {
    step.say("influence.relieved"_phrase);
  }
  const bool isResolved = (scalar == Scalar::Normal || scalar == Scalar::Shear) &&
                          structure.kind->carries(Scalar::Normal) && !structure.tie;
  if (at && !isResolved) {
    step.say("influence.unloaded_side"_phrase);
  }
  if (at && isResolved) {
    step.say(scalar == Scalar::Normal ? "influence.along"_phrase : "influence.across"_phrase);
    step.say("influence.net_up"_phrase, {"vertical"_role.sub("A").in(caseOfUnitLoad(*loaded_)),
                                         "vertical"_role.sub("B").in(caseOfUnitLoad(*loaded_))});
  }
  if (isStress(scalar)) {
    step.say("stress.influence"_phrase);
  }
  const bool hasDeck = !structure.columns.empty();
  if (hasDeck) {
    step.say("deck.rib_first"_phrase);
  }
  showParts(line, scalar, cut, tangent, step);
  if (hasDeck) {
    passThroughDeck(line, scalar, cut, tangent, step);
  } else if (step.records()) {
    showKeyOrdinates(line, step);
  }
  return line;
}

const InfluenceLine& InfluenceLines::line(Scalar scalar, const std::optional<Station>& section,
                                          Side side, const OpenStep& user) {
  return lines_[{scalar, side, section ? section->point : Point()}].get(
      user, [&](const OpenStep& group) { return work(scalar, section, side, group); });
}

std::vector<const InfluenceLine*> InfluenceLines::lines(const Effect& effect,
                                                        const OpenStep& user) {
  if (isSupportForce(effect.scalar)) {
    return {&line(effect.scalar, {}, Side::Right, user)};
  }
  if (kindOf(effect.scalar) != ScalarKind::SectionForce || !effect.at) {
    throw Refused("influence.not_a_force"_phrase);
  }

  const Station at = loaded_->structure.placement().locate(*effect.at, user);
  requireLinear(loaded_->structure, effect.scalar);
  const Loading columns(loaded_->structure.geometry,
                        mapped(loaded_->structure.columns, unitLoadOn));
  if (!Section(loaded_->structure, at, loaded_->sheet.scratch())
           .jumps(effect.scalar, {&columns, {}})) {
    return {&line(effect.scalar, at, Side::Right, user)};
  }
  if (effect.side) {
    return {&line(effect.scalar, at, *effect.side, user)};
  }
  return {&line(effect.scalar, at, Side::Left, user), &line(effect.scalar, at, Side::Right, user)};
}

std::vector<Answer> InfluenceLines::find(const Query& query, const OpenStep& user) {
  const Station load = loaded_->structure.placement().locate(query.unitLoadAt.value(), user);
  const Value& x = load.point.x;
  const std::vector<const InfluenceLine*> found = lines(query.effect, user);
  const OpenStep step = user.open({"ordinate.title"_phrase, {someLength(x)}});
  for (const InfluenceLine* each : found) {
    each->draw();
  }
  const auto answer = [&](const InfluenceLine& of, std::optional<Side> side,
                          const OpenStep& on) -> Answer {
    // A section just left of the load has the load on its right.
    const bool atEnd = x.isZero() || x == loaded_->structure.geometry.span.value;
    const Side approach =
        atEnd ? (x.isZero() ? Side::Right : Side::Left) : opposite(side.value_or(Side::Left));
    Query asked = query;
    asked.effect.side = side;
    return {asked, of.ordinate(loaded_->structure.axis(), x, approach, of.ordinateName(), on)};
  };
  const OpenStep scratch = loaded_->sheet.scratch();
  if (query.effect.side || answer(*found.front(), Side::Left, scratch).quantity.value ==
                               answer(*found.back(), Side::Right, scratch).quantity.value) {
    return {answer(*found.front(), query.effect.side, step)};
  }
  step.say("ordinate.two_sides"_phrase);
  return {answer(*found.front(), Side::Left, step), answer(*found.back(), Side::Right, step)};
}

const std::vector<UnitStretch>& InfluenceLines::unitReactions(const OpenStep& user, bool onBeam) {
  const Structure& structure = loaded_->structure;
  return reactions_.at(onBeam ? 1 : 0).get(user, [&](const OpenStep& group) {
    std::vector<UnitStretch> stretches =
        onBeam || structure.indeterminacy() == 0
            ? stretchesByX(structure, !onBeam && structure.isHinged())
            : stretchesAlongAxis(structure, loaded_->rib.corners());
    return byFirstRoute<std::vector<UnitStretch>>({
        {!onBeam && structure.isThreeHinged() && stretches.size() == 2,
         [&] { return solvedByBeamMoment(structure, stretches, caseOfUnitLoad(*loaded_), group); }},
        {always, [&] { return solvedOneByOne(*loaded_, stretches, onBeam, group); }},
    });
  });
}

void requireLinear(const Structure& structure, Scalar scalar) {
  if (isStress(scalar) && structure.section.value().noTension) {
    throw Refused("stress.not_linear"_phrase);
  }
  if (scalar == Scalar::Stress) {
    throw Refused("stress.needs_face"_phrase);
  }
}

} // namespace intrados
