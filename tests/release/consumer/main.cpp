#include <solver/methods/analysis.hpp>

#include <cstdio>

int main() {
  using namespace intrados;

  // In kilonewtons and metres; any one pair of units will do.
  Problem problem;
  problem.kind = ArchKind::ThreeHinged;
  problem.shape = {.kind = ShapeKind::Parabolic, .span = 16, .rise = 3};
  problem.loads.push_back({DistributedLoad{.start = 25, .range = {Range::Kind::LeftHalf}}});

  Analysis analysis(problem);
  const Value thrust = analysis.find(Query{{Scalar::Thrust}}).front().quantity.value;
  std::printf("H = %.2f kN\n", thrust.toDouble());
}
