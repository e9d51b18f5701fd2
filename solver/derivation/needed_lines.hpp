#pragma once

// Which of the lines that were worked a solution prints. A line needs those whose quantities its
// formula names. A sentence, an equation or a free body leads in to the lines after it, and is
// printed with them. A table, a diagram or a search is worked from values that it does not name, so
// it needs every line that its step relies on.

#include "solver/derivation/derivation.hpp"

namespace intrados {

/// A step as it was written, or a group of steps.
struct WrittenStep {
  std::optional<Step> step;
  /// The steps that it relies on, in the order in which they are printed.
  std::vector<WrittenStep*> needs;
  /// Results that are printed whenever the step is reached, with all that they need.
  std::vector<Quantity> wanted;
  bool wantsAll = false;
  /// The values of unknown data. The steps after this one are worked with them, and a quantity that
  /// was worked in letters before it is not worked again: its value is put back, under this title.
  std::vector<Quantity> found;
};

/// Moves out the steps that `answers` relies on, each once and after all that it uses, with only
/// the lines that are needed.
std::vector<Step> takeNeededLines(WrittenStep& answers);

/// What a line or an integral arrives at; null for any other entry.
const Quantity* resultOf(const Entry& entry);

} // namespace intrados
