#pragma once

#include "lang/homework/assignment.hpp"

namespace intrados::homework {

/// One value that students are to find.
struct Asked {
  /// From 0.
  std::size_t problem = 0;
  /// As the key has it: `max(M)`.
  std::string query;
  /// As a sheet has it: `M_max`.
  std::string label;
  std::string noun;
  /// Empty for a pure number, and for a formula.
  std::string unit;

  /// Of its column in a form: `1 V_A (kN)`.
  [[nodiscard]] std::string heading() const;
  [[nodiscard]] Asked withoutSide() const;
  /// The label, as a student reads it in the locale in force.
  [[nodiscard]] std::string shown() const;
};

/// `Q(a)` for `Q(a, left)`; any other query as it is.
std::string withoutSide(std::string_view query);

std::vector<Asked> askedIn(const lower::SolvedProblem& solved);

/// What a class is asked. A load on a section can give one student two values where others have
/// one; those are then one question, which either side answers.
struct ClassQuestions {
  /// By problem. Where a label differs between students, the query stands in for it.
  std::vector<Asked> all;
  /// The sides that were made one question. An answer sheet of an earlier release has their
  /// columns.
  std::vector<Asked> sides;
  /// For each student, their places in `all`.
  std::vector<std::vector<std::size_t>> ofStudent;
};

ClassQuestions gathered(std::span<const std::vector<Asked>> asDrawn);

/// Solves every student's problems. Throws BadInput.
ClassQuestions questionsOf(const Assignment& assignment, std::size_t threads = 0);

/// The one that a student's text names: whatever its spaces and the zeros of its numbers; or else
/// whatever its case and underscores, and without the unit of its position. Null if there is none.
const Asked* askedAs(std::span<const Asked> asked, std::size_t problem, std::string_view text);

} // namespace intrados::homework
