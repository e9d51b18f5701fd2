#include "lang/report/writers/latex_writer.hpp"

#include "lang/report/figures/export/tikz.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/escape_latex.hpp"
#include "lang/report/typeset/output/latex.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/arrangement.hpp"
#include "lang/report/writers/breaking.hpp"
#include "lang/report/writers/columns.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace intrados::report {
namespace {

// In digits, with room for the wider letters.
constexpr std::size_t latexInlineWidth = 24;
constexpr std::size_t latexTableWidth = 88;

// A line of working is a ragged paragraph of boxes, so TeX breaks it only between them: freely
// before an equals sign, reluctantly inside a stage.
constexpr std::string_view preamble = R"(\documentclass[11pt,a4paper]{article}
\usepackage{iftex}
\newif\iffound
\newcommand{\noglyph}[2]{\typeout{No font has U+#1}#2}
\ifTUTeX
  \usepackage{fontspec}
  % A letter that Latin Modern lacks comes from the first of these fonts that has it.
  \newcommand{\fromfont}[1]{\iffound\else{#1\iffontchar\font\letter\char\letter\global\foundtrue\fi}\fi}
  \newcommand{\addfont}[2][]{\IfFontExistsTF{#2}{\expandafter\newfontfamily\csname font#2\endcsname{#2}[#1]%
    \AddToHook{otherfonts}{\fromfont{\csname font#2\endcsname}}}{}}
  \NewHook{otherfonts}
  \addfont{CMU Serif}\addfont{Times New Roman}\addfont{Liberation Serif}\addfont{DejaVu Serif}
  \addfont{DejaVu Sans}\addfont{Noto Serif CJK SC}\addfont{Noto Sans CJK SC}\addfont{Microsoft YaHei}
  \addfont{Songti SC}\addfont[AutoFakeBold]{SimSun}\addfont[AutoFakeBold]{WenQuanYi Micro Hei}
  \DeclareRobustCommand{\foreign}[2]{\leavevmode\chardef\letter="#1\relax\global\foundfalse
    \fromfont{}\UseHook{otherfonts}\iffound\else\noglyph{#1}{#2}\fi}
\else
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \let\foreign\noglyph
\fi
\usepackage{textcomp,amsmath,amssymb,array,booktabs,longtable,graphicx,tikz}
\usepackage[margin=20mm,footskip=9mm]{geometry}
\setlength{\parskip}{3pt plus 4pt minus 1pt}
\setlength{\tabcolsep}{5pt}
\setlength{\LTpre}{6pt}
\setlength{\LTpost}{6pt}
\raggedright
\makeatletter
\renewcommand{\section}{\@startsection{section}{1}{0pt}{-12pt}{3pt}{\Large\bfseries}}
\renewcommand{\subsection}{\@startsection{subsection}{2}{0pt}{-7pt plus -14pt minus -2pt}{1sp}{\bfseries}}
\@secpenalty=10000
% What a page has to spare is shared between its foot and the spaces above.
\def\@textbottom{\vskip 0pt plus 60pt}
\makeatother
\vbadness=10000
\newcommand{\spaced}{\lineskiplimit=2pt\lineskip=3pt\relax}
\AtBeginDocument{\spaced}
\clubpenalty=5000
\widowpenalty=5000
\newcommand{\piece}[1]{\mbox{$\displaystyle #1$}}
\newcommand{\stage}{\penalty0\relax}
\newcommand{\term}{\penalty400\relax}
\newenvironment{working}
  {\par\leftskip=2em\interlinepenalty=5000\relax\noindent\hspace*{-1em}\ignorespaces}
  {\par}
\newenvironment{stack}[1]
  {\begin{minipage}[t]{#1}\vspace{0pt}\raggedright\spaced\setlength{\parskip}{3pt}}
  {\par\vspace{0pt}\end{minipage}}
\newcommand{\illustration}[2]{\par\noindent\parbox{\linewidth}{\centering#1\par\footnotesize#2\par}\par}
)";

std::string latexPieces(const Math& math, std::size_t width, Fractions fractions) {
  std::string out;
  for (const Math& piece : piecesOf(math, width)) {
    // The empty group gives a leading sign the spaces of an infix one.
    const bool leads = !out.empty() || (*piece.begin()).kind == Math::Kind::Relation;
    const std::string latex = (leads ? "{}" : "") + toLatex(piece, fractions);
    out += out.empty() ? "" : "\\term";
    out += fractions == Fractions::Stacked ? "\\piece{" + latex + '}' : '$' + latex + '$';
  }
  return out;
}

std::string latexOf(const Text& text, std::size_t width = latexInlineWidth) {
  std::string out;
  for (const auto& piece : text) {
    const Math* math = std::get_if<Math>(&piece);
    out += math != nullptr ? latexPieces(*math, width, Fractions::Inline)
                           : escapeLatex(std::get<std::string>(piece));
  }
  return out;
}

std::string latexBlock(const Paragraph& paragraph) { return latexOf(paragraph.text) + "\n\n"; }

/// A few words after a comma, such as "to the right", are not broken.
std::string latexNote(const Text& note) {
  constexpr std::size_t longestUnbroken = 32;
  const std::string plain = toUnicode(note);
  const bool isShort = note.size() == 1 && displayWidth(plain) <= longestUnbroken;
  for (const std::string_view comma : {", ", "，"}) {
    if (isShort && plain.starts_with(comma)) {
      return fmt::format("{}\\mbox{{{}}}", comma == ", " ? ",\\penalty5000\\ " : escapeLatex(comma),
                         escapeLatex(plain.substr(comma.size())));
    }
  }
  std::string latex = latexOf(note);
  return latex.starts_with(", ") ? latex.replace(1, 1, "\\penalty5000\\ ") : latex;
}

std::string latexBlock(const Working& working, std::size_t width) {
  std::string out = "\\begin{working}\n";
  out += working.lead.empty() ? "" : latexOf(working.lead) + "\\quad\n";
  bool first = true;
  for (const Math& stage : stagesOf(working.math)) {
    // "= 0" is not worth a line.
    if (!std::exchange(first, false)) {
      out += stackedWidth(stage) <= 4 ? "\\penalty5000\n" : "\\stage\n";
    }
    out += latexPieces(stage, width, Fractions::Stacked);
  }
  out += latexNote(working.note);
  out += working.ticked ? "~~$\\checkmark$" : "";
  return out + "\n\\end{working}\n\n";
}

/// Columns of set widths, so that one run of TeX aligns a table across its pages.
std::string columnFormats(const Grid& grid, const Panel& panel) {
  // In ems. A digit is half an em wide; columns of letters share what the line has to spare.
  constexpr double line = 48;
  constexpr double margin = 0.6;
  constexpr double gap = 1;
  double spare = line + gap;
  double letters = 1;
  for (const PlacedColumn& column : panel) {
    spare -= (0.5 * static_cast<double>(column.width)) + margin + gap;
    letters += grid.columns[column.index].numeric ? 0 : static_cast<double>(column.width);
  }
  const double letter = 0.5 + std::clamp(spare / letters, 0.0, 0.15);
  std::string formats;
  for (const PlacedColumn& column : panel) {
    const bool numeric = grid.columns[column.index].numeric;
    formats += fmt::format(">{{\\ragged{}}}p{{{:.2f}em}}", numeric ? "left" : "right",
                           ((numeric ? 0.5 : letter) * static_cast<double>(column.width)) + margin);
  }
  return formats;
}

std::string latexPanel(const Grid& grid, const Panel& panel) {
  const auto row = [&](const auto& cellOf) {
    std::string line;
    for (const PlacedColumn& column : panel) {
      line += &column == panel.data() ? "" : " & ";
      line += latexOf(cellOf(column.index), column.width);
    }
    return line + " \\tabularnewline";
  };
  const bool whole = grid.rows.size() <= mostRowsOnOnePage;
  std::string out =
      whole ? "{\\small\\centering\n\\begin{tabular}" : "{\\small\n\\begin{longtable}";
  out += "{@{}" + columnFormats(grid, panel) + "@{}}\n\\toprule\n";
  out += row([&](std::size_t column) -> const Text& { return grid.columns[column].heading; });
  out += whole ? "\n\\midrule\n" : "\n\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n";
  for (const std::vector<Text>& cells : grid.rows) {
    out += row([&](std::size_t column) -> const Text& { return cells[column]; }) + '\n';
  }
  // The limits of an integral would touch those in the next row.
  if (out.find("\\int") != std::string::npos) {
    out.insert(1, "\\renewcommand{\\arraystretch}{1.45}");
  }
  return out + (whole ? "\\bottomrule\n\\end{tabular}\\par}\n\n" : "\\end{longtable}}\n\n");
}

std::string latexBlock(const Grid& grid) {
  std::string out;
  for (const Panel& panel : panelsOf(grid, latexTableWidth, 3)) {
    out += latexPanel(grid, panel);
  }
  return out;
}

std::string latexBlock(const Picture& picture) {
  return "\\illustration{%\n" + toTikz(*picture.scene) + "}{" + latexOf(picture.caption) + "}\n\n";
}

std::string latexStack(const Stack& stack) {
  std::string out;
  for (const Block* block : stack.blocks) {
    out += std::visit(
        [&]<typename Sort>(const Sort& content) {
          if constexpr (std::is_same_v<Sort, Working>) {
            return latexBlock(content, stack.digits());
          } else {
            return latexBlock(content);
          }
        },
        *block);
  }
  return out;
}

void addLatex(std::string& out, const std::vector<Band>& bands) {
  for (const Band& band : bands) {
    if (band.stacks.size() == 1) {
      out += latexStack(band.stacks.front());
    } else {
      for (const Stack& stack : band.stacks) {
        out += fmt::format("\\begin{{stack}}{{{:.0f}pt}}\n{}\\end{{stack}}{}", stack.width,
                           latexStack(stack), &stack == &band.stacks.back() ? "\n\n" : "\\hfill\n");
      }
    }
    out += band.keepsNext ? "\\nopagebreak\n" : "";
  }
  out += bands.empty() || bands.back().keepsNext ? "" : "\\pagebreak[1]\n";
}

Rendering writeLatex(const Article& article, const RenderOptions& /*options*/) {
  std::string out;
  if (!article.heading.empty()) {
    out += "{\\raggedleft " + escapeLatex(article.heading) + "\\par}\\nopagebreak\n";
  }
  if (!article.headline.empty()) {
    out += "\\section*{" + escapeLatex(article.headline) + "}\n\n";
  }
  const Arrangement page = arrange(article);
  addLatex(out, page.introduction);
  for (std::size_t index = 0; index < article.steps.size(); ++index) {
    out += fmt::format("\\subsection*{{\\boldmath {}. {}}}\n\n", index + 1,
                       latexOf(article.steps[index].title));
    addLatex(out, page.steps[index]);
  }
  if (!article.answers.empty()) {
    out +=
        fmt::format("\\subsection*{{{}}}\n\n", escapeLatex(wordedPlainly("title.answers"_phrase)));
    addLatex(out, page.answers);
  }
  return {std::move(out)};
}

/// In hexadecimal UTF-16, which holds any text and means nothing to TeX.
std::string pdfString(std::string_view text) {
  std::string hex = "<FEFF";
  constexpr std::size_t longest = 2000;
  while (!text.empty() && hex.size() < longest) {
    const std::uint32_t code = takeCharacter(text).code;
    hex += code < 0x10000
               ? fmt::format("{:04X}", code)
               : fmt::format("{:04X}{:04X}", 0xD7C0U + (code >> 10U), 0xDC00U + (code & 0x3FFU));
  }
  return hex + '>';
}

std::string latexOpening(std::string_view title) {
  return fmt::format("{}\\ifdefined\\pdfinfo\\pdfinfo{{/Title {}}}\\fi\n\\begin{{document}}\n\n",
                     preamble, pdfString(title));
}

} // namespace

const Writer latexWriter{
    .write = writeLatex,
    .opening = latexOpening,
    .separator = "\\bigskip\n\n",
    .pageBreak = "\\clearpage\n\n",
    .closing = "\\end{document}\n",
};

} // namespace intrados::report
