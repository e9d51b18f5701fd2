#pragma once

#include "solver/methods/moving/numeric/numeric_line.hpp"
#include "solver/methods/moving/travelling_load.hpp"

namespace intrados {

/// The worst case at every section, fixed loads included, in plain numbers.
class NumericEnvelope {
public:
  NumericEnvelope(Arch& arch, const std::vector<UnitStretch>& stretches, const TravellingLoad& load,
                  Scalar scalar);

  struct Worst {
    std::size_t portion = 0;
    double parameter = 0;
    double value = 0;
  };

  [[nodiscard]] const Portions& portions() const { return portions_; }
  [[nodiscard]] double at(std::size_t portion, double parameter, Extremity which) const;
  /// Over all sections; the leftmost of equals.
  [[nodiscard]] Worst overall(Extremity which) const;
  /// As short straight pieces, to draw.
  [[nodiscard]] std::vector<Piece> outline(Extremity which) const;

private:
  static constexpr std::size_t reactionCount = everyReaction.size();
  struct FittedStretch {
    double from = 0;
    double to = 0;
    RealFunction parameterOfX;
    std::array<FittedOrdinate, reactionCount> reactions;
    /// On a deck: the shares of the load that reach the columns at its two ends.
    std::array<FittedOrdinate, 2> shares;
  };
  struct CompiledPortion {
    double from = 0;
    double to = 0;
    RealFunction x;
    RealFunction fixed;
    /// What a unit of each reaction does at the section, for a load on its left and on its right.
    std::array<std::array<RealFunction, reactionCount>, 2> factors;
  };

  [[nodiscard]] NumericLine lineOfDeck(const CompiledPortion& section, double parameter) const;

  bool hasDeck_;
  Portions portions_;
  NumericLoad load_;
  const Bindings* sample_;
  std::vector<FittedStretch> stretches_;
  std::vector<CompiledPortion> compiled_;
};

} // namespace intrados
