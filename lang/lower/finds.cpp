#include "lang/lower/finds.hpp"

#include "lang/lower/presenting/shown_units.hpp"
#include "lang/lower/presenting/spelling.hpp"
#include "solver/derivation/worksheet.hpp"
#include "solver/math/lists.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <cctype>

namespace intrados::lower {

using check::Operation;
using check::Term;

namespace {

Formula leafOf(const Quantity& quantity) {
  if (quantity.name.empty()) {
    return Formula(quantity.value, quantity.dimension);
  }
  return quantity.value.symbolName() == quantity.name.identifier ? Formula::symbol(quantity)
                                                                 : Formula(quantity);
}

/// The moment at a section with no letter is M, which would make `M(4 m) - M(12 m)` read M − M.
/// Here they are M₄ and M₁₂, or plain numbers where the place makes no subscript.
Quantity namedByPlace(const Answer& answer, const check::QueryTerm& asked) {
  Quantity quantity = answer.quantity;
  if (!asked.effect.at || asked.effect.at->kind == Position::Kind::Joint ||
      (asked.kind == Query::Kind::Plain && quantity.name.place().size() == 1 &&
       !isStress(asked.effect.scalar))) {
    return quantity;
  }
  std::string place(asked.effect.at->span.text());
  const std::optional<Position>& at = answer.query.effect.at;
  if (at && at->kind == Position::Kind::FromA && !asked.effect.at->values.empty() &&
      at->value.toInteger()) {
    place = std::to_string(*at->value.toInteger());
  }
  const bool isPlain =
      asked.kind == Query::Kind::Plain && !asked.effect.side &&
      quantity.name.identifier.find('_') == std::string::npos &&
      std::ranges::all_of(place, [](unsigned char byte) { return std::isalnum(byte) != 0; });
  quantity.name = isPlain ? quantity.name.sub(place) : Name();
  return quantity;
}

Formula productFormula(Variant& variant, const std::vector<Term>& factors) {
  Formula above = 1;
  Formula below = 1;
  for (const Term& factor : factors) {
    if (factor.operation && factor.operation->kind == Operation::Kind::Divisor) {
      below = below * formulaOf(variant, factor.operation->operands.front());
    } else {
      above = above * formulaOf(variant, factor);
    }
  }
  return above / below;
}

/// The one of several values that `max` or `min` picks.
Formula pickedFormula(Variant& variant, const Term& term) {
  const Value picked = variant.evaluate(term);
  const std::vector<Term>& values = term.operation->operands;
  const auto found = std::ranges::find_if(
      values, [&](const Term& each) { return variant.evaluate(each) == picked; });
  return formulaOf(variant, found == values.end() ? values.front() : *found);
}

Formula operationFormula(Variant& variant, const Term& term) {
  const Operation& operation = *term.operation;
  const auto first = [&] { return formulaOf(variant, operation.operands.front()); };
  switch (operation.kind) {
  case Operation::Kind::Sum: {
    std::vector<Formula> terms = mapped(
        operation.operands, [&](const Term& operand) { return formulaOf(variant, operand); });
    return Formula::sum(std::move(terms));
  }
  case Operation::Kind::Negation:
    return -first();
  case Operation::Kind::Product:
    return productFormula(variant, operation.operands);
  case Operation::Kind::Power: {
    const Formula base = first();
    return pow(base, formulaOf(variant, operation.operands.back()));
  }
  case Operation::Kind::Call:
    return Formula::call(std::get<Function>(operation.detail), first());
  case Operation::Kind::Largest:
  case Operation::Kind::Smallest:
    return pickedFormula(variant, term);
  default:
    return leafOf({term.name, variant.evaluate(term), term.dimension});
  }
}

std::string placeOf(const check::EffectTerm& effect) {
  return effect.at ? std::string(effect.at->span.text()) : "";
}

class Finder {
public:
  Finder(Variant& variant, SolvedProblem& solved) : variant_(variant), solved_(solved) {}

  void answer(const check::FindTerm& find) {
    if (const auto* request = std::get_if<check::RequestTerm>(&find.question)) {
      answerRequest(*request, find.span);
      return;
    }
    const Term& term = std::get<Term>(find.question);
    const std::string text(find.span.text());
    const check::QueryTerm* asked = check::queryOf(term);
    if (asked == nullptr) {
      solved_.questions.push_back({asWritten(term, find.span)});
      answerExpression(term, find);
      return;
    }
    const std::vector<Answer> answers = variant_.answersTo(term);
    const Question question = questionOf(variant_, term);
    solved_.questions.push_back(question);
    for (const Answer& each : answers) {
      const std::optional<Side>& side = each.query.effect.side;
      addResult(side && answers.size() > 1 ? spellWithSide(term, *side) : text, each, find.unit,
                question);
    }
  }

  void answerRequest(const check::RequestTerm& asked, const syntax::Span& span) {
    const Request request{asked.kind, variant_.effectOf(asked.effect),
                          variant_.valueOf(asked.interval).value_or(0),
                          variant_.faults().originOf(span)};
    const std::string argument =
        asked.interval ? std::string(asked.interval->span.text()) : placeOf(asked.effect);
    solved_.questions.push_back({.request = request, .argument = argument});
    Findings findings = variant_.analysis().find(request);
    for (const Answer& each : findings.scalars) {
      addResult(spellQuery(each, asked, variant_.units()), each, std::nullopt,
                {.argument = placeOf(asked.effect)});
    }
    std::ranges::move(findings.functions, std::back_inserter(solved_.functions));
    std::ranges::move(findings.remarks, std::back_inserter(solved_.remarks));
  }

  /// The expressions of results are worked last, in one step.
  void showExpressions() {
    const OpenStep step = variant_.analysis().step().open("result.expression"_phrase);
    for (Entry& line : lines_) {
      step.add(std::move(line));
    }
    step.wantsAll();
  }

private:
  void answerExpression(const Term& term, const check::FindTerm& find) {
    const bool isAlias = !term.name.empty() && term.needs.solving();
    const Formula formula = formulaOf(variant_, term);
    const Quantity quantity{isAlias ? term.name : "", withRigidityResolved(formula.evaluate()),
                            term.dimension};
    // A value that was only declared has no working to show.
    if (!formula.operands().empty()) {
      lines_.emplace_back(Line{quantity, formula});
    }
    Shown shown = shownIn(variant_, quantity, find.unit);
    solved_.results.push_back(
        {std::string(find.span.text()), quantity, std::move(shown.unit), shown.number});
    solved_.results.back().asked = solved_.questions.back();
  }

  void addResult(const std::string& query, const Answer& answer,
                 const std::optional<check::Unit>& unit, Question asked) {
    asked.query = answer.query;
    const bool isStressed =
        answer.quantity.dimension == dim::stress && answer.quantity.value.isNumeric();
    Shown shown =
        shownIn(variant_, answer.quantity, isStressed && !unit ? unitOfStress(variant_) : unit);
    solved_.results.push_back({query,
                               std::move(shown.quantity),
                               std::move(shown.unit),
                               shown.number,
                               answer.sense,
                               answer.at,
                               answer.query,
                               std::move(asked),
                               answer.place,
                               {},
                               answer.incidental,
                               answer.direction});
  }

  Variant& variant_;
  SolvedProblem& solved_;
  std::vector<Entry> lines_;
};

} // namespace

void answerFinds(Variant& variant, SolvedProblem& solved) {
  const check::Description& said = variant.description();
  Finder finder(variant, solved);
  if (said.finds.empty()) {
    for (const Term& unknown : said.unknowns) {
      if (unknown.span != said.structure) {
        variant.faults().attempt(unknown.span, [&] { finder.answer({unknown, {}, unknown.span}); });
      }
    }
    const bool hasOnlyReactions = said.shape.kind == ShapeKind::Unstated && !said.moving;
    variant.faults().attempt(said.structure, [&] {
      finder.answerRequest({hasOnlyReactions ? Request::Kind::Reactions : Request::Kind::Default},
                           said.structure);
    });
  }
  for (const check::FindTerm& find : said.finds) {
    const std::size_t earlier = solved.results.size();
    if (!variant.faults().attempt(find.span, [&] { finder.answer(find); }) && isOutOfEffort()) {
      break;
    }
    for (Result& result : std::span(solved.results).subspan(earlier)) {
      result.item = find.span;
    }
  }
  finder.showExpressions();
}

Value withRigidityResolved(const Value& value) {
  if (!value.hasSymbols()) {
    return value;
  }
  const Value modulus = Value::symbol("E");
  const Value inertia = Value::symbol("I");
  const bool namesAPart = value.dependsOn(modulus) || value.dependsOn(inertia);
  return namesAPart ? substitute(value, Value::symbol("EI"), modulus * inertia) : value;
}

Formula formulaOf(Variant& variant, const Term& term) {
  if (const check::QueryTerm* query = check::queryOf(term)) {
    return leafOf(namedByPlace(variant.answerTo(term), *query));
  }
  if (term.isConstant() || (!term.name.empty() && !term.needs.solving())) {
    return leafOf({term.name, variant.evaluate(term), term.dimension});
  }
  return operationFormula(variant, term);
}

Question questionOf(Variant& variant, const Term& term) {
  const check::QueryTerm* asked = check::queryOf(term);
  if (asked == nullptr) {
    return {asWritten(term, term.span)};
  }
  const auto& load = asked->unitLoadAt;
  return {{},
          {},
          Query{variant.effectOf(asked->effect), asked->kind,
                load ? std::optional(variant.positionOf(*load)) : std::nullopt},
          placeOf(asked->effect),
          load ? std::string(load->span.text()) : ""};
}

} // namespace intrados::lower
