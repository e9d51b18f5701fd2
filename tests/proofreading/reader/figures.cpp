// A label has the text's digits, and the problem's figure has every datum.

#include "tests/proofreading/reader/proofreader.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::test {
namespace {

using report::Math;
using report::Picture;

bool isAmong(const Figures& number, const std::vector<Figures>& others) {
  return std::ranges::any_of(others, [&](const Figures& each) { return number.mayBe(each); });
}

/// 42.812 beside 42.813.
bool isMisrounded(const Figures& label, const std::vector<Figures>& inText) {
  const auto differsBy = [&](double units) {
    return std::ranges::any_of(inText, [&](const Figures& each) {
      return each.lastDigit == label.lastDigit &&
             std::abs(std::abs(each.value - label.value) / label.lastDigit - units) < 0.1;
    });
  };
  return label.significant >= 5 && differsBy(1) && !differsBy(0);
}

void findFalseLabels(const Page& page, Breaches& breaches) {
  std::vector<Figures> inText;
  std::map<std::string, std::vector<Figures>> values;
  for (const Passage& passage : page) {
    for (const Math& math : passage.as<Picture>() == nullptr ? passage.maths : std::vector<Math>()) {
      std::ranges::move(numbersIn(math), std::back_inserter(inText));
      if (const auto stated = statementOf(math)) {
        values[stated->name + ' ' + stated->unit].push_back(stated->size);
      }
    }
  }
  for (const Passage& passage : page) {
    for (const Math& label : passage.as<Picture>() != nullptr ? passage.maths : std::vector<Math>()) {
      const auto stated = statementOf(label);
      const auto known = stated ? values.find(stated->name + ' ' + stated->unit) : values.end();
      if ((known != values.end() && !isAmong(stated->size, known->second) &&
           !isAmong(stated->size, inText)) ||
          std::ranges::any_of(numbersIn(label),
                              [&](const Figures& each) { return isMisrounded(each, inText); })) {
        breaches.push_back({"label", report::toUnicode(label) + " in " + passage.text});
      }
    }
  }
}

/// Lengths and loads are drawn; a material is not. A figure may say that it labels only some.
void findMissingData(const Page& page, Breaches& breaches) {
  const auto figure = std::ranges::find_if(
      page, [](const Passage& passage) { return passage.as<Picture>() != nullptr; });
  if (figure == page.end() || figure->part != Passage::Part::Problem ||
      figure->text.find("Only") != std::string::npos) {
    return;
  }
  const std::set<std::string> drawnUnits{"m", "ft", "kN", "kip", "kN/m", "kip/ft", "kN·m"};
  // Places are drawn as the distances between them, and a rib as a line.
  const std::set<std::string> undrawn{"x", "b", "d", "t", "EA", "k"};
  for (const Math& math : page.front().maths) {
    const auto datum = statementOf(math);
    if (datum && drawnUnits.contains(datum->unit) && !undrawn.contains(datum->name) &&
        !figure->names().contains(datum->name) && !isAmong(datum->size, figure->numbers())) {
      breaches.push_back({"datum not drawn", report::toUnicode(math) + " in " + figure->text});
    }
  }
}

} // namespace

void readFigures(const Page& page, Breaches& breaches) {
  findFalseLabels(page, breaches);
  findMissingData(page, breaches);
}

} // namespace intrados::test
