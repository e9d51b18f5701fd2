#pragma once

#include "lang/web/core/request.hpp"

namespace intrados::web {

// The requests of a lecturer. A set is a zip of a homework's folder, or only its record.

Message makeSet(const Request& request);
/// Its seed, its title and its size, to make it again for a changed class.
Message describeSet(const Request& request);
Message markSet(const Request& request);

} // namespace intrados::web
