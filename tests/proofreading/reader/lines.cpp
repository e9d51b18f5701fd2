// Nothing is said twice, the numbers come from the page, and the check can fail.

#include "tests/proofreading/reader/proofreader.hpp"
#include "tests/report/pocket_calculator.hpp"
#include "tests/report/problems.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace intrados::test {
namespace {

using report::Math;
using report::Working;

/// A line is the same only under the same lead-in, which says where it holds.
void findRepeats(const Page& page, Breaches& breaches) {
  constexpr std::ptrdiff_t longSentence = 9;
  std::set<std::string> seen;
  std::string leadIn;
  for (const Passage& passage : page) {
    if (passage.part == Passage::Part::Answers) {
      return;
    }
    if (passage.as<report::Paragraph>() != nullptr) {
      for (const std::string& sentence : splitAt(passage.text, ". ")) {
        // One that ends in a colon says where the next line holds.
        if (std::ranges::count(sentence, ' ') >= longSentence && !sentence.ends_with(": ") &&
            !seen.insert(sentence).second) {
          breaches.push_back({"sentence twice", sentence});
        }
      }
      leadIn = passage.text.ends_with(": ") ? passage.text : leadIn;
    } else if (const auto* line = passage.as<Working>()) {
      if (stagesOf(line->math).size() > 2 && !seen.insert(leadIn + passage.text).second) {
        breaches.push_back({"line twice", passage.text});
      }
    } else if (passage.block == nullptr) {
      leadIn.clear();
    }
  }
}

void findDoubleMinus(const Page& page, Breaches& breaches) {
  for (const Passage& passage : page) {
    if (passage.text.find("− (−") != std::string::npos ||
        passage.text.find("−(−") != std::string::npos) {
      breaches.push_back({"minus of a minus", passage.text});
    }
  }
}

/// A lever arm is read off the figure: half a length, or the sum or difference of two.
bool isLeverArm(const Figures& number, const std::vector<Figures>& above) {
  return std::ranges::any_of(above, [&](const Figures& one) {
    return std::ranges::any_of(above, [&](const Figures& other) {
      return std::ranges::any_of(
          std::array{one.value + other.value, one.value - other.value, one.value - other.value / 2,
                     (one.value + other.value) / 2},
          [&](double arm) { return std::abs(arm - number.value) < 1e-9 * number.value; });
    });
  });
}

void findStrayDigits(const Page& page, Breaches& breaches) {
  constexpr int fewestDigits = 4;
  std::vector<Figures> above;
  for (const Passage& passage : page) {
    const auto* line = passage.as<Working>();
    const std::vector<Math> stages = line == nullptr ? std::vector<Math>() : stagesOf(line->math);
    const auto keyed = std::ranges::find_if(stages, [](const Math& stage) {
      return namesIn(stage).empty() && calculate(report::toUnicode(stage));
    });
    // A line that only changes its unit has its factor from a handbook.
    const bool converts =
        line != nullptr && std::ranges::count(line->math, Math::Kind::Unit, &Math::Token::kind) > 1;
    if (stages.end() - keyed > 1 && !converts && passage.part != Passage::Part::Answers) {
      for (const Figures& number : numbersIn(*keyed)) {
        if (number.significant >= fewestDigits &&
            std::ranges::none_of(above, [&](const Figures& each) { return number.mayBe(each); }) &&
            !isLeverArm(number, above)) {
          breaches.push_back({"digits from nowhere", number.text + " in " + passage.text});
        }
      }
    }
    std::ranges::move(passage.numbers(), std::back_inserter(above));
  }
}

/// Whether the arithmetic changes when this value, wherever it stands, is a tenth greater.
bool dependsOn(const Math& arithmetic, const Figures& value) {
  Math spoilt;
  for (const Math::Token token : arithmetic) {
    const bool isIt = token.kind == Math::Kind::Number && Figures(token.text).mayBe(value);
    spoilt.add(token.kind, isIt ? std::to_string(1.1 * value.value + 1) : token.text);
  }
  const auto before = calculate(report::toUnicode(arithmetic));
  const auto after = calculate(report::toUnicode(spoilt));
  return before && after && std::abs(*after - *before) > 1e-3 * value.value;
}

/// A check that comes to zero must hold a result; any other must come to one without holding it.
bool canFail(const Working& check, std::span<const Passage> above) {
  const std::vector<Math> stages = stagesOf(check.math);
  const std::vector<Figures> outcome = numbersIn(stages.back());
  if (stages.size() < 2 || !namesIn(stages.back()).empty() || outcome.size() != 1 ||
      !namesIn(stages[stages.size() - 2]).empty()) {
    return true; // It is in symbols.
  }
  const Math& arithmetic = stages[stages.size() - 2];
  return std::ranges::any_of(above, [&](const Passage& passage) {
    return passage.part != Passage::Part::Problem &&
           std::ranges::any_of(passage.numbers(), [&](const Figures& result) {
             return outcome.front().value == 0
                        ? dependsOn(arithmetic, result)
                        : std::abs(result.value / outcome.front().value - 1) < 0.1;
           });
  });
}

void findIdleChecks(const Page& page, Breaches& breaches) {
  constexpr int mostLines = 3;
  int lines = 0;
  for (std::size_t index = 0; index < page.size(); ++index) {
    const auto* line = page[index].as<Working>();
    if (line != nullptr && page[index].part == Passage::Part::Check && ++lines == mostLines + 1) {
      breaches.push_back({"long check", page[index].text});
    }
    if (line != nullptr && line->ticked && !canFail(*line, std::span(page).first(index))) {
      breaches.push_back({"idle check", page[index].text});
    }
  }
}

} // namespace

void readLines(const Page& page, Breaches& breaches) {
  findRepeats(page, breaches);
  findDoubleMinus(page, breaches);
  findStrayDigits(page, breaches);
  findIdleChecks(page, breaches);
}

} // namespace intrados::test
