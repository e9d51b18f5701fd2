#include "lang/lower/solver_problem.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::lower {

using syntax::Word;

namespace {

Range rangeOf(Variant& variant, const check::RangeTerm& range) {
  if (range.kind != Range::Kind::Between) {
    return {range.kind, range.segment};
  }
  return {range.kind, 0, variant.positionOf(range.ends.front()),
          variant.positionOf(range.ends.back())};
}

/// A cable's own weight is spread over its length, which only the statement `length` knows yet.
TotalLoad totalOf(Variant& variant, const check::LoadTerm& load) {
  TotalLoad total{variant.valueOf(load.sizes.front())};
  const auto& data = variant.description().givenData;
  if (const auto length = data.find(Word::CableLength);
      length != data.end() && load.alongAxis && load.range.kind == Range::Kind::Whole) {
    total.length = variant.valueOf(length->second.right);
  }
  return total;
}

Backstay backstayOf(Variant& variant, const check::BackstayTerm& stated) {
  const Value size = variant.valueOf(stated.size);
  Backstay stay{size, stated.onSaddle, variant.faults().originOf(stated.span)};
  if (stated.kind == check::BackstayTerm::Kind::FromVertical) {
    stay.fromVertical = size;
    stay.angle = Value::pi() / 2 - size;
  } else if (stated.kind == check::BackstayTerm::Kind::ByAnchor) {
    blaming(stay.origin, [&] { requirePositive(size, "what.anchor"_phrase); });
    stay.anchor = size;
    stay.angle =
        apply(Function::Atan, variant.valueOf(variant.description().towerHeight.value()) / size);
  }
  return stay;
}

decltype(AppliedLoad::load) loadOf(Variant& variant, const check::LoadTerm& load) {
  const Value size = variant.valueOf(load.sizes.front());
  switch (load.kind) {
  case Word::Point:
    return PointLoad{size,
                     variant.positionOf(*load.at),
                     load.direction,
                     variant.valueOf(load.inclination),
                     load.normal,
                     load.bracketFrom ? std::optional(variant.positionOf(*load.bracketFrom))
                                      : std::nullopt,
                     load.part};
  case Word::Couple:
    return CoupleLoad{size, variant.positionOf(*load.at), load.clockwise, load.part};
  case Word::Radial:
    return RadialLoad{size, rangeOf(variant, load.range)};
  case Word::Uniform:
  case Word::Linear:
    return DistributedLoad{size,
                           load.kind == Word::Linear
                               ? std::optional(variant.valueOf(load.sizes.back()))
                               : std::nullopt,
                           rangeOf(variant, load.range),
                           load.direction,
                           load.alongAxis,
                           load.isTotal ? std::optional(totalOf(variant, load)) : std::nullopt};
  default:
    throw std::logic_error("the grammar has a load that is not lowered");
  }
}

Settlement settlementOf(Variant& variant, const check::SettlementTerm& given) {
  const Word way = given.direction;
  const Value size = variant.valueOf(given.size);
  const Value amount =
      way == Word::Down || way == Word::Left || way == Word::Clockwise ? -size : size;
  Settlement settlement{.support = given.support, .origin = variant.faults().originOf(given.span)};
  if (way == Word::Left || way == Word::Right) {
    settlement.right = amount;
  } else if (way == Word::Up || way == Word::Down) {
    settlement.up = amount;
  } else {
    settlement.turn = amount;
  }
  return settlement;
}

SectionProperty sectionOf(Variant& variant, const check::SectionTerm& section) {
  return {variant.valueOf(section.value), section.law, section.segment,
          variant.faults().originOf(section.span)};
}

EndChange endChangeOf(Variant& variant, const check::SupportTerm& support) {
  const auto spring = [&](Word way) {
    return support.way == way ? variant.valueOf(support.stiffness) : std::nullopt;
  };
  return {support.support,
          support.kind,
          variant.valueOf(support.lean),
          spring(Word::Horizontal),
          spring(Word::Vertical),
          spring(Word::Rotational),
          variant.faults().originOf(support.span)};
}

void addMembers(Variant& variant, Problem& problem) {
  const check::Description& said = variant.description();
  FaultList& faults = variant.faults();
  if (said.hinge) {
    problem.hinge = variant.positionOf(*said.hinge);
    problem.hingeOrigin = faults.originOf(said.hinge->span);
  }
  if (said.tie) {
    problem.tie = {variant.valueOf(said.tie->height), variant.valueOf(said.tie->stiffness),
                   faults.originOf(said.tie->span)};
    if (const auto& ends = said.tie->ends; !ends.empty()) {
      problem.tie->ends = {variant.positionOf(ends.front()), variant.positionOf(ends.back())};
    }
  }
  for (const check::SupportTerm& support : said.supports) {
    problem.ends.push_back(endChangeOf(variant, support));
  }
  if (said.deck) {
    problem.deck = {said.deck->panels, {}, faults.originOf(said.deck->span)};
    for (const check::PositionTerm& column : said.deck->at) {
      problem.deck->at.push_back(variant.positionOf(column));
    }
  }
  problem.rib = variant.rib();
  problem.summing = said.summing;
  problem.method = said.method;
  problem.methodOrigin = faults.originOf(said.methodSpan);
  problem.girder = said.girder;
  problem.kind = said.girder && said.twoHingedGirder ? ArchKind::TwoHinged : problem.kind;
  problem.hangers = said.hangers;
  if (const auto& stay = said.backstay) {
    problem.backstay = backstayOf(variant, *stay);
  }
  problem.towerHeight = variant.valueOf(said.towerHeight);
  problem.modulus = variant.valueOf(said.modulus);
  problem.expansion = variant.valueOf(said.expansion);
  for (const check::SectionTerm& section : said.secondMoments) {
    problem.secondMoments.push_back(sectionOf(variant, section));
  }
  if (said.area) {
    problem.area = sectionOf(variant, *said.area);
  }
  problem.ribShortening = said.ribShortening;
  problem.ribShorteningOrigin = faults.originOf(said.ribShorteningSpan);
}

void addOtherActions(Variant& variant, Problem& problem) {
  const check::Description& said = variant.description();
  if (const auto& moving = said.moving) {
    problem.moving = {variant.valuesOf(moving->axles), variant.valuesOf(moving->spacings),
                      variant.valueOf(moving->intensity), variant.valueOf(moving->length),
                      variant.faults().originOf(moving->span)};
  }
  if (const auto& temperature = said.temperature) {
    const Value change = variant.valueOf(temperature->change);
    problem.temperatureRise = temperature->fall ? -change : change;
    problem.temperatureOrigin = variant.faults().originOf(temperature->span);
  }
  for (const check::SettlementTerm& settlement : said.settlements) {
    problem.settlements.push_back(settlementOf(variant, settlement));
  }
}

bool allowsEquality(const check::Comparison& assumption) {
  return assumption.relation == Word::AtMost || assumption.relation == Word::AtLeast;
}

} // namespace

std::vector<Value> positivesOf(Variant& variant) {
  std::vector<Value> positives;
  for (const check::Comparison& assumption : variant.description().assumptions) {
    variant.faults().attempt(assumption.span, [&] {
      const Assumptions earlier(positives);
      const Value margin = variant.margin(assumption);
      const std::optional<int> known = knownSign(margin);
      if (known && *known < (allowsEquality(assumption) ? 0 : 1)) {
        syntax::reject(assumption.span, "this assumption cannot hold",
                       margin.hasSymbols()
                           ? "every symbol is positive; check it against the other `assume` lines"
                           : "its two sides are known; `require` sets a condition on a draw");
      }
      if (margin.hasSymbols()) {
        positives.push_back(margin);
      }
    });
  }
  return positives;
}

std::vector<Value> positivesLeftIn(Variant& variant) {
  std::vector<Value> positives;
  for (const check::Comparison& assumption : variant.description().assumptions) {
    if (Value margin = variant.margin(assumption); !margin.isNumeric()) {
      positives.push_back(std::move(margin));
    }
  }
  return positives;
}

bool meetsAssumptions(Variant& variant) {
  return std::ranges::all_of(variant.description().assumptions, [&](const auto& assumption) {
    const Value margin = variant.margin(assumption);
    // A root that a search has found on the bound itself may miss it by rounding.
    const bool isOnBound = margin.isNumeric() && variant.evaluate(assumption.left).isNumeric() &&
                           std::abs(margin.toDouble()) <=
                               1e-9 * std::abs(variant.evaluate(assumption.left).toDouble());
    return isOnBound ? allowsEquality(assumption) : knownSign(margin).value_or(1) > 0;
  });
}

Problem problemOf(Variant& variant, std::vector<Value> positives) {
  const check::Description& said = variant.description();
  FaultList& faults = variant.faults();
  Problem problem{.kind = said.kind,
                  .origin = faults.originOf(said.structure),
                  .tensionPositive = said.tensionPositive,
                  .symbols = said.symbols,
                  .positives = std::move(positives)};
  if (!faults.attempt(said.shape.statement, [&] { problem.shape = variant.shape(); })) {
    return problem;
  }
  faults.attempt(said.structure, [&] { addMembers(variant, problem); });
  problem.loads.reserve(said.loads.size());
  for (const check::LoadTerm& load : said.loads) {
    faults.attempt(load.span, [&] {
      problem.loads.push_back({loadOf(variant, load), faults.originOf(load.span)});
    });
  }
  faults.attempt(said.structure, [&] { addOtherActions(variant, problem); });
  return problem;
}

std::vector<StatedSection> sectionsOf(Variant& variant) {
  std::vector<StatedSection> sections;
  for (const check::NamedSectionTerm& named : variant.description().sections) {
    const Origin origin = variant.faults().originOf(named.at.span);
    variant.faults().attempt(named.at.span, [&] {
      const Position at = variant.positionOf(named.at);
      sections.push_back({at, named.letter, origin});
    });
  }
  const auto addEffect = [&](const check::EffectTerm& effect) {
    const auto needsResult = [](const check::Term& term) { return term.needs.results; };
    if (effect.at && std::ranges::none_of(effect.at->values, needsResult)) {
      FaultList().attempt(effect.span, [&] {
        const Position at = variant.positionOf(*effect.at);
        sections.push_back({at});
      });
    }
  };
  const auto addQuery = [&](const check::QueryTerm& query) { addEffect(query.effect); };
  for (const check::Comparison& given : variant.description().givens) {
    check::forEachQuery(given.left, addQuery);
    check::forEachQuery(given.right, addQuery);
  }
  for (const check::FindTerm& find : variant.description().finds) {
    if (const auto* request = std::get_if<check::RequestTerm>(&find.question)) {
      addEffect(request->effect);
    } else {
      check::forEachQuery(std::get<check::Term>(find.question), addQuery);
    }
  }
  return sections;
}

void replaceCircleByParabola(Shape& shape) {
  if (shape.levelOfB || shape.crownAt || (shape.radius && (shape.riseFromA || shape.riseFromB))) {
    const Value rise = measure(shape, Scalar::Rise);
    shape = {.span = measure(shape, Scalar::Span),
             .riseFromA = rise,
             .origin = shape.origin,
             .crownAt = measure(shape, Scalar::Crown)};
  } else if (shape.through.empty() && !shape.riseFromA) {
    shape = {.span = measure(shape, Scalar::Span),
             .rise = measure(shape, Scalar::Rise),
             .origin = shape.origin};
  }
  shape.kind = ShapeKind::Parabolic;
}

} // namespace intrados::lower
