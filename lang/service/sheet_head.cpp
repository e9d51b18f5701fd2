#include "lang/service/sheet_head.hpp"

#include "lang/syntax/words.hpp"

namespace intrados::service {
namespace {

std::string lineSaying(syntax::Word statement, std::string_view words) {
  words = syntax::trimmed(words);
  std::string line = std::string(syntax::spell(statement)) + " \"";
  std::size_t quotes = 0;
  for (const char letter : words) {
    quotes += letter == '"' ? 1 : 0;
    line += letter == '\n' || letter == '\r' ? ' ' : letter;
  }
  // A quote with no partner, as in 6" pipe, would end the text at a `#` after it.
  for (std::size_t at = line.find('"', line.find('"') + 1);
       quotes % 2 == 1 && at != std::string::npos; at = line.find('"', at)) {
    line.replace(at, 1, "''");
  }
  return words.empty() ? "" : line + "\"\n";
}

} // namespace

std::string withSheetHead(const std::string& text, const check::SheetHead& head) {
  using enum syntax::Word;
  std::string said = lineSaying(SheetTitle, head.title);
  for (const std::string& paragraph : head.instructions) {
    said += lineSaying(Instructions, paragraph);
  }
  const syntax::Source source("", text);
  std::string edited;
  for (std::size_t number = 1; number <= source.lineCount(); ++number) {
    const std::string_view line = source.line(number);
    const syntax::Word word = syntax::statementOf(line);
    const bool isOld = word == SheetTitle || word == Instructions;
    if (word != None) {
      edited += said.empty() || isOld ? said : said + '\n';
      said.clear();
    }
    if (!isOld) {
      edited.append(line).append(number < source.lineCount() ? "\n" : "");
    }
  }
  return edited + (edited.empty() || edited.ends_with('\n') || !text.ends_with('\n') ? "" : "\n") +
         said;
}

} // namespace intrados::service
