#include "lang/homework/record.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/lower/solve.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/variants/parallel.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace intrados::homework {
namespace {

using Json = nlohmann::json;

/// A field that may be absent can be added. Any other change takes the next number, and every
/// earlier one stays readable.
constexpr int recordFormat = 1;

template <typename Enum, std::size_t count>
using EnumNames = std::array<std::pair<Enum, std::string_view>, count>;

constexpr EnumNames<Identity::Kind, 7> identityKinds{{{Identity::Kind::Id, "id"},
                                                      {Identity::Kind::Login, "login"},
                                                      {Identity::Kind::Email, "email"},
                                                      {Identity::Kind::Name, "name"},
                                                      {Identity::Kind::FirstName, "first name"},
                                                      {Identity::Kind::LastName, "last name"},
                                                      {Identity::Kind::Group, "group"}}};
constexpr EnumNames<CourseSite, 6> courseSites{{{CourseSite::None, "none"},
                                                {CourseSite::Canvas, "canvas"},
                                                {CourseSite::Moodle, "moodle"},
                                                {CourseSite::MoodleWorksheet, "moodle worksheet"},
                                                {CourseSite::Blackboard, "blackboard"},
                                                {CourseSite::Brightspace, "brightspace"}}};

template <typename Enum, std::size_t count>
std::string nameIn(const EnumNames<Enum, count>& names, Enum value) {
  return report::quoteJson(
      std::ranges::find(names, value, &std::pair<Enum, std::string_view>::first)->second);
}

/// A name of a later version is read as `otherwise`.
template <typename Enum, std::size_t count>
Enum valueIn(const EnumNames<Enum, count>& names, const Json& name, Enum otherwise) {
  const auto found =
      std::ranges::find(names, name.get<std::string>(), &std::pair<Enum, std::string_view>::second);
  return found == names.end() ? otherwise : found->first;
}

template <typename Items, typename Spell>
std::string jsonArray(const Items& items, std::string_view separator, Spell spell) {
  return '[' + joined(items, separator, spell) + ']';
}

std::string studentJson(const Assignment& assignment, std::size_t student) {
  const auto variantJson = [&](const check::CheckedProblem& problem) {
    const check::Choices& choices = assignment.variants[student][problem.number - 1];
    return fmt::format(
        R"({{"choices": {}, "values": {}}})",
        jsonArray(choices, ", ", [](std::size_t choice) { return std::to_string(choice); }),
        report::quoteJson(variants::describeDraw(problem, choices, choices.size())));
  };
  const auto identityJson = [](const Identity& identity) {
    return fmt::format(R"({{"heading": {}, "kind": {}, "value": {}}})",
                       report::quoteJson(identity.heading), nameIn(identityKinds, identity.kind),
                       report::quoteJson(identity.value));
  };
  const auto excuseJson = [](const Excuse& excuse) {
    return fmt::format(R"({{"heading": {}, "cell": {}}})", report::quoteJson(excuse.heading),
                       report::quoteJson(excuse.cell));
  };
  const Student& who = assignment.students[student];
  const std::string excuses =
      who.excuses.empty() ? "" : ", \"excuses\": " + jsonArray(who.excuses, ", ", excuseJson);
  return fmt::format(
      "{{\"id\": {}, \"name\": {}, \"enrolled\": {}{}, \"identities\":\n    {},\n    "
      "\"problems\":\n    {}}}",
      report::quoteJson(who.id), report::quoteJson(who.name), who.enrolled, excuses,
      jsonArray(who.identities, ",\n     ", identityJson),
      jsonArray(assignment.file.problems, ",\n     ", variantJson));
}

std::string formJson(const RosterForm& form) {
  const auto columnJson = [](const GradeColumn& column) {
    return fmt::format(R"({{"heading": {}, "points": {}}})", report::quoteJson(column.heading),
                       column.points ? fmt::format("{}", *column.points) : "null");
  };
  return fmt::format("{{\"site\": {}, \"identities\": {}, \"grades\":\n   {}}}",
                     nameIn(courseSites, form.site),
                     jsonArray(form.identityHeadings, ", ", report::quoteJson),
                     jsonArray(form.gradeColumns, ",\n    ", columnJson));
}

std::string labelJson(const Assignment& assignment) {
  const SetLabel& label = assignment.label;
  return fmt::format(R"({{"code": {}, "origin": {}, "revision": {}, "made": {}, "tolerance": {}}})",
                     report::quoteJson(label.code), report::quoteJson(label.origin), label.revision,
                     report::quoteJson(label.made), assignment.tolerance);
}

/// A path may hold any bytes, and JSON may not.
std::string pathJson(const std::string& path) {
  return Json(path).dump(-1, ' ', false, Json::error_handler_t::replace);
}

class RecordFault : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

Json parseRecord(std::string_view text) {
  constexpr int deepest = 16;
  return Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > deepest) {
      throw RecordFault("it is nested too deeply");
    }
    return true;
  });
}

check::CheckedFile loadRecorded(const Json& sources) {
  std::map<std::string, std::string> texts;
  for (const Json& source : sources) {
    texts[source.at("name").get<std::string>()] = source.at("text").get<std::string>();
  }
  const auto name = sources.at(0).at("name").get<std::string>();
  check::CheckedFile file = check::checkFile(name, texts[name], check::MemoryFiles(texts));
  if (file.hasErrors()) {
    throw BadInput(std::move(file.diagnostics));
  }
  return file;
}

variants::StudentVariant variantOf(const Json& variants,
                                   std::span<const check::CheckedProblem> problems) {
  variants::StudentVariant own;
  for (const check::CheckedProblem& problem : problems) {
    const Json& variant = variants.at(own.size());
    const check::Choices& choices = own.emplace_back(variant.at("choices").get<check::Choices>());
    const bool fits = std::ranges::equal(choices, problem.variables, std::less<>(), {},
                                         &check::Variable::choiceCount);
    // Marking against other values than the sheet showed would be worse than not marking.
    if (!fits || variants::describeDraw(problem, choices, choices.size()) !=
                     variant.at("values").get<std::string>()) {
      throw RecordFault("a student's values do not agree with its source");
    }
  }
  return own;
}

Student recordedStudent(const Json& entry) {
  Student student{.id = entry.at("id").get<std::string>(),
                  .name = entry.at("name").get<std::string>(),
                  .enrolled = entry.value("enrolled", true)};
  for (const Json& identity : entry.value("identities", Json::array())) {
    student.identities.push_back(
        {identity.at("heading").get<std::string>(),
         valueIn(identityKinds, identity.at("kind"), Identity::Kind::Group),
         identity.at("value").get<std::string>()});
  }
  for (const Json& excuse : entry.value("excuses", Json::array())) {
    student.excuses.push_back(
        {excuse.at("heading").get<std::string>(), excuse.at("cell").get<std::string>()});
  }
  return student;
}

RosterForm recordedForm(const Json& roster) {
  RosterForm form{valueIn(courseSites, roster.at("site"), CourseSite::None),
                  roster.at("identities").get<std::vector<std::string>>()};
  for (const Json& column : roster.at("grades")) {
    const Json& points = column.at("points");
    form.gradeColumns.push_back(
        {column.at("heading").get<std::string>(),
         points.is_null() ? std::nullopt : std::optional(points.get<double>())});
  }
  return form;
}

Assignment assignmentOf(const Json& record) {
  Assignment assignment{.file = loadRecorded(record.at("sources")),
                        .seed = record.at("seed").get<std::uint64_t>()};
  if (const check::Language* language = check::languageCalled(record.value("language", ""))) {
    assignment.file.chooseLanguage(*language);
  }
  for (const Json& student : record.at("students")) {
    assignment.students.push_back(recordedStudent(student));
    assignment.variants.push_back(variantOf(student.at("problems"), assignment.file.problems));
  }
  if (record.contains("roster")) {
    assignment.form = recordedForm(record.at("roster"));
  }
  if (!record.contains("set")) {
    assignment.takeNewCode();
    return assignment;
  }
  const Json& set = record.at("set");
  assignment.label = {set.at("code").get<std::string>(), set.at("origin").get<std::string>(),
                      set.at("revision").get<std::size_t>(), set.at("made").get<std::string>()};
  assignment.tolerance = set.at("tolerance").get<double>();
  if (assignment.tolerance < 0 || assignment.tolerance >= 1 ||
      assignment.label.code != lettersAndDigits(assignment.label.code, "")) {
    throw RecordFault("its code or its tolerance is none");
  }
  return assignment;
}

bool staysInside(std::string_view path) {
  return !path.empty() && path.front() != '/' && path.find("..") == std::string_view::npos &&
         path.find('\0') == std::string_view::npos;
}

} // namespace

std::string writeRecord(const Assignment& assignment, std::span<const std::string> files,
                        std::size_t threads) {
  std::vector<std::string> students(assignment.students.size());
  variants::forEachInParallel(
      students.size(), [&](std::size_t index) { students[index] = studentJson(assignment, index); },
      threads);
  const check::Language* chosen = assignment.file.chosenLanguage;
  const auto sourceJson = [](const std::shared_ptr<const syntax::Source>& source) {
    return fmt::format(R"({{"name": {}, "text": {}}})", pathJson(source->name()),
                       report::quoteJson(source->text()));
  };
  return fmt::format(
      "{{\"format\": {},\n \"seed\": {},{}\n \"set\": {},\n \"sources\":\n  {},\n \"roster\":\n  "
      "{},\n \"students\":\n  {},\n"
      " \"files\":\n  {}}}\n",
      recordFormat, assignment.seed,
      chosen == nullptr ? "" : fmt::format(R"( "language": "{}",)", chosen->code),
      labelJson(assignment), jsonArray(assignment.file.sources, ",\n   ", sourceJson),
      formJson(assignment.form), jsonArray(students, ",\n   ", std::identity()),
      jsonArray(files, ",\n   ", report::quoteJson));
}

Assignment readRecord(const std::string& name, std::string_view text) {
  const syntax::Span start{std::make_shared<const syntax::Source>(name, "")};
  const auto damaged = [&](std::string_view reason) {
    return BadInput(start, fmt::format("the record of this homework is damaged: {}", reason),
                    "restore it, or make the homework again from the same file, roster and seed");
  };
  try {
    const Json record = parseRecord(text);
    if (const int format = record.at("format").get<int>(); format != recordFormat) {
      throw BadInput(start,
                     fmt::format("this record has format {}, and this version reads format {}",
                                 format, recordFormat),
                     "mark it with the version of intrados that made it, or a later one");
    }
    return assignmentOf(record);
  } catch (const Json::parse_error&) {
    throw damaged("it is not complete JSON");
  } catch (const Json::exception&) {
    throw damaged("a part of it is missing");
  } catch (const RecordFault& fault) {
    throw damaged(fault.what());
  }
}

std::vector<std::string> filesOfRecord(std::string_view text) {
  try {
    auto files = parseRecord(text).at("files").get<std::vector<std::string>>();
    std::erase_if(files, std::not_fn(staysInside));
    return files;
  } catch (const Json::exception&) {
    return {};
  } catch (const RecordFault&) {
    return {};
  }
}

} // namespace intrados::homework
