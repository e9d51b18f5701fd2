#include "solver/math/value.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/functions/identity.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/big_float.hpp"
#include "solver/math/number/big_number.hpp"
#include "solver/math/number/number_functions.hpp"

#include <algorithm>
#include <cmath>

#include <mutex>
#include <set>

namespace intrados {
namespace {

/// An exact polynomial with no function and no numeric root in it.
bool hasUniqueForm(const Value& value) {
  const Value::General* general = ValueAccess::general(value);
  return value.isExact() &&
         (general == nullptr || (general->denominator.isZero() && general->contents.depth == 0 &&
                                 !holdsRoots(general->numerator)));
}

void gatherSymbols(const Value& value, std::vector<std::string>& names) {
  if (!value.hasSymbols()) {
    return;
  }
  for (const Atom& atom : Fraction(value).atoms()) {
    if (atom->kind == AtomKind::Symbol) {
      names.push_back(atom->name);
    }
    for (const Value& part : atom->parts) {
      gatherSymbols(part, names);
    }
  }
}

} // namespace

Value Value::ratio(std::int64_t numerator, std::int64_t denominator) {
  return valueOf(Number::ratio(numerator, denominator));
}

Value Value::decimal(std::string_view digits) { return valueOf(readDecimal(digits)); }

Value Value::inexact(double number) { return valueOf(Number::real(number)); }

Value Value::pi() {
  // One for each thread, so that threads do not contend for its reference count.
  thread_local const Value pi = valueOf(makeAtom(AtomKind::Pi, {}));
  return pi;
}

Value Value::symbol(std::string_view name) {
  return valueOf(makeAtom(AtomKind::Symbol, {}, std::string(name)));
}

Value Value::variable(std::string_view name) {
  return valueOf(makeAtom(AtomKind::Variable, {}, std::string(name)));
}

bool Value::isZero() const { return general_ ? general_->numerator.isZero() : numerator_ == 0; }

bool Value::isExact() const { return general_ ? !general_->contents.inexact : denominator_ != 0; }

bool Value::isRational() const { return isExact() && (!general_ || plainNumber(*this)); }

bool Value::isNumeric() const { return !hasSymbols() && !hasVariables(); }

bool Value::hasSymbols() const { return general_ && general_->contents.symbols; }

bool Value::hasVariables() const { return general_ && general_->contents.variables; }

bool Value::dependsOn(const Value& unknown) const {
  const Atom atom = bareAtom(unknown);
  return atom && dependsOnAtom(*this, atom);
}

std::vector<std::string> Value::symbols() const {
  std::vector<std::string> names;
  gatherSymbols(*this, names);
  std::ranges::sort(names);
  names.erase(std::ranges::unique(names).begin(), names.end());
  return names;
}

std::optional<std::string> Value::symbolName() const {
  const Atom atom = bareAtom(*this);
  const bool isLetter = atom && (atom->kind == AtomKind::Symbol || atom->kind == AtomKind::StandIn);
  return isLetter ? std::optional(atom->name) : std::nullopt;
}

Value Value::statedAs(const std::string& name) const {
  // Names are few and are never freed, so that a value stays cheap to copy.
  static std::mutex mutex;
  static std::set<std::string> names;
  const std::scoped_lock lock(mutex);
  Value named = *this;
  named.statedName_ = &*names.insert(name).first;
  return named;
}

double Value::toDouble() const {
  if (!general_) {
    return ValueAccess::inPlace(*this).toDouble();
  }
  if (const auto number = plainNumber(*this)) {
    return number->toDouble();
  }
  if (!isNumeric()) {
    throw MathError(MathError::Kind::NoClosedForm, *this);
  }
  double result = sumOfNumbers(general_->numerator.terms);
  if (!general_->denominator.isZero()) {
    result /= sumOfNumbers(general_->denominator.terms);
  }
  constexpr long enoughBits = 64;
  return Number::real(std::isnormal(result) ? result : toBigFloat(*this, enoughBits).toDouble())
      .toDouble();
}

bool operator==(const Value& left, const Value& right) {
  // Small rationals are in their lowest terms.
  if (!left.general_ && !right.general_ && left.isExact() && right.isExact()) {
    return left.numerator_ == right.numerator_ && left.denominator_ == right.denominator_;
  }
  if (hasUniqueForm(left) && hasUniqueForm(right)) {
    return compareStructure(left, right) == 0;
  }
  if (left.isNumeric() && right.isNumeric()) {
    const double first = left.toDouble();
    if (std::abs(first - right.toDouble()) > 1e-9 * std::abs(first)) {
      return false;
    }
  }
  return compareStructure(left, right) == 0 || isIdenticallyZero(left - right);
}

Value approximate(const Value& value) { return roundedTo(value, Precision::Double); }

Value precisely(const Value& value) { return roundedTo(value, Precision::Extended); }

std::optional<std::string> Value::wholeDigits() const {
  const auto number = plainNumber(*this);
  if (!number || !number->isExact() || !number->denominator().isOne()) {
    return std::nullopt;
  }
  return Number::Big::rationalOf(*number).get_str();
}

bool isShort(const Value& value) {
  constexpr std::size_t heaviest = 24;
  constexpr std::size_t mostTerms = 8;
  constexpr long mostBits = 24;
  const Fraction fraction(value);
  return contentsOf(value).weight <= heaviest && termCount(value) <= mostTerms &&
         std::ranges::all_of(fraction.numerator().terms,
                             [](const Term& term) { return term.coefficient.bits() <= mostBits; });
}

} // namespace intrados
