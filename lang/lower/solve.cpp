#include "lang/lower/solve.hpp"

#include "lang/lower/comparisons.hpp"
#include "lang/lower/finds.hpp"
#include "lang/lower/presenting/data.hpp"
#include "lang/lower/presenting/shown_units.hpp"
#include "lang/lower/presenting/spelling.hpp"
#include "lang/lower/question.hpp"
#include "lang/lower/solver_problem.hpp"
#include "lang/lower/unknowns/unknowns.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados::lower {
namespace {

enum class Stage : std::uint8_t { BeforeSolving, AfterSolving };

/// The first `require` of this stage that does not hold or cannot be evaluated.
std::optional<syntax::Span> firstBroken(Variant& variant, Stage stage) {
  for (const check::Comparison& each : variant.description().requirements) {
    const bool namesUnknowns = !variant.description().unknowns.empty() &&
                               (each.left.needs.symbols || each.right.needs.symbols);
    const bool namesResults =
        each.left.needs.solving() || each.right.needs.solving() || namesUnknowns;
    if (namesResults != (stage == Stage::AfterSolving)) {
      continue;
    }
    const bool kept = variant.faults().attempt(each.span, [&] {
      if (!holds(variant, each)) {
        syntax::reject(each.span, "this requirement is not met",
                       "widen it, or change the values that it depends on");
      }
    });
    if (!kept) {
      return each.span;
    }
  }
  return std::nullopt;
}

void addStiffnessSymbols(SolvedProblem& solved) {
  for (const auto& [name, dimension] :
       {std::pair{"EI", dim::rigidity}, std::pair{"EA", dim::force},
        std::pair{"EA_prime", dim::force}, std::pair{"E", dim::stress},
        std::pair{"I", dim::secondMoment}, std::pair{"EI_prime", dim::rigidity},
        std::pair{"E_prime", dim::stress}, std::pair{"I_prime", dim::secondMoment}}) {
    const auto isNamedIn = [name](const Result& result) {
      const Value& value = result.quantity.value;
      return value.hasSymbols() && value.dependsOn(Value::symbol(name));
    };
    if (std::ranges::any_of(solved.results, isNamedIn) &&
        std::ranges::find(solved.symbols, Name(name), &Quantity::name) == solved.symbols.end()) {
      solved.symbols.push_back({name, Value::symbol(name), dimension});
    }
  }
}

/// One run of the solver over one variant.
class Run {
public:
  Run(const check::CheckedProblem& problem, const Options& options)
      : problem_(problem), options_(options), description_(*problem.description),
        variant_(problem, options.choices, faults_),
        outcome_{.units = problem.units, .symbols = description_.symbols} {}

  Outcome finish() && {
    try {
      faults_.attempt(description_.structure, [&] { solve(); });
    } catch (const CheckFailed& failed) {
      outcome_.internalError = true;
      faults_.attempt(description_.structure, [&] {
        syntax::reject(description_.structure,
                       std::string("internal error: the solution failed its check: ") +
                           failed.what(),
                       "the fault is in Intrados, not in this file; please report it");
      });
    }
    outcome_.failures = faults_.take();
    if (outcome_.failures.empty()) {
      outcome_.solved = std::move(solved_);
    }
    return std::move(outcome_);
  }

private:
  [[nodiscard]] bool isMarking() const {
    return !options_.slips.empty() || options_.circleAsParabola;
  }

  void solve() {
    solved_ = {.title = problem_.title,
               .number = problem_.number,
               .span = problem_.span,
               .units = problem_.units,
               .digits = description_.digits,
               .verbosity = description_.verbosity,
               .locale = problem_.locale,
               .letters = description_.scope->letters(),
               .symbols = description_.symbols,
               .positives = positivesOf(variant_)};
    if (!faults_.empty() || !findUnknowns()) {
      return;
    }
    const Assumptions facts(solved_.positives);
    Problem stated = problemOf(variant_, solved_.positives);
    stated.sections = faults_.empty() ? sectionsOf(variant_) : std::vector<StatedSection>();
    if (!faults_.empty()) {
      return;
    }
    if (unknowns_) {
      unknowns_->startFromLength(stated);
    }
    if (options_.circleAsParabola && isCircular(problem_)) {
      replaceCircleByParabola(stated.shape);
    }
    solved_.conversions = conversionsOf(variant_);
    solved_.drawn = drawnValues(problem_, options_.choices);
    solved_.allowance =
        allowanceFor(stated, description_.finds.size() + description_.expectations.size());
    DataUsed used;
    withinAllowance([&] {
      // In symbols a check may be what runs out of effort, and so decide the trial.
      const bool unchecked = options_.onTrial && description_.symbols.empty();
      Analysis analysis(std::move(stated), options_.slips,
                        unchecked ? Checks::LeftOut : Checks::Made);
      solved_.positives = analysis.positives();
      const Assumptions implied(solved_.positives);
      variant_.attach(analysis);
      derive(analysis);
      used = analysis.dataUsed();
      if (!isMarking()) {
        judge();
      }
    });
    if (faults_.empty() && !isMarking() && !options_.onTrial) {
      poseQuestion(used);
    }
  }

  /// The limit knows the symbols that a refusal should name, so the refusal is made within it.
  template <typename Work> void withinAllowance(Work work) {
    const EffortLimit limit(solved_.allowance.effort, solved_.allowance.cause);
    faults_.attempt(description_.structure, work);
  }

  void poseQuestion(const DataUsed& used) {
    withinAllowance([&] {
      if (auto question =
              posedQuestion(problem_, options_.choices,
                            unknowns_ ? unknowns_->standIns() : Bindings(), used, faults_)) {
        solved_.question = std::move(*question);
      }
      Variant stated(problem_, options_.choices, faults_);
      solved_.namedValues = namedValuesOf(stated, solved_.question);
    });
  }

  /// First the requirements that need none of them.
  bool findUnknowns() {
    {
      const Assumptions facts(solved_.positives);
      if (!meetsRequirements(Stage::BeforeSolving)) {
        return false;
      }
      if (description_.unknowns.empty()) {
        return true;
      }
      unknowns_.emplace(problem_, options_.choices, faults_);
    }
    if (faults_.empty()) {
      variant_.know(unknowns_->values());
      if (!meetsAssumptions(variant_)) {
        throw Refused({"given.no_root_assumed"_phrase, {Name(description_.unknowns.front().name)}},
                      faults_.originOf(description_.givens.front().span));
      }
      solved_.positives = positivesLeftIn(variant_);
    }
    return faults_.empty();
  }

  void derive(Analysis& analysis) {
    if (unknowns_) {
      unknowns_->ask(variant_, solved_);
    }
    answerFinds(variant_, solved_);
    if (isMarking()) {
      faults_.take();
    }
    if (!faults_.empty() && isOutOfEffort()) {
      return;
    }
    addStiffnessSymbols(solved_);
    if (!unknowns_) {
      solved_.derivation = analysis.conclude();
      return;
    }
    bool isChecked = false;
    solved_.derivation = analysis.conclude([&](const OpenStep&) { isChecked = true; });
    unknowns_->complete(solved_.derivation.sample);
    if (isChecked) {
      unknowns_->confirm(solved_.derivation.sample);
    }
  }

  /// After the derivation is closed, so that nothing here adds a step to it.
  void judge() {
    if (faults_.empty() ? !meetsRequirements(Stage::AfterSolving) : isOutOfEffort()) {
      return;
    }
    Variant stated(problem_, options_.choices, faults_);
    solved_.text = textOf(variant_, stated);
    if (!options_.evaluateExpectations) {
      return;
    }
    for (const check::Expectation& each : description_.expectations) {
      faults_.attempt(each.comparison.span,
                      [&] { solved_.expectations.push_back(outcomeOf(variant_, each, solved_)); });
    }
  }

  bool meetsRequirements(Stage stage) {
    outcome_.brokenRequirement = isMarking() ? std::nullopt : firstBroken(variant_, stage);
    return !outcome_.brokenRequirement;
  }

  const check::CheckedProblem& problem_;
  const Options& options_;
  const check::Description& description_;
  FaultList faults_;
  Variant variant_;
  std::optional<Unknowns> unknowns_;
  SolvedProblem solved_;
  Outcome outcome_;
};

std::string drawnText(Variant& variant, const check::Term& draw) {
  const check::Term& term = variant.asDrawn(draw);
  std::string text(term.span.text());
  variant.faults().attempt(term.span, [&] {
    const Value value = variant.valueOf(term);
    if (value.isNumeric()) {
      const Shown shown = shownIn(variant, {{}, value, draw.dimension}, unitAsWritten(term));
      text = spellNumber(shown.number, shown.unit);
    }
  });
  return text;
}

} // namespace

Outcome solve(const check::CheckedProblem& problem, const Options& options) {
  return Run(problem, options).finish();
}

std::optional<syntax::Span> brokenRequirement(const check::CheckedProblem& problem,
                                              const check::Choices& choices) {
  if (problem.description->requirements.empty()) {
    return std::nullopt;
  }
  FaultList faults;
  Variant variant(problem, choices, faults);
  const Assumptions facts(positivesOf(variant));
  return firstBroken(variant, Stage::BeforeSolving);
}

std::vector<Drawn> drawnValues(const check::CheckedProblem& problem,
                               const check::Choices& choices) {
  FaultList faults;
  Variant variant(problem, choices, faults);
  std::vector<Drawn> drawn;
  drawn.reserve(problem.variables.size());
  for (std::size_t i = 0; i < problem.variables.size(); ++i) {
    drawn.push_back(
        {problem.variables[i].name, drawnText(variant, variant.description().draws[i])});
  }
  return drawn;
}

bool isCircular(const check::CheckedProblem& problem) {
  const ShapeKind kind = problem.description->shape.kind;
  return kind == ShapeKind::Circular || kind == ShapeKind::Semicircular;
}

} // namespace intrados::lower
