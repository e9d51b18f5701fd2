#pragma once

#include "lang/report/wording/wording.hpp"

namespace intrados::report {

// The wording, a table for each topic.

std::span<const Wording> statementWording();
std::span<const Wording> geometryWording();
std::span<const Wording> staticsWording();
std::span<const Wording> sectionWording();
std::span<const Wording> elasticWording();
std::span<const Wording> movingWording();
std::span<const Wording> cableWording();
std::span<const Wording> supportWording();
std::span<const Wording> ribWording();
std::span<const Wording> unknownWording();
std::span<const Wording> refusalWording();
std::span<const Wording> markingWording();
std::span<const Wording> figureWording();
std::span<const Wording> questionWording();
std::span<const Wording> documentWording();

} // namespace intrados::report
