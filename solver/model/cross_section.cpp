#include "solver/model/cross_section.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {

CrossSection::CrossSection(const RibSection& rib, const Problem& problem, Worksheet& sheet)
    : noTension(rib.noTension), isRectangle(rib.kind == RibSection::Kind::Rectangle),
      working(sheet.group().open("outline.title"_phrase)) {
  using enum RibSection::Kind;
  const bool round = rib.kind == Circle || rib.kind == Tube;
  requirePositive(rib.depth, "what.section_size"_phrase);
  depth = sheet.given(round ? "D" : "d", rib.depth, dim::length);
  if (rib.kind == Rectangle || rib.kind == Tube) {
    requirePositive(rib.breadth, "what.section_size"_phrase);
    breadth = sheet.given(round ? "t_w" : "b", rib.breadth, dim::length);
  }
  const Formula pi = Formula::symbol({"pi", Value::pi(), dim::number});
  const auto work = [&](const Formula& ofArea, const Formula& ofInertia) {
    working.say("outline.properties"_phrase);
    area = working.define("A", dim::area, ofArea);
    secondMoment = working.define("I", dim::secondMoment, ofInertia);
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
    const Quantity bore = working.define("D_i", dim::length, depth - 2 * breadth);
    work(pi * (square(depth) - square(bore)) / 4, pi * (pow(depth, 4) - pow(bore, 4)) / 64);
    break;
  }
  case Depth:
    description = {"outline.depth"_phrase, {depth}};
    takeGiven(problem);
    break;
  }
  working.say("outline.modulus"_phrase);
  modulus = working.define("Z", dim::area * dim::length, 2 * secondMoment / depth);
}

void CrossSection::takeGiven(const Problem& problem) {
  const auto& inertias = problem.secondMoments;
  const auto stated = std::ranges::find_if(
      inertias, [](const SectionProperty& each) { return each.value.has_value(); });
  if (!problem.area || !problem.area->value || stated == inertias.end()) {
    throw Refused("outline.depth_alone"_phrase);
  }
  area = working.sheet().given("A", *problem.area->value, dim::area);
  secondMoment = working.sheet().given("I", stated->value.value(), dim::secondMoment);
  isUniform = inertias.size() == 1 && !stated->segment && stated->law != SectionLaw::Secant &&
              !secondMoment.value.hasVariables() && problem.area->law != SectionLaw::Secant;
}

} // namespace intrados
