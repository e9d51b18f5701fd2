#pragma once

#include "lang/homework/assignment.hpp"
#include "lang/web/core/request.hpp"

namespace intrados::web {

// What the page asks of a file that a lecturer gives it, before anything is made or marked. A set
// is a zip of a homework's folder, or only its record.

/// What kind of file it is. Of a set, also its label and its record.
Message recognise(const Request& request);
/// The problem file of a set, and then those that it uses.
Message problemsOfSet(const Request& request);
/// What each column of a roster is taken for; or of the answers, if a set comes with them.
Message readColumns(const Request& request);

Message readHead(const Request& request);
Message writeHead(const Request& request);

homework::Assignment assignmentIn(const NamedFile& set);
std::vector<homework::ColumnChoice> choicesIn(const Request& request);
/// As `SetLabel` in protocol.ts.
Json labelOf(const homework::Assignment& assignment);

} // namespace intrados::web
