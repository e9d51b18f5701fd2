#include "lang/report/typeset/expressions/layout.hpp"

#include "lang/report/typeset/expressions/one_storey.hpp"
#include "lang/report/typeset/expressions/product_signs.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace intrados::report {
namespace {

bool holdsFraction(const Expression& expression) {
  return expression.kind == Expression::Kind::Quotient ||
         std::ranges::any_of(expression.operands, holdsFraction);
}

/// A name, or a number that is a single word even on one line.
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
    const Products outer = products_;
    products_ = expression.substituted ? Products::Book : outer;
    switch (expression.kind) {
    case Expression::Kind::Number:
      number(expression);
      break;
    case Expression::Kind::Name:
      math_.add(Token::Name, expression.name);
      break;
    case Expression::Kind::Sum:
      sum(expression);
      break;
    case Expression::Kind::Negation:
      signedTerm(Token::Sign, expression.operands.front());
      break;
    case Expression::Kind::Product:
      product(expression, next);
      break;
    case Expression::Kind::Quotient:
      quotient(expression);
      break;
    case Expression::Kind::Power:
      power(expression, next);
      break;
    case Expression::Kind::Call:
      call(expression, {}, next);
      break;
    }
    products_ = outer;
  }

  void bracketed(const Expression& expression) {
    const std::string_view tall = holdsFraction(expression) ? "tall" : "";
    math_.add(Token::Open, tall);
    set(expression);
    math_.add(Token::Close, tall);
  }

private:
  using Token = Math::Kind;

  void linear(const Expression& expression, bool needsBrackets, Next next) {
    if (!needsBrackets) {
      set(expression, next);
      return;
    }
    math_.add(Token::LinearOpen);
    set(expression);
    math_.add(Token::LinearClose);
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
      if (term.kind != Expression::Kind::Negation) {
        signedTerm(Token::Plus, term);
        continue;
      }
      const Products outer = products_;
      products_ = term.substituted ? Products::Book : outer;
      signedTerm(Token::Minus, term.operands.front());
      products_ = outer;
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
      call(base, whole, next);
      return;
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
      math_.add(Token::RootBegin, isAtom(argument) ? "" : "(");
      set(argument);
      math_.add(Token::RootEnd, isAtom(argument) ? "" : ")");
      return;
    }
    if (call.function == Function::Abs) {
      math_.add(Token::AbsBegin);
      set(argument);
      math_.add(Token::AbsEnd);
      return;
    }
    math_.add(Token::Function, entryOf(call.function).name);
    if (!power.empty()) {
      math_.add(Token::FunctionPower, power);
    }
    if (isTrigonometric(call.function) && next != Next::More && isBareArgument(argument)) {
      math_.add(next == Next::Nothing ? Token::CodeOpen : Token::LinearOpen);
      set(argument);
      math_.add(next == Next::Nothing ? Token::CodeClose : Token::LinearClose);
    } else {
      bracketed(argument);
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
