#include "lang/homework/sheets/moodle.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/marking/mistake.hpp"
#include "lang/homework/sheets/rendered.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/report/report.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/output/latex.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/proof/assumptions.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace intrados::homework {
namespace {

std::string base64(std::string_view bytes) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
    std::uint32_t bits = 0;
    for (std::size_t byte = 0; byte < count; ++byte) {
      bits |= std::uint32_t{static_cast<unsigned char>(bytes[at + byte])} << (16 - 8 * byte);
    }
    for (std::size_t letter = 0; letter <= count; ++letter) {
      text[at / 3 * 4 + letter] = alphabet[(bits >> (18 - 6 * letter)) & 63U];
    }
  }
  return text;
}

/// In a cloze question a brace opens a gap.
std::string withoutGaps(std::string_view html) { return replaceAll(html, "{", "&#123;"); }

/// Figures go as files of the field, which is how Moodle keeps the images of a question. Feedback
/// stands under the question, and so does not repeat it.
report::Rendering renderForMoodle(const lower::SolvedProblem& solved, report::Extent extent) {
  return rendered(solved, {.format = report::Format::Html,
                           .extent = extent,
                           .withoutProblem = extent == report::Extent::Whole,
                           .mathsAsTex = true,
                           .figures = report::FigurePlacement::Files,
                           .linkPrefix = "@@PLUGINFILE@@/"});
}

/// Moodle's filter draws `(h)` as a heart, but passes over an entity that shows the same.
std::string withoutEmoticons(std::string html) {
  for (const std::string emoticon :
       {"(h)", "(n)", "(y)", "( )", ":(", ":)", ";)", ":-)", ":-(", "8-)", "8-.", "8-o", "8-[",
        "B-)", "V-.", "P-|", "^-^", "|-."}) {
    const std::size_t at = emoticon.find_first_of("()-");
    const std::string shown = fmt::format("{}&#{};{}", emoticon.substr(0, at),
                                          static_cast<int>(emoticon[at]), emoticon.substr(at + 1));
    html = replaceAll(html, emoticon, shown);
  }
  return html;
}

std::string htmlField(std::string_view tag, const report::Rendering& content) {
  std::string xml = fmt::format("<{} format=\"html\">\n<text><![CDATA[{}]]></text>\n", tag,
                                replaceAll(withoutEmoticons(content.text), "]]>", "]]&gt;"));
  for (const report::Attachment& file : content.attachments) {
    xml += fmt::format("<file name=\"{}\" path=\"/\" encoding=\"base64\">{}</file>\n",
                       report::escapeXml(file.name), base64(file.content));
  }
  return xml += fmt::format("</{}>\n", tag);
}

/// As `mark` allows: the tolerance, or the reach of rounding as far as halfway to a slip.
double allowanceOfGap(const lower::Result& result, double tolerance, Rework& rework) {
  const Comparison& comparison = rework.comparison();
  const double allowance = rework.lineIndex().allowance(result.quantity, tolerance);
  const double reach = comparison.reachOfRounding(result, comparison.figures());
  return reach > allowance
             ? std::max(allowance, std::min(reach, distanceToSlip(result, rework) / 2))
             : allowance;
}

std::string withMathsAsTex(const report::Text& text) {
  return joined(text, "", [](const auto& part) {
    const auto* math = std::get_if<report::Math>(&part);
    return math == nullptr
               ? report::escapeXml(std::get<std::string>(part))
               : fmt::format(R"(\({}\))",
                             report::escapeXml(report::toLatex(*math, report::Fractions::Inline,
                                                               report::Tex::OfWeb)));
  });
}

/// Moodle's tolerance is absolute, and a numerical gap holds no unit.
std::string gapFor(const lower::SolvedProblem& solved, const lower::Result& result,
                   double allowance) {
  const double margin = solved.units.inUnit(Value::inexact(allowance), result.unit).toDouble();
  // Moodle stores an answer as a bare number, and makes a gap as wide as its longest answer. So
  // every gap has a wrong one that is longer than any right one.
  constexpr std::string_view widest = "-1.2345678901e+99";
  const report::ResultName name = report::nameOf(result, solved);
  const report::Text label =
      name.noun.empty() ? name.symbol
                        : report::worded("answer.labelled"_phrase, {name.noun, name.symbol});
  return fmt::format("<p>{} = {{1:NUMERICAL:={}:{:.6g}~%0%{}:0}} {}</p>\n",
                     withoutGaps(withMathsAsTex(label)), spellValue(result.number, 10), margin,
                     widest, report::escapeXml(replaceAll(result.unit.name, "*", "·")));
}

constexpr std::string_view moodleOpening = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
constexpr std::string_view moodleClosing = "</quiz>\n";

/// Files the questions that follow under `homework`/Problem `number`.
std::string moodleCategory(std::string_view homework, std::size_t number) {
  return fmt::format("<question type=\"category\">\n<category><text>$course$/top/{}/"
                     "{}</text></category>\n</question>\n",
                     report::escapeXml(replaceAll(homework, "/", "//")),
                     report::wordedPlainly("title.numbered"_phrase, {std::to_string(number)}));
}

} // namespace

std::string moodleQuestion(const lower::SolvedProblem& solved, const check::CheckedProblem& problem,
                           const check::Choices& choices, std::string_view variant,
                           double tolerance) {
  const Assumptions facts(solved.positives);
  const report::InLocale locale(solved.locale);
  const Comparison comparison(solved, tolerance);
  Rework rework(problem, choices, comparison);
  std::string gaps;
  for (const lower::Result* result : askedResults(solved)) {
    if (result->number.isNumeric()) {
      gaps += gapFor(solved, *result, allowanceOfGap(*result, tolerance, rework));
    }
  }
  report::Rendering question = renderForMoodle(solved, report::Extent::ProblemOnly);
  question.text = withoutGaps(question.text) + gaps;
  const std::string name = report::wordedPlainly(
      solved.title.empty() ? "moodle.question"_phrase : "moodle.named_question"_phrase,
      {std::to_string(solved.number), solved.title, std::string(variant)});
  return fmt::format("<question type=\"{}\">\n<name><text>{}</text></name>\n{}{}</question>\n",
                     gaps.empty() ? "essay" : "cloze", report::escapeXml(name),
                     htmlField("questiontext", question),
                     htmlField("generalfeedback", renderForMoodle(solved, report::Extent::Whole)));
}

bool fitsGaps(const lower::SolvedProblem& solved) {
  return !solved.results.empty() &&
         std::ranges::all_of(solved.results,
                             [](const lower::Result& result) { return result.number.isNumeric(); });
}

std::vector<std::string> moodleFiles(std::string_view homework,
                                     std::span<const std::vector<std::string>> questions,
                                     std::size_t mostBytes) {
  std::vector<std::string> files{std::string(moodleOpening)};
  for (std::size_t problem = 0; problem < questions.size(); ++problem) {
    const std::string category = moodleCategory(homework, problem + 1);
    bool filed = false;
    for (const std::string& question : questions[problem]) {
      const std::size_t size =
          files.back().size() + category.size() + question.size() + moodleClosing.size();
      if (size > mostBytes && files.back() != moodleOpening) {
        files.back() += moodleClosing;
        files.emplace_back(moodleOpening);
        filed = false;
      }
      (files.back() += std::exchange(filed, true) ? "" : category) += question;
    }
  }
  files.back() += moodleClosing;
  return files;
}

} // namespace intrados::homework
