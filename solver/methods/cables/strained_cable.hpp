#pragma once

#include "solver/methods/questions.hpp"

namespace intrados {

/// A free cable before its temperature changes or its supports move. Its length then gives the
/// problem that it becomes, which is solved as any other.
class StrainedCable {
public:
  static bool isNeededBy(const Problem& problem);

  StrainedCable(Problem stated, Worksheet& sheet);

  [[nodiscard]] const Problem& changed() const { return changed_; }
  /// The steps that lead to it.
  [[nodiscard]] const Page& working() const { return working_; }

  /// `after` answers for the changed cable.
  std::vector<Answer> find(const Query& query, Questions& after, const Page& user);
  /// Concludes the changed cable's solution, under the statement of the first.
  Derivation conclude(Questions& after, const Arch& changed, const Page& answers);
  [[nodiscard]] DataUsed dataUsed(const Questions& after) const;

private:
  void moveLoads(const Value& widening, const Value& lengthening);
  [[nodiscard]] RealFunction lengthForPull(const Value& span, const Value& level, const Page& page);
  void showClassroom(const Formula& spread, const Page& page) const;
  Answer sagChange(Questions& after, const Page& parent);

  Problem stated_;
  Problem changed_;
  Page working_;
  Arch before_;
  Questions questions_;
  Quantity length_;
  Lazy<Answer> sagChange_;
};

} // namespace intrados
