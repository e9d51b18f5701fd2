#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// Sets the maths of a wording, such as `V_A·x − w·x²/2` or `dM/dx = 0`.
/// It goes on from `before`.
Math readMath(std::string_view text, const Math& before = {});

/// Sets what a user typed in a `find`, such as `M(2.5 m left of crown)`; its words stay words.
Math readQuery(std::string_view text);

} // namespace intrados::report
