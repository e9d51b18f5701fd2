#pragma once

#include "solver/math/forms/book_form.hpp"
#include "solver/math/math_error.hpp"
#include "tests/support/catch.hpp"

#include <sstream>

namespace intrados::testing {

/// A formula on one line, with brackets wherever it needs them.
inline std::string spell(const Formula& formula, int context = 0) {
  using Kind = Formula::Kind;
  const auto parts = formula.operands();
  const auto bracket = [&](int level, const std::string& text) {
    return context > level ? "(" + text + ")" : text;
  };
  std::ostringstream text;
  switch (formula.kind()) {
  case Kind::Constant:
    if (!formula.quantity().value.isNumeric()) {
      return "[" + spell(bookForm(formula.quantity().value)) + "]";
    }
    text << formula.quantity().value.toDouble();
    return text.str();
  case Kind::Sum:
    text << spell(parts[0]);
    for (const Formula& part : parts.subspan(1)) {
      text << (part.kind() == Kind::Negation ? " - " + spell(-part, 1) : " + " + spell(part));
    }
    return bracket(0, text.str());
  case Kind::Negation:
    return bracket(0, "-" + spell(parts[0], 1));
  case Kind::Product:
    for (const Formula& part : parts) {
      text << (&part == parts.data() ? "" : " ") << spell(part, 2);
    }
    return bracket(1, text.str());
  case Kind::Quotient:
    return bracket(1, spell(parts[0], 1) + "/" + spell(parts[1], 2));
  case Kind::Power:
    return spell(parts[0], 3) + "^" + spell(parts[1], 3);
  case Kind::Call: {
    const std::array names{"sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "abs", "exp", "ln"};
    return names.at(static_cast<std::size_t>(formula.function())) + ("(" + spell(parts[0]) + ")");
  }
  default:
    return formula.quantity().name.identifier;
  }
}

inline std::string book(const Value& value) { return spell(bookForm(value)); }

/// How an action fails, if it does.
template <class Action> std::optional<MathError::Kind> failureOf(Action action) {
  try {
    action();
  } catch (const MathError& error) {
    return error.kind();
  }
  return std::nullopt;
}

/// The letters of arch problems, as a fixture.
struct Letters {
  using Failure = MathError::Kind;

  static Value ratio(int numerator, int denominator) {
    return Value::ratio(numerator, denominator);
  }
  static Value root(int radicand) { return sqrt(Value(radicand)); }
  static Value degrees(int count) { return Value::pi() * count / 180; }
  static Approx closeTo(double number) { return Approx(number).epsilon(1e-12).scale(0); }

  Value a = Value::symbol("a");
  Value b = Value::symbol("b");
  Value h = Value::symbol("h");
  Value h1 = Value::symbol("h1");
  Value h2 = Value::symbol("h2");
  Value l = Value::symbol("l");
  Value w = Value::symbol("w");
  Value load = Value::symbol("W");
  Value radius = Value::symbol("R");
  Value beta = Value::symbol("beta");
  Value x = Value::variable("x");
  Value xi = Value::variable("xi");
  Value phi = Value::variable("phi");
  Value pi = Value::pi();
};

} // namespace intrados::testing

template <> struct Catch::StringMaker<intrados::Value> {
  static std::string convert(const intrados::Value& value) {
    return intrados::testing::book(value);
  }
};
