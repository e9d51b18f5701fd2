#pragma once

#include "lang/homework/spreadsheets/headings.hpp"
#include "lang/homework/students/student.hpp"

namespace intrados::homework {

// How course sites and forms head their columns, in English, Spanish, German, French, Portuguese,
// Italian, Dutch, Chinese and Japanese.

struct IdentityHeadings {
  Identity::Kind kind = Identity::Kind::Id;
  /// As a ColumnChoice says it.
  std::string_view meaning;
  Headings headings;
};

/// The surest kind first.
std::span<const IdentityHeadings> identityHeadingTable();
const IdentityHeadings& headingsOf(Identity::Kind kind);
/// For finding the header of a table of students.
std::vector<Headings> identityHeadings();

/// Moodle's `ID number`.
const Headings& moodleIdHeadings();
/// When a form was sent.
const Headings& timeHeadings();

} // namespace intrados::homework
