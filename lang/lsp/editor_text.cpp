#include "lang/lsp/editor_text.hpp"

#include <algorithm>

namespace intrados::lsp {

using service::TextPosition;

EditorText::EditorText(std::string_view typed) {
  constexpr std::string_view mark = "\uFEFF";
  TextPosition at;
  for (; typed.starts_with(mark); typed.remove_prefix(mark.size())) {
    ++at.character;
  }
  starts_.push_back(at);
  while (!typed.empty()) {
    const bool isSeparator = typed.starts_with("\u2028") || typed.starts_with("\u2029");
    if (!isSeparator && typed.front() != '\r' && typed.front() != '\n') {
      plain_ += typed.front();
      at.character += service::unitsIn(typed.substr(0, 1));
      typed.remove_prefix(1);
      continue;
    }
    plain_ += '\n';
    at = isSeparator ? TextPosition{at.line, at.character + 1} : TextPosition{at.line + 1, 0};
    starts_.push_back(at);
    typed.remove_prefix(isSeparator ? 3 : typed.starts_with("\r\n") ? 2 : 1);
  }
}

TextPosition EditorText::inEditor(TextPosition inPlain) const {
  const TextPosition& start = starts_.at(std::min(inPlain.line, starts_.size() - 1));
  return {start.line, start.character + inPlain.character};
}

TextPosition EditorText::inPlain(TextPosition inEditor) const {
  const auto inOrder = [](TextPosition each) { return std::pair(each.line, each.character); };
  const auto next = std::ranges::upper_bound(starts_, inOrder(inEditor), {}, inOrder);
  if (next == starts_.begin()) {
    return {};
  }
  const TextPosition& start = *(next - 1);
  return {static_cast<std::size_t>(next - 1 - starts_.begin()) + inEditor.line - start.line,
          inEditor.character - std::min(start.character, inEditor.character)};
}

} // namespace intrados::lsp
