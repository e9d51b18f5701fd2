#pragma once

#include "lang/homework/named_file.hpp"
#include "lang/homework/sheets/publish.hpp"

namespace intrados::homework {

struct SetOrder {
  Roster roster;
  std::uint64_t seed = 0;
  Publication publication;
  /// The record of the set that this one is to replace.
  std::optional<NamedFile> earlierRecord;
  /// Where that record goes, if its variants do not carry over.
  std::string keptRecordName = "homework-1.json";
};

struct SetOutcome {
  /// "3 students", and who of them is new.
  std::string summary;
  std::vector<syntax::Diagnostic> warnings;
};

/// Students named 1 to `count`. Throws BadInput past the limit.
Roster numberedRoster(std::uint64_t count);

/// Makes a class's whole set of files. Throws BadInput, and whatever the destination throws.
SetOutcome makeSet(check::CheckedFile file, SetOrder order, Destination& destination);

/// The bytes in `2`, `0.5MB` or `500 kB`; a bare number is of megabytes. None for anything else.
std::optional<std::size_t> readPartSize(std::string_view text);

} // namespace intrados::homework
