#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace intrados::homework {

/// A heading as lower-case letters and digits with no accents, and without the words that make it a
/// form's question: "What is your ID?".
std::string headingKey(std::string_view heading);

/// The headings that a column may have, the likeliest first.
class Headings {
public:
  /// As people write them, parted by `|`.
  Headings(const char* spellings);

  [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }
  [[nodiscard]] bool has(std::string_view heading) const;

private:
  std::vector<std::string> keys_;
};

/// What the heading of a column of answers says: `Problem 1: V_A (kN) - the reaction`.
struct AnswerHeading {
  explicit AnswerHeading(std::string_view heading);

  /// From 0.
  std::optional<std::size_t> problem;
  std::string rest;

  /// Whether it has a problem's number and the name of a result, whatever the homework.
  [[nodiscard]] bool namesResult() const;
};

} // namespace intrados::homework
