#include "lang/report/document/question_text.hpp"

#include "lang/report/document/answers.hpp"
#include "lang/report/document/mixed_units.hpp"
#include "lang/report/document/result_names.hpp"
#include "lang/report/document/sentences.hpp"
#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/wording/wording.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

/// Finds the formulas of a question whose numbers stand for units.
class HiddenUnits {
public:
  explicit HiddenUnits(const ReportContext& context)
      : context_(&context), letters_(context.symbols.begin(), context.symbols.end()) {
    letters_.insert(letters_.end(), {"x"_role.variable(), "y"_role.variable()});
  }

  void scan(const std::vector<Remark>& remarks) {
    for (const Remark& remark : remarks) {
      for (const Detail& detail : remark.details) {
        if (const auto* inner = std::get_if<std::vector<Remark>>(&detail)) {
          scan(*inner);
        } else if (const auto* quantity = std::get_if<Quantity>(&detail)) {
          scan(*quantity);
        } else if (const auto* height = std::get_if<Formula>(&detail)) {
          scan(Quantity{{}, height->evaluate(), dim::length});
        }
      }
    }
  }

  void scan(const Quantity& quantity) {
    if (quantity.value.isNumeric() || !hidesUnits(quantity, letters_)) {
      return;
    }
    isAny_ = true;
    const Math unit = unitLabel(quantity.dimension, context_->notation);
    if (!quantity.name.empty() && !quantity.dimension.matches(dim::number) &&
        std::ranges::count(names_, quantity.name) == 0) {
      names_.push_back(quantity.name);
      units_.push_back(worded("answer.symbol_in"_phrase, {{nameLabel(quantity.name)}, {unit}}));
    }
  }

  /// Empty if there are none.
  [[nodiscard]] Text sentence() const {
    const Notation& notation = context_->notation;
    return !isAny_ ? Text()
                   : worded(units_.empty() ? "state.formula_units"_phrase
                                           : "state.formula_units_of"_phrase,
                            {{unitLabel(dim::force, notation)},
                             {unitLabel(dim::length, notation)},
                             units_.empty() ? Text() : listed(units_)});
  }

private:
  const ReportContext* context_;
  std::vector<Quantity> letters_;
  bool isAny_ = false;
  std::vector<Name> names_;
  std::vector<Text> units_;
};

Text ownWording(const std::vector<lower::TextPiece>& pieces, const Numerals& numerals) {
  Text text;
  for (const lower::TextPiece& piece : pieces) {
    if (const auto* shown = std::get_if<lower::Shown>(&piece)) {
      append(text, inChosenUnit(shown->number, shown->unit, numerals));
    } else {
      append(text, std::get<std::string>(piece));
    }
  }
  return text;
}

Text meaningOf(const lower::NamedValue& named, const Numerals& numerals) {
  const auto* shown = std::get_if<lower::Shown>(&named.meaning);
  return {nameLabel(named.name)
              .equate(shown != nullptr
                          ? inChosenUnit(shown->number, shown->unit, numerals)
                          : mathOf(std::get<lower::WrittenExpression>(named.meaning)))};
}

} // namespace

Text questionText(const lower::SolvedProblem& problem, const ReportContext& context) {
  // Few digits may be wanted of the results, but the data must give those results.
  ReportContext asGiven = context;
  asGiven.numerals =
      Numerals(std::max(context.notation.digits, Notation().digits), FormStyle::Data);
  for (const lower::Conversion& conversion : problem.conversions) {
    asGiven.asTyped.emplace_back(
        conversion.quantity, inChosenUnit(conversion.number, conversion.unit, asGiven.numerals));
  }
  HiddenUnits hidden(context);
  hidden.scan(problem.question.conventions);
  Text text;
  if (problem.text.empty()) {
    text = sentencesOf(problem.question.statement, asGiven);
    hidden.scan(problem.question.statement);
  } else {
    text = ownWording(problem.text, context.numerals);
  }
  addSentence(text, findSentence(problem, asGiven));
  std::vector<Text> meanings;
  for (const lower::NamedValue& named : problem.namedValues) {
    meanings.push_back(meaningOf(named, asGiven.numerals));
    if (const auto* shown = std::get_if<lower::Shown>(&named.meaning)) {
      hidden.scan(shown->quantity);
    }
  }
  if (!meanings.empty()) {
    addSentence(text, worded("state.named_values"_phrase, {listed(std::move(meanings))}));
  }
  addSentence(text, hidden.sentence());
  return text;
}

} // namespace intrados::report
