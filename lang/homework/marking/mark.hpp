#pragma once

#include "lang/homework/assignment.hpp"
#include "lang/homework/named_file.hpp"
#include "lang/homework/responses/responses.hpp"

namespace intrados::homework {

struct Mark {
  enum class Grade : std::uint8_t {
    Wrong,
    Unread,         ///< scores nothing until the lecturer has seen to it
    RoundedEarly,   ///< as working to one figure too few can give
    FollowsThrough, ///< correctly worked from the student's own earlier wrong answer
    Right,
  };

  Grade grade = Grade::Wrong;
  std::string feedback;
  /// The sentence that names the slip, if one was recognised.
  std::optional<Phrase> slip;
  /// The query that was answered, as the key has it; empty if the response answers none.
  std::string query;
  /// Both from 0, and set if there is a query.
  std::size_t student = 0;
  std::size_t problem = 0;
  /// Not marked: an answer that was sent again, or a blank where nothing was asked.
  bool omitted = false;

  [[nodiscard]] double score() const;
};

struct Marking {
  /// One for each response, in their order.
  std::vector<Mark> marks;
  /// Of rows that answer nothing that was set, or answer it again.
  std::vector<syntax::Diagnostic> warnings;
};

/// No row's mark depends on the order of the rows. `tolerance` is a fraction of the right value.
Marking mark(const Assignment& assignment, std::span<const Response> responses,
             double tolerance = defaultTolerance, std::size_t threads = 0,
             const Progress& progress = {});

/// The responses with the columns `correct`, `score` and `feedback` added.
std::string marksAsCsv(std::span<const Response> responses, std::span<const Mark> marks);

/// Reads `2%`, or `2`, as 0.02. None for anything else, and for a bare number below 1, which could
/// as well be a fraction.
std::optional<double> readTolerance(std::string_view text);

} // namespace intrados::homework
