#include "solver/model/supports/layout.hpp"

#include <algorithm>
#include <array>

namespace intrados {
namespace {

constexpr auto namedKinds = std::to_array<NamedKind>({
    {ArchKind::ThreeHinged, "kind.three_hinged"_phrase, EndKind::Pin, EndKind::Pin, 1},
    {ArchKind::TwoHinged, "kind.two_hinged"_phrase, EndKind::Pin, EndKind::Pin, 0},
    {ArchKind::OneHinged, "kind.one_hinged"_phrase, EndKind::Fixed, EndKind::Fixed, 1},
    {ArchKind::Fixed, "kind.fixed"_phrase, EndKind::Fixed, EndKind::Fixed, 0},
    {ArchKind::FourHinged, "kind.plane"_phrase, EndKind::Pin, EndKind::Pin, 2},
    {ArchKind::Cantilever, "kind.cantilever"_phrase, EndKind::Fixed, EndKind::Free, 0},
});

} // namespace

Layout layoutOf(const Problem& problem) {
  const NamedKind& named = *std::ranges::find(namedKinds, problem.kind, &NamedKind::kind);
  if (named.hinges > 1) {
    throw Refused("mechanism.four_hinges"_phrase, problem.origin);
  }
  if (named.hinges == 0 && problem.hinge) {
    throw Refused("hinge.not_wanted"_phrase, problem.hingeOrigin);
  }
  Layout layout{.named = &named, .ends = problem.ends, .tie = problem.tie};
  layout.hinges.assign(named.hinges,
                       {problem.hinge, problem.hinge ? problem.hingeOrigin : problem.origin});
  if (const auto& sliding = problem.slidingB) {
    layout.ends.insert(
        layout.ends.begin(),
        {.kind = EndKind::Roller, .sidewaysSpring = sliding->stiffness, .origin = sliding->origin});
  }
  layout.origin = layout.ends.empty() ? problem.origin : layout.ends.back().origin;
  return layout;
}

} // namespace intrados
