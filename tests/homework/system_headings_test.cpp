#include "lang/homework/responses/responses.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/students/roster.hpp"
#include "tests/homework/support.hpp"

namespace intrados::homework {
namespace {

/// A row of system-headings.csv, which also names the repository and the file that it was read in.
struct SystemHeading {
  std::string system;
  std::string language;
  std::string key;
  std::string heading;
  std::string meaning;
};

std::vector<SystemHeading> systemHeadings() {
  const std::vector<CsvRow> rows = parseCsv(dataFile("system-headings.csv"), ',');
  REQUIRE(rows.size() > 1);
  std::vector<SystemHeading> all;
  for (const CsvRow& row : std::span(rows).subspan(1)) {
    REQUIRE(row.cells.size() == rows.front().cells.size());
    all.push_back({row.cells[0], row.cells[1], row.cells[2], row.cells[3], row.cells[4]});
  }
  return all;
}

std::string headingIn(std::string_view system, std::string_view language, std::string_view key) {
  const std::vector<SystemHeading> all = systemHeadings();
  const auto found = std::ranges::find_if(all, [&](const SystemHeading& each) {
    return each.system == system && each.language == language && each.key == key;
  });
  REQUIRE(found != all.end());
  return found->heading;
}

/// Its cell is empty, so that only the heading can tell.
std::string meaningOf(const std::string& heading) {
  const std::string bytes = csvLine({"student", "problem", "query", "value", heading}) +
                            csvLine({"s1", "1", "H", "150", ""});
  return readResponses("answers.csv", bytes).columns.at(4).meaning;
}

std::string nameUnder(std::string_view first, std::string_view last) {
  const std::string bytes = csvLine({"id", last, first}) + csvLine({"s1", "Surname", "Given"});
  return readRoster("class.csv", bytes).students.at(0).name;
}

} // namespace

TEST_CASE("each heading of a course site or form is read for what it means") {
  for (const auto& [system, language, key, heading, meaning] : systemHeadings()) {
    INFO(system << ' ' << language << ' ' << key << ": " << heading);
    if (meaning == "first name") {
      CHECK(nameUnder(heading, "last name") == "Given Surname");
    } else if (meaning == "last name") {
      CHECK(nameUnder("first name", heading) == "Given Surname");
    } else if (meaning == "problem") {
      CHECK(AnswerHeading(heading + " 2: H").problem == 1);
    } else {
      CHECK(meaningOf(heading) == meaning);
    }
  }
}

TEST_CASE("a Moodle gradebook is known in each language") {
  const std::string language = GENERATE(as<std::string>(), "es", "de", "fr", "pt", "pt-BR", "it",
                                        "zh-Hans", "zh-Hant", "ja");
  CAPTURE(language);
  const auto heading = [&](std::string_view key) { return headingIn("Moodle", language, key); };
  const Roster roster = readRoster(
      "class.csv", csvLine({heading("firstname"), heading("lastname"), heading("idnumber"),
                            heading("email"), "Homework 1 (Real)"}) +
                       csvLine({"Given", "Surname", "20260001", "a@example.edu", "-"}));
  CHECK(roster.form.site == CourseSite::Moodle);
  REQUIRE(roster.students.size() == 1);
  CHECK(roster.students[0].id == "20260001");
  CHECK(roster.students[0].name == "Given Surname");
}

TEST_CASE("Canvas's Spanish for an id does not make ids of a Moodle worksheet's own numbers") {
  const std::string english = dataFile("exports/moodle-worksheet.csv");
  const Roster roster =
      readRoster("class.csv", "Identificador,Nombre completo,Dirección de correo,Estado,"
                              "Calificación,Máximo,Editable,Entrega,Cambio,Comentarios" +
                                  english.substr(english.find('\n')));
  CHECK(roster.form.site == CourseSite::MoodleWorksheet);
  CHECK(roster.students.at(0).id == readRoster("class.csv", english).students.at(0).id);
}

} // namespace intrados::homework
