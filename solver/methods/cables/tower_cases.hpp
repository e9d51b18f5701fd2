#pragma once

#include "solver/methods/cables/towers.hpp"
#include "solver/methods/moving/worst_cases.hpp"

namespace intrados {

/// The forces on a tower under a moving load. A girder keeps the cable's shape, so each is a fixed
/// multiple of H, and its influence line and worst cases follow from those of H.
class TowerCases {
public:
  TowerCases(Towers& towers, InfluenceLines& lines) : towers_(&towers), lines_(&lines) {}

  const InfluenceLine& line(const Effect& effect, const OpenStep& user);
  Answer ordinate(const Query& query, const OpenStep& user);
  Answer worst(const Effect& effect, Extremity which, WorstCases& cases, const OpenStep& user);

private:
  using Force = std::pair<Scalar, Support>;

  Towers* towers_;
  InfluenceLines* lines_;
  std::map<Force, Lazy<InfluenceLine>> scaled_;
  std::map<std::pair<Force, Extremity>, Lazy<Answer>> worst_;
};

} // namespace intrados
