#include "lang/syntax/errors/comma.hpp"

#include "lang/syntax/text/characters.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::syntax {
namespace {

constexpr std::string_view partsOfNumber = "0123456789.,";
/// A longer run of digits and commas is a list.
constexpr std::size_t longestNumber = 24;

/// `(0,0)` and `(0,8 m)` are points; `M(0,8 m)` is not.
bool startsPoint(std::string_view text, std::size_t begin) {
  return begin > 1 && text.substr(begin - 1).starts_with("(0,") &&
         !continuesName(static_cast<unsigned char>(text[begin - 2]));
}

std::string fixForComma(std::string_view number) {
  std::string joined(number);
  std::erase(joined, ',');
  std::string decimal(number);
  std::erase(decimal, '.');
  std::ranges::replace(decimal, ',', '.');

  const std::size_t comma = number.rfind(',');
  const bool several = number.find(',') != comma;
  const std::size_t point = number.find('.');
  if (several || (point != std::string_view::npos && point > comma)) {
    return fmt::format("write `{}`, with no separator", joined);
  }
  const bool mayGroup = number.size() - comma == 4 && comma <= 3 && !number.starts_with('0');
  return mayGroup
             ? fmt::format("write `{}` with no separator, or `{}` for a decimal", joined, decimal)
             : fmt::format("write `{}`, with a decimal point", decimal);
}

} // namespace

std::optional<Diagnostic> commaInNumber(const Span& fault) {
  if (!fault.source) {
    return std::nullopt;
  }
  const std::string_view text = fault.source->text();
  std::size_t begin = fault.begin;
  while (begin > 0 && partsOfNumber.find(text[begin - 1]) != std::string_view::npos) {
    --begin;
  }
  while (begin < fault.end) {
    const std::size_t end = std::min(text.find_first_not_of(partsOfNumber, begin), text.size());
    std::string_view run = text.substr(begin, end - begin);
    run = run.substr(0, run.find_last_not_of(",.") + 1);
    const bool inName = begin > 0 && continuesName(static_cast<unsigned char>(text[begin - 1]));
    if (!run.empty() && run.size() <= longestNumber && isDigit(run.front()) &&
        run.find(',') != std::string_view::npos && !inName && !startsPoint(text, begin)) {
      return error({fault.source, begin, begin + run.size()},
                   fmt::format("`{}` has a comma in it, which a number cannot have", run),
                   fixForComma(run));
    }
    begin = end + 1;
  }
  return std::nullopt;
}

} // namespace intrados::syntax
