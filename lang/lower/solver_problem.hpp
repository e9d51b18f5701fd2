#pragma once

#include "lang/lower/variant.hpp"

// Each leaves its faults in the variant's list, and goes on to find the others.
namespace intrados::lower {

/// What the `assume` lines say is positive.
std::vector<Value> positivesOf(Variant& variant);

/// The problem as the solver takes it. Call it within the Assumptions of `positives`.
Problem problemOf(Variant& variant, std::vector<Value> positives);

/// The sections that are named or asked about, but for any that only a result places.
std::vector<StatedSection> sectionsOf(Variant& variant);

/// Gives a circular arch the parabola through the same supports and crown.
void replaceCircleByParabola(Shape& shape);

/// Of the `assume` lines, the margins that the values of the unknowns leave in symbols.
std::vector<Value> positivesLeftIn(Variant& variant);

/// Whether the values of the unknowns meet the `assume` lines, as far as that is known.
bool meetsAssumptions(Variant& variant);

} // namespace intrados::lower
