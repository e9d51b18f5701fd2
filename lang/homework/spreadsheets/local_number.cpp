#include "lang/homework/spreadsheets/local_number.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/spreadsheets/headings.hpp"
#include "lang/homework/spreadsheets/timestamp.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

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

/// Without the spaces of `333.333 333`.
std::string withDecimalsJoined(std::string_view number) {
  const std::size_t mark = number.find_last_of(".,");
  const std::size_t space = number.find(' ', mark);
  return space != none && space - mark == 4
             ? std::string(number.substr(0, mark + 1)) + digitsOf(number.substr(mark))
             : std::string(number);
}

/// `1 125/128` is a mixed number, and `1 333/4` a fraction.
bool endsInNumerator(std::string_view number, std::string_view after) {
  const std::size_t space = number.rfind(' ');
  return space != none && after.starts_with('/') &&
         plainNumber(number.substr(space + 1)).value_or(HUGE_VAL) <
             plainNumber(leadingNumber(after.substr(1))).value_or(0);
}

/// `1333·3`, as British books print it; but not `3·10^5`, nor one factor among several.
std::optional<std::string> withRaisedPointLowered(std::string_view text) {
  constexpr std::string_view dot = "·";
  const std::size_t at = text.find(dot);
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  if (at == none || at == start || text.find_first_not_of(digits, start) != at ||
      !isDigitAt(text, at + dot.size())) {
    return std::nullopt;
  }
  const std::string_view after = text.substr(at + dot.size());
  const std::string_view rest = after.substr(leadingNumber(after).size());
  const bool isPower = leadingNumber(after) == "10" && !rest.empty() && !rest.starts_with(' ');
  return isPower || rest.starts_with('^') || rest.starts_with(dot) ||
                 leadingNumber(after).find_first_of(".,") != none
             ? std::nullopt
             : std::optional(std::string(text.substr(0, at)) + '.' += after);
}

std::string withNumbersRespelled(std::string_view text, std::optional<char> groupingMark) {
  std::string result;
  for (std::size_t at = text.find_first_of(digits); at != none; at = text.find_first_of(digits)) {
    std::string_view number = leadingNumber(text.substr(at));
    if (endsInNumerator(number, text.substr(at + number.size()))) {
      number = number.substr(0, number.rfind(' '));
    }
    result.append(text.substr(0, at)).append(respelled(withDecimalsJoined(number), groupingMark));
    text.remove_prefix(at + number.size());
  }
  return result += text;
}

} // namespace

Readings readLocalNumbers(std::string_view text, DecimalMark usual) {
  std::string typed = withPlainDigits(text);
  using Swap = std::pair<std::string_view, std::string_view>;
  for (const auto& [mark, plain] : {Swap{"’", "'"}, Swap{"٫", "."}, Swap{"٬", "'"}}) {
    typed = replaceAll(typed, mark, plain);
  }
  if (std::optional<std::string> decimal = withRaisedPointLowered(replaceAll(typed, "−", "-"))) {
    return {std::move(*decimal), std::move(typed)};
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

std::vector<std::string> readingsOfDate(std::string_view text) {
  static const std::vector<Headings> months{"jan|ene|janv|gen",
                                            "feb|fév|févr|fev",
                                            "mar|mär|mrz|mars",
                                            "apr|abr|avr",
                                            "may|mai|mag",
                                            "jun|juin|giu",
                                            "jul|juil|lug",
                                            "aug|ago|août",
                                            "sep|sept|set",
                                            "oct|okt|out|ott",
                                            "nov",
                                            "dec|dez|dic|déc"};
  const std::string words = lettersAndDigits(text, " ");
  std::vector<std::uint64_t> parts;
  bool hasMonthName = false;
  for (std::string_view rest = words; !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find(' '));
    rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    if (const std::optional<std::uint64_t> number = syntax::wholeNumber(word)) {
      parts.push_back(*number);
      continue;
    }
    const auto month =
        std::ranges::find_if(months, [&](const auto& each) { return each.has(word); });
    if (month == months.end()) {
      return {};
    }
    parts.push_back(static_cast<std::uint64_t>(month - months.begin()) + 1);
    hasMonthName = true;
  }
  constexpr std::uint64_t earliestYear = 1990;
  const auto isYear = [](std::uint64_t part) { return part > earliestYear && part < 2100; };
  const bool isWholeDate = parts.size() == 3 && (isYear(parts.front()) || isYear(parts.back())) &&
                           text.find_first_not_of("0123456789-/.") == none &&
                           std::ranges::count(text, text[text.find_first_not_of(digits)]) == 2 &&
                           Timestamp(text).isKnown();
  if (!isWholeDate && !(hasMonthName && parts.size() == 2 && std::ranges::max(parts) < 100)) {
    return {};
  }
  std::erase_if(parts, [&](std::uint64_t part) { return isWholeDate && isYear(part); });
  const auto [first, last] = std::pair(parts.front(), parts.back());
  return {fmt::format("{}/{}", first, last), fmt::format("{}/{}", last, first),
          fmt::format("{}.{}", first, last), fmt::format("{}.{}", last, first)};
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
