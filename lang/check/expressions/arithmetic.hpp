#pragma once

#include "lang/check/expressions/term.hpp"
#include "lang/syntax/diagnostic.hpp"

namespace intrados {
class MathError;
}

// Builds terms from terms: checks dimensions and works out constants. Each throws
// syntax::Rejected, or MathError where a constant has no value.
namespace intrados::check {

/// A term that is left to be evaluated later. It needs whatever its operands need.
Term deferred(Operation operation, const syntax::Span& span, Dimension dimension);

Term symbolTerm(const std::string& name, Dimension dimension, const syntax::Span& span);

/// Of terms that must agree in dimension: a Sum, Largest, Smallest, OneOf or Random.
Term amongAlike(Operation operation, const syntax::Span& span);

Term negationOf(Term term, const syntax::Span& span);
Term divisorOf(Term term, const syntax::Span& span);
Term productOf(std::vector<Term> factors, const syntax::Span& span);
Term powerOf(Term base, Term exponent, const syntax::Span& span);
Term callOf(Function function, Term argument, const syntax::Span& span);

/// The value of an arithmetic operation, given those of its operands.
Value combine(const Operation& operation, std::span<const Value> operands);

syntax::Diagnostic explain(const MathError& error, const syntax::Span& span);

} // namespace intrados::check
