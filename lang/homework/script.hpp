#pragma once

#include "lang/homework/mark.hpp"

namespace intrados::homework {

/// One student's answers to one problem, which are marked together.
struct Script {
  std::size_t student = 0;
  std::size_t problem = 0;
  std::vector<const Response*> responses;
};

/// One mark for each of the script's responses. Safe on several threads.
Marking markScript(const Assignment& assignment, const Script& script, double tolerance);

} // namespace intrados::homework
