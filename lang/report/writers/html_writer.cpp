#include "lang/report/writers/html_writer.hpp"

#include "lang/report/figures/export/svg.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/latex.hpp"
#include "lang/report/typeset/output/mathml.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/arrangement.hpp"
#include "lang/report/writers/attachments.hpp"
#include "lang/report/writers/breaking.hpp"

#include <fmt/format.h>
#include <utility>

namespace intrados::report {
namespace {

/// The digits that fit across a phone. No browser breaks inside a `math` element.
constexpr std::size_t phoneWidth = 34;
constexpr std::size_t texLineWidth = 56;

constexpr std::string_view styleSheet = R"(
:root { color-scheme: only light; }
body { margin: 0 auto; padding: 1rem; max-width: 46rem; color: #111; background: #fff;
  font: 1rem/1.5 Charter, Cambria, Georgia, serif; overflow-wrap: break-word; }
math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math; font-size: 1.06em; }
article + article { margin-top: 3.5rem; }
h1 { font-size: 1.5rem; line-height: 1.25; border-bottom: 1px solid; padding-bottom: .3rem; }
h2 { font-size: 1.1rem; margin: 1.6rem 0 .4rem; }
h1, h2 { break-after: avoid; }
p { margin: .5rem 0; }
.heading { text-align: right; }
.working { margin: .3rem 0; padding-left: 2rem; text-indent: -1rem; overflow: auto hidden; }
.working > span { display: inline-block; text-indent: 0; max-width: 100%; }
.working math { padding: .2rem 0; }
.lead { margin-right: 1em; }
.answers { margin-top: 1.6rem; padding: .6rem 0; border: solid; border-width: 1px 0; }
.answers h2 { margin-top: 0; }
.table { overflow-x: auto; margin: .8rem 0; }
table { border-collapse: collapse; margin: 0 auto; border: solid; border-width: 1px 0;
  font-variant-numeric: lining-nums tabular-nums; }
th { font-weight: normal; border-bottom: 1px solid; }
th, td { padding: .15rem .6rem; text-align: left; }
.number { text-align: right; white-space: nowrap; }
figure { margin: .5rem 0; text-align: center; }
figure img { max-width: 100%; }
figcaption { font-size: .85rem; line-height: 1.3; }
.working, figure, tr, .whole, .pair { break-inside: avoid; }
.kept { break-after: avoid; break-inside: avoid; }
article { container-type: inline-size; }
section:has(figure), figure, .pair, .table, .answers { clear: both; }
.pair { display: flex; flex-wrap: wrap; gap: 0 .5rem; }
.pair > div { flex: 1 1 15rem; min-width: 0; }
@container (min-width: 38rem) {
  .beside { float: right; margin: 0 0 .4rem .8rem; width: min-content; min-width: 12rem; }
  .beside svg, .beside img { max-width: none !important; }
}
@media (max-width: 30rem) {
  body { padding: .7rem; font-size: .95rem; }
  .working { padding-left: .8rem; text-indent: -.8rem; }
}
@page { margin: 2cm; }
@media print {
  body { max-width: none; padding: 0; font-size: 11pt; line-height: 1.3; }
  h2, .answers { margin-top: .8rem; }
  p { margin: .25rem 0; }
  figure svg, figure img { zoom: .85; }
  .table { overflow: visible; font-size: 10pt; }
  .working { margin: 0; }
}
)";

class HtmlPage {
public:
  explicit HtmlPage(const RenderOptions& options, Marks marks = Marks::None)
      : options_(&options), marks_(marks) {}

  Rendering write(const Article& article) {
    constexpr std::size_t usualStep = 10'000;
    out().reserve(usualStep * (1 + article.steps.size()));
    // A page in another language may hold it, and a browser chooses fonts by the language.
    out() += localeInForce().isEnglish()
                 ? "<article>\n"
                 : fmt::format("<article lang=\"{}\">\n", wordedPlainly("language.code"_phrase));
    if (!article.heading.empty()) {
      out() += "<p class=\"heading\">" + escapeXml(article.heading) + "</p>\n";
    }
    if (!article.headline.empty()) {
      out() += "<h1>" + escapeXml(article.headline) + "</h1>\n";
    }
    const Arrangement page = arrange(article);
    bands(page.introduction);
    // In a host's page, the host has the larger headings.
    const int level = options_->withoutProblem ? 4 : 2;
    for (std::size_t index = 0; index < article.steps.size(); ++index) {
      out() += fmt::format("<section>\n<h{}>{}. ", level, index + 1);
      text(article.steps[index].title);
      out() += fmt::format("</h{}>\n", level);
      bands(page.steps[index]);
      out() += "</section>\n";
    }
    if (!article.answers.empty()) {
      out() += fmt::format("<section class=\"answers\">\n<h{0}>{1}</h{0}>\n", level,
                           wordedPlainly("title.answers"_phrase));
      bands(page.answers);
      out() += "</section>\n";
    }
    out() += "</article>\n";
    return std::move(rendering_);
  }

  std::string write(const Text& line) {
    text(line);
    return std::move(out());
  }

private:
  std::string& out() { return rendering_.text; }

  void addTex(const Math& math, Fractions fractions) {
    const std::string tex = escapeXml(toLatex(math, fractions, Tex::OfWeb));
    const bool tall =
        tex.find("\\frac") != std::string::npos || tex.find("\\int") != std::string::npos;
    out() += fmt::format(R"(\({}{}\))", tall ? "\\displaystyle " : "", tex);
  }

  /// A browser would part maths from the bracket before it and the comma after it.
  void pieces(const Math& math, Fractions fractions, std::string_view before = {},
              std::string_view after = {}) {
    const std::vector<Math> all = termsOf(math, phoneWidth);
    if (options_->mathsAsTex) {
      out() += before;
      for (const Math& piece : all) {
        addTex(piece, fractions);
      }
      out() += after;
      return;
    }
    for (const Math& piece : all) {
      const std::string_view opening = &piece == &all.front() ? before : "";
      const std::string_view closing = &piece == &all.back() ? after : "";
      const bool tied = !opening.empty() || !closing.empty();
      out() += &piece == &all.front() ? "" : "<wbr/>";
      (out() += tied ? R"(<span style="white-space: nowrap">)" : "") += opening;
      out() += fractions == Fractions::Stacked ? "<math displaystyle=\"true\">" : "<math>";
      appendMathMl(out(), piece, fractions, marks_);
      out() += "</math>";
      (out() += closing) += tied ? "</span>" : "";
    }
  }

  void text(const Text& text) {
    std::size_t written = 0;
    for (std::size_t index = 0; index < text.size(); ++index) {
      if (const auto* words = std::get_if<std::string>(&text[index])) {
        appendXml(out(), std::string_view(*words).substr(std::exchange(written, 0)));
        continue;
      }
      const bool bracket = out().ends_with('(');
      out().resize(out().size() - (bracket ? 1 : 0));
      const auto* next =
          index + 1 < text.size() ? std::get_if<std::string>(&text[index + 1]) : nullptr;
      const std::string marks =
          next == nullptr ? "" : next->substr(0, next->find_first_not_of(".,:;)"));
      pieces(std::get<Math>(text[index]), Fractions::Inline, bracket ? "(" : "", marks);
      written = marks.size();
    }
  }

  void add(const Paragraph& paragraph) {
    out() += "<p>";
    text(paragraph.text);
    out() += "</p>\n";
  }

  void add(const Working& working) {
    out() += "<p class=\"working\">";
    if (!working.lead.empty()) {
      out() += "<span class=\"lead\">";
      text(working.lead);
      out() += "</span> ";
    }
    if (options_->mathsAsTex) {
      // MathJax breaks no line, so the browser must be able to.
      for (const Math& line : linesOf(working, texLineWidth)) {
        out() += out().ends_with(')') ? " " : "";
        addTex(line, Fractions::Stacked);
      }
      text(working.note);
      out() += working.ticked ? "\u2002✓</p>\n" : "</p>\n";
      return;
    }
    std::string_view between;
    for (const Math& stage : stagesOf(working.math)) {
      (out() += std::exchange(between, "</span><wbr/>")) += "<span>";
      pieces(stage, Fractions::Stacked);
    }
    text(working.note);
    out() += working.ticked ? "\u2002✓</span></p>\n" : "</span></p>\n";
  }

  void add(const Grid& grid) {
    out() += fmt::format("<div class=\"table\"><table{}>\n<thead><tr>",
                         grid.rows.size() <= mostRowsOnOnePage ? R"( class="whole")" : "");
    for (const Grid::Column& column : grid.columns) {
      out() += column.numeric ? R"(<th scope="col" class="number">)" : R"(<th scope="col">)";
      text(column.heading);
      out() += "</th>";
    }
    out() += "</tr></thead>\n<tbody>\n";
    for (const std::vector<Text>& row : grid.rows) {
      out() += "<tr>";
      for (std::size_t column = 0; column < row.size(); ++column) {
        if (grid.columns[column].numeric) {
          (out() += "<td class=\"number\">") += escapeXml(toUnicode(row[column]));
        } else {
          out() += "<td>";
          text(row[column]);
        }
        out() += "</td>";
      }
      out() += "</tr>\n";
    }
    out() += "</tbody>\n</table></div>\n";
  }

  void add(const Picture& picture, bool beside = false) {
    out() += beside ? "<figure class=\"beside\">\n" : "<figure>\n";
    if (options_->figures == FigurePlacement::Files) {
      const std::string url = attach(*picture.scene, rendering_, *options_);
      out() += fmt::format(R"(<img src="{}" alt="{}"/>)", escapeXml(url),
                           escapeXml(picture.scene->description));
    } else {
      out() += toSvg(*picture.scene, marks_ == Marks::None ? SvgUse::Inline : SvgUse::Marked);
    }
    out() += "\n<figcaption>";
    text(picture.caption);
    out() += "</figcaption>\n</figure>\n";
  }

  void add(const Stack& stack) {
    for (const Block* block : stack.blocks) {
      std::visit([&](const auto& content) { add(content); }, *block);
    }
  }

  /// A figure floats beside its text, so that on paper the text can fill the page before it.
  void bands(const std::vector<Band>& all) {
    for (const Band& band : all) {
      const Stack& left = band.stacks.front();
      const Picture* figure = band.stacks.back().picture();
      out() += band.keepsNext ? "<div class=\"kept\">" : "";
      if (band.stacks.size() == 1) {
        add(left);
      } else if (figure != nullptr && left.picture() == nullptr) {
        add(*figure, true);
        add(left);
      } else {
        out() += "<div class=\"pair\"><div>\n";
        add(left);
        out() += "</div><div>\n";
        add(band.stacks.back());
        out() += "</div></div>\n";
      }
      out() += band.keepsNext ? "</div>\n" : "";
    }
  }

  const RenderOptions* options_;
  Marks marks_;
  Rendering rendering_;
};

std::string htmlOpening(std::string_view title) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="{}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>{}</title>
<style>{}</style>
</head>
<body>
)",
                     wordedPlainly("language.code"_phrase), escapeXml(title), styleSheet);
}

} // namespace

const Writer htmlWriter{
    .write = [](const Article& article,
                const RenderOptions& options) { return HtmlPage(options).write(article); },
    .opening = htmlOpening,
    .pageBreak = "<div style=\"break-after: page; height: 3.5rem\"></div>\n",
    .closing = "</body>\n</html>\n",
};

std::string toHtml(const Text& text) {
  const RenderOptions options;
  return HtmlPage(options).write(text);
}

std::string toMarkedHtml(const Article& article) {
  const RenderOptions options;
  return HtmlPage(options, Marks::OnSymbols).write(article).text;
}

std::string_view htmlStyleSheet() { return styleSheet; }

} // namespace intrados::report
