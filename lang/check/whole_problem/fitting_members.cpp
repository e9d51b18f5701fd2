#include "lang/check/whole_problem/fitting_members.hpp"

#include <fmt/format.h>

namespace intrados::check {

void requireFittingMembers(const Draft& draft) {
  const Description& said = draft.description;
  const bool isCable = said.shape.kind == ShapeKind::Cable;
  if (said.girder && !isCable) {
    syntax::reject(draft.seen("girder")->span, "a girder stiffens a cable, not an arch",
                   "remove it, or write `cable` in place of `arch`");
  }
  for (const std::string_view member : {"tie", "support", "include"}) {
    if (const SeenStatement* statement = isCable ? draft.seen(member) : nullptr) {
      syntax::reject(statement->span, fmt::format("`{}` does not go with a cable", member),
                     "remove it");
    }
  }
  const bool hingeless =
      isCable ? !said.girder : said.kind == ArchKind::TwoHinged || said.kind == ArchKind::Fixed;
  if (said.hinge && hingeless) {
    syntax::reject(draft.seen("hinge")->span,
                   fmt::format("this {} has no inner hinge", isCable ? "cable" : "arch"),
                   isCable ? "remove this line"
                           : "remove this line, or make the arch `three-hinged` or `one-hinged`");
  }
}

} // namespace intrados::check
