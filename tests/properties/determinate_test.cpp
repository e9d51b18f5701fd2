#include "tests/properties/asking.hpp"

#include <cmath>

namespace intrados::testing {

TEST_CASE("a three-hinged arch agrees with plain statics") {
  RandomArch random(GENERATE(seeds(54)));
  Arch arch = random.loaded(ArchKind::ThreeHinged);
  random.addRestraint(arch);
  const Position section = random.oneIn(2) ? random.section() : random.gridPosition();
  INFO(textOf(arch.problem) << "section " << arch.rib.point(arch.placeOf(section)));
  const Statics statics(arch);
  const Restraints restraints = statics.ofThreeHinged();
  Analysis analysis(arch.problem);
  for (Effect effect : effectsOf(arch.problem, section)) {
    effect.side = effect.at && random.oneIn(2) ? Side::Right : effect.side;
    CAPTURE(effect.scalar, effect.side == Side::Right);
    CHECK(answer(analysis, effect) ==
          within(expectedOf(statics, restraints, effect), 1e-9 * scaleOf(statics, effect.scalar)));
  }
  const Vector point = arch.rib.point(arch.placeOf(section));
  CHECK(answer(analysis, {Scalar::Height, section}) == within(point.imag(), 1e-9));
  CHECK_NOTHROW(analysis.conclude());
}

TEST_CASE("reactions balance the loads, and hinges carry no moment") {
  const unsigned seed = GENERATE(seeds(36));
  RandomArch random(seed);
  const Arch arch = random.loaded(archKinds.at(seed % 4));
  INFO(textOf(arch.problem));
  const Statics statics(arch);
  Analysis analysis(arch.problem);
  const double moment = 1e-9 * scaleOf(statics, Scalar::Moment);
  const Vector b = arch.rib.point(arch.rib.end());
  const Vector atA(answer(analysis, {Scalar::HorizontalA}), answer(analysis, {Scalar::VerticalA}));
  const Vector atB(-answer(analysis, {Scalar::HorizontalB}), answer(analysis, {Scalar::VerticalB}));
  const double momentA = answer(analysis, {Scalar::Moment, atX(0)});
  const double momentB = answer(analysis, {Scalar::Moment, Position{Position::Kind::FromB}});
  const Wrench loads = statics.loadsBefore(arch.rib.end() + 1);
  CHECK(std::abs(atA + atB + loads.force) < 1e-9 * statics.loadScale());
  CHECK(cross(b, atB) + loads.moment - momentA + momentB == within(0, moment));
  if (arch.problem.kind == ArchKind::ThreeHinged || arch.problem.kind == ArchKind::TwoHinged) {
    CHECK(std::abs(momentA) + std::abs(momentB) < moment);
  }
  if (arch.problem.kind == ArchKind::ThreeHinged || arch.problem.kind == ArchKind::OneHinged) {
    CHECK(answer(analysis, {Scalar::Moment, Position{Position::Kind::Hinge}}) == within(0, moment));
    CHECK(statics.effect({{atA, -momentA}}, Scalar::Moment, arch.hinge) == within(0, moment));
  }
}

TEST_CASE("no sampled force lies beyond the reported extreme, and some come close") {
  const unsigned seed = GENERATE(seeds(36));
  RandomArch random(seed);
  Arch arch = random.loaded(seed % 4 == 3 ? archKinds.at(seed / 4 % 4) : ArchKind::ThreeHinged);
  random.addRestraint(arch);
  const Scalar force = random.oneIn(2)
                           ? Scalar::Moment
                           : sectionForces.at(static_cast<std::size_t>(random.pick(1, 2)));
  INFO(textOf(arch.problem));
  CAPTURE(force);
  const Statics statics(arch);
  Analysis analysis(arch.problem);
  const Restraints restraints = restraintsOf(analysis, arch.problem);
  const auto [least, greatest] = sampledRange(statics, restraints, force, 40);
  const double scale = scaleOf(statics, force);
  const double maximum = answer(analysis, {force}, Query::Kind::Max);
  const double minimum = answer(analysis, {force}, Query::Kind::Min);
  CHECK(maximum > greatest - 1e-9 * scale);
  CHECK(maximum < greatest + 1e-3 * scale);
  CHECK(minimum < least + 1e-9 * scale);
  CHECK(minimum > least - 1e-3 * scale);
  const double x = answer(analysis, {force}, Query::Kind::ArgMax);
  if (x > 1e-6 && x < arch.rib.span() - 1e-6) {
    const double place = arch.rib.placeOfX(x);
    CHECK(std::max(statics.effect(restraints, force, place - 1e-10),
                   statics.effect(restraints, force, place + 1e-10)) ==
          within(maximum, 1e-7 * scale));
  }
  CHECK_NOTHROW(analysis.conclude());
}

} // namespace intrados::testing
