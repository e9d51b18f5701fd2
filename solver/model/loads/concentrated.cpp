#include "solver/model/loads/concentrated.hpp"

#include "solver/model/loads/direction.hpp"

namespace intrados {
namespace {

/// A load with no name is a unit load, and is written as its number.
Formula sizeOf(const Quantity& load) {
  return load.name.identifier.empty() ? Formula(load.value, load.dimension) : Formula(load);
}

class SquareForce final : public Load {
public:
  SquareForce(const Station& at, Quantity force, Direction direction)
      : Load(at), force_(std::move(force)), direction_(direction) {}

  [[nodiscard]] Name name() const override { return force_.name; }
  [[nodiscard]] std::vector<Component> resolve(const Page& /*page*/,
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
  [[nodiscard]] std::vector<Component> resolve(const Page& page,
                                               ResultantNames& /*names*/) const override {
    page.say("resolve.inclined"_phrase, {force_.name});
    const Formula angle = inclination_;
    const Quantity down =
        page.define(force_.name.sub("y"), dim::force, force_ * cos(angle), Sense::Downward);
    const Quantity right =
        page.define(force_.name.sub("x"), dim::force, force_ * sin(angle), Sense::Rightward);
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

class Couple final : public Load {
public:
  Couple(const Station& at, Quantity moment, bool clockwise)
      : Load(at), moment_(std::move(moment)), clockwise_(clockwise) {}

  [[nodiscard]] Name name() const override { return moment_.name; }
  [[nodiscard]] std::vector<Component> resolve(const Page& /*page*/,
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
  return std::make_shared<SquareForce>(at, std::move(force), direction);
}

LoadPtr inclinedLoad(const Station& at, Quantity force, Quantity inclination) {
  return std::make_shared<InclinedForce>(at, std::move(force), std::move(inclination));
}

LoadPtr coupleLoad(const Station& at, Quantity moment, bool clockwise) {
  return std::make_shared<Couple>(at, std::move(moment), clockwise);
}

} // namespace intrados
