#pragma once

#include "lang/report/document/article.hpp"

#include <set>

namespace intrados::test {

/// A number as it is printed, without its sign.
struct Figures {
  explicit Figures(std::string_view printed);

  /// Whether the two can be one value, each rounded to its own digits.
  [[nodiscard]] bool mayBe(const Figures& other) const;

  std::string text;
  double value = 0;
  double lastDigit = 0;
  int significant = 0;
};

/// A paragraph, a line, a table or a figure, with all the maths in it.
struct Passage {
  enum class Part : std::uint8_t { Problem, Working, Check, Answers };

  Part part = Part::Problem;
  std::size_t step = 0;
  /// None for the title of a step.
  const report::Block* block = nullptr;
  std::string text;
  std::vector<report::Math> maths;

  template <typename Sort> [[nodiscard]] const Sort* as() const { return std::get_if<Sort>(block); }
  [[nodiscard]] std::set<std::string> names() const;
  [[nodiscard]] std::vector<Figures> numbers() const;
};

/// A document in the order in which it is read. It refers to the article.
using Page = std::vector<Passage>;

Page pageOf(const report::Article& article);

/// In tokens.
std::ptrdiff_t lengthOf(const report::Math& math);
std::set<std::string> namesIn(const report::Math& math);
std::vector<Figures> numbersIn(const report::Math& math);

/// What stands between the signs of equality, with no units.
std::vector<report::Math> chainOf(const report::Math& math);

/// `name = … = number`.
struct Statement {
  std::string name;
  Figures size;
  bool isNegative = false;
  std::string unit;
};

std::optional<Statement> statementOf(const report::Math& math);

} // namespace intrados::test
