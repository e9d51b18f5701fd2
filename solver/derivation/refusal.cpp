#include "solver/derivation/refusal.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/effort.hpp"

namespace intrados {
namespace {

/// An `assume` can settle only a sign that is the same all along the span.
Remark reasonForUnknownSign(const Value& subject) {
  if (!subject.hasSymbols()) {
    return "math.varying_sign"_phrase;
  }
  return isShort(subject) && !subject.hasVariables()
             ? Remark("math.unknown_sign"_phrase, sidesOf(subject))
             : Remark("math.tangled_sign"_phrase, {symbolsOf(subject)});
}

} // namespace

Detail symbolsOf(const Value& subject) {
  std::vector<Remark> symbols;
  for (const std::string& symbol : subject.symbols()) {
    symbols.push_back({"item"_phrase, {Name(symbol)}});
  }
  if (symbols.empty()) {
    symbols.emplace_back("math.the_symbols"_phrase);
  }
  return symbols;
}

Remark reasonFor(const MathError& error) {
  switch (error.kind()) {
  case MathError::Kind::DivisionByZero:
    return "math.division_by_zero"_phrase;
  case MathError::Kind::NegativeRoot:
    return "math.negative_root"_phrase;
  case MathError::Kind::OutsideDomain:
    return "math.outside_domain"_phrase;
  case MathError::Kind::NumberTooLarge:
    return "math.number_too_large"_phrase;
  case MathError::Kind::ExpressionTooLarge:
    return {
        "math.expression_too_large"_phrase,
        {symbolsOf(error.subject().hasSymbols() ? error.subject() : EffortLimit::likelyCause())}};
  case MathError::Kind::UnknownSign:
    return reasonForUnknownSign(error.subject());
  case MathError::Kind::NoClosedForm:
    return {"math.no_closed_form"_phrase, {symbolsOf(error.subject())}};
  case MathError::Kind::NoConvergence:
    break;
  }
  return "math.no_convergence"_phrase;
}

} // namespace intrados
