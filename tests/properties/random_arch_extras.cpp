#include "tests/properties/random_arch.hpp"

namespace intrados::testing {

void RandomArch::addSprings(Problem& problem) {
  const auto perhaps = [&](const Value& unit) {
    return oneIn(2) ? std::optional(pick(2, 90) * 1000 * force_ * unit) : std::nullopt;
  };
  for (const Support end : {Support::A, Support::B}) {
    problem.ends.push_back({.support = end,
                            .sidewaysSpring = perhaps(1 / length_),
                            .verticalSpring = perhaps(1 / length_),
                            .turningSpring = perhaps(length_)});
  }
}

Arch RandomArch::onAnySupports() {
  struct Held {
    ArchKind kind;
    std::vector<EndChange> ends;
  };
  using enum EndKind;
  const Support a = Support::A;
  const Support b = Support::B;
  const Value lean = Value::pi() * pick(1, 9) / 36;
  const std::vector<Held> stable{
      {ArchKind::Cantilever, {}},
      {ArchKind::TwoHinged, {{oneIn(2) ? a : b, Fixed}}},
      {ArchKind::TwoHinged, {{oneIn(2) ? a : b, Roller, lean}}},
      {ArchKind::TwoHinged, {{a, Free}, {b, Fixed}}},
      {ArchKind::Fixed, {{b, oneIn(2) ? VerticalGuide : HorizontalGuide}}},
      {ArchKind::TwoHinged, {{oneIn(2) ? a : b, oneIn(2) ? VerticalGuide : HorizontalGuide}}},
      {ArchKind::ThreeHinged, {{a, Fixed}, {b, oneIn(2) ? Roller : Pin}}},
      {ArchKind::ThreeHinged, {}},
      {oneIn(2) ? ArchKind::Fixed : ArchKind::TwoHinged, {}},
      {oneIn(2) ? ArchKind::ThreeHinged : ArchKind::TwoHinged, {}},
      {ArchKind::TwoHinged, {}}};
  const std::size_t choice = seed_ % stable.size();
  Arch arch = unloaded(stable[choice].kind);
  Problem& problem = arch.problem;
  problem.ends = stable[choice].ends;
  if (choice == 7 || choice == 8) {
    addSprings(problem);
  } else if (choice > 8 && (problem.kind == ArchKind::TwoHinged || arch.rib.pieces.size() == 1)) {
    // On a frame the tie might run along the beam, through the hinge, and hold nothing.
    problem.tie = Tie{.stiffness = pick(1, 9) * 100'000 * force_,
                      .ends = {{atX(span_ * pick(0, 2) / 40), atX(span_ * pick(37, 39) / 40)}}};
    if (choice == 10) {
      problem.ends = {{.support = b, .sidewaysSpring = pick(2, 90) * 1000 * force_ / length_}};
    }
  }
  if (arch.rib.pieces.size() == 1 && oneIn(3)) {
    problem.deck = Deck{.panels = oneIn(2) ? 5U : 8U};
  }
  if (arch.rib.pieces.size() == 1 && oneIn(3)) {
    const Value offCentre = 2 * Value::variable("x") / span_ - 1;
    SectionProperty& section = problem.secondMoments.front();
    section = {section.value.value() * (1 + pick(1, 3) * offCentre * offCentre)};
  }
  return arch;
}

void RandomArch::addAnyLoads(Arch& arch) {
  std::vector<AppliedLoad>& loads = arch.problem.loads;
  loads.push_back(drawLoad(arch));
  PointLoad point = verticalLoad();
  point.at = atX(span_ * (4 * pick(1, 38) + 1) / 160);
  const Value across = Value::variable("x") / span_;
  switch (pick(0, 3)) {
  case 0:
    point.normal = true;
    loads.push_back({point});
    break;
  case 1:
    point.bracketFrom = point.at;
    point.at = {Position::Kind::OnAxis, point.at.value + metres(pick(-2, 2)), metres(pick(-3, -1))};
    point.direction = static_cast<Direction>(pick(0, 3));
    loads.push_back({point});
    break;
  case 2:
    loads.push_back(
        {DistributedLoad{.start = intensity() * (1 + across * across), .range = drawRange(arch)}});
    break;
  default:
    loads.push_back({DistributedLoad{.start = intensity() * (3 - Value::variable("y") / rise_)}});
  }
}

} // namespace intrados::testing
