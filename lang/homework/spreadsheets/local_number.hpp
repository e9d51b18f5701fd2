#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace intrados::homework {

enum class DecimalMark : std::uint8_t { Point, Comma };

struct Readings {
  std::string text;
  /// The other reading of `1,234` where the usual mark is a point, or of `1.234` where it is not;
  /// or of `(12.5)`, which is how accounts show a negative number; or of `2·3`, as a product.
  std::optional<std::string> other;
};

/// Rewrites the numbers in a value as the language spells them: `1.234,5`, `1 234,5` and `1'234.5`
/// all become `1234.5`, and an accountant's `12.5-` becomes `-12.5`.
Readings readLocalNumbers(std::string_view text, DecimalMark usual);

/// A spreadsheet turns `3/4` into a date, and in some languages `3.4` too. These are what may have
/// been typed for `4-Mar` or `2026-03-04`; none if the text is no date.
std::vector<std::string> readingsOfDate(std::string_view text);

/// The decimal mark of a number such as `12,5`, which cannot be one that groups thousands.
std::optional<DecimalMark> evidentDecimalMark(std::string_view text);

} // namespace intrados::homework
