#include "lang/homework/class_set.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/enrolment.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"

#include <cmath>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

std::string summaryOfSet(std::size_t students, const Changes& changes) {
  std::string summary = fmt::format("{} student{}", students, students == 1 ? "" : "s");
  if (changes.kept + changes.newcomers > 0) {
    summary += fmt::format(" ({} as before, {} new, {} gone)", changes.kept, changes.newcomers,
                           changes.leavers);
  }
  return summary;
}

} // namespace

Roster numberedRoster(std::uint64_t count) {
  if (count < 1 || count > limits::students) {
    throw BadInput({}, fmt::format("a class has from 1 to {} students", limits::students),
                   "give a number in that range");
  }
  return {numberedStudents(static_cast<std::size_t>(count))};
}

SetOutcome makeSet(check::CheckedFile file, SetOrder order, Destination& destination) {
  std::vector<syntax::Diagnostic> warnings = std::move(order.roster.notes);
  std::optional<Assignment> earlier;
  std::string unreadable;
  if (order.earlierRecord) {
    try {
      earlier = readRecord(order.earlierRecord->name, order.earlierRecord->bytes);
    } catch (const BadInput&) {
      unreadable = "its record cannot be read";
    }
  }
  auto [assignment, changes] = enrol(std::move(file), std::move(order.roster), order.seed,
                                     earlier ? &*earlier : nullptr, order.publication.threads);
  if (const std::string reason = unreadable + changes.replacedBecause; !reason.empty()) {
    destination.write(order.keptRecordName, order.earlierRecord->bytes);
    warnings.push_back(syntax::warning({},
                                       "this changes the variants of the earlier set: " + reason,
                                       fmt::format("the old record is kept as {0}; to mark sheets "
                                                   "that were handed out, give `mark` that file",
                                                   order.keptRecordName)));
  }
  order.publication.title = assignment.title();
  for (const std::vector<syntax::Diagnostic>& more :
       {changes.warnings, publish(assignment, order.publication, destination),
        assignment.file.diagnostics}) {
    warnings.insert(warnings.end(), more.begin(), more.end());
  }
  return {summaryOfSet(assignment.enrolled(), changes), std::move(warnings)};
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
