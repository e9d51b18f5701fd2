#pragma once

#include "lang/homework/named_file.hpp"

#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace intrados::homework {

/// What a file that a lecturer gives is, by its contents alone.
enum class FileKind : std::uint8_t {
  Set, ///< a homework's record, or a zip with one in it
  Problems,
  Roster, ///< a course site's export
  Answers,
  Key,       ///< or answers under the key's headings, which only marking tells from it
  Table,     ///< a roster or answers: its headings do not say which
  Questions, ///< the list to paste into a form
  Document,  ///< such as a sheet
  Archive,   ///< a zip with no record in it
};

FileKind kindOf(const NamedFile& file);

/// "a roster".
std::string_view describe(FileKind kind);

/// Throws BadInput, saying what the file is, unless it is of one of these kinds. `wanted` is as in
/// "the answers".
void refuseUnless(const NamedFile& file, std::initializer_list<FileKind> kinds,
                  std::string_view wanted);

/// The record itself, of a set in either form. Throws BadInput.
NamedFile recordIn(const NamedFile& set);

/// `homework.json`, or the name of one that was kept from an earlier set, as in `homework-1.json`.
bool isNameOfRecord(std::string_view name);

/// Those that a set's zip keeps from earlier sets; none if it is no zip, or is damaged.
std::vector<NamedFile> keptRecordsIn(const NamedFile& set);

} // namespace intrados::homework
