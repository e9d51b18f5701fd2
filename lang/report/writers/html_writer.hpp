#pragma once

#include "lang/report/writers/writer.hpp"

namespace intrados::report {

extern const Writer htmlWriter;

std::string toHtml(const Text& text);

/// With each symbol marked, in the working and in the figures.
std::string toMarkedHtml(const Article& article);

/// For a page that shows the fragments that render() makes.
std::string_view htmlStyleSheet();

} // namespace intrados::report
