#pragma once

#include "lang/check/units/written_unit.hpp"
#include "lang/syntax/text/source.hpp"
#include "solver/model/query.hpp"

namespace intrados::check {

/// What must be known before a term has a value.
struct Needs {
  bool choices = false;
  bool symbols = false;
  bool coordinate = false;
  /// The span, rise, crown, radius or area.
  bool measures = false;
  /// Any other result, or a property such as `EI`.
  bool results = false;

  [[nodiscard]] bool solving() const { return measures || results; }
  Needs& operator|=(const Needs& other) {
    *this = {choices || other.choices, symbols || other.symbols, coordinate || other.coordinate,
             measures || other.measures, results || other.results};
    return *this;
  }
};

struct Operation;

/// An expression whose names are resolved and whose dimension is known.
struct Term {
  syntax::Span span;
  Dimension dimension;
  /// Of a constant, in SI units; or the symbol or the coordinate itself.
  Value value;
  /// Null for a constant: whatever holds only numbers and units is worked out as it is checked.
  std::shared_ptr<const Operation> operation;
  WrittenUnit unit;
  /// The `let` or `symbol` that it stands for, if it is just that name.
  std::string name;
  Needs needs;

  [[nodiscard]] bool isConstant() const { return !operation; }
  /// `0`, which needs no unit.
  [[nodiscard]] bool isBareZero() const {
    return isConstant() && dimension == dim::number && value.isZero();
  }
};

struct PositionTerm {
  Position::Kind kind = Position::Kind::FromA;
  /// None for `A`, `B`, `crown` and `hinge`; two for a point.
  std::vector<Term> values;
  syntax::Span span;
  std::string joint;
};

/// What a `section` statement says.
struct NamedSectionTerm {
  std::string letter;
  PositionTerm at;
};

struct EffectTerm {
  Scalar scalar = Scalar::Thrust;
  std::optional<PositionTerm> at;
  std::optional<Side> side;
  syntax::Span span;
  std::optional<BarEnds> bar;
};

struct QueryTerm {
  EffectTerm effect;
  Query::Kind kind = Query::Kind::Plain;
  std::optional<PositionTerm> unitLoadAt;
};

/// What an `E`, `I`, `alpha` or `area` statement gives, as a question may name it.
enum class Property : std::uint8_t {
  Modulus,
  SecondMoment,
  Rigidity,
  Expansion,
  Area,
  AxialRigidity
};

/// The place of a variable among a problem's.
enum class VariableIndex : std::size_t {};

struct Operation {
  enum class Kind : std::uint8_t {
    Symbol,
    Coordinate,
    Random, ///< the first value and the step; has a VariableIndex
    OneOf,  ///< the values; has a VariableIndex
    Given,  ///< has a Property
    Result, ///< has a QueryTerm
    Sum,
    Negation,
    Product,
    Divisor, ///< one over its operand
    Power,
    Call, ///< has a Function
    Largest,
    Smallest,
  };

  Kind kind = Kind::Sum;
  std::vector<Term> operands;
  std::variant<std::monostate, VariableIndex, Property, std::shared_ptr<const QueryTerm>, Function>
      detail;
  /// Of the whole tree, with shared parts counted each time.
  std::size_t size = 1;
  std::size_t depth = 1;
};

/// The query, if the term is one result and nothing more; or null.
inline const QueryTerm* queryOf(const Term& term) {
  return term.operation && term.operation->kind == Operation::Kind::Result
             ? std::get<std::shared_ptr<const QueryTerm>>(term.operation->detail).get()
             : nullptr;
}

/// Calls `visit` with each result that the term names.
template <typename Visit> void forEachQuery(const Term& term, const Visit& visit) {
  if (!term.needs.solving()) {
    return;
  }
  if (const QueryTerm* query = queryOf(term)) {
    visit(*query);
  }
  for (const Term& operand : term.operation->operands) {
    forEachQuery(operand, visit);
  }
}

inline bool isThrust(const Term& term) {
  const QueryTerm* query = queryOf(term);
  return query != nullptr && query->effect.scalar == Scalar::Thrust &&
         query->kind == Query::Kind::Plain;
}

} // namespace intrados::check
