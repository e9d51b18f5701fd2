#pragma once

#include "solver/methods/moving/numeric/numeric_envelope.hpp"
#include "solver/methods/moving/placed_load.hpp"

namespace intrados {

/// Answers questions about the worst that the moving load does, with the fixed loads.
class WorstCases {
public:
  WorstCases(LoadedStructure& loaded, SectionForces& sections, InfluenceLines& lines,
             const MovingLoad& load);

  [[nodiscard]] const TravellingLoad& load() const { return load_; }
  /// The worst reaction or force at one section. At a jump the worse side counts, unless one is
  /// named.
  Answer at(const Effect& effect, Extremity which, const OpenStep& user);
  Answer overAllSections(Scalar scalar, Extremity which, const OpenStep& user);
  Findings envelope(Scalar scalar, const OpenStep& user);
  /// Solves the first worst case again as a fixed load.
  void check(const OpenStep& step) const;

private:
  const Quantity& onLine(Scalar scalar, const InfluenceLine& line, Side side, Extremity which,
                         const OpenStep& user);
  Formula fixedPart(Scalar scalar, const InfluenceLine& line, Side side, const OpenStep& step);
  Answer worstTension(Extremity which, const OpenStep& parent);
  /// Draws the influence line of the worst section with the load on it, which the check then uses.
  void illustrate(const Answer& worst, Scalar scalar, Extremity which, const OpenStep& step);
  Answer locateSection(Scalar scalar, Extremity which, const OpenStep& parent);
  const NumericEnvelope& numeric(Scalar scalar);
  void confirm(double exact, const std::function<double()>& search, Dimension dimension);

  LoadedStructure* loaded_;
  SectionForces* sections_;
  InfluenceLines* lines_;
  TravellingLoad load_;
  std::map<std::tuple<const InfluenceLine*, Side, Extremity>, Lazy<Quantity>> onLines_;
  std::map<std::pair<Scalar, Extremity>, Lazy<Answer>> overall_;
  std::map<Scalar, NumericEnvelope> envelopes_;

  std::optional<PlacedLoad> firstPlaced_;
};

} // namespace intrados
