#include "tests/properties/statics.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados::testing {
namespace {

Vector unitVector(Direction direction) {
  const std::array<Vector, 4> vectors{{{0, -1}, {0, 1}, {-1, 0}, {1, 0}}};
  return vectors.at(static_cast<std::size_t>(direction));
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
  for (const AppliedLoad& applied : arch_.problem.loads) {
    std::visit([this](const auto& load) { add(load); }, applied.load);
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

void Statics::add(const PointLoad& load) {
  const Vector direction = load.inclination
                               ? Vector(0, -1) * std::polar(1.0, load.inclination->toDouble())
                               : unitVector(load.direction);
  const Vector force = load.force.toDouble() * direction;
  const double place = arch_.placeOf(load.at);
  concentrated_.push_back({place, {force, cross(arch_.rib.point(place), force)}});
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
  const double first = load.start.toDouble();
  const double growth = load.end ? (load.end->toDouble() - first) / extent : 0;
  const bool alongAxis = load.alongAxis;
  const auto density = [=](const Rib& rib, double u) {
    const Vector velocity = rib.velocity(u);
    const double length = alongAxis ? std::abs(velocity) : std::abs(cross(velocity, direction));
    return direction * length * (first + growth * cross(rib.point(u) - start, direction));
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
      left = left + Wrench{restraints.tie, cross(rib.point(from), restraints.tie)};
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
