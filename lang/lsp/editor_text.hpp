#pragma once

#include "lang/service/text_range.hpp"

namespace intrados::lsp {

/// A document as Intrados reads it, and as its editor counts it. Intrados drops a byte-order mark,
/// and ends a line at U+2028 and U+2029 too; the protocol does neither.
class EditorText {
public:
  explicit EditorText(std::string_view typed);

  /// With a line feed at each line end.
  [[nodiscard]] const std::string& plain() const { return plain_; }
  [[nodiscard]] service::TextPosition inEditor(service::TextPosition inPlain) const;
  [[nodiscard]] service::TextPosition inPlain(service::TextPosition inEditor) const;

private:
  std::string plain_;
  /// Where each line of the plain text starts in the editor.
  std::vector<service::TextPosition> starts_;
};

} // namespace intrados::lsp
