#include "lang/lower/unknowns/unknowns.hpp"

#include "lang/lower/finds.hpp"
#include "lang/lower/unknowns/elimination.hpp"
#include "lang/lower/unknowns/resultant_condition.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/iteration.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/cable_shape.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace intrados::lower {
namespace {

/// The decimal with the fewest digits that lies well between two numbers.
Value roundBetween(double low, double high) {
  double unit = std::pow(10.0, std::ceil(std::log10(high)));
  while (unit > (high - low) / 2) {
    unit /= 10;
  }
  return valueOfRoot(std::round((low + high) / 2 / unit) * unit);
}

} // namespace

Unknowns::Unknowns(const check::CheckedProblem& problem, const check::Choices& choices,
                   FaultList& faults)
    : description_(*problem.description), faults_(faults), trials_(problem, choices),
      step_(sheet_.scratch()) {
  for (const check::Term& each : description_.unknowns) {
    unknowns_.push_back({each.name, each.value, each.dimension});
  }
  faults.attempt(description_.givens.front().span, [&] {
    guesses_.emplace(problem, choices);
    chooseTypical();
    find();
  });
}

/// The first guess with which what is given has a value; or else the first that stands.
void Unknowns::chooseTypical() {
  typical_ = guesses_->guess(0);
  int trialsLeft = 20;
  for (int number = 0; number < TypicalValues::count && trialsLeft > 0 && !hasOtherSymbols();
       ++number) {
    const Bindings guess = guesses_->guess(number);
    if (!guesses_->canStand(guess)) {
      continue;
    }
    const bool hasValue = trials_.missesAt(numbersOf(guess)).has_value();
    if (!std::exchange(typicalStands_, true) || hasValue) {
      typical_ = guess;
    }
    trialsLeft = hasValue ? 0 : trialsLeft - 1;
  }
}

Bindings Unknowns::standIns() const {
  if (hasOtherSymbols()) {
    return {};
  }
  if (typicalStands_) {
    return typical_;
  }
  // Only values close to the answer let the structure stand. Its labels are letters all the same.
  Bindings near;
  for (const auto& [name, value] : values_) {
    near.emplace(name, Value::inexact(value.toDouble()));
  }
  return near;
}

/// It reaches a step beyond what is assumed of a lone unknown, so that a root on a bound is inside.
SearchRange Unknowns::rangeOf(const Quantity& unknown) const {
  SearchRange range{.typical = typical_.at(unknown.name.identifier).toDouble()};
  if (unknowns_.size() == 1 && !description_.assumptions.empty() && !hasOtherSymbols()) {
    constexpr double stride = 1.07;
    constexpr int strides = 275;
    const auto boundToward = [&](int way) {
      int step = strides;
      while (step > 0 && !trials_.areAssumed({range.typical * std::pow(stride, way * step)})) {
        --step;
      }
      return range.typical * std::pow(stride, way * (step + 1));
    };
    range.least = boundToward(-1);
    range.most = boundToward(1);
  }
  if (unknown.dimension.angle != 0) {
    range.most = std::max(range.typical, std::min(range.most, std::numbers::pi));
  }
  return range;
}

std::vector<Remark> Unknowns::names() const {
  std::vector<Remark> names;
  names.reserve(unknowns_.size());
  for (const Quantity& each : unknowns_) {
    names.push_back({"item"_phrase, {each.name}});
  }
  return names;
}

std::vector<double> Unknowns::numbersOf(const Bindings& values) const {
  std::vector<double> numbers;
  numbers.reserve(unknowns_.size());
  for (const Quantity& each : unknowns_) {
    numbers.push_back(values.at(each.name.identifier).toDouble());
  }
  return numbers;
}

/// A pole or a jump also changes sign, and squaring brings in roots of its own.
bool Unknowns::holdsAt(const std::vector<double>& values) {
  if (!trials_.areAssumed(values)) {
    return false;
  }
  const auto misses = trials_.missesAt(values, Checks::Made);
  // A result that is a small difference keeps only some seven digits in a trial.
  return misses && misses->worstFraction <= (unknowns_.size() > 1 ? 1e-6 : 1e-8);
}

void Unknowns::requireOneRoot(const std::vector<std::vector<double>>& roots) const {
  if (roots.empty()) {
    throw Refused(
        {description_.assumptions.empty() ? "given.no_root"_phrase : "given.no_root_assumed"_phrase,
         {names()}});
  }
  if (roots.size() == 1) {
    return;
  }
  // The message names the first unknown whose printed digits tell the roots apart.
  std::size_t which = 0;
  while (which + 1 < unknowns_.size() &&
         std::abs(roots[0][which] - roots[1][which]) <= 1e-3 * roots[0][which]) {
    ++which;
  }
  const Quantity& unknown = unknowns_[which];
  std::vector<double> values;
  values.reserve(roots.size());
  for (const std::vector<double>& root : roots) {
    values.push_back(root[which]);
  }
  std::ranges::sort(values);
  constexpr std::size_t mostListed = 6;
  std::vector<Remark> listed;
  for (const double value : std::span(values).first(std::min(values.size(), mostListed))) {
    listed.push_back({"item"_phrase, {Quantity{{}, valueOfRoot(value), unknown.dimension}}});
  }
  const double shown = unknown.dimension == dim::angle ? 180 / std::numbers::pi : 1;
  const auto next = std::ranges::upper_bound(values, values[0]);
  const Value bound =
      roundBetween(values[0] * shown, (next == values.end() ? 2 * values[0] : *next) * shown) *
      (shown == 1 ? 1 : Value::pi() / 180);
  // A depth that needs no declaring has no name for an `assume` to use.
  const bool isImpliedDepth =
      description_.unknowns[which].span == description_.structure && !description_.shape.thrust;
  const bool hangs = description_.shape.kind == ShapeKind::Cable;
  throw Refused({values.size() > mostListed ? "given.many_roots"_phrase
                 : !isImpliedDepth          ? "given.several_roots"_phrase
                 : hangs                    ? "given.several_sags"_phrase
                                            : "given.several_rises"_phrase,
                 {unknown.name, listed, Quantity{{}, bound, unknown.dimension}}});
}

bool Unknowns::solveInLetters() {
  std::optional<Trials::InLetters> worked = trials_.inLetters();
  if (!worked) {
    return false;
  }
  step_ = sheet_.group().open({"given.title"_phrase, {names()}});
  if (unknowns_.size() == 1) {
    GivenSides& given = worked->givens.front();
    if (const auto onPart = conditionOnPart(given, worked->analysis->step().sheet(), step_)) {
      given = *onPart;
      foundFirst_ = given.left.quantity();
      foundFirst_->value = given.right.evaluate();
    }
  }
  std::optional<Elimination> system;
  ifWithinReach([&] { system = Elimination::of(worked->givens, unknowns_, step_); });
  if (!system) {
    return false;
  }
  inLetters_ = std::move(worked->analysis);
  const Quantity& last = system->last();
  if (!system->equation().dependsOn(last.value)) {
    if (unknowns_.size() == 1 && !hasOtherSymbols()) {
      return false; // Letters can hide what moves with the unknown, such as a hinge at the crown.
    }
    throw Refused({"given.independent"_phrase, {last.name}});
  }

  const bool inNumbers =
      system->equation().symbols().size() == 1 &&
      std::ranges::none_of(system->substituteBack(1, sheet_.scratch()),
                           [](const auto& each) { return each.second.hasSymbols(); });
  const std::optional<std::vector<Formula>> closed = system->closedForms();
  std::vector<Formula> candidates = closed.value_or(std::vector<Formula>());
  RealFunction miss;
  if (!closed) {
    if (!inNumbers) {
      throw MathError(MathError::Kind::NoClosedForm, substitute(system->equation(), last.value, 1));
    }
    const Value variable = Value::variable("u");
    miss = compile(substitute(system->equation(), last.value, variable), variable);
    for (const double root : scanForRoots(miss, rangeOf(last), 40).roots) {
      candidates.emplace_back(valueOfRoot(root));
    }
  }
  std::vector<std::vector<double>> roots;
  std::erase_if(candidates, [&](const Formula& candidate) {
    if (knownSign(candidate.evaluate()).value_or(1) <= 0) {
      return true;
    }
    if (!inNumbers) {
      return false;
    }
    std::vector<double> values;
    const bool holds =
        ifWithinReach([&] {
          values = numbersOf(system->substituteBack(candidate.evaluate(), sheet_.scratch()));
        }) &&
        holdsAt(values);
    if (holds) {
      roots.push_back(values);
    }
    return !holds;
  });
  if (!inNumbers && candidates.size() > 1) {
    throw Refused({"given.roots_in_symbols"_phrase, {last.name}});
  }
  if (inNumbers && roots.empty()) {
    return false; // Rounding in a long equation can hide a root that trials will find.
  }
  if (inNumbers || candidates.empty()) {
    requireOneRoot(roots);
  }

  const Value root = candidates.front().evaluate();
  const check::Comparison& given = description_.givens.front();
  if (unknowns_.size() == 1 && description_.shape.thrust && check::isThrust(given.left) &&
      worked->givens.front().left.evaluate() == last.value &&
      !given.right.needs.solving()) { // A pull that is given outright is a datum.
    inLetters_.reset();
    step_ = sheet_.group();
  } else if (closed) {
    system->showPolynomial(step_);
    if (closed->size() > 1) {
      step_.say("given.other_root"_phrase);
    }
    step_.define(last.name, last.dimension, candidates.front());
  } else if (unknowns_.size() == 1 && !isShortEnough(inLetters_->step().sheet())) {
    startTrials();
    showTrials([&](double value) { return missAt(value); }, {last.name, root, last.dimension});
  } else {
    step_.say("given.difference"_phrase);
    showSecant(
        miss, {last.name, root, last.dimension},
        {"miss"_role, 0, unknowns_.size() == 1 ? worked->givens.front().dimension : dim::number},
        step_);
  }
  values_ = system->substituteBack(root, step_);
  return true;
}

void Unknowns::find() {
  if (description_.givens.front().isOptimum()) {
    findOptimum();
    return;
  }
  // With numbers for all else, whatever the letters cannot reach is left to trials.
  bool isSolved = false;
  try {
    isSolved = solveInLetters();
  } catch (const MathError&) {
    if (hasOtherSymbols()) {
      throw;
    }
  }
  if (!isSolved) {
    startTrials();
    if (unknowns_.size() == 1) {
      searchAlone();
    } else {
      searchSeveral();
    }
  }
  if (values_.empty()) {
    refuseUnsolvable();
  }
}

/// No trial could be solved, for a reason that has nothing to do with the unknowns.
void Unknowns::refuseUnsolvable() {
  for (Failure& failure : trials_.failuresAt(numbersOf(typical_))) {
    faults_.add(std::move(failure));
  }
  if (faults_.empty()) {
    requireOneRoot({});
  }
}

void Unknowns::ask(Variant& variant, SolvedProblem& solved) {
  const OpenStep finding = sheet_.group();
  variant.analysis().follow(finding);
  if (inLetters_) {
    finding.needs(inLetters_->step());
    // The steps in letters are written out under the facts that they were worked under.
    std::ranges::copy(inLetters_->positives(), std::back_inserter(solved.positives));
  }
  finding.needs(step_);
  step_.wantsAll();
  std::vector<Quantity> found = unknowns_;
  for (Quantity& each : found) {
    each.value = values_.at(each.name.identifier);
  }
  const OpenStep back = finding.open("given.put_back"_phrase);
  // Data that were stated in terms of an unknown have no line to be put back into.
  const Worksheet& letters = inLetters_ ? inLetters_->step().sheet() : sheet_;
  const std::vector<Value> worked = letters.results();
  for (const Quantity& datum : letters.dataInSymbols()) {
    if (substitute(datum.value, values_) != datum.value &&
        std::ranges::count(worked, datum.value) == 0) {
      back.define(datum.name, datum.dimension, withValues(datum.value, found));
    }
  }
  // What is given is data. It is worked again in print only to show what each trial does.
  const check::Comparison& first = description_.givens.front();
  variant.analysis().printAnswers(byTrials_);
  checks_ = sidesOfGivens(variant);
  variant.analysis().printAnswers(true);
  if (first.isOptimum()) {
    checks_.clear();
    back.putsBack(std::move(found));
    solved.conditions.push_back({.subject = questionOf(variant, first.left),
                                 .isToBeGreatest = first.relation == syntax::Word::Maximise});
    return;
  }
  for (const GivenSides& sides : checks_) {
    if (sides.left.kind() == Formula::Kind::Named && sides.left.quantity().name.role() != nullptr &&
        sides.right.kind() == Formula::Kind::Constant) {
      found.push_back(sides.left.quantity());
    }
  }
  if (inLetters_ && foundFirst_) {
    found.push_back(*foundFirst_);
  }
  back.putsBack(std::move(found));
  for (const check::Comparison& given : description_.givens) {
    const bool turned = !given.left.needs.solving() && !given.left.needs.symbols;
    const check::Term& other = turned ? given.left : given.right;
    const bool isValue = !other.needs.solving() && !other.needs.symbols;
    solved.conditions.push_back({questionOf(variant, turned ? given.right : given.left),
                                 isValue ? std::nullopt : std::optional(questionOf(variant, other)),
                                 {{}, variant.valueOf(other), given.left.dimension}});
  }
}

void Unknowns::complete(Bindings& sample) const {
  for (const auto& [name, value] : values_) {
    sample[name] = valueAtSample(value, sample);
  }
}

void Unknowns::confirm(const Bindings& sample) const {
  for (const GivenSides& sides : checks_) {
    if (sides.miss().hasSymbols() && !(std::abs(sampled(sides.miss(), sample)) <=
                                       1e-8 * std::abs(sampled(sides.left.evaluate(), sample)))) {
      throw CheckFailed("the value that was found does not meet its condition");
    }
  }
}

} // namespace intrados::lower
