#include "lang/report/wording/catalog.hpp"

#include <algorithm>
#include <array>
#include <mutex>

namespace intrados::report {
namespace {

constexpr char beforeKey = '\001';
constexpr char beforeForm = '\002';

struct PackedCatalog {
  std::string_view packed;
  Catalog::PluralRule rule;
};

using namespace std::string_view_literals;

/// In the order of check::languages().
constexpr auto packedCatalogs = std::to_array<PackedCatalog>({
#include "language_words.inc"
});

} // namespace

Catalog::Catalog(std::string_view packed, PluralRule rule) : rule_(rule) {
  constexpr std::size_t usualEntryBytes = 48;
  entries_.reserve(packed.size() / usualEntryBytes);
  while (!packed.empty()) {
    const std::string_view entry = packed.substr(0, packed.find(beforeKey, 1));
    packed.remove_prefix(entry.size());
    const std::size_t forms = std::min(entry.find(beforeForm), entry.size());
    const std::string_view key = entry.substr(1, forms - 1);
    entries_[key].forms = entry.substr(forms);
    for (std::size_t at = 0; (at = key.find('/', at + 1)) != std::string_view::npos;) {
      entries_[key.substr(0, at)].hasVariants = true;
    }
  }
}

std::optional<std::string_view> Catalog::find(std::string_view key, std::int64_t count) const {
  const auto found = entries_.find(key);
  if (found == entries_.end() || found->second.forms.empty()) {
    return std::nullopt;
  }
  std::string_view forms = found->second.forms.substr(1);
  std::size_t next = forms.find(beforeForm);
  for (int skipped = 0; next != std::string_view::npos && skipped < rule_(count); ++skipped) {
    forms.remove_prefix(next + 1);
    next = forms.find(beforeForm);
  }
  forms = forms.substr(0, next);
  return forms.empty() ? std::nullopt : std::optional(forms);
}

bool Catalog::hasVariants(std::string_view key) const {
  const auto found = entries_.find(key);
  return found != entries_.end() && found->second.hasVariants;
}

std::vector<std::string_view> Catalog::keys() const {
  std::vector<std::string_view> all;
  for (const auto& [key, entry] : entries_) {
    if (!entry.forms.empty()) {
      all.push_back(key);
    }
  }
  return all;
}

const Catalog& catalogOf(const check::Language& language) {
  struct Slot {
    std::once_flag once;
    std::optional<Catalog> catalog;
  };
  // Never destroyed, which would cost time at exit.
  static auto* const slots = new std::array<Slot, packedCatalogs.size()>();
  const auto index = static_cast<std::size_t>(&language - check::languages().data());
  Slot& slot = slots->at(index);
  std::call_once(slot.once, [&] {
    slot.catalog.emplace(packedCatalogs.at(index).packed, packedCatalogs.at(index).rule);
  });
  return slot.catalog.value();
}

} // namespace intrados::report
