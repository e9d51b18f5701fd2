#pragma once

#include "solver/methods/analysis.hpp"
#include "tests/math/support.hpp"
#include "tests/properties/problem_text.hpp"
#include "tests/properties/random_arch.hpp"
#include "tests/properties/seeds.hpp"

#include <algorithm>
#include <array>

namespace intrados::testing {

inline constexpr std::array sectionForces{Scalar::Moment, Scalar::Normal, Scalar::Shear};
inline constexpr std::array archKinds{ArchKind::ThreeHinged, ArchKind::TwoHinged,
                                      ArchKind::OneHinged, ArchKind::Fixed};

/// Each seed in turn; a failure or an exception in one does not stop the others.
inline auto seeds(unsigned usual) { return Catch::Generators::range(0U, seedCount(usual)); }

inline Value exactAnswer(Analysis& analysis, const Query& query) {
  return analysis.find(query).at(0).quantity.value;
}

inline double answer(Analysis& analysis, const Effect& effect,
                     Query::Kind kind = Query::Kind::Plain) {
  return exactAnswer(analysis, {effect, kind}).toDouble();
}

inline double ordinate(Analysis& analysis, const Effect& effect, const Position& load) {
  return exactAnswer(analysis, {effect, Query::Kind::Influence, load}).toDouble();
}

inline bool isMoment(Scalar scalar) {
  return scalar == Scalar::Moment || scalar == Scalar::MomentA || scalar == Scalar::MomentB;
}

/// The reactions that this arch has, and the three forces at a section.
inline std::vector<Effect> effectsOf(const Problem& problem, const Position& section) {
  std::vector<Effect> effects{
      {Scalar::VerticalA}, {Scalar::VerticalB}, {Scalar::HorizontalA}, {Scalar::HorizontalB}};
  if (problem.tie) {
    effects.push_back({Scalar::TieForce});
  }
  if (problem.kind == ArchKind::Fixed || problem.kind == ArchKind::OneHinged) {
    effects.insert(effects.end(), {{Scalar::MomentA}, {Scalar::MomentB}});
  }
  for (const Scalar force : sectionForces) {
    effects.push_back({force, section, Side::Left});
  }
  return effects;
}

/// By the second solver, on the side of the section that the effect names.
inline double expectedOf(const Statics& statics, const Restraints& restraints,
                         const Effect& effect) {
  const double step = effect.side == Side::Right ? 1e-13 : -1e-13;
  return statics.effect(restraints, effect.scalar,
                        effect.at ? statics.arch().placeOf(*effect.at) + step : 0);
}

/// As the product finds them.
inline Restraints restraintsOf(Analysis& analysis, const Problem& problem) {
  return {{{answer(analysis, {Scalar::HorizontalA}), answer(analysis, {Scalar::VerticalA})},
           -answer(analysis, {Scalar::Moment, atX(0)})},
          problem.tie ? answer(analysis, {Scalar::TieForce}) : 0};
}

/// The least and the greatest of a force, at so many steps along each smooth stretch.
inline std::pair<double, double> sampledRange(const Statics& statics, const Restraints& restraints,
                                              Scalar force, int steps) {
  std::vector<double> values;
  const std::vector<double>& breaks = statics.breaks();
  for (std::size_t i = 1; i < breaks.size(); ++i) {
    const double width = breaks[i] - breaks[i - 1] - 4e-11;
    for (int step = 0; step <= steps; ++step) {
      values.push_back(
          statics.effect(restraints, force, breaks[i - 1] + 2e-11 + width * step / steps));
    }
  }
  return {std::ranges::min(values), std::ranges::max(values)};
}

/// The size of a force or a moment in this arch.
inline double scaleOf(const Statics& statics, Scalar scalar) {
  return statics.loadScale() * (isMoment(scalar) ? statics.arch().rib.span() : 1);
}

inline Approx within(double expected, double margin) {
  return Approx(expected).epsilon(0).margin(margin);
}

} // namespace intrados::testing
