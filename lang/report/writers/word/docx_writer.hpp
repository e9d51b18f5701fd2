#pragma once

#include "lang/report/writers/writer.hpp"

namespace intrados::report {

extern const Writer docxWriter;

} // namespace intrados::report
