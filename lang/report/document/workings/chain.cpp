#include "lang/report/document/workings/chain.hpp"

#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/numbers/calculator.hpp"
#include "lang/report/typeset/numbers/forms.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::report {
namespace {

/// What a stage is written with, whatever the order, and however its products are marked.
std::vector<std::pair<Math::Kind, std::string_view>> plainTokens(const Math& stage) {
  using enum Math::Kind;
  std::vector<std::pair<Math::Kind, std::string_view>> tokens;
  tokens.reserve(stage.size() / 2);
  for (const auto [kind, text] : stage) {
    if (kind == Minus || kind == Sign) {
      tokens.emplace_back(Minus, "");
    } else if (kind != Plus && kind != Dot && kind != Adjacent && kind != Spaced) {
      tokens.emplace_back(kind, text);
    }
  }
  return tokens;
}

} // namespace

void Chain::add(Math stage) {
  if (stage.empty()) {
    return;
  }
  if (!last_.empty() && !readsSame(last_, stage) &&
      (earlier_.empty() || !std::ranges::is_permutation(plainTokens(last_), plainTokens(stage)))) {
    earlier_.add(last_).add(Math::Kind::Relation, "=");
  }
  last_ = std::move(stage);
}

Expression printedResult(const Quantity& result, double largestTerm, ReportContext& context) {
  if (!result.value.isNumeric()) {
    return ofValue(result.value, result.dimension, context.numerals);
  }
  const double value = result.value.toDouble();
  // Quadrature is good to 1e-10 of the terms; anything well below that is not a value.
  constexpr double noise = 1e-11;
  const bool degrees = result.dimension == dim::angle;
  const double shown = degrees ? toDegrees(value) : value;
  if (!result.value.isExact() && std::isfinite(largestTerm) &&
      std::abs(value) < noise * largestTerm) {
    context.numerals.dismiss(shown);
  }
  return context.numerals.result(shown, degrees);
}

Math concluded(Chain chain, const Quantity& result, const Expression& printed,
               const ReportContext& context, bool afterRounding) {
  // In a problem in numbers, a surd or a fraction of a unit tells the reader less than its decimal
  // does. And no exact form follows from numbers that were rounded.
  if (result.value.isNumeric() && !afterRounding && result.dimension != dim::angle &&
      context.numerals.style() != FormStyle::Decimals &&
      std::ranges::any_of(context.symbols,
                          [](const Quantity& symbol) { return isInSymbols(symbol.value); })) {
    if (const std::optional<Formula> exact = shortExactForm(result.value)) {
      chain.add(formLabel(*exact, context.numerals));
    }
  }
  chain.add(typeset(printed));
  return withUnit(chain.joined(), context.unitAfter(printed, result));
}

std::optional<double> toleranceOf(const Quantity& result, const Expression& printed,
                                  double largestTerm, int digits) {
  if (printed.isZero()) {
    const double scale = result.dimension == dim::angle ? toDegrees(1) : 1;
    return toleranceFor(0, digits, largestTerm * scale) / scale;
  }
  // One number, alone or as the coefficient of a single term such as 1256.6/EI.
  const Expression* coefficient = nullptr;
  bool single = !isInSymbols(result.value) && !result.value.hasVariables();
  printed.forEach([&](const Expression& part) {
    single = single && part.kind != Expression::Kind::Sum;
    if (part.kind == Expression::Kind::Number && coefficient == nullptr) {
      coefficient = &part;
    }
  });
  if (!single || coefficient == nullptr) {
    return std::nullopt;
  }
  return toleranceFor(coefficient->value, digits, largestTerm) / coefficient->printed.value() *
         std::abs(keyIn(printed));
}

} // namespace intrados::report
