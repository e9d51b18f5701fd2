#include "lang/report/typeset/letter_table.hpp"

#include "lang/report/typeset/letters/spelling.hpp"

#include <stdexcept>
#include <utility>

namespace intrados::report {
namespace {

LetterTable*& tableInForce() {
  thread_local LetterTable* table = nullptr;
  return table;
}

std::string asSet(std::string_view identifier) {
  Spelling spelling = spell(identifier);
  std::string set = std::move(spelling.letters);
  set += spelling.bar ? '-' : '_';
  set += spelling.subscript;
  set.append(static_cast<std::size_t>(spelling.primes), '\'');
  return set;
}

std::vector<std::string_view> wordsIn(std::string_view text) {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    words.push_back(text.substr(0, text.find(' ')));
    text.remove_prefix(std::min(words.back().size() + 1, text.size()));
  }
  return words;
}

/// `vertical A cable` is the cable's share of V_A.
Name nameDescribed(std::string_view description) {
  const std::vector<std::string_view> words = wordsIn(description);
  const RoleRow* role = roleCalled(words.at(0));
  if (role == nullptr) {
    throw std::logic_error("no such role: " + std::string(description));
  }
  Name name(*role);
  for (const std::string_view word : std::span(words).subspan(1)) {
    name = caseCalled(word) == Case::Actual ? name.sub(word) : name.in(caseCalled(word));
  }
  return name;
}

} // namespace

LetterTable::LetterTable(std::span<const Name> users, std::span<const Name> first,
                         CourseSpelling course)
    : course_(std::move(course)), outer_(tableInForce()) {
  constexpr std::size_t usualClaims = 48;
  claims_.reserve(usualClaims);
  for (const Name& name : users) {
    claims_.push_back({name, asSet(name.identifier)});
  }
  for (const Name& name : first) {
    std::ignore = letterOf(name);
  }
  tableInForce() = this;
}

LetterTable::~LetterTable() { tableInForce() = outer_; }

bool LetterTable::isFree(const std::string& printed) const {
  return std::ranges::find(claims_, printed, &Claim::printed) == claims_.end();
}

std::optional<std::string> LetterTable::courseLetterOf(const Name& name) const {
  // An ordinate has the letter of its force for a subscript.
  if ("ordinate"_role.isOf(name)) {
    for (const Name force :
         {"shear"_role, "normal"_role, "moment"_role, "thrust"_role, "tension"_role}) {
      if (const auto own =
              name.place() == force.identifier ? courseLetterOf(force) : std::nullopt) {
        return name.movedTo(own->substr(0, own->find('_'))).identifier;
      }
    }
    if (name.place() == "V" && isReserved("V", name)) {
      return name.movedTo("y").identifier;
    }
  }
  std::optional<std::string> ofRole;
  for (const check::CourseLetter& each : course_.letters) {
    const std::string& place = each.meaning.place();
    if (each.meaning.role() == name.role() && place.empty()) {
      ofRole = name.spelledWith(each.letter);
    } else if (each.meaning.role() == name.role() && name.place().starts_with(place)) {
      return name.movedTo(name.place().substr(place.size())).spelledWith(each.letter);
    }
  }
  return ofRole;
}

bool LetterTable::isReserved(std::string_view letter, const Name& name) const {
  return std::ranges::any_of(course_.letters, [&](const check::CourseLetter& each) {
    return each.letter == letter && each.meaning.role() != name.role();
  });
}

std::string LetterTable::placedLettersOf(const RoleRow* role) const {
  std::string letters;
  for (const check::CourseLetter& each : course_.letters) {
    if (each.meaning.role() == role && !each.meaning.place().empty()) {
      letters.insert(0, ", " + each.letter);
    }
  }
  return letters;
}

const LetterTable::Claim& LetterTable::claim(const Name& name) {
  std::size_t firstChoice = 0;
  for (const Claim& earlier : claims_) {
    if (earlier.meaning.meansSameAs(name)) {
      return earlier;
    }
    // A role that has moved aside stays there, so that θ, θ₁ and θ₂ move together.
    firstChoice =
        earlier.meaning.role() == name.role() ? std::max(firstChoice, earlier.choice) : firstChoice;
  }
  if (const auto own = courseLetterOf(name); own && isFree(asSet(*own))) {
    return claims_.emplace_back(Claim{name.calledBy(*own), asSet(*own)});
  }
  if (std::string usual = asSet(name.identifier);
      firstChoice == 0 && isFree(usual) && !isReserved(name.role()->usualLetter(), name)) {
    return claims_.emplace_back(Claim{name.calledBy(name.identifier), std::move(usual)});
  }
  const std::vector<std::string_view> letters = wordsIn(name.role()->letters);
  const auto spelled = [&](std::size_t choice) {
    return choice == 0 ? name.identifier : name.spelledWith(letters[choice]);
  };
  std::size_t choice = firstChoice;
  while (choice < letters.size() &&
         (isReserved(letters[choice], name) || !isFree(asSet(spelled(choice))))) {
    ++choice;
  }
  choice = choice < letters.size() ? choice : firstChoice;
  std::string identifier = spelled(choice);
  while (!isFree(asSet(identifier))) {
    identifier += "_prime";
  }
  return claims_.emplace_back(Claim{name.calledBy(identifier), asSet(identifier), choice});
}

std::string LetterTable::letterOf(const Name& name) {
  if (const RoleRow* role = name.isVariable() ? roleCalled(name.identifier) : nullptr) {
    return letterOf(Name(*role));
  }
  if (name.role() == nullptr || name.isUsers()) {
    return name.identifier;
  }
  std::string identifier = claim(name).meaning.identifier;
  for (const auto& [english, own] : course_.subscripts) {
    if (const std::size_t at = identifier.find(english); at != std::string::npos) {
      identifier.replace(at, english.size(), own);
    }
  }
  return identifier;
}

std::string printedLetter(const Name& name) {
  LetterTable* table = tableInForce();
  return table == nullptr ? name.identifier : table->letterOf(name);
}

std::string withLetters(std::string_view maths) {
  std::string text;
  for (std::size_t open = 0; (open = maths.find('[')) != std::string_view::npos;) {
    const std::size_t close = maths.find(']', open);
    text += maths.substr(0, open);
    constexpr std::string_view with = " with ";
    const std::string_view described = maths.substr(open + 1, close - open - 1);
    const std::size_t other = described.find(with);
    const Name name = nameDescribed(described.substr(0, other));
    const RoleRow* placedRole = other == std::string_view::npos || tableInForce() == nullptr
                                    ? nullptr
                                    : roleCalled(described.substr(other + with.size()));
    const std::string placed =
        placedRole == nullptr ? "" : tableInForce()->placedLettersOf(placedRole);
    text += placed.empty() || placedRole == name.role() ? printedLetter(name) + placed
                                                        : placed.substr(2);
    maths.remove_prefix(close + 1);
  }
  return text += maths;
}

} // namespace intrados::report
