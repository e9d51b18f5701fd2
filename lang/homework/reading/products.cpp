#include "lang/homework/reading/products.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

/// In any case `K` is a kip, which the table has before the kelvin.
const syntax::WordEntry* unitNamed(std::string_view name, LetterCase letters) {
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (letters == LetterCase::Any && entry.word == syntax::Word::None &&
        syntax::lowered(entry.usual()) == syntax::lowered(name)) {
      return &entry;
    }
  }
  return syntax::unitSpelled(name);
}

/// One unit, or `MNm` or `ftlb` with a sign between its two; empty for any other name.
std::string unitsIn(std::string_view name, LetterCase letters) {
  if (const syntax::WordEntry* whole = unitNamed(name, letters)) {
    return std::string(letters == LetterCase::Any ? whole->usual() : name);
  }
  for (std::size_t cut = 1; cut < name.size(); ++cut) {
    const syntax::WordEntry* first = unitNamed(name.substr(0, name.size() - cut), letters);
    const syntax::WordEntry* second = unitNamed(name.substr(name.size() - cut), letters);
    if (first != nullptr && second != nullptr &&
        std::minmax(first->role, second->role) ==
            std::minmax(syntax::Role::LengthUnit, syntax::Role::ForceUnit)) {
      return fmt::format("{}*{}", first->usual(), second->usual());
    }
  }
  return "";
}

class ProductWriter {
public:
  ProductWriter(std::span<const Quantity> symbols, LetterCase letters) : letters_(letters) {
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
        const std::string_view name = text.substr(0, length);
        const std::string unit = length < longestName ? unitsIn(name, letters_) : "";
        out += unit.empty() ? name : unit;
        text.remove_prefix(length);
        // Between two units a hyphen or a point multiplies.
        if (!unit.empty() && (text.starts_with('-') || text.starts_with('.')) &&
            unitNamed(text.substr(1, syntax::nameLength(text.substr(1))), letters_) != nullptr) {
          out += '*';
          text.remove_prefix(1);
        }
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
      auto found = std::ranges::find_if(
          names_, [&](const std::string& symbol) { return rest.starts_with(symbol); });
      const auto fitsInAnyCase = [&](const std::string& symbol) {
        return syntax::lowered(rest).starts_with(syntax::lowered(symbol));
      };
      if (found == names_.end() && letters_ == LetterCase::Any &&
          std::ranges::count_if(names_, fitsInAnyCase) == 1) {
        found = std::ranges::find_if(names_, fitsInAnyCase);
      }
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

  LetterCase letters_;
  /// The longest first.
  std::vector<std::string> names_;
};

} // namespace

std::string withProductSigns(std::string_view text, std::span<const Quantity> symbols,
                             LetterCase letters) {
  std::string joined(text);
  const auto has = [&](const char* name) {
    return std::ranges::count(symbols, Name(name), &Quantity::name) > 0;
  };
  // Where the answer holds EA as one symbol, a student may still write its two factors.
  if (has("EA") && !has("E") && !has("A")) {
    for (const std::string_view product :
         {"E*A", "E * A", "E·A", "E A", "A*E", "A * E", "A·E", "AE"}) {
      joined = replaceAll(joined, product, "EA");
    }
  }
  return ProductWriter(symbols, letters).write(joined);
}

} // namespace intrados::homework
