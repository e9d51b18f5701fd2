#pragma once

#include "lang/syntax/diagnostic.hpp"
#include "lang/web/core/request.hpp"

namespace intrados::web {

// Diagnostics for a lecturer who has no terminal: whole sentences, with no row of carets and no
// hint that names a flag.

/// Each with its `severity` and its `text`.
Json notesOf(std::vector<syntax::Diagnostic> diagnostics);

/// What `handler` replies; or its refusal, in such sentences.
Message refusingPlainly(Message (*handler)(const Request&), const Request& request);

} // namespace intrados::web
