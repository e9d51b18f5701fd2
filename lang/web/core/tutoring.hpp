#pragma once

#include "lang/web/core/request.hpp"

namespace intrados::web {

/// Takes up a student's saved work, adds what they have typed and done, and returns the work to
/// save with the parts of the page that change.
Message tutor(const Request& request);

/// What a page says before any problem is open.
Message tutorWords(const Request& request);

/// The lecturer's package for a course site.
Message makePackage(const Request& request);

} // namespace intrados::web
