#pragma once

#include "lang/check/names/course_letter.hpp"
#include "solver/derivation/roles.hpp"

#include <optional>
#include <span>
#include <vector>

namespace intrados::report {

/// What a course prints otherwise than the table of roles does.
struct CourseSpelling {
  std::span<const check::CourseLetter> letters;
  /// Subscripts that are English words, each with the language's own.
  std::vector<std::pair<std::string_view, std::string>> subscripts;
};

/// Gives the quantities of one solution their letters, so that no letter has two meanings.
///
/// The user's letters are taken first. Any other Name gets, when it is first printed, the course's
/// letter or else the first letter of its role that is still free. While a LetterTable lives, all
/// that its thread typesets is lettered by it.
class LetterTable {
public:
  /// One of `users` that has a role is that role's letter too. The names in `first` choose before
  /// all others.
  LetterTable(std::span<const Name> users, std::span<const Name> first, CourseSpelling course = {});
  ~LetterTable();
  LetterTable(const LetterTable&) = delete;
  LetterTable(LetterTable&&) = delete;
  LetterTable& operator=(const LetterTable&) = delete;
  LetterTable& operator=(LetterTable&&) = delete;

  [[nodiscard]] std::string letterOf(const Name& name);
  /// The letters that the course has for this role at single places, each after a comma.
  [[nodiscard]] std::string placedLettersOf(const RoleRow* role) const;

private:
  struct Claim {
    Name meaning;
    /// As it is set: `h1` and `h_1` are one letter.
    std::string printed;
    /// Which of its role's letters it has.
    std::size_t choice = 0;
  };

  const Claim& claim(const Name& name);
  [[nodiscard]] bool isFree(const std::string& printed) const;

  [[nodiscard]] std::optional<std::string> courseLetterOf(const Name& name) const;
  /// Whether the course gives this letter to another role.
  [[nodiscard]] bool isReserved(std::string_view letter, const Name& name) const;

  CourseSpelling course_;
  std::vector<Claim> claims_;
  LetterTable* outer_;
};

/// The identifier that a name is printed as; its usual one, where no LetterTable is in force.
std::string printedLetter(const Name& name);

/// The maths of a sentence, with a letter in place of each `[role place case]`.
/// In `[role with other]`, the course's letters for the other role at its places stand in, if it
/// has any; they are added where the two roles are one.
std::string withLetters(std::string_view maths);

} // namespace intrados::report
