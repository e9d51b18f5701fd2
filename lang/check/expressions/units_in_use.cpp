#include "lang/check/expressions/units_in_use.hpp"

#include "lang/syntax/text/quotes.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>

namespace intrados::check {
namespace {

using syntax::Word;

/// A file may hold thousands of problems, and each error would read them all.
constexpr std::size_t mostLinesRead = 200;

struct UnitsSeen {
  std::string length;
  std::string force;
  bool usesFile = false;
};

/// These statements measure the rib or a movement, often in smaller units than the span has.
bool hasOwnScale(Word statement) {
  using enum Word;
  return statement == Rib || statement == Depth || statement == Area || statement == SecondMoment ||
         statement == Modulus || statement == Settle || statement == Expect || statement == Unit;
}

/// Notes the first unit of each kind that follows a number.
void readUnits(std::string_view line, UnitsSeen& seen) {
  const Word statement = syntax::statementOf(line);
  bool afterNumber = false;
  while (!hasOwnScale(statement) && !line.empty() && !line.starts_with('#')) {
    if (syntax::quotedLength(line) != 0) {
      seen.usesFile |= statement == Word::Use;
      return;
    }
    const std::size_t name = syntax::nameLength(line);
    const syntax::WordEntry* unit =
        afterNumber ? syntax::unitSpelled(line.substr(0, name)) : nullptr;
    if (unit != nullptr && unit->role != syntax::Role::OtherUnit) {
      std::string& first = unit->role == syntax::Role::LengthUnit ? seen.length : seen.force;
      first = first.empty() ? unit->usual() : first;
    }
    // `3k` and `2 t` may be multiples of a name, so only a space after a digit announces a unit.
    afterNumber = line.size() > 1 && syntax::isDigit(line[0]) && line[1] == ' ';
    line.remove_prefix(afterNumber ? 2 : std::max<std::size_t>(name, 1));
  }
}

} // namespace

std::optional<WorkingUnits> unitsInUse(const syntax::Span& place) {
  WorkingUnits units;
  if (!place.source) {
    return units;
  }
  const syntax::Source& source = *place.source;
  const auto opensProblem = [&](std::size_t line) {
    return syntax::wordLength(Word::Problem, syntax::trimmed(source.line(line))) > 0;
  };
  const std::size_t here = place.location().line;
  std::size_t start = here;
  while (start > 1 && here - start < mostLinesRead && !opensProblem(start)) {
    --start;
  }
  UnitsSeen seen;
  // The problem's own lines, and then those that all problems share.
  for (const std::size_t first : {start, std::size_t{1}}) {
    for (std::size_t line = first; line <= std::min(source.lineCount(), first + mostLinesRead) &&
                                   (line == start || !opensProblem(line));
         ++line) {
      readUnits(source.line(line), seen);
    }
  }
  if (seen.usesFile && seen.length.empty() && seen.force.empty()) {
    return std::nullopt;
  }
  const bool isImperial =
      seen.length.empty() ? seen.force == "kip" || seen.force == "k" || seen.force.starts_with("lb")
                          : seen.length == "ft" || seen.length == "in";
  units.length.name = !seen.length.empty() ? seen.length : isImperial ? "ft" : "m";
  units.force.name = !seen.force.empty() ? seen.force : isImperial ? "kip" : "kN";
  units.temperature.name = isImperial ? "degF" : "degC";
  return units;
}

} // namespace intrados::check
