#pragma once

#include "solver/model/loading/load.hpp"
#include "solver/model/loads/intensity.hpp"
#include "solver/model/structure.hpp"

#include <array>

namespace intrados {

/// Shares vertical loads among the columns of a deck that is simply supported between them.
class DeckLoads {
public:
  /// The working goes on `step`.
  DeckLoads(const Structure& structure, const OpenStep& step);

  void addForce(const Value& x, const Formula& down);
  /// Per horizontal length, between two places of the axis.
  void addSpread(const Station& from, const Station& to, const Intensity& intensity,
                 Direction direction);

  /// What the columns put on the rib.
  [[nodiscard]] std::vector<LoadPtr> onRib() const;

private:
  [[nodiscard]] const Value& xOf(std::size_t column) const {
    return structure_->columns[column].point.x;
  }
  [[nodiscard]] Formula lengthOf(std::size_t panel) const;
  void addOnPanel(std::size_t panel, const Component& load);

  const Structure* structure_;
  OpenStep step_;
  std::optional<Quantity> panel_;
  std::size_t intensitiesNamed_ = 0;
  ResultantNames names_{{"resultant"_role, true}, {"sideways_resultant"_role, true}};
  /// For each column: its terms, and the intensities that load the whole panel to its left and to
  /// its right.
  std::vector<Formula> terms_;
  std::vector<std::array<Formula, 2>> uniform_;
};

} // namespace intrados
