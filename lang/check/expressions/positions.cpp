#include "lang/check/expressions/positions.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/expressions/queries.hpp"
#include "lang/syntax/errors/suggest.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

std::optional<Position::Kind> landmarkOf(Word word) {
  switch (word) {
  case Word::SupportA:
    return Position::Kind::FromA;
  case Word::SupportB:
    return Position::Kind::FromB;
  case Word::ResultCrown:
    return Position::Kind::FromCrown;
  case Word::Hinge:
    return Position::Kind::Hinge;
  default:
    return std::nullopt;
  }
}

Term distanceOf(Typer& typer, const Node& node) {
  Term distance = typer.term(node, Typer::Mode::Position);
  requireDimension(distance, dim::length, "a position");
  return distance;
}

PositionTerm offsetOf(Typer& typer, const Node& node) {
  const Node& clause = node.children.back();
  const Node& name = clause.children.front();
  const bool ofCrown = syntax::spells(Word::ResultCrown, name.name());
  if (ofCrown && clause.word == Word::From) {
    reject(clause.span, "this does not say which side of the crown is meant",
           "write `left of crown` or `right of crown`");
  }
  if (const std::array crown{syntax::spell(Word::ResultCrown)};
      !ofCrown && syntax::nearest(name.text(), crown)) {
    reject(name.span, fmt::format("`{}` is not a support or the crown", name.text()),
           "did you mean `crown`?");
  }
  const auto isFromA = [&] {
    if (const auto side = clause.word == Word::From ? sideNamed(name) : std::nullopt) {
      return side == Side::Left;
    }
    return supportOf(name) == Support::A;
  };
  const auto kind = ofCrown     ? Position::Kind::FromCrown
                    : isFromA() ? Position::Kind::FromA
                                : Position::Kind::FromB;
  Term distance = distanceOf(typer, node.children.front());
  if (clause.word == (kind == Position::Kind::FromB ? Word::RightOf : Word::LeftOf)) {
    distance = negationOf(std::move(distance), node.span);
  }
  return {kind, {std::move(distance)}, node.span};
}

/// A joint, whatever else has its name. Refuses a capital that can only be meant for a place.
std::optional<PositionTerm> jointAt(Typer& typer, const Node& node) {
  const std::string name = asJointName(node.name());
  const auto& joints = typer.usage().joints;
  if (joints.contains(name)) {
    return PositionTerm{Position::Kind::Joint, {}, node.span, name};
  }
  if (name.empty() || typer.isValue(node.name())) {
    return std::nullopt;
  }
  if (!joints.empty()) {
    reject(node.span, fmt::format("there is no joint `{}`", node.text()),
           fmt::format("add a line such as `joint {} at (4 m, 3 m)`", name));
  }
  if ((name == "E" || name == "H" || name == "I") && !isLetterOfPlace(name, typer.usage())) {
    reject(node.span, fmt::format("`{}` is not the letter of a place", name),
           fmt::format("a frame's corners are lettered D, F, G, J and K from A on, so the second "
                       "is `F`; for any other place, first write `section {} at 4 m`",
                       name));
  }
  return std::nullopt;
}

/// A section, C or a corner, unless the letter is declared as a length or an angle.
std::optional<PositionTerm> letteredPlace(Typer& typer, const Node& node) {
  const std::string name = node.name();
  if (!isLetterOfPlace(name, typer.usage())) {
    return std::nullopt;
  }
  if (typer.isValue(name)) {
    if (const Term value = typer.term(node);
        value.dimension == dim::length || isAngle(value) || value.isBareZero()) {
      return std::nullopt;
    }
  }
  const std::vector<NamedSectionTerm>& sections = typer.usage().sections;
  if (const auto named = std::ranges::find(sections, name, &NamedSectionTerm::letter);
      named != sections.end()) {
    return PositionTerm{named->at.kind, named->at.values, node.span};
  }
  if (name == "C") {
    return PositionTerm{Position::Kind::Hinge, {}, node.span};
  }
  const std::size_t corner = cornerLetters.find(name);
  return PositionTerm{
      Position::Kind::Corner, {Term{.span = node.span, .value = corner}}, node.span};
}

/// `A` is a common name for an area and `B` for a breadth; as a position each is still the support.
std::optional<Position::Kind> landmarkAt(Typer& typer, const Node& node) {
  if (node.kind != Node::Kind::Name) {
    return std::nullopt;
  }
  const Word word = syntax::builtinNamed(node.name());
  if (!typer.isValue(node.name())) {
    return landmarkOf(word);
  }
  if (word != Word::SupportA && word != Word::SupportB) {
    return std::nullopt;
  }
  if (typer.term(node).dimension == dim::length) {
    typer.diagnostics().add(syntax::warning(
        node.span, fmt::format("`{}` here is the support, not the declared length", node.text()),
        "rename the length"));
  }
  return landmarkOf(word);
}

} // namespace

PositionTerm positionOf(Typer& typer, const Node& node) {
  if (auto joint = jointAt(typer, node)) {
    return std::move(*joint);
  }
  if (auto lettered = letteredPlace(typer, node)) {
    return std::move(*lettered);
  }
  if (node.kind == Node::Kind::Offset) {
    return offsetOf(typer, node);
  }
  if (node.kind == Node::Kind::Brackets && node.children.size() > 1) {
    return {Position::Kind::OnAxis, coordinatesOf(typer, node), node.span};
  }
  if (const auto landmark = landmarkAt(typer, node)) {
    return {*landmark, {}, node.span};
  }
  Term value = typer.term(node, Typer::Mode::Position);
  if (isAngle(value)) {
    return {Position::Kind::Angle, {std::move(value)}, node.span};
  }
  requireDimension(value, dim::length, "a position");
  return {Position::Kind::FromA, {std::move(value)}, node.span};
}

bool isLetterOfPlace(std::string_view name, const Usage& usage) {
  return name == "C" || usage.joints.contains(name) ||
         (name.size() == 1 && cornerLetters.find(name) != std::string_view::npos) ||
         std::ranges::count(usage.sections, name, &NamedSectionTerm::letter) > 0;
}

std::string asJointName(std::string name) {
  std::erase(name, '_');
  const bool fits = !name.empty() && name.front() >= 'A' && name.front() <= 'Z' &&
                    name.find_first_not_of("0123456789", 1) == std::string::npos;
  return fits ? name : std::string();
}

std::string jointNamed(const Node& node) {
  std::string name = asJointName(node.name());
  if (name.empty()) {
    reject(node.span, fmt::format("`{}` cannot name a joint", node.text()),
           "write one capital letter, with or without a number: `D`, `U1`");
  }
  return name;
}

std::vector<Term> coordinatesOf(Typer& typer, const Node& node) {
  if (node.children.size() != 2) {
    reject(node.span, "a point has two coordinates",
           "write `(x, y)`, as in `(4.5 m, 2 m)`, with a point for any decimals");
  }
  return mapped(node.children, [&](const Node& coordinate) {
    return typer.term(coordinate, dim::length, "a coordinate");
  });
}

Support supportOf(const Node& name) {
  const std::string_view text = name.text();
  if (text != "A" && text != "a" && text != "B" && text != "b") {
    reject(name.span, fmt::format("`{}` is not a support", text),
           text.size() <= 2 ? "write `A` for the left support, or `B` for the right one"
                            : "the left support is `A`, and the right one `B`");
  }
  return text == "A" || text == "a" ? Support::A : Support::B;
}

} // namespace intrados::check
