#include "solver/model/loads/concentrated.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/refusal.hpp"
#include "solver/model/loads/direction.hpp"

#include <utility>

namespace intrados {
namespace {

/// A load with no name is a unit load, and is written as its number.
Formula sizeOf(const Quantity& load) {
  return load.name.empty() ? Formula(load.value, load.dimension) : Formula(load);
}

class VerticalOrHorizontalForce final : public Load {
public:
  VerticalOrHorizontalForce(const Station& at, Quantity force, Direction direction)
      : Load(at), force_(std::move(force)), direction_(direction) {}

  [[nodiscard]] Name name() const override { return force_.name; }
  [[nodiscard]] std::vector<Component> resolve(const OpenStep& /*step*/,
                                               ResultantNames& /*names*/) const override {

    return {componentOf(sizeOf(force_), direction_,
                        isVertical(direction_) ? start().x() : start().y())};
  }
  [[nodiscard]] LoadPicture picture(const Axis& /*axis*/, const Station& at,
                                    const Station& /*to*/) const override {
    return Arrow{at.point, unitVector(direction_), force_};
  }

private:
  Quantity force_;
  Direction direction_;
};

class InclinedForce final : public Load {
public:
  InclinedForce(const Station& at, Quantity force, Quantity inclination)
      : Load(at), force_(std::move(force)), inclination_(std::move(inclination)) {}

  [[nodiscard]] Name name() const override { return force_.name; }
  [[nodiscard]] std::vector<Component> resolve(const OpenStep& step,
                                               ResultantNames& /*names*/) const override {
    step.say("resolve.inclined"_phrase, {force_.name});
    const Formula angle = inclination_;
    const Quantity down =
        step.define(force_.name.sub("y"), dim::force, force_ * cos(angle), Sense::Downward);
    const Quantity right =
        step.define(force_.name.sub("x"), dim::force, force_ * sin(angle), Sense::Rightward);
    return {{Component::Kind::Down, down, start().x()},
            {Component::Kind::Right, right, start().y()}};
  }
  [[nodiscard]] LoadPicture picture(const Axis& /*axis*/, const Station& at,
                                    const Station& /*to*/) const override {
    return Arrow{at.point, {sin(inclination_.value), -cos(inclination_.value)}, force_};
  }

private:
  Quantity force_;
  Quantity inclination_;
};

class NormalForce final : public Load {
public:
  NormalForce(const Geometry& geometry, const Station& at, Quantity force)
      : Load(at), geometry_(&geometry), force_(std::move(force)) {
    const OpenStep scratch = geometry.working.sheet().scratch();
    const Tangent here = tangentOf(at, scratch);
    inward_ = {here.sine.evaluate(), -here.cosine.evaluate()};
    if (tangentOf(geometry.axis.approachedFrom(Side::Left, at), scratch).sine.evaluate() !=
        inward_.x) {
      throw Refused("load.normal_at_corner"_phrase);
    }
  }

  [[nodiscard]] Name name() const override { return force_.name; }

  [[nodiscard]] std::vector<Component> resolve(const OpenStep& step,
                                               ResultantNames& /*names*/) const override {
    step.needs(geometry_->working);
    step.say("resolve.normal"_phrase, {force_.name, someLength(start().point.x)});
    const Tangent tangent = tangentOf(start(), step);
    std::vector<Component> components;
    if (!inward_.y.isZero()) {
      components.push_back(
          {Component::Kind::Down,
           step.define(force_.name.sub("y"), dim::force, force_ * tangent.cosine, Sense::Downward),
           start().x()});
    }
    if (!inward_.x.isZero()) {
      components.push_back(
          {Component::Kind::Right,
           step.define(force_.name.sub("x"), dim::force, force_ * tangent.sine, Sense::Rightward),
           start().y()});
    }
    return components;
  }

  [[nodiscard]] LoadPicture picture(const Axis& /*axis*/, const Station& at,
                                    const Station& /*to*/) const override {
    return Arrow{.at = at.point, .direction = inward_, .label = force_, .isToScale = false};
  }

private:
  [[nodiscard]] Tangent tangentOf(const Station& at, const OpenStep& step) const {
    return geometry_->axis.segmentOf(at).tangent(
        step,
        {Quantity{"x"_role, at.point.x, dim::length}, Quantity{"y"_role, at.point.y, dim::length}});
  }

  const Geometry* geometry_;
  Quantity force_;
  Point inward_;
};

/// The rib feels the same force at the root of the arm, and a couple.
class BracketForce final : public Load {
public:
  BracketForce(LoadPtr force, Point tip, std::optional<Side> part)
      : Load(force->start(), part), force_(std::move(force)), tip_(std::move(tip)) {}

  [[nodiscard]] Name name() const override { return force_->name(); }

  [[nodiscard]] std::vector<Component> resolve(const OpenStep& step,
                                               ResultantNames& names) const override {
    std::vector<Component> components = force_->resolve(step, names);
    Formula clockwise;
    for (const Component& force : components) {
      const Value arm =
          force.kind == Component::Kind::Down ? tip_.x - start().point.x : tip_.y - start().point.y;
      clockwise = clockwise + force.size * signedConstant(arm, dim::length);
    }
    step.say(clockwise.isNothing() ? "resolve.bracket_in_line"_phrase : "resolve.bracket"_phrase,
             {name()});
    if (!clockwise.isNothing()) {
      const Name couple = "bracket_couple"_role.sub(name().place());
      components.push_back(
          {Component::Kind::Clockwise,
           step.define(couple, dim::moment, positiveFirst(clockwise), Sense::Clockwise),
           {}});
    }
    return components;
  }

  [[nodiscard]] LoadPicture picture(const Axis& axis, const Station& at,
                                    const Station& to) const override {
    auto arrow = std::get<Arrow>(force_->picture(axis, at, to));
    arrow.bracket = std::exchange(arrow.at, tip_);
    return arrow;
  }

private:
  LoadPtr force_;
  Point tip_;
};

class Couple final : public Load {
public:
  Couple(const Station& at, Quantity moment, bool clockwise, std::optional<Side> part)
      : Load(at, part), moment_(std::move(moment)), clockwise_(clockwise) {}

  [[nodiscard]] Name name() const override { return moment_.name; }
  [[nodiscard]] std::vector<Component> resolve(const OpenStep& /*step*/,
                                               ResultantNames& /*names*/) const override {
    return {{Component::Kind::Clockwise, clockwise_ ? sizeOf(moment_) : -sizeOf(moment_), {}}};
  }
  [[nodiscard]] LoadPicture picture(const Axis& /*axis*/, const Station& at,
                                    const Station& /*to*/) const override {
    return Arrow{at.point, {}, moment_, clockwise_};
  }

private:
  Quantity moment_;
  bool clockwise_;
};

} // namespace

LoadPtr pointLoad(const Station& at, Quantity force, Direction direction) {
  return std::make_shared<VerticalOrHorizontalForce>(at, std::move(force), direction);
}

LoadPtr inclinedLoad(const Station& at, Quantity force, Quantity inclination) {
  return std::make_shared<InclinedForce>(at, std::move(force), std::move(inclination));
}

LoadPtr normalLoad(const Geometry& geometry, const Station& at, Quantity force) {
  return std::make_shared<NormalForce>(geometry, at, std::move(force));
}

LoadPtr bracketLoad(LoadPtr force, const Point& tip, std::optional<Side> part) {
  return std::make_shared<BracketForce>(std::move(force), tip, part);
}

LoadPtr coupleLoad(const Station& at, Quantity moment, bool clockwise, std::optional<Side> part) {
  return std::make_shared<Couple>(at, std::move(moment), clockwise, part);
}

} // namespace intrados
