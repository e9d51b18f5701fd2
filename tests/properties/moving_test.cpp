#include "tests/properties/asking.hpp"
#include "tests/properties/frame_model.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

MovingLoad drawMovingLoad(RandomArch& random, const Value& step) {
  switch (random.pick(0, 3)) {
  case 0:
    return {.axles = {random.pick(10, 99)}};
  case 1:
    return {.axles = {random.pick(10, 99), random.pick(10, 99), random.pick(10, 99)},
            .spacings = {step * random.pick(2, 12), step * random.pick(2, 30)}};
  case 2:
    return {.intensity = random.pick(1, 20), .length = step * random.pick(4, 100)};
  default:
    return {.intensity = random.pick(1, 20)};
  }
}

/// The least and greatest effect of the load, standing at each of the ordinates in turn.
std::pair<double, double> steppedRange(const MovingLoad& load, const std::vector<double>& ordinates,
                                       const Value& step) {
  const auto count = std::ssize(ordinates);
  std::vector<std::pair<long, double>> weights;
  long offset = 0;
  for (std::size_t i = 0; i < load.axles.size(); ++i) {
    offset += i == 0 ? 0 : (load.spacings[i - 1] / step).toInteger().value();
    weights.emplace_back(offset, load.axles[i].toDouble());
  }
  const double strip = (load.intensity.value_or(0) * step).toDouble();
  for (; load.length && offset < (*load.length / step).toInteger(); ++offset) {
    weights.emplace_back(offset, strip);
  }
  std::pair<double, double> range;
  if (weights.empty()) {
    for (const double value : ordinates) {
      (value < 0 ? range.first : range.second) += strip * value;
    }
  }
  for (long start = -offset; start < count; ++start) {
    double sum = 0;
    for (const auto& [shift, weight] : weights) {
      const long index = start + shift;
      sum += index >= 0 && index < count ? weight * ordinates[static_cast<std::size_t>(index)] : 0;
    }
    range = {std::min(range.first, sum), std::max(range.second, sum)};
  }
  return range;
}

/// The effects of a unit load at the middle of each of 160 strips.
class UnitLoads {
public:
  static constexpr int strips = 160;

  UnitLoads(Arch arch, const Value& span) {
    for (int strip = 0; strip < strips; ++strip) {
      const Position at = atX(span * (2 * strip + 1) / (2 * strips));
      arch.problem.loads = {{PointLoad{1, at}}};
      const Statics statics(arch);
      cases_.emplace_back(statics, arch.problem.kind == ArchKind::ThreeHinged
                                       ? statics.ofThreeHinged()
                                       : solveAsFrame(statics, 0).restraints);
    }
  }

  [[nodiscard]] std::vector<double> ordinatesOf(Scalar scalar, double place) const {
    std::vector<double> ordinates;
    ordinates.reserve(cases_.size());
    for (const auto& [statics, restraints] : cases_) {
      ordinates.push_back(statics.effect(restraints, scalar, place));
    }
    return ordinates;
  }

private:
  std::vector<std::pair<Statics, Restraints>> cases_;
};

double weightOf(const MovingLoad& load, double span) {
  double weight = load.intensity.value_or(0).toDouble() *
                  std::min(span, load.length ? load.length->toDouble() : span);
  for (const Value& axle : load.axles) {
    weight += axle.toDouble();
  }
  return weight;
}

} // namespace

TEST_CASE("influence ordinates times loads equal a direct solution") {
  const unsigned seed = GENERATE(seeds(18));
  RandomArch random(seed);
  Arch arch = random.unloaded(archKinds.at(seed / 2 % 4));
  random.addRestraint(arch);
  Analysis influence(arch.problem);
  const std::array loads{random.verticalLoad(), random.verticalLoad()};
  arch.problem.loads = {{loads[0]}, {loads[1]}};
  const Position section = random.section();
  INFO(textOf(arch.problem) << "section " << section.value.toDouble());
  Analysis direct(arch.problem);
  const Statics statics(arch);
  for (const Effect& effect : effectsOf(arch.problem, section)) {
    CAPTURE(effect.scalar);
    double sum = 0;
    for (const PointLoad& load : loads) {
      sum += load.force.toDouble() * ordinate(influence, effect, load.at);
    }
    CHECK(sum == within(answer(direct, effect), 1e-9 * scaleOf(statics, effect.scalar)));
  }
  CHECK_NOTHROW(influence.conclude());
}

TEST_CASE("no sampled position of a moving load beats the worst case, and some come close") {
  const unsigned seed = GENERATE(seeds(18));
  RandomArch random(seed);
  Arch arch =
      random.unloaded(seed % 5 == 0 ? archKinds.at(1 + seed / 5 % 3) : ArchKind::ThreeHinged);
  const Value span = std::llround(arch.rib.span());
  const Value step = span / UnitLoads::strips;
  const UnitLoads unitLoads(arch, span);
  const MovingLoad load = drawMovingLoad(random, 2 * step);
  arch.problem.moving = load;
  const Position section = random.section();
  INFO(textOf(arch.problem) << "section " << section.value.toDouble());
  Analysis analysis(arch.problem);
  // A load's own strip stands for it, to the second order for a uniform load.
  const double slack = load.intensity ? 5e-4 : 2e-5;
  for (const Effect& effect : {Effect{Scalar::HorizontalA},
                               {Scalar::Moment, section},
                               {Scalar::Normal, section},
                               {Scalar::Shear, section}}) {
    CAPTURE(effect.scalar);
    const double scale =
        weightOf(load, arch.rib.span()) * (isMoment(effect.scalar) ? arch.rib.span() / 4 : 1);
    const auto [least, greatest] =
        steppedRange(load, unitLoads.ordinatesOf(effect.scalar, arch.placeOf(section)), step);
    const double maximum = answer(analysis, effect, Query::Kind::Max);
    const double minimum = answer(analysis, effect, Query::Kind::Min);
    CHECK(maximum > greatest - slack * scale);
    CHECK(maximum < greatest + 0.03 * scale);
    CHECK(minimum < least + slack * scale);
    CHECK(minimum > least - 0.03 * scale);
  }
  double greatest = 0;
  for (int i = 0; i <= 30; ++i) {
    const double place = arch.rib.end() * i / 30;
    greatest = std::max(
        greatest, steppedRange(load, unitLoads.ordinatesOf(Scalar::Moment, place), step).second);
  }
  const double scale = weightOf(load, arch.rib.span()) * arch.rib.span() / 4;
  const double absolute = answer(analysis, {Scalar::Moment}, Query::Kind::Max);
  CHECK(absolute > greatest - slack * scale);
  CHECK(absolute < greatest + 0.04 * scale);
  CHECK_NOTHROW(analysis.conclude());
}

} // namespace intrados::testing
