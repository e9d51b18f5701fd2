#pragma once

#include "lang/check/expressions/typer.hpp"

// Each throws syntax::Rejected.
namespace intrados::check {

PositionTerm positionOf(Typer& typer, const syntax::Node& node);

/// Whether the name is C, or the letter of a corner or a section.
bool isLetterOfPlace(std::string_view name, const Usage& usage);

/// The name as a joint has it, `U1` for `U_1`; empty unless it is a capital with any digits after
/// it.
std::string asJointName(std::string name);
/// Refuses a name that no joint can have.
std::string jointNamed(const syntax::Node& node);

/// The two coordinates of `(4 m, 2 m)`.
std::vector<Term> coordinatesOf(Typer& typer, const syntax::Node& node);

/// `A` or `B`, where only a support can stand.
Support supportOf(const syntax::Node& name);

} // namespace intrados::check
