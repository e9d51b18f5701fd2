#include "lang/homework/marking/handwriting.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>
#include <array>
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

struct Direction {
  Phrase words;
  /// The senses in which it is positive and negative.
  Sense with = Sense::None;
  Sense against = Sense::None;
};

const auto directions = std::to_array<Direction>({
    {"typed.upward"_phrase, Sense::Upward, Sense::Downward},
    {"typed.downward"_phrase, Sense::Downward, Sense::Upward},
    {"typed.inward"_phrase, Sense::Inward},
    {"typed.outward"_phrase, Sense::None, Sense::Inward},
    {"typed.rightward"_phrase, Sense::Rightward},
    {"typed.leftward"_phrase, Sense::None, Sense::Rightward},
    {"typed.sagging"_phrase, Sense::Sagging},
    {"typed.hogging"_phrase, Sense::None, Sense::Sagging},
    {"typed.compression"_phrase, Sense::Compression, Sense::Tension},
    {"typed.tension"_phrase, Sense::Tension, Sense::Compression},
    {"typed.counterclockwise"_phrase, Sense::Counterclockwise, Sense::Clockwise},
    {"typed.clockwise"_phrase, Sense::Clockwise, Sense::Counterclockwise},
});

/// 1 if the direction is the result's positive one, −1 if it is the other, and else 0.
int signOfDirection(const Direction& direction, const lower::Result& result) {
  const auto signIn = [&](Sense sense) {
    return sense == Sense::None         ? 0
           : direction.with == sense    ? 1
           : direction.against == sense ? -1
                                        : 0;
  };
  if (const int sign = signIn(result.sense); sign != 0 || !result.solverQuery) {
    return sign;
  }
  const Scalar scalar = result.solverQuery->effect.scalar;
  if (scalar == Scalar::HorizontalA || scalar == Scalar::HorizontalB) {
    return signIn(Sense::Rightward) * (scalar == Scalar::HorizontalA ? 1 : -1);
  }
  return scalar == Scalar::Tension ? signIn(Sense::Tension) : 0;
}

/// Takes a direction off the end of a text, with any brackets round it.
const Direction* takeDirection(std::string& text) {
  std::string lower = text.substr(0, text.find_last_not_of(" .)") + 1);
  std::ranges::transform(lower, lower.begin(), syntax::lowerCase);
  for (const Direction& direction : directions) {
    for (std::string_view rest = report::wordingOf(direction.words).text; !rest.empty();) {
      const std::string_view word = rest.substr(0, rest.find('|'));
      rest.remove_prefix(std::min(word.size() + 1, rest.size()));
      std::size_t begin = lower.size() - word.size();
      if (!lower.ends_with(word) ||
          (begin > 0 && report::isLower(lower[begin - 1]) && report::isLower(word.front()))) {
        continue;
      }
      // As a solution prints it: −100 kN·m (100 kN·m hogging).
      if (text.find(')', begin) != nowhere && text.rfind('(', begin) != nowhere) {
        begin = std::max<std::size_t>(text.rfind('(', begin), 1);
      }
      text.resize(begin);
      text.erase(text.find_last_not_of(" ,;(") + 1);
      return &direction;
    }
  }
  return nullptr;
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

/// `MNm` or `ftlb` with a sign between its two units; any other name as it is.
std::string withUnitsApart(std::string_view name) {
  for (std::size_t cut = 1; cut < name.size() && syntax::unitSpelled(name) == nullptr; ++cut) {
    const syntax::WordEntry* first = syntax::unitSpelled(name.substr(0, name.size() - cut));
    const syntax::WordEntry* second = syntax::unitSpelled(name.substr(name.size() - cut));
    if (first != nullptr && second != nullptr &&
        std::minmax(first->role, second->role) ==
            std::minmax(syntax::Role::LengthUnit, syntax::Role::ForceUnit)) {
      return fmt::format("{}*{}", first->usual(), second->usual());
    }
  }
  return std::string(name);
}

/// Puts the signs into products of symbols, and of units.
class ProductWriter {
public:
  explicit ProductWriter(std::span<const Quantity> symbols) {
    for (const Quantity& symbol : symbols) {
      names_.push_back(symbol.name.identifier);
    }
    if (!names_.empty()) {
      names_.emplace_back("pi");
    }
    std::ranges::sort(names_, std::greater<>(), &std::string::size);
  }

  [[nodiscard]] std::string write(std::string_view text) const {
    std::string out;
    while (!text.empty()) {
      const bool exponent = !out.empty() && syntax::isDigit(out.back()) &&
                            (text.starts_with('e') || text.starts_with('E')) &&
                            text.find_first_of("0123456789+-", 1) == 1;
      const std::size_t length = exponent ? 0 : syntax::nameLength(text);
      if (length == 0) {
        out += report::takeCharacter(text).bytes;
      } else if (const std::string product = takeProduct(text); !product.empty()) {
        out += product;
      } else {
        out +=
            length < longestName ? withUnitsApart(text.substr(0, length)) : text.substr(0, length);
        text.remove_prefix(length);
      }
    }
    return out;
  }

private:
  static constexpr std::size_t longestName = 16;

  /// The symbols that a name is made of; none if it is not.
  [[nodiscard]] std::vector<std::string> symbolsIn(std::string_view typed) const {
    std::string name;
    while (!typed.empty()) {
      name += syntax::plainName(report::takeCharacter(typed).bytes);
    }
    std::vector<std::string> factors;
    for (std::string_view rest = name; !rest.empty();) {
      const auto found = std::ranges::find_if(
          names_, [&](const std::string& symbol) { return rest.starts_with(symbol); });
      if (found == names_.end() || syntax::isFunction(syntax::builtinNamed(name))) {
        return {};
      }
      rest.remove_prefix(factors.emplace_back(*found).size());
    }
    return factors;
  }

  static std::string takePower(std::string_view& text) {
    std::size_t length = 0;
    if (text.starts_with('^')) {
      length =
          std::min(text.find_first_not_of("0123456789.", text.substr(1).starts_with('-') ? 2 : 1),
                   text.size());
      if (text.substr(1).starts_with('(')) {
        length = std::min(text.find(')'), text.size() - 1) + 1;
      }
    }
    for (std::string_view rest = text;
         !text.starts_with('^') && !rest.empty() &&
         report::raisedDigit(report::takeCharacter(rest).bytes) != 0;) {
      length = text.size() - rest.size();
    }
    const std::string power(text.substr(0, length));
    text.remove_prefix(length);
    return power;
  }

  /// Symbols side by side bind tightly, as they do on paper: `PL/4EI` divides by both E and I.
  std::string takeProduct(std::string_view& text) const {
    std::string product;
    std::size_t count = 0;
    for (std::string_view rest = text;; rest = text.substr(syntax::blanksLength(text))) {
      const std::vector<std::string> factors = symbolsIn(rest.substr(0, syntax::nameLength(rest)));
      if (factors.empty()) {
        const std::string_view sign =
            count > 0 && (rest.starts_with('(') || rest.starts_with("√") ||
                          syntax::isFunction(
                              syntax::builtinNamed(rest.substr(0, syntax::nameLength(rest)))))
                ? "*"
                : "";
        return (count > 1 ? '(' + product + ')' : product) += sign;
      }
      for (const std::string& factor : factors) {
        (product += count++ == 0 ? "" : "*") += factor;
      }
      text = rest.substr(syntax::nameLength(rest));
      product += takePower(text);
    }
  }

  /// The longest first.
  std::vector<std::string> names_;
};

} // namespace

std::variant<Respelled, Unusable> respelled(Typed typed, const lower::Result& result,
                                            std::span<const Quantity> symbols) {
  Respelled answer{std::string(afterLastEquals(typed.value)),
                   std::string(typed.unit == "-" ? "" : typed.unit)};
  for (const std::string_view minus : {"−", "–", "－", "﹣"}) {
    answer.value = replaceAll(answer.value, minus, "-");
  }
  const Direction* direction = takeDirection(answer.unit);
  direction = direction != nullptr ? direction : takeDirection(answer.value);
  const int sign = direction != nullptr ? signOfDirection(*direction, result) : 1;
  if (sign == 0) {
    return Unusable{report::wordedPlainly("mark.wrong_direction"_phrase)};
  }
  answer.value = ProductWriter(result.number.isNumeric() ? std::span<const Quantity>() : symbols)
                     .write(withDecimalDegrees(answer.value));
  answer.unit = ProductWriter({}).write(answer.unit);
  // "−4000 hogging" says it twice, and means it once.
  if (sign < 0 && !answer.value.starts_with('-')) {
    answer.value = "-(" + answer.value + ')';
  }
  return answer;
}

} // namespace intrados::homework
