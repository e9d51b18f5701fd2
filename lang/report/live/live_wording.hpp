#pragma once

#include "lang/report/typeset/text.hpp"

namespace intrados::report {

/// As worded(), for the words that only the page shows. Empty if there is no such key.
Text wordedLive(std::string_view key, const std::vector<Text>& details = {});

} // namespace intrados::report
