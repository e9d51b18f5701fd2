#include "lang/check/whole_problem/fitting_members.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {

namespace {

void requireOneSection(const Draft& draft) {
  const Description& said = draft.description;
  if (!said.rib) {
    return;
  }
  const SeenStatement* outline = draft.seen("rib");
  if (outline == nullptr) {
    const bool hasInertia = std::ranges::any_of(
        said.secondMoments, [](const SectionTerm& each) { return each.value.has_value(); });
    if (!said.area || !hasInertia) {
      syntax::reject(said.rib->span, "a depth needs the area and the second moment beside it",
                     "add `area` and `I`, or write `rib rectangle 0.4 m by 0.9 m`");
    }
    return;
  }
  const syntax::Span* other = nullptr;
  if (const SeenStatement* depth = draft.seen("depth")) {
    other = &depth->span;
  } else if (said.area) {
    other = &said.area->span;
  } else if (!said.secondMoments.empty()) {
    other = &said.secondMoments.front().span;
  }
  if (other != nullptr) {
    syntax::reject(*other, "`rib` already gives the whole section",
                   fmt::format("remove this line, or the one at {}", outline->span.place()));
  }
}

/// A roller holds its end up, which would overrule a statement that lets the end drop.
void requireFittingRollers(const std::vector<SupportTerm>& supports) {
  for (const SupportTerm& roller : supports) {
    const auto dropping = std::ranges::find_if(supports, [&](const SupportTerm& other) {
      return other.support == roller.support &&
             (other.kind == EndKind::Free || other.kind == EndKind::VerticalGuide);
    });
    if (roller.kind == EndKind::Roller && dropping != supports.end()) {
      syntax::reject(
          roller.span,
          fmt::format("`{}` clashes with `{}`", roller.span.text(), dropping->span.text()),
          fmt::format("remove this line, or the one at {}", dropping->span.place()));
    }
  }
}

} // namespace

void requireFittingMembers(const Draft& draft) {
  const Description& said = draft.description;
  const bool isCable = said.shape.kind == ShapeKind::Cable;
  if (said.girder && !isCable) {
    syntax::reject(draft.seen("girder")->span, "a girder stiffens a cable, not an arch",
                   "remove it, or write `cable` in place of `arch`");
  }
  for (const std::string_view member : {"tie", "include", "deck", "rib", "depth", "integrate"}) {
    if (const SeenStatement* statement = isCable ? draft.seen(member) : nullptr) {
      syntax::reject(statement->span, fmt::format("`{}` does not go with a cable", member),
                     "remove it");
    }
  }
  if (isCable && !said.supports.empty()) {
    syntax::reject(said.supports.front().span, "`support` does not go with a cable", "remove it");
  }
  requireFittingRollers(said.supports);
  requireOneSection(draft);
  for (const std::string_view member : {"hangers", "backstay", "tower"}) {
    if (const SeenStatement* statement = draft.seen(member);
        statement != nullptr && (!isCable || (member == "hangers" && !said.girder))) {
      syntax::reject(statement->span,
                     fmt::format("`{}` goes with a cable{}", member,
                                 member == "hangers" ? " and its girder" : ""),
                     isCable ? "add `girder three-hinged`; other hanging loads are `load point`"
                             : "remove it; an arch takes a `deck`");
    }
  }
  const bool hingeless = isCable
                             ? !said.girder || said.twoHingedGirder
                             : said.kind == ArchKind::TwoHinged || said.kind == ArchKind::Fixed ||
                                   said.kind == ArchKind::Cantilever;
  if (said.hinge && hingeless) {
    syntax::reject(draft.seen("hinge")->span,
                   fmt::format("this {} has no inner hinge", isCable ? "cable" : "arch"),
                   isCable ? "remove this line"
                           : "remove this line, or make the arch `three-hinged` or `one-hinged`");
  }
}

} // namespace intrados::check
