#include "lang/homework/lesson/answers_html.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/sheets/sheet_frame.hpp"
#include "lang/report/document/answers.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/writers/html_writer.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework::tutor {
namespace {

using report::addSentence;
using report::Text;
using report::toHtml;
using report::worded;

/// As it was typed, to more digits than a student would carry.
Text asRead(const Attempt& attempt, const Exercise& exercise, bool isAmongFormulas) {
  constexpr int digits = 10;
  const lower::Result& result = *attempt.result;
  const Value& value = attempt.value.value();
  if (!value.isNumeric() || isAmongFormulas) {
    return {report::valueLabel(value, dim::number, {.digits = digits})};
  }
  const double number = exercise.solved().units.inUnit(value, result.unit).toDouble();
  return {report::inChosenUnit(Value::decimal(fmt::format("{:.7g}", std::abs(number))) *
                                   (number < 0 ? -1 : 1),
                               result.unit, report::Numerals(digits, report::FormStyle::Decimals))};
}

std::string_view classOf(Verdict verdict) {
  switch (verdict) {
  case Verdict::Right:
    return "right";
  case Verdict::Wrong:
    return "wrong";
  case Verdict::FollowsThrough:
  case Verdict::RoundedEarly:
  case Verdict::TooRough:
    return "partly";
  case Verdict::Unchecked:
  case Verdict::Shown:
    break;
  }
  return "shown";
}

} // namespace

AnswersHtml::AnswersHtml(const Tutor& tutor, std::size_t problem, const std::optional<Action>& idle)
    : tutor_(&tutor), exercise_(&tutor.exercise()), problem_(problem), idle_(idle),
      words_(tutor.exercise()) {}

Text AnswersHtml::symbolsSentence() const {
  std::vector<Text> symbols;
  for (const Quantity& symbol : exercise_->solved().symbols) {
    const std::string& spelling = symbol.name.identifier;
    const Text letter{report::nameLabel(symbol.name)};
    symbols.push_back(report::toUnicode(letter) == spelling
                          ? letter
                          : worded("tutor.typed_as"_phrase, {letter, {spelling}}));
  }
  return symbols.empty() ? Text() : worded("tutor.symbols"_phrase, {report::listed(symbols)});
}

/// A box for a number among formulas would tell which ordinates are zero.
bool AnswersHtml::wantsFormula(const Target& target) const {
  const AskedDiagram* diagram = exercise_->diagramOf(target);
  return diagram != nullptr ? diagram->isInSymbols() : !target.result->number.isNumeric();
}

Text AnswersHtml::readingOf(std::size_t target) const {
  const Target& asked = exercise_->targets()[target];
  const TypedValue typed = tutor_->typedAt(target);
  const std::optional<Phrase> way = positiveWay(*asked.result);
  Text text;
  if (!typed.fault.empty()) {
    text = {typed.fault};
    addSentence(text, tutor_->rules().tries ? worded("tutor.costs_no_try"_phrase) : Text());
  } else if (typed.readings.empty()) {
    text =
        way && asked.ordinate == nullptr ? worded("tutor.positive"_phrase, {worded(*way)}) : Text();
  } else {
    try {
      const auto shown = [&](const Attempt& reading) {
        return asRead(reading, *exercise_, wantsFormula(asked));
      };
      const Attempt& first = typed.readings.front();
      text = !first.value ? worded("tutor.read_as_long"_phrase)
             : typed.rival && typed.readings[*typed.rival].value
                 ? worded("tutor.read_as_either"_phrase,
                          {shown(first), shown(typed.readings[*typed.rival])})
                 : worded("tutor.read_as"_phrase, {shown(first)});
    } catch (const MathError&) {
      text = worded("tutor.read_as_long"_phrase);
    }
  }
  if (wantsFormula(asked) && (asked.ordinate == nullptr || !typed.fault.empty())) {
    addSentence(text, symbolsSentence());
  }
  return text;
}

Text AnswersHtml::verdictOn(std::size_t target) const {
  const TargetRecord& record = tutor_->recordOf(target);
  const int figures = exercise_->comparison().figures();
  Text text;
  switch (record.verdict) {
  case Verdict::Unchecked:
    break;
  case Verdict::Right:
    return worded("mark.correct"_phrase);
  case Verdict::Shown:
    return worded("tutor.value_shown"_phrase, {{words_.valueOf(exercise_->targets()[target])}});
  case Verdict::Wrong:
    text = record.slip ? Text() : worded("tutor.wrong"_phrase);
    break;
  case Verdict::FollowsThrough:
    text = worded("tutor.follows"_phrase);
    break;
  case Verdict::RoundedEarly:
    return worded("tutor.rounded_early"_phrase, {{std::to_string(figures)}});
  case Verdict::TooRough:
    return worded("tutor.too_rough"_phrase);
  }
  addSentence(text, record.slip ? worded(phraseFor(*record.slip)) : Text());
  return text;
}

/// Its tries and its mark, where those count.
Text AnswersHtml::standingOf(std::size_t question) const {
  const QuestionRecord& record = tutor_->record().questions[question];
  const Rules& rules = tutor_->rules();
  const Text mark = shortNumber(static_cast<double>(record.mark) / fullMark);
  if (!rules.isForCredit || record == QuestionRecord()) {
    return {};
  }
  if (!tutor_->isOpen(question)) {
    return worded(record.isOver ? "tutor.mark_is"_phrase : "tutor.mark_is_final"_phrase, {mark});
  }
  Text text = record.mark > 0 ? worded("tutor.mark_so_far"_phrase, {mark}) : Text();
  if (rules.tries) {
    addSentence(text,
                worded("tutor.tries_left"_phrase, {{std::to_string(*rules.tries - record.tries)}}));
  }
  return text;
}

std::string AnswersHtml::status(const Action& check, Phrase ifIdle, const Text& otherwise) const {
  Text text = idle_ == check ? worded(ifIdle) : Text();
  addSentence(text, otherwise);
  return fmt::format(R"(<span role="status">{}</span>)", toHtml(text));
}

std::string AnswersHtml::box(std::size_t target, const Action& check, Place place) const {
  constexpr int shownDigits = 5;
  const Target& asked = exercise_->targets()[target];
  const TargetRecord& record = tutor_->recordOf(target);
  const bool isOnWalk = place == Place::OnWalk;
  const bool isValue = asked.question && asked.ordinate == nullptr;
  const Text noun = words_.nounOf(asked);
  const Text symbol = asked.ordinate != nullptr ? noun : words_.symbolOf(asked);
  const Text aside = asked.ordinate != nullptr ? Text() : noun;
  const bool isCurrent =
      record.isKnown() || (record.typed == record.checked && !record.typed.empty());
  const bool isSentBack = isOnWalk && record.standing == Standing::ToRework;
  Text feedback = isCurrent && !isSentBack ? verdictOn(target) : Text();
  addSentence(feedback, isValue ? standingOf(*asked.question) : Text());
  // A course site with little room does not keep the text of a right answer.
  const bool isForgotten = record.verdict == Verdict::Right && record.typed.empty();
  return fmt::format(
      R"(<div class="answer" id="{id}-row"><label for="{id}">{symbol} <small>{noun}</small></label>)"
      R"(<input id="{id}" type="text" value="{typed}" maxlength="400" autocomplete="off" )"
      R"(autocapitalize="off" spellcheck="false" enterkeyhint="go" data-target="{target}" )"
      R"(data-enter="{enter}" aria-label="{label}" )"
      R"(aria-describedby="{id}-unit {id}-reading {id}-feedback"{flags}>)"
      R"(<span id="{id}-unit">{unit}</span><p class="reading" id="{id}-reading">{reading}</p>)"
      R"(<p class="feedback {verdict}" id="{id}-feedback" aria-live="polite">{feedback}</p></div>)",
      fmt::arg("id", fmt::format("{}-{}-{}", isOnWalk ? "step" : "answer", problem_, target)),
      fmt::arg("symbol", toHtml(symbol)), fmt::arg("noun", toHtml(aside)),
      fmt::arg("typed",
               report::escapeXml(isForgotten ? spellValue(asked.result->number, shownDigits)
                                             : record.typed)),
      fmt::arg("target", target), fmt::arg("enter", check.text()),
      fmt::arg("label", report::escapeXml(report::toUnicode(symbol) + (aside.empty() ? "" : " ") +
                                          report::toUnicode(aside))),
      fmt::arg("flags", record.isKnown() ? " readonly" : ""),
      fmt::arg("unit",
               wantsFormula(asked)
                   ? toHtml(asked.ordinate != nullptr ? Text() : worded("sheet.formula"_phrase))
                   : report::escapeXml(report::printedUnit(asked.result->unit.name))),
      fmt::arg("reading", record.isKnown() ? "" : stackedHtml(readingOf(target))),
      fmt::arg("verdict", classOf(isCurrent && !isSentBack ? record.verdict : Verdict::Unchecked)),
      fmt::arg("feedback", toHtml(feedback)));
}

std::string AnswersHtml::values() {
  const Action check{Action::Kind::CheckValues};
  std::string html;
  std::string helps;
  for (std::size_t index = 0; index < exercise_->questions().size(); ++index) {
    const Question& question = exercise_->questions()[index];
    if (question.diagram != nullptr) {
      continue;
    }
    const std::size_t target = question.targets.front();
    html += box(target, check, Place::AmongAnswers);
    html += walkUnder(index);
    if (!tutor_->recordOf(target).isKnown()) {
      helps +=
          button(worded("tutor.help_with"_phrase, {words_.symbolOf(exercise_->targets()[target])}),
                 {Action::Kind::StartWalk, index});
    }
  }
  if (html.empty()) {
    return html;
  }
  return fmt::format(
      R"(<h2>{}</h2>{}{}<div class="actions helps">{}</div>)",
      toHtml(worded("sheet.answers"_phrase)), html,
      buttonRow(
          (helps.empty() ? "" : button(worded("tutor.check"_phrase), check, Emphasis::Primary)) +
          status(check, "tutor.nothing_new"_phrase, {})),
      helps);
}

std::string AnswersHtml::diagram(std::size_t question) {
  const Question& asked = exercise_->questions()[question];
  const Action check{Action::Kind::CheckDiagram, question};
  std::string boxes;
  std::vector<std::optional<Value>> typed;
  bool isKnown = true;
  for (const std::size_t target : asked.targets) {
    const TargetRecord& record = tutor_->recordOf(target);
    const TypedValue read = tutor_->typedAt(target);
    boxes += box(target, check, Place::AmongAnswers);
    typed.push_back(read.readings.empty() ? std::nullopt : read.readings.front().value);
    if (record.verdict == Verdict::Right) {
      typed.back() = read.readings.empty() ? exercise_->targets()[target].result->quantity.value
                                           : meantIn(read, exercise_->comparison()).value;
    }
    isKnown = isKnown && record.isKnown();
  }
  std::string buttons;
  if (!isKnown) {
    const Text overlay = worded("tutor.show_diagram"_phrase);
    const Action show{Action::Kind::ShowDiagram, question};
    buttons = button(worded("tutor.check_diagram"_phrase), check, Emphasis::Primary) +
              button(worded("tutor.help_with_diagram"_phrase), {Action::Kind::StartWalk, question});
    if (tutor_->rules().solution != SolutionOpens::Never) {
      buttons += tutor_->rules().isForCredit && tutor_->isOpen(question)
                     ? guardedButton(overlay, show, "tutor.gives_up_diagram"_phrase)
                     : button(overlay, show);
    }
  }
  const bool isInfluence = asked.diagram->figure().kind == DiagramFigure::Kind::Influence;
  Text lead = worded(isInfluence ? "tutor.give_influence"_phrase : "tutor.give_ordinates"_phrase);
  addSentence(lead, asked.diagram->isInSymbols() ? symbolsSentence() : Text());
  return fmt::format(
      R"(<div class="diagram" id="diagram-{}-{}"><h2>{}</h2>{}<div class="plot"><div class="drawn">{}</div>)"
      R"(<div class="key-ordinates">{}</div></div>{}{}</div>)",
      problem_, question, toHtml(asked.diagram->title()), paragraph(lead),
      blocksHtml({asked.diagram->drawn(typed, isKnown)}), boxes,
      buttonRow(buttons + status(check, "tutor.fill_ordinates"_phrase, standingOf(question))),
      walkUnder(question));
}

std::string AnswersHtml::unchecked() const {
  const Unchecked& left = exercise_->unchecked();
  std::vector<Text> items;
  const auto add = [&](Text item) {
    if (std::ranges::count(items, item) == 0) {
      items.push_back(std::move(item));
    }
  };
  for (const Step* step : left.steps) {
    const Text title = words_.titleOf(*step);
    add(title.empty() ? worded("tutor.unchecked_figure"_phrase) : title);
  }
  for (const Name& function : left.functions) {
    add(worded("tutor.unchecked_function"_phrase, {{report::nameLabel(function)}}));
  }
  if (left.hasWords) {
    add(worded("tutor.unchecked_words"_phrase));
  }
  const std::string list =
      joined(items, "", [](const Text& item) { return "<li>" + toHtml(item) + "</li>"; });
  return items.empty() ? ""
                       : fmt::format(R"(<div class="unchecked">{}<ul>{}</ul></div>)",
                                     paragraph(worded("tutor.unchecked"_phrase)), list);
}

std::string AnswersHtml::write() {
  std::string html = values();
  for (std::size_t index = 0; index < exercise_->questions().size(); ++index) {
    html += exercise_->questions()[index].diagram != nullptr ? diagram(index) : "";
  }
  const Score score = scoreOf(*tutor_);
  const Text total = score.possible == 0
                         ? worded("tutor.nothing_checked"_phrase)
                         : worded("tutor.score"_phrase,
                                  {shortNumber(score.earned), {std::to_string(score.possible)}});
  return fmt::format(R"({}{}<p class="score" id="score-{}" role="status">{}</p>)", html,
                     unchecked(), problem_, toHtml(total));
}

} // namespace intrados::homework::tutor
