#pragma once

#include "solver/math/quantity.hpp"

#include <functional>
#include <span>

namespace intrados {

enum class Function : std::uint8_t {
  Sqrt,
  Sin,
  Cos,
  Tan,
  Asin,
  Acos,
  Atan,
  Abs,
  Exp,
  Ln,
  Sinh,
  Cosh,
  Tanh,
  Asinh,
  Acosh
};

struct FunctionEntry {
  Function function;
  /// As it is typed.
  std::string_view name;
  Value (*exactly)(const Value&);
  double (*inDoubles)(double);
};

std::span<const FunctionEntry> functionTable();

inline const FunctionEntry& entryOf(Function function) {
  return functionTable()[static_cast<std::size_t>(function)];
}

/// An immutable expression tree: what a line of working shows, and what gives its result.
///
/// The operators keep the shape they are given, but for what no book writes: they drop constant
/// zeros and ones, flatten nested sums and products, and move the sign of a Negation outward.
class Formula {
public:
  enum class Kind : std::uint8_t {
    Constant, ///< quantity().value, with no name; it may be any Value
    Named,    ///< a name that substitution replaces by its value
    Symbol,   ///< a name that substitution keeps: a symbol, a variable, `pi`, an unknown
    Sum,      ///< two or more operands; a subtracted term is a Negation
    Negation,
    Product,
    Quotient,
    Power,
    Call,
  };

  Formula() : Formula(Value()) {}
  template <std::integral Integer> Formula(Integer whole) : Formula(Value(whole)) {}
  explicit Formula(Value constant, Dimension dimension = dim::number);
  Formula(Quantity named);

  static Formula symbol(Quantity quantity);
  static Formula call(Function function, Formula argument);
  static Formula sum(std::vector<Formula> terms);

  [[nodiscard]] Kind kind() const;
  /// Of a Constant, Named or Symbol leaf.
  [[nodiscard]] const Quantity& quantity() const;
  [[nodiscard]] Function function() const;
  [[nodiscard]] std::span<const Formula> operands() const;
  /// The constant 0 itself, as against a formula that evaluates to zero.
  [[nodiscard]] bool isNothing() const;
  /// Whether the value of any leaf has.
  [[nodiscard]] bool hasSymbols() const;
  [[nodiscard]] bool hasVariables() const;

  [[nodiscard]] Value evaluate() const;
  /// With each leaf's value passed through `change` first.
  [[nodiscard]] Value evaluate(const std::function<Value(const Value&)>& change) const;

  friend Formula operator+(const Formula& left, const Formula& right);
  friend Formula operator-(const Formula& left, const Formula& right);
  friend Formula operator*(const Formula& left, const Formula& right);
  friend Formula operator/(const Formula& left, const Formula& right);
  friend Formula operator-(const Formula& formula);
  friend Formula pow(const Formula& base, const Formula& exponent);

private:
  struct Node;
  explicit Formula(std::shared_ptr<const Node> node) : node_(std::move(node)) {}

  std::shared_ptr<const Node> node_;
};

/// Each kind of node has its own size, and holds what these members point to in one allocation.
struct Formula::Node {
  Kind kind = Kind::Constant;
  Function function = Function::Sqrt;
  bool hasSymbols = false;
  bool hasVariables = false;
  const Quantity* quantity = nullptr;
  std::span<const Formula> operands;

  static Formula leaf(Kind kind, Quantity quantity);
  static Formula constant(Value value, Dimension dimension);
  /// `Operands` is an array or a vector.
  template <typename Operands>
  static Formula branch(Kind kind, Operands operands, Function function = {});
};

inline Formula::Kind Formula::kind() const { return node_->kind; }
inline const Quantity& Formula::quantity() const { return *node_->quantity; }
inline Function Formula::function() const { return node_->function; }
inline std::span<const Formula> Formula::operands() const { return node_->operands; }
inline bool Formula::hasSymbols() const { return node_->hasSymbols; }
inline bool Formula::hasVariables() const { return node_->hasVariables; }

// Declared here too, so that two Quantity operands find them.
Formula operator+(const Formula& left, const Formula& right);
Formula operator-(const Formula& left, const Formula& right);
Formula operator*(const Formula& left, const Formula& right);
Formula operator/(const Formula& left, const Formula& right);
Formula operator-(const Formula& formula);
Formula pow(const Formula& base, const Formula& exponent);

/// Evaluates a formula with `leafValue` for each of its leaves.
Value evaluateWith(const Formula& formula, const std::function<Value(const Quantity&)>& leafValue);

inline Formula square(const Formula& base) { return pow(base, Formula(2)); }
inline Formula sqrt(const Formula& of) { return Formula::call(Function::Sqrt, of); }
inline Formula sin(const Formula& of) { return Formula::call(Function::Sin, of); }
inline Formula cos(const Formula& of) { return Formula::call(Function::Cos, of); }
inline Formula tan(const Formula& of) { return Formula::call(Function::Tan, of); }
inline Formula asin(const Formula& of) { return Formula::call(Function::Asin, of); }
inline Formula acos(const Formula& of) { return Formula::call(Function::Acos, of); }
inline Formula atan(const Formula& of) { return Formula::call(Function::Atan, of); }
inline Formula ln(const Formula& of) { return Formula::call(Function::Ln, of); }
inline Formula sinh(const Formula& of) { return Formula::call(Function::Sinh, of); }
inline Formula cosh(const Formula& of) { return Formula::call(Function::Cosh, of); }
inline Formula asinh(const Formula& of) { return Formula::call(Function::Asinh, of); }
inline Formula acosh(const Formula& of) { return Formula::call(Function::Acosh, of); }

Value apply(Function function, const Value& argument);

} // namespace intrados
