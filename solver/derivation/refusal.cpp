#include "solver/derivation/blame.hpp"
#include "solver/math/book_form.hpp"
#include "solver/math/order.hpp"

namespace intrados {

std::vector<Detail> sidesOf(const Value& subject, Dimension dimension) {
  const Formula expanded = expandedForm(subject);
  Value added;
  if (expanded.kind() == Formula::Kind::Sum) {
    for (const Formula& term : expanded.operands()) {
      if (term.kind() != Formula::Kind::Negation) {
        added += term.evaluate();
      }
    }
  } else {
    added = subject;
  }
  return {Quantity{{}, added - subject, dimension}, Quantity{{}, added, dimension}};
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

void requirePositive(const Value& value, Phrase what) {
  if (sign(value) <= 0) {
    throw Refused({"value.not_positive"_phrase, {nested(what)}});
  }
}

} // namespace intrados
