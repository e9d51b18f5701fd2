#include "lang/report/writers/text_writer.hpp"

#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/columns.hpp"
#include "lang/report/writers/wrapping.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

class TextPage {
public:
  explicit TextPage(bool colour) : colour_(colour) { out_.reserve(4096); }

  std::string write(const Article& article) {
    if (!article.heading.empty()) {
      lines(wrapText({article.heading}, pageWidth), 0);
    }
    if (!article.headline.empty()) {
      headline(article.headline);
    }
    for (const Block& block : article.introduction) {
      blankLine();
      blocks({&block, 1}, 0);
    }
    for (std::size_t index = 0; index < article.steps.size(); ++index) {
      section(std::to_string(index + 1) + ". ", article.steps[index].title);
      blocks(article.steps[index].blocks, stepIndent);
    }
    if (!article.answers.empty()) {
      section("", worded("title.answers"_phrase));
      blocks(article.answers, stepIndent, 0);
    }
    return std::move(out_);
  }

private:
  static constexpr std::size_t pageWidth = 100;
  static constexpr std::size_t stepIndent = 3;
  static constexpr std::size_t columnGap = 3;
  static constexpr std::string_view bold = "\x1b[1m";
  static constexpr std::string_view stepColour = "\x1b[1;36m";

  void blankLine() { out_ += out_.empty() || out_.ends_with("\n\n") ? "" : "\n"; }

  void line(std::string_view text, std::size_t indent, std::string_view style = {}) {
    text = text.substr(0, text.find_last_not_of(' ') + 1);
    const bool styled = colour_ && !style.empty();
    out_.append(text.empty() ? 0 : indent, ' ');
    out_ += styled ? style : "";
    out_ += text;
    out_ += styled ? "\x1b[0m\n" : "\n";
  }

  void lines(const std::vector<std::string>& all, std::size_t indent, std::string_view style = {}) {
    for (const std::string& text : all) {
      line(text, indent, style);
    }
  }

  void rule(std::string_view stroke, std::size_t width, std::size_t indent) {
    out_.append(indent, ' ');
    for (std::size_t column = 0; column < width; ++column) {
      out_ += stroke;
    }
    out_ += '\n';
  }

  void headline(const std::string& text) {
    const std::vector<std::string> wrapped = wrapText({text}, pageWidth);
    lines(wrapped, 0, bold);
    rule("═", wrapped.size() > 1 ? pageWidth : displayWidth(wrapped.front()), 0);
  }

  void section(const std::string& number, const Text& title) {
    blankLine();
    std::string prefix = number;
    for (const std::string& text : wrapText(title, pageWidth - number.size())) {
      line(prefix + text, 0, stepColour);
      prefix.assign(number.size(), ' ');
    }
  }

  void blocks(std::span<const Block> all, std::size_t indent, std::size_t display = 4) {
    for (const Block& block : all) {
      if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
        lines(wrapText(paragraph->text, pageWidth - indent), indent);
      } else if (const auto* working = std::get_if<Working>(&block)) {
        lines(wrapWorking(*working, pageWidth - indent - display), indent + display);
      } else if (const auto* grid = std::get_if<Grid>(&block)) {
        table(*grid, indent + display);
      } else {
        picture(std::get<Picture>(block), indent + display);
      }
    }
  }

  void picture(const Picture& picture, std::size_t indent) {
    blankLine();
    lines(picture.sketch, indent);
    lines(wrapText(picture.caption, pageWidth - indent), indent);
    blankLine();
  }

  void row(const Grid& grid, const Panel& panel, const std::vector<Text>& cells,
           std::size_t indent) {
    std::vector<std::vector<std::string>> wrapped;
    std::size_t height = 1;
    for (const PlacedColumn& column : panel) {
      wrapped.push_back(wrapText(cells[column.index], column.width));
      height = std::max(height, wrapped.back().size());
    }
    for (std::size_t level = 0; level < height; ++level) {
      std::string text;
      for (std::size_t place = 0; place < panel.size(); ++place) {
        const std::string cell = level < wrapped[place].size() ? wrapped[place][level] : "";
        const std::size_t width = panel[place].width;
        const std::string padding(width - std::min(width, displayWidth(cell)), ' ');
        text += grid.columns[panel[place].index].numeric ? padding + cell : cell + padding;
        text.append(columnGap, ' ');
      }
      line(text, indent);
    }
  }

  void table(const Grid& grid, std::size_t indent) {
    const std::vector<Text> headings = mapped(grid.columns, &Grid::Column::heading);
    for (const Panel& panel : panelsOf(grid, pageWidth - indent, columnGap)) {
      blankLine();
      row(grid, panel, headings, indent);
      std::size_t width = 0;
      for (const PlacedColumn& column : panel) {
        width += column.width + columnGap;
      }
      rule("─", width - columnGap, indent);
      for (const std::vector<Text>& cells : grid.rows) {
        row(grid, panel, cells, indent);
      }
    }
    blankLine();
  }

  bool colour_;
  std::string out_;
};

} // namespace

const Writer textWriter{
    .write =
        [](const Article& article, const RenderOptions& options) {
          return Rendering{TextPage(options.colour).write(article)};
        },
    .separator = "\n\n",
    .pageBreak = "\n\f\n",
};

} // namespace intrados::report
