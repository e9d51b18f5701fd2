#pragma once

#include "lang/homework/marking/mark.hpp"

namespace intrados::homework {

/// Signs that a file is not this class's answers to this set: it is the key, or nearly nothing in
/// it is right, or it is from other students. Each is a warning.
std::vector<syntax::Diagnostic> doubtsAbout(const std::string& fileName, const Responses& responses,
                                            std::span<const Mark> marks,
                                            const Assignment& assignment);

} // namespace intrados::homework
