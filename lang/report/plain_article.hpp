#pragma once

#include "lang/report/document/article.hpp"
#include "lang/report/report.hpp"

namespace intrados::report {

/// The title with the problem's number, if it has one.
std::string headlineOf(const std::string& title, const RenderOptions& options);

/// An article that is no problem, such as the head of a sheet, to be bound with problems. The
/// format is not JSON, whose files hold problems alone.
Rendering renderArticle(const Article& article, const RenderOptions& options);

} // namespace intrados::report
