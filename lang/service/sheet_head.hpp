#pragma once

#include "lang/check/check_file.hpp"

namespace intrados::service {

/// The text of a file, with these in place of its `title` and `instructions`. No other line
/// changes.
std::string withSheetHead(const std::string& text, const check::SheetHead& head);

} // namespace intrados::service
