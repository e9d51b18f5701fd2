#pragma once

#include "solver/methods/moving/numeric/deck_crossing.hpp"
#include "solver/methods/moving/travelling_load.hpp"

namespace intrados {

/// The worst case at every section, fixed loads included, in plain numbers.
class NumericEnvelope {
public:
  NumericEnvelope(LoadedStructure& loaded, const std::vector<UnitStretch>& stretches,
                  const TravellingLoad& load, Scalar scalar);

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
  };
  struct CompiledPortion {
    double from = 0;
    double to = 0;
    RealFunction x;
    RealFunction fixed;
    /// What a unit of each reaction does at the section, for a load on its left and on its right.
    std::array<std::array<RealFunction, reactionCount>, 2> factors;
  };

  /// Each reaction, or what a unit of each does at a section.
  using ByReaction = std::array<double, reactionCount>;
  /// A section at x, with its factors for a load on its left and on its right.
  struct SampledSection {
    double x = 0;
    std::array<ByReaction, 2> factors{};
  };

  void fitStretches(const std::vector<UnitStretch>& stretches, const Axis& axis);
  void sampleColumns(const std::vector<UnitStretch>& panels);
  [[nodiscard]] NumericLine lineOfRib(const SampledSection& section) const;
  [[nodiscard]] std::vector<double> ordinatesAtColumns(const SampledSection& section,
                                                       const std::vector<double>& columns) const;

  Portions portions_;
  NumericLoad load_;
  const Bindings* sample_;
  /// For a load that runs on the rib.
  std::vector<FittedStretch> stretches_;
  /// For a load that runs on a deck, with the reactions to a unit load at each column.
  std::optional<DeckCrossing> deck_;
  std::vector<ByReaction> atColumns_;
  std::vector<CompiledPortion> compiled_;
};

} // namespace intrados
