#pragma once

#include "lang/lower/variant.hpp"
#include "solver/methods/idle_data.hpp"

namespace intrados::lower {

/// The question of one variant, from its statements alone: see pose(). Each unknown with a number
/// in `standIns` is drawn to that size; any other stays a symbol. None if the structure cannot be
/// set up so, and then `faults` has the reason.
std::optional<Derivation> posedQuestion(const check::CheckedProblem& problem,
                                        const check::Choices& choices, const Bindings& standIns,
                                        const DataUsed& used, FaultList& faults);

} // namespace intrados::lower
