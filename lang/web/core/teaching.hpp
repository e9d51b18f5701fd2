#pragma once

#include "lang/web/core/request.hpp"

namespace intrados::web {

// The two jobs of a lecturer.

/// Replies with the zip and its record; or with a question, where the earlier sheets would change.
Message makeSet(const Request& request);
Message markSet(const Request& request);

} // namespace intrados::web
