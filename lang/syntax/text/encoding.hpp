#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace intrados::syntax {

enum class Encoding : std::uint8_t { Utf8, Utf16, Utf32, Windows1252 };

struct DecodedText {
  /// Valid UTF-8 with no byte-order mark, in which every line end is one `\n`.
  std::string text;
  Encoding encoding = Encoding::Utf8;
  /// Why the bytes are not text, as in "it is a Word or Excel file"; `text` is then empty.
  std::optional<std::string> fault;
};

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and UTF-32 with one; anything else as
/// Windows-1252.
DecodedText decodeText(std::string_view bytes);

/// The number of terminal columns that valid UTF-8 text fills.
std::size_t displayWidth(std::string_view text);

} // namespace intrados::syntax
