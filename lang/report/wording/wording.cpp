#include "lang/report/wording/tables.hpp"

#include <algorithm>
#include <stdexcept>

namespace intrados::report {

std::span<const Wording> allWording() {
  static const std::vector<Wording> sorted = [] {
    std::vector<Wording> all;
    for (const auto table :
         {statementWording(), geometryWording(), staticsWording(), sectionWording(),
          elasticWording(), movingWording(), refusalWording()}) {
      all.insert(all.end(), table.begin(), table.end());
    }
    std::ranges::sort(all, {}, &Wording::key);
    return all;
  }();
  return sorted;
}

const Wording& wordingOf(Phrase phrase) {
  const std::span<const Wording> all = allWording();
  const auto found = std::ranges::lower_bound(all, phrase.key, {}, &Wording::key);
  if (found == all.end() || found->key != phrase.key) {
    throw std::logic_error("no wording for the phrase " + std::string(phrase.key));
  }
  return *found;
}

} // namespace intrados::report
