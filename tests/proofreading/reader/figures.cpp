// A label has the text's digits, and the problem's figure has every datum.

#include "lang/report/wording/wording.hpp"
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

bool hasCaption(const Passage& figure, std::initializer_list<Phrase> captions) {
  return std::ranges::any_of(captions, [&](Phrase caption) {
    return figure.text.find(report::wordedPlainly(caption)) != std::string::npos;
  });
}

void findFalseLabels(const Page& page, Breaches& breaches) {
  std::vector<Figures> inText;
  std::vector<Figures> inTables;
  std::map<std::string, std::vector<Figures>> values;
  for (const Passage& passage : page) {
    for (const Math& math :
         passage.as<Picture>() == nullptr ? passage.maths : std::vector<Math>()) {
      // Beside a peak, a table may have another value that differs only in its last digit.
      std::ranges::move(
          numbersIn(math),
          std::back_inserter(passage.as<report::Grid>() == nullptr ? inText : inTables));
      if (const auto stated = statementOf(math)) {
        values[stated->name + ' ' + stated->unit].push_back(stated->size);
      }
    }
  }
  for (const Passage& passage : page) {
    for (const Math& label :
         passage.as<Picture>() != nullptr ? passage.maths : std::vector<Math>()) {
      const auto stated = statementOf(label);
      // A place has many values, and a force that is scaled from a drawing has three digits.
      const bool isFixed =
          stated && stated->name != "x" && stated->name != "xi" &&
          !hasCaption(passage, {"caption.one_triangle"_phrase, "caption.two_triangles"_phrase});
      const auto known = isFixed ? values.find(stated->name + ' ' + stated->unit) : values.end();
      if ((known != values.end() && !isAmong(stated->size, known->second) &&
           !isAmong(stated->size, inText)) ||
          std::ranges::any_of(numbersIn(label), [&](const Figures& each) {
            return isMisrounded(each, inText) &&
                   std::ranges::count(inTables, each.text, &Figures::text) == 0;
          })) {
        breaches.push_back({"label", report::toUnicode(label) + " in " + passage.text});
      }
    }
  }
}

/// Lengths and loads are drawn; a material is not.
void findMissingData(const Page& page, Breaches& breaches) {
  const auto figure = std::ranges::find_if(
      page, [](const Passage& passage) { return passage.as<Picture>() != nullptr; });
  if (figure == page.end() || figure->part != Passage::Part::Problem) {
    return;
  }
  const std::set<std::string> drawnUnits{"m", "ft", "kN", "kip", "kN/m", "kip/ft", "kN·m"};
  // Places are drawn as the distances between them, a rib as a line, and a stiffness or a given
  // thrust not at all.
  const std::set<std::string> undrawn{"x", "b", "D", "t", "EA", "k", "H"};
  for (const Math& math : page.front().maths) {
    const auto datum = statementOf(math);
    if (datum && drawnUnits.contains(datum->unit) &&
        !undrawn.contains(datum->name.substr(0, datum->name.find('_'))) &&
        (datum->name != "d" ||
         hasCaption(*figure, {"caption.cable"_phrase, "caption.cable_load"_phrase,
                              "caption.cable_loads"_phrase, "caption.girder"_phrase})) &&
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
