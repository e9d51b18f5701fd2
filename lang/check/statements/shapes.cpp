#include "lang/check/statements/shapes.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/expressions/positions.hpp"
#include "solver/math/lists.hpp"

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
  const Node* shape = context.only({Parabolic, Circular, Semicircular, Elliptical, Polygonal,
                                    Compound, Curved, Funicular, Trussed});
  if (shape != nullptr && shape->word == Trussed) {
    if (hinges != nullptr) {
      reject(hinges->span, "the bars of a trussed arch say how it is hinged",
             "write `arch trussed` alone");
    }
    context.description().kind = ArchKind::TwoHinged;
    context.description().shape.kind = ShapeKind::Trussed;
    return;
  }
  if (hinges == nullptr) {
    reject(context.statement.span, "this does not say how the arch is held",
           "add `three-hinged`, `two-hinged`, `one-hinged`, `fixed` or `cantilever`");
  }
  if (shape == nullptr && hinges->word != ThreeHinged) {
    reject(context.statement.span, "this does not say what shape the arch has",
           "add `parabolic`, `circular`, `semicircular`, `elliptical`, `polygonal`, `compound`, "
           "`curved` or `funicular`");
  }
  context.description().kind = kindNamed(hinges->word, archWords);
  context.description().shape.kind =
      shape == nullptr ? ShapeKind::Unstated : kindNamed(shape->word, shapeWords);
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

/// The shape, which this statement is the last to give. `what` is as in `rise from A`.
ShapeTerm& shapeGivenBy(const StatementContext& context, const std::string& what) {
  context.draft.noteOnce(what, context.statement.span);
  context.description().shape.statement = context.statement.span;
  return context.description().shape;
}

template <auto size> void readSize(const StatementContext& context) {
  const std::string what(syntax::spell(context.statement.word));
  ShapeTerm& shape = shapeGivenBy(context, what);
  const Dimension dimension = context.statement.word == Word::Angle ? dim::angle : dim::length;
  shape.*size = context.given(context.first(), dimension, "the " + what);
}

void readDepth(const StatementContext& context) {
  std::string what(syntax::spell(context.statement.word));
  if (const Node* at = context.statement.clause(Word::At)) {
    const Term depth = context.given(context.first(), dim::length, "the sag");
    shapeGivenBy(context, "sag ... at").sagAt = {depth,
                                                 context.givenPosition(at->children.front())};
    return;
  }
  auto depth = &ShapeTerm::rise;
  if (const Node* from = context.statement.clause(Word::From)) {
    const bool fromA = supportOf(from->children.front()) == Support::A;
    what += fromA ? " from A" : " from B";
    depth = fromA ? &ShapeTerm::riseFromA : &ShapeTerm::riseFromB;
  }
  ShapeTerm& shape = shapeGivenBy(context, what);
  shape.*depth = context.given(context.first(), dim::length, "the " + what);
}

void readLevel(const StatementContext& context) {
  const std::vector<Node>& parts = context.statement.children;
  const Support subject = supportOf(parts.front());
  const Node& other = parts.back().children.front();
  if (supportOf(other) == subject) {
    reject(other.span, "a level is measured from the other support", "write `level B 3 m above A`");
  }
  ShapeTerm& shape = shapeGivenBy(context, "level");
  Term step = context.given(parts[1], dim::length, "a difference of level");
  const bool higherB = (subject == Support::B) == (parts.back().word == Word::Above);
  shape.levelOfB = higherB ? std::move(step) : negationOf(std::move(step), parts[1].span);
}

void readThrough(const StatementContext& context) {
  ShapeTerm& shape = shapeGivenBy(context, "through");
  shape.through = mapped(context.statement.children,
                         [&](const Node& point) { return context.givenPoint(point); });
}

void readAxis(const StatementContext& context) {
  ShapeTerm& shape = shapeGivenBy(context, "axis");
  Term height = context.typer.term(context.first());
  requireOnly(height, {.choices = true, .symbols = true, .coordinate = true, .measures = true});
  requireDimension(height, dim::length, "the height of the axis");
  shape.height = std::move(height);
}

void readSegment(const StatementContext& context) {
  const Node& statement = context.statement;
  LegTerm leg{context.givenPoint(statement.clause(Word::To)->children.front()), {}, statement.span};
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
  context.description().shape.statement = statement.span;
  context.description().shape.legs.push_back(std::move(leg));
}

} // namespace

StatementReaders shapeReaders() {
  return {
      {Word::Arch, readStructure},
      {Word::Cable, readStructure},
      {Word::Span, readSize<&ShapeTerm::span>},
      {Word::Rise, readDepth},
      {Word::Sag, readDepth},
      {Word::Radius, readSize<&ShapeTerm::radius>},
      {Word::Angle, readSize<&ShapeTerm::angle>},
      {Word::Level, readLevel},
      {Word::CrownAt, readSize<&ShapeTerm::crownAt>},
      {Word::Through, readThrough},
      {Word::Axis, readAxis},
      {Word::Segment, readSegment},
  };
}

} // namespace intrados::check
