#include "tests/properties/statics.hpp"

#include "solver/math/calculus.hpp"
#include "solver/math/real_function.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace intrados::testing {
namespace {

Vector unitVector(Direction direction) {
  const std::array<Vector, 4> vectors{{{0, -1}, {0, 1}, {-1, 0}, {1, 0}}};
  return vectors.at(static_cast<std::size_t>(direction));
}

bool standsOnDeck(const AppliedLoad& applied) {
  if (const auto* point = std::get_if<PointLoad>(&applied.load)) {
    return unitVector(point->direction).real() == 0 && !point->inclination && !point->normal &&
           !point->bracketFrom;
  }
  const auto* spread = std::get_if<DistributedLoad>(&applied.load);
  return spread != nullptr && unitVector(spread->direction).real() == 0 && !spread->alongAxis;
}

/// The five-point Gauss–Legendre rule on (−1, 1).
constexpr std::array<std::pair<double, double>, 5> gaussPoints{
    {{0, 0.5688888888888889},
     {0.5384693101056831, 0.4786286704993665},
     {-0.5384693101056831, 0.4786286704993665},
     {0.906179845938664, 0.2369268850561891},
     {-0.906179845938664, 0.2369268850561891}}};

} // namespace

double Arch::placeOf(const Position& position) const {
  const double value = position.value.toDouble();
  switch (position.kind) {
  case Position::Kind::FromB:
    return rib.placeOfX(rib.span() - value);
  case Position::Kind::FromCrown:
    return rib.placeOfX(rib.point(rib.crown()).real() + value);
  case Position::Kind::Hinge:
    return hinge;
  case Position::Kind::OnAxis:
    return rib.placeOf({value, position.height.toDouble()});
  default:
    return rib.placeOfX(value);
  }
}

std::pair<double, double> Arch::tiePlaces() const {
  const double higher = std::max(0.0, rib.point(rib.end()).imag());
  if (problem.tie && problem.tie->ends) {
    return {placeOf(problem.tie->ends->first), placeOf(problem.tie->ends->second)};
  }
  return rib.placesOfHeight(problem.tie && problem.tie->height ? problem.tie->height->toDouble()
                                                               : higher);
}

Statics::Statics(Arch arch) : arch_(std::move(arch)), breaks_{arch_.hinge, arch_.rib.crown()} {
  for (std::size_t joint = 0; joint <= arch_.rib.pieces.size(); ++joint) {
    breaks_.push_back(static_cast<double>(joint));
  }
  if (arch_.problem.tie) {
    const auto [left, right] = arch_.tiePlaces();
    breaks_.insert(breaks_.end(), {left, right});
  }
  Arch onDeck = arch_;
  onDeck.problem.loads.clear();
  for (const AppliedLoad& applied : arch_.problem.loads) {
    if (arch_.problem.deck && standsOnDeck(applied)) {
      onDeck.problem.loads.push_back(applied);
    } else {
      std::visit([this](const auto& load) { add(load); }, applied.load);
    }
  }
  if (const auto deck = std::exchange(onDeck.problem.deck, {})) {
    addColumns(Statics(onDeck), deck->panels);
  }
  for (const Concentrated& load : concentrated_) {
    breaks_.push_back(load.place);
  }
  for (const Spread& load : spread_) {
    breaks_.insert(breaks_.end(), {load.from, load.to});
  }
  std::ranges::sort(breaks_);
  const auto coincide = [](double left, double right) { return right - left < 1e-11; };
  breaks_.erase(std::unique(breaks_.begin(), breaks_.end(), coincide), breaks_.end());
  sums_.emplace_back();
  for (std::size_t i = 1; i < breaks_.size(); ++i) {
    sums_.push_back(sums_.back() + distributedOn(breaks_[i - 1], breaks_[i]));
  }
}

std::pair<double, double> Statics::placesOf(const Range& range) const {
  const double middle = arch_.rib.placeOfX(arch_.rib.span() / 2);
  switch (range.kind) {
  case Range::Kind::LeftHalf:
    return {0, middle};
  case Range::Kind::RightHalf:
    return {middle, arch_.rib.end()};
  case Range::Kind::Segment:
    return {range.segment - 1, range.segment};
  case Range::Kind::Between:
    return {arch_.placeOf(range.from), arch_.placeOf(range.to)};
  default:
    return {0, arch_.rib.end()};
  }
}

void Statics::addColumns(const Statics& deck, std::size_t panels) {
  const Rib& rib = arch_.rib;
  const double width = rib.span() / static_cast<double>(panels);
  for (std::size_t panel = 0; panel < panels; ++panel) {
    const double left = width * static_cast<double>(panel);
    const Wrench before = deck.loadsBefore(rib.placeOfX(left));
    const Wrench after = deck.loadsBefore(rib.placeOfX(left + width));
    const double onRight = (after.about(left) - before.about(left)) / width;
    const double onLeft = (after.force - before.force).imag() - onRight;
    for (const auto& [x, up] : {std::pair(left, onLeft), std::pair(left + width, onRight)}) {
      concentrated_.push_back({rib.placeOfX(x), {{0, up}, x * up}});
    }
  }
}

void Statics::add(const PointLoad& load) {
  const double place = arch_.placeOf(load.bracketFrom.value_or(load.at));
  const Vector direction =
      load.normal        ? Vector(0, -1) * std::polar(1.0, std::arg(arch_.rib.velocity(place)))
      : load.inclination ? Vector(0, -1) * std::polar(1.0, load.inclination->toDouble())
                         : unitVector(load.direction);
  const Vector force = load.force.toDouble() * direction;
  const Vector point = load.bracketFrom
                           ? Vector(load.at.value.toDouble(), load.at.height.toDouble())
                           : arch_.rib.point(place);
  concentrated_.push_back({place, {force, cross(point, force)}});
}

void Statics::add(const CoupleLoad& load) {
  concentrated_.push_back(
      {arch_.placeOf(load.at), {0, load.moment.toDouble() * (load.clockwise ? -1 : 1)}});
}

void Statics::add(const RadialLoad& load) {
  const auto [from, to] = placesOf(load.range);
  const Vector turned(0, -load.pressure.toDouble());
  spread_.push_back({from, to, [=](const Rib& rib, double u) { return turned * rib.velocity(u); }});
}

void Statics::add(const DistributedLoad& load) {
  const auto [from, to] = placesOf(load.range);
  const Vector direction = unitVector(load.direction);
  const Vector start = arch_.rib.point(from);
  const double extent = cross(arch_.rib.point(to) - start, direction);
  // A formula is drawn linear in y.
  const Value y = Value::variable("y");
  const RealFunction inX = compile(substitute(load.start, y, 0), Value::variable("x"));
  const double perHeight = derivative(load.start, y).toDouble();
  const double first = inX(start.real());
  const double growth = load.end ? (load.end->toDouble() - first) / extent : 0;
  const bool alongAxis = load.alongAxis;
  const auto density = [=](const Rib& rib, double u) {
    const Vector velocity = rib.velocity(u);
    const double length = alongAxis ? std::abs(velocity) : std::abs(cross(velocity, direction));
    const Vector at = rib.point(u);
    return direction * length *
           (inX(at.real()) + perHeight * at.imag() + growth * cross(at - start, direction));
  };
  spread_.push_back({from, to, density});
}

Wrench Statics::distributedOn(double from, double to) const {
  const int panels = 1 + static_cast<int>(24 * (to - from));
  const double half = (to - from) / (2 * panels);
  Wrench sum;
  for (const Spread& load : spread_) {
    const bool covers = load.from < (from + to) / 2 && (from + to) / 2 < load.to;
    for (int panel = 0; covers && panel < panels; ++panel) {
      for (const auto& [offset, weight] : gaussPoints) {
        const double u = from + half * (2 * panel + 1 + offset);
        const Vector force = load.density(arch_.rib, u) * weight * half;
        sum = sum + Wrench{force, cross(arch_.rib.point(u), force)};
      }
    }
  }
  return sum;
}

Wrench Statics::loadsBefore(double place) const {
  const auto next = std::upper_bound(breaks_.begin() + 1, breaks_.end(), place);
  const auto index = static_cast<std::size_t>(next - breaks_.begin()) - 1;
  Wrench sum = sums_[index] + distributedOn(breaks_[index], std::min(place, arch_.rib.end()));
  for (const Concentrated& load : concentrated_) {
    sum = load.place < place ? sum + load.wrench : sum;
  }
  return sum;
}

double Statics::loadScale() const {
  double scale = 0;
  for (std::size_t i = 1; i < sums_.size(); ++i) {
    scale += std::abs(sums_[i].force - sums_[i - 1].force);
  }
  for (const auto& [place, wrench] : concentrated_) {
    scale += std::abs(wrench.force) + std::abs(wrench.moment) / arch_.rib.span();
  }
  return scale;
}

Restraints Statics::ofThreeHinged() const {
  const Vector b = arch_.rib.point(arch_.rib.end());
  const Vector c = arch_.rib.point(arch_.hinge);
  const Wrench all = loadsBefore(arch_.rib.end() + 1);
  const double aboutB = all.about(b);
  const double aboutC = loadsBefore(arch_.hinge).about(c);
  if (!arch_.problem.tie) {
    // The force at A has the moments −aboutB and −aboutC about the other two hinges.
    return {{(aboutC * b - aboutB * c) / cross(c, b), 0}};
  }
  const double across = -all.force.real();
  const Vector force(across, (aboutB + b.imag() * across) / b.real());
  const double lever = c.imag() - arch_.rib.point(arch_.tiePlaces().first).imag();
  return {{force, 0}, (cross(c, force) - aboutC) / lever};
}

double Statics::effect(const Restraints& restraints, Scalar scalar, double place) const {
  const Rib& rib = arch_.rib;
  const Wrench all = restraints.atA + loadsBefore(rib.end() + 1);
  Wrench left = restraints.atA + loadsBefore(place);
  if (restraints.tie != 0) {
    if (const auto [from, to] = arch_.tiePlaces(); from < place && place < to) {
      const Vector pull =
          std::polar(1.0, std::arg(rib.point(to) - rib.point(from))) * restraints.tie;
      left = left + Wrench{pull, cross(rib.point(from), pull)};
    }
  }
  const Vector local = left.force / std::polar(1.0, std::arg(rib.velocity(place)));
  switch (scalar) {
  case Scalar::VerticalA:
    return restraints.atA.force.imag();
  case Scalar::HorizontalA:
    return restraints.atA.force.real();
  case Scalar::MomentA:
    return -restraints.atA.moment;
  case Scalar::VerticalB:
    return -all.force.imag();
  case Scalar::HorizontalB:
    return all.force.real();
  case Scalar::MomentB:
    return -all.about(rib.point(rib.end()));
  case Scalar::TieForce:
    return restraints.tie;
  case Scalar::Normal:
    return local.real();
  case Scalar::Shear:
    return local.imag();
  default:
    return -left.about(rib.point(place));
  }
}

} // namespace intrados::testing
