#pragma once

#include "lang/homework/named_file.hpp"
#include "lang/homework/sheets/publish.hpp"

namespace intrados::homework {

/// What to do where the sheets of the earlier set would no longer hold.
enum class OnChange : std::uint8_t {
  Ask,     ///< write nothing, and say what would change
  Replace, ///< and keep the earlier record beside the new one
  NewSet,  ///< take only the class from the earlier set
};

struct SetOrder {
  /// Each of these three is by default the earlier set's. With no such set, the first two are
  /// needed.
  std::optional<Roster> roster;
  std::optional<std::uint64_t> seed;
  std::optional<double> tolerance;
  Publication publication;
  /// As in `2026-10-01`.
  std::string today;
  /// The record of the set that this one is to replace.
  std::optional<NamedFile> earlierRecord;
  OnChange onChange = OnChange::Replace;
  /// Where that record goes, if its sheets no longer hold.
  std::string keptRecordName = "homework-1.json";
};

struct SetOutcome {
  /// What would change, a clause each. If there are any, nothing was written.
  std::vector<std::string> question;
  /// "3 students", and how many of them are new.
  std::string summary;
  /// "Homework 3, set 7KQ2, made on 2026-10-01".
  std::string description;
  std::vector<syntax::Diagnostic> warnings;
};

/// The students of a file, which must not be something else. Throws BadInput.
Roster rosterIn(const NamedFile& file, std::span<const ColumnChoice> choices);

/// Students named 1 to `count`. Throws BadInput past the limit.
Roster numberedRoster(std::uint64_t count);

/// Makes a class's whole set of files. Throws BadInput, and whatever the destination throws.
SetOutcome makeSet(check::CheckedFile file, SetOrder order, Destination& destination);

/// The bytes in `2`, `0.5MB` or `500 kB`; a bare number is of megabytes. None for anything else.
std::optional<std::size_t> readPartSize(std::string_view text);

} // namespace intrados::homework
