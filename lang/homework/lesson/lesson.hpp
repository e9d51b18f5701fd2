#pragma once

// A file of problems, for one student. A Lesson keeps nothing of theirs between requests: it is
// given their saved work and what they did, and gives back the work to save. `lesson_html` and
// `answers_html` write all that they see, and `scorm_package` packs the page that shows it.

#include "lang/homework/tutor/tutor.hpp"

#include <memory>

namespace intrados::homework::tutor {

/// What a student does with a button. The page holds it as text, and sends that back.
struct Action {
  enum class Kind : std::uint8_t {
    CheckValues,
    CheckDiagram, ///< `subject` is the question
    ShowDiagram,
    StartWalk,
    EndWalk,
    CheckOnWalk, ///< `subject` is the target
    CannotFind,
    Skip,
    Hint,
    Steps,
    StartAgain,
  };

  Kind kind = Kind::CheckValues;
  std::size_t subject = 0;
  /// Of the hints or steps that are then on show.
  std::size_t count = 0;

  [[nodiscard]] std::string text() const;
  /// Throws std::invalid_argument.
  static Action read(const std::string& text);
  friend bool operator==(const Action&, const Action&) = default;
};

struct Score {
  double earned = 0;
  /// One for each question.
  std::size_t possible = 0;
  /// Whether a try or a hint has been used.
  bool isBegun = false;
  /// Whether no mark can rise any more.
  bool isFinal = true;

  /// To two decimal places.
  [[nodiscard]] double percent() const;
};

Score scoreOf(const Tutor& tutor);

/// The seed of a student's numbers, from the set's and from their id on a course site.
std::uint64_t seedOfStudent(std::uint64_t seed, std::string_view id);

class Lesson {
public:
  Lesson(check::CheckedFile file, const Rules& rules);

  [[nodiscard]] const check::CheckedFile& file() const { return file_; }
  [[nodiscard]] const Rules& rules() const { return rules_; }
  [[nodiscard]] const std::vector<ProblemRecord>& records() const { return records_; }

  /// Takes up saved work, which may be empty. A problem that it does not fit gets numbers from the
  /// seed. Returns whether any work was lost so. Throws BadInput with every fault of the file.
  bool resume(std::string_view saved, std::uint64_t seed);

  // These follow resume().
  Tutor tutorOf(std::size_t problem);
  /// Returns whether it changed anything. The seed is for new numbers.
  bool act(std::size_t problem, const Action& action, std::uint64_t seed = 0);
  Score score();

private:
  bool fits(std::size_t problem, const ProblemRecord& record);
  const Exercise& exerciseFor(std::size_t problem, const check::Choices& choices);
  ProblemRecord freshRecord(std::size_t problem, const check::Choices& choices);
  [[nodiscard]] check::Choices otherChoices(std::size_t problem, std::uint64_t seed) const;

  check::CheckedFile file_;
  Rules rules_;
  /// Each stays solved for as long as its numbers are the same.
  std::vector<std::unique_ptr<const Exercise>> exercises_;
  std::vector<ProblemRecord> records_;
};

} // namespace intrados::homework::tutor
