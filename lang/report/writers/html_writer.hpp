#pragma once

#include "lang/report/writers/writer.hpp"

namespace intrados::report {

extern const Writer htmlWriter;

std::string toHtml(const Text& text);

/// For a page that shows the fragments that render() makes.
std::string_view htmlStyleSheet();

} // namespace intrados::report
