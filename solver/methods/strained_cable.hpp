#pragma once

#include "solver/methods/dispatcher.hpp"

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
  std::vector<Answer> find(const Query& query, Dispatcher& after, const Page& user);
  /// Concludes the changed cable's solution, under the statement of the first.
  Derivation conclude(Dispatcher& after, const LoadedStructure& changed, const Page& answers);
  [[nodiscard]] DataUsed dataUsed(const Dispatcher& after) const;

private:
  void moveLoads(const Value& widening, const Value& lengthening);
  [[nodiscard]] RealFunction lengthForPull(const Value& span, const Value& level, const Page& page);
  void showClassroom(const Formula& spread, const Page& page) const;
  Answer sagChange(Dispatcher& after, const Page& parent);

  Problem stated_;
  Problem changed_;
  Page working_;
  LoadedStructure before_;
  Dispatcher dispatcher_;
  Quantity length_;
  Lazy<Answer> sagChange_;
};

} // namespace intrados
