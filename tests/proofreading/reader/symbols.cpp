// Each symbol is defined before it is used, each value that is worked is used, and each answer
// is worked.

#include "tests/proofreading/reader/proofreader.hpp"

#include <algorithm>
#include <span>

namespace intrados::test {
namespace {

using report::Working;

/// The names that a line or an equation gives a value to.
std::set<std::string> subjectsOf(const Passage& passage) {
  const auto* line = passage.as<Working>();
  return line == nullptr ? std::set<std::string>() : namesIn(chainOf(line->math).front());
}

/// The unknowns of an equation are defined by the lines of its step that solve it.
bool isSolvedFor(const std::string& name, std::span<const Passage> from) {
  return std::ranges::any_of(from, [&](const Passage& passage) {
    const auto* line = passage.as<Working>();
    return passage.step == from.front().step &&
           (line == nullptr ? passage.names().contains(name)
                            : subjectsOf(passage) == std::set{name});
  });
}

void findUndefined(const Page& page, Breaches& breaches) {
  // Every reader knows the elements ds and dl.
  std::set<std::string> met{"pi", "d", "s", "l"};
  for (std::size_t index = 0; index < page.size(); ++index) {
    const Passage& passage = page[index];
    if (const auto* line = passage.as<Working>();
        line != nullptr && passage.part != Passage::Part::Answers) {
      for (const std::string& name : namesIn(line->math)) {
        if (!met.contains(name) && !isSolvedFor(name, std::span(page).subspan(index))) {
          breaches.push_back({"undefined", name + " in " + passage.text});
        }
      }
    }
    met.merge(passage.names());
  }
}

bool uses(const Passage& passage, const Statement& worked) {
  return passage.names().contains(worked.name) ||
         std::ranges::any_of(passage.numbers(),
                             [&](const Figures& each) { return each.mayBe(worked.size); });
}

/// A primed value is there to be compared, and a zero is used by leaving its term out.
void findUnused(const Page& page, Breaches& breaches) {
  for (std::size_t index = 0; index < page.size(); ++index) {
    const auto* line = page[index].as<Working>();
    const auto worked = line == nullptr ? std::nullopt : statementOf(line->math);
    if (worked && page[index].part == Passage::Part::Working && worked->size.value != 0 &&
        worked->name.find("prime") == std::string::npos &&
        std::ranges::none_of(std::span(page).subspan(index + 1),
                             [&](const Passage& later) { return uses(later, *worked); })) {
      breaches.push_back({"unused", worked->name + " in " + page[index].text});
    }
  }
}

void findUnworked(const Page& page, Breaches& breaches) {
  std::vector<Figures> worked;
  for (const Passage& passage : page) {
    if (passage.part != Passage::Part::Answers) {
      std::ranges::move(passage.numbers(), std::back_inserter(worked));
      continue;
    }
    for (const report::Math& math : passage.maths) {
      const std::vector<report::Math> stages = chainOf(math);
      const std::vector<Figures> numbers = stages.size() > 1 && namesIn(stages[1]).empty()
                                               ? numbersIn(stages[1])
                                               : std::vector<Figures>();
      // The place of a peak may be the mirror image of one that was worked.
      if (numbers.size() == 1 && numbers[0].value != 0 && !namesIn(stages[0]).contains("x") &&
          std::ranges::none_of(worked,
                               [&](const Figures& each) { return numbers[0].mayBe(each); })) {
        breaches.push_back({"answer not worked", report::toUnicode(math)});
      }
    }
  }
}

} // namespace

void readSymbols(const Page& page, Breaches& breaches) {
  findUndefined(page, breaches);
  findUnused(page, breaches);
  findUnworked(page, breaches);
}

} // namespace intrados::test
