// The walk back from a wrong answer.

#include "lang/homework/lesson/answers_html.hpp"

#include "lang/report/writers/html_writer.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework::tutor {
namespace {

struct HintWords {
  Phrase heading;
  Phrase offer;
};

/// In the order of HintKind.
constexpr std::array<HintWords, 4> hintWords{{
    {"tutor.idea"_phrase, "tutor.show_idea"_phrase},
    {"tutor.free_body"_phrase, "tutor.show_free_body"_phrase},
    {"tutor.equation"_phrase, "tutor.show_equation"_phrase},
    {"tutor.value"_phrase, "tutor.show_value"_phrase},
}};

std::string leadingParagraph(const report::Text& text, bool takesFocus) {
  return fmt::format(R"(<p class="prompt" aria-live="polite"{}>{}</p>)",
                     takesFocus ? R"( tabindex="-1" data-focus)" : "", report::toHtml(text));
}

} // namespace

report::Text AnswersHtml::nameOnWalk(std::size_t target) const {
  const Target& named = exercise_->targets()[target];
  return named.ordinate != nullptr ? report::worded("tutor.this_ordinate"_phrase)
                                   : words_.symbolOf(named);
}

std::string AnswersHtml::hintHtml(std::size_t target, HintKind kind) {
  const Target& hinted = exercise_->targets()[target];
  const bool showsNeeds = std::ranges::all_of(
      hinted.needs, [&](std::size_t need) { return tutor_->recordOf(need).isKnown(); });
  return blocksHtml(words_.hint(hinted, kind, showsNeeds));
}

std::string AnswersHtml::trail(const Walk& walk) {
  std::string items;
  for (const std::size_t target : walk.passed) {
    const TargetRecord& record = tutor_->recordOf(target);
    if (target == walk.target) {
      continue;
    }
    const report::Text said =
        record.standing == Standing::Skipped ? report::worded("tutor.skipped"_phrase)
        : record.standing == Standing::Lost  ? report::worded("tutor.not_found"_phrase)
                                             : verdictOn(target);
    items += fmt::format(
        R"(<li class="{}">{}{}</li>)", record.verdict == Verdict::Right ? "right" : "shown",
        report::toHtml(report::worded("tutor.passed"_phrase, {nameOnWalk(target), said})),
        record.verdict == Verdict::Shown ? hintHtml(target, HintKind::Value) : "");
  }
  return fmt::format(R"(<ul class="trail">{}</ul>)", items);
}

std::string AnswersHtml::asking(const Walk& walk) const {
  using report::worded;
  const Target& asked = exercise_->targets()[walk.target];
  const Action check{Action::Kind::CheckOnWalk, walk.target};
  const bool isAgain = tutor_->recordOf(walk.target).standing == Standing::ToRework;
  report::Text prompt = worded(isAgain ? "tutor.ask_again"_phrase : "tutor.ask"_phrase,
                               {nameOnWalk(walk.target), nameOnWalk(walk.askedFor.value())});
  if (asked.question && tutor_->isOpen(*asked.question) && tutor_->rules().tries) {
    addSentence(prompt, worded("tutor.uses_try"_phrase));
  }
  return leadingParagraph(prompt, false) + paragraph(words_.whereIs(asked), "where") +
         box(walk.target, check, Place::OnWalk) +
         buttonRow(
             button(worded("tutor.check_one"_phrase), check, Emphasis::Primary) +
             button(worded("tutor.cannot_find"_phrase), {Action::Kind::CannotFind, walk.target}) +
             button(worded("tutor.skip"_phrase), {Action::Kind::Skip, walk.target}) +
             status(check, "tutor.nothing_new"_phrase, {}));
}

std::string AnswersHtml::nextHintButton(std::size_t target, HintKind kind) const {
  const Rules& rules = tutor_->rules();
  const Action action{Action::Kind::Hint, target, tutor_->recordOf(target).hintsSeen + 1};
  const report::Text offer = report::worded(hintWords.at(static_cast<std::size_t>(kind)).offer);
  const Target& hinted = exercise_->targets()[target];
  if (kind == HintKind::Value && !tutor_->mayShowValue(target)) {
    return "";
  }
  if (kind == HintKind::Value && rules.isForCredit && hinted.question &&
      tutor_->isOpen(*hinted.question)) {
    return guardedButton(offer, action, "tutor.gives_up_value"_phrase);
  }
  return button(offer, action);
}

std::string AnswersHtml::helping(const Walk& walk) {
  using report::worded;
  const Target& helped = exercise_->targets()[walk.target];
  const TargetRecord& record = tutor_->recordOf(walk.target);
  const bool isStart = walk.target == tutor_->record().walkFrom;
  const bool hasGaps = std::ranges::any_of(
      helped.needs, [&](std::size_t need) { return !tutor_->recordOf(need).isKnown(); });
  const bool isTried = record.verdict != Verdict::Unchecked;
  const Phrase finding = record.standing == Standing::ToRework ? "tutor.found_rework"_phrase
                         : !isTried || hasGaps                 ? "tutor.found_next"_phrase
                         : helped.needs.empty()                ? "tutor.found_first"_phrase
                                                               : "tutor.found"_phrase;
  std::string html = record.isKnown() ? ""
                                      : leadingParagraph(worded(finding, {nameOnWalk(walk.target)}),
                                                         record.hintsSeen == 0 && isStart);
  const std::vector<HintKind> kinds = hintKindsFor(*exercise_, helped);
  const std::size_t seen = std::min(record.hintsSeen, kinds.size() - (record.isKnown() ? 0 : 1));
  for (std::size_t index = 0; index < seen; ++index) {
    html += fmt::format(
        R"(<div class="hint-given" id="hint-{}-{}-{}"{}><h4>{}</h4>{}</div>)", problem_,
        walk.target, index, index + 1 == seen ? R"( tabindex="-1" data-focus)" : "",
        report::toHtml(worded(hintWords.at(static_cast<std::size_t>(kinds[index])).heading)),
        hintHtml(walk.target, kinds[index]));
  }
  if (record.isKnown()) {
    return html;
  }
  const Action check{Action::Kind::CheckOnWalk, walk.target};
  std::string buttons = nextHintButton(walk.target, kinds[seen]);
  const double cost =
      tutor_->payerFor(walk.target) && !buttons.empty() ? tutor_->rules().hintCost : 0;
  if (!isStart) {
    html += paragraph(!helped.at.empty() || seen == 0 ? words_.whereIs(helped) : report::Text(),
                      "where");
    html += box(walk.target, check, Place::OnWalk);
    buttons = button(worded("tutor.check_one"_phrase), check, Emphasis::Primary) + buttons +
              button(worded("tutor.skip"_phrase), {Action::Kind::Skip, walk.target});
  }
  return html + buttonRow(buttons + status(check, "tutor.nothing_new"_phrase,
                                           cost > 0 ? worded("tutor.hint_costs"_phrase,
                                                             {shortNumber(100 * cost)})
                                                    : report::Text()));
}

std::string AnswersHtml::walkUnder(std::size_t question) {
  const std::optional<std::size_t>& from = tutor_->record().walkFrom;
  if (!from || exercise_->targets()[*from].question != question) {
    return "";
  }
  const Walk walk = tutor_->walk().value();
  const Target& start = exercise_->targets()[*from];
  const report::Text title =
      start.ordinate != nullptr
          ? report::worded("tutor.walk_ordinate"_phrase, {words_.nounOf(start)})
          : report::worded("tutor.walk"_phrase, {words_.symbolOf(start)});
  const std::string passed = trail(walk);
  return fmt::format(
      R"(<div class="walk" id="walk-{}"><div class="walk-head"><h3>{}</h3>{}</div>{}{}</div>)",
      problem_, report::toHtml(title),
      button(report::worded("tutor.close"_phrase), {Action::Kind::EndWalk}), passed,
      walk.askedFor ? asking(walk) : helping(walk));
}

} // namespace intrados::homework::tutor
