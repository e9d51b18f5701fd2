#include "lang/report/writers/word/docx_writer.hpp"

#include "lang/report/figures/export/drawingml.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/omml.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/breaking.hpp"
#include "lang/report/writers/word/docx_package.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <numeric>

namespace intrados::report {
namespace {

std::string wordRun(std::string_view words) {
  return fmt::format(R"(<w:r><w:t xml:space="preserve">{}</w:t></w:r>)", escapeXml(words));
}

std::string wordRuns(const Text& text) {
  // No line breaks inside an equation in LibreOffice, so a long one comes in pieces.
  constexpr std::size_t longestInline = 40;
  std::string runs;
  for (const auto& part : text) {
    if (const Math* math = std::get_if<Math>(&part)) {
      for (const Math& piece : piecesOf(*math, longestInline)) {
        runs += "<m:oMath>" + toOmml(piece, Fractions::Inline) + "</m:oMath>";
      }
    } else {
      runs += wordRun(std::get<std::string>(part));
    }
  }
  return runs;
}

std::string wordParagraph(std::string_view style, std::string_view content,
                          bool keepsNext = false) {
  return fmt::format(R"(<w:p><w:pPr><w:pStyle w:val="{}"/>{}</w:pPr>{}</w:p>)"
                     "\n",
                     style, keepsNext ? "<w:keepNext/>" : "", content);
}

/// Word shrinks the fractions of an equation that shares its paragraph, so the words go inside it.
std::string insideEquation(const Text& text) {
  std::string omml;
  for (const auto& part : text) {
    const Math* math = std::get_if<Math>(&part);
    omml +=
        math != nullptr ? toOmml(*math, Fractions::Inline) : ommlText(std::get<std::string>(part));
  }
  return omml;
}

std::string wordBlock(const Working& working) {
  constexpr std::size_t lineWidth = 62;
  const std::vector<Math> lines = linesOf(working, lineWidth);
  std::string out;
  for (const Math& line : lines) {
    const bool first = &line == &lines.front();
    const bool last = &line == &lines.back();
    std::string omml =
        first && !working.lead.empty() ? insideEquation(working.lead) + ommlText("\u2003") : "";
    omml += toOmml(line, Fractions::Stacked);
    if (last) {
      omml += insideEquation(working.note) + (working.ticked ? ommlText("\u2002✓") : "");
    }
    out += wordParagraph(
        first ? "Working" : "WorkingContinued",
        R"(<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>)" + omml +
            "</m:oMath></m:oMathPara>",
        !last);
  }
  return out;
}

/// In twentieths of a point, shared out by the longest entry of each column.
std::vector<long> wordColumnWidths(const Grid& grid) {
  constexpr double line = 9180;
  constexpr double digit = 120;
  constexpr double margins = 200;
  std::vector<double> wanted;
  for (std::size_t column = 0; column < grid.columns.size(); ++column) {
    std::size_t longest = displayWidth(toUnicode(grid.columns[column].heading));
    for (const std::vector<Text>& row : grid.rows) {
      longest = std::max(longest, displayWidth(toUnicode(row[column])));
    }
    wanted.push_back(margins + (digit * static_cast<double>(longest)));
  }
  // The wide columns give way, since their words can wrap and a narrow one's cannot.
  double widest = line;
  const auto capped = [&](double width) { return std::lround(std::min(width, widest)); };
  std::vector<long> widths(wanted.size());
  do {
    std::ranges::transform(wanted, widths.begin(), capped);
    widest -= digit;
  } while (std::accumulate(widths.begin(), widths.end(), 0.0) > line && widest > margins);
  return widths;
}

std::string wordBlock(const Grid& grid) {
  const std::vector<long> widths = wordColumnWidths(grid);
  const auto cellOf = [&](std::size_t column, const Text& text, bool keepsNext) {
    const bool numeric = grid.columns[column].numeric;
    const bool heading = &text == &grid.columns[column].heading;
    // An equation that stands alone in a cell would be displayed, and centred.
    const std::string content =
        numeric && !heading ? wordRun(toUnicode(text)) : wordRuns(text) + wordRun("\u200B");
    return fmt::format(R"(<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/>)"
                       R"(<w:vAlign w:val="center"/></w:tcPr>{}</w:tc>)",
                       widths[column],
                       wordParagraph(numeric ? "TableNumber" : "TableText", content, keepsNext));
  };
  std::string out =
      R"(<w:tbl><w:tblPr><w:tblStyle w:val="RuledTable"/><w:tblW w:w="0" w:type="auto"/><w:jc w:val="center"/>)"
      R"(<w:tblLook w:val="0020" w:firstRow="1"/></w:tblPr><w:tblGrid>)";
  for (const long width : widths) {
    out += fmt::format(R"(<w:gridCol w:w="{}"/>)", width);
  }
  out += "</w:tblGrid><w:tr><w:trPr><w:tblHeader/></w:trPr>";
  for (std::size_t column = 0; column < widths.size(); ++column) {
    out += cellOf(column, grid.columns[column].heading, true);
  }
  out += "</w:tr>";
  constexpr std::size_t mostKeptTogether = 15;
  for (const std::vector<Text>& row : grid.rows) {
    out += "<w:tr><w:trPr><w:cantSplit/></w:trPr>";
    for (std::size_t column = 0; column < widths.size(); ++column) {
      out += cellOf(column, row[column],
                    grid.rows.size() <= mostKeptTogether && &row != &grid.rows.back());
    }
    out += "</w:tr>";
  }
  return out + "</w:tbl>" + wordParagraph("AfterTable", "");
}

std::string wordBlock(const Picture& picture) {
  return wordParagraph("Figure", R"(<w:r><mc:AlternateContent><mc:Choice Requires="wpg">)" +
                                     toDrawingMl(*picture.scene) +
                                     "</mc:Choice><mc:Fallback><w:t>" +
                                     escapeXml(picture.scene->description) +
                                     "</w:t></mc:Fallback></mc:AlternateContent></w:r>") +
         wordParagraph("Caption", wordRuns(picture.caption));
}

void addWordBlocks(std::string& out, const std::vector<Block>& blocks) {
  for (std::size_t index = 0; index < blocks.size(); ++index) {
    const Block& block = blocks[index];
    if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
      const bool leadsIn =
          index + 1 < blocks.size() && !std::holds_alternative<Paragraph>(blocks[index + 1]);
      out += wordParagraph("BodyText", wordRuns(paragraph->text), leadsIn);
    } else if (const auto* working = std::get_if<Working>(&block)) {
      out += wordBlock(*working);
    } else if (const auto* grid = std::get_if<Grid>(&block)) {
      out += wordBlock(*grid);
    } else {
      out += wordBlock(std::get<Picture>(block));
    }
  }
}

Rendering writeDocx(const Article& article, const RenderOptions& /*options*/) {
  std::string out;
  if (!article.heading.empty()) {
    out += wordParagraph("Student", wordRun(article.heading));
  }
  if (!article.headline.empty()) {
    out += wordParagraph("Heading1", wordRun(article.headline));
  }
  addWordBlocks(out, article.introduction);
  for (std::size_t index = 0; index < article.steps.size(); ++index) {
    out += wordParagraph("Heading2", wordRun(fmt::format("{}. ", index + 1)) +
                                         wordRuns(article.steps[index].title));
    addWordBlocks(out, article.steps[index].blocks);
  }
  if (!article.answers.empty()) {
    out += wordParagraph("Heading2", wordRun(wordedPlainly("title.answers"_phrase)));
    addWordBlocks(out, article.answers);
  }
  return {std::move(out)};
}

} // namespace

const Writer docxWriter{
    .write = writeDocx,
    .pageBreak = R"(<w:p><w:pPr><w:pStyle w:val="AfterTable"/><w:pageBreakBefore/></w:pPr></w:p>)",
    .package = docxPackage,
};

} // namespace intrados::report
