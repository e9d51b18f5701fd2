#include "lang/report/typeset/expressions/layout.hpp"

#include "lang/check/temporarily.hpp"
#include "lang/report/typeset/expressions/one_storey.hpp"
#include "lang/report/typeset/expressions/product_signs.hpp"

#include <algorithm>
#include <utility>

namespace intrados::report {
namespace {

bool holdsFraction(const Expression& expression) {
  return expression.kind == Expression::Kind::Quotient ||
         std::ranges::any_of(expression.operands, holdsFraction);
}

/// A name, or a number with no degree sign or power of ten: it never needs brackets.
bool isAtom(const Expression& expression) {
  return expression.kind == Expression::Kind::Name ||
         (expression.kind == Expression::Kind::Number && !expression.degrees &&
          (!expression.name.empty() || !expression.printed.isScientific()));
}

bool isNegativeNumber(const Expression& expression) {
  return expression.kind == Expression::Kind::Negation &&
         expression.operands.front().kind == Expression::Kind::Number;
}

/// sin θ, sin 30° and sin 2φ need no brackets.
bool isBareArgument(const Expression& argument) {
  const std::vector<Expression>& factors = argument.operands;
  return isAtom(argument) || (argument.degrees && !argument.printed.isScientific()) ||
         (argument.kind == Expression::Kind::Product && factors.size() == 2 &&
          factors[0].kind == Expression::Kind::Number && isAtom(factors[0]) &&
          factors[1].kind == Expression::Kind::Name);
}

/// The exponent as text, if it is a whole number.
std::string wholeExponent(const Expression& exponent) {
  const bool negative = exponent.kind == Expression::Kind::Negation;
  const Expression& magnitude = negative ? exponent.operands.front() : exponent;
  if (magnitude.kind != Expression::Kind::Number || magnitude.printed.exponent != 0) {
    return {};
  }
  return (negative ? "-" : "") + magnitude.printed.magnitude();
}

class Compositor {
public:
  /// Whether more of the same term comes next, which an open-ended sin θ or a/b would swallow.
  enum class Next : std::uint8_t { Nothing, More, FractionBar };

  explicit Compositor(Products products) : products_(products) {}

  void reserve() { math_.reserve(160); }
  Math take() { return std::move(math_); }

  void set(const Expression& expression, Next next = Next::Nothing) {
    const check::Temporarily style(products_, expression.substituted ? Products::Book : products_);
    switch (expression.kind) {
    case Expression::Kind::Number:
      return number(expression);
    case Expression::Kind::Name:
      math_.add(Token::Name, expression.name);
      return;
    case Expression::Kind::Sum:
      return sum(expression);
    case Expression::Kind::Negation:
      return signedTerm(Token::Sign, expression.operands.front());
    case Expression::Kind::Product:
      return product(expression, next);
    case Expression::Kind::Quotient:
      return quotient(expression);
    case Expression::Kind::Power:
      return power(expression, next);
    case Expression::Kind::Call:
      return call(expression, {}, next);
    }
  }

  void bracketed(const Expression& expression) {
    const std::string_view tall = holdsFraction(expression) ? "tall" : "";
    enclose({Token::Open, tall}, expression, {Token::Close, tall});
  }

private:
  using Token = Math::Kind;

  void enclose(Math::Token open, const Expression& inside, Math::Token close) {
    math_.add(open);
    set(inside);
    math_.add(close);
  }

  void linear(const Expression& expression, bool needsBrackets, Next next) {
    if (!needsBrackets) {
      return set(expression, next);
    }
    enclose({Token::LinearOpen}, expression, {Token::LinearClose});
  }

  void number(const Expression& number) {
    math_.add(Token::Number, number.name.empty() ? number.printed.magnitude() : number.name);
    if (number.degrees) {
      math_.add(Token::Degrees);
    }
  }

  void signedTerm(Token sign, const Expression& term) {
    math_.add(sign);
    if (isBracketedFactor(term)) {
      bracketed(term);
    } else {
      set(term);
    }
  }

  void sum(const Expression& sum) {
    set(sum.operands.front());
    for (const Expression& term : std::span(sum.operands).subspan(1)) {
      if (term.kind == Expression::Kind::Negation) {
        const check::Temporarily style(products_, term.substituted ? Products::Book : products_);
        signedTerm(Token::Minus, term.operands.front());
      } else {
        signedTerm(Token::Plus, term);
      }
    }
  }

  void product(const Expression& product, Next afterAll) {
    const std::vector<Expression>& factors = product.operands;
    for (std::size_t index = 0; index < factors.size(); ++index) {
      const Expression& factor = factors[index];
      const bool last = index + 1 == factors.size();
      const Token sign = last ? Token::Dot : productSign(factor, factors[index + 1], products_);
      const Next next = last ? afterAll : Next::More;
      if (!last && math_.empty() && isNegativeNumber(factor) && !factors[index + 1].isNumeric()) {
        // A coefficient that opens the line is simply negative: −0.5x.
        set(factor);
        math_.add(productSign(factor.operands.front(), factors[index + 1], products_));
        continue;
      }
      if (isBracketedFactor(factor)) {
        bracketed(factor);
      } else if (factor.kind == Expression::Kind::Quotient) {
        linear(factor, next != Next::Nothing || factor.substituted, next);
      } else {
        const bool endsPlainly = sign == Token::Spaced || sign == Token::Times;
        set(factor, endsPlainly && factor.kind != Expression::Kind::Product ? Next::Nothing : next);
      }
      if (!last) {
        math_.add(sign);
      }
    }
  }

  void quotient(const Expression& quotient) {
    using enum Expression::Kind;
    // A negative number that opens the line has its sign before the bar.
    const bool signedFirst = math_.empty() && isNegativeNumber(quotient.operands.front());
    const Expression& above =
        signedFirst ? quotient.operands.front().operands.front() : quotient.operands.front();
    const Expression& below = quotient.operands.back();
    if (signedFirst) {
      math_.add(Token::Sign);
    }
    math_.add(Token::FractionBegin);
    linear(above, isBracketedFactor(above) || above.kind == Quotient, Next::FractionBar);
    math_.add(Token::FractionBar);
    linear(below, !isAtom(below) && below.kind != Power && below.kind != Call, Next::Nothing);
    math_.add(Token::FractionEnd);
  }

  void power(const Expression& power, Next next) {
    const Expression& base = power.operands.front();
    const Expression& exponent = power.operands.back();
    const std::string whole = wholeExponent(exponent);
    if (isRaisedFunction(power)) {
      return call(base, whole, next);
    }
    math_.add(Token::PowerBegin);
    if (isAtom(base)) {
      set(base);
    } else {
      bracketed(base);
    }
    math_.add(Token::PowerRaise, whole);
    if (whole.empty()) {
      linear(exponent, !isAtom(exponent), Next::Nothing);
    }
    math_.add(Token::PowerEnd);
  }

  void call(const Expression& call, std::string_view power, Next next) {
    const Expression& argument = call.operands.front();
    if (call.function == Function::Sqrt) {
      const bool bare = isAtom(argument);
      return enclose({Token::RootBegin, bare ? "" : "("}, argument,
                     {Token::RootEnd, bare ? "" : ")"});
    }
    if (call.function == Function::Abs) {
      return enclose({Token::AbsBegin}, argument, {Token::AbsEnd});
    }
    math_.add(Token::Function, entryOf(call.function).name);
    if (!power.empty()) {
      math_.add(Token::FunctionPower, power);
    }
    if (!isTrigonometric(call.function) || next == Next::More || !isBareArgument(argument)) {
      bracketed(argument);
    } else if (next == Next::Nothing) {
      enclose({Token::CodeOpen}, argument, {Token::CodeClose});
    } else {
      linear(argument, true, next);
    }
    math_.add(Token::FunctionEnd, power);
  }

  Math math_;
  Products products_;
};

} // namespace

Math typeset(const Expression& expression, Products products) {
  Compositor compositor(products);
  if (!expression.operands.empty()) {
    compositor.reserve();
  }
  compositor.set(expression);
  return withOneStorey(compositor.take());
}

Math typesetAsFactor(const Expression& expression, Products products) {
  Compositor compositor(products);
  if (expression.kind == Expression::Kind::Sum) {
    compositor.bracketed(expression);
  } else {
    compositor.set(expression);
  }
  return withOneStorey(compositor.take());
}

} // namespace intrados::report
