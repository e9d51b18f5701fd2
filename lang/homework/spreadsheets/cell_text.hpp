#pragma once

#include <string>
#include <string_view>

namespace intrados::homework {

// All text here is valid UTF-8.

/// Composed (NFC), with no space at either end, each run of spaces and control characters as one
/// plain space, and no zero-width spaces.
std::string tidied(std::string_view text);

/// Tidied text in a form that is equal where only case or typography differs.
std::string folded(std::string_view text);

/// Folded text without its accents.
std::string unaccented(std::string_view text);

/// With the digits of every script as 0 to 9, and full-width letters and signs as plain ones.
std::string withPlainDigits(std::string_view text);

/// `old` is not empty.
std::string replaceAll(std::string_view text, std::string_view old, std::string_view fresh);

/// The letters and digits of a text, with `gap` for each run of anything else between them.
/// It stops at the last character that fits in `limit` bytes.
std::string lettersAndDigits(std::string_view text, std::string_view gap,
                             std::size_t limit = std::string::npos);

} // namespace intrados::homework
