#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace intrados::syntax {

/// Both count from 1; a column counts characters, not bytes.
struct Location {
  std::size_t line = 1;
  std::size_t column = 1;
};

/// The text of one file, as decodeText() gives it, under the name that messages call it by.
class Source {
public:
  Source(std::string name, std::string text);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::size_t lineCount() const { return lineStarts_.size(); }
  /// Counted from 1, and without its line end.
  [[nodiscard]] std::string_view line(std::size_t number) const;
  [[nodiscard]] std::size_t offsetOfLine(std::size_t number) const;
  [[nodiscard]] Location locate(std::size_t offset) const;

private:
  std::string name_;
  std::string text_;
  std::vector<std::size_t> lineStarts_;
};

/// A stretch of a source, in bytes. It keeps the source alive.
struct Span {
  std::shared_ptr<const Source> source;
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] Location location() const;
  /// FILE:LINE:COLUMN.
  [[nodiscard]] std::string place() const;
  /// From the start of this span to the end of `last`.
  [[nodiscard]] Span through(const Span& last) const { return {source, begin, last.end}; }
  friend bool operator==(const Span&, const Span&) = default;
};

/// The whole of a line, counted from 1, without its line end.
Span spanOfLine(const std::shared_ptr<const Source>& source, std::size_t number);

} // namespace intrados::syntax
