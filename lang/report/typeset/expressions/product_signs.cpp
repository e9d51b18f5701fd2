#include "lang/report/typeset/expressions/product_signs.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/spelling.hpp"

namespace intrados::report {
namespace {

/// The first or last part of a factor, which decides the sign between it and its neighbour.
struct FactorEdge {
  enum class Kind : std::uint8_t { Number, Name, Bracket, Function, Root, Fraction };

  Kind kind = Kind::Bracket;
  const Expression* leaf = nullptr;
};

FactorEdge edgeOf(const Expression& factor, bool front) {
  using Edge = FactorEdge::Kind;
  using enum Expression::Kind;
  switch (factor.kind) {
  case Number:
    return {Edge::Number, &factor};
  case Name:
    return {Edge::Name, &factor};
  case Product:
    return edgeOf(front ? factor.operands.front() : factor.operands.back(), front);
  case Quotient:
    return {Edge::Fraction, &factor};
  case Call:
    return {factor.function == Function::Sqrt ? Edge::Root : Edge::Function, &factor};
  case Power: {
    const Expression& base = factor.operands.front();
    const bool bare = base.kind == Number || base.kind == Name || isRaisedFunction(factor);
    const bool wholeExponent = factor.operands.back().kind == Number;
    if (!front && !wholeExponent) {
      return {Edge::Root, &factor};
    }
    return bare ? edgeOf(base, front) : FactorEdge{Edge::Bracket, &factor};
  }
  default:
    return {Edge::Bracket, &factor};
  }
}

/// One letter, with at most a number below it: it cannot run into a neighbour.
bool isLoneLetter(const std::string& name) {
  if (name.size() == 1) {
    return true;
  }
  const Spelling spelling = spell(name);
  return isOneCharacter(spelling.letters) &&
         (spelling.subscript.empty() || isDigits(spelling.subscript));
}

bool namesTouch(const std::string& left, const std::string& right) {
  // Wa would read as W_A and Pa as pascals, and dx as a differential.
  const bool misleading =
      (left.size() == 1 && isUpper(left.front()) && right == "a") || left == "d";
  return !misleading && isLoneLetter(left) && isLoneLetter(right);
}

/// y(L − x) would read as the value of a function.
bool touchesBracket(const std::string& name, Products products) {
  const bool function = std::string_view("MNQVHym").find(name.front()) != std::string_view::npos;
  return !function && isLoneLetter(name) && (products == Products::Book || isLower(name.front()));
}

Math::Kind signAfterName(const std::string& name, FactorEdge next, Products products) {
  using enum FactorEdge::Kind;
  const bool touches = (next.kind == Bracket && touchesBracket(name, products)) ||
                       (next.kind == Root && isLoneLetter(name)) ||
                       (next.kind == Name && (products == Products::Book || name == "pi") &&
                        namesTouch(name, next.leaf->name));
  return touches ? Math::Kind::Adjacent : Math::Kind::Dot;
}

} // namespace

bool isBracketedFactor(const Expression& factor) {
  return factor.kind == Expression::Kind::Sum || factor.kind == Expression::Kind::Negation;
}

bool isRaisedFunction(const Expression& expression) {
  if (expression.kind != Expression::Kind::Power) {
    return false;
  }
  const Expression& base = expression.operands.front();
  const Expression& exponent = expression.operands.back();
  return base.kind == Expression::Kind::Call && exponent.kind == Expression::Kind::Number &&
         exponent.printed.exponent == 0 && isTrigonometric(base.function);
}

Math::Kind productSign(const Expression& left, const Expression& right, Products products) {
  using enum FactorEdge::Kind;
  const FactorEdge before = edgeOf(left, false);
  const FactorEdge after = edgeOf(right, true);
  if (products == Products::Substituted && left.isNumeric() &&
      (after.kind == Number || right.isNumeric())) {
    return Math::Kind::Times;
  }
  if (after.kind == Number || after.kind == Fraction) {
    return before.kind == Number ? Math::Kind::Times : Math::Kind::Dot;
  }
  if (after.kind == Function) {
    return before.kind == Root ? Math::Kind::Dot : Math::Kind::Spaced;
  }
  switch (before.kind) {
  case Number:
    return (before.leaf->name.empty() && before.leaf->printed.isScientific()) ||
                   before.leaf->degrees
               ? Math::Kind::Dot
               : Math::Kind::Adjacent;
  case Name:
    return signAfterName(before.leaf->name, after, products);
  case Bracket:
    return after.kind == Bracket || products == Products::Book ? Math::Kind::Adjacent
                                                               : Math::Kind::Dot;
  default:
    return Math::Kind::Dot;
  }
}

} // namespace intrados::report
