#pragma once

// The record of a solution: steps of lines, equations, tables and figures, with no words, units or
// layout. A line holds the formula that gave its result, so that the working cannot disagree with
// the answer. A sentence is a Phrase with its data, and a figure says what is to be shown and not
// how. Methods write all this through a Worksheet, which hands over only the steps that the answers
// need.

#include "solver/derivation/figure.hpp"
#include "solver/derivation/remark.hpp"

namespace intrados {

/// What the sign of a result means; the report puts it into words.
enum class Sense : std::uint8_t {
  None,
  Upward,
  Downward,
  Inward,
  Rightward,
  Sagging,
  Compression,
  Tension,
  Clockwise,
  Counterclockwise,
};

/// The principle that an equation states, printed before it: ΣM_A = 0.
struct Balance {
  enum class Kind : std::uint8_t { Horizontal, Vertical, Moments };

  Kind kind = Kind::Moments;
  Name centre;
  /// Of an equation that is solved together with others; 0 for any other.
  int number = 0;
};

/// name = formula = the same with numbers = result. The result is formula.evaluate().
struct Line {
  Quantity result;
  Formula formula;
  Sense sense = Sense::None;
  std::optional<Balance> balance;
  /// Printed in place of the result's name, such as tan θ.
  std::optional<Formula> subject;
};

/// left = right, to be solved for its Symbol leaves; shown in names, then with numbers.
struct Equation {
  Formula left;
  Formula right;
  std::optional<Balance> balance;
};

/// d(name)/d(variable) = value, and "= 0" after it if it is to be solved.
struct Derivative {
  Name of;
  Quantity variable;
  Value value;
  bool setToZero = true;
};

/// result = ∫ integrand d(variable) = ∫ expanded = [antiderivative] between the limits = value.
struct Integral {
  Quantity result;
  Formula integrand;
  /// The evaluated integrand, as a function of the variable.
  Value expanded;
  /// Its dimension says whether the limits are lengths or angles.
  Quantity variable;
  Value from;
  Value to;
  /// None where the result comes from quadrature.
  std::optional<Value> antiderivative;
  /// Stands outside the integral sign. Only the result includes it.
  Formula factor = 1;
  /// The result as books give it, which is printed in place of the integration.
  std::optional<Formula> standard;
  /// Says on which part of the structure it is taken.
  std::optional<Remark> lead;
};

/// A formula that must vanish, evaluated; printed with a tick.
struct Check {
  Formula formula;
  Dimension dimension;
  std::optional<Balance> balance;
  /// It is an estimate less a result, and need only be small beside that result.
  bool isRough = false;
  /// It shares the terms of the working that it tests, and so misses a slip in them.
  bool isWeak = false;
};

struct Table {
  struct Column {
    std::variant<Formula, Remark> heading;
    Dimension dimension;
  };
  using Cell = std::variant<std::monostate, Value, Remark>;

  std::vector<Column> columns;
  std::vector<std::vector<Cell>> rows;
  /// Iterations need more digits than results do.
  int extraDigits = 0;
};

/// Neighbouring remarks form one paragraph.
using Entry = std::variant<Remark, Line, Equation, Derivative, Integral, Check, Table, Figure>;

struct Step {
  /// What the step's tables and figures are to the questions.
  enum class Role : std::uint8_t {
    Working,
    Answer,       ///< they are what was asked for
    Illustration, ///< they were asked for, with results that are listed among the answers
  };

  Remark title;
  std::vector<Entry> entries;
  Role role = Role::Working;

  [[nodiscard]] bool isCheck() const { return title.phrase == "check.title"_phrase; }
};

/// The record of a solution, with no words and no layout.
struct Derivation {
  /// The structure and its loads, a sentence each.
  std::vector<Remark> statement;
  /// Sign conventions and assumptions.
  std::vector<Remark> conventions;
  std::vector<Step> steps;

  Skeleton skeleton;
  ProblemFigure problemFigure;
  /// Plausible numbers for all the symbols, to draw with.
  Bindings sample;
  /// The data that the user called by letters of their own.
  std::vector<Name> usersLetters;
};

} // namespace intrados
