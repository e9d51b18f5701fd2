#pragma once

#include "lang/homework/marking/comparison.hpp"
#include "lang/lower/solve.hpp"

#include <map>

namespace intrados::homework {

/// Works one variant again as a student who slipped would have. Each way is solved only once.
class Rework {
public:
  /// Every argument must outlive this object.
  Rework(const check::CheckedProblem& problem, const check::Choices& choices,
         const Comparison& comparison)
      : problem_(&problem), choices_(&choices), comparison_(&comparison) {}

  [[nodiscard]] const Comparison& comparison() const { return *comparison_; }
  [[nodiscard]] const LineIndex& lineIndex() const { return comparison_->lineIndex(); }

  /// Whether carrying on from these values, on either side of a cut, arrives at the attempt.
  bool reachesWith(const Attempt& attempt, std::vector<Slip> slips);
  bool reachesAsParabola(const Attempt& attempt);

private:
  bool reaches(const Attempt& attempt, const std::string& way, lower::Options options);

  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  const Comparison* comparison_;
  std::map<std::string, std::vector<lower::Result>> results_;
};

} // namespace intrados::homework
