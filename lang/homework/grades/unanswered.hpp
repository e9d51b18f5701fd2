#pragma once

#include "lang/homework/grades/scores.hpp"

namespace intrados::homework {

/// A warning that names each asked value for which nobody has a column or a row, if there is one.
/// `questions` is called only where the first student's answers lack something.
std::vector<syntax::Diagnostic>
warnOfUnanswered(const Assignment& assignment, std::span<const Response> responses,
                 std::span<const Mark> marks,
                 const std::function<const ClassQuestions&()>& questions);

} // namespace intrados::homework
