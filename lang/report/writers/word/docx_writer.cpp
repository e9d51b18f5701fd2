#include "lang/report/writers/word/docx_writer.hpp"

#include "lang/report/figures/export/drawingml.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/omml.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/arrangement.hpp"
#include "lang/report/writers/breaking.hpp"
#include "lang/report/writers/columns.hpp"
#include "lang/report/writers/word/docx_package.hpp"

#include <cmath>
#include <fmt/format.h>

namespace intrados::report {
namespace {

std::string wordRun(std::string_view words) {
  return fmt::format(R"(<w:r><w:t xml:space="preserve">{}</w:t></w:r>)", escapeXml(words));
}

std::string wordRuns(const Text& text) {
  // No line breaks inside an equation in LibreOffice, so a long one comes in pieces.
  constexpr std::size_t longestInline = 24;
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

std::string wordBlock(const Working& working, std::size_t width, bool keepsNext) {
  const std::vector<Math> lines = linesOf(working, width);
  // An equation does not wrap, so a long note has a paragraph of its own.
  const std::size_t noteWidth = displayWidth(toUnicode(working.note));
  const bool noteApart = noteWidth > 14 && stackedWidth(lines.back()) + noteWidth > width + 4;
  std::string out;
  for (const Math& line : lines) {
    const bool first = &line == &lines.front();
    const bool last = &line == &lines.back();
    std::string omml =
        first && !working.lead.empty() ? insideEquation(working.lead) + ommlText("\u2003") : "";
    omml += toOmml(line, Fractions::Stacked);
    if (last) {
      omml += (noteApart ? "" : insideEquation(working.note)) +
              (working.ticked ? ommlText("\u2002✓") : "");
    }
    out += wordParagraph(
        first ? "Working" : "WorkingContinued",
        R"(<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>)" + omml +
            "</m:oMath></m:oMathPara>",
        !last || noteApart || keepsNext);
  }
  if (noteApart) {
    Text note = working.note;
    if (auto* words = std::get_if<std::string>(&note.front())) {
      words->erase(0, words->find_first_not_of(", "));
    }
    out += wordParagraph("WorkingContinued", wordRuns(note), keepsNext);
  }
  return out;
}

/// Widths are in twentieths of a point.
std::string wordCell(long width, std::string_view align, std::string_view content) {
  return fmt::format(
      R"(<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/><w:vAlign w:val="{}"/></w:tcPr>{}</w:tc>)",
      width, align, content);
}

std::string wordTable(std::string_view style, const std::vector<long>& widths,
                      std::string_view rows) {
  std::string out = fmt::format(
      R"(<w:tbl><w:tblPr><w:tblStyle w:val="{}"/><w:tblW w:w="0" w:type="auto"/><w:jc w:val="center"/>)"
      R"(<w:tblLayout w:type="fixed"/><w:tblLook w:val="0020" w:firstRow="1"/></w:tblPr><w:tblGrid>)",
      style);
  for (const long width : widths) {
    out += fmt::format(R"(<w:gridCol w:w="{}"/>)", width);
  }
  return ((out += "</w:tblGrid>") += rows) += "</w:tbl>";
}

std::string wordPanel(const Grid& grid, const Panel& panel, bool keepsNext) {
  std::vector<long> widths;
  for (const PlacedColumn& column : panel) {
    widths.push_back(240 + (121 * static_cast<long>(column.width)));
  }
  std::string rows;
  for (std::size_t row = 0; row <= grid.rows.size(); ++row) {
    rows +=
        fmt::format("<w:tr><w:trPr><w:cantSplit/>{}</w:trPr>", row == 0 ? "<w:tblHeader/>" : "");
    const bool kept = row == 0 || (grid.rows.size() <= mostRowsOnOnePage &&
                                   (row < grid.rows.size() || keepsNext));
    for (std::size_t at = 0; at < panel.size(); ++at) {
      const Grid::Column& column = grid.columns[panel[at].index];
      std::string runs;
      for (const auto& part : row == 0 ? column.heading : grid.rows[row - 1][panel[at].index]) {
        const Math* math = std::get_if<Math>(&part);
        runs += math != nullptr ? toWordRuns(*math) : wordRun(std::get<std::string>(part));
      }
      rows += wordCell(widths[at], "center",
                       wordParagraph(column.numeric ? "TableNumber" : "TableText", runs, kept));
    }
    rows += "</w:tr>";
  }
  return wordTable("RuledTable", widths, rows) + wordParagraph("AfterTable", "", keepsNext);
}

std::string wordBlock(const Picture& picture, bool keepsNext, bool inCell) {
  return wordParagraph("Figure",
                       R"(<w:r><mc:AlternateContent><mc:Choice Requires="wpg">)" +
                           toDrawingMl(*picture.scene) + "</mc:Choice><mc:Fallback><w:t>" +
                           escapeXml(picture.scene->description) +
                           "</w:t></mc:Fallback></mc:AlternateContent></w:r>",
                       keepsNext || !inCell) +
         wordParagraph("Caption", wordRuns(picture.caption), keepsNext);
}

std::string wordStack(const Stack& stack, bool keepsNext) {
  constexpr std::size_t tableWidth = 77;
  std::string out;
  for (const Block* block : stack.blocks) {
    if (const auto* paragraph = std::get_if<Paragraph>(block)) {
      out += wordParagraph("BodyText", wordRuns(paragraph->text), keepsNext);
    } else if (const auto* working = std::get_if<Working>(block)) {
      out += wordBlock(*working, stack.digits(), keepsNext);
    } else if (const auto* grid = std::get_if<Grid>(block)) {
      for (const Panel& panel : panelsOf(*grid, tableWidth, 2)) {
        out += wordPanel(*grid, panel, keepsNext);
      }
    } else {
      out += wordBlock(std::get<Picture>(*block), keepsNext, stack.width < pageWidth);
    }
  }
  return out;
}

/// What stands side by side is a table of one row, with no rules.
void addWordBands(std::string& out, const std::vector<Band>& bands) {
  for (const Band& band : bands) {
    if (band.stacks.size() == 1) {
      out += wordStack(band.stacks.front(), band.keepsNext);
      continue;
    }
    const long right = std::lround(20 * band.stacks.back().width);
    const long left = std::lround(20 * pageWidth) - right;
    out += wordTable("SideBySide", {left, right},
                     "<w:tr><w:trPr><w:cantSplit/></w:trPr>" +
                         wordCell(left, "top", wordStack(band.stacks.front(), band.keepsNext)) +
                         wordCell(right, "top", wordStack(band.stacks.back(), band.keepsNext)) +
                         "</w:tr>");
    out += wordParagraph("AfterTable", "", band.keepsNext);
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
  const Arrangement page = arrange(article);
  addWordBands(out, page.introduction);
  for (std::size_t index = 0; index < article.steps.size(); ++index) {
    out += wordParagraph("Heading2", wordRun(fmt::format("{}. ", index + 1)) +
                                         wordRuns(article.steps[index].title));
    addWordBands(out, page.steps[index]);
  }
  if (!article.answers.empty()) {
    out += wordParagraph("Heading2", wordRun(wordedPlainly("title.answers"_phrase)));
    addWordBands(out, page.answers);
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
