#include "lang/report/live/live_wording.hpp"

#include "lang/report/wording/wording.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

constexpr Wording liveEnglish[] = {
#include "lang/report/wording/english/live.def"
};

} // namespace

Text wordedLive(std::string_view key, const std::vector<Text>& details) {
  const auto* found = std::ranges::find(liveEnglish, key, &Wording::key);
  return found == std::end(liveEnglish)
             ? Text()
             : fillIn(found->text, [&](const Placeholder& each) { return details.at(each.index); });
}

} // namespace intrados::report
