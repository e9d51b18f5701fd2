#include "tests/properties/rib.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace intrados::testing {
namespace {

/// Where a condition that holds at `from` stops holding.
double bisect(double from, double to, const std::function<bool(double)>& holds) {
  for (int step = 0; step < 56; ++step) {
    const double middle = (from + to) / 2;
    (holds(middle) ? from : to) = middle;
  }
  return (from + to) / 2;
}

} // namespace

RibPiece RibPiece::line(Vector from, Vector to) {
  return {[=](double t) { return from + t * (to - from); }, [=](double) { return to - from; }};
}

RibPiece RibPiece::arc(Vector from, Vector to, double radius) {
  // Near a semicircle the arcsine would magnify the rounding of the chord.
  const double sine = std::abs(to - from) / (2 * radius);
  const double half = std::asin(sine > 1 - 1e-12 ? 1 : sine);
  const double heading = std::arg(to - from) + half;
  // As a chord from the start, which keeps its digits on a very flat arc.
  return {[=](double t) {
            return from + std::polar(2 * radius * std::abs(std::sin(half * t)), heading - half * t);
          },
          [=](double t) { return std::polar(2 * radius * half, heading - 2 * half * t); }};
}

RibPiece RibPiece::parabola(Vector through, Vector to) {
  const double share = through.real() / to.real();
  const double bulge = (through.imag() - share * to.imag()) / (share * (1 - share));
  return {[=](double t) { return t * to + Vector(0, bulge * t * (1 - t)); },
          [=](double t) { return to + Vector(0, bulge * (1 - 2 * t)); }};
}

RibPiece RibPiece::ellipse(double span, double rise) {
  using std::numbers::pi;
  return {
      [=](double t) { return Vector(span / 2 * (1 - std::cos(pi * t)), rise * std::sin(pi * t)); },
      [=](double t) { return pi * Vector(span / 2 * std::sin(pi * t), rise * std::cos(pi * t)); }};
}

RibPiece RibPiece::sine(double span, double rise) {
  using std::numbers::pi;
  return {[=](double t) { return Vector(span * t, rise * std::sin(pi * t)); },
          [=](double t) { return Vector(span, pi * rise * std::cos(pi * t)); }};
}

Vector Rib::point(double u) const {
  const double index = std::clamp(std::floor(u), 0.0, end() - 1);
  return pieces.at(static_cast<std::size_t>(index)).point(u - index);
}

Vector Rib::velocity(double u) const {
  const double index = std::clamp(std::floor(u), 0.0, end() - 1);
  return pieces.at(static_cast<std::size_t>(index)).velocity(u - index);
}

double Rib::placeOfX(double x) const {
  if (x < 1e-12 * span() || x > (1 - 1e-12) * span()) {
    return x < span() / 2 ? 0 : end();
  }
  // Bisection is blunt beside a vertical tangent, which may stand at a joint.
  for (std::size_t joint = 1; joint < pieces.size(); ++joint) {
    if (std::abs(pieces[joint].point(0).real() - x) < 1e-12 * span()) {
      return static_cast<double>(joint);
    }
  }
  return bisect(0, end(), [&](double u) { return point(u).real() < x; });
}

double Rib::placeOf(Vector onAxis) const {
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Vector share = (onAxis - pieces[i].point(0)) / pieces[i].velocity(0);
    if (std::abs(share.imag()) < 1e-9 && share.real() >= 0 && share.real() <= 1) {
      return static_cast<double>(i) + share.real();
    }
  }
  return placeOfX(onAxis.real());
}

double Rib::crown() const {
  const double first = bisect(0, end(), [&](double u) { return velocity(u).imag() > 0; });
  const double last = bisect(0, end(), [&](double u) { return velocity(u).imag() >= 0; });
  return (first + last) / 2;
}

std::pair<double, double> Rib::placesOfHeight(double y) const {
  const double top = crown();
  return {bisect(0, top, [&](double u) { return point(u).imag() < y; }),
          bisect(top, end(), [&](double u) { return point(u).imag() > y; })};
}

} // namespace intrados::testing
