#include "lang/homework/spreadsheets/local_number.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

constexpr std::string_view digits = "0123456789";
constexpr std::string_view numberMarks = ".,' ";
constexpr std::size_t none = std::string_view::npos;

bool isDigitAt(std::string_view text, std::size_t at) {
  return at < text.size() && digits.find(text[at]) != none;
}

/// The digits from the start of the text, with any single marks between them.
std::string_view leadingNumber(std::string_view text) {
  std::size_t size = 0;
  while (isDigitAt(text, size) ||
         (isDigitAt(text, size + 1) && numberMarks.find(text[size]) != none)) {
    ++size;
  }
  return text.substr(0, size);
}

/// As in `12,345,678`, with one kind of mark.
bool isGrouped(std::string_view number) {
  const std::size_t first = number.find_first_not_of(digits);
  if (first > 3 || number.front() == '0' || (number.size() - first) % 4 != 0) {
    return false;
  }
  for (std::size_t at = first; at < number.size(); ++at) {
    if ((at - first) % 4 == 0 ? number[at] != number[first] : !isDigitAt(number, at)) {
      return false;
    }
  }
  return true;
}

std::string digitsOf(std::string_view number) {
  std::string kept(number);
  std::erase_if(kept, [](char letter) { return digits.find(letter) == none; });
  return kept;
}

/// The place of the last mark, if it can be the decimal one.
std::size_t decimalPlace(std::string_view number) {
  const std::size_t last = number.find_last_not_of(digits);
  if (last == none || (number[last] != '.' && number[last] != ',')) {
    return none;
  }
  const std::string_view whole = number.substr(0, last);
  const bool fits = whole.find_first_not_of(digits) == none ||
                    (isGrouped(whole) && whole.find(number[last]) == none);
  return fits ? last : none;
}

/// A number that fits no pattern is left as it is, for the language to refuse.
std::string respelled(std::string_view number, std::optional<char> groupingMark) {
  const std::size_t place = decimalPlace(number);
  if (isGrouped(number) && (place == none || number[place] == groupingMark)) {
    return digitsOf(number);
  }
  if (place == none) {
    return std::string(number);
  }
  return digitsOf(number.substr(0, place)) + '.' += number.substr(place + 1);
}

std::string withNumbersRespelled(std::string_view text, std::optional<char> groupingMark) {
  std::string result;
  for (std::size_t at = text.find_first_of(digits); at != none; at = text.find_first_of(digits)) {
    const std::string_view number = leadingNumber(text.substr(at));
    result.append(text.substr(0, at)).append(respelled(number, groupingMark));
    text.remove_prefix(at + number.size());
  }
  return result += text;
}

} // namespace

Readings readLocalNumbers(std::string_view text, DecimalMark usual) {
  std::string typed = replaceAll(text, "’", "'");
  // Folding makes full-width digits plain; with others about, it would turn 10² into 102.
  if (typed.find_first_of(digits) == none && isPlainNumber(folded(typed))) {
    typed = folded(typed);
  }
  if (isDigitAt(typed, 0) && typed.substr(leadingNumber(typed).size()) == "-") {
    std::ranges::rotate(typed, typed.end() - 1);
  }
  Readings readings{withNumbersRespelled(typed, std::nullopt)};
  std::string grouped = withNumbersRespelled(typed, usual == DecimalMark::Point ? ',' : '.');
  if (grouped != readings.text) {
    readings.other = std::move(grouped);
  } else if (grouped.starts_with('(') && grouped.ends_with(')') && isDigitAt(grouped, 1) &&
             isPlainNumber(grouped.substr(1, grouped.size() - 2))) {
    readings.other = '-' + grouped.substr(1, grouped.size() - 2);
  }
  return readings;
}

std::optional<DecimalMark> evidentDecimalMark(std::string_view text) {
  const std::string_view number =
      leadingNumber(text.substr(std::min(text.find_first_of(digits), text.size())));
  const std::size_t place = decimalPlace(number);
  if (place == none || isGrouped(number)) {
    return std::nullopt;
  }
  return number[place] == ',' ? DecimalMark::Comma : DecimalMark::Point;
}

} // namespace intrados::homework
