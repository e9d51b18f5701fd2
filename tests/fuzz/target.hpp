#pragma once

#include <string_view>

namespace intrados::fuzz {

/// Takes any bytes through parsing, checking, solving and a report. Throws if the program is at
/// fault: a failed check, an exception that escapes, or a NaN in what it prints.
void exercise(std::string_view bytes);

} // namespace intrados::fuzz
