#pragma once

#include "lang/web/core/request.hpp"

namespace intrados::web {

// The requests of a student, who is the first of a class with a seed of their own.

/// Each problem without its solution, and what it asks.
Message practise(const Request& request);
Message checkAnswers(const Request& request);
/// One problem's solution.
Message steps(const Request& request);

} // namespace intrados::web
