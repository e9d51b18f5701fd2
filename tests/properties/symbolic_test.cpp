#include "tests/properties/asking.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

/// The letters of a problem, or numbers in their place.
struct Data {
  Value l, h, h2, a, b, w, load, modulus, secondMoment, heat;
};

Data lettersOf(const std::function<Value(const char*)>& named) {
  return {named("l"), named("h"), named("h2"), named("a"), named("b"),
          named("w"), named("W"), named("E"),  named("I"), named("T")};
}

Shape shapeFor(unsigned seed, const Data& data) {
  const auto& [l, h] = std::tie(data.l, data.h);
  switch (seed % 5) {
  case 0:
    return {.span = l, .rise = h};
  case 1:
    return {.kind = ShapeKind::Semicircular, .span = l};
  case 2:
    return {.kind = ShapeKind::Polygonal,
            .through = {{0, 0}, {0, h}, {l / 2, h + data.h2}, {l, h}, {l, 0}}};
  case 3:
    return {.kind = ShapeKind::Circular, .span = l, .rise = h};
  default:
    return {.span = l, .riseFromA = h, .riseFromB = data.h2};
  }
}

AppliedLoad loadFor(int choice, const Data& data) {
  switch (choice) {
  case 0:
    return {PointLoad{data.load, atX(data.a)}};
  case 1:
    return {PointLoad{data.load, atX(data.a), Direction::Right}};
  case 2:
    return {DistributedLoad{data.w}};
  case 3:
    return {DistributedLoad{data.w, std::nullopt, {Range::Kind::RightHalf}}};
  case 4:
    return {DistributedLoad{0, data.w}};
  case 5:
    return {CoupleLoad{data.load * data.h, atX(data.a)}};
  default:
    return {DistributedLoad{data.w, std::nullopt, {Range::Kind::Between, 0, atX(0), atX(data.a)}}};
  }
}

Problem problemFor(unsigned seed, const Data& data) {
  RandomArch random(seed);
  // A clamped circle or an unlevel redundant arch has pages of symbols for an answer.
  const int kinds = seed % 5 == 4 ? 1 : (seed % 5 < 2 ? 4 : 2);
  Problem problem{.kind = archKinds.at(static_cast<std::size_t>(random.pick(0, kinds - 1))),
                  .shape = shapeFor(seed, data),
                  .modulus = data.modulus,
                  .secondMoments = {{data.secondMoment}},
                  .loads = {loadFor(random.pick(0, 6), data)}};
  if (random.oneIn(3)) {
    problem.expansion = Value::decimal("1e-5");
    problem.temperatureRise = data.heat;
  }
  return problem;
}

} // namespace

TEST_CASE("numbers put into a symbolic answer equal the answer in numbers") {
  const unsigned seed = GENERATE(seeds(25));
  RandomArch random(seed + 1000);
  const Bindings numbers{{"l", random.pick(24, 40)},  {"h", random.pick(6, 9)},
                         {"h2", random.pick(2, 5)},   {"a", random.pick(1, 5)},
                         {"b", random.pick(6, 11)},   {"w", random.pick(1, 30)},
                         {"W", random.pick(5, 90)},   {"E", 200'000'000},
                         {"I", Value::ratio(1, 100)}, {"T", random.pick(5, 40)}};
  // Any mix: each letter but the lengths may be a number in both problems.
  const Data mixed = lettersOf([&](const std::string& name) {
    return std::string("wWEIT").find(name) != std::string::npos && random.oneIn(4)
               ? numbers.at(name)
               : Value::symbol(name);
  });
  const Data plain = lettersOf([&](const char* name) { return numbers.at(name); });
  Problem problem = problemFor(seed, mixed);
  problem.positives = {mixed.b - mixed.a, mixed.l / 2 - mixed.b, mixed.l / 2 - mixed.h,
                       mixed.h - mixed.h2};
  for (const auto& [name, number] : numbers) {
    problem.symbols.push_back(
        {name, Value::symbol(name),
         std::string("wWEIT").find(name) == std::string::npos ? dim::length : dim::number});
  }
  INFO(textOf(problem));
  Analysis symbolic(problem);
  Analysis numeric(problemFor(seed, plain));
  for (const Effect& effect : effectsOf(problem, atX(mixed.b))) {
    CAPTURE(effect.scalar);
    const Value formula = exactAnswer(symbolic, {effect});
    const double expected =
        answer(numeric, {effect.scalar, effect.at ? std::optional(atX(plain.b)) : std::nullopt});
    CHECK(formula.isExact());
    CHECK(substitute(formula, numbers).toDouble() == Approx(expected).epsilon(1e-10).margin(1e-9));
  }
  CHECK_NOTHROW(symbolic.conclude());
}

} // namespace intrados::testing
