#include "lang/syntax/errors/suggest.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace intrados::syntax {

std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> twoAbove = row;
  const auto same = [&](std::size_t i, std::size_t j) {
    return lowerCase(a[i - 1]) == lowerCase(b[j - 1]);
  };
  for (std::size_t i = 1; i <= a.size(); ++i) {
    twoAbove.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) {
        row[j] = std::min(row[j], twoAbove[j - 2] + 1);
      }
    }
  }
  return row.back();
}

std::optional<std::string_view> nearest(std::string_view typed,
                                        std::span<const std::string_view> candidates) {
  // No word worth suggesting is longer, and the distance costs the square of the length.
  constexpr std::size_t longestSuggestion = 40;
  if (typed.empty() || typed.size() > longestSuggestion) {
    return std::nullopt;
  }
  std::optional<std::string_view> best;
  std::size_t toBeat = std::min<std::size_t>(typed.size() / 3, 3) + 1;
  for (const std::string_view candidate : candidates) {
    if (candidate == typed || candidate.size() >= typed.size() + toBeat) {
      continue;
    }
    if (const std::size_t distance = editDistance(typed, candidate); distance < toBeat) {
      toBeat = distance;
      best = candidate;
    }
  }
  return best;
}

std::string alternatives(std::span<const std::string_view> words) {
  std::string list;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) {
      list += i + 1 == words.size() ? " or " : ", ";
    }
    list.append("`").append(words[i]).append("`");
  }
  return list;
}

} // namespace intrados::syntax
