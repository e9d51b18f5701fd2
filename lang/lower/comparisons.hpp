#pragma once

#include "lang/lower/variant.hpp"

// Each throws what FaultList::attempt catches.
namespace intrados::lower {

/// `solved` must have its derivation and its positives.
ExpectOutcome outcomeOf(Variant& variant, const check::Expectation& expectation,
                        const SolvedProblem& solved);

/// For a `require`.
bool holds(Variant& variant, const check::Comparison& comparison);

} // namespace intrados::lower
