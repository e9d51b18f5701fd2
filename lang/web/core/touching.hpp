#pragma once

#include "lang/report/live/live_report.hpp"
#include "lang/web/core/request.hpp"

namespace intrados::web {

// The requests of a reader who drags or points. lang/web/page/touch/protocol.ts has their fields.

/// The handles in the figures of one problem, for the reply to `solve`.
Json figuresOf(const check::CheckedFile& file, const lower::SolvedProblem& problem,
               const report::LiveReport& live);

/// Answers the request that the field `touch` names: `drag`, `slide` or `glossary`.
Message touch(const Request& request);

} // namespace intrados::web
