#include "lang/homework/students/student_index.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "lang/homework/spreadsheets/spreadsheet.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace intrados::homework {
namespace {

std::string inColumn(const Identity& identity) {
  return headingKey(identity.heading) + '\n' + folded(identity.value);
}

/// An id that a spreadsheet took for a number; a name with its words in any order.
std::string looseForm(const std::string& text) {
  const Readings readings = readLocalNumbers(replaceAll(text, ".", ","), DecimalMark::Point);
  if (const std::optional<double> number = plainNumber(readings.other.value_or(readings.text))) {
    return fmt::format("{}", *number);
  }
  std::multiset<std::string> words;
  const std::string spaced = tidied(replaceAll(folded(text), ",", " ")) + ' ';
  for (std::size_t begin = 0; begin < spaced.size(); begin = spaced.find(' ', begin) + 1) {
    words.insert(spaced.substr(begin, spaced.find(' ', begin) - begin));
  }
  std::string sorted;
  for (const std::string& word : words) {
    (sorted += word) += ' ';
  }
  return sorted;
}

/// Those that could name one student, with the name in one piece and last.
std::vector<Identity> claimsAmong(std::span<const Identity> identities) {
  std::vector<Identity> claims;
  std::ranges::copy_if(identities, std::back_inserter(claims), &Identity::belongsToOne);
  if (std::string name = nameAmong(identities); !name.empty()) {
    claims.push_back({"", Identity::Kind::Name, std::move(name)});
  }
  return claims;
}

/// Whether a student has an identity of this sort, which then would have matched.
bool hasOther(const Student& student, const Identity& identity) {
  // A record of release 0.1 has only an id and a name.
  if (student.identities.empty()) {
    return identity.kind == Identity::Kind::Id && !student.name.empty();
  }
  return std::ranges::any_of(student.identities, [&](const Identity& own) {
    return own.kind == identity.kind &&
           (own.kind == Identity::Kind::Id || own.heading == identity.heading);
  });
}

} // namespace

StudentIndex::StudentIndex(std::span<const Student> students) : students_(students) {
  for (std::size_t index = 0; index < students.size(); ++index) {
    const Student& student = students[index];
    const auto enter = [&](Table& table, const std::string& key) {
      if (Places& places = table[key]; places.empty() || places.back() != index) {
        places.push_back(index);
      }
    };
    enter(byId_, folded(student.id));
    std::vector<Identity> claims = claimsAmong(student.identities);
    claims.insert(claims.end(), {{.value = student.id}, {.value = student.name}});
    for (const Identity& claim : claims) {
      if (!claim.heading.empty() && headingKey(claim.heading) != "student") {
        enter(byColumn_, inColumn(claim));
      }
      if (!claim.value.empty()) {
        enter(byValue_, folded(claim.value));
        enter(byLooseValue_, looseForm(claim.value));
      }
    }
  }
}

const StudentIndex::Places* StudentIndex::holdersOf(const Identity& identity) const {
  const auto in = [](const Table& table, const std::string& key) {
    const auto found = table.find(key);
    return found == table.end() ? nullptr : &found->second;
  };
  const std::string value = folded(identity.value);
  const Places* places = in(byColumn_, inColumn(identity));
  places = places != nullptr || identity.kind == Identity::Kind::Name ? places : in(byId_, value);
  places = places != nullptr ? places : in(byValue_, value);
  return places != nullptr ? places : in(byLooseValue_, looseForm(identity.value));
}

StudentMatch StudentIndex::find(std::span<const Identity> identities) const {
  using enum StudentMatch::Kind;
  const Identity* first = nullptr;
  Places fitting;
  std::vector<const Identity*> strays;
  const std::vector<Identity> claims = claimsAmong(identities);
  for (const Identity& claim : claims) {
    const Places* holders = holdersOf(claim);
    if (holders == nullptr) {
      strays.push_back(&claim);
    } else if (first == nullptr) {
      first = &claim;
      fitting = *holders;
    } else {
      std::erase_if(
          fitting, [&](std::size_t place) { return !std::ranges::binary_search(*holders, place); });
      if (fitting.empty()) {
        return {Disagree, 0, first->value, claim.value};
      }
    }
  }
  const auto strayAgainst = [&](std::size_t place) {
    const auto found = std::ranges::find_if(strays, [&](const Identity* stray) {
      return stray->belongsToOne() && hasOther(students_[place], *stray);
    });
    return found == strays.end() ? std::string() : (*found)->value;
  };
  if (first != nullptr && !first->belongsToOne()) {
    std::erase_if(fitting, [&](std::size_t place) { return !strayAgainst(place).empty(); });
  }
  if (fitting.empty()) {
    return {};
  }
  return {fitting.size() == 1 ? Found : Ambiguous, fitting.front(), first->value,
          strayAgainst(fitting.front())};
}

} // namespace intrados::homework
