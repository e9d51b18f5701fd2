#include "solver/model/cross_section.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {

CrossSection::CrossSection(const RibSection& rib, const Problem& problem, Worksheet& sheet)
    : kind(rib.kind), noTension(rib.noTension),
      working(sheet.group().open("outline.title"_phrase)) {
  using enum RibSection::Kind;
  const bool round = rib.kind == Circle || rib.kind == Tube;
  requirePositive(rib.depth, "what.section_size"_phrase);
  depth = sheet.given(round ? "diameter"_role : "depth"_role, rib.depth, dim::length);
  if (rib.kind == Rectangle || rib.kind == Tube) {
    requirePositive(rib.breadth, "what.section_size"_phrase);
    breadth = sheet.given(round ? "wall"_role : "breadth"_role, rib.breadth, dim::length);
  }
  const Formula pi = Formula::symbol({"pi", Value::pi(), dim::number});
  const auto work = [&](const Formula& ofArea, const Formula& ofInertia) {
    working.say("outline.properties"_phrase);
    area = working.define("area"_role, dim::area, ofArea);
    general.secondMoment = working.define("second_moment"_role, dim::secondMoment, ofInertia);
  };
  switch (rib.kind) {
  case Rectangle:
    description = {noTension ? "outline.masonry"_phrase : "outline.rectangle"_phrase,
                   {breadth, depth}};
    work(breadth * depth, breadth * pow(depth, 3) / 12);
    break;
  case Circle:
    description = {"outline.circle"_phrase, {depth}};
    work(pi * square(depth) / 4, pi * pow(depth, 4) / 64);
    break;
  case Tube: {
    if (knownSign(rib.depth - 2 * rib.breadth) == -1) {
      throw Refused("outline.wall_too_thick"_phrase);
    }
    description = {"outline.tube"_phrase, {depth, breadth}};
    working.say("outline.bore"_phrase);
    const Quantity bore = working.define("bore"_role, dim::length, depth - 2 * breadth);
    work(pi * (square(depth) - square(bore)) / 4, pi * (pow(depth, 4) - pow(bore, 4)) / 64);
    break;
  }
  case Depth:
    description = {"outline.depth"_phrase, {depth}};
    takeGiven(problem);
    break;
  }
  findModuli();
}

void CrossSection::takeGiven(const Problem& problem) {
  std::vector<SectionProperty> inertias = problem.secondMoments;
  // The one for the whole rib comes first, since the others start from it.
  std::ranges::stable_partition(inertias, [](const auto& each) { return !each.segment; });
  const auto stated = std::ranges::find_if(
      inertias, [](const SectionProperty& each) { return each.value.has_value(); });
  if (!problem.area || !problem.area->value || stated == inertias.end()) {
    throw Refused("outline.depth_alone"_phrase);
  }
  area = working.sheet().given("area"_role, *problem.area->value, dim::area);
  isAreaSecant = problem.area->law == SectionLaw::Secant;
  general.secondMoment =
      working.sheet().given("second_moment"_role, stated->value.value(), dim::secondMoment);
  for (const SectionProperty& each : inertias) {
    Bending& bending = each.segment ? (bySegment_[*each.segment - 1] = general) : general;
    bending.isSecant = each.law ? each.law == SectionLaw::Secant : bending.isSecant;
    if (each.value) {
      const bool isFormula = each.value->hasVariables();
      const Name name = isFormula      ? "local_second_moment"_role
                        : each.segment ? "second_moment"_role.sub(*each.segment)
                                       : "second_moment"_role;
      bending.secondMoment = working.sheet().given(name, *each.value, dim::secondMoment);
      bending.isSecant = bending.isSecant && !isFormula;
    }
  }
}

void CrossSection::findModuli() {
  const auto find = [&](Bending& bending, const Name& name) {
    bending.modulus =
        working.define(name, dim::area * dim::length, 2 * bending.secondMoment / depth);
  };
  working.say("outline.modulus"_phrase);
  find(general, "section_modulus"_role);
  bool isSecant = general.isSecant;
  for (auto& [segment, bending] : bySegment_) {
    find(bending, "section_modulus"_role.sub(segment + 1));
    isSecant = isSecant || bending.isSecant;
  }
  if (isSecant) {
    working.say("outline.secant_modulus"_phrase);
  }
  if (isAreaSecant) {
    working.say("outline.secant_area"_phrase);
  }
}

Formula CrossSection::Bending::modulusAt(const Formula& x, const Value& y) const {
  if (!modulus.value.hasVariables()) {
    return modulus;
  }
  return instantiate(substitute(modulus.value, Value::variable("y"), y), Value::variable("x"), x);
}

const CrossSection::Bending& CrossSection::bendingOn(std::size_t segment) const {
  const auto own = bySegment_.find(segment);
  return own == bySegment_.end() ? general : own->second;
}

bool CrossSection::isUniform() const {
  return bySegment_.empty() && !general.isSecant && !general.modulus.value.hasVariables() &&
         !isAreaSecant;
}

Formula CrossSection::neutralShift(const Formula& radius, const Formula& modulus) const {
  const auto tangentTo = [&](const Formula& circle) {
    return sqrt(square(radius) - square(circle));
  };
  // The radius of the neutral axis is A/∫(dA/r).
  switch (kind) {
  case RibSection::Kind::Rectangle:
    return radius - depth / ln((radius + depth / 2) / (radius - depth / 2));
  case RibSection::Kind::Circle:
    return (radius - tangentTo(depth / 2)) / 2;
  case RibSection::Kind::Tube:
    return radius - (tangentTo(depth / 2) + tangentTo(depth / 2 - breadth)) / 2;
  case RibSection::Kind::Depth:
    break;
  }
  return modulus * depth / (2 * area * radius);
}

} // namespace intrados
