#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace intrados::homework {

/// One way of telling who somebody is: a cell of a roster or of a form, under its heading.
struct Identity {
  enum class Kind : std::uint8_t {
    Id,
    Login,
    Email,
    Name,
    FirstName,
    LastName,
    Group, ///< tells nobody apart, but a gradebook wants it back
  };

  std::string heading;
  Kind kind = Kind::Id;
  std::string value;

  [[nodiscard]] bool belongsToOne() const {
    return kind == Kind::Id || kind == Kind::Login || kind == Kind::Email;
  }
  friend bool operator==(const Identity&, const Identity&) = default;
};

/// A cell of the roster that keeps a student from being marked, such as Canvas's `EX`.
struct Excuse {
  std::string heading;
  std::string cell;

  friend bool operator==(const Excuse&, const Excuse&) = default;
};

struct Student {
  /// What names their files, and stands in the key's `student` column. It never changes.
  std::string id;
  /// Empty unless the roster gives a name besides.
  std::string name;
  /// All that the roster gives.
  std::vector<Identity> identities;
  /// One who has left gets no sheet, but can still be marked.
  bool enrolled = true;
  std::vector<Excuse> excuses;

  friend bool operator==(const Student&, const Student&) = default;
};

/// The whole name, from its parts if need be; empty if there is none.
std::string nameAmong(std::span<const Identity> identities);

/// "Name (id)", to head a page.
std::string headingFor(const Student& student);

/// "A (1), B (2) and 5 more", for a message.
std::string namesOf(std::span<const std::string> headings);

/// Without the `#` that Brightspace puts in front.
std::string_view plainId(std::string_view id);

/// Students named 1 to `count`.
std::vector<Student> numberedStudents(std::size_t count);

/// A file name for each student, without its extension: only letters, digits and hyphens, and
/// different even where case is ignored. A student's does not depend on those who follow.
std::vector<std::string> fileStems(std::span<const Student> students);

} // namespace intrados::homework
