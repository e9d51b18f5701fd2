#include "lang/homework/lesson/lesson_html.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/lesson/answers_html.hpp"
#include "lang/homework/sheets/rendered.hpp"
#include "lang/report/document/compose.hpp"
#include "lang/report/failures.hpp"
#include "lang/report/plain_article.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "solver/derivation/blame.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework::tutor {
namespace {

template <typename Write> std::string refusingAsBadInput(const Tutor& tutor, Write write) {
  try {
    return blaming(Origin::Unknown, write);
  } catch (const Refused& refused) {
    throw BadInput(report::diagnosticsOf(refused, tutor.exercise().solved()));
  }
}

report::Text rulesSentences(const Rules& rules) {
  using report::worded;
  report::Text text = rules.tries
                          ? worded("tutor.rule_tries"_phrase, {{std::to_string(*rules.tries)}})
                          : worded("tutor.rule_any_tries"_phrase);
  addSentence(text, rules.hintCost > 0
                        ? worded("tutor.hint_costs"_phrase, {shortNumber(100 * rules.hintCost)})
                        : worded("tutor.rule_free_hints"_phrase));
  addSentence(text,
              worded("sheet.accuracy"_phrase, {{fmt::format("{:.6g}", 100 * rules.tolerance)},
                                               {std::to_string(figuresFor(rules.tolerance))}}));
  return text;
}

std::string stepsHtml(const Tutor& tutor) {
  using report::worded;
  const std::size_t shown = tutor.record().stepsShown;
  const Action next{Action::Kind::Steps, 0, shown + 1};
  if (!tutor.maySeeSolution()) {
    return paragraph(worded(tutor.rules().solution == SolutionOpens::Never
                                ? "tutor.solution_never"_phrase
                                : "tutor.solution_after"_phrase),
                     "aside");
  }
  if (shown == 0) {
    const report::Text label = worded("tutor.first_step"_phrase);
    const bool costs = !scoreOf(tutor).isFinal;
    return buttonRow(
        costs && tutor.rules().isForCredit
            ? guardedButton(label, next, "tutor.gives_up_problem"_phrase)
            : button(label, next) +
                  paragraph(costs ? worded("tutor.ends_scoring"_phrase) : report::Text(), "aside"));
  }
  const lower::SolvedProblem& solved = tutor.exercise().solved();
  report::Article article = report::compose(
      solved,
      {.artwork = report::Artwork::Scenes, .verbosity = solved.verbosity, .isMarked = true});
  const std::size_t steps = article.steps.size();
  article.introduction.clear();
  if (shown <= steps) {
    article.steps.resize(shown);
    article.answers.clear();
  }
  const Phrase label = shown < steps ? "tutor.next_step"_phrase : "tutor.last_step"_phrase;
  return report::renderArticle(article, {.format = report::Format::Html}).text +
         buttonRow(shown <= steps ? button(worded(label), next) : "");
}

} // namespace

std::string headHtml(const Lesson& lesson, Setting setting, bool hasLostWork) {
  using report::worded;
  const check::SheetHead& head = lesson.file().head;
  std::string html =
      head.title.empty() ? "" : fmt::format("<h1>{}</h1>", report::escapeXml(head.title));
  for (const auto& [when, notice] : {std::pair{Setting::NoSite, "tutor.no_site"_phrase},
                                     std::pair{Setting::SiteFailed, "tutor.site_failed"_phrase},
                                     std::pair{Setting::Review, "tutor.review"_phrase}}) {
    html += when == setting ? paragraph(worded(notice), "notice") : "";
  }
  html += hasLostWork ? paragraph(worded("tutor.work_lost"_phrase), "notice") : "";
  if (lesson.rules().isForCredit) {
    for (const std::string& instructions : head.instructions) {
      html += paragraph({instructions});
    }
    html += paragraph(rulesSentences(lesson.rules()));
  }
  return html;
}

std::string statementHtml(Lesson& lesson, std::size_t problem) {
  return rendered(lesson.tutorOf(problem).exercise().solved(),
                  {.format = report::Format::Html,
                   .extent = report::Extent::ProblemOnly,
                   .number = lesson.records().size() > 1 ? problem + 1 : 0})
      .text;
}

std::string answersHtml(Lesson& lesson, std::size_t problem, const std::optional<Action>& idle) {
  const Tutor tutor = lesson.tutorOf(problem);
  return refusingAsBadInput(tutor, [&] { return AnswersHtml(tutor, problem, idle).write(); });
}

std::string solutionHtml(Lesson& lesson, std::size_t problem) {
  const Tutor tutor = lesson.tutorOf(problem);
  const std::string html = refusingAsBadInput(tutor, [&] { return stepsHtml(tutor); });
  const bool isRandom = std::ranges::any_of(tutor.exercise().problem().variables,
                                            [](const auto& each) { return each.choiceCount > 1; });
  const Phrase again = isRandom ? "tutor.new_numbers"_phrase : "tutor.start_again"_phrase;
  return lesson.rules().isForCredit
             ? html
             : html + buttonRow(button(report::worded(again), {Action::Kind::StartAgain}));
}

std::map<std::string, std::string> pageWords(double percent) {
  const auto said = [&](Phrase phrase) {
    return report::toUnicode(report::worded(phrase, {shortNumber(percent)}));
  };
  return {{"language", said("language.code"_phrase)},
          {"loading", said("tutor.loading"_phrase)},
          {"needsScripts", said("tutor.needs_scripts"_phrase)},
          {"hasError", said("tutor.has_error"_phrase)},
          {"notKept", said("tutor.not_kept"_phrase)},
          {"dismiss", said("tutor.dismiss"_phrase)},
          {"libraries", said("tutor.libraries"_phrase)},
          {"librariesTerms", said("tutor.libraries_terms"_phrase)},
          {"ready", said("site.ready"_phrase)},
          {"accepted", said("site.accepted"_phrase)},
          {"refused", said("site.refused"_phrase)},
          {"sendAgain", said("site.send_again"_phrase)},
          {"leave", said("site.leave"_phrase)},
          {"left", said("site.left"_phrase)}};
}

} // namespace intrados::homework::tutor
