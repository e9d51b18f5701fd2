#pragma once

#include "lang/report/document/article.hpp"
#include "lang/report/report.hpp"

namespace intrados::report {

/// The form that figures take. Drawing is slow, so only what will be shown is made.
enum class Artwork : std::uint8_t { None, Sketches, Descriptions, Scenes };

struct Contents {
  Extent extent = Extent::Whole;
  Artwork artwork = Artwork::None;
  /// Article::data and each Working::calculation.
  bool forPrograms = false;
  check::Verbosity verbosity = check::Verbosity::Normal;
  /// See RenderOptions::isMarked.
  bool isMarked = false;
};

/// Puts a solution into words. The heading and the headline are left to the caller.
Article compose(const lower::SolvedProblem& problem, const Contents& contents);

} // namespace intrados::report
