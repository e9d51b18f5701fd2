#include "lang/check/whole_problem/book_data.hpp"

#include "lang/check/expressions/arithmetic.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <variant>

namespace intrados::check {

namespace {

Term zeroLength(const syntax::Span& span) { return {.span = span, .dimension = dim::length}; }

/// The x of a place that needs no shape to be found.
Term distanceFromA(const PositionTerm& at, const Term& span) {
  if ((at.kind != Position::Kind::FromA && at.kind != Position::Kind::FromB) || at.values.empty()) {
    syntax::reject(
        at.span, "this place helps to fix the shape, so it is given by its distance from a support",
        "write `5 m` or `5 m from B`");
  }
  const Term& distance = at.values.front();
  return at.kind == Position::Kind::FromA
             ? distance
             : amongAlike({Operation::Kind::Sum, {span, negationOf(distance, at.span)}}, at.span);
}

void passThroughSag(ShapeTerm& shape) {
  const auto& [depth, at] = shape.sagAt.value();
  const Term& span = shape.span.value();
  const Term zero = zeroLength(at.span);
  shape.through = {{zero, zero},
                   {distanceFromA(at, span), negationOf(depth, depth.span)},
                   {span, shape.levelOfB.value_or(zero)}};
  shape.levelOfB.reset();
}

void placeHingeAsCrown(Description& said) {
  if (!said.shape.through.empty()) {
    syntax::reject(said.hinge.value().span, "the middle point of `through` is the hinge",
                   "remove this line, or name the shape, as in `arch three-hinged parabolic`");
  }
  if (const PositionTerm& hinge = said.hinge.value();
      hinge.kind != Position::Kind::FromCrown || !hinge.values.empty()) {
    said.shape.crownAt = distanceFromA(hinge, said.shape.span.value());
  }
  said.hinge.reset();
}

std::optional<Term> symbolCalled(const Description& said, const std::string& name,
                                 Dimension dimension) {
  const Binding* binding = said.scope->find(name);
  const Term* term = binding != nullptr ? std::get_if<Term>(&binding->meaning) : nullptr;
  const bool isIt = term != nullptr && term->operation &&
                    term->operation->kind == Operation::Kind::Symbol &&
                    term->dimension == dimension;
  return isIt ? std::optional(*term) : std::nullopt;
}

/// A symbol above the problems may be meant for others, so it is taken only where it counts.
void takeSymbolsAsProperties(Description& said, const Usage& usage) {
  if (said.temperature && !said.expansion) {
    said.expansion = symbolCalled(said, "alpha", dim::temperature.power(-1));
  }
  const bool isCable = said.shape.kind == ShapeKind::Cable;
  const bool isStrained =
      said.temperature || !said.settlements.empty() || (said.tie && said.tie->stiffness) ||
      std::ranges::any_of(said.supports,
                          [](const SupportTerm& each) { return each.stiffness.has_value(); });
  const bool resistsStrain = !isCable && isStrained && said.kind != ArchKind::ThreeHinged;
  if (!said.modulus && (usage.displacements || resistsStrain ||
                        (isCable && usage.properties.contains(Property::Modulus)))) {
    said.modulus = symbolCalled(said, "E", dim::stress);
  }
  const std::optional<Term> inertia = symbolCalled(said, "I", dim::secondMoment);
  if (!inertia || isCable || said.shape.kind == ShapeKind::Trussed || said.rib ||
      !(usage.displacements || resistsStrain || said.ribShortening != RibShortening::Neglected)) {
    return;
  }
  if (said.secondMoments.empty()) {
    said.secondMoments.push_back({.span = inertia->span});
  }
  if (SectionTerm& only = said.secondMoments.front();
      said.secondMoments.size() == 1 && !only.segment && !only.value) {
    only.value = inertia;
  }
}

} // namespace

void implyFromBookData(Draft& draft) {
  Description& said = draft.description;
  if (said.shape.sagAt) {
    passThroughSag(said.shape);
  }
  if (said.shape.kind == ShapeKind::Unstated && said.hinge) {
    placeHingeAsCrown(said);
  }
  takeSymbolsAsProperties(said, draft.usage);
}

} // namespace intrados::check
