#pragma once

#include "solver/derivation/derivation.hpp"

namespace intrados::report::drawing {

/// The steps without the figures that add nothing to others. A free body stays only if it shows a
/// force, a cut or a construction that no earlier one did. An influence line stands once, with the
/// moving load in its worst positions if the figures can show loads.
std::vector<Step> withFewerFigures(const Derivation& derivation, bool showsLoads);

} // namespace intrados::report::drawing
