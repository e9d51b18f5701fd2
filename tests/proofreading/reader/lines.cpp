// Nothing is said twice, the numbers come from the page, and the check can fail.

#include "lang/report/typeset/output/code.hpp"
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
  constexpr std::size_t longSentence = 9;
  std::set<std::string> seen;
  std::string leadIn;
  for (const Passage& passage : page) {
    if (passage.part == Passage::Part::Answers) {
      return;
    }
    if (passage.as<report::Paragraph>() != nullptr) {
      const std::string_view words =
          std::string_view(passage.text).substr(0, passage.text.size() - 1);
      for (const std::string_view sentence : report::sentencesIn(words)) {
        // One with numbers says where the next line holds.
        if (report::wordCount(sentence) > longSentence && !report::endsWithColon(sentence) &&
            sentence.find_first_of("0123456789") == std::string::npos &&
            !seen.emplace(sentence).second) {
          breaches.push_back({"sentence twice", std::string(sentence)});
        }
      }
      leadIn = report::endsWithColon(words) ? passage.text : leadIn;
    } else if (const auto* line = passage.as<Working>()) {
      // A part of a sum has no name by which to recall it.
      const bool isPart = std::ranges::count(chainOf(line->math).front(), Math::Kind::IntegralBegin,
                                             &Math::Token::kind) > 0;
      if (chainOf(line->math).size() > 2 && !isPart && !seen.insert(leadIn + passage.text).second) {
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

/// Whether it is worked at sight from two of these, as a lever arm is from a figure.
bool followsAtSight(const Figures& number, const std::vector<Figures>& known) {
  return std::ranges::any_of(known, [&](const Figures& one) {
    return std::ranges::any_of(known, [&](const Figures& other) {
      const auto rounding = [](const Figures& each) {
        return each.significant < 4 ? 0 : each.lastDigit / 2;
      };
      const double allowed = rounding(one) + rounding(other) + number.lastDigit / 2;
      return std::ranges::any_of(
          std::array{one.value + other.value, one.value - other.value, one.value - other.value / 2,
                     (one.value + other.value) / 2},
          [&](double arm) { return std::abs(arm - number.value) <= allowed; });
    });
  });
}

std::vector<Figures> lengthsIn(const Passage& passage) {
  const std::set<std::string_view> units{"m", "cm", "mm", "ft", "in"};
  std::vector<Figures> lengths;
  for (const Math& math : passage.maths) {
    Math::Token before;
    for (const Math::Token token : math) {
      if (token.kind == Math::Kind::Unit && before.kind == Math::Kind::Number &&
          units.contains(token.text)) {
        lengths.emplace_back(before.text);
      }
      before = token;
    }
  }
  return lengths;
}

void findStrayDigits(const Page& page, Breaches& breaches) {
  constexpr int fewestDigits = 4;
  std::vector<Figures> above;
  std::vector<Figures> lengths;
  std::vector<Figures> justAbove;
  for (const Passage& passage : page) {
    const auto* line = passage.as<Working>();
    const std::vector<Math> stages = line == nullptr ? std::vector<Math>() : chainOf(line->math);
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
            !followsAtSight(number, lengths) && !followsAtSight(number, justAbove)) {
          breaches.push_back({"digits from nowhere", number.text + " in " + passage.text});
        }
      }
    }
    justAbove = passage.numbers();
    std::ranges::copy(justAbove, std::back_inserter(above));
    std::ranges::move(lengthsIn(passage), std::back_inserter(lengths));
  }
}

/// The value that each name would have in a solution gone wrong: its own, unless it was only set
/// equal to another.
double spoiltValue(const std::string& name, std::span<const Passage> above) {
  for (std::size_t index = 0; index < above.size(); ++index) {
    const auto* line = above[index].as<Working>();
    const std::vector<Math> stages = line == nullptr ? std::vector<Math>() : chainOf(line->math);
    if (stages.size() > 2 && report::toCode(stages[0]) == name && lengthOf(stages[1]) == 1 &&
        !namesIn(stages[1]).empty()) {
      return spoiltValue(report::toCode(stages[1]), above.first(index));
    }
  }
  return 1 + (double(std::hash<std::string>()(name) % 997) / 997);
}

/// A check that comes to zero must not do so whatever its names stand for. Any other must come near
/// to a result above.
bool canFail(const Working& check, std::span<const Passage> above) {
  const std::vector<Math> stages = chainOf(check.math);
  const std::vector<Figures> outcome = numbersIn(stages.back());
  if (!namesIn(stages.back()).empty() || outcome.size() != 1) {
    return true; // It is in symbols.
  }
  if (outcome.front().value != 0) {
    return std::ranges::any_of(above, [&](const Passage& passage) {
      return std::ranges::any_of(passage.numbers(), [&](const Figures& result) {
        return std::abs((result.value / outcome.front().value) - 1) < 0.1;
      });
    });
  }
  if (namesIn(stages.front()).empty()) {
    return stages.size() > 1;
  }
  const auto spoilt = calculate(report::toCode(stages.front()),
                                [&](const std::string& name) { return spoiltValue(name, above); });
  return std::abs(spoilt.value_or(1)) > 1e-9;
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
