#pragma once

#include "lang/check/locale.hpp"
#include "lang/check/names/course_letter.hpp"
#include "lang/check/units/unit.hpp"
#include "lang/check/verbosity.hpp"
#include "lang/lower/effort_allowed.hpp"
#include "lang/syntax/text/source.hpp"
#include "solver/model/query.hpp"

namespace intrados::lower {

/// A quantity with the unit that it is to be shown in.
struct Shown {
  /// In the working units.
  Quantity quantity;
  check::Unit unit;
  /// The same value as a number of `unit`. An angle in symbols stays in radians.
  Value number;
};

/// Literal text, or the value of a placeholder in the unit that it was written in.
using TextPiece = std::variant<std::string, Shown>;

/// A given value that was written in other units than the working ones:
/// I = 6e5 cm^4 = 6e5 × 1e-8 = 0.006 m^4.
struct Conversion {
  /// Its name, such as `I` or `E`, and its value in the working units.
  Quantity quantity;
  Value number;
  check::Unit unit;
  /// quantity.value is number × factor.
  Value factor;
};

/// An expression as it was written. The letters of results in it are Names, which a report letters
/// as it does in the working.
using WrittenExpression = std::vector<std::variant<std::string, Name>>;

/// One item of a `find`.
struct Question {
  /// Where neither of the next two is set.
  WrittenExpression expression;
  std::optional<Request> request;
  std::optional<Query> query;
  /// The position of the effect, or the interval of a table, as written.
  std::string argument;
  /// Where the unit load of an influence ordinate stands, as written.
  std::string loadArgument;
};

/// A `let` that a question is written with.
struct NamedValue {
  Name name;
  /// Its value; or its expression, where that names results.
  std::variant<Shown, WrittenExpression> meaning;
};

/// A `given`, for the statement of the problem.
struct Condition {
  Question subject;
  /// What it equals: another result, or else a value.
  std::optional<Question> other;
  Quantity value;
  /// In place of those: whether the subject is to be greatest, or least.
  std::optional<bool> isToBeGreatest;
};

struct Result {
  /// As the user wrote it, without its `as`. One that a larger request yields, or one side of a
  /// jump, is spelled as it would be asked for: `V_A`, `M(4 m)`, `Q(5 m, left)`.
  std::string query;
  /// In the working units.
  Quantity quantity;
  check::Unit unit;
  /// The same value as a number of `unit`. An angle in symbols stays in radians.
  Value number;
  Sense sense = Sense::None;
  /// Where an extreme lies.
  std::optional<Quantity> at;
  /// None for an expression of results.
  std::optional<Query> solverQuery;
  /// The question that this alone answers.
  Question asked;
  /// See Answer::place.
  std::optional<Remark> place;
  /// The item of the `find` that it answers; it has no source where nothing was asked.
  syntax::Span item;
  /// See Answer::incidental.
  std::optional<Formula> incidental;
  /// See Answer::direction.
  std::optional<Remark> direction;
};

struct ExpectOutcome {
  /// The whole statement.
  syntax::Span span;
  /// What follows `expect`, as written: `H = 133.33 kN`.
  std::string text;
  /// Its left side: `H`.
  std::string query;
  /// These three are numbers of `unit`, which is the right side's own where it has one.
  Value expected;
  Value found;
  /// Zero for an identity in symbols, and for `<` and `>`.
  Value tolerance;
  /// It has no name where the values are in symbols.
  check::Unit unit;
  bool passed = false;
};

/// The value that a `random` or `one of` variable took.
struct Drawn {
  std::string name;
  /// As it would be typed, in the unit that it was written in: `18 m`.
  std::string text;
};

struct SolvedProblem {
  /// Empty where the file gives none.
  std::string title;
  /// Its place in the file, from 1.
  std::size_t number = 1;
  syntax::Span span;
  /// The user's wording; empty where it is to be generated.
  std::vector<TextPiece> text;
  check::WorkingUnits units;
  /// Significant digits, where the file sets them.
  std::optional<int> digits;
  check::Verbosity verbosity = check::Verbosity::Normal;
  check::Locale locale;
  std::vector<check::CourseLetter> letters;
  /// The declared symbols, and `EI`, `E` or `I` where an answer is in terms of them.
  std::vector<Quantity> symbols;
  /// The `assume` lines and what the shape implies, for an Assumptions scope around further
  /// algebra.
  std::vector<Value> positives;
  /// For an EffortLimit around it.
  Allowance allowance;
  std::vector<Drawn> drawn;
  std::vector<Conversion> conversions;

  /// All that a sheet shows, made from the problem as stated. It has no steps.
  Derivation question;
  std::vector<NamedValue> namedValues;

  Derivation derivation;
  std::vector<Condition> conditions;
  std::vector<Question> questions;
  /// In the order of the finds.
  std::vector<Result> results;
  std::vector<PiecewiseAnswer> functions;
  std::vector<Remark> remarks;
  std::vector<ExpectOutcome> expectations;
};

} // namespace intrados::lower
