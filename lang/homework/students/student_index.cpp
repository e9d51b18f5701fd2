#include "lang/homework/students/student_index.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/spreadsheets/headings.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace intrados::homework {
namespace {

std::string inColumn(const Identity& identity) {
  return headingKey(identity.heading) + '\n' + folded(identity.value);
}

/// An id that a spreadsheet took for a number; a name with its words in any order.
std::string looseForm(std::string_view text) {
  text = plainId(text);
  const Readings readings = readLocalNumbers(replaceAll(text, ".", ","), DecimalMark::Point);
  if (const std::optional<double> number = plainNumber(readings.other.value_or(readings.text))) {
    return fmt::format("{}", *number);
  }
  std::multiset<std::string> words;
  const std::string spaced = tidied(replaceAll(unaccented(text), ",", " ")) + ' ';
  for (std::size_t begin = 0; begin < spaced.size(); begin = spaced.find(' ', begin) + 1) {
    words.insert(spaced.substr(begin, spaced.find(' ', begin) - begin));
  }
  std::string sorted;
  for (const std::string& word : words) {
    (sorted += word) += ' ';
  }
  return sorted;
}

/// Chinese and Japanese names are written with no space, the surname first.
std::string joinedName(std::span<const Identity> identities) {
  const auto part = [&](Identity::Kind kind) {
    const auto found = std::ranges::find(identities, kind, &Identity::kind);
    return found == identities.end() ? "" : found->value;
  };
  const std::string last = part(Identity::Kind::LastName);
  return last.empty() ? replaceAll(nameAmong(identities), " ", "")
                      : last + part(Identity::Kind::FirstName);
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
        enter(byValue_, folded(plainId(claim.value)));
        enter(byLooseValue_, looseForm(claim.value));
      }
      if (const std::size_t at = claim.value.find('@'); at != std::string::npos) {
        enter(byMailbox_, folded(claim.value.substr(0, at)));
      } else if (!claim.heading.empty()) {
        enter(byLogin_, folded(plainId(claim.value)));
      }
    }
    if (const std::string name = joinedName(student.identities); !name.empty()) {
      enter(byLooseValue_, looseForm(name));
    }
  }
}

const StudentIndex::Places* StudentIndex::holdersOf(const Identity& identity) const {
  const auto in = [](const Table& table, const std::string& key) {
    const auto found = table.find(key);
    return found == table.end() ? nullptr : &found->second;
  };
  const std::string value = folded(plainId(identity.value));
  const Places* places = in(byColumn_, inColumn(identity));
  places = places != nullptr || identity.kind == Identity::Kind::Name ? places : in(byId_, value);
  places = places != nullptr ? places : in(byValue_, value);
  return places != nullptr ? places : in(byLooseValue_, looseForm(identity.value));
}

const StudentIndex::Places* StudentIndex::holdersOfMailbox(const Identity& identity) const {
  const std::string value = folded(identity.value);
  const std::size_t at = value.find('@');
  const Table& table = at == std::string::npos ? byMailbox_ : byLogin_;
  const auto found = table.find(value.substr(0, at));
  return found == table.end() || !identity.belongsToOne() ? nullptr : &found->second;
}

StudentMatch StudentIndex::find(std::span<const Identity> identities) const {
  using enum StudentMatch::Kind;
  const Identity* first = nullptr;
  Places fitting;
  std::vector<const Identity*> strays;
  const std::vector<Identity> claims = claimsAmong(identities);
  // A private address may start like a classmate's login, so that is the last resort.
  const bool hasSureClaim = std::ranges::any_of(claims, [&](const Identity& claim) {
    return claim.belongsToOne() && holdersOf(claim) != nullptr;
  });
  for (const Identity& claim : claims) {
    const Places* holders = holdersOf(claim);
    holders = holders != nullptr || hasSureClaim ? holders : holdersOfMailbox(claim);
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
