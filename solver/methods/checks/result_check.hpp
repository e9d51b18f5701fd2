#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"
#include "solver/methods/moving/influence.hpp"
#include "solver/methods/sections/extremes.hpp"
#include "solver/methods/sections/numeric_section.hpp"
#include "solver/verify/sampled.hpp"

namespace intrados {

/// Checks each result as it is found, by a route that shares no formula with the working: free
/// bodies summed numerically, strains added up along the rib, and searches in plain numbers.
/// Every member throws CheckFailed; none does anything unless the worksheet makes checks.
class ResultCheck {
public:
  explicit ResultCheck(LoadedStructure& loaded) : loaded_(&loaded) {}

  /// Checks the answer to a plain query. A reaction must be one of those that checkSystem() checks
  /// together. A change of sag lies between two structures, and goes to checkSagChange().
  void answer(const Answer& answer);
  /// M, N, Q or tension along the axis.
  void function(const AxisFunction& function, Scalar scalar);
  void extreme(const AxisFunction& function, Extremity which, const Answer& answer);
  void influenceLine(const InfluenceLine& line, Scalar scalar);

private:
  [[nodiscard]] double number(const Value& value) const { return sampled(value, loaded_->sample); }
  [[nodiscard]] double span() const { return number(loaded_->structure.geometry.span.value); }
  /// The size of a typical force or moment.
  double scaleOf(Dimension dimension);
  [[nodiscard]] Cut cutOf(const Effect& effect) const;
  [[nodiscard]] const ForceSystem& systemFor(Scalar scalar) const;

  void reaction(Scalar scalar, double found);
  void ofCable(const Effect& effect, double found);
  void resultant(Scalar scalar, double found);
  void sectionForce(Scalar scalar, const Cut& cut, double found);
  void ordinate(const Effect& effect, const Value& found);
  void displacement(const Effect& effect, double found);
  void thrustChange(double found);

  LoadedStructure* loaded_;
  std::optional<double> forceScale_;
};

} // namespace intrados
