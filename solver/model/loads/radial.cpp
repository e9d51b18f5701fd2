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
      : Load(from, to), pressure_(std::move(pressure)),
        run_(geometry.ruler.across(to.point.x - from.point.x)),
        climb_(geometry.ruler.up(to.point.y - from.point.y)) {}

  [[nodiscard]] Name name() const override { return pressure_.name; }

  [[nodiscard]] std::vector<Component> resolve(const Page& page,
                                               ResultantNames& names) const override {
    const Point middle{(start().point.x + end().point.x) / 2,
                       (start().point.y + end().point.y) / 2};
    page.say("resolve.radial"_phrase, {name(), someLength(middle.x), someLength(middle.y)});
    std::vector<Component> components;
    if (!run_.isNothing()) {
      components.push_back(
          {Component::Kind::Down,
           page.define(names.vertical.next(), dim::force, pressure_ * run_, Sense::Downward),
           middle.x});
    }
    if (!climb_.isNothing()) {
      components.push_back(
          {Component::Kind::Right,
           page.define(names.horizontal.next(), dim::force, pressure_ * climb_, Sense::Rightward),
           middle.y});
    }
    return components;
  }

  [[nodiscard]] Share share(const Cut& cut, Side part, const Page& /*page*/) const override {
    const Point& edge = (part == Side::Left ? start() : end()).point;
    const Formula run = cut.into(part, edge.x);
    const Formula climb = part == Side::Left ? cut.above(edge.y) : cut.below(edge.y);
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
