#pragma once

#include <functional>
#include <ranges>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// What C++23 has as ranges::to and views::join_with.
namespace intrados {

/// What `convert` makes of each item, in order. It may be a pointer to a member.
template <std::ranges::range Items, typename Convert> auto mapped(Items&& items, Convert convert) {
  using Made = std::invoke_result_t<Convert&, std::ranges::range_reference_t<Items>>;
  std::vector<std::remove_cvref_t<Made>> all;
  if constexpr (std::ranges::sized_range<Items>) {
    all.reserve(std::ranges::size(items));
  }
  for (auto&& item : items) {
    all.push_back(std::invoke(convert, item));
  }
  return all;
}

/// The text of each item, with `separator` between them.
template <std::ranges::range Items, typename Spell = std::identity>
std::string joined(const Items& items, std::string_view separator, Spell spell = {}) {
  std::string text;
  std::string_view between;
  for (const auto& item : items) {
    text.append(between).append(std::invoke(spell, item));
    between = separator;
  }
  return text;
}

} // namespace intrados
