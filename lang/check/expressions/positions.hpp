#pragma once

#include "lang/check/expressions/typer.hpp"

// Each throws syntax::Rejected.
namespace intrados::check {

PositionTerm positionOf(Typer& typer, const syntax::Node& node);

/// Whether the name is C, or the letter of a corner or a section.
bool isLetterOfPlace(std::string_view name, const Usage& usage);

/// The two coordinates of `(4 m, 2 m)`.
std::vector<Term> coordinatesOf(Typer& typer, const syntax::Node& node);

/// `A` or `B`, where only a support can stand.
Support supportOf(const syntax::Node& name);

} // namespace intrados::check
