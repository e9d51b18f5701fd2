#pragma once

#include "lang/check/units/unit.hpp"
#include "lang/syntax/text/source.hpp"

#include <optional>

namespace intrados::check {

/// The names of the units that the problem around `place` is written in, for a hint. They are read
/// from its text, since a problem with an error has no working units. None where the text names no
/// unit and uses another file, whose units may be any.
std::optional<WorkingUnits> unitsInUse(const syntax::Span& place);

} // namespace intrados::check
