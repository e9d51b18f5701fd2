#pragma once

#include "lang/report/live/live_report.hpp"
#include "lang/web/core/request.hpp"

namespace intrados::web {

// The requests of a reader who drags or points. lang/web/page/touch/protocol.ts has their fields.

/// The handles in the figures of one problem, for the reply to `solve`.
Json figuresOf(const check::CheckedFile& file, const lower::SolvedProblem& problem,
               const report::LiveReport& live);

/// The text after a move of a handle or of a number, and a glance at its solution.
Message drag(const Request& request);
/// Every position of the moving load on one influence line.
Message slide(const Request& request);
Message glossary(const Request& request);

} // namespace intrados::web
