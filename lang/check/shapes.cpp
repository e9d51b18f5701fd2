#include "lang/check/draft.hpp"

#include "lang/check/mismatch.hpp"
#include "lang/check/positions.hpp"

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

/// Words of the same order as ArchKind and ShapeKind.
template <typename Kind> Kind kindOf(Word word, Word first) {
  return static_cast<Kind>(static_cast<int>(word) - static_cast<int>(first));
}
static_assert(static_cast<int>(Word::FourHinged) - static_cast<int>(Word::ThreeHinged) ==
              static_cast<int>(ArchKind::FourHinged));
static_assert(static_cast<int>(Word::Funicular) - static_cast<int>(Word::Parabolic) ==
              static_cast<int>(ShapeKind::Funicular));

void readArch(const Reading& reading) {
  using enum Word;
  const Node* hinges = reading.only({ThreeHinged, TwoHinged, OneHinged, Fixed, FourHinged});
  const Node* shape = reading.only(
      {Parabolic, Circular, Semicircular, Elliptical, Polygonal, Compound, Curved, Funicular});
  if (hinges == nullptr) {
    reject(reading.statement.span, "this does not say how the arch is held",
           "add `three-hinged`, `two-hinged`, `one-hinged` or `fixed`");
  }
  if (shape == nullptr) {
    reject(reading.statement.span, "this does not say what shape the arch has",
           "add `parabolic`, `circular`, `semicircular`, `elliptical`, `polygonal`, `compound`, "
           "`curved` or `funicular`");
  }
  reading.description().kind = kindOf<ArchKind>(hinges->word, ThreeHinged);
  reading.description().shape.kind = kindOf<ShapeKind>(shape->word, Parabolic);
}

void readStructure(const Reading& reading) {
  const Node& statement = reading.statement;
  const Claim* earlier = reading.draft.claimOf("arch");
  if (earlier != nullptr && !earlier->inherited) {
    reject(statement.span, "a problem has one `arch` or `cable`",
           "start another problem with `problem \"Title\"`");
  }
  reading.draft.claim("arch", statement.span);
  reading.description().structure = statement.span;
  if (statement.word == Word::Arch) {
    readArch(reading);
  } else {
    reading.description().kind = ArchKind::ThreeHinged;
    reading.description().shape.kind = ShapeKind::Cable;
  }
}

void readSize(const Reading& reading, std::optional<Term>& size, Dimension dimension,
              const std::string& what) {
  reading.draft.claim(what, reading.statement.span);
  size = reading.given(reading.statement.children.front(), dimension, "the " + what);
}

void readDepth(const Reading& reading) {
  ShapeTerm& shape = reading.description().shape;
  const std::string name(syntax::spell(reading.statement.word));
  const Node* from = reading.statement.clause(Word::From);
  if (from == nullptr) {
    readSize(reading, shape.rise, dim::length, name);
  } else if (supportOf(from->children.front()) == Support::A) {
    readSize(reading, shape.riseFromA, dim::length, name + " from A");
  } else {
    readSize(reading, shape.riseFromB, dim::length, name + " from B");
  }
}

std::vector<Term> givenPoint(const Reading& reading, const Node& node) {
  std::vector<Term> point = coordinatesOf(reading.typer, node);
  for (const Term& coordinate : point) {
    requireOnly(coordinate, {.choices = true, .symbols = true});
  }
  return point;
}

void readThrough(const Reading& reading) {
  reading.draft.claim("through", reading.statement.span);
  auto& points = reading.description().shape.through;
  points.clear();
  for (const Node& point : reading.statement.children) {
    points.push_back(givenPoint(reading, point));
  }
}

void readAxis(const Reading& reading) {
  reading.draft.claim("axis", reading.statement.span);
  Term height = reading.typer.term(reading.statement.children.front());
  requireOnly(height, {.choices = true, .symbols = true, .coordinate = true, .measures = true});
  requireDimension(height, dim::length, "the height of the axis");
  reading.description().shape.height = std::move(height);
}

void readSegment(const Reading& reading) {
  const Node& statement = reading.statement;
  LegTerm leg{
      givenPoint(reading, statement.clause(Word::To)->children.front()), {}, statement.span};
  const Node* radius = reading.only({Word::Radius});
  if (statement.clause(Word::Arc) != nullptr && radius == nullptr) {
    reject(statement.span, "an arc needs its radius", "add it, as in `radius 8 m`");
  }
  if (radius != nullptr) {
    if (statement.clause(Word::Line) != nullptr) {
      reject(radius->span, "a line has no radius", "remove it, or write `segment arc`");
    }
    leg.radius = reading.given(radius->children.front(), dim::length, "the radius");
  }
  reading.draft.claims.try_emplace("segment", Claim{statement.span});
  reading.description().shape.legs.push_back(std::move(leg));
}

} // namespace

bool readShape(const Reading& reading) {
  ShapeTerm& shape = reading.description().shape;
  switch (reading.statement.word) {
  case Word::Arch:
  case Word::Cable:
    readStructure(reading);
    return true;
  case Word::Span:
    readSize(reading, shape.span, dim::length, "span");
    break;
  case Word::Rise:
  case Word::Sag:
    readDepth(reading);
    break;
  case Word::Radius:
    readSize(reading, shape.radius, dim::length, "radius");
    break;
  case Word::Angle:
    readSize(reading, shape.angle, dim::angle, "angle");
    break;
  case Word::Through:
    readThrough(reading);
    break;
  case Word::Axis:
    readAxis(reading);
    break;
  case Word::Segment:
    readSegment(reading);
    break;
  default:
    return false;
  }
  shape.statement = reading.statement.span;
  return true;
}

} // namespace intrados::check
