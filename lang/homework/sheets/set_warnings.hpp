#pragma once

#include "lang/homework/asked.hpp"

namespace intrados::homework {

/// Of each result that some students are asked for and others are not.
void warnOfUnequalQuestions(const ClassQuestions& questions, const check::CheckedFile& file,
                            std::vector<syntax::Diagnostic>& warnings);

/// Of what Moodle cannot mark or keep, and of the `parts` that its file was also written in.
void warnOfMoodle(const Assignment& assignment, std::span<const std::string> parts,
                  std::size_t partBytes, std::vector<syntax::Diagnostic>& warnings);

} // namespace intrados::homework
