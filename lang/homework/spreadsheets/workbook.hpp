#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace intrados::homework {

/// Each visible sheet of an `.xlsx` file as CSV, a line for each row; none if the archive is no
/// workbook. A date is its serial number. Throws report::DamagedZip and report::OversizedZip.
std::vector<std::string> sheetsAsCsv(std::string_view bytes);

} // namespace intrados::homework
