#include "lang/lower/unknowns/trial.hpp"

#include "lang/lower/finds.hpp"
#include "lang/lower/statement.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/proof/assumptions.hpp"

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

template <typename Work> bool Trials::run(Bindings values, Work work) {
  FaultList faults;
  Variant variant(problem_, choices_, faults);
  variant.know(std::move(values));
  try {
    faults.attempt(variant.description().givens.front().span, [&] {
      const std::vector<Value> positives = positivesOf(variant);
      const Assumptions facts(positives);
      Problem stated = faults.empty() ? problemOf(variant, positives) : Problem();
      if (faults.empty()) {
        Analysis analysis(std::move(stated));
        const Assumptions implied(analysis.positives());
        variant.attach(analysis);
        work(variant, analysis);
      }
    });
  } catch (const CheckFailed&) {
    return false; // Far from any sensible value, rounding defeats the checks.
  }
  const bool sound = faults.empty();
  if (!sound) {
    failures_ = faults.take();
  }
  return sound;
}

std::optional<Trials::Misses> Trials::missesAt(const std::vector<double>& values) {
  Bindings trial;
  for (const check::Term& unknown : problem_.description->unknowns) {
    const double value = values[trial.size()];
    if (!(value > 0) || !std::isfinite(value)) {
      return std::nullopt;
    }
    trial.emplace(unknown.name, Value::inexact(value));
  }
  Misses misses;
  const bool sound = run(std::move(trial), [&](Variant& variant, Analysis& analysis) {
    for (const GivenSides& sides : sidesOfGivens(variant)) {
      if (sides.miss().hasSymbols()) {
        throw MathError(MathError::Kind::NoClosedForm, sides.miss());
      }
      const double size = std::abs(sides.right.evaluate().toDouble());
      misses.amounts.push_back(sides.miss().toDouble());
      misses.worstFraction =
          std::max(misses.worstFraction, std::abs(misses.amounts.back()) /
                                             (size > 0 ? size : analysis.scaleOf(sides.dimension)));
    }
  });
  return sound ? std::optional(misses) : std::nullopt;
}

std::optional<Trials::InLetters> Trials::inLetters(bool withGivens) {
  const check::Description& said = *problem_.description;
  InLetters found;
  const bool hasOtherSymbols = said.symbols.size() > said.unknowns.size();
  const bool sound = run({}, [&](Variant& variant, Analysis& analysis) {
    if (withGivens) {
      const EffortLimit limit(
          hasOtherSymbols
              ? Effort{10 * static_cast<std::int64_t>(unaskedEffort)}
              : Effort{static_cast<std::int64_t>(said.givens.size() * said.givens.size()) *
                       static_cast<std::int64_t>(effortInLetters)});
      found.givens = sidesOfGivens(variant);
    }
    found.derivation = analysis.conclude();
    found.positives = analysis.positives();
  });
  // The check belongs to the solution in numbers.
  std::erase_if(found.derivation.steps, [](const Step& step) { return step.isCheck(); });
  return sound ? std::optional(std::move(found)) : std::nullopt;
}

} // namespace intrados::lower
