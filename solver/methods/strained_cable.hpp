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
  [[nodiscard]] const LoadedStructure& before() const { return before_; }
  /// The steps that lead to it.
  [[nodiscard]] const OpenStep& working() const { return working_; }

  /// `after` answers for the changed cable.
  std::vector<Answer> find(const Query& query, Dispatcher& after, const OpenStep& user);
  /// States the changed cable, whose new span and loads the later steps use under the old letters.
  void restate(const LoadedStructure& changed) const;
  /// The classroom formula for the change of sag, for printedCheck() to choose.
  void offerCheck(const OpenStep& step);
  void showChecks(const LoadedStructure& changed);
  /// The question about the cable as it was stated, to be drawn over the changed one.
  [[nodiscard]] Derivation question(const Dispatcher& after) const;
  [[nodiscard]] DataUsed dataUsed(const Dispatcher& after) const;

private:
  void moveLoads(const Value& widening, const Value& lengthening);
  [[nodiscard]] RealFunction lengthForPull(const Value& span, const Value& level,
                                           const OpenStep& step);
  /// The new sag of a parabola between level supports. `slack` is what its length has gained on
  /// its span.
  void findSag(const Quantity& span, const Formula& slack, const OpenStep& step);
  /// The value as a datum of the changed cable, which keeps its name.
  Value renamed(const Quantity& changed);
  Answer sagChange(Dispatcher& after, const OpenStep& parent);

  Problem stated_;
  Problem changed_;
  OpenStep working_;
  OpenStep change_;
  LoadedStructure before_;
  Dispatcher dispatcher_;
  Quantity length_;
  std::vector<Name> renamed_;
  Lazy<Answer> sagChange_;
  std::optional<Formula> firstOrder_;
};

} // namespace intrados
