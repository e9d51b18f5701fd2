#include "solver/model/loads/radial.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/model/loads/direction.hpp"

namespace intrados {
namespace {

/// A uniform pressure on any curve has the resultant of the same pressure on the curve's chord.
class RadialPressure final : public Load {
public:
  RadialPressure(const Geometry& geometry, const Station& from, const Station& to,
                 Quantity pressure)
      : Load(from, to), pressure_(std::move(pressure)), run_(geometry.written(to.x() - from.x())),
        climb_(geometry.written(to.y() - from.y())) {}

  [[nodiscard]] Name name() const override { return pressure_.name; }

  [[nodiscard]] std::vector<Component> resolve(const OpenStep& step,
                                               ResultantNames& names) const override {
    const Value half = Value::ratio(1, 2);
    const NamedPoint middle{between(start().x(), end().x(), half),
                            between(start().y(), end().y(), half)};
    step.say("resolve.radial"_phrase,
             {name(), someLength(middle.x.value()), someLength(middle.y.value())});
    std::vector<Component> components;
    if (!run_.isNothing()) {
      components.push_back(
          {Component::Kind::Down,
           step.define(names.vertical.next(), dim::force, pressure_ * run_, Sense::Downward),
           middle.x});
    }
    if (!climb_.isNothing()) {
      components.push_back(
          {Component::Kind::Right,
           step.define(names.horizontal.next(), dim::force, pressure_ * climb_, Sense::Rightward),
           middle.y});
    }
    return components;
  }

  [[nodiscard]] LoadOnPart onPart(const Cut& cut, Side part,
                                  const OpenStep& /*step*/) const override {
    const Station& edge = part == Side::Left ? start() : end();
    const Formula run = cut.into(part, edge.x());
    const Formula climb = part == Side::Left ? cut.above(edge.y()) : cut.below(edge.y());
    const auto squared = [](const Formula& length) {
      return length.isNothing() ? length : square(unsignedPart(length));
    };
    return {pressure_ * run, pressure_ * climb, -(pressure_ * (squared(run) + squared(climb)) / 2)};
  }

  [[nodiscard]] LoadPicture picture(const Axis& axis, const Station& from,
                                    const Station& to) const override {
    return DistributedPicture{axis.curvesBetween(from, to),
                              DistributedPicture::Measure::Radial,
                              {},
                              pressure_,
                              pressure_};
  }

private:
  Quantity pressure_;
  Formula run_;
  Formula climb_;
};

} // namespace

LoadPtr radialLoad(const Geometry& geometry, const Station& from, const Station& to,
                   Quantity pressure) {
  return std::make_shared<RadialPressure>(geometry, from, to, std::move(pressure));
}

} // namespace intrados
