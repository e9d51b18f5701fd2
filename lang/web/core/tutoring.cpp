#include "lang/web/core/tutoring.hpp"

#include "lang/homework/lesson/lesson_html.hpp"
#include "lang/homework/lesson/saved_work.hpp"
#include "lang/homework/lesson/scorm_package.hpp"
#include "lang/service/tokens.hpp"
#include "lang/web/core/notes.hpp"

#include <fmt/format.h>

namespace intrados::web {
namespace {

namespace tutoring = homework::tutor;

tutoring::TypedRules typedRulesIn(const Request& request) {
  const Json& rules = request.fields.at("rules");
  return {rules.at("tries"), rules.at("hintCost"), rules.at("solution"), rules.at("tolerance")};
}

tutoring::Setting settingOf(const Request& request) {
  using enum tutoring::Setting;
  static const std::map<std::string, tutoring::Setting> settings{{"practice", Practice},
                                                                 {"site", CourseSite},
                                                                 {"review", Review},
                                                                 {"no site", NoSite},
                                                                 {"site failed", SiteFailed}};
  return settings.at(request.text("setting"));
}

/// The last lesson is kept, so that its problems are not solved again at each keystroke.
tutoring::Lesson& lessonFor(const Request& request) {
  static std::string lastMadeFrom;
  static std::unique_ptr<tutoring::Lesson> last;
  std::string madeFrom = request.fields.value("rules", Json()).dump();
  for (const NamedFile& file : request.files) {
    madeFrom += fmt::format("{} {} {}", file.name, file.bytes.size(), file.bytes);
  }
  if (!last || madeFrom != lastMadeFrom) {
    last = std::make_unique<tutoring::Lesson>(request.checked(),
                                              request.fields.contains("rules")
                                                  ? tutoring::readRules(typedRulesIn(request))
                                                  : tutoring::Rules());
    lastMadeFrom = std::move(madeFrom);
  }
  return *last;
}

Json wholeProblem(tutoring::Lesson& lesson, std::size_t problem,
                  const std::optional<tutoring::Action>& idle = {}) {
  return {{"problem", problem},
          {"statement", statementHtml(lesson, problem)},
          {"answers", answersHtml(lesson, problem, idle)},
          {"solution", solutionHtml(lesson, problem)}};
}

/// The parts of the page that the student's typing and action change.
Json afterWork(tutoring::Lesson& lesson, std::size_t problem, const Request& request,
               std::uint64_t seed) {
  for (const auto& [target, text] : request.fields.at("typed").items()) {
    lesson.tutorOf(problem).type(std::stoul(target), text.get<std::string>());
  }
  if (!request.fields.contains("action")) {
    return {{"problem", problem}, {"answers", answersHtml(lesson, problem)}};
  }
  const tutoring::Action action = tutoring::Action::read(request.text("action"));
  const bool isIdle = !lesson.act(problem, action, seed);
  return wholeProblem(lesson, problem, isIdle ? std::optional(action) : std::nullopt);
}

} // namespace

Message tutor(const Request& request) {
  tutoring::Lesson& lesson = lessonFor(request);
  const std::uint64_t seed =
      tutoring::seedOfStudent(request.wholeNumber("seed"), request.text("student"));
  const bool hasLostWork = lesson.resume(request.text("saved"), seed);
  const std::size_t inHand = request.fields.value("problem", std::size_t{0});
  Message reply{{{"problems", Json::array()}}};
  if (request.fields.contains("problem")) {
    reply.fields["problems"].push_back(afterWork(lesson, inHand, request, seed));
  } else {
    reply.fields["head"] = headHtml(lesson, settingOf(request), hasLostWork);
    for (std::size_t problem = 0; problem < lesson.records().size(); ++problem) {
      reply.fields["problems"].push_back(wholeProblem(lesson, problem));
    }
  }
  reply.fields["saved"] = writeWork(lesson.records());
  // No mark ever falls, so a higher one on the site comes from work that the site has lost.
  const tutoring::Score score = lesson.score();
  const double markOnSite = request.fields.value("markOnSite", 0.0);
  const double percent = std::clamp(markOnSite, score.percent(), 100.0);
  reply.fields["words"] = tutoring::pageWords(percent);
  reply.fields["forSite"] = {
      {"saved", writeWorkWithin(lesson.records(), tutoring::scormRoom, inHand)},
      {"percent", score.isBegun || markOnSite > 0 ? Json(percent) : Json()},
      {"isFinal", score.isFinal}};
  return reply;
}

Message tutorWords(const Request& /*request*/) { return {{{"words", tutoring::pageWords(0)}}}; }

Message makePackage(const Request& request) {
  tutoring::Package package = tutoring::makePackage(
      request.checked(), {typedRulesIn(request), request.wholeNumber("seed"),
                          request.file("page")->bytes, service::withoutAnswers});
  return {{{"notes", notesOf(std::move(package.warnings))}},
          {{package.fileStem + ".zip", std::move(package.zip)}}};
}

} // namespace intrados::web
