#include "lang/homework/reading/fractions.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/syntax/text/characters.hpp"

#include <fmt/format.h>

namespace intrados::homework {
namespace {

/// Takes the digits and points at the start of the text.
std::string_view takeFigure(std::string_view& text) {
  const std::string_view figure = text.substr(0, text.find_first_not_of("0123456789."));
  text.remove_prefix(figure.size());
  return figure;
}

struct TypedFraction {
  std::string_view above;
  std::string_view below;
};

/// Takes `3/8` or `3 / 8`, if the text starts so.
std::optional<TypedFraction> takeFraction(std::string_view& text) {
  std::string_view rest = text;
  const std::string_view above = takeFigure(rest);
  rest.remove_prefix(syntax::blanksLength(rest));
  if (!isPlainNumber(above) || !rest.starts_with('/')) {
    return std::nullopt;
  }
  rest.remove_prefix(1 + syntax::blanksLength(rest.substr(1)));
  const std::string_view below = takeFigure(rest);
  const bool hasExponent =
      (rest.starts_with('e') || rest.starts_with('E')) && rest.find_first_of("0123456789+-") == 1;
  if (!isPlainNumber(below) || hasExponent) {
    return std::nullopt;
  }
  text = rest;
  return TypedFraction{above, below};
}

bool startsFactor(std::string_view text) {
  text.remove_prefix(syntax::blanksLength(text));
  return syntax::nameLength(text) > 0 || text.starts_with('(') || text.starts_with("√");
}

/// Lets `rewrite` take from the text wherever a term starts; it returns what stands in its place.
template <typename Rewrite> std::string withTermsRewritten(std::string_view text, Rewrite rewrite) {
  std::string out;
  for (bool startsTerm = true; !text.empty();) {
    if (const std::string fresh = startsTerm ? rewrite(text) : ""; !fresh.empty()) {
      out += fresh + (startsFactor(text) ? "*" : "");
      startsTerm = false;
      continue;
    }
    const bool isInPower = out.ends_with('^') || out.ends_with('e') || out.ends_with('E');
    startsTerm = text.front() == ' ' ? startsTerm
                                     : !isInPower && std::string_view("+-(*").find(text.front()) !=
                                                         std::string_view::npos;
    out += text.front();
    text.remove_prefix(1);
  }
  return out;
}

} // namespace

std::string withMixedNumbersSummed(std::string_view text) {
  std::string plain = replaceAll(text, "⁄", "/");
  for (const std::string_view sign : {"½", "⅓", "⅔", "¼", "¾", "⅛", "⅜", "⅝", "⅞"}) {
    if (plain.find(sign) != std::string::npos) {
      const std::string parts = lettersAndDigits(folded(sign), "/");
      plain = tidied(replaceAll(plain, sign, fmt::format(" {} ", parts)));
    }
  }
  return withTermsRewritten(plain, [](std::string_view& rest) {
    std::string_view after = rest;
    const std::string_view whole = takeFigure(after);
    if (!syntax::wholeNumber(whole) || !after.starts_with(' ')) {
      return std::string();
    }
    after.remove_prefix(1);
    const std::optional<TypedFraction> part = takeFraction(after);
    if (!part || plainNumber(part->above) >= plainNumber(part->below)) {
      return std::string();
    }
    rest = after;
    return fmt::format("({} + {}/{})", whole, part->above, part->below);
  });
}

std::string withFractionsFirst(std::string_view text) {
  return withTermsRewritten(text, [](std::string_view& rest) {
    std::string_view after = rest;
    const std::optional<TypedFraction> fraction = takeFraction(after);
    if (!fraction || !startsFactor(after)) {
      return std::string();
    }
    rest = after;
    return fmt::format("({}/{})", fraction->above, fraction->below);
  });
}

} // namespace intrados::homework
