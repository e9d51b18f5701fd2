#include "lang/lower/faults.hpp"

#include "lang/syntax/limits.hpp"

#include <algorithm>

namespace intrados::lower {
namespace {

std::pair<const syntax::Span&, std::string_view> identityOf(const Failure& failure) {
  if (const auto* refusal = std::get_if<LocatedRefusal>(&failure)) {
    return {refusal->span, refusal->reason.phrase.key};
  }
  const auto& diagnostic = std::get<syntax::Diagnostic>(failure);
  return {diagnostic.span, diagnostic.message};
}

} // namespace

Origin FaultList::originOf(const syntax::Span& span) {
  origins_.push_back(&span);
  return static_cast<Origin>(origins_.size());
}

// Repeats are dropped, since every question reports the same fault of the structure again.
void FaultList::add(Failure failure) {
  const auto isSame = [&](const Failure& earlier) {
    return identityOf(earlier) == identityOf(failure);
  };
  if (failures_.size() < syntax::limits::errors && std::ranges::none_of(failures_, isSame)) {
    failures_.push_back(std::move(failure));
  }
}

void FaultList::add(const Refused& refused, const syntax::Span& span) {
  for (const Refusal& refusal : refused.refusals()) {
    const auto tag = static_cast<std::size_t>(refusal.origin);
    const bool known = tag > 0 && tag <= origins_.size() && origins_[tag - 1]->source;
    add(LocatedRefusal{known ? *origins_[tag - 1] : span, refusal.reason});
  }
}

} // namespace intrados::lower
