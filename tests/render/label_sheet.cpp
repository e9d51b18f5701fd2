// Prints a LaTeX file that logs, for each label of each example, whether it fits its box.

#include "lang/report/typeset/output/latex.hpp"
#include "tests/figures/solved.hpp"
#include "tests/report/problems.hpp"

#include <fmt/format.h>
#include <set>

int main() {
  std::set<std::string> lines;
  for (const auto& problem : intrados::test::solvedExamples()) {
    for (const auto& scene : figure_tests::scenesOf(problem)) {
      for (const auto& label : scene.labels) {
        lines.insert(fmt::format(R"(\measure{{{}}}{{{:.2f}pt}}{{{:.2f}pt}}{{{:.2f}pt}})",
                                 toLatex(label.text), label.box.width(),
                                 label.box.high.y - label.origin().y,
                                 label.origin().y - label.box.low.y));
      }
    }
  }
  fmt::print("{}", R"(\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb}
\newcommand\within[3]{\typeout{\ifdim#1>#2 TOO #3\else FITS\fi}}
\newcommand\measure[4]{\setbox0=\hbox{$#1$}%
  \within{\wd0}{#2}{WIDE \detokenize{#1}}%
  \within{\ht0}{#3}{HIGH \detokenize{#1}}%
  \within{\dp0}{#4}{DEEP \detokenize{#1}}}
\begin{document}
)");
  for (const std::string& line : lines) {
    fmt::print("{}\n", line);
  }
  fmt::print("{}", "\\end{document}\n");
}
