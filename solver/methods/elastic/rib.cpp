#include "solver/methods/elastic/rib.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"

namespace intrados {
namespace {

Formula missing(const char* name, Dimension dimension) {
  return Quantity{name, Value::symbol(name), dimension};
}

} // namespace

Rib::Rib(const Problem& problem, const Structure& structure)
    : problem_(&problem), structure_(&structure) {
  const Worksheet& sheet = structure.dimensions.sheet();
  Faults faults;
  if (const auto& modulus = problem.modulus) {
    faults.attempt(problem.origin, [&] { requirePositive(*modulus, "what.modulus"_phrase); });
    modulus_ = sheet.given("E", *modulus, dim::stress);
  }
  if (problem.area && problem.area->value) {
    area_ = sheet.given("A", *problem.area->value, dim::area);
    faults.attempt(problem.area->origin,
                   [&] { requirePositive(area_.value().value, "what.area"_phrase); });
  }
  if (problem.expansion) {
    expansion_ = sheet.given("alpha", *problem.expansion, dim::number / dim::temperature);
  }
  if (const auto& rise = problem.temperatureRise) {
    cools_ = knownSign(*rise) == -1;
    temperature_ =
        sheet.given(structure.tie ? "t" : "T", cools_ ? -*rise : *rise, dim::temperature);
  }
  faults.attempt(problem.origin, [&] { readSections(); });
  faults.attempt(problem.ribShorteningOrigin, [&] {
    if (shortening() == RibShortening::Approximate && problem.kind != ArchKind::TwoHinged) {
      throw Refused("rib.approximate_two_hinged"_phrase);
    }
  });
  faults.throwIfAny();
  readSettlements();
}

void Rib::readSections() {
  const Worksheet& sheet = structure_->dimensions.sheet();
  general_.law =
      problem_->shape.kind == ShapeKind::Parabolic ? SectionLaw::Secant : SectionLaw::Constant;
  for (const SectionProperty& property : problem_->secondMoments) {
    if (const auto& value = property.value) {
      blaming(property.origin, [&] { requirePositive(*value, "what.second_moment"_phrase); });
    }
    if (!property.segment) {
      general_.law = property.law.value_or(general_.law);
      if (property.value) {
        general_.value = sheet.given("I", *property.value, dim::secondMoment);
      }
    }
  }
  const std::size_t segments = structure_->axis().size();
  for (const SectionProperty& property : problem_->secondMoments) {
    if (const auto number = property.segment) {
      if (*number < 1 || *number > segments) {
        throw Refused({"position.no_such_segment"_phrase, {static_cast<std::int64_t>(segments)}},
                      property.origin);
      }
      Inertia& own =
          bySegment_[*number - 1] = {general_.value, property.law.value_or(general_.law)};
      if (property.value) {
        own.value = sheet.given(Name("I").sub(*number), *property.value, dim::secondMoment);
      }
    }
  }
}

void Rib::readSettlements() {
  for (const Support support : {Support::A, Support::B}) {
    Settlement sum;
    for (const Settlement& settlement : problem_->settlements) {
      if (settlement.support == support) {
        sum = {support, sum.right + settlement.right, sum.up + settlement.up,
               sum.turn + settlement.turn};
      }
    }
    const char* letter = support == Support::A ? "A" : "B";
    const auto named = [&](const Name& name, const Value& value, Dimension dimension, Phrase along,
                           Phrase against, const Point& positive) -> Formula {
      if (value.isZero()) {
        return 0;
      }
      const bool negative = knownSign(value) == -1;
      const Quantity size = structure_->dimensions.sheet().given(
          name.sub(letter), negative ? -value : value, dimension);
      movements_.push_back({negative ? against : along, {Name(letter), size}});
      const int sense = negative ? -1 : 1;
      const Axis& axis = structure_->axis();
      movementArrows_.push_back({(support == Support::A ? axis.a() : axis.b()).point,
                                 {sense * positive.x, sense * positive.y},
                                 size,
                                 negative});
      return negative ? -size : Formula(size);
    };
    Shift& shift = shifts_.at(support == Support::A ? 0 : 1);
    shift.right =
        named("u", sum.right, dim::length, "settle.right"_phrase, "settle.left"_phrase, {1, 0});
    shift.up = named("v", sum.up, dim::length, "settle.up"_phrase, "settle.down"_phrase, {0, 1});
    shift.turn = named("psi", sum.turn, dim::radians, "settle.counterclockwise"_phrase,
                       "settle.clockwise"_phrase, {});
  }
}

const std::optional<Quantity>& Rib::reference() const {
  return general_.value || bySegment_.empty() ? general_.value : bySegment_.begin()->second.value;
}

Formula Rib::weight(std::size_t segment, SectionLaw law) const {
  const Segment& along = structure_->axis().segment(segment);
  return law == SectionLaw::Constant ? along.speed()
                                     : Formula(derivative(along.curve().x, along.curve().variable));
}

Formula Rib::bendingWeight(std::size_t segment) const {
  const auto found = bySegment_.find(segment);
  const Inertia& own = found == bySegment_.end() ? general_ : found->second;
  const auto& standard = reference();
  if (own.value.has_value() != standard.has_value()) {
    throw Refused(
        {"rib.segment_without_i"_phrase,
         {static_cast<std::int64_t>(own.value ? bySegment_.begin()->first + 1 : segment + 1)}});
  }
  if (own.value && standard && own.value->name != standard->name) {
    return weight(segment, own.law) * *standard / *own.value;
  }
  return weight(segment, own.law);
}

Remark Rib::element() const {
  if (!bySegment_.empty()) {
    return "formula.weighted_ds"_phrase;
  }
  if (general_.law == SectionLaw::Secant) {
    return "formula.dx"_phrase;
  }
  // On a frame, s is the depth down a column.
  return structure_->geometry.isFrame() ? "formula.dl"_phrase : "formula.ds"_phrase;
}

Formula Rib::axialWeight(std::size_t segment) const {
  return weight(segment, problem_->area ? problem_->area->law.value_or(SectionLaw::Constant)
                                        : SectionLaw::Constant);
}

Formula Rib::modulusOrSymbol() const {
  return modulus_ ? Formula(*modulus_) : missing("E", dim::stress);
}

Formula Rib::rigidity() const {
  const auto& inertia = reference();
  if (!modulus_ && !inertia && shortening() == RibShortening::Neglected) {
    return missing("EI", dim::rigidity);
  }
  return modulusOrSymbol() * (inertia ? Formula(*inertia) : missing("I", dim::secondMoment));
}

Formula Rib::area() const {
  if (!area_) {
    throw Refused("rib.needs_area"_phrase, problem_->ribShorteningOrigin);
  }
  return *area_;
}

Formula Rib::axialRigidity() const { return modulusOrSymbol() * area(); }

void Rib::requireRigidity(Phrase cause, Origin origin) const {
  if (!modulus_ || !reference()) {
    const Phrase lacking = modulus_      ? "rib.needs_i"_phrase
                           : reference() ? "rib.needs_e"_phrase
                                         : "rib.needs_e_and_i"_phrase;
    throw Refused({lacking, {nested(cause)}}, origin);
  }
}

Formula Rib::gyration() const {
  const auto& inertia = reference();
  if (!inertia) {
    throw Refused({"rib.needs_i"_phrase, {nested("cause.shortening"_phrase)}},
                  problem_->ribShorteningOrigin);
  }
  return *inertia / area();
}

Formula Rib::thermalStrain() const {
  if (!temperature_) {
    return 0;
  }
  if (!expansion_) {
    throw Refused("rib.needs_alpha"_phrase, problem_->temperatureOrigin);
  }
  return cools_ ? -(*expansion_ * *temperature_) : *expansion_ * *temperature_;
}

std::vector<Remark> Rib::statement() const {
  std::vector<Remark> properties;
  for (const auto& [property, phrase] :
       {std::pair{modulus_, "rib.modulus"_phrase},
        std::pair{general_.value, "rib.second_moment"_phrase}, std::pair{area_, "rib.area"_phrase},
        std::pair{expansion_, "rib.expansion"_phrase}}) {
    if (property) {
      properties.push_back({phrase, {*property}});
    }
  }
  for (const auto& [segment, inertia] : bySegment_) {
    if (inertia.value) {
      properties.push_back(
          {"rib.on_segment"_phrase, {*inertia.value, static_cast<std::int64_t>(segment + 1)}});
    }
  }
  std::vector<Remark> sentences;
  if (!properties.empty()) {
    sentences.push_back({structure_->kind->properties, {properties}});
  }
  if (temperature_) {
    sentences.push_back(
        {cools_ ? "temperature.falls"_phrase : "temperature.rises"_phrase, {*temperature_}});
  }
  sentences.insert(sentences.end(), movements_.begin(), movements_.end());
  return sentences;
}

void Rib::illustrate(ProblemFigure& figure) const {
  figure.movements = movementArrows_;
  if (isHeated()) {
    figure.temperatureRise = Quantity{{}, problem_->temperatureRise.value(), dim::temperature};
  }
}

std::vector<Remark> Rib::assumptions() const {
  std::vector<Remark> sentences{"assume.elastic"_phrase,
                                general_.law == SectionLaw::Secant ? "law.secant"_phrase
                                : bySegment_.empty()               ? "law.uniform"_phrase
                                                                   : "law.constant"_phrase};
  if (!bySegment_.empty()) {
    sentences.emplace_back("law.by_member"_phrase);
  }
  for (const auto& [segment, inertia] : bySegment_) {
    if (inertia.law != general_.law) {
      sentences.push_back({inertia.law == SectionLaw::Secant ? "law.secant_on_segment"_phrase
                                                             : "law.constant_on_segment"_phrase,
                           {static_cast<std::int64_t>(segment + 1)}});
    }
  }
  const Axis& axis = structure_->axis();
  for (std::size_t segment = 0; segment < axis.size(); ++segment) {
    const auto own = bySegment_.find(segment);
    if (axis.segment(segment).isVertical() &&
        (own == bySegment_.end() ? general_ : own->second).law == SectionLaw::Secant) {
      sentences.emplace_back("assume.rigid_columns"_phrase);
      break;
    }
  }
  if (shortening() == RibShortening::Full) {
    const bool secant = problem_->area && problem_->area->law == SectionLaw::Secant;
    sentences.emplace_back(secant ? "assume.shortening_secant"_phrase : "assume.shortening"_phrase);
  } else if (shortening() == RibShortening::Neglected && structure_->geometry.isFrame()) {
    sentences.emplace_back("assume.members_keep_length"_phrase);
  } else {
    sentences.emplace_back(shortening() == RibShortening::Neglected
                               ? "assume.no_shortening"_phrase
                               : "assume.classroom_shortening"_phrase);
  }
  return sentences;
}

} // namespace intrados
