#include "lang/homework/sets/enrolment.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/sets/edited_file.hpp"
#include "lang/homework/students/student_index.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>
#include <utility>

namespace intrados::homework {
namespace {

/// For each student of the roster, their place in the earlier class.
std::vector<std::optional<std::size_t>> placesIn(const Assignment& earlier, const Roster& roster,
                                                 std::vector<syntax::Diagnostic>& warnings) {
  const StudentIndex index(earlier.students);
  std::vector<std::optional<std::size_t>> places;
  std::set<std::size_t> taken;
  std::vector<syntax::Diagnostic> faults;
  for (std::size_t row = 0; row < roster.students.size(); ++row) {
    const Student& student = roster.students[row];
    const syntax::Span span = roster.rows.empty() ? syntax::Span() : roster.rows[row];
    const StudentMatch match = student.identities.empty()
                                   ? index.find(std::vector<Identity>{{.value = student.id}})
                                   : index.find(student.identities);
    const auto refuse = [&](const std::string& reason) {
      faults.push_back(syntax::error(span,
                                     "it cannot be told whose variant this student has: " + reason,
                                     "correct the row, or make this a new set"));
    };
    places.push_back(match.kind == StudentMatch::Kind::Found ? std::optional(match.student)
                                                             : std::nullopt);
    if (match.kind == StudentMatch::Kind::Disagree) {
      refuse(
          fmt::format("in the record, `{}` and `{}` are two students", match.first, match.second));
    } else if (match.kind == StudentMatch::Kind::Ambiguous ||
               (places.back() && !taken.insert(match.student).second)) {
      refuse(fmt::format("`{}` fits more than one", match.first));
    } else if (!places.back() && !student.name.empty() &&
               index.find(std::vector<Identity>{{"", Identity::Kind::Name, student.name}}).kind !=
                   StudentMatch::Kind::Unknown) {
      warnings.push_back(syntax::warning(
          span, "this student gets a new variant, though the record has that name under another id",
          "if they are one person, give them the old id and make the set again"));
    }
  }
  if (!faults.empty()) {
    throw BadInput(std::move(faults));
  }
  return places;
}

/// The seed's variants in their order, less one for each student who has one. Those that share
/// fewest problems with anybody come first.
std::vector<variants::StudentVariant> unusedAmong(std::vector<variants::StudentVariant> all,
                                                  std::span<const variants::StudentVariant> held) {
  std::multiset<variants::StudentVariant> used(held.begin(), held.end());
  std::erase_if(all, [&](const auto& variant) { return !used.extract(variant).empty(); });
  std::set<std::pair<std::size_t, check::Choices>> draws;
  for (const variants::StudentVariant& variant : held) {
    for (std::size_t problem = 0; problem < variant.size(); ++problem) {
      draws.emplace(problem, variant[problem]);
    }
  }
  std::ranges::stable_sort(all, {}, [&](const variants::StudentVariant& variant) {
    std::size_t shared = 0;
    for (std::size_t problem = 0; problem < variant.size(); ++problem) {
      shared += draws.count({problem, variant[problem]});
    }
    return shared;
  });
  return all;
}

Enrolment carryOver(check::CheckedFile file, Roster roster, const Assignment& earlier,
                    std::size_t threads) {
  Changes changes;
  const std::vector<std::optional<std::size_t>> places =
      placesIn(earlier, roster, changes.warnings);
  const auto newcomers =
      static_cast<std::size_t>(std::ranges::count(places, std::optional<std::size_t>()));
  changes.kept = places.size() - newcomers;

  Assignment assignment =
      assign(std::move(file), numberedStudents(earlier.students.size() + newcomers), earlier.seed,
             threads);
  CarriedClass carried = carryThroughEdit(earlier, assignment, threads);
  changes.ofSheets = std::move(carried.changes);
  const std::vector<variants::StudentVariant> unused =
      unusedAmong(std::exchange(assignment.variants, {}), carried.variants);

  assignment.students = std::move(roster.students);
  assignment.form = std::move(roster.form);
  std::vector<bool> stays(earlier.students.size());
  auto next = unused.begin();
  for (std::size_t row = 0; row < places.size(); ++row) {
    assignment.variants.push_back(places[row] ? carried.variants[*places[row]] : *next++);
    if (places[row]) {
      stays[*places[row]] = true;
      Student& student = assignment.students[row];
      student.id = earlier.students[*places[row]].id;
      student.name = student.name == student.id ? "" : student.name;
      if (const std::string name = nameAmong(student.identities);
          !name.empty() && name != student.id) {
        student.name = name;
      }
    } else {
      changes.newcomers.push_back(headingFor(assignment.students[row]));
    }
  }
  for (std::size_t place = 0; place < stays.size(); ++place) {
    if (!stays[place]) {
      if (earlier.students[place].enrolled) {
        changes.leavers.push_back(headingFor(earlier.students[place]));
      }
      assignment.students.emplace_back(earlier.students[place]).enrolled = false;
      assignment.variants.push_back(carried.variants[place]);
    }
  }
  return {std::move(assignment), std::move(changes)};
}

} // namespace

Enrolment enrol(check::CheckedFile file, Roster roster, std::uint64_t seed,
                const Assignment* earlier, std::size_t threads) {
  if (earlier != nullptr && earlier->seed == seed && !file.hasErrors()) {
    return carryOver(std::move(file), std::move(roster), *earlier, threads);
  }
  Enrolment enrolment{assign(std::move(file), std::move(roster.students), seed, threads)};
  enrolment.assignment.form = std::move(roster.form);
  if (earlier != nullptr) {
    enrolment.changes.ofSheets = {
        fmt::format("its seed was {}, and this one is {}, so everyone gets other numbers",
                    earlier->seed, seed)};
  }
  return enrolment;
}

} // namespace intrados::homework
