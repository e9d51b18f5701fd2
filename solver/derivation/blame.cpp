#include "solver/derivation/blame.hpp"

#include "solver/math/forms/book_form.hpp"
#include "solver/math/forms/expanded.hpp"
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

void requirePositive(const Value& value, Phrase what) {
  if (sign(value) <= 0) {
    throw Refused({"value.not_positive"_phrase, {nested(what)}});
  }
}

} // namespace intrados
