#include "lang/syntax/text/source.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>

namespace intrados::syntax {

Source::Source(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)), lineStarts_{0} {
  for (auto at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1)) {
    lineStarts_.push_back(at + 1);
  }
}

std::string_view Source::line(std::size_t number) const {
  const std::size_t begin = offsetOfLine(number);
  const std::size_t end = number < lineCount() ? offsetOfLine(number + 1) - 1 : text_.size();
  return std::string_view(text_).substr(begin, end - begin);
}

std::size_t Source::offsetOfLine(std::size_t number) const { return lineStarts_.at(number - 1); }

Location Source::locate(std::size_t offset) const {
  const auto number =
      static_cast<std::size_t>(std::ranges::upper_bound(lineStarts_, offset) - lineStarts_.begin());
  const std::string_view before = line(number).substr(0, offset - offsetOfLine(number));

  return {number, static_cast<std::size_t>(std::ranges::count_if(before, startsCharacter)) + 1};
}

std::string_view Span::text() const {
  return source ? std::string_view(source->text()).substr(begin, end - begin) : std::string_view();
}

Location Span::location() const { return source ? source->locate(begin) : Location{}; }

std::string Span::place() const {
  const Location at = location();
  return (source ? source->name() : "") + ':' + std::to_string(at.line) + ':' +
         std::to_string(at.column);
}

Span spanOfLine(const std::shared_ptr<const Source>& source, std::size_t number) {
  const std::size_t begin = source->offsetOfLine(number);
  return {source, begin, begin + source->line(number).size()};
}

} // namespace intrados::syntax
