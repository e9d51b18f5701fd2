#include "solver/model/loads/projected.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/model/loads/direction.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// 1 less a fraction, worked out if it is rational.
Formula remainderOf(const Formula& fraction) {
  const Value value = fraction.evaluate();
  return value.isRational() ? bookForm(1 - value) : 1 - fraction;
}

class ProjectedLoad final : public Load {
public:
  ProjectedLoad(const Station& from, const Station& to, Intensity intensity, Direction direction,
                Formula length)
      : Load(from, to), intensity_(std::move(intensity)), direction_(direction),
        length_(std::move(length)),
        falls_(!isVertical(direction) && compareLengths(to.point.y, from.point.y) < 0) {}

  [[nodiscard]] Name name() const override { return intensity_.name(); }

  [[nodiscard]] std::vector<Component> resolve(const OpenStep& step,
                                               ResultantNames& names) const override {
    const bool vertical = isVertical(direction_);
    std::vector<Component> components;
    const auto replaceBy = [&](Phrase phrase, const Formula& force, const Value& fraction) {
      if (force.isNothing()) {
        return;
      }
      const Length line = between(along(start()), along(end()), fraction);
      const Name letter = vertical ? names.vertical.next() : names.horizontal.next();
      step.say(phrase, {name(),
                        nested({vertical ? "line.from_a"_phrase : "line.above_a"_phrase,
                                {someLength(line.value())}}),
                        letter});
      components.push_back(componentOf(step.define(letter, dim::force, force), direction_, line));
    };
    const Formula first = leaf(intensity_.start);
    const Formula last = leaf(intensity_.end);
    if (intensity_.isUniform()) {
      replaceBy(names.arePlaced ? "resolve.uniform"_phrase : "resolve.total"_phrase,
                first * length_, Value::ratio(1, 2));
    } else {
      const bool trapezoid = !first.isNothing() && !last.isNothing();
      step.say(trapezoid ? "resolve.trapezoid"_phrase : "resolve.triangle_base"_phrase, {name()});
      if (!length_.operands().empty()) {
        step.say("resolve.base"_phrase,
                 {someLength(along(start()).value()), someLength(along(end()).value())});
      }
      // Left as a fraction of the span, the base would merge with the half in its area.
      const Formula base =
          length_.operands().empty()
              ? length_
              : leaf(step.define("loaded_length"_role.sub(loadIndex()), dim::length, length_));
      const Phrase acts = trapezoid ? "resolve.triangle_of_two"_phrase : "resolve.triangle"_phrase;
      replaceBy(acts, first * base / 2, Value::ratio(1, 3));
      replaceBy(acts, last * base / 2, Value::ratio(2, 3));
    }
    return components;
  }

  [[nodiscard]] LoadOnPart onPart(const Cut& cut, Side part, const OpenStep& step) const override {
    const bool left = part == Side::Left;
    const Length edge = along(left ? start() : end());
    const Formula s = isVertical(direction_) ? cut.into(part, edge)
                      : left != falls_       ? cut.above(edge)
                                             : cut.below(edge);
    const Formula outer = leaf(left ? intensity_.start : intensity_.end);
    Formula force = directed(outer * s, direction_);
    Formula moment = directed(outer * square(s) / 2, direction_);
    std::vector<std::pair<Formula, Value>> triangles;
    if (!intensity_.isUniform()) {
      const auto [near, beyond] =
          underSlope(outer, leaf(left ? intensity_.end : intensity_.start), s, cut, left, step);
      force = near + beyond;
      moment = near * partOf(s, 1, 3) + beyond * partOf(s, 2, 3);
      triangles = {{near, s.evaluate() / 3}, {beyond, 2 * s.evaluate() / 3}};
    }
    if (isVertical(direction_)) {
      return {force, 0, negated(moment), triangles};
    }
    return {0, force, falls_ ? moment : negated(moment)};
  }

  [[nodiscard]] LoadPicture picture(const Axis& axis, const Station& from,
                                    const Station& to) const override {
    const auto fraction = [&](const Station& at) {
      return (along(at) - along(start())).value() / (along(end()) - along(start())).value();
    };
    const Intensity part =
        intensity_.isUniform() ? intensity_ : intensity_.between(fraction(from), fraction(to));
    return DistributedPicture{axis.curvesBetween(from, to), DistributedPicture::Measure::Projected,
                              unitVector(direction_), part.start, part.end};
  }

private:
  /// The two triangles in a length `s` of the load, from its `outer` end up to the cut; the nearer
  /// first.
  [[nodiscard]] std::pair<Formula, Formula> underSlope(const Formula& outer, const Formula& far,
                                                       const Formula& s, const Cut& cut,
                                                       bool onLeft, const OpenStep& step) const {
    const std::string place = cut.subscript();
    const std::string index = loadIndex();
    const auto known = std::ranges::find(worked_, cut.at.point, &Worked::at);
    Formula here;
    if (step.records() && !cut.running && known != worked_.end()) {
      step.needs(known->step);

      here = leaf(known->intensity);
    } else {
      step.say("share.intensity"_phrase);
      const Formula fraction = over(s, length_);
      const Quantity found = step.define("local_intensity"_role.sub(index + place), dim::intensity,
                                         !far.isNothing() ? outer + times(fraction, far - outer)
                                         : cut.names      ? outer * (1 - fraction)
                                                          : times(remainderOf(fraction), outer));
      if (step.records() && !cut.running) {
        worked_.push_back({cut.at.point, found, step});
      }
      here = leaf(found);
    }
    // Left as a fraction of the span, the base would merge with the half in the area.
    const Formula base =
        s.kind() == Formula::Kind::Quotient ? Formula(s.evaluate(), dim::length) : s;
    const auto nameOf = [&](const std::string& which) {
      return "resultant"_role.sub(index + place + which)
          .in(onLeft ? Case::Actual : Case::OtherPart);
    };
    step.say(outer.isNothing() ? "share.triangle"_phrase : "share.trapezium"_phrase);
    const auto area = [&](const Formula& height, const std::string& which) {
      return height.isNothing()
                 ? height
                 : directed(step.define(nameOf(which), dim::force, height * base / 2), direction_);
    };
    const Formula first = onLeft ? area(outer, "1") : area(here, outer.isNothing() ? "" : "1");
    const Formula second = onLeft ? area(here, outer.isNothing() ? "" : "2") : area(outer, "2");
    return onLeft ? std::pair(second, first) : std::pair(first, second);
  }

  /// What tells this load's symbols from those of the others; nothing for the first.
  [[nodiscard]] std::string loadIndex() const {
    const Name own = name();
    return own.place() == "1" ? "" : own.place();
  }

  [[nodiscard]] Length along(const Station& at) const {
    return isVertical(direction_) ? at.x() : at.y();
  }

  /// An intensity at a cut that some step has found.
  struct Worked {
    Point at;
    Quantity intensity;
    OpenStep step;
  };

  Intensity intensity_;
  Direction direction_;
  Formula length_;
  bool falls_;
  mutable std::vector<Worked> worked_;
};

/// The stretches over which y only rises or only falls; level ones present no height.
std::vector<std::pair<Station, Station>> slopesBetween(const Axis& axis, const Station& from,
                                                       const Station& to) {
  const std::vector<Station> turns = axis.turnsBetween(from, to);
  std::vector<std::pair<Station, Station>> slopes;
  int previous = 0;
  for (std::size_t index = 1; index < turns.size(); ++index) {
    const int climb = compareLengths(turns[index].point.y, turns[index - 1].point.y);
    if (climb != 0 && climb == previous) {
      slopes.back().second = turns[index];
    } else if (climb != 0) {
      slopes.emplace_back(turns[index - 1], turns[index]);
    }
    previous = climb;
  }
  return slopes;
}

} // namespace

std::vector<LoadPtr> projectedLoads(const Geometry& geometry, const Station& from,
                                    const Station& to, const Intensity& intensity,
                                    Direction direction) {
  if (isVertical(direction)) {
    if (from.point.x == to.point.x) {
      throw Refused("load.no_horizontal_length"_phrase);
    }
    return {std::make_shared<ProjectedLoad>(from, to, intensity, direction,
                                            geometry.written(to.x() - from.x()))};
  }
  const auto slopes = slopesBetween(geometry.axis, from, to);
  if (slopes.empty()) {
    throw Refused("load.no_vertical_length"_phrase);
  }
  Value total;
  for (const auto& [foot, head] : slopes) {
    total += abs(head.point.y - foot.point.y);
  }
  std::vector<LoadPtr> loads;
  Value covered;
  for (const auto& [foot, head] : slopes) {
    const Value height = abs(head.point.y - foot.point.y);
    loads.push_back(std::make_shared<ProjectedLoad>(
        foot, head, intensity.between(covered / total, (covered + height) / total), direction,
        geometry.written((head.y() - foot.y()) * compareLengths(head.point.y, foot.point.y))));
    covered += height;
  }
  return loads;
}

} // namespace intrados
