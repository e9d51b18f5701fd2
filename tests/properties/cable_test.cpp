#include "tests/properties/asking.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

/// Where an increasing function passes zero.
double crossing(double low, double high, const std::function<double(double)>& rises) {
  for (int step = 0; step < 44; ++step) {
    const double middle = (low + high) / 2;
    (rises(middle) < 0 ? low : high) = middle;
  }
  return low;
}

/// Many equal links, each with its weight at its middle, hung from A to the point `end`.
struct Chain {
  static constexpr int links = 1000;
  double pull = 0;
  double lift = 0;
  double depth = 0;

  Chain(double length, double weight, Vector end) {
    const auto reach = [&] {
      Vector at;
      depth = 0;
      for (int link = 0; link < links; ++link) {
        const double up = weight * (link + 0.5) / links - lift;
        at += Vector(pull, up) * (length / links / std::sqrt(pull * pull + up * up));
        depth = std::max(depth, -at.imag());
      }
      return at;
    };
    crossing(-6, 8, [&](double logPull) {
      pull = weight * std::exp(logPull);
      crossing(-weight - pull, weight + pull, [&](double trial) {
        lift = trial;
        return end.imag() - reach().imag();
      });
      return reach().real() - end.real();
    });
  }
};

/// From nearly taut to deeper than the span.
Value sagOver(const Value& span, unsigned seed) {
  constexpr std::array thousandths{5, 20, 60, 125, 300, 700, 1500};
  return span * thousandths.at(seed % thousandths.size()) / 1000;
}

/// Warms the cable and brings B nearer and lower, neither of which can make it too short.
void strain(Problem& problem, RandomArch& random) {
  problem.expansion = Value::decimal("12e-6");
  problem.temperatureRise = random.pick(5, 60);
  problem.settlements = {{Support::B, Value::ratio(-random.pick(10, 200), 1000),
                          Value::ratio(-random.pick(0, 5), 1000)}};
}

TEST_CASE("a catenary is the limit of a chain of links, before and after a strain") {
  const unsigned seed = GENERATE(seeds(7));
  RandomArch random(seed);
  const Value span = 10 * random.pick(3, 20);
  const Value sag = sagOver(span, seed);
  const Value sagFromB = sag * random.pick(3, 7) / 5;
  const double perLength = random.pick(1, 9);
  Problem problem{
      .shape = {.kind = ShapeKind::Cable, .span = span, .riseFromA = sag, .riseFromB = sagFromB},
      .loads = {{DistributedLoad{.start = std::lround(perLength), .alongAxis = true}}}};
  INFO(textOf(problem));
  Analysis stated(problem);
  const double length = answer(stated, {Scalar::ArcLength});
  const Vector end(span.toDouble(), (sagFromB - sag).toDouble());
  const Chain chain(length, perLength * length, end);
  CHECK(chain.depth == Approx(sag.toDouble()).epsilon(1e-4));
  CHECK(answer(stated, {Scalar::Thrust}) == Approx(chain.pull).epsilon(1e-4));
  CHECK(answer(stated, {Scalar::VerticalA}) == Approx(chain.lift).epsilon(1e-4));
  CHECK_NOTHROW(stated.conclude());

  strain(problem, random);
  INFO(textOf(problem));
  const Settlement& moved = problem.settlements.front();
  const Chain slack(length * (1 + 12e-6 * problem.temperatureRise.value().toDouble()),
                    perLength * length, end + Vector(moved.right.toDouble(), moved.up.toDouble()));
  Analysis strained(problem);
  CHECK(answer(strained, {Scalar::Thrust}) == Approx(slack.pull).epsilon(1e-4));
  CHECK_NOTHROW(strained.conclude());
}

/// Straight links between evenly spaced hangers, which carry `loads`.
struct HungLinks {
  std::vector<double> loads = std::vector<double>(2001);

  struct Shape {
    double length = 0;
    double sagAtMiddle = 0;
    /// The integral of the tension.
    double work = 0;
  };

  [[nodiscard]] Shape under(double pull, Vector end) const {
    const auto links = static_cast<double>(loads.size() - 1);
    double lift = -pull * end.imag() / end.real();
    for (std::size_t joint = 1; joint < loads.size(); ++joint) {
      lift += loads[joint] * (1 - static_cast<double>(joint) / links);
    }
    Shape shape;
    const double run = end.real() / links;
    for (std::size_t joint = 1; joint < loads.size(); ++joint) {
      const double tension = std::hypot(pull, lift);
      shape.length += run * tension / pull;
      shape.work += run * tension * tension / pull;
      shape.sagAtMiddle += 2 * joint < loads.size() ? run * lift / pull : 0;
      lift -= loads[joint];
    }
    return shape;
  }
};

TEST_CASE("a loaded cable stretches and moves as links between many hangers do") {
  const unsigned seed = GENERATE(seeds(14));
  RandomArch random(seed);
  const Value span = 20 * random.pick(2, 10);
  const Value sag = sagOver(span, seed);
  const int perLength = random.pick(1, 9);
  Problem problem{.shape = {.kind = ShapeKind::Cable, .span = span, .rise = sag},
                  .modulus = 1000,
                  .area = SectionProperty{1},
                  .loads = {{DistributedLoad{.start = perLength}}}};
  HungLinks model;
  std::ranges::fill(model.loads, perLength * span.toDouble() / 2000);
  for (int count = random.pick(0, 2); count > 0; --count) {
    const int twentieths = random.pick(1, 19);
    const int force = random.pick(10, 200);
    problem.loads.push_back({PointLoad{force, atX(span * twentieths / 20)}});
    model.loads[100 * static_cast<std::size_t>(twentieths)] += force;
  }
  INFO(textOf(problem));
  const double pull = model.under(1, span.toDouble()).sagAtMiddle / sag.toDouble();
  const HungLinks::Shape before = model.under(pull, span.toDouble());
  Analysis stated(problem);
  CHECK(answer(stated, {Scalar::Thrust}) == Approx(pull).epsilon(1e-6));
  CHECK(answer(stated, {Scalar::ArcLength}) == Approx(before.length).epsilon(1e-6));
  CHECK(answer(stated, {Scalar::Stretch}) == Approx(before.work / 1000).epsilon(1e-6));

  strain(problem, random);
  INFO(textOf(problem));
  const Settlement& moved = problem.settlements.front();
  const Vector end((span + moved.right).toDouble(), moved.up.toDouble());
  const double length = before.length * (1 + 12e-6 * problem.temperatureRise.value().toDouble());
  const double slack =
      crossing(0, pull, [&](double trial) { return length - model.under(trial, end).length; });
  Analysis strained(problem);
  CHECK(answer(strained, {Scalar::Thrust}) == Approx(slack).epsilon(1e-5));
  CHECK(answer(strained, {Scalar::SagChange}) ==
        Approx(model.under(slack, end).sagAtMiddle - sag.toDouble()).epsilon(1e-4));
  CHECK_NOTHROW(strained.conclude());
}

} // namespace
} // namespace intrados::testing
