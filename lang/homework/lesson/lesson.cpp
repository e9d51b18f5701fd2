#include "lang/homework/lesson/lesson.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/lesson/saved_work.hpp"
#include "lang/report/figures/scene/sampling.hpp"
#include "lang/variants/class_draw.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace intrados::homework::tutor {
namespace {

variants::Generator mixedWith(variants::Generator generator, std::string_view text) {
  for (const char byte : text) {
    generator = generator.branch(static_cast<unsigned char>(byte));
  }
  return generator;
}

/// It holds through any change of the wording, or of the route to the answers.
std::size_t fingerprintOf(const Exercise& exercise) {
  constexpr std::uint64_t fourDigits = std::uint64_t{36} * 36 * 36 * 36;
  std::string answers;
  for (const Target& target : exercise.targets()) {
    if (target.question) {
      answers += fmt::format("{} {:.3g};", target.result->query,
                             exercise.frame().number(target.result->quantity.value) + 0.0);
    }
  }
  return static_cast<std::size_t>(mixedWith(variants::Generator(0), answers).below(fourDigits));
}

bool hasWork(const ProblemRecord& record) {
  return !record.targets.empty() || std::ranges::any_of(record.questions, [](const auto& question) {
    return question != QuestionRecord();
  });
}

} // namespace

std::string Action::text() const {
  return fmt::format("{} {} {}", static_cast<int>(kind), subject, count);
}

Action Action::read(const std::string& text) {
  const std::size_t second = text.find(' ') + 1;
  const unsigned long kind = std::stoul(text);
  if (kind > static_cast<unsigned long>(Kind::StartAgain)) {
    throw std::invalid_argument("there is no such action");
  }
  return {static_cast<Kind>(kind), std::stoul(text.substr(second)),
          std::stoul(text.substr(text.find(' ', second) + 1))};
}

double Score::percent() const {
  return possible == 0 ? 0 : std::round(1e4 * earned / static_cast<double>(possible)) / 100;
}

Score scoreOf(const Tutor& tutor) {
  const std::vector<QuestionRecord>& questions = tutor.record().questions;
  Score score{.possible = questions.size(), .isBegun = tutor.record().stepsShown > 0};
  for (std::size_t index = 0; index < questions.size(); ++index) {
    score.earned += static_cast<double>(questions[index].mark) / fullMark;
    score.isBegun = score.isBegun || questions[index] != QuestionRecord();
    score.isFinal = score.isFinal && !tutor.isOpen(index);
  }
  return score;
}

std::uint64_t seedOfStudent(std::uint64_t seed, std::string_view id) {
  return mixedWith(variants::Generator(seed), id).next();
}

Lesson::Lesson(check::CheckedFile file, const Rules& rules)
    : file_(std::move(file)), rules_(rules), exercises_(file_.problems.size()) {}

const Exercise& Lesson::exerciseFor(std::size_t problem, const check::Choices& choices) {
  std::unique_ptr<const Exercise>& exercise = exercises_.at(problem);
  if (!exercise || exercise->choices() != choices) {
    exercise = std::make_unique<const Exercise>(file_.problems[problem], choices, rules_.tolerance);
  }
  return *exercise;
}

bool Lesson::fits(std::size_t problem, const ProblemRecord& record) try {
  const auto isAmong = [](std::size_t choice, const check::Variable& variable) {
    return choice < variable.choiceCount;
  };
  return std::ranges::equal(record.choices, file_.problems[problem].variables, isAmong) &&
         fingerprintOf(exerciseFor(problem, record.choices)) == record.fingerprint;
} catch (const BadInput&) {
  return false; // The problem has been changed, and has no solution for those numbers.
}

ProblemRecord Lesson::freshRecord(std::size_t problem, const check::Choices& choices) {
  return {choices, fingerprintOf(exerciseFor(problem, choices))};
}

bool Lesson::resume(std::string_view saved, std::uint64_t seed) {
  std::optional<variants::StudentVariant> drawn;
  const auto draw = [&] { drawn = assign(file_, numberedStudents(1), seed, 1).variants.front(); };
  if (file_.hasErrors()) {
    draw(); // It throws.
  }
  std::vector<std::optional<ProblemRecord>> kept = readWork(saved);
  records_.clear();
  for (std::size_t problem = 0; problem < file_.problems.size(); ++problem) {
    // Work follows its problem, if another has been put in or taken out before it.
    const std::size_t start = std::min(problem, kept.size());
    const auto isOwn = [&](const std::optional<ProblemRecord>& record) {
      return record && fits(problem, *record);
    };
    auto own = start < kept.size() && isOwn(kept[start])
                   ? std::next(kept.begin(), static_cast<std::ptrdiff_t>(start))
                   : std::ranges::find_if(kept, isOwn);
    if (own != kept.end()) {
      records_.push_back(std::exchange(**own, {.choices = {SIZE_MAX}}));
      continue;
    }
    if (!drawn) {
      draw();
    }
    records_.push_back(freshRecord(problem, drawn->at(problem)));
  }
  return std::ranges::any_of(kept, [](const auto& left) { return !left || hasWork(*left); });
}

Tutor Lesson::tutorOf(std::size_t problem) {
  ProblemRecord& record = records_.at(problem);
  return {exerciseFor(problem, record.choices), rules_, record};
}

/// The first two of a class have different numbers, if the problem has any others.
check::Choices Lesson::otherChoices(std::size_t problem, std::uint64_t seed) const {
  const check::CheckedProblem& checked = file_.problems[problem];
  const auto valuesOf = [&](const check::Choices& choices) {
    return mapped(lower::drawnValues(checked, choices), &lower::Drawn::text);
  };
  const check::Choices& last = records_[problem].choices;
  for (const variants::StudentVariant& variant :
       variants::drawForClass({&checked, 1}, seed, 2, 1).variants) {
    if (valuesOf(variant.front()) != valuesOf(last)) {
      return variant.front();
    }
  }
  return last;
}

bool Lesson::act(std::size_t problem, const Action& action, std::uint64_t seed) {
  using enum Action::Kind;
  if (action.kind == StartAgain) {
    if (!rules_.isForCredit) {
      records_.at(problem) = freshRecord(problem, otherChoices(problem, seed));
    }
    return !rules_.isForCredit;
  }
  Tutor tutor = tutorOf(problem);
  const ProblemRecord before = tutor.record();
  switch (action.kind) {
  case CheckValues:
    tutor.checkValues();
    break;
  case CheckDiagram:
    tutor.checkDiagram(action.subject);
    break;
  case ShowDiagram:
    tutor.showTrueDiagram(action.subject);
    break;
  case StartWalk:
    tutor.startWalk(action.subject);
    break;
  case EndWalk:
    tutor.endWalk();
    break;
  case CheckOnWalk:
    tutor.checkOnWalk(action.subject);
    break;
  case CannotFind:
  case Skip:
    tutor.setStanding(action.subject, action.kind == Skip ? Standing::Skipped : Standing::Lost);
    break;
  case Hint:
    tutor.showHint(action.subject, action.count);
    break;
  case Steps:
    tutor.showSteps(action.count);
    break;
  case StartAgain:
    break;
  }
  return tutor.record() != before;
}

Score Lesson::score() {
  Score total;
  for (std::size_t problem = 0; problem < records_.size(); ++problem) {
    const Score own = scoreOf(tutorOf(problem));
    total = {total.earned + own.earned, total.possible + own.possible, total.isBegun || own.isBegun,
             total.isFinal && own.isFinal};
  }
  return total;
}

} // namespace intrados::homework::tutor
