#include "solver/derivation/blame.hpp"

namespace intrados {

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
    return "math.expression_too_large"_phrase;
  case MathError::Kind::UnknownSign:
    return {"math.unknown_sign"_phrase, sidesOf(error.subject())};
  case MathError::Kind::NoClosedForm: {
    std::vector<Remark> symbols;
    for (const std::string& symbol : error.subject().symbols()) {
      symbols.push_back({"item"_phrase, {Name(symbol)}});
    }
    if (symbols.empty()) {
      symbols.emplace_back("math.the_symbols"_phrase);
    }
    return {"math.no_closed_form"_phrase, {symbols}};
  }
  case MathError::Kind::NoConvergence:
    break;
  }
  return "math.no_convergence"_phrase;
}

} // namespace intrados
