#pragma once

#include "solver/model/axis/segment.hpp"

#include <functional>

namespace intrados {

using FormulaOfX = std::function<Formula(const Formula& x)>;

/// The graph of y(x), with the formulas that the working shows for y and for dy/dx.
SegmentPtr graphSegment(const Value& from, const Value& to, FormulaOfX height, FormulaOfX gradient);

/// The graph of a function of Value::variable("x").
SegmentPtr graphSegment(const Value& from, const Value& to, const Value& height);

} // namespace intrados
