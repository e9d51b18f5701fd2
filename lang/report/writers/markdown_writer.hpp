#pragma once

#include "lang/report/writers/writer.hpp"

namespace intrados::report {

extern const Writer markdownWriter;

} // namespace intrados::report
