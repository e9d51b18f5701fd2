#include "tests/properties/asking.hpp"
#include "tests/properties/frame_model.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

TEST_CASE("the frame model reproduces a two-hinged semicircle's H = W/pi") {
  Arch arch{.problem = {.kind = ArchKind::TwoHinged,
                        .secondMoments = {{1}},
                        .loads = {{PointLoad{1, atX(1)}}}},
            .rib = {{RibPiece::arc(0, 2, 1)}}};
  const FrameSolution frame = solveAsFrame(Statics(arch), 0.5);
  const double pi = std::acos(-1);
  CHECK(frame.restraints.atA.force.real() == Approx(1 / pi).epsilon(1e-6));
  CHECK(-frame.shift.imag() == Approx(3 * pi / 8 - 1 - 1 / (2 * pi)).epsilon(1e-6));
}

void compareWithFrame(const Arch& arch, const Position& section) {
  INFO(textOf(arch.problem) << "section " << section.value.toDouble());
  const Statics statics(arch);
  const FrameSolution frame = solveAsFrame(statics, arch.placeOf(section));
  Analysis analysis(arch.problem);
  const double span = arch.rib.span();
  const double force = 2e-5 * (statics.loadScale() + std::abs(frame.restraints.atA.force));
  for (const Effect& effect : effectsOf(arch.problem, section)) {
    CAPTURE(effect.scalar);
    CHECK(answer(analysis, effect) == within(expectedOf(statics, frame.restraints, effect),
                                             force * (isMoment(effect.scalar) ? span : 1)));
  }
  const double shift =
      1e-4 * (std::abs(frame.shift) + std::abs(frame.rotation) * span + 1e-6 * span);
  CHECK(answer(analysis, {Scalar::ShiftX, section}) == within(frame.shift.real(), shift));
  CHECK(answer(analysis, {Scalar::ShiftY, section}) == within(frame.shift.imag(), shift));
  CHECK(answer(analysis, {Scalar::Rotation, section}) == within(frame.rotation, shift / span));
  CHECK_NOTHROW(analysis.conclude());
}

TEST_CASE("forces and displacements agree with the stiffness method") {
  const unsigned seed = GENERATE(seeds(54));
  RandomArch random(seed);
  Arch arch = random.loaded(archKinds.at(seed % 4));
  random.addRestraint(arch);
  random.addStrains(arch);
  compareWithFrame(arch, random.section());
}

TEST_CASE("so do they on any supports, with any load, deck or law of section") {
  const unsigned seed = GENERATE(seeds(66));
  RandomArch random(seed);
  Arch arch = random.onAnySupports();
  random.addAnyLoads(arch);
  random.addStrains(arch);
  compareWithFrame(arch, random.section());
}

TEST_CASE("an influence line on any supports is the stiffness method's answer to a unit load") {
  const unsigned seed = GENERATE(seeds(22));
  RandomArch random(seed);
  Arch arch = random.onAnySupports();
  const Position section = random.section();
  const Position load = random.gridPosition();
  Analysis analysis(arch.problem);
  arch.problem.loads = {{PointLoad{1, load}}};
  INFO(textOf(arch.problem) << "section " << section.value.toDouble());
  const Statics statics(arch);
  const Restraints restraints = solveAsFrame(statics, arch.placeOf(section)).restraints;
  for (const Effect& effect : {Effect{Scalar::VerticalA}, Effect{Scalar::Moment, section},
                               Effect{Scalar::Shear, section}}) {
    CAPTURE(effect.scalar);
    CHECK(ordinate(analysis, effect, load) ==
          within(expectedOf(statics, restraints, effect), 1e-4 * scaleOf(statics, effect.scalar)));
  }
  CHECK_NOTHROW(analysis.conclude());
}

TEST_CASE("displacements obey Maxwell's reciprocity") {
  const unsigned seed = GENERATE(seeds(18));
  RandomArch random(seed);
  Arch arch = random.unloaded(archKinds.at(seed / 2 % 4));
  random.addRestraint(arch);
  random.addStrains(arch);
  arch.problem.temperatureRise.reset();
  arch.problem.settlements.clear();
  // A unit action, and the displacement that it works through.
  const auto draw = [&]() -> std::pair<AppliedLoad, Effect> {
    const Position at = random.section();
    switch (random.pick(0, 2)) {
    case 0:
      return {{PointLoad{1, at, Direction::Right}}, {Scalar::ShiftX, at}};
    case 1:
      return {{PointLoad{1, at, Direction::Up}}, {Scalar::ShiftY, at}};
    default:
      return {{CoupleLoad{1, at, false}}, {Scalar::Rotation, at}};
    }
  };
  const auto shiftUnder = [&](const AppliedLoad& load, const Effect& effect) {
    arch.problem.loads = {load};
    UNSCOPED_INFO(textOf(arch.problem));
    Analysis analysis(arch.problem);
    return answer(analysis, effect);
  };
  const auto [firstLoad, firstShift] = draw();
  const auto [secondLoad, secondShift] = draw();
  const double expected = shiftUnder(firstLoad, secondShift);
  CHECK(shiftUnder(secondLoad, firstShift) == Approx(expected).epsilon(1e-8).margin(1e-15));
}

} // namespace
} // namespace intrados::testing
