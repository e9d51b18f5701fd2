#pragma once

#include "solver/methods/sections/extremes.hpp"

#include <functional>

namespace intrados {

/// Works out the function at the extreme, under this name. `parameter` is the root that has just
/// been found, if it is stationary there.
using WorkValue = std::function<Quantity(
    const Extreme& extreme, const std::optional<Quantity>& parameter, const Name& name)>;

/// Works the one extreme in full: why it lies there, its place and its value. `loading` tells a
/// peak under a load. With no `workValue`, the place is put into the function itself.
Answer workExtreme(const ExtremeSearch& search, Extremity which, const Loading* loading,
                   const OpenStep& step, const WorkValue& workValue = {},
                   const PiecewiseAnswer* inX = nullptr);

/// Every place where an extreme could lie, a row each.
void compareCandidates(const ExtremeSearch& search, const Loading* loading, const OpenStep& step);

Name extremeName(const Name& name, Extremity which);
/// "greatest" or "least".
Detail extremeWord(Extremity which);

} // namespace intrados
