#include "lang/report/writers/markdown_writer.hpp"

#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/escape_latex.hpp"
#include "lang/report/typeset/output/latex.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/attachments.hpp"
#include "lang/report/writers/breaking.hpp"

#include <fmt/core.h>

namespace intrados::report {
namespace {

std::string markdownOf(const Text& text) {
  std::string out;
  for (const auto& piece : text) {
    if (const Math* math = std::get_if<Math>(&piece)) {
      out += '$' + toLatex(*math) + '$';
    } else {
      out += escapeMarkdown(std::get<std::string>(piece));
    }
  }
  return out;
}

/// Keeps the start of a paragraph from being read as a list, a rule or code.
std::string asMarkdownParagraph(std::string text) {
  text.erase(0, text.find_first_not_of(' '));
  const std::size_t mark = text.find_first_not_of("0123456789");
  if (mark != std::string::npos &&
      std::string_view(mark == 0 ? "-+=" : ".)").find(text[mark]) != std::string_view::npos) {
    text.insert(mark, 1, '\\');
  }
  return text + "\n\n";
}

std::string insideMath(const Text& text) {
  std::string out;
  for (const auto& piece : text) {
    const Math* math = std::get_if<Math>(&piece);
    out += math != nullptr ? toLatex(*math)
                           : "\\text{" + escapeLatex(std::get<std::string>(piece)) + '}';
  }
  return out;
}

/// Viewers do not break displayed maths, so it comes in lines that fit a page.
std::string displayOf(const Working& working) {
  constexpr std::size_t lineWidth = 70;
  std::string out = working.lead.empty() ? "" : insideMath(working.lead) + "\\quad ";
  std::size_t width = displayWidth(toUnicode(working.lead));
  bool broken = false;
  for (const Math& stage : stagesOf(working.math)) {
    std::string_view indent;
    for (const Math& piece : piecesOf(stage, lineWidth - 10)) {
      const std::size_t more = stackedWidth(piece);
      if (width + more > lineWidth && width > 10) {
        (out += " \\\\\n&\\quad ") += indent;
        width = 4;
        broken = true;
      }
      out += toLatex(piece, Fractions::Stacked);
      width += more;
      indent = "\\quad ";
    }
  }
  out += insideMath(working.note);
  out += working.ticked ? "\\quad\\checkmark" : "";
  return broken ? "$$\n\\begin{aligned}\n&" + out + "\n\\end{aligned}\n$$\n\n"
                : "$$\n" + out + "\n$$\n\n";
}

std::string markdownTable(const Grid& grid) {
  std::string out = "|";
  std::string rule = "|";
  for (const Grid::Column& column : grid.columns) {
    out += ' ' + markdownOf(column.heading) + " |";
    rule += column.numeric ? " ---: |" : " :--- |";
  }
  out += '\n' + rule + '\n';
  for (const std::vector<Text>& row : grid.rows) {
    out += '|';
    for (std::size_t column = 0; column < row.size(); ++column) {
      out += ' ' +
             (grid.columns[column].numeric ? toUnicode(row[column]) : markdownOf(row[column])) +
             " |";
    }
    out += '\n';
  }
  return out + '\n';
}

void addMarkdown(Rendering& rendering, std::span<const Block> blocks,
                 const RenderOptions& options) {
  std::string& out = rendering.text;
  for (const Block& block : blocks) {
    if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
      out += asMarkdownParagraph(markdownOf(paragraph->text));
    } else if (const auto* working = std::get_if<Working>(&block)) {
      out += displayOf(*working);
    } else if (const auto* grid = std::get_if<Grid>(&block)) {
      out += markdownTable(*grid);
    } else if (const auto& picture = std::get<Picture>(block); picture.scene) {
      const std::string url = attach(*picture.scene, rendering, options);
      out += fmt::format("![{}]({})\n\n", escapeMarkdown(picture.scene->description), url);
      out += asMarkdownParagraph(markdownOf(picture.caption));
    } else {
      out += "> " + wordedPlainly("figure.in_words"_phrase, {escapeMarkdown(picture.description)}) +
             "\n\n";
    }
  }
}

Rendering writeMarkdown(const Article& article, const RenderOptions& options) {
  Rendering rendering;
  std::string& out = rendering.text;
  if (!article.heading.empty()) {
    out += asMarkdownParagraph(escapeMarkdown(article.heading));
  }
  if (!article.headline.empty()) {
    out += "# " + escapeMarkdown(article.headline) + "\n\n";
  }
  addMarkdown(rendering, article.introduction, options);
  for (std::size_t index = 0; index < article.steps.size(); ++index) {
    out += fmt::format("## {}. {}\n\n", index + 1, markdownOf(article.steps[index].title));
    addMarkdown(rendering, article.steps[index].blocks, options);
  }
  if (!article.answers.empty()) {
    out += fmt::format("## {}\n\n", wordedPlainly("title.answers"_phrase));
    addMarkdown(rendering, article.answers, options);
  }
  if (out.ends_with("\n\n")) {
    out.pop_back();
  }
  return rendering;
}

} // namespace

const Writer markdownWriter{
    .write = writeMarkdown,
    .opening = [](std::string_view /*title*/) { return std::string(); },
    .separator = "\n",
    .pageBreak = "\n---\n\n",
};

} // namespace intrados::report
