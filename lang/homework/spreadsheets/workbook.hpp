#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace intrados::homework {

struct SheetText {
  /// A line for each row. A date is as in `2026-03-04 10:40:00`, and raised text as in `10^2`.
  std::string csv;
  /// The rows with a formula whose value was never stored. Its cell holds the formula.
  std::vector<std::size_t> linesOfBareFormulas;
};

/// Each visible sheet of an `.xlsx` file; none if the archive is no workbook. Throws
/// report::DamagedZip and report::OversizedZip.
std::vector<SheetText> sheetsAsCsv(std::string_view bytes);

} // namespace intrados::homework
