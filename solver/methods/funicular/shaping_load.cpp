#include "solver/methods/funicular/shaping_load.hpp"

#include "solver/derivation/formula_tools.hpp"

namespace intrados {
namespace {

class ShapingLoad final : public Load {
public:
  ShapingLoad(const Axis& axis, Quantity intensity, bool alongAxis, Reactions reactions,
              FormulaOfX gradient)
      : Load(axis.a(), axis.b()), intensity_(std::move(intensity)), alongAxis_(alongAxis),
        held_(std::move(reactions)), gradient_(std::move(gradient)) {}

  [[nodiscard]] Name name() const override { return intensity_.name; }

  [[nodiscard]] std::vector<Component> resolve(const OpenStep& step,
                                               ResultantNames& names) const override {
    step.say("shaping.resultant"_phrase);
    const Quantity whole =
        step.define(names.vertical.next(), dim::force, held_[verticalA] + held_[verticalB]);
    const Quantity line = step.define(
        "centroid_x"_role, dim::length,
        (held_[verticalB] * end().x().formula() + held_[inwardB] * end().y().formula()) / whole);
    return {{Component::Kind::Down, whole, Length(line.value)}};
  }

  [[nodiscard]] LoadOnPart onPart(const Cut& cut, Side part, const OpenStep& step) const override {
    const Formula lift = held_[inwardA] * gradient_(cut.past({}));
    const bool left = part == Side::Left;
    step.say("shaping.share"_phrase);
    const Quantity down = step.define("resultant"_role.in(Case::OtherPart), dim::force,
                                      left ? held_[verticalA] - lift : held_[verticalB] + lift);
    const Formula sagging =
        left ? held_[inwardA] * cut.above({}) - held_[verticalA] * cut.past({})
             : held_[inwardB] * cut.above(end().y()) - held_[verticalB] * cut.before(end().x());
    return {down, 0,
            -Formula(Quantity{"load_moment"_role.in(Case::OtherPart), -sagging.evaluate(),
                              dim::moment})};
  }

  [[nodiscard]] LoadPicture picture(const Axis& axis, const Station& from,
                                    const Station& to) const override {
    const Curve part = axis.curveBetween(from, to);
    DistributedPicture spread{{part},
                              alongAxis_ ? DistributedPicture::Measure::AlongAxis
                                         : DistributedPicture::Measure::Projected,
                              {0, -1},
                              intensity_,
                              intensity_};
    if (!alongAxis_) {
      spread.profile = {alongCurve(intensity_.value, part)};
    }
    return spread;
  }

private:
  Quantity intensity_;
  bool alongAxis_;
  Reactions held_;
  FormulaOfX gradient_;
};

} // namespace

LoadPtr shapingLoad(const Axis& axis, const Quantity& intensity, bool alongAxis,
                    const Reactions& reactions, FormulaOfX gradient) {
  return std::make_shared<ShapingLoad>(axis, intensity, alongAxis, reactions, std::move(gradient));
}

} // namespace intrados
