#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// For LaTeX's maths mode, without the dollars; it needs amsmath and amssymb.
std::string toLatex(const Math& math, Fractions fractions = Fractions::Inline);

} // namespace intrados::report
