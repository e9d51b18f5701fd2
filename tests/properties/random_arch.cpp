#include "tests/properties/random_arch.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

Vector vectorOf(const Point& point) { return {point.x.toDouble(), point.y.toDouble()}; }

double radiusThrough(Vector middle, Vector end) {
  return std::abs(middle) * std::abs(end) * std::abs(end - middle) / (2 * cross(end, middle));
}

} // namespace

RandomArch::RandomArch(unsigned seed, Value length, Value force)
    : seed_(seed), engine_(seed), length_(std::move(length)), force_(std::move(force)) {}

int RandomArch::pick(int low, int high) {
  return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
}

Position RandomArch::gridPosition() {
  const Value x = span_ * pick(1, 39) / 40;
  return oneIn(4) ? Position{Position::Kind::FromB, span_ - x} : atX(x);
}

Position RandomArch::section() { return atX(span_ * (2 * pick(0, 39) + 1) / 80); }

PointLoad RandomArch::verticalLoad() {
  return {.force = pick(5, 120) * force_, .at = gridPosition()};
}

void RandomArch::drawParabola(Arch& arch) {
  Shape& shape = arch.problem.shape;
  const double span = span_.toDouble();
  if (oneIn(2)) {
    arch.rib.pieces = {RibPiece::parabola({span / 2, rise_.toDouble()}, span)};
    return;
  }
  const Value riseFromB = rise_ * pick(6, 14) / 10;
  const double crown = span / (1 + std::sqrt((riseFromB / rise_).toDouble()));
  shape = {.span = span_, .riseFromA = rise_, .riseFromB = riseFromB};
  arch.rib.pieces = {
      RibPiece::parabola({crown, rise_.toDouble()}, vectorOf({span_, rise_ - riseFromB}))};
}

void RandomArch::drawCircle(Arch& arch) {
  const double span = span_.toDouble();
  double radius = radiusThrough({span / 2, rise_.toDouble()}, span);
  if (oneIn(3)) {
    const Value angle = Value::pi() * pick(6, 17) / 18;
    arch.problem.shape = {.kind = ShapeKind::Circular, .span = span_, .angle = angle};
    radius = span / (2 * std::sin(angle.toDouble() / 2));
  }
  arch.rib.pieces = {RibPiece::arc(0, span, radius)};
}

void RandomArch::drawPolygon(Arch& arch) {
  const Value eaves = metres(pick(3, 6));
  const Value knee = oneIn(2) ? Value() : span_ / 10;
  std::vector<Point> points{{0, 0}, {knee, eaves}, {span_ - knee, eaves}};
  if (!oneIn(3)) {
    points.insert(points.begin() + 2, {span_ * pick(14, 26) / 40, eaves + rise_ / 2});
  }
  points.push_back({span_, metres(pick(-1, 1))});
  for (std::size_t i = 1; i < points.size(); ++i) {
    arch.rib.pieces.push_back(RibPiece::line(vectorOf(points[i - 1]), vectorOf(points[i])));
  }
  arch.problem.shape = {.kind = ShapeKind::Polygonal, .through = points};
}

void RandomArch::drawCompound(Arch& arch) {
  const Value eaves = metres(pick(2, 5));
  const Point left{span_ * pick(0, 1) / 5, eaves};
  const Point right{span_ - span_ * pick(0, 1) / 5, eaves};
  const Value radius = (right.x - left.x) * pick(5, 9) / 10;
  arch.problem.shape = {.kind = ShapeKind::Compound,
                        .legs = {{left}, {right, radius}, {{span_, 0}}}};
  arch.rib.pieces = {RibPiece::line(0, vectorOf(left)),
                     RibPiece::arc(vectorOf(left), vectorOf(right), radius.toDouble()),
                     RibPiece::line(vectorOf(right), span_.toDouble())};
}

void RandomArch::drawShape(Arch& arch) {
  Shape& shape = arch.problem.shape;
  const double span = span_.toDouble();
  const unsigned family = seed_ % 9;
  shape = {.kind = static_cast<ShapeKind>(family % 7), .span = span_, .rise = rise_};
  if (family >= 7) {
    const Point middle{span_ * pick(16, 24) / 40, rise_ * Value::ratio(3, 4)};
    const Point end{span_, rise_ * pick(-2, 2) / 8};
    shape = {.kind = shape.kind, .through = {{0, 0}, middle, end}};
    arch.rib.pieces = {family == 7 ? RibPiece::parabola(vectorOf(middle), vectorOf(end))
                                   : RibPiece::arc(0, vectorOf(end),
                                                   radiusThrough(vectorOf(middle), vectorOf(end)))};
    arch.hinge = arch.rib.placeOfX(middle.x.toDouble());
    return;
  }
  switch (shape.kind) {
  case ShapeKind::Parabolic:
    drawParabola(arch);
    break;
  case ShapeKind::Circular:
    drawCircle(arch);
    break;
  case ShapeKind::Semicircular:
    shape.rise.reset();
    arch.rib.pieces = {RibPiece::arc(0, span, span / 2)};
    break;
  case ShapeKind::Elliptical:
    arch.rib.pieces = {RibPiece::ellipse(span, rise_.toDouble())};
    break;
  case ShapeKind::Polygonal:
    drawPolygon(arch);
    break;
  case ShapeKind::Compound:
    drawCompound(arch);
    break;
  default:
    shape.rise.reset();
    shape.height = rise_ * sin(Value::pi() * Value::variable("x") / span_);
    arch.rib.pieces = {RibPiece::sine(span, rise_.toDouble())};
  }
  arch.hinge = arch.rib.crown();
}

void RandomArch::drawSection(Arch& arch) {
  Problem& problem = arch.problem;
  const bool jointed = arch.rib.pieces.size() > 1;
  const Value secondMoment = pick(2, 40) * pow(length_, 4) / 1000;
  problem.modulus = pick(20, 200) * 1'000'000 * force_ / (length_ * length_);
  problem.secondMoments = {
      {secondMoment, jointed || oneIn(2) ? SectionLaw::Constant : SectionLaw::Secant}};
  if (jointed && oneIn(2)) {
    problem.secondMoments.push_back({secondMoment * 3, SectionLaw::Constant, pick(1, 3)});
  }
}

Arch RandomArch::unloaded(ArchKind kind) {
  span_ = metres(2 * pick(6, 24));
  rise_ = span_ * pick(3, 8) / 20;
  Arch arch{.problem = {.kind = kind}};
  drawShape(arch);
  if ((kind == ArchKind::ThreeHinged || kind == ArchKind::OneHinged) && oneIn(4)) {
    arch.problem.hinge = atX(span_ * pick(14, 26) / 40);
    arch.hinge = arch.placeOf(*arch.problem.hinge);
  }
  drawSection(arch);
  return arch;
}

Range RandomArch::drawRange(const Arch& arch) {
  const int start = pick(0, 30);
  Range range{.kind = static_cast<Range::Kind>(pick(0, 4))};
  const bool jointed = arch.rib.pieces.size() > 1;
  if (range.kind == Range::Kind::Segment && jointed) {
    range.segment = 2;
  } else if (range.kind >= Range::Kind::Segment) {
    range = {Range::Kind::Between, 0, atX(span_ * (start + 1) / 40),
             atX(span_ * pick(start + 2, 39) / 40)};
  }
  return range;
}

AppliedLoad RandomArch::drawLoad(const Arch& arch) {
  PointLoad point = verticalLoad();
  DistributedLoad spread{.start = intensity(), .range = drawRange(arch)};
  switch (pick(0, 10)) {
  case 0:
    point.direction = static_cast<Direction>(pick(1, 3));
    return {point};
  case 1:
    point.inclination = Value::pi() * pick(-12, 12) / 36;
    return {point};
  case 2:
    // Off the grid, since a couple on the hinge belongs to neither side.
    return {CoupleLoad{point.force * length_, atX(span_ * (4 * pick(1, 38) + 1) / 160), oneIn(2)}};
  case 3:
    return {RadialLoad{spread.start, spread.range}};
  case 4:
    spread.alongAxis = true;
    return {spread};
  case 5:
    spread.direction = oneIn(2) ? Direction::Left : Direction::Right;
    spread.range = {Range::Kind::Between, 0, atX(0), atX(span_ / 4)};
    spread.end = oneIn(2) ? std::optional(intensity()) : std::nullopt;
    return {spread};
  case 6:
    spread.end = intensity();
    return {spread};
  default:
    return oneIn(2) ? AppliedLoad{point} : AppliedLoad{spread};
  }
}

Arch RandomArch::loaded(ArchKind kind) {
  Arch arch = unloaded(kind);
  for (int count = pick(1, 3); count > 0; --count) {
    arch.problem.loads.push_back(drawLoad(arch));
  }
  return arch;
}

void RandomArch::addRestraint(Arch& arch) {
  Problem& problem = arch.problem;
  const int choice = pick(0, 5);
  if (problem.kind != ArchKind::ThreeHinged && problem.kind != ArchKind::TwoHinged) {
    return;
  }
  if (choice < 2) {
    problem.tie =
        Tie{.stiffness = oneIn(2) ? std::optional(pick(1, 9) * 100'000 * force_) : std::nullopt};
    const bool level = std::abs(arch.rib.point(arch.rib.end()).imag()) < 1e-9;
    problem.tie->height = choice == 1 && level ? std::optional(span_ / 25) : std::nullopt;
  } else if (choice == 2) {
    const bool rolls = problem.kind == ArchKind::TwoHinged && oneIn(3);
    problem.slidingB = {rolls ? std::nullopt
                              : std::optional(pick(2, 90) * 1000 * force_ / length_)};
  }
}

void RandomArch::addStrains(Arch& arch) {
  Problem& problem = arch.problem;
  if (oneIn(3)) {
    problem.expansion = Value::decimal("12e-6");
    problem.temperatureRise = 5 * pick(-8, 8) + 1;
  }
  if (oneIn(3)) {
    const bool clamped = problem.kind == ArchKind::Fixed || problem.kind == ArchKind::OneHinged;
    const bool slides = problem.tie || problem.slidingB;
    problem.settlements = {{oneIn(2) ? Support::A : Support::B,
                            metres(slides ? 0 : pick(-9, 9)) / 1000, metres(pick(-20, -1)) / 1000,
                            Value::ratio(clamped ? pick(-2, 2) : 0, 1000)}};
  }
  if (oneIn(3)) {
    const bool secant = problem.secondMoments.front().law == SectionLaw::Secant && oneIn(2);
    problem.area = {pick(2, 30) * length_ * length_ / 100,
                    secant ? SectionLaw::Secant : SectionLaw::Constant};
    problem.ribShortening = RibShortening::Full;
  }
}

} // namespace intrados::testing
