#pragma once

#include "lang/homework/responses/responses.hpp"

namespace intrados::homework {

/// Of two answers to one question the later counts, but a blank takes nothing away. `next` stands
/// lower in the file, which decides where the times do not.
bool supersedes(const Response& next, const Response& kept);

/// Of one student's rows, each with a cell for every answer, those answers that do not count. Adds
/// a warning if there are any.
std::vector<const Response*> supersededAmong(std::span<const Response* const> responses,
                                             const Student& student,
                                             std::vector<syntax::Diagnostic>& warnings);

} // namespace intrados::homework
