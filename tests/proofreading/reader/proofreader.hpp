#pragma once

// Reads a finished document as a lecturer would, knowing nothing of how it was made.

#include "tests/proofreading/reader/page.hpp"

namespace intrados::test {

struct Breach {
  std::string rule;
  /// The symbol or number at fault, and the passage.
  std::string place;
};

using Breaches = std::vector<Breach>;

void readSymbols(const Page& page, Breaches& breaches);
void readLines(const Page& page, Breaches& breaches);
void readTables(const Page& page, Breaches& breaches);
void readFigures(const Page& page, Breaches& breaches);

inline Breaches proofread(const report::Article& article) {
  // It reads the article's language, and numbers as a calculator takes them.
  const report::InLocale locale({article.locale.language, check::DecimalMark::Point});
  const Page page = pageOf(article);
  Breaches breaches;
  for (const auto read : {readSymbols, readLines, readTables, readFigures}) {
    read(page, breaches);
  }
  return breaches;
}

} // namespace intrados::test
