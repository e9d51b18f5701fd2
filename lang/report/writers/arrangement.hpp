#pragma once

#include "lang/report/document/article.hpp"

namespace intrados::report {

// What stands side by side on a page, and what a page's end must not part. Lengths are in points.

/// Of A4, within margins of 20 mm.
inline constexpr double pageWidth = 480;
/// A longer table may run on to another page.
inline constexpr std::size_t mostRowsOnOnePage = 30;

/// Blocks, one below another.
struct Stack {
  std::vector<const Block*> blocks;
  double width = pageWidth;

  /// The width of a line of working, as stackedWidth() counts.
  [[nodiscard]] std::size_t digits() const;
  /// Null unless the stack is one figure.
  [[nodiscard]] const Picture* picture() const { return std::get_if<Picture>(blocks.front()); }
};

/// One block across the page; or text and its figure, two figures, or two lists of answers.
struct Band {
  std::vector<Stack> stacks;
  /// An estimate.
  double height = 0;
  bool keepsNext = false;
};

struct Arrangement {
  std::vector<Band> introduction;
  std::vector<std::vector<Band>> steps;
  std::vector<Band> answers;
};

/// It points into the article, whose pictures must have scenes.
Arrangement arrange(const Article& article);

} // namespace intrados::report
