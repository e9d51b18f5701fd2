#include "lang/check/whole_problem/shape_dimensions.hpp"

#include "solver/math/lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace intrados::check {

using syntax::reject;

namespace {

using Statements = std::vector<std::string_view>;

constexpr std::array<std::string_view, 17> shapeStatements{
    "joint",  "bars",        "sag ... at",  "level", "crown at",   "span",
    "rise",   "rise from A", "rise from B", "sag",   "sag from A", "sag from B",
    "radius", "angle",       "through",     "axis",  "segment"};

struct ShapeRule {
  std::string_view name;
  std::vector<Statements> ways;
  std::string_view givenBy;
};

bool has(const Statements& statements, std::string_view one) {
  return std::ranges::find(statements, one) != statements.end();
}

/// Any three of these fix a curve between any two levels, so long as they do not repeat one
/// another.
std::vector<Statements> anyThree(const Statements& across, const Statements& heights) {
  const auto [bare, fromA, fromB] = std::array{heights[0], heights[1], heights[2]};
  Statements all = across;
  all.insert(all.end(), {bare, fromA, fromB, "level"});
  std::vector<Statements> ways;
  for (std::size_t first = 0; first < across.size(); ++first) {
    for (std::size_t second = first + 1; second < all.size(); ++second) {
      for (std::size_t third = second + 1; third < all.size(); ++third) {
        const Statements way{all[first], all[second], all[third]};
        const bool aboveA = has(way, bare) || has(way, fromA);
        // Without `level` or `crown at`, a bare rise means level supports.
        if (!(has(way, bare) && !has(way, "level") && !has(way, "crown at")) &&
            !(has(way, bare) && (has(way, fromA) || has(way, fromB))) &&
            !(has(way, "radius") && has(way, "crown at") && aboveA)) {
          ways.push_back(way);
        }
      }
    }
  }
  return ways;
}

std::vector<Statements> together(std::vector<Statements> ways,
                                 const std::vector<Statements>& more) {
  ways.insert(ways.end(), more.begin(), more.end());
  return ways;
}

ShapeRule ruleOf(ShapeKind kind) {
  const Statements level{"span", "rise"};
  const Statements unequal{"span", "rise from A", "rise from B"};
  const Statements rises{"rise", "rise from A", "rise from B"};
  switch (kind) {
  case ShapeKind::Parabolic:
    return {"a parabolic arch",
            together({level, unequal, {"through"}, {"crown at", "rise"}},
                     anyThree({"span", "crown at"}, rises)),
            "`span` and `rise`; or three of `span`, `crown at`, `level`, `rise ... from A` and "
            "`rise ... from B`; or `through` three points"};
  case ShapeKind::Circular:
    return {"a circular arch",
            together({level,
                      unequal,
                      {"through"},
                      {"span", "radius"},
                      {"span", "angle"},
                      {"rise", "radius"},
                      {"rise", "angle"},
                      {"radius", "angle"},
                      {"crown at", "rise"},
                      {"crown at", "radius"},
                      {"span", "angle", "level"},
                      {"radius", "angle", "level"}},
                     anyThree({"span", "radius", "crown at"}, rises)),
            "any two of `span`, `rise`, `radius` and `angle`; or three of `span`, `radius`, `crown "
            "at`, `level`, `rise ... from A` and `rise ... from B`; or `through` three points"};
  case ShapeKind::Semicircular:
    return {"a semicircular arch", {{"radius"}, {"span"}}, "`radius` or `span`"};
  case ShapeKind::Elliptical:
    return {"an elliptical arch", {level}, "`span` and `rise`"};
  case ShapeKind::Polygonal:
    return {"a polygonal arch", {{"through"}}, "`through` its corners, from (0, 0) to B"};
  case ShapeKind::Compound:
    return {"a compound arch",
            {{"segment"}},
            "lines of `segment line to (x, y)`, `segment arc to (x, y) radius R` and `segment "
            "parabola to (x, y) vertex at end`"};
  case ShapeKind::Curved:
    return {"a curved arch", {{"span", "axis"}}, "`span` and `axis y = ...`"};
  case ShapeKind::Funicular:
    return {"a funicular arch", together({level, {"through"}}, anyThree({"span"}, rises)),
            "`span` and `rise`; or `span` and two of `level`, `rise ... from A` and `rise ... from "
            "B`; or `through` three points"};
  case ShapeKind::Cable:
    return {"a cable",
            together({{"span", "sag"},
                      {"span", "sag from A", "sag from B"},
                      {"through"},
                      {"span", "sag ... at"},
                      {"span", "sag ... at", "level"}},
                     anyThree({"span", "crown at"}, {"sag", "sag from A", "sag from B"})),
            "`span` and `sag`; or three of `span`, `lowest point at`, `level`, `sag ... from A` "
            "and `sag ... from B`; or `through` three points; or `span` with `sag ... at`, "
            "`length`, `H` or a `given`"};
  case ShapeKind::Trussed:
    return {"a trussed arch",
            {{"joint", "bars"}},
            "lines of `joint D at (x, y)` and `bars A to D to C`"};
  case ShapeKind::Unstated:
    return {"an arch with no stated shape",
            {level, {"span", "rise", "level"}, unequal, {"through"}},
            "`span` and the `rise` of its hinge, with any `level` and `hinge at`; or `through` its "
            "three hinges. For any other dimension, name the shape, as in `arch three-hinged "
            "circular`"};
  }
  throw std::logic_error("no such shape");
}

bool namesRise(const Term& term) {
  const QueryTerm* query = queryOf(term);
  return (query != nullptr && query->effect.scalar == Scalar::Rise) ||
         (term.needs.measures && std::ranges::any_of(term.operation->operands, namesRise));
}

/// In the order they were written. A `rise` that `axis y =` names is only a value for that formula.
Statements givenStatements(const Draft& draft) {
  const ShapeTerm& shape = draft.description.shape;
  Statements given;
  for (const std::string_view name : shapeStatements) {
    if (draft.seen(name) != nullptr &&
        !(name == "rise" && shape.height && namesRise(*shape.height))) {
      given.push_back(name);
    }
  }
  std::ranges::stable_sort(given, {},
                           [&](std::string_view name) { return draft.seen(name)->span.begin; });
  return given;
}

void requireOneWay(const Draft& draft) {
  ShapeRule rule = ruleOf(draft.description.shape.kind);
  const ShapeTerm& shape = draft.description.shape;
  if (shape.thrust || (shape.rise && shape.rise->span == draft.description.structure)) {
    rule.ways = {{"span"}, {"span", "level"}};
  }
  const auto hint = [&] { return fmt::format("{} is given by {}", rule.name, rule.givenBy); };
  std::vector<const Statements*> open =
      mapped(rule.ways, [](const Statements& way) { return &way; });
  const Statements given = givenStatements(draft);
  for (const std::string_view name : given) {
    std::erase_if(open, [&](const Statements* way) { return !has(*way, name); });
    if (open.empty()) {
      const bool everFits =
          std::ranges::any_of(rule.ways, [&](const Statements& way) { return has(way, name); });
      reject(draft.seen(name)->span,
             everFits ? fmt::format("`{}` does not go with the dimensions before it", name)
                      : fmt::format("{} has no `{}`", rule.name, name),
             hint());
    }
  }
  if (std::ranges::none_of(open,
                           [&](const Statements* way) { return way->size() == given.size(); })) {
    const auto missing = std::ranges::find_if(
        *open.front(), [&](std::string_view name) { return !has(given, name); });
    reject(draft.description.structure, fmt::format("`{}` is missing", *missing), hint());
  }
}

void requirePointCount(const Draft& draft) {
  const ShapeTerm& shape = draft.description.shape;
  const std::size_t points = shape.through.size();
  const bool isPolygon = shape.kind == ShapeKind::Polygonal;
  if (points > 0 && (isPolygon ? points < 3 : points != 3)) {
    reject(draft.seen("through")->span,
           fmt::format("{} goes through {}three points, not {}", ruleOf(shape.kind).name,
                       isPolygon ? "at least " : "", points),
           "list A first, as `(0, 0)`, and B last");
  }
}

} // namespace

void requireOneShape(const Draft& draft, const syntax::Span& problem) {
  if (draft.seen("arch") == nullptr) {
    reject(problem, "there is no `arch` or `cable` to solve",
           "add a line such as `arch three-hinged parabolic`");
  }
  requireOneWay(draft);
  requirePointCount(draft);
}

} // namespace intrados::check
