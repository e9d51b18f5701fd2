#pragma once

#include "lang/homework/students/student.hpp"

#include <optional>
#include <unordered_map>

namespace intrados::homework {

/// Whom the identities of one row name.
struct StudentMatch {
  enum class Kind : std::uint8_t {
    Found,
    Unknown,
    Ambiguous, ///< `first` fits several students
    Disagree,  ///< `first` is one student's, and `second` another's
  };

  Kind kind = Kind::Unknown;
  std::size_t student = 0;
  std::string first;
  /// Where a student was found: an id in the row that is nobody's, if there is one.
  std::string second;
};

/// Finds students by any of their identities, under any heading.
class StudentIndex {
public:
  /// The students must outlive this object.
  explicit StudentIndex(std::span<const Student> students);

  /// A name alone finds nobody against an id, since a namesake may be meant.
  [[nodiscard]] StudentMatch find(std::span<const Identity> identities) const;

private:
  using Places = std::vector<std::size_t>;
  using Table = std::unordered_map<std::string, Places>;

  [[nodiscard]] const Places* holdersOf(const Identity& identity) const;
  /// A form records login@domain where the roster has the login, or the other way about.
  [[nodiscard]] const Places* holdersOfMailbox(const Identity& identity) const;

  std::span<const Student> students_;
  // From the strictest to the loosest.
  Table byColumn_;
  Table byId_;
  Table byValue_;
  Table byLooseValue_;
  /// By what stands before the `@` of an address.
  Table byMailbox_;
  Table byLogin_;
};

} // namespace intrados::homework
