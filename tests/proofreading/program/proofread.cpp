// Prints each breach in the solution of the problem on standard input. Ends with 2 if it has none.

#include "lang/report/document/compose.hpp"
#include "tests/proofreading/reader/proofreader.hpp"
#include "tests/report/problems.hpp"

#include <iostream>
#include <sstream>

int main() {
  using namespace intrados;
  std::ostringstream text;
  text << std::cin.rdbuf();
  try {
    const report::Article article =
        report::compose(test::solvedText(text.str()), {.artwork = report::Artwork::Scenes});
    for (const test::Breach& breach : test::proofread(article)) {
      std::cout << breach.rule << ": " << breach.place << '\n';
    }
  } catch (const std::runtime_error& refusal) {
    std::cerr << refusal.what();
    return 2;
  }
  return 0;
}
