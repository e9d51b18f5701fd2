// Simulated students. Each works a problem with one line wrong, and tells the tutor the values that
// they then have. Those come from the solver, which carries the slip on by its own methods, and so
// owe nothing to the tutor's idea of which line needs which.
//
// INTRADOS_STUDENTS sets how many work each problem, and INTRADOS_PROBLEMS names another folder.

#include "lang/homework/key.hpp"
#include "lang/homework/lesson/markup.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "lang/variants/random.hpp"
#include "solver/derivation/needed_lines.hpp"
#include "solver/math/math_error.hpp"
#include "tests/tutor/sitting.hpp"

#include <cstdlib>
#include <fmt/format.h>

namespace intrados::homework::tutor {
namespace {

using Kind = Action::Kind;

std::string fromEnvironment(const char* name, const char* usual) {
  const char* set = std::getenv(name);
  return set == nullptr ? usual : set;
}

std::vector<check::CheckedFile> problemFiles() {
  std::map<std::string, std::string> texts;
  for (const auto& path :
       testing::problemFilesUnder(fromEnvironment("INTRADOS_PROBLEMS", "examples"))) {
    texts[path.string()] = testing::projectFile(path);
  }
  const check::MemoryFiles all(texts);
  std::vector<check::CheckedFile> files;
  for (const auto& [path, text] : texts) {
    if (check::CheckedFile file = check::checkFile(path, text, all); !file.hasErrors()) {
      files.push_back(std::move(file));
    }
  }
  return files;
}

/// The results of the lines that have this name, in the steps that have this title.
std::vector<const Quantity*> namesakes(const Derivation& derivation, const WorkedLine& line) {
  std::vector<const Quantity*> found;
  for (const Step& step : derivation.steps) {
    for (const Entry& entry : step.entries) {
      const Quantity* result = resultOf(entry);
      if (result != nullptr && result->name == line.result->name &&
          result->value.hasVariables() == line.result->value.hasVariables() &&
          step.title.phrase == line.step->title.phrase) {
        found.push_back(result);
      }
    }
  }
  return found;
}

/// One student's own working of a problem.
class Student {
public:
  Student(const Exercise& exercise, const lower::SolvedProblem& own)
      : exercise_(&exercise), own_(&own) {}

  /// To six figures. Empty where their working has no such value.
  [[nodiscard]] std::string valueOf(const Target& target) const try {
    const std::optional<Value> value = target.ordinate != nullptr ? ordinateOf(target)
                                       : target.question          ? answerTo(target)
                                                                  : lineFor(target);
    if (!value || !isTypable(*value)) {
      return "";
    }
    return value->isNumeric() ? spellValue(own_->units.inUnit(*value, target.result->unit), 6)
                              : report::toCode(report::codeForm(*value).value());
  } catch (const MathError&) {
    return "";
  }

private:
  [[nodiscard]] std::optional<Value> answerTo(const Target& target) const {
    const auto found =
        std::ranges::find(own_->results, target.result->query, &lower::Result::query);
    return found == own_->results.end() ? std::nullopt : std::optional(found->quantity.value);
  }

  [[nodiscard]] std::optional<Value> lineFor(const Target& target) const {
    const WorkedLine& line = exercise_->working().lines()[target.line.value()];
    const std::vector<const Quantity*> right = namesakes(exercise_->solved().derivation, line);
    const std::vector<const Quantity*> own = namesakes(own_->derivation, line);
    if (own.size() != right.size()) {
      return std::nullopt;
    }
    Value value =
        own[static_cast<std::size_t>(std::ranges::find(right, line.result) - right.begin())]->value;
    for (const Quantity& at : target.at) {
      const RoleRow* role = at.name.role();
      value = substitute(
          value, role != nullptr ? Value::variable(role->key) : Value::symbol(at.name.identifier),
          at.value);
    }
    return value;
  }

  [[nodiscard]] std::optional<Value> ordinateOf(const Target& target) const {
    const DiagramFigure& right = exercise_->diagramOf(target)->figure();
    const auto piece = static_cast<std::size_t>(target.ordinate->piece - right.pieces.data());
    for (const Step& step : own_->derivation.steps) {
      for (const Entry& entry : step.entries) {
        const auto* own = std::get_if<DiagramFigure>(std::get_if<Figure>(&entry));
        if (own != nullptr && own->name == right.name && own->section == right.section &&
            own->terms.empty() && own->pieces.size() == right.pieces.size()) {
          return ordinateIn(own->pieces[piece], *target.ordinate);
        }
      }
    }
    return std::nullopt;
  }

  /// None where the slip has moved the ends of the piece.
  [[nodiscard]] std::optional<Value> ordinateIn(const Piece& piece,
                                                const AskedOrdinate& ordinate) const {
    const Curve& curve = piece.curve;
    const auto at = [&](const Value& function, const Value& variable) {
      return substitute(function, curve.variable, variable);
    };
    for (const Value& variable : {curve.from, curve.to, (curve.from + curve.to) / 2}) {
      if (ordinate.at == Point{at(curve.x, variable), at(curve.y, variable)}) {
        return at(piece.value, variable);
      }
    }
    if (piece.value == ordinate.piece->value) {
      return ordinate.value;
    }
    if (ordinate.at || piece.value.hasSymbols()) {
      return std::nullopt;
    }
    constexpr int strips = 400;
    const Bindings& sample = own_->derivation.sample;
    const report::drawing::AlongCurve along(piece.value, curve, sample);
    const report::drawing::AlongCurve right(ordinate.piece->value, ordinate.piece->curve, sample);
    const double sense = 2 * ordinate.onPaper.value > right(0) + right(1) ? 1 : -1;
    double peak = -HUGE_VAL;
    for (int strip = 0; strip <= strips; ++strip) {
      peak = std::max(peak, sense * along(static_cast<double>(strip) / strips));
    }
    return Value::inexact(sense * peak);
  }

  const Exercise* exercise_;
  const lower::SolvedProblem* own_;
};

/// Where the tutor stops; none if no answer of theirs is wrong, or if they have no value for
/// something that it asks.
std::optional<std::size_t> ledTo(Tutor& tutor, const Student& student, std::size_t& asks) {
  const Exercise& exercise = tutor.exercise();
  for (std::size_t question = 0; question < exercise.questions().size(); ++question) {
    for (const std::size_t target : exercise.questions()[question].targets) {
      tutor.type(target, student.valueOf(exercise.targets()[target]));
    }
    tutor.checkDiagram(question);
  }
  tutor.checkValues();
  // Where the slip was named or followed through, the student has to ask for help.
  for (const auto& [target, record] : tutor.record().targets) {
    if (!tutor.walk() && record.verdict != Verdict::Unchecked && !record.isKnown()) {
      tutor.startWalk(exercise.targets()[target].question.value());
      break;
    }
  }
  for (std::optional<Walk> walk = tutor.walk(); walk; walk = tutor.walk()) {
    if (!walk->askedFor) {
      return walk->target;
    }
    const std::string value = student.valueOf(exercise.targets()[walk->target]);
    if (value.empty()) {
      break;
    }
    ++asks;
    tutor.type(walk->target, value);
    tutor.checkOnWalk(walk->target);
    INFO(value << ": " << tutor.typedAt(walk->target).fault);
    REQUIRE(tutor.recordOf(walk->target).verdict != Verdict::Unchecked);
  }
  return std::nullopt;
}

/// The names in each line of a working.
std::string routeOf(const Derivation& derivation) {
  std::string route;
  for (const Step& step : derivation.steps) {
    for (const Entry& entry : step.entries) {
      const auto* line = step.isCheck() ? nullptr : std::get_if<Line>(&entry);
      for (const Formula& leaf : leavesIn(line == nullptr ? Formula() : line->formula)) {
        route += leaf.quantity().name.identifier;
      }
    }
  }
  return route;
}

struct Tally {
  std::size_t students = 0;
  std::size_t atStep = 0;
  std::size_t atLine = 0;
  std::size_t asks = 0;
  /// Those who were led elsewhere, after a slip that made them take another route.
  std::size_t offRoute = 0;
  std::string strays;
};

void tutorOneStudent(const Exercise& exercise, variants::Generator& random, Tally& tally) {
  const std::vector<WorkedLine>& lines = exercise.working().lines();
  const auto index = static_cast<std::size_t>(random.below(lines.size()));
  const WorkedLine& slipped = lines[index];
  const Value factor = Value::ratio(std::array{7, 8, 12, 13}.at(random.below(4)), 10);
  const Rules practice;
  ProblemRecord record;
  Tutor tutor(exercise, practice, record);
  const lower::Outcome own = lower::solve(
      exercise.problem(), {.choices = exercise.choices(),
                           .slips = {{*slipped.result, slipped.result->value * factor}}});
  std::size_t asks = 0;
  const auto found = own.solved ? ledTo(tutor, Student(exercise, *own.solved), asks) : std::nullopt;
  if (!found) {
    return;
  }
  const Target& target = exercise.targets()[*found];
  const bool isAtStep = target.line && lines[*target.line].step == slipped.step;
  ++tally.students;
  tally.asks += asks;
  tally.atStep += isAtStep ? 1U : 0U;
  tally.atLine += target.line == index ? 1U : 0U;
  if (!isAtStep && routeOf(own.solved->derivation) != routeOf(exercise.solved().derivation)) {
    ++tally.offRoute;
  } else if (!isAtStep) {
    tally.strays += fmt::format(
        "{}:{}: slipped at {} in {}, led to {} in {}\n", exercise.problem().span.source->name(),
        exercise.problem().span.location().line, slipped.result->name.identifier,
        slipped.step->title.phrase.key, target.result->quantity.name.identifier,
        target.line ? lines[*target.line].step->title.phrase.key : "no step");
  }
}

/// Calls `visit` for each problem, with numbers drawn at random.
template <typename Visit> void forEachProblem(Visit visit) {
  variants::Generator random(2026);
  for (const check::CheckedFile& file : problemFiles()) {
    Lesson lesson(file, {});
    if (!refusalOf([&] { lesson.resume("", random.next()); }).empty()) {
      continue;
    }
    for (std::size_t problem = 0; problem < file.problems.size(); ++problem) {
      INFO(file.sources.front()->name() << ", problem " << problem + 1);
      visit(lesson, problem, random);
    }
  }
}

TEST_CASE("a student with one slip at a random step of a random problem is led to that step") {
  const int each = std::stoi(fromEnvironment("INTRADOS_STUDENTS", "10"));
  Tally tally;
  forEachProblem([&](Lesson& lesson, std::size_t problem, variants::Generator& random) {
    const Exercise& exercise = lesson.tutorOf(problem).exercise();
    for (int student = 0; student < each && !exercise.working().lines().empty(); ++student) {
      tutorOneStudent(exercise, random, tally);
    }
  });
  fmt::print(
      "Of {} students, {} were led to their step and {} to their line, with {} questions; {} "
      "had left the solution's route.\n",
      tally.students, tally.atStep, tally.atLine, tally.asks, tally.offRoute);
  CHECK(tally.students > 100);
  INFO(tally.strays);
  // A slip in a function can be too small to show at the place where it is tested.
  CHECK(200 * occurrences(tally.strays, "\n") <= tally.students);
  CHECK(50 * tally.offRoute < tally.students);
}

TEST_CASE("a student with no slip gets every mark, and one who is lost gets every hint") {
  forEachProblem([](Lesson& lesson, std::size_t problem, variants::Generator& /*random*/) {
    const Exercise& exercise = lesson.tutorOf(problem).exercise();
    {
      ProblemRecord record;
      Tutor tutor(exercise, lesson.rules(), record);
      std::size_t asks = 0;
      CHECK_FALSE(ledTo(tutor, Student(exercise, exercise.solved()), asks));
      const auto isTooLong = [](const Target& each) {
        return each.question && !isTypable(each.result->quantity.value);
      };
      CHECK(scoreOf(tutor).earned +
                static_cast<double>(std::ranges::count_if(exercise.targets(), isTooLong)) ==
            Approx(static_cast<double>(exercise.questions().size())));
    }
    if (exercise.questions().empty()) {
      CHECK(has(answersHtml(lesson, problem), "are not checked"));
      return;
    }
    // From the last question, back to the data and forward again.
    lesson.act(problem, {Kind::StartWalk, exercise.questions().size() - 1});
    for (bool goesOn = true; goesOn;) {
      const Walk walk = lesson.tutorOf(problem).walk().value();
      const std::size_t seen = lesson.tutorOf(problem).recordOf(walk.target).hintsSeen;
      goesOn = lesson.act(problem,
                          {walk.askedFor ? Kind::CannotFind : Kind::Hint, walk.target, seen + 1});
      const Tutor tutor = lesson.tutorOf(problem);
      if (const Target& target = exercise.targets()[walk.target]; goesOn && !walk.askedFor) {
        CHECK_FALSE(HintWriter(exercise)
                        .hint(target, hintKindsFor(exercise, target).at(seen), true)
                        .empty());
      }
    }
    CHECK(has(answersHtml(lesson, problem), "Shown on request"));
    const Tutor tutor = lesson.tutorOf(problem);
    CHECK(tutor.recordOf(tutor.record().walkFrom.value()).verdict == Verdict::Shown);
    CHECK(scoreOf(tutor).earned == 0);
  });
}

TEST_CASE("no hint but the last gives its value or an answer") {
  std::size_t looked = 0;
  forEachProblem([&](Lesson& lesson, std::size_t problem, variants::Generator& /*random*/) {
    const Exercise& exercise = lesson.tutorOf(problem).exercise();
    const std::string statement = wordsIn(statementHtml(lesson, problem));
    HintWriter writer(exercise);
    // A short number may be a coefficient, or a datum.
    const auto digitsOf = [&](const Target& target) {
      const Value& number = target.result->number;
      const std::string digits =
          number.isNumeric() ? fmt::format("{:.5g}", std::abs(number.toDouble())) : "";
      return digits.size() < 5 || has(statement, digits) ? "" : digits;
    };
    for (const Target& target : exercise.targets()) {
      std::string hints = report::toUnicode(writer.whereIs(target));
      for (const HintKind kind : hintKindsFor(exercise, target)) {
        hints += kind == HintKind::Value ? "" : blocksHtml(writer.hint(target, kind, true));
      }
      hints = wordsIn(hints);
      // The coefficients of a derivative are those of a function that has been asked for already.
      hints.resize(std::min(hints.size(), hints.find("dMdx=")));
      for (const Target& secret : exercise.targets()) {
        const std::string digits = secret.question || &secret == &target ? digitsOf(secret) : "";
        if (!digits.empty()) {
          ++looked;
          INFO(digits << " in " << hints);
          CHECK_FALSE(has(hints, digits));
        }
      }
    }
  });
  CHECK(looked > 500);
}

} // namespace
} // namespace intrados::homework::tutor
