#include "lang/homework/tutor/hints.hpp"

#include "lang/report/document/answers.hpp"
#include "lang/report/document/question_text.hpp"
#include "lang/report/document/result_names.hpp"
#include "lang/report/document/sentences.hpp"
#include "lang/report/document/workings/working.hpp"
#include "lang/report/figures/illustration.hpp"
#include "lang/report/live/meanings.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/breaking.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/derivation/needed_lines.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::homework::tutor {
namespace {

using report::Text;
using report::worded;

const WorkedLine* lineOf(const Exercise& exercise, const Target& target) {
  return target.line ? &exercise.working().lines()[*target.line] : nullptr;
}

/// The last one before the line. A force that is worked before any has the first of its step.
const Figure* freeBodyOf(const WorkedLine* line) {
  const Figure* found = nullptr;
  for (std::size_t place = 0; line != nullptr && place < line->step->entries.size(); ++place) {
    const auto* figure = std::get_if<Figure>(&line->step->entries[place]);
    const bool serves =
        place < line->place || (found == nullptr && line->result->dimension.force != 0);
    found = std::get_if<FreeBodyFigure>(figure) != nullptr && serves ? figure : found;
  }
  return found;
}

/// The run of sentences that is nearest above a line, within its step. Those above an integral only
/// say how it is taken, so they give way to the run that opens the step.
std::vector<const Remark*> leadInTo(const WorkedLine& line) {
  std::vector<std::vector<const Remark*>> runs(1);
  bool leadsToIntegral = false;
  for (const Entry& entry : std::span(line.step->entries).first(line.place + 1)) {
    const auto* remark = std::get_if<Remark>(&entry);
    if (remark != nullptr && !report::isDisplayed(*remark)) {
      runs.back().push_back(remark);
    } else if (resultOf(entry) != nullptr && !runs.back().empty()) {
      leadsToIntegral = std::holds_alternative<Integral>(entry);
      runs.emplace_back();
    }
  }
  runs.pop_back();
  if (runs.empty()) {
    return {};
  }
  return leadsToIntegral ? runs.front() : runs.back();
}

Text sentenceFor(const Balance& balance) {
  switch (balance.kind) {
  case Balance::Kind::Horizontal:
    return worded("tutor.balance_horizontal"_phrase);
  case Balance::Kind::Vertical:
    return worded("tutor.balance_vertical"_phrase);
  case Balance::Kind::Moments:
    break;
  }
  return worded("tutor.balance_moments"_phrase, {{report::nameLabel(balance.centre)}});
}

} // namespace

std::vector<HintKind> hintKindsFor(const Exercise& exercise, const Target& target) {
  std::vector<HintKind> kinds{HintKind::Idea};
  if (freeBodyOf(lineOf(exercise, target)) != nullptr) {
    kinds.push_back(HintKind::FreeBody);
  }
  if (HintWriter(exercise).hasEquation(target)) {
    kinds.push_back(HintKind::Equation);
  }
  kinds.push_back(HintKind::Value);
  return kinds;
}

HintWriter::HintWriter(const Exercise& exercise)
    : exercise_(&exercise), facts_(exercise.solved().positives),
      letters_(report::lettersOf(exercise.solved())),
      context_(exercise.solved().units, exercise.solved().digits, exercise.solved().symbols) {
  // A name takes its letter when it is first printed, so they are met in the solution's order.
  std::ignore = report::questionText(exercise.solved(), context_);
  for (const WorkedLine& worked : exercise.working().lines()) {
    const auto* line = std::get_if<Line>(&worked.entry());
    std::vector<Formula> names = leavesIn(line != nullptr ? line->formula : Formula());
    names.insert(names.begin(), *worked.result);
    for (const Formula& each : names) {
      if (!each.quantity().name.empty()) {
        std::ignore = report::nameLabel(each.quantity().name);
      }
    }
  }
}

Text HintWriter::symbolOf(const Target& target) const {
  if (target.question && target.ordinate == nullptr) {
    return {report::labelOf(*target.result, exercise_->solved(), context_).symbol};
  }
  return {report::nameLabel(target.result->quantity.name)};
}

Text HintWriter::nounOf(const Target& target) const {
  if (target.ordinate != nullptr) {
    return exercise_->diagramOf(target)->placeOf(*target.ordinate);
  }
  return target.question ? report::labelOf(*target.result, exercise_->solved(), context_).noun
                         : report::wordsFor(target.result->quantity.name);
}

std::optional<Remark> HintWriter::discreet(Remark remark, const Target* target) const {
  const WorkingGraph& working = exercise_->working();
  const auto isSecret = [&](const Quantity& quantity) {
    const WorkedLine* line = target == nullptr ? nullptr : lineOf(*exercise_, *target);
    return !working.isStated(quantity) &&
           (exercise_->isAnswer(quantity) ||
            (line != nullptr && working.areSameSize(*line->result, quantity)));
  };
  // A formula has no dimension to tell it by; in names it is the equation, which comes later.
  const auto comesToSecret = [&](const Formula& formula) {
    return std::ranges::any_of(exercise_->targets(), [&](const Target& each) {
      const Quantity& value = each.result->quantity;
      return (each.question || &each == target) && !formula.operands().empty() &&
             !formula.hasVariables() &&
             working.areSameSize(value, {{}, formula.evaluate(), value.dimension});
    });
  };
  for (Detail& detail : remark.details) {
    if (const auto* quantity = std::get_if<Quantity>(&detail); quantity && isSecret(*quantity)) {
      if (quantity->name.empty()) {
        return std::nullopt;
      }
      detail = Name(quantity->name);
    } else if (const auto* formula = std::get_if<Formula>(&detail)) {
      if (comesToSecret(*formula)) {
        return std::nullopt;
      }
    } else if (auto* inner = std::get_if<std::vector<Remark>>(&detail)) {
      for (Remark& each : *inner) {
        std::optional<Remark> kept = discreet(each, target);
        if (!kept) {
          return std::nullopt;
        }
        each = std::move(*kept);
      }
    }
  }
  return remark;
}

/// Without a sentence that would give a value away, or that runs on into a line.
Text HintWriter::wholeSentencesOf(const Remark& remark, const Target& target,
                                  Reasons reasons) const {
  std::string words = report::withReasons(report::wordingOf(remark), reasons == Reasons::Given);
  words.erase(0, words.find_first_not_of('\n'));
  Text text;
  for (const std::string_view sentence : report::sentencesIn(words)) {
    Remark quoted = remark;
    for (std::size_t index = 0; index < quoted.details.size(); ++index) {
      if (sentence.find('{' + std::to_string(index)) == std::string::npos) {
        quoted.details[index] = Name();
      }
    }
    const std::optional<Remark> kept = discreet(std::move(quoted), &target);
    if (kept && (report::endsWithStop(sentence) || report::endsWithColon(sentence))) {
      addSentence(text, report::fillIn(sentence, kept->details, context_));
    }
  }
  return text;
}

Text HintWriter::titleOf(const Step& step, const Target* target) const {
  const std::optional<Remark> title = discreet(step.title, target);
  return title ? report::sentenceOf(*title, context_) : Text();
}

Text HintWriter::whereIs(const Target& target) const {
  const WorkedLine* line = lineOf(*exercise_, target);
  Text text;
  if (line == nullptr || target.question) {
    return text;
  }
  if (Text title = titleOf(*line->step, &target); !title.empty()) {
    text = worded("tutor.in_step"_phrase, {title});
  }
  const auto isNamesake = [&](const WorkedLine& other) {
    return other.step == line->step && other.result->name == line->result->name;
  };
  if (line->heading() != nullptr &&
      std::ranges::count_if(exercise_->working().lines(), isNamesake) > 1) {
    if (const std::optional<Remark> heading = discreet(*line->heading(), &target)) {
      addSentence(text, report::sentenceOf(*heading, context_));
    }
  }
  if (!target.at.empty()) {
    const std::vector<Text> places = mapped(target.at, [&](const Quantity& at) {
      return Text{report::nameLabel(at.name).equate(context_.quoted(at.value, at.dimension))};
    });
    addSentence(text, worded("tutor.put_in"_phrase, {report::listed(places), symbolOf(target)}));
  }
  return text;
}

report::Math HintWriter::valueOf(const Target& target) const {
  const lower::Result& result = *target.result;
  return result.number.isNumeric()
             ? report::inChosenUnit(result.number, result.unit, context_.numerals)
             : context_.quoted(result.quantity.value, result.quantity.dimension);
}

Text HintWriter::idea(const Target& target) const {
  Text text;
  std::vector<Text> sources;
  const WorkedLine* line = lineOf(*exercise_, target);
  const Line* own = line == nullptr ? nullptr : std::get_if<Line>(&line->entry());
  const auto addSource = [&](Text source) {
    if (std::ranges::count(sources, source) == 0 && source != symbolOf(target)) {
      sources.push_back(std::move(source));
    }
  };
  for (const std::size_t need : target.needs) {
    addSource({report::nameLabel(exercise_->targets()[need].result->quantity.name)});
  }
  for (const Formula& leaf : leavesIn(own != nullptr ? own->formula : Formula())) {
    if (!leaf.quantity().name.empty() && exercise_->working().isStated(leaf.quantity())) {
      addSource({report::nameLabel(leaf.quantity().name)});
    }
  }
  if (line != nullptr) {
    if (Text title = titleOf(*line->step, &target); !title.empty()) {
      text = worded("tutor.in_step"_phrase, {title});
    }
    // The sentences above an earlier line were about another equation.
    const bool standsAlone = own != nullptr && own->balance && line->place > 0 &&
                             resultOf(line->step->entries[line->place - 1]) != nullptr;
    Text leadIn;
    for (const Reasons reasons : {Reasons::LeftOut, Reasons::Given}) {
      for (const Remark* remark :
           standsAlone || !leadIn.empty() ? std::vector<const Remark*>() : leadInTo(*line)) {
        addSentence(leadIn, wholeSentencesOf(*remark, target, reasons));
      }
    }
    addSentence(text, std::move(leadIn));
    if (own != nullptr && own->balance) {
      addSentence(text, sentenceFor(*own->balance));
    }
  }
  addSentence(text, sources.empty()
                        ? worded("tutor.from_statement"_phrase, {symbolOf(target)})
                        : worded("tutor.worked_from"_phrase,
                                 {symbolOf(target), report::listed(std::move(sources))}));
  return text;
}

/// A line may quote an answer as a bare number. A round one is more likely a lever arm.
Formula HintWriter::withAnswersNamed(const Formula& formula) const {
  const WorkingGraph& working = exercise_->working();
  return withLeaves(formula, [&](const Formula& leaf) -> Formula {
    const Quantity& number = leaf.quantity();
    const auto isIt = [&](const Target& each) {
      const Quantity& answer = each.result->quantity;
      return each.question && each.ordinate == nullptr && !answer.name.empty() &&
             working.areSameSize(answer, number) && !working.isStated(number);
    };
    const auto found = std::ranges::find_if(exercise_->targets(), isIt);
    if (leaf.kind() != Formula::Kind::Constant || found == exercise_->targets().end() ||
        (2 * number.value).toInteger()) {
      return leaf;
    }
    const Formula answer = found->result->quantity;
    const bool isOpposite = exercise_->frame().number(number.value * answer.quantity().value) < 0;
    return isOpposite ? -answer : answer;
  });
}

std::optional<report::Working> HintWriter::inNames(const WorkedLine& line, const Target& target) {
  const Name& name = line.result->name;
  if (const auto* integral = std::get_if<Integral>(&line.entry())) {
    const std::vector<report::Math> stages = stagesOf(workingOf(*integral, context_).math);
    report::Math math = stages.front();
    return report::Working{.math = name.empty() || stages.size() < 3 ? math : math.add(stages[1])};
  }
  const Line& own = std::get<Line>(line.entry());
  const report::Math formula =
      report::formulaLabel(withAnswersNamed(own.formula), context_.numerals);
  const auto isSymbol = [](const Formula& leaf) {
    return leaf.kind() == Formula::Kind::Constant || leaf.quantity().value.symbolName();
  };
  if (!hasNames(own.formula) || (name.empty() && !target.question) ||
      std::ranges::all_of(leavesIn(own.formula), isSymbol)) {
    return std::nullopt;
  }
  report::Math subject = own.subject    ? report::formulaLabel(*own.subject, context_.numerals)
                         : name.empty() ? std::get<report::Math>(symbolOf(target).front())
                                        : report::nameLabel(name);
  return report::Working{workingOf(own, context_).lead, subject.equate(formula)};
}

std::vector<report::Block> HintWriter::equations(const Target& target) {
  std::vector<report::Block> blocks;
  const WorkedLine* line = lineOf(*exercise_, target);
  if (line == nullptr) {
    if (const std::optional<Formula>& formula = target.result->incidental) {
      blocks.emplace_back(
          report::Working{.math = std::get<report::Math>(symbolOf(target).front())
                                      .equate(report::formulaLabel(*formula, context_.numerals))});
    }
    return blocks;
  }
  // A line that could not be asked for is a part of this one.
  std::vector<const WorkedLine*> parts;
  for (const std::size_t need : line->needs) {
    if (!exercise_->isTarget(need)) {
      parts.push_back(&exercise_->working().lines()[need]);
    }
  }
  parts.push_back(line);
  for (const WorkedLine* part : parts) {
    const bool isSaid =
        part->place > 0 && std::holds_alternative<Equation>(part->step->entries[part->place - 1]);
    for (const Entry* entry : part->equations()) {
      if (const auto* equation = std::get_if<Equation>(entry)) {
        context_.form = report::LineForm::Names;
        blocks.emplace_back(
            workingOf(Equation{withAnswersNamed(equation->left), withAnswersNamed(equation->right),
                               equation->balance},
                      context_));
        context_.form = report::LineForm::NamesAndNumbers;
      } else if (const auto* slope = std::get_if<Derivative>(entry)) {
        blocks.emplace_back(workingOf(*slope, context_));
      } else if (const auto remark = discreet(std::get<Remark>(*entry), &target)) {
        blocks.emplace_back(report::Paragraph{report::sentenceOf(*remark, context_)});
      }
    }
    if (auto working = isSaid ? std::nullopt : inNames(*part, target)) {
      blocks.emplace_back(std::move(*working));
    }
  }
  return blocks;
}

/// A lever arm or an angle on a free body may be what is asked for.
void HintWriter::hideValues(report::Picture& picture, const Target& target) const {
  report::Scene& scene = picture.scene.value();
  for (const Target& secret : exercise_->targets()) {
    const Quantity& quantity = secret.result->quantity;
    if ((!secret.question && &secret != &target) || quantity.value.isZero() ||
        exercise_->working().isStated({{}, quantity.value, quantity.dimension})) {
      continue;
    }
    const bool isNegative = exercise_->frame().number(quantity.value) < 0;
    const std::string size = report::toUnicode(exercise_->frame().shortLabel(
        isNegative ? -quantity.value : quantity.value, quantity.dimension));
    for (report::Label& label : size.empty() ? std::span<report::Label>() : scene.labels) {
      const std::string text = report::toUnicode(label.text);
      if (text == size || text.ends_with("= " + size) || text.ends_with("−" + size)) {
        const std::vector<report::Math> stages = stagesOf(label.text);
        label.text = stages.size() > 1 ? stages.front() : report::drawing::words("?");
        scene.description = report::toUnicode(picture.caption);
      }
    }
  }
}

std::vector<report::Block> HintWriter::hint(const Target& target, HintKind kind, bool showsNeeds) {
  const WorkedLine* line = lineOf(*exercise_, target);
  if (kind == HintKind::Idea) {
    return {report::Paragraph{idea(target)}};
  }
  if (kind == HintKind::FreeBody) {
    const Figure& figure = *freeBodyOf(line);
    report::Picture picture{captionOf(exercise_->frame(), figure),
                            sceneOf(exercise_->frame(), figure)};
    hideValues(picture, target);
    for (const Phrase note : legendOf(exercise_->frame(), figure)) {
      addSentence(picture.caption, worded(note));
    }
    return {std::move(picture)};
  }
  if (kind == HintKind::Equation) {
    return equations(target);
  }
  std::vector<report::Block> blocks;
  if (line != nullptr && showsNeeds) {
    const auto* own = std::get_if<Line>(&line->entry());
    blocks.emplace_back(own != nullptr ? workingOf(*own, context_)
                                       : workingOf(std::get<Integral>(line->entry()), context_));
  }
  if (blocks.empty() || !target.at.empty()) {
    blocks.emplace_back(report::Paragraph{worded("tutor.value_is"_phrase, {{valueOf(target)}})});
  }
  return blocks;
}

} // namespace intrados::homework::tutor
