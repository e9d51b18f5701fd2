#pragma once

#include "lang/report/document/article.hpp"
#include "lang/report/report.hpp"

namespace intrados::report {

/// All that there is to one format.
struct Writer {
  Rendering (*write)(const Article& article, const RenderOptions& options);
  std::string (*opening)(std::string_view title) = nullptr;
  /// Between two problems; `pageBreak` takes its place before one that starts a page.
  std::string_view separator;
  std::string_view pageBreak;
  std::string_view closing;
  /// For a format whose file is an archive: makes it from the whole text.
  std::string (*package)(std::string_view text, std::string_view title) = nullptr;
};

} // namespace intrados::report
