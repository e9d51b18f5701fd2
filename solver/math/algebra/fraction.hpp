#pragma once

#include "solver/math/algebra/atom.hpp"
#include "solver/math/algebra/normal_form.hpp"

namespace intrados {

struct Value::General {
  Polynomial numerator;
  /// Empty for 1. Otherwise its leading coefficient is 1, and no root divides it.
  Polynomial denominator;
  Contents contents;
  /// Of all the coefficients. Rounded ones have taken the numeric atoms into themselves.
  Precision precision = Precision::Exact;
};

/// The way into a Value, for this layer alone.
struct ValueAccess {
  /// Null for a number that is held in place.
  static const Value::General* general(const Value& value) { return value.general_.get(); }
  static const std::shared_ptr<const Value::General>& shared(const Value& value) {
    return value.general_;
  }
  static Number inPlace(const Value& value) { return {value.numerator_, value.denominator_}; }
  static Value make(const Number& number);
  static Value make(Value::General general);
};

inline namespace algebra {

/// Any value, seen as a numerator and a denominator.
class Fraction {
public:
  explicit Fraction(const Value& value);

  [[nodiscard]] const Polynomial& numerator() const;
  [[nodiscard]] const Polynomial& denominator() const;
  [[nodiscard]] bool isPolynomial() const { return !general_ || general_->denominator.isZero(); }
  /// Of both, in order.
  [[nodiscard]] std::vector<Atom> atoms() const;

private:
  std::shared_ptr<const Value::General> general_;
  Polynomial constant_;
};

inline Value valueOf(const Number& number) { return ValueAccess::make(number); }
Value valueOf(const Atom& atom);
Value valueOf(Monomial monomial);
/// The numeric parts of some terms, summed.
Value numbersOf(Terms terms);

/// The value, if it is a rational or a floating-point number.
std::optional<Number> plainNumber(const Value& value);
/// The atom that the value is, or null.
Atom bareAtom(const Value& value);
Contents contentsOf(const Value& value);
Precision precisionOf(const Value& value);
/// Of numerator and denominator together.
std::size_t termCount(const Value& value);
bool dependsOnAtom(const Value& value, const Atom& unknown);
/// An order by structure, not by size.
int compareStructure(const Value& left, const Value& right);

struct ByStructure {
  bool operator()(const Value& left, const Value& right) const {
    return compareStructure(left, right) < 0;
  }
};

/// A numeric value, rounded if its exact form is too long to put inside a function.
Value fitForArgument(const Value& value);

} // namespace algebra
} // namespace intrados
