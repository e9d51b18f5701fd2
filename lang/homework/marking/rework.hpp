#pragma once

#include "lang/homework/marking/comparison.hpp"
#include "lang/lower/solve.hpp"

#include <map>

namespace intrados::homework {

/// What a slip makes of a result.
struct SlipValue {
  Value value;
  /// How far from it rounding can take the slip's own working, in working units; 0 if not known.
  double reach = 0;
};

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
  std::vector<SlipValue> valuesWith(const lower::Result& result, std::vector<Slip> slips);
  std::vector<SlipValue> valuesAsParabola(const lower::Result& result);

private:
  void addValue(std::vector<SlipValue>& values, const lower::Result& result, const std::string& way,
                lower::Options options);

  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  const Comparison* comparison_;
  std::map<std::string, std::optional<lower::SolvedProblem>> solutions_;
};

} // namespace intrados::homework
