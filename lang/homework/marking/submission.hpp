#pragma once

#include "lang/homework/marking/mark.hpp"

namespace intrados::homework {

/// One student's answers to one problem, which are marked together.
struct Submission {
  std::size_t student = 0;
  std::size_t problem = 0;
  std::vector<const Response*> responses;
};

/// One mark for each of the submission's responses. Safe on several threads.
Marking markSubmission(const Assignment& assignment, const Submission& submission,
                       double tolerance);

} // namespace intrados::homework
