#include "lang/homework/enrolment.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/key.hpp"
#include "lang/homework/students/student_index.hpp"
#include "lang/lower/solve.hpp"
#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <fmt/format.h>
#include <set>
#include <utility>

namespace intrados::homework {
namespace {

bool hasSameText(const check::CheckedFile& first, const check::CheckedFile& second) {
  const auto textOf = [](const auto& source) -> const std::string& { return source->text(); };
  return std::ranges::equal(first.sources, second.sources, {}, textOf, textOf);
}

enum class Edit : std::uint8_t { Harmless, ChangesAnswers, ChangesDraws };

/// What an edit of the file does to the sheets that were handed out.
Edit effectOfEdit(const check::CheckedFile& file, const Assignment& earlier, std::size_t threads) {
  if (hasSameText(file, earlier.file)) {
    return Edit::Harmless;
  }
  if (file.problems.size() != earlier.file.problems.size()) {
    return Edit::ChangesDraws;
  }
  std::atomic<bool> drawsChange = false;
  std::atomic<bool> answersChange = false;
  const auto compare = [&](std::size_t student) {
    for (std::size_t index = 0; index < file.problems.size() && !drawsChange; ++index) {
      const check::CheckedProblem& problem = file.problems[index];
      const check::Choices& choices = earlier.variants[student][index];
      const auto values = [&](const check::CheckedProblem& of) {
        return variants::describeDraw(of, choices, choices.size());
      };
      const bool fits = std::ranges::equal(choices, problem.variables, std::less<>(), {},
                                           &check::Variable::choiceCount) &&
                        values(problem) == values(earlier.file.problems[index]);
      const lower::Outcome now =
          fits ? lower::solve(problem, {.choices = choices, .evaluateExpectations = false})
               : lower::Outcome();
      if (!now.solved) {
        drawsChange = true;
      } else if (keyLines("", *now.solved) != keyLines("", earlier.solve(student, index))) {
        answersChange = true;
      }
    }
  };
  variants::forEachInParallel(earlier.students.size(), compare, threads);
  return drawsChange ? Edit::ChangesDraws : answersChange ? Edit::ChangesAnswers : Edit::Harmless;
}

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
                                     "correct the row, or make the homework in a new folder"));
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
          "if they are one person, give them the old id and run this again"));
    }
  }
  if (!faults.empty()) {
    throw BadInput(std::move(faults));
  }
  return places;
}

Enrolment carryOver(check::CheckedFile file, Roster roster, const Assignment& earlier,
                    std::size_t threads) {
  Changes changes;
  const std::vector<std::optional<std::size_t>> places =
      placesIn(earlier, roster, changes.warnings);
  changes.newcomers =
      static_cast<std::size_t>(std::ranges::count(places, std::optional<std::size_t>()));
  changes.kept = places.size() - changes.newcomers;

  // The seed's variants in their order, less one for each student who has one.
  Assignment assignment =
      assign(std::move(file), numberedStudents(earlier.students.size() + changes.newcomers),
             earlier.seed, threads);
  std::multiset<variants::StudentVariant> used(earlier.variants.begin(), earlier.variants.end());
  std::vector<variants::StudentVariant> unused = std::exchange(assignment.variants, {});
  std::erase_if(unused, [&](const variants::StudentVariant& variant) {
    return !used.extract(variant).empty();
  });

  assignment.students = std::move(roster.students);
  assignment.form = std::move(roster.form);
  std::vector<bool> stays(earlier.students.size());
  auto next = unused.begin();
  for (std::size_t row = 0; row < places.size(); ++row) {
    assignment.variants.push_back(places[row] ? earlier.variants[*places[row]] : *next++);
    if (places[row]) {
      stays[*places[row]] = true;
      Student& student = assignment.students[row];
      student.id = earlier.students[*places[row]].id;
      student.name =
          nameAmong(student.identities) == student.id ? "" : nameAmong(student.identities);
    }
  }
  for (std::size_t place = 0; place < stays.size(); ++place) {
    if (!stays[place]) {
      changes.leavers += earlier.students[place].enrolled ? 1 : 0;
      assignment.students.emplace_back(earlier.students[place]).enrolled = false;
      assignment.variants.push_back(earlier.variants[place]);
    }
  }
  return {std::move(assignment), std::move(changes)};
}

} // namespace

Enrolment enrol(check::CheckedFile file, Roster roster, std::uint64_t seed,
                const Assignment* earlier, std::size_t threads) {
  std::string reason;
  if (earlier != nullptr && !file.hasErrors()) {
    const Edit edit =
        earlier->seed == seed ? effectOfEdit(file, *earlier, threads) : Edit::ChangesDraws;
    if (edit != Edit::ChangesDraws) {
      Enrolment enrolment = carryOver(std::move(file), std::move(roster), *earlier, threads);
      if (edit == Edit::ChangesAnswers) {
        enrolment.changes.replacedBecause = "the problem file has changed, and so have the answers";
      }
      return enrolment;
    }
    reason = earlier->seed == seed
                 ? "the problem file has changed, and draws other values"
                 : fmt::format("its seed was {}, and this one is {}", earlier->seed, seed);
  }
  Enrolment enrolment{assign(std::move(file), std::move(roster.students), seed, threads),
                      {.replacedBecause = std::move(reason)}};
  enrolment.assignment.form = std::move(roster.form);
  return enrolment;
}

} // namespace intrados::homework
