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

  /// What carrying on from these values makes of a result, on either side of a cut.
  std::vector<Value> valuesWith(const lower::Result& result, std::vector<Slip> slips);
  std::vector<Value> valuesAsParabola(const lower::Result& result);

private:
  void addValue(std::vector<Value>& values, const lower::Result& result, const std::string& way,
                lower::Options options);

  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  const Comparison* comparison_;
  std::map<std::string, std::vector<lower::Result>> results_;
};

} // namespace intrados::homework
