#include "lang/homework/reading/handwriting.hpp"

#include "lang/homework/reading/directions.hpp"
#include "lang/homework/reading/fractions.hpp"
#include "lang/homework/reading/products.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// A line of working ends in its answer.
std::string_view afterLastEquals(std::string_view text) {
  for (const std::string_view sign : {"=", "≈", "~"}) {
    if (const std::size_t at = text.rfind(sign); at != nowhere) {
      text.remove_prefix(at + sign.size());
    }
  }
  return syntax::trimmed(text);
}

/// `26°34'12"` as a sum of degrees; any other text as it is.
std::string withDecimalDegrees(const std::string& text) {
  const std::size_t degree = text.find("°");
  if (degree == nowhere || text.find_first_of("0123456789", degree) == nowhere) {
    return text;
  }
  std::string marked = text;
  for (const std::string_view mark : {"°", "′", "″", "”", "\"", "'"}) {
    marked = replaceAll(marked, mark, " ");
  }
  const bool negative = marked.starts_with('-');
  marked = tidied(marked.substr(negative ? 1 : 0)) + ' ';
  std::string sum;
  std::size_t begin = 0;
  const bool noMinutes =
      std::ranges::count(marked, ' ') == 2 &&
      (text.ends_with("″") || text.ends_with("”") || text.ends_with('"') || text.ends_with("''"));
  for (const int parts : {1, noMinutes ? 3600 : 60, 3600}) {
    if (const std::string part = marked.substr(begin, marked.find(' ', begin) - begin);
        isPlainNumber(part)) {
      sum += fmt::format("{}{}/{}", sum.empty() ? "" : " + ", part, parts);
      begin += part.size() + 1;
    }
  }
  return begin == marked.size() ? fmt::format("{}({}) deg", negative ? "-" : "", sum) : text;
}

/// `12'6"` as a sum of lengths; any other text as it is.
std::string withFeetAndInches(const std::string& text) {
  std::string sum = text;
  for (const std::string_view inches : {"''", "\"", "″", "”"}) {
    sum = replaceAll(sum, inches, " in + ");
  }
  for (const std::string_view feet : {"'-", "'", "′"}) {
    sum = replaceAll(sum, feet, " ft + ");
  }
  if (sum == text) {
    return text;
  }
  sum += sum.ends_with("+ ") ? "0" : " in";
  return sum.starts_with('-') ? "-(" + sum.substr(1) + ')' : sum;
}

/// With the signs of other programs and of handwriting as the language's, and no full stop.
std::string withPlainSigns(std::string_view typed) {
  using Swap = std::pair<std::string_view, std::string_view>;
  std::string text(typed.substr(0, typed.find_last_not_of(" .,;") + 1));
  for (const auto& [sign, plain] :
       {Swap{"−", "-"}, Swap{"–", "-"}, Swap{"－", "-"}, Swap{"﹣", "-"}, Swap{"**", "^"},
        Swap{"[", "("}, Swap{"]", ")"}, Swap{"{", "("}, Swap{"}", ")"}, Swap{"#", " lb"},
        Swap{"º", "°"}, Swap{"˚", "°"}, Swap{"x10^", "*10^"}, Swap{"x 10^", "*10^"},
        Swap{"X10^", "*10^"}, Swap{"X 10^", "*10^"}}) {
    text = replaceAll(text, sign, plain);
  }
  return text;
}

/// `133 (kN)` without its brackets.
std::string withUnitUnbracketed(const std::string& text) {
  const std::size_t open = text.rfind('(');
  const bool isUnit = open != nowhere && open > 0 && text.ends_with(')') &&
                      syntax::nameLength(std::string_view(text).substr(open + 1)) > 0 &&
                      syntax::isDigit(text[text.find_last_not_of(' ', open - 1) % text.size()]);
  return isUnit ? text.substr(0, open) + ' ' + text.substr(open + 1, text.size() - open - 2) : text;
}

} // namespace

std::vector<Spelling> spellingsOf(Typed typed, const lower::Result& result,
                                  const lower::SolvedProblem& solved) {
  std::string value = withPlainSigns(afterLastEquals(typed.value));
  std::string unit = withPlainSigns(typed.unit == "-" ? "" : typed.unit);
  std::optional<int> sign = takeDirection(unit, result);
  sign = sign ? sign : takeDirection(value, result);
  if (sign == 0) {
    return {};
  }
  const bool isFormula = !result.number.isNumeric();
  value = isFormula ? value : withUnitUnbracketed(value);
  value =
      withMixedNumbersSummed(result.quantity.dimension == dim::length ? withFeetAndInches(value)
                                                                      : withDecimalDegrees(value));
  std::vector<Spelling> spellings;
  const auto add = [&](bool negated) {
    for (const LetterCase letters : {LetterCase::AsTyped, LetterCase::Any}) {
      for (const std::string& text : {withFractionsFirst(value), value}) {
        Spelling spelling{withProductSigns(text,
                                           isFormula ? solved.symbols : std::span<const Quantity>(),
                                           letters),
                          withProductSigns(unit, {}, letters)};
        // "−4000 hogging" says it twice, and means it once.
        if (negated && !value.starts_with('-')) {
          spelling.value = "-(" + spelling.value + ')';
        }
        if (std::ranges::count(spellings, spelling) == 0) {
          spellings.push_back(std::move(spelling));
        }
      }
    }
  };
  add(sign == -1);
  if (!sign && isAskedBySize(result, solved)) {
    add(true);
  }
  return spellings;
}

std::string withoutRemarks(std::string_view value) {
  const std::size_t digit = value.find_first_of("0123456789", value.rfind(':') + 1);
  if (digit == nowhere) {
    return "";
  }
  const std::size_t space = value.find_last_of(" :", digit);
  std::string_view kept = value.substr(space + 1);
  // A sign that stands apart from its number is no remark.
  if (const std::string before = withPlainSigns(value.substr(0, space + 1));
      before.ends_with('-') || before.ends_with("minus")) {
    return "";
  }
  const std::size_t afterUnit = kept.find(' ', kept.find(' ') + 1);
  kept = kept.substr(0, kept.find(" ("));
  if (afterUnit < kept.size() && kept.find_first_of("0123456789", afterUnit) == nowhere &&
      syntax::unitSpelled(kept.substr(kept.rfind(' ') + 1)) == nullptr) {
    kept = kept.substr(0, afterUnit);
  }
  return std::string(kept == value ? "" : kept);
}

} // namespace intrados::homework
