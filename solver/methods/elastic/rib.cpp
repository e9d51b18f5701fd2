#include "solver/methods/elastic/rib.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/corners.hpp"
#include "solver/math/order.hpp"
#include "solver/math/roots/roots.hpp"
#include "solver/methods/statics/portions.hpp"

#include <algorithm>

namespace intrados {
namespace {

void requirePositiveAlong(const Value& formula, const Curve& curve) {
  const Value along = alongCurve(formula, curve);
  for (const Value& end : {curve.from, curve.to}) {
    requirePositive(substitute(along, curve.variable, end), "what.second_moment"_phrase);
  }
  if (!along.hasSymbols() && curve.to.isNumeric() &&
      !rootsBetween(along, curve.variable, curve.from, curve.to).empty()) {
    throw Refused({"value.not_positive"_phrase, {nested("what.second_moment"_phrase)}});
  }
}

/// The symbol for a stiffness that is not given. It is primed if the user's means something else.
Formula missing(const Problem& problem, std::string name, Dimension dimension) {
  const auto own = std::ranges::find(problem.symbols, Name(name), &Quantity::name);
  if (own != problem.symbols.end() && own->dimension != dimension) {
    name += "_prime";
  }
  return Quantity{name, Value::symbol(name), dimension};
}

} // namespace

Rib::Rib(const Problem& problem, const Structure& structure)
    : problem_(&problem), structure_(&structure),
      movements_(problem.settlements, structure.axis(), structure.dimensions.sheet()) {
  const Worksheet& sheet = structure.dimensions.sheet();
  Faults faults;
  if (const auto& modulus = problem.modulus) {
    faults.attempt(problem.origin, [&] { requirePositive(*modulus, "what.modulus"_phrase); });
    modulus_ = sheet.given("modulus"_role, *modulus, dim::stress);
  }
  if (problem.area && problem.area->value) {
    area_ = sheet.given("area"_role, *problem.area->value, dim::area);
    faults.attempt(problem.area->origin,
                   [&] { requirePositive(area_.value().value, "what.area"_phrase); });
  }
  if (structure.section) {
    area_ = structure.section->area;
  }
  if (problem.expansion) {
    expansion_ = sheet.given("expansion"_role, *problem.expansion, dim::number / dim::temperature);
  }
  if (const auto& rise = problem.temperatureRise) {
    cools_ = knownSign(*rise) == -1;
    temperature_ = sheet.given("temperature"_role, cools_ ? -*rise : *rise, dim::temperature);
  }
  faults.attempt(problem.origin, [&] { readSections(); });
  faults.attempt(problem.ribShorteningOrigin, [&] {
    const bool isBeam = structure.holds(pinAndRoller) && structure.indeterminacy() == 0;
    if (shortening() == RibShortening::Approximate &&
        (structure.isHinged() || structure.hasSprings(inwardB) ||
         (!isBeam && structure.thrust() == nullptr))) {
      throw Refused("rib.approximate_two_hinged"_phrase);
    }
  });
  faults.throwIfAny();
}

void Rib::readSections() {
  if (structure_->section) {
    general_.value = structure_->section->general.secondMoment;
  }
  general_.law = problem_->shape.kind == ShapeKind::Parabolic && !structure_->section
                     ? SectionLaw::Secant
                     : SectionLaw::Constant;
  for (const SectionProperty& property : problem_->secondMoments) {
    if (!property.segment) {
      readInertia(general_, property);
    }
  }
  const std::size_t segments = structure_->axis().size();
  for (const SectionProperty& property : problem_->secondMoments) {
    if (const auto number = property.segment) {
      if (*number < 1 || *number > segments) {
        throw Refused({"position.no_such_segment"_phrase, {static_cast<std::int64_t>(segments)}},
                      property.origin);
      }
      readInertia(bySegment_[*number - 1] = general_, property);
    }
  }
}

void Rib::readInertia(Inertia& inertia, const SectionProperty& property) const {
  inertia.law = property.law.value_or(inertia.law);
  if (!property.value) {
    return;
  }
  const Worksheet& sheet = structure_->dimensions.sheet();
  const Axis& axis = structure_->axis();
  const Name name =
      property.segment ? "second_moment"_role.sub(*property.segment) : "second_moment"_role;
  Value reference = *property.value;
  inertia.varying.reset();
  blaming(property.origin, [&] {
    if (reference.hasVariables()) {
      inertia.law = SectionLaw::Constant;
      inertia.varying = Quantity{"local_second_moment"_role, reference, dim::secondMoment};
      const std::size_t last = property.segment.value_or(axis.size());
      const std::size_t first = property.segment.value_or(1) - 1;
      for (std::size_t index = first; index < last; ++index) {
        requirePositiveAlong(*property.value, axis.segment(index).curve());
      }
      const Curve& middle = axis.segment((first + last) / 2).curve();
      reference = substitute(alongCurve(reference, middle), middle.variable,
                             (last - first) % 2 == 0 ? middle.from : (middle.from + middle.to) / 2);
    }
    requirePositive(reference, "what.second_moment"_phrase);
  });
  inertia.value = sheet.given(name, reference, dim::secondMoment);
}

void Rib::showSection(const OpenStep& user) const {
  if (structure_->section && problem_->rib.value().kind != RibSection::Kind::Depth) {
    user.needs(structure_->section->working);
  }
}

const std::optional<Quantity>& Rib::reference() const {
  const auto first = std::ranges::find_if(
      bySegment_, [](const auto& own) { return own.second.value.has_value(); });
  return general_.value || first == bySegment_.end() ? general_.value : first->second.value;
}

const Rib::Inertia& Rib::inertiaOn(std::size_t segment) const {
  const auto found = bySegment_.find(segment);
  return found == bySegment_.end() ? general_ : found->second;
}

Formula Rib::stretch(std::size_t segment, Strain strain) const {
  const Segment& along = structure_->axis().segment(segment);
  const bool secant = strain == Strain::Bending
                          ? inertiaOn(segment).law == SectionLaw::Secant
                          : problem_->area && problem_->area->law == SectionLaw::Secant;
  return secant ? Formula(derivative(along.curve().x, along.curve().variable)) : along.speed();
}

Formula Rib::stiffnessRatio(std::size_t segment, Strain strain) const {
  const Inertia& own = inertiaOn(segment);
  const auto& standard = reference();
  if (!standard || strain == Strain::Axial) {
    return 1;
  }
  if (!own.value) {
    throw Refused({"rib.segment_without_i"_phrase, {static_cast<std::int64_t>(segment + 1)}});
  }
  if (own.varying) {
    return Formula::symbol(*standard) /
           Formula::symbol(
               {"local_second_moment"_role,
                alongCurve(own.varying->value, structure_->axis().segment(segment).curve()),
                dim::secondMoment});
  }
  return own.value->name == standard->name ? 1 : *standard / *own.value;
}

bool Rib::isSecantParabola() const {
  const Curve& curve = structure_->axis().segment(0).curve();
  const auto powers = coefficientsIn(curve.y, curve.variable);
  return structure_->axis().size() == 1 && structure_->heightOfB().isZero() && powers &&
         powers->size() == 3 && weight(0).evaluate() == 1;
}

Formula Rib::rise() const {
  const Geometry& geometry = structure_->geometry;
  return geometry.written(geometry.at(Length(geometry.span) / 2).y());
}

Remark Rib::nameOf(std::size_t segment) const {
  const Axis& axis = structure_->axis();
  const auto first = axis.letterAt(axis.junctions()[segment].point);
  const auto last = axis.letterAt(axis.junctions()[segment + 1].point);
  if (first && last) {
    return {"item"_phrase, {Name(first->identifier + last->identifier)}};
  }
  return Portions(structure_->geometry, {}).describeEnds(segment);
}

std::vector<Station> Rib::corners() const {
  const Axis& axis = structure_->axis();
  std::vector<Station> stations;
  for (std::size_t segment = 0; segment < axis.size(); ++segment) {
    const auto& varying = inertiaOn(segment).varying;
    if (!varying) {
      continue;
    }
    const Curve& curve = axis.segment(segment).curve();
    const std::vector<SmoothPiece> pieces =
        smoothPieces({curve.from, curve.to, varying->value}, curve.variable,
                     [&](const Value& part) { return alongCurve(part, curve); });
    for (std::size_t index = 1; index < pieces.size(); ++index) {
      stations.push_back(axis.atParameter(segment, pieces[index].from));
    }
  }
  return stations;
}

std::vector<Station> Rib::stopsOfQuadrature() const {
  return structure_->dimensions.sheet().isSymbolic() ? std::vector<Station>() : corners();
}

Remark Rib::element(Strain strain) const {
  if (strain == Strain::Axial) {
    return problem_->area && problem_->area->law == SectionLaw::Secant ? "formula.dx"_phrase
                                                                       : "formula.ds"_phrase;
  }
  if (!bySegment_.empty() || general_.varying) {
    return "formula.weighted_ds"_phrase;
  }
  return general_.law == SectionLaw::Secant ? "formula.dx"_phrase : "formula.ds"_phrase;
}

Formula Rib::modulusOrSymbol() const {
  return modulus_ ? Formula(*modulus_) : missing(*problem_, "E", dim::stress);
}

Formula Rib::rigidity() const {
  const auto& inertia = reference();
  if (!modulus_ && !inertia && shortening() == RibShortening::Neglected) {
    return missing(*problem_, "EI", dim::rigidity);
  }
  return modulusOrSymbol() *
         (inertia ? Formula(*inertia) : missing(*problem_, "I", dim::secondMoment));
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
  const bool outlined = problem_->rib && problem_->rib->kind != RibSection::Kind::Depth;
  std::vector<Remark> properties;
  for (const auto& [property, phrase] :
       {std::pair{modulus_, "rib.modulus"_phrase},
        std::pair{outlined           ? std::nullopt
                  : general_.varying ? general_.varying
                                     : general_.value,
                  "rib.second_moment"_phrase},
        std::pair{outlined ? std::nullopt : area_, "rib.area"_phrase},
        std::pair{expansion_, "rib.expansion"_phrase}}) {
    if (property) {
      properties.push_back({phrase, {*property}});
    }
  }
  for (const auto& [segment, inertia] : bySegment_) {
    if (inertia.value) {
      properties.push_back({"rib.on_segment"_phrase,
                            {inertia.varying.value_or(*inertia.value), nested(nameOf(segment))}});
    }
  }
  std::vector<Remark> sentences;
  if (!properties.empty()) {
    sentences.push_back({structure_->kind->word("rib.properties"_phrase), {properties}});
  }
  if (structure_->section) {
    sentences.push_back(structure_->section->description);
  }
  if (temperature_) {
    sentences.push_back(
        {cools_ ? "temperature.falls"_phrase : "temperature.rises"_phrase, {*temperature_}});
  }
  sentences.insert(sentences.end(), movements_.sentences.begin(), movements_.sentences.end());
  return sentences;
}

void Rib::illustrate(ProblemFigure& figure) const {
  figure.movements = movements_.arrows;
  for (std::size_t index = 0; !bySegment_.empty() && index < structure_->axis().size(); ++index) {
    const Inertia& own = inertiaOn(index);
    figure.secondMoments.push_back(own.varying ? std::nullopt : own.value);
  }
  if (isHeated()) {
    figure.temperatureRise = Quantity{{}, problem_->temperatureRise.value(), dim::temperature};
  }
}

std::vector<Remark> Rib::assumptions() const {
  std::vector<Remark> sentences{"assume.elastic"_phrase};
  if (general_.varying || std::ranges::any_of(bySegment_, [](const auto& own) {
        return own.second.varying.has_value();
      })) {
    sentences.push_back({"law.formula"_phrase, {reference().value()}});
  } else {
    sentences.emplace_back(general_.law == SectionLaw::Secant ? "law.secant"_phrase
                           : bySegment_.empty()               ? "law.uniform"_phrase
                                                              : "law.constant"_phrase);
    if (!bySegment_.empty()) {
      sentences.emplace_back("law.by_member"_phrase);
    }
  }
  if (const auto& rule = problem_->summing) {
    sentences.push_back({rule->kind == SummingRule::Kind::Simpson
                             ? "summed.assume_simpson"_phrase
                             : "summed.assume_midpoints"_phrase,
                         {nested({structure_->axis().size() == 1 ? "summed.strips"_phrase
                                                                 : "summed.strips_each"_phrase,
                                  {static_cast<std::int64_t>(rule->steps)}})}});
  }
  for (const auto& [segment, inertia] : bySegment_) {
    if (inertia.law != general_.law) {
      sentences.push_back({inertia.law == SectionLaw::Secant ? "law.secant_on_segment"_phrase
                                                             : "law.constant_on_segment"_phrase,
                           {nested(nameOf(segment))}});
    }
  }
  const Axis& axis = structure_->axis();
  for (std::size_t segment = 0; segment < axis.size(); ++segment) {
    if (axis.segment(segment).isVertical() && inertiaOn(segment).law == SectionLaw::Secant) {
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
