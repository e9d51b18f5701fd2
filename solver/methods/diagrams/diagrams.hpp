#pragma once

#include "solver/methods/forces/in_terms_of_x.hpp"
#include "solver/methods/forces/section_forces.hpp"

namespace intrados {

/// Draws the diagrams of forces along the axis, after the working that they are plotted from.
class Diagrams {
public:
  Diagrams(LoadedStructure& loaded, SectionForces& sections, InTermsOfX& inX)
      : loaded_(&loaded), sections_(&sections), inX_(&inX) {}

  /// Those of the forces that have not been drawn yet. With `worked`, the caller has shown their
  /// ordinates.
  void draw(std::vector<Scalar> forces, const OpenStep& user, bool worked);
  /// What the diagram of a moment among them shows, in words.
  std::vector<Remark> peaks(const std::vector<Scalar>& forces);

private:
  void workOrdinates(const std::vector<Scalar>& forces, const OpenStep& parent);

  LoadedStructure* loaded_;
  SectionForces* sections_;
  InTermsOfX* inX_;
  std::set<Scalar> worked_;
};

} // namespace intrados
