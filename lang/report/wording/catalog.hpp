#pragma once

#include "lang/check/locale.hpp"

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace intrados::report {

/// The words of one language, as rules.cmake builds them into the program from its PO file.
class Catalog {
public:
  /// Which of a phrase's forms goes with a count.
  using PluralRule = int (*)(std::int64_t);

  /// `packed` must outlive it.
  Catalog(std::string_view packed, PluralRule rule);

  /// None for a phrase that is not translated.
  [[nodiscard]] std::optional<std::string_view> find(std::string_view key,
                                                     std::int64_t count = 2) const;
  /// Whether there are keys that go on from this one with a `/`.
  [[nodiscard]] bool hasVariants(std::string_view key) const;
  [[nodiscard]] std::vector<std::string_view> keys() const;

private:
  struct Entry {
    /// Each after a mark.
    std::string_view forms;
    bool hasVariants = false;
  };

  std::unordered_map<std::string_view, Entry> entries_;
  PluralRule rule_;
};

/// English holds the errors too, which have no other language.
const Catalog& catalogOf(const check::Language& language);

} // namespace intrados::report
