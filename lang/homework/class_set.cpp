#include "lang/homework/class_set.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/sets/enrolment.hpp"
#include "lang/homework/sets/file_kind.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "solver/math/lists.hpp"

#include <cmath>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

std::string summaryOfSet(std::size_t students, const Changes& changes) {
  std::string summary = fmt::format("{} student{}", students, students == 1 ? "" : "s");
  if (changes.kept + changes.newcomers.size() > 0) {
    summary += fmt::format(" ({} as before, {} new, {} gone)", changes.kept,
                           changes.newcomers.size(), changes.leavers.size());
  }
  return summary;
}

Roster classOf(const Assignment& earlier) {
  Roster roster{earlier.students, earlier.form};
  roster.students.resize(earlier.enrolled());
  return roster;
}

/// A record that cannot be read is a change too, unless the order needs it.
std::optional<Assignment> earlierSetOf(const SetOrder& order, std::vector<std::string>& changes) {
  try {
    return order.earlierRecord
               ? std::optional(readRecord(order.earlierRecord->name, order.earlierRecord->bytes))
               : std::nullopt;
  } catch (const BadInput&) {
    if (!order.roster || !order.seed) {
      throw;
    }
    changes.emplace_back("its record cannot be read");
    return std::nullopt;
  }
}

/// The code on the sheets changes exactly when what is on them no longer holds.
void labelAfter(const Assignment& earlier, Assignment& assignment, OnChange onChange, bool holds) {
  assignment.takeNewCode(fmt::format("{} {}", earlier.label.code, earlier.label.revision));
  if (onChange != OnChange::NewSet) {
    assignment.label = {holds ? earlier.label.code : assignment.label.code, earlier.label.origin,
                        earlier.label.revision + 1};
  }
}

std::vector<syntax::Diagnostic> notesOn(const Changes& changes) {
  std::vector<syntax::Diagnostic> notes = changes.warnings;
  if (!changes.newcomers.empty()) {
    notes.push_back(
        syntax::note({}, "new, with numbers of their own: " + namesOf(changes.newcomers)));
  }
  if (!changes.leavers.empty()) {
    notes.push_back(syntax::note({}, "no longer on the roster, but still on record: " +
                                         namesOf(changes.leavers)));
  }
  return notes;
}

} // namespace

Roster rosterIn(const NamedFile& file, std::span<const ColumnChoice> choices) {
  const FileKind kind = kindOf(file);
  if (kind != FileKind::Answers) {
    refuseUnless(file, {FileKind::Roster, FileKind::Table}, "a roster");
  }
  Roster roster = readRoster(file.name, file.bytes, choices);
  if (kind == FileKind::Answers) {
    roster.notes.push_back(
        syntax::warning({}, file.name + " seems to be a class's answers, and not a roster",
                        "only those who are in it get a sheet"));
  }
  return roster;
}

Roster numberedRoster(std::uint64_t count) {
  if (count < 1 || count > limits::students) {
    throw BadInput({}, fmt::format("a class has from 1 to {} students", limits::students),
                   "give a number in that range");
  }
  return {numberedStudents(static_cast<std::size_t>(count))};
}

SetOutcome makeSet(check::CheckedFile file, SetOrder order, Destination& destination) {
  std::vector<std::string> changed;
  const std::optional<Assignment> earlier = earlierSetOf(order, changed);
  Roster roster = order.roster ? std::move(*order.roster) : classOf(earlier.value());
  std::vector<syntax::Diagnostic> warnings = std::move(roster.notes);
  const bool carries = earlier && order.onChange != OnChange::NewSet;
  auto [assignment, changes] =
      enrol(std::move(file), std::move(roster), order.seed ? *order.seed : earlier.value().seed,
            carries ? &*earlier : nullptr, order.publication.threads);
  changed.insert(changed.end(), changes.ofSheets.begin(), changes.ofSheets.end());
  // It may be another class, whose students have their numbers in another set.
  if (const std::size_t gone = changes.leavers.size();
      order.onChange == OnChange::Ask && changes.kept < std::min(gone, changes.newcomers.size())) {
    changed.push_back(fmt::format("{} of its {} students leave it, and {} others join", gone,
                                  gone + changes.kept, changes.newcomers.size()));
  }
  if (order.onChange == OnChange::Ask && !changed.empty()) {
    return {.question = std::move(changed)};
  }
  if (!changed.empty()) {
    destination.write(order.keptRecordName, order.earlierRecord.value().bytes);
    warnings.push_back(syntax::warning(
        {}, "this changes the variants of the earlier set: " + joined(changed, "; "),
        fmt::format("its record is kept as {}; mark the sheets that were handed out against that",
                    order.keptRecordName)));
  }
  if (earlier) {
    labelAfter(*earlier, assignment, order.onChange, changed.empty());
  }
  assignment.label.made = std::move(order.today);
  assignment.tolerance = order.tolerance.value_or(earlier ? earlier->tolerance : defaultTolerance);
  order.publication.title = assignment.title();
  order.publication.tolerance = assignment.tolerance;
  for (const std::vector<syntax::Diagnostic>& more :
       {notesOn(changes), publish(assignment, order.publication, destination),
        assignment.file.diagnostics}) {
    warnings.insert(warnings.end(), more.begin(), more.end());
  }
  return {.summary = summaryOfSet(assignment.enrolled(), changes),
          .description = assignment.describe(),
          .warnings = std::move(warnings)};
}

std::optional<std::size_t> readPartSize(std::string_view text) {
  const std::string lower = folded(text);
  const std::string unit = lower.substr(std::min(lower.find_first_of("km"), lower.size()));
  const double bytes =
      plainNumber(tidied(lower.substr(0, lower.size() - unit.size()))).value_or(0) *
      (unit.starts_with('k') ? 1e3 : 1e6);
  const bool sound = bytes >= 1 && bytes <= 4e9 && (unit.size() < 2 || unit.substr(1) == "b");
  return sound ? std::optional(static_cast<std::size_t>(std::llround(bytes))) : std::nullopt;
}

} // namespace intrados::homework
