#include "lang/homework/students/student.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <unordered_map>
#include <unordered_set>

namespace intrados::homework {
namespace {

/// Windows takes these for devices, with any extension.
bool isDeviceName(std::string_view stem) {
  const bool numbered = stem.size() == 4 && stem[3] >= '0' && stem[3] <= '9';
  return stem == "con" || stem == "prn" || stem == "aux" || stem == "nul" ||
         (numbered && (stem.starts_with("com") || stem.starts_with("lpt")));
}

} // namespace

std::string nameAmong(std::span<const Identity> identities) {
  using enum Identity::Kind;
  const auto part = [&](Identity::Kind kind) {
    const auto found = std::ranges::find(identities, kind, &Identity::kind);
    return found == identities.end() ? std::string() : found->value;
  };
  const std::string name = part(Name);
  const std::string first = part(FirstName);
  const std::string last = part(LastName);
  // Beside a surname, "Name" heads the given name; beside a first name, the surname.
  const bool hasHalf = first.empty() != last.empty();
  return hasHalf || name.empty()
             ? tidied((first.empty() ? name : first) + ' ' + (last.empty() ? name : last))
             : name;
}

std::string headingFor(const Student& student) {
  if (!student.name.empty()) {
    return fmt::format("{} ({})", student.name, student.id);
  }
  return isPlainNumber(student.id) ? report::wordedPlainly("homework.student"_phrase, {student.id})
                                   : student.id;
}

std::string namesOf(std::span<const std::string> headings) {
  constexpr std::size_t mostNamed = 6;
  std::vector<report::Text> names = mapped(headings.first(std::min(headings.size(), mostNamed)),
                                           [](const auto& name) { return report::Text{name}; });
  if (headings.size() > mostNamed) {
    names.push_back({fmt::format("{} more", headings.size() - mostNamed)});
  }
  return report::toUnicode(report::listed(std::move(names)));
}

std::string_view plainId(std::string_view id) {
  return id.substr(id.size() > 1 && id.starts_with('#') ? 1 : 0);
}

std::vector<Student> numberedStudents(std::size_t count) {
  std::vector<Student> students(count);
  for (std::size_t index = 0; index < count; ++index) {
    students[index].id = std::to_string(index + 1);
  }
  return students;
}

std::vector<std::string> fileStems(std::span<const Student> students) {
  constexpr std::size_t longestStem = 100;
  std::vector<std::string> stems;
  std::unordered_set<std::string> taken;
  std::unordered_map<std::string, std::size_t> lastSuffix;
  for (const Student& student : students) {
    std::string base = lettersAndDigits(student.id, "-", longestStem);
    if (base.empty() || isDeviceName(folded(base))) {
      base.insert(0, base.empty() ? "student" : "student-");
    }
    std::string stem = base;
    while (!taken.insert(folded(stem)).second) {
      stem = fmt::format("{}-{}", base, ++lastSuffix[folded(base)] + 1);
    }
    stems.push_back(std::move(stem));
  }
  return stems;
}

} // namespace intrados::homework
