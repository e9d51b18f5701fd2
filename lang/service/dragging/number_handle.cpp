#include "lang/service/dragging/number_handle.hpp"

#include "solver/math/value.hpp"

namespace intrados::service {
namespace {

/// 0.25 moves by 0.01, 16 by 1 and 250 by 10. A measure of one digit moves by halves.
double stepOf(std::string_view digits, bool isMeasure) {
  if (const std::size_t point = digits.find('.'); point != std::string_view::npos) {
    return std::pow(10, -static_cast<double>(digits.size() - point - 1));
  }
  if (digits.size() == 1) {
    return isMeasure ? 0.5 : 1;
  }
  const std::size_t zeros = digits.size() - 1 - digits.find_last_not_of('0');
  return std::pow(10, static_cast<double>(std::min(zeros, digits.size() - 2)));
}

} // namespace

std::optional<Handle> numberHandleAt(const Tokens& tokens, TextPosition position) {
  constexpr std::size_t mostDigits = 9;
  const std::span<const Token> words = tokens.onLine(position.line);
  for (const Token& token : words) {
    const std::string_view before = tokens.source().line(position.line + 1).substr(0, token.begin);
    const std::string_view number = tokens.textOf(position.line, token);
    const std::size_t start = unitsIn(before);
    if (token.kind != Token::Kind::Number || position.character < start ||
        position.character > start + number.size()) {
      continue;
    }
    const std::string_view digits = number.substr(0, number.find_first_of("eE"));
    if (before.ends_with('^') || before.ends_with("^-") || digits == "." ||
        digits.size() > mostDigits || std::ranges::count(digits, '.') > 1) {
      return std::nullopt;
    }
    const double value = Value::decimal(syntax::plainNumber(digits)).toDouble();
    const bool hasUnit = &token != &words.back() && (&token + 1)->kind == Token::Kind::Unit;
    const double step = stepOf(digits, hasUnit);
    const Site site{.range = {{position.line, start}, {position.line, start + digits.size()}},
                    .start = value};
    // Its sign is no part of it, and past nine digits it would be written with a power of ten.
    return Handle{
        .sliders = {
            {.start = value, .step = step, .most = 999'999'999, .rate = step, .sites = {site}}}};
  }
  return std::nullopt;
}

} // namespace intrados::service
