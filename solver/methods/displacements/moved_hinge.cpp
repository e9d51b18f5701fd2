#include "solver/methods/displacements/moved_hinge.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/statics/free_body.hpp"

namespace intrados {
namespace {

FreeBodyFigure beforeAndAfter(const Structure& structure, const MovedHinge& moved, bool symmetric,
                              bool rises) {
  const Point& a = structure.axis().a().point;
  const Point& b = structure.axis().b().point;
  const Point& hinge = structure.hinge().point;
  const Point after{hinge.x, hinge.y * Value::ratio(rises ? 14 : 6, 10)};
  const Loading none(structure.geometry);
  FreeBodyFigure figure = wholeBody(structure, {&none, {}});
  const auto chord = [&](const char* index) {
    return Formula::symbol({"hinge_chord"_role.sub(symmetric ? "" : index), 1, dim::length});
  };
  using enum Guide::Style;
  figure.construction = {"caption.moved_hinge"_phrase,
                         {{a, hinge, Thin, chord("1")},
                          {b, hinge, Thin, chord("2")},
                          {a, after, Dashed},
                          {b, after, Dashed},
                          {hinge, after, Thin, Formula::symbol(moved.up)}}};
  return figure;
}

} // namespace

bool isFixedByChords(const Structure& structure) {
  return structure.isThreeHinged() && !structure.tie;
}

MovedHinge moveHinge(const Structure& structure, const Rib& rib, Case cause, const OpenStep& step) {
  const Geometry& geometry = structure.geometry;
  const Station& hinge = structure.hinge();
  const Station& b = structure.axis().b();
  const Formula strain = rib.thermalStrain();
  const Name right = "shift_x"_role.in(cause);
  const Name up = "shift_y"_role.in(cause);
  const Formula runA = geometry.written(hinge.x());
  const Formula riseA = geometry.written(hinge.y());
  const auto hypotenuse = [](const Formula& run, const Formula& rise) {
    return sqrt(square(run) + square(unsignedPart(rise)));
  };
  const bool symmetric = b.point.y.isZero() && 2 * hinge.point.x == b.point.x;

  MovedHinge moved{{right, 0, dim::length}, {}, {}};
  if (symmetric) {
    step.say("moved_hinge.chord"_phrase);
    const Quantity chord = step.define("hinge_chord"_role, dim::length, hypotenuse(runA, riseA));
    const Quantity change = step.define("chord_change"_role, dim::length, strain * chord);
    step.say("moved_hinge.rises"_phrase, {riseA, up});
    moved.up = step.define(up, dim::length, chord * change / riseA, Sense::Upward);
    moved.exactRise = sqrt(square(chord + change) - square(runA)) - riseA;
  } else {
    const Formula runB = geometry.written(b.x() - hinge.x());
    const Formula riseB = geometry.written(hinge.y() - b.y());
    step.say("moved_hinge.chords"_phrase);
    const Formula first =
        square(step.define("hinge_chord"_role.sub(1), dim::length, hypotenuse(runA, riseA)));
    const Formula second =
        square(step.define("hinge_chord"_role.sub(2), dim::length, hypotenuse(runB, riseB)));
    const Formula across = step.unknown(right, dim::length);
    const Formula upward = step.unknown(up, dim::length);
    step.say("moved_hinge.equations"_phrase);
    step.add(Equation{runA * across + riseA * upward, strain * first, {}});
    step.add(Equation{riseB * upward - runB * across, strain * second, {}});
    const Formula determinant = runA * riseB + runB * riseA;
    moved.right =
        step.define(right, dim::length, strain * (first * riseB - second * riseA) / determinant,
                    Sense::Rightward);
    moved.up = step.define(up, dim::length, strain * (first * runB + second * runA) / determinant,
                           Sense::Upward);
  }
  step.add(beforeAndAfter(structure, moved, symmetric, knownSign(moved.up.value).value_or(1) >= 0));
  return moved;
}

} // namespace intrados
