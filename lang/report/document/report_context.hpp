#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/article.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/typeset/numbers/numerals.hpp"
#include "solver/derivation/derivation.hpp"

#include <set>

namespace intrados::report {

/// An equation and the line that solves it share the two forms between them.
enum class LineForm : std::uint8_t { NamesAndNumbers, Names, Numbers };

/// What all the parts of one report share.
struct ReportContext {
  ReportContext(const check::WorkingUnits& units, std::optional<int> digits,
                std::span<const Quantity> problemSymbols);

  Notation notation;
  Numerals numerals;
  std::span<const Quantity> symbols;
  /// Whether each Working is to carry its Calculation.
  bool withCalculations = false;
  check::Verbosity verbosity = check::Verbosity::Normal;
  /// Of the entry that is being set.
  LineForm form = LineForm::NamesAndNumbers;
  /// The negative results whose size and true sense have been spelt out.
  std::set<double> reversed;
  /// Data to be quoted as they were typed, and not in the working units.
  std::vector<std::pair<Quantity, Math>> asTyped;

  /// A value that is quoted, with its unit if it is a number: 25 kN/m, wl²/(8h).
  [[nodiscard]] Math quoted(const Value& value, Dimension dimension) const;
  /// The typed unit to follow a printed value: none after 0, a degree sign or symbols.
  [[nodiscard]] std::string unitAfter(const Expression& printed, const Quantity& quantity) const;
};

/// The letters of a solution and of its question.
LetterTable lettersOf(const lower::SolvedProblem& problem);

/// What follows a result to say what it means: ", sagging"; " (25 kN downward)" for a negative one,
/// the first time; " (12.5 mm upward)" for a displacement, which is hard to picture in m or ft.
/// Empty for zero, and where the sign is not known. One that `isInOwnUnit` needs only the word.
Text senseOf(const Quantity& quantity, Sense sense, ReportContext& context,
             bool isInOwnUnit = false);

} // namespace intrados::report
