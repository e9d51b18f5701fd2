#include "lang/check/locale.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace intrados::check {
namespace {

constexpr auto builtInLanguages = std::to_array<Language>({
#include "language_names.inc"
});

} // namespace

std::span<const Language> languages() { return builtInLanguages; }

const Language* languageCalled(std::string_view word) {
  const std::string lower = syntax::lowered(word);
  const auto* found = std::ranges::find_if(builtInLanguages, [&](const Language& each) {
    return syntax::lowered(each.code) == lower || each.name == lower;
  });
  return found == builtInLanguages.end() ? nullptr : found;
}

} // namespace intrados::check
