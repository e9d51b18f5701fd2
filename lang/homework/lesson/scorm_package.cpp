#include "lang/homework/lesson/scorm_package.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/lesson/lesson.hpp"
#include "lang/homework/lesson/saved_work.hpp"
#include "lang/homework/sheets/unstated_data.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/variants/class_draw.hpp"

#include <algorithm>
#include <filesystem>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace intrados::homework::tutor {
namespace {

/// The first is the package's page, as a JSON string, with a slot for each of the others.
constexpr std::array<std::string_view, 4> storedParts{"package-page", "core", "font",
                                                      "notices-data"};

/// So many students' numbers are tried before the package is made.
constexpr std::size_t trialStudents = 8;

/// Empty if the page has no such part.
std::string_view storedPart(std::string_view page, std::string_view id) {
  const std::string opening = fmt::format(R"(<script type="text/plain" id="{}">)", id);
  const std::size_t start = page.find(opening);
  const std::size_t end = page.find("</script>", start);
  return end == std::string_view::npos
             ? std::string_view()
             : page.substr(start + opening.size(), end - start - opening.size());
}

/// The files are named from the problem's own folder, which tells nothing of the lecturer's disk.
std::string assignmentJson(const check::CheckedFile& file, const PackageOrder& order) {
  namespace fs = std::filesystem;
  const fs::path folder = fs::path(file.sources.front()->name()).lexically_normal().parent_path();
  nlohmann::json files = nlohmann::json::array();
  for (const auto& source : file.sources) {
    const fs::path path = fs::path(source->name()).lexically_normal();
    const fs::path name = path.lexically_relative(folder);
    files.push_back({{"name", (name.empty() ? path.filename() : name).generic_string()},
                     {"text", order.withoutAnswers(source->text())}});
  }
  const TypedRules& rules = order.rules;
  const nlohmann::json assignment{{"files", std::move(files)},
                                  {"seed", std::to_string(order.seed)},
                                  {"rules",
                                   {{"tries", rules.tries},
                                    {"hintCost", rules.hintCost},
                                    {"solution", rules.solution},
                                    {"tolerance", rules.tolerance}}}};
  // No `<` may stand in it, or a problem's text could end its script element.
  return replaceAll(assignment.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace), "<",
                    "\\u003c");
}

std::string pageOf(const Assignment& assignment, const PackageOrder& order) {
  const auto model =
      nlohmann::json::parse(storedPart(order.page, storedParts[0])).get<std::string>();
  constexpr std::string_view opening = "{{package:";
  std::string page;
  std::size_t done = 0;
  for (std::size_t slot = 0; (slot = model.find(opening, done)) != std::string::npos;) {
    const std::size_t end = model.find("}}", slot);
    const std::string name = model.substr(slot + opening.size(), end - slot - opening.size());
    page += model.substr(done, slot - done);
    page += name == "title"        ? report::escapeXml(assignment.title())
            : name == "assignment" ? assignmentJson(assignment.file, order)
                                   : std::string(storedPart(order.page, name));
    done = end + 2;
  }
  return page += model.substr(done);
}

/// Its identifiers never change, so that a site keeps its attempts when the package is replaced.
std::string manifestOf(const std::string& title) {
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="intrados" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="intrados-homework">
    <organization identifier="intrados-homework">
      <title>{0}</title>
      <item identifier="intrados-problems" identifierref="intrados-tutor" isvisible="true">
        <title>{0}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="intrados-tutor" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
)",
                     report::escapeXml(title));
}

/// The longest that a problem's marks can be in the saved work.
ProblemRecord fullestRecord(const Exercise& exercise) {
  constexpr std::size_t twoDigits = 99;
  constexpr std::size_t fourDigits = 99'999;
  ProblemRecord record{.fingerprint = fourDigits, .stepsShown = twoDigits};
  for (const check::Variable& variable : exercise.problem().variables) {
    record.choices.push_back(variable.choiceCount - 1);
  }
  record.questions.resize(exercise.questions().size(), {twoDigits, twoDigits, fullMark, true});
  return record;
}

std::vector<syntax::Diagnostic> judgeForPackage(const Assignment& assignment, const Rules& rules) {
  const std::vector<check::CheckedProblem>& problems = assignment.file.problems;
  std::vector<syntax::Diagnostic> warnings = warnOfUnstatedData(assignment);
  std::vector<ProblemRecord> fullest;
  std::size_t questions = 0;
  for (std::size_t index = 0; index < problems.size(); ++index) {
    const Exercise exercise(problems[index], assignment.variants.front()[index], rules.tolerance);
    fullest.push_back(fullestRecord(exercise));
    questions += exercise.questions().size();
    if (exercise.unchecked().isAny()) {
      warnings.push_back(syntax::warning(
          problems[index].span, "the tutor cannot check all that this problem asks",
          "only values, diagrams and influence lines earn marks; students are told of the rest"));
    }
    if (const std::size_t count = variants::distinctVariants(assignment.variants, index).size();
        count < trialStudents) {
      warnings.push_back(syntax::warning(
          problems[index].span,
          count == 1 ? "every student gets the same numbers in this problem"
                     : fmt::format("students share only {} variants of this problem", count),
          "widen a range, or make a value `random` or `one of`"));
    }
  }
  if (questions == 0) {
    throw BadInput(problems.front().span, "nothing here can be checked, so there would be no mark",
                   "ask for a value, a diagram or an influence line, as in `find H, diagram(M)`");
  }
  if (writeWork(fullest).size() > scormRoom) {
    throw BadInput(problems.back().span,
                   fmt::format("the marks of {} questions would not fit the {} characters that a "
                               "course site keeps for each student",
                               questions, scormRoom),
                   "split the file into two packages");
  }
  return warnings;
}

} // namespace

bool holdsTutor(std::string_view page) {
  return std::ranges::none_of(storedParts, [&](auto id) { return storedPart(page, id).empty(); }) &&
         nlohmann::json::parse(storedPart(page, storedParts[0]), nullptr, false).is_string();
}

Package makePackage(check::CheckedFile file, const PackageOrder& order) {
  const Rules rules = readRules(order.rules);
  const Assignment assignment =
      assign(std::move(file), numberedStudents(trialStudents), order.seed);
  Package package{.fileStem =
                      fileStems(std::vector<Student>{{assignment.title()}}).front() + "-scorm",
                  .title = assignment.title(),
                  .warnings = judgeForPackage(assignment, rules)};
  std::ranges::copy(assignment.file.diagnostics, std::back_inserter(package.warnings));
  report::ZipWriter zip;
  zip.add("imsmanifest.xml", manifestOf(package.title));
  zip.add("index.html", pageOf(assignment, order));
  package.zip = std::move(zip).finish();
  return package;
}

} // namespace intrados::homework::tutor
