#include "lang/check/statements/shapes.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/expressions/positions.hpp"

#include <algorithm>
#include <array>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

template <typename Kind> using KindWord = std::pair<Word, Kind>;

constexpr auto archWords = std::to_array<KindWord<ArchKind>>({
    {Word::ThreeHinged, ArchKind::ThreeHinged},
    {Word::TwoHinged, ArchKind::TwoHinged},
    {Word::OneHinged, ArchKind::OneHinged},
    {Word::Fixed, ArchKind::Fixed},
    {Word::FourHinged, ArchKind::FourHinged},
    {Word::Cantilever, ArchKind::Cantilever},
});

constexpr auto shapeWords = std::to_array<KindWord<ShapeKind>>({
    {Word::Parabolic, ShapeKind::Parabolic},
    {Word::Circular, ShapeKind::Circular},
    {Word::Semicircular, ShapeKind::Semicircular},
    {Word::Elliptical, ShapeKind::Elliptical},
    {Word::Polygonal, ShapeKind::Polygonal},
    {Word::Compound, ShapeKind::Compound},
    {Word::Curved, ShapeKind::Curved},
    {Word::Funicular, ShapeKind::Funicular},
});

template <typename Kind, std::size_t count>
Kind kindNamed(Word word, const std::array<KindWord<Kind>, count>& words) {
  const auto* found = std::ranges::find(words, word, &KindWord<Kind>::first);
  if (found == words.end()) {
    throw std::logic_error("the grammar has a kind of arch that is not read");
  }
  return found->second;
}

void readArch(const StatementContext& context) {
  using enum Word;
  const Node* hinges =
      context.only({ThreeHinged, TwoHinged, OneHinged, Fixed, FourHinged, Cantilever});
  const Node* shape = context.only(
      {Parabolic, Circular, Semicircular, Elliptical, Polygonal, Compound, Curved, Funicular});
  if (hinges == nullptr) {
    reject(context.statement.span, "this does not say how the arch is held",
           "add `three-hinged`, `two-hinged`, `one-hinged`, `fixed` or `cantilever`");
  }
  if (shape == nullptr) {
    reject(context.statement.span, "this does not say what shape the arch has",
           "add `parabolic`, `circular`, `semicircular`, `elliptical`, `polygonal`, `compound`, "
           "`curved` or `funicular`");
  }
  context.description().kind = kindNamed(hinges->word, archWords);
  context.description().shape.kind = kindNamed(shape->word, shapeWords);
}

void readStructure(const StatementContext& context) {
  const Node& statement = context.statement;
  const SeenStatement* earlier = context.draft.seen("arch");
  if (earlier != nullptr && !earlier->inherited) {
    reject(statement.span, "a problem has one `arch` or `cable`",
           "start another problem with `problem \"Title\"`");
  }
  context.draft.noteOnce("arch", statement.span);
  context.description().structure = statement.span;
  if (statement.word == Word::Arch) {
    readArch(context);
  } else {
    context.description().kind = ArchKind::ThreeHinged;
    context.description().shape.kind = ShapeKind::Cable;
  }
}

void readSize(const StatementContext& context, std::optional<Term>& size, Dimension dimension,
              const std::string& what) {
  context.draft.noteOnce(what, context.statement.span);
  size = context.given(context.statement.children.front(), dimension, "the " + what);
}

void readDepth(const StatementContext& context) {
  ShapeTerm& shape = context.description().shape;
  const std::string name(syntax::spell(context.statement.word));
  const Node* from = context.statement.clause(Word::From);
  if (from == nullptr) {
    readSize(context, shape.rise, dim::length, name);
  } else if (supportOf(from->children.front()) == Support::A) {
    readSize(context, shape.riseFromA, dim::length, name + " from A");
  } else {
    readSize(context, shape.riseFromB, dim::length, name + " from B");
  }
}

void readLevel(const StatementContext& context) {
  const std::vector<Node>& parts = context.statement.children;
  const Support subject = supportOf(parts.front());
  const Node& other = parts.back().children.front();
  if (supportOf(other) == subject) {
    reject(other.span, "a level is measured from the other support", "write `level B 3 m above A`");
  }
  context.draft.noteOnce("level", context.statement.span);
  Term step = context.given(parts[1], dim::length, "a difference of level");
  const bool higherB = (subject == Support::B) == (parts.back().word == Word::Above);
  context.description().shape.levelOfB =
      higherB ? std::move(step) : negationOf(std::move(step), parts[1].span);
}

std::vector<Term> givenPoint(const StatementContext& context, const Node& node) {
  std::vector<Term> point = coordinatesOf(context.typer, node);
  for (const Term& coordinate : point) {
    requireOnly(coordinate, {.choices = true, .symbols = true});
  }
  return point;
}

void readThrough(const StatementContext& context) {
  context.draft.noteOnce("through", context.statement.span);
  auto& points = context.description().shape.through;
  points.clear();
  for (const Node& point : context.statement.children) {
    points.push_back(givenPoint(context, point));
  }
}

void readAxis(const StatementContext& context) {
  context.draft.noteOnce("axis", context.statement.span);
  Term height = context.typer.term(context.statement.children.front());
  requireOnly(height, {.choices = true, .symbols = true, .coordinate = true, .measures = true});
  requireDimension(height, dim::length, "the height of the axis");
  context.description().shape.height = std::move(height);
}

void readSegment(const StatementContext& context) {
  const Node& statement = context.statement;
  LegTerm leg{
      givenPoint(context, statement.clause(Word::To)->children.front()), {}, statement.span};
  const Node* radius = context.only({Word::Radius});
  if (statement.clause(Word::Arc) != nullptr && radius == nullptr) {
    reject(statement.span, "an arc needs its radius", "add it, as in `radius 8 m`");
  }
  if (radius != nullptr) {
    if (statement.clause(Word::Arc) == nullptr) {
      reject(radius->span,
             statement.clause(Word::Line) != nullptr ? "a line has no radius"
                                                     : "a parabola has no radius",
             "remove it, or write `segment arc`");
    }
    leg.radius = context.given(radius->children.front(), dim::length, "the radius");
  }
  const Node* vertex = context.only({Word::VertexAtStart, Word::VertexAtEnd});
  if (vertex == nullptr && statement.clause(Word::Parabolic) != nullptr) {
    reject(statement.span, "this does not say at which end the parabola is level",
           "add `vertex at start` or `vertex at end`");
  }
  if (vertex != nullptr) {
    if (statement.clause(Word::Parabolic) == nullptr) {
      reject(vertex->span, "only a parabola has a vertex",
             "remove it, or write `segment parabola`");
    }
    leg.vertex = vertex->word == Word::VertexAtStart ? Side::Left : Side::Right;
  }
  context.draft.statementsSeen.try_emplace("segment", SeenStatement{statement.span});
  context.description().shape.legs.push_back(std::move(leg));
}

} // namespace

bool readShape(const StatementContext& context) {
  ShapeTerm& shape = context.description().shape;
  switch (context.statement.word) {
  case Word::Arch:
  case Word::Cable:
    readStructure(context);
    return true;
  case Word::Span:
    readSize(context, shape.span, dim::length, "span");
    break;
  case Word::Rise:
  case Word::Sag:
    readDepth(context);
    break;
  case Word::Radius:
    readSize(context, shape.radius, dim::length, "radius");
    break;
  case Word::Angle:
    readSize(context, shape.angle, dim::angle, "angle");
    break;
  case Word::Level:
    readLevel(context);
    break;
  case Word::CrownAt:
    readSize(context, shape.crownAt, dim::length, "crown at");
    break;
  case Word::Through:
    readThrough(context);
    break;
  case Word::Axis:
    readAxis(context);
    break;
  case Word::Segment:
    readSegment(context);
    break;
  default:
    return false;
  }
  shape.statement = context.statement.span;
  return true;
}

} // namespace intrados::check
