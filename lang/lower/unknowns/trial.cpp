#include "lang/lower/unknowns/trial.hpp"

#include "lang/lower/finds.hpp"
#include "lang/lower/solver_problem.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/proof/assumptions.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::lower {
namespace {

/// An equation that takes longer than this to derive is too long to print.
constexpr Effort effortInLetters{40'000};

} // namespace

std::vector<GivenSides> sidesOfGivens(Variant& variant) {
  std::vector<GivenSides> sides;
  for (const check::Comparison& given : variant.description().givens) {
    Formula left = formulaOf(variant, given.left);
    sides.push_back({std::move(left), formulaOf(variant, given.right), given.left.dimension});
  }
  return sides;
}

template <typename Work> bool Trials::run(Bindings values, Checks checks, Steps steps, Work work) {
  FaultList faults;
  Variant variant(problem_, choices_, faults);
  variant.know(std::move(values));
  try {
    faults.attempt(variant.description().givens.front().span, [&] {
      const std::vector<Value> positives = positivesLeftIn(variant);
      const Assumptions facts(positives);
      Problem stated = problemOf(variant, positives);
      if (checks == Checks::Made) {
        // A value that leaves a named section off the span is no root.
        stated.sections = sectionsOf(variant);
        std::erase_if(stated.sections,
                      [](const StatedSection& each) { return each.letter.empty(); });
      } else if (steps == Steps::Recorded && variant.description().sections.empty()) {
        // The working in letters gives a section the letter that it has in the answers.
        stated.sections = sectionsOf(variant);
      }
      if (faults.empty()) {
        auto analysis =
            std::make_unique<Analysis>(std::move(stated), std::vector<Slip>(), checks, steps);
        const Assumptions implied(analysis->positives());
        variant.attach(*analysis);
        work(variant, analysis);
      }
    });
  } catch (const CheckFailed&) {
    return false; // Far from any sensible value, rounding defeats the checks.
  }
  failures_ = faults.take();
  return failures_.empty();
}

Bindings Trials::bindingsOf(const std::vector<double>& values) const {
  Bindings trial;
  for (const check::Term& unknown : problem_.description->unknowns) {
    trial.emplace(unknown.name, Value::inexact(values.at(trial.size())));
  }
  return trial;
}

bool Trials::areAssumed(const std::vector<double>& values) const {
  FaultList faults;
  Variant variant(problem_, choices_, faults);
  variant.know(bindingsOf(values));
  bool met = false;
  faults.attempt(variant.description().structure, [&] { met = meetsAssumptions(variant); });
  return met;
}

Value Trials::valueOf(const check::Term& term) const {
  FaultList faults;
  return Variant(problem_, choices_, faults).valueOf(term);
}

std::vector<Failure> Trials::failuresAt(const std::vector<double>& values) {
  failures_.clear();
  std::ignore = missesAt(values);
  return std::move(failures_);
}

std::optional<Trials::Misses> Trials::missesAt(const std::vector<double>& values, Checks checks) {
  if (!std::ranges::all_of(values,
                           [](double value) { return value > 0 && std::isfinite(value); })) {
    return std::nullopt;
  }
  Misses misses;
  const bool sound =
      run(bindingsOf(values), checks, Steps::LeftOut,
          [&](Variant& variant, std::unique_ptr<Analysis>& analysis) {
            for (const GivenSides& sides : sidesOfGivens(variant)) {
              if (sides.miss().hasSymbols()) {
                throw MathError(MathError::Kind::NoClosedForm, sides.miss());
              }
              const double size = std::abs(sides.right.evaluate().toDouble());
              misses.amounts.push_back(sides.miss().toDouble());
              misses.sizes.push_back(size > 0 ? size : analysis->scaleOf(sides.dimension));
              misses.worstFraction = std::max(
                  misses.worstFraction, std::abs(misses.amounts.back()) / misses.sizes.back());
            }
          });
  return sound ? std::optional(misses) : std::nullopt;
}

std::optional<Trials::InLetters> Trials::inLetters() {
  const check::Description& said = *problem_.description;
  // The check belongs to the solution with the values found.
  InLetters found;
  const bool hasOtherSymbols = said.symbols.size() > said.unknowns.size();
  const bool sound =
      run({}, Checks::LeftOut, Steps::Recorded,
          [&](Variant& variant, std::unique_ptr<Analysis>& analysis) {
            const EffortLimit limit(
                hasOtherSymbols
                    ? Effort{10 * static_cast<std::int64_t>(unaskedEffort)}
                    : Effort{static_cast<std::int64_t>(said.givens.size() * said.givens.size()) *
                             static_cast<std::int64_t>(effortInLetters)});
            found.givens = sidesOfGivens(variant);
            found.analysis = std::move(analysis);
          });
  return sound ? std::optional(std::move(found)) : std::nullopt;
}

} // namespace intrados::lower
