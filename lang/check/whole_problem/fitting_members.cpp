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

void requireJoints(const ShapeTerm& shape, const BarTerm& bar) {
  for (const std::string& end : {bar.ends.from, bar.ends.to}) {
    if (std::ranges::count(shape.joints, end, &JointTerm::name) == 0) {
      syntax::reject(bar.span, fmt::format("there is no joint `{}`", end),
                     fmt::format("add a line such as `joint {} at (4 m, 3 m)`", end));
    }
  }
}

void requireFittingTruss(const Draft& draft) {
  const Description& said = draft.description;
  const ShapeTerm& shape = said.shape;
  const bool isTruss = shape.kind == ShapeKind::Trussed;
  if (said.deck &&
      isTruss != (!said.deck->at.empty() && said.deck->at.front().kind == Position::Kind::Joint)) {
    syntax::reject(said.deck->span,
                   isTruss ? "the deck of a truss stands on its joints"
                           : "`deck on` names the joints of a truss",
                   isTruss ? "name them, as in `deck on G, J, K`"
                           : "write `deck panels 8`, or `deck at 6 m, 11 m`");
  }
  for (const BarAreaTerm& own : shape.barAreas) {
    if (std::ranges::none_of(
            shape.bars, [&](const BarTerm& bar) { return bar.ends.isSameBar(own.bar.ends); })) {
      syntax::reject(own.bar.span,
                     fmt::format("there is no bar {}{}", own.bar.ends.from, own.bar.ends.to),
                     "name one that a `bars` line has");
    }
  }
  if (!isTruss) {
    return;
  }
  for (const BarTerm& bar : shape.bars) {
    requireJoints(shape, bar);
  }
  for (const std::string_view member :
       {"tie", "hinge", "include", "rib", "depth", "integrate", "I"}) {
    if (const SeenStatement* statement = draft.seen(member)) {
      syntax::reject(statement->span, fmt::format("`{}` does not go with a trussed arch", member),
                     member == "tie"
                         ? "a tie is a bar: write `bars A to B` and `support B roller`"
                         : "remove it: every joint is a pin, and a bar has only an `area`");
    }
  }
  if (!said.sections.empty()) {
    syntax::reject(said.sections.front().at.span, "a trussed arch has joints, and no sections",
                   "remove this line, and ask for a bar's `force(A, D)`");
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
  requireFittingTruss(draft);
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
  if (said.backstay && said.backstay->kind == BackstayTerm::Kind::ByAnchor && !said.towerHeight) {
    syntax::reject(said.backstay->span,
                   "an anchor gives the stay's slope only with the height of the tower",
                   "add a line such as `tower 20 m`");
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
