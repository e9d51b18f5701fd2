#pragma once

#include <string>
#include <string_view>

namespace intrados::report {

/// The Word file that holds these paragraphs and tables, with the styles that they name.
std::string docxPackage(std::string_view body, std::string_view title);

} // namespace intrados::report
