#include "lang/homework/sheets/unstated_data.hpp"

#include "lang/check/answer.hpp"
#include "lang/check/description.hpp"
#include "lang/homework/line_index.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <set>

namespace intrados::homework {
namespace {

using check::Term;

/// A number in a text, and the word after it.
struct TypedFigure {
  double number = 0;
  /// In SI units, where that word is a unit.
  std::optional<Quantity> measure;
};

std::optional<Quantity> measureOf(const check::CheckedProblem& problem, std::string_view figure,
                                  std::string_view after) {
  after.remove_prefix(syntax::blanksLength(after));
  const std::string_view word = after.substr(0, after.find_first_of(" ,;)"));
  const std::string_view unit = word.substr(0, word.find_last_not_of('.') + 1);
  const auto read = check::readAnswer(problem, {}, figure, unit);
  const auto* answer = std::get_if<check::TypedAnswer>(&read);
  const bool isUnit = answer != nullptr && answer->value && answer->dimension != dim::number &&
                      !after.substr(word.size()).starts_with(" per");
  return isUnit ? std::optional(Quantity{{},
                                         *answer->value * problem.units.factorOf(answer->dimension),
                                         answer->dimension})
                : std::nullopt;
}

/// `12e-6` is there as 12, since its power of ten is written in many ways.
std::vector<TypedFigure> typedFiguresIn(std::string_view words,
                                        const check::CheckedProblem& problem) {
  std::vector<TypedFigure> figures;
  const Readings readings = readLocalNumbers(words, DecimalMark::Point);
  const std::string both = readings.text + ' ' + readings.other.value_or("");
  bool isExponent = false;
  for (std::string_view rest = both; !rest.empty();) {
    const std::string_view run = rest.substr(0, rest.find_first_not_of("0123456789."));
    const std::string_view figure = run.substr(0, run.find_last_not_of('.') + 1);
    if (const std::optional<double> number = plainNumber(figure); number && !isExponent) {
      figures.push_back({*number, measureOf(problem, figure, rest.substr(figure.size()))});
    }
    isExponent =
        rest.starts_with('^') || rest.starts_with('e') || (isExponent && rest.starts_with('-'));
    rest.remove_prefix(std::max<std::size_t>(run.size(), 1));
  }
  return figures;
}

void addVariables(const Term& term, std::set<check::VariableIndex>& variables) {
  if (!term.needs.choices) {
    return;
  }
  if (const auto* index = std::get_if<check::VariableIndex>(&term.operation->detail)) {
    variables.insert(*index);
    return;
  }
  for (const Term& operand : term.operation->operands) {
    addVariables(operand, variables);
  }
}

/// What a problem's `text` tells the student.
class Told {
public:
  explicit Told(const check::CheckedProblem& problem) {
    for (const auto& piece : problem.description->text) {
      if (const auto* placeholder = std::get_if<check::Placeholder>(&piece)) {
        placeholders_.push_back(&placeholder->value);
        addVariables(placeholder->value, variables_);
      } else {
        std::ranges::copy(typedFiguresIn(std::get<std::string>(piece), problem),
                          std::back_inserter(figures_));
      }
    }
  }

  /// `word` is the name under which a placeholder may ask the problem for it: `{span}`, `{E}`.
  [[nodiscard]] bool has(const Term& datum, std::string_view word) const {
    const auto gives = [&](const Term* shown) {
      const std::string_view typed = shown->span.text();
      return typed == word || (typed == "EI" && (word == "E" || word == "I")) ||
             (shown->isConstant() && datum.isConstant() && shown->value == datum.value);
    };
    if (std::ranges::any_of(placeholders_, gives) || datum.needs.symbols ||
        datum.needs.coordinate || datum.needs.solving()) {
      return true;
    }
    std::set<check::VariableIndex> needed;
    addVariables(datum, needed);
    return datum.isConstant() ? hasFigure(datum) : std::ranges::includes(variables_, needed);
  }

private:
  /// With a unit, or as a bare number. What was worked out, as `L/4`, may well be told in words.
  [[nodiscard]] bool hasFigure(const Term& datum) const {
    const std::string_view typed = datum.span.text();
    const std::optional<check::Unit> unit = datum.unit.asUnit(datum.dimension);
    if (!unit || datum.value.isZero() || (datum.name.empty() && syntax::nameLength(typed) > 0)) {
      return true;
    }
    const double size = std::abs((datum.value / unit->factor).toDouble());
    // Far from 1 it is written with any power of ten.
    const int step = size < 0.1 || size >= 1e4 ? 1 : 3;
    return std::ranges::any_of(figures_, [&](const TypedFigure& figure) {
      if (const std::optional<Quantity>& measure = figure.measure) {
        return measure->dimension.matches(datum.dimension) &&
               (measure->value == datum.value || measure->value == -datum.value);
      }
      const double powers = std::log10(figure.number / size) / step;
      return std::abs(powers - std::round(powers)) < 1e-6;
    });
  }

  std::vector<const Term*> placeholders_;
  std::set<check::VariableIndex> variables_;
  std::vector<TypedFigure> figures_;
};

class DataCheck {
public:
  explicit DataCheck(const check::CheckedProblem& problem) : told_(problem) {}

  void operator()(const Term& datum, std::string_view word) {
    if (!told_.has(datum, word)) {
      missing.push_back(fmt::format("`{} {}`", word, datum.span.text()));
    }
  }

  template <typename Datum>
  void operator()(const std::optional<Datum>& datum, std::string_view word) {
    if (datum) {
      (*this)(*datum, word);
    }
  }

  template <typename Datum> void operator()(const std::vector<Datum>& data, std::string_view word) {
    for (const Datum& datum : data) {
      (*this)(datum, word);
    }
  }

  /// A fixed place is in the figure, and is often told in words: "at midspan".
  void operator()(const check::PositionTerm& place, std::string_view word) {
    for (const Term& value : place.values) {
      if (value.needs.choices) {
        (*this)(value, word);
      }
    }
  }

  std::vector<std::string> missing;

private:
  Told told_;
};

void checkStructure(const check::Description& said, DataCheck& check) {
  const check::ShapeTerm& shape = said.shape;
  const std::string_view rise = shape.kind == ShapeKind::Cable ? "sag" : "rise";
  check(shape.span, "span");
  check(shape.rise, rise);
  check(shape.riseFromA, rise);
  check(shape.riseFromB, rise);
  check(shape.radius, "radius");
  check(shape.angle, "angle");
  check(shape.levelOfB, "level");
  check(said.hinge, "hinge at");
  for (const check::BarAreaTerm& own : shape.barAreas) {
    check(own.area, "area");
  }
  check(said.towerHeight, "tower");
  for (const check::SupportTerm& support : said.supports) {
    check(support.lean, "inclined");
    check(support.stiffness, "spring");
  }
  if (said.tie) {
    check(said.tie->stiffness, "tie EA");
    check(said.tie->height, "tie height");
  }
  if (said.backstay) {
    check(said.backstay->size, "backstay");
  }
  if (said.rib) {
    check(said.rib->depth, "rib");
    check(said.rib->breadth, "rib");
  }
}

void checkActions(const check::Description& said, DataCheck& check) {
  for (const check::LoadTerm& load : said.loads) {
    check(load.sizes, "load");
    check(load.inclination, "inclined");
    check(load.at, "at");
    check(load.range.ends, "at");
  }
  if (said.moving) {
    check(said.moving->axles, "moving");
    check(said.moving->spacings, "spacing");
    check(said.moving->intensity, "moving");
    check(said.moving->length, "length");
  }
  if (said.temperature) {
    check(said.temperature->change, "temperature");
    check(said.expansion, "alpha");
  }
  for (const check::SettlementTerm& settlement : said.settlements) {
    check(settlement.size, "settle");
  }
}

void checkMaterial(const check::Description& said, const lower::SolvedProblem& solved,
                   DataCheck& check) {
  // A stiffness often cancels, and is then not missed.
  const LineIndex lines(solved.derivation);
  const auto isUsed = [&](Dimension dimension) { return lines.largestOf(dimension) > 0; };
  if (isUsed(dim::stress) || isUsed(dim::rigidity)) {
    check(said.modulus, "E");
  }
  for (const check::SectionTerm& section : said.secondMoments) {
    if (isUsed(dim::secondMoment) || isUsed(dim::rigidity)) {
      check(section.value, "I");
    }
  }
  if (said.area && isUsed(dim::area)) {
    check(said.area->value, "area");
  }
}

} // namespace

std::vector<syntax::Diagnostic> warnOfUnstatedData(const Assignment& assignment) {
  std::vector<syntax::Diagnostic> warnings;
  for (const check::CheckedProblem& problem : assignment.file.problems) {
    const check::Description& said = *problem.description;
    if (said.text.empty()) {
      continue;
    }
    DataCheck check(problem);
    checkStructure(said, check);
    checkActions(said, check);
    checkMaterial(said, assignment.solve(0, problem.number - 1), check);
    if (!check.missing.empty()) {
      warnings.push_back(syntax::warning(
          problem.span, "the `text` of this problem leaves out " + joined(check.missing, ", "),
          "students need these: put each in the text, as a number or as a name in braces; or "
          "remove "
          "the text, and the problem is worded for you"));
    }
  }
  return warnings;
}

} // namespace intrados::homework
