#pragma once

#include "lang/report/document/article.hpp"

namespace intrados::report {

// Lines of plain text, none wider than `width` columns.

/// Breaks between words, and inside maths only where that is long.
std::vector<std::string> wrapText(const Text& text, std::size_t width);

/// Breaks before =, then before + and −, then before ×. Later lines hang under the first =.
std::vector<std::string> wrapWorking(const Working& working, std::size_t width);

} // namespace intrados::report
