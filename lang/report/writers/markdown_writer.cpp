#include "lang/report/writers/markdown_writer.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/latex.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/attachments.hpp"
#include "lang/report/writers/breaking.hpp"

#include <fmt/format.h>
#include <utility>

namespace intrados::report {
namespace {

/// GitHub reads the Markdown before the maths. So the TeX has no backslash before a mark, no
/// underscore that could open an emphasis, and nothing that could open a tag.
std::string markdownTex(const Math& math, Fractions fractions) {
  std::string out;
  for (const char c : toLatex(math, fractions, Tex::OfWeb)) {
    if (c == ',' && out.ends_with('\\')) {
      out += ' ';
    } else if (c == '<' || c == '>') {
      out += c == '<' ? "\\lt " : "\\gt ";
    } else if (c == '_') {
      out.erase(out.find_last_not_of(' ') + 1);
      const bool inWord =
          !out.empty() && (isDigit(out.back()) || isLower(out.back()) || isUpper(out.back()));
      out += inWord ? "_" : " _ ";
    } else {
      out += c;
    }
  }
  // A space beside a dollar keeps it from opening or closing the maths.
  out.erase(0, out.find_first_not_of(' '));
  return out.ends_with(' ') ? out + "{}" : out;
}

std::string markdownOf(const Text& text) {
  std::string out;
  for (const auto& piece : text) {
    if (const Math* math = std::get_if<Math>(&piece)) {
      out += '$' + markdownTex(*math, Fractions::Inline) + '$';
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
    out += math != nullptr ? markdownTex(*math, Fractions::Inline)
                           : latexWords(std::get<std::string>(piece), Tex::OfWeb);
  }
  return out;
}

/// Viewers do not break displayed maths, and GitHub spoils the `\\` that would: each line of a
/// working is a display of its own.
std::string displayOf(const Working& working) {
  constexpr std::size_t lineWidth = 70;
  std::string out = working.lead.empty() ? "$$" : "$$" + insideMath(working.lead) + "\\quad ";
  std::string_view between;
  for (const Math& line : linesOf(working, lineWidth)) {
    (out += std::exchange(between, "$$\n\n$${}")) += markdownTex(line, Fractions::Stacked);
  }
  out += insideMath(working.note);
  return out + (working.ticked ? "\\quad\\checkmark$$\n\n" : "$$\n\n");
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
    .separator = "\n",
    .pageBreak = "\n---\n\n",
};

} // namespace intrados::report
