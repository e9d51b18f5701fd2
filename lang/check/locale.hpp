#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace intrados::check {

enum class DecimalMark : std::uint8_t { Point, Comma };

/// One file of lang/report/wording/languages, as its header describes it.
struct Language {
  /// The file's name: `es`.
  std::string_view code;
  /// As the statement `language` spells it: `spanish`.
  std::string_view name;
  DecimalMark decimalMark = DecimalMark::Point;
};

/// English comes first.
std::span<const Language> languages();

/// By its code or its name, in any case. Null if there is none.
const Language* languageCalled(std::string_view word);

/// The customs of a course that a report follows.
struct Locale {
  const Language* language = languages().data();
  /// Where the file says so; otherwise it is the language's.
  std::optional<DecimalMark> statedMark;
  bool diagramsOnTensionSide = false;

  [[nodiscard]] bool isEnglish() const { return language == languages().data(); }
  [[nodiscard]] bool hasDecimalComma() const {
    return statedMark.value_or(language->decimalMark) == DecimalMark::Comma;
  }
};

} // namespace intrados::check
