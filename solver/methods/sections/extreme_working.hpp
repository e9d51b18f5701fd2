#pragma once

#include "solver/methods/sections/extremes.hpp"

#include <functional>

namespace intrados {

/// Works out the function at the extreme, under this name; or gives nothing, and the place is put
/// into the function itself. `parameter` is the root that has just been found, if there is one.
using WorkValue = std::function<std::optional<Quantity>(
    const Extreme& extreme, const std::optional<Quantity>& parameter, const Name& name)>;

/// Works the one extreme in full: why it lies there, its place and its value. `loading` tells a
/// peak under a load.
Answer workExtreme(const ExtremeSearch& search, Extremity which, const Loading* loading,
                   const OpenStep& step, const WorkValue& workValue = {},
                   const PiecewiseAnswer* inX = nullptr);

/// Finds the place of a peak where the derivative vanishes, and its value.
Quantity workPeak(const AxisFunction& function, const Extreme& peak, const OpenStep& step);

/// Every place where the function has this extreme, as a list.
Remark placesOf(const ExtremeSearch& search, const Extreme& extreme);

Name extremeName(const Name& name, Extremity which);
/// "greatest" or "least".
Detail extremeWord(Extremity which);
/// For a heading: "tension", "shear"; the letter of a force that has no short name.
Detail inWords(const Name& force);

/// The x of the mirror image of a place, as a difference of two numbers.
Formula imageOf(const Value& x, const Geometry& geometry);

} // namespace intrados
