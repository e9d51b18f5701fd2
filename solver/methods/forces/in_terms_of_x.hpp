#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Whether the forces are better written in x than in the axis's own angle: on an arc that is less
/// than a semicircle, under loads that are not measured along the rib.
bool isPlainerInX(const LoadedStructure& loaded);

/// A general section of a portion, given by x and by y(x).
Cut cutInX(const Portions& portions, std::size_t index);

/// Writes the forces on an arc in x. Each is compared with the same force in terms of the angle.
class InTermsOfX {
public:
  explicit InTermsOfX(LoadedStructure& loaded) : loaded_(&loaded) {}

  const PiecewiseAnswer& force(Scalar scalar, const OpenStep& user);
  /// M in x, if that is the scalar, it has been worked, and its peaks can be found from it.
  const PiecewiseAnswer* momentForPeaks(Scalar scalar, const OpenStep& user);
  const Tangent& tangent(const OpenStep& user);
  void showHeight(const OpenStep& user);

private:
  void check(Scalar scalar, const PiecewiseAnswer& answer);

  LoadedStructure* loaded_;
  Lazy<OpenStep> axis_;
  std::optional<Tangent> tangent_;
  std::map<Scalar, Lazy<PiecewiseAnswer>> forces_;
};

} // namespace intrados
