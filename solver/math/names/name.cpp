#include "solver/math/names/name.hpp"

#include <algorithm>
#include <array>

namespace intrados {
namespace {

struct CaseRow {
  Case which;
  std::string_view key;
  /// With none, the case is marked by a prime.
  std::string_view subscript;
};

constexpr auto caseRows = std::to_array<CaseRow>({
    {Case::Released, "released", "0"},     {Case::Before, "before", "0"},
    {Case::After, "after", "n"},           {Case::OfCable, "cable", "c"},
    {Case::OfGirder, "girder", "g"},       {Case::UnitLoad, "unit_load", "1"},
    {Case::Loads, "loads", "w"},           {Case::Temperature, "temperature", "T"},
    {Case::Settlement, "settlement", "s"}, {Case::Springs, "springs", "k"},
    {Case::Shortening, "shortening", "a"}, {Case::Bending, "bending", "b"},
    {Case::Rigid, "rigid", "rigid"},       {Case::Greatest, "greatest", "max"},
    {Case::Least, "least", "min"},         {Case::FixedLoads, "fixed_loads", "f"},
    {Case::OtherPart, "other_part", ""},   {Case::AlongChord, "along_chord", ""},
    {Case::Reduced, "reduced", ""},        {Case::ReducedAgain, "reduced_again", ""},
    {Case::Derivative, "derivative", ""},  {Case::Compared, "compared", ""},
});
static_assert(caseRows.size() == static_cast<std::size_t>(Case::Compared));

std::uint32_t bitOf(Case which) { return 1U << static_cast<unsigned>(which); }

} // namespace

Name Name::ofVariable(std::string key) {
  Name name(std::move(key));
  name.source_ = Source::Variable;
  return name;
}

void Name::addSubscript(std::string_view subscript) {
  const std::size_t primes = std::min(identifier.find("_prime"), identifier.size());
  identifier.insert(primes, subscript);
  if (identifier.find('_') >= primes) {
    identifier.insert(primes, "_");
  }
}

Name Name::sub(std::string_view place) const {
  Name name = *this;
  if (!place.empty()) {
    name.addSubscript(place);
    name.place_ += place;
    name.source_ = Source::Program;
  }
  return name;
}

Name Name::in(Case added) const {
  Name name = *this;
  if (added == Case::Actual) {
    return name;
  }
  const std::string_view subscript = std::ranges::find(caseRows, added, &CaseRow::which)->subscript;
  if (subscript.empty()) {
    name.identifier += "_prime";
  } else {
    name.addSubscript(subscript);
  }
  name.cases_ |= bitOf(added);
  name.source_ = Source::Program;
  return name;
}

Name Name::of(Ratio ratio) const {
  constexpr std::array<std::string_view, 4> prefixes{"", "sin_", "cos_", "tan_"};
  Name name = *this;
  name.identifier.replace(0, prefixes.at(static_cast<std::size_t>(ratio_)).size(),
                          prefixes.at(static_cast<std::size_t>(ratio)));
  name.ratio_ = ratio;
  return name;
}

Name Name::calledBy(std::string letter) const {
  Name name = *this;
  name.identifier = std::move(letter);
  name.source_ = Source::User;
  return name;
}

Name Name::rebuilt(std::string_view letter, std::string_view place) const {
  Name name = Name(std::string(letter)).sub(place);
  for (const CaseRow& row : caseRows) {
    name = isIn(row.which) ? name.in(row.which) : name;
  }
  name.role_ = role_;
  return name.of(ratio_);
}

Name Name::movedTo(std::string_view place) const {
  return role_ == nullptr ? sub(place) : rebuilt(role_->usualLetter(), place);
}

std::string Name::spelledWith(std::string_view letter) const {
  return rebuilt(letter, place_).identifier;
}

bool Name::isIn(Case asked) const {
  return asked == Case::Actual ? cases_ == 0 : (cases_ & bitOf(asked)) != 0;
}

bool operator==(const Name& left, const Name& right) {
  if (left.role_ == nullptr || right.role_ == nullptr || (left.isUsers() && right.isUsers())) {
    return left.identifier == right.identifier;
  }
  return left.source_ == right.source_ && left.ratio_ == right.ratio_ && left.meansSameAs(right);
}

Case caseCalled(std::string_view key) {
  const auto* const row = std::ranges::find(caseRows, key, &CaseRow::key);
  return row == caseRows.end() ? Case::Actual : row->which;
}

} // namespace intrados
