#include "lang/homework/marking/mark.hpp"
#include "lang/homework/record.hpp"
#include "lang/report/archive/zip.hpp"
#include "tests/homework/support.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

using report::Format;

const std::string oneSpan = "problem \"Snow\"\nlet L = one of 16 m, 17 m\nrequire L < 17 m\n"
                            "text \"The roof spans {L}.\"\n" +
                            halfLoaded + "find V_A, H, H\n";

bool allRight(const Assignment& assignment, const std::string& answers) {
  const Marking marking = mark(assignment, readResponses("answers.csv", answers).all, 0);
  return !marking.marks.empty() && marking.warnings.empty() &&
         std::ranges::all_of(marking.marks,
                             [](const Mark& mark) { return mark.grade == Mark::Grade::Right; });
}

} // namespace

TEST_CASE("a sheet for Word holds no answer") {
  const Published set =
      published(assign(loaded(oneSpan), {{"s1", "Student A"}}, 1), {"Week 3", Format::Docx});
  const auto textOf = [&](const std::string& path) {
    return report::ZipReader(set.files.at(path), std::size_t{1} << 24U)
        .read("word/document.xml")
        .value();
  };
  CHECK(has(textOf("sheets/s1.docx"), "The roof spans"));
  CHECK_FALSE(has(textOf("sheets/s1.docx"), "133.33"));
  CHECK(has(textOf("solutions/s1.docx"), "133.33"));
}

TEST_CASE("each student gets a sheet without answers and a solution, in every format of text") {
  const Format format =
      GENERATE(Format::Text, Format::Markdown, Format::Html, Format::Latex, Format::Json);
  const std::string extension(report::extensionOf(format));
  CAPTURE(extension);
  const Published set = published(
      assign(loaded(oneSpan), {{"s1", "Student A"}, {"s2", "Student B"}}, 1), {"Week 3", format});
  const std::string& sheet = set.files.at("sheets/s2" + extension);
  CHECK(has(sheet, "Student B (s2)"));
  CHECK(has(sheet, "The roof spans"));
  CHECK_FALSE(has(sheet, "Student A"));
  CHECK_FALSE(has(sheet, "133.33"));
  CHECK(has(set.files.at("solutions/s2" + extension), "133.33"));

  const std::string& allSheets = set.files.at("all-sheets" + extension);
  CHECK(allSheets.find("Student A") < allSheets.find("Student B"));
  CHECK(has(allSheets, "Student B"));
  CHECK_FALSE(has(allSheets, "133.33"));
  CHECK(has(set.files.at("all-solutions" + extension), "133.33"));
  CHECK(set.progress == 2);
  CHECK(set.files.at("answers.csv") == "student,problem,query,value,unit\n"
                                       "s1,1,V_A,150,kN\ns1,1,H,133.3333333,kN\n"
                                       "s2,1,V_A,150,kN\ns2,1,H,133.3333333,kN\n");
}

TEST_CASE("sheets have their figure") {
  const Assignment set = assigned(oneSpan, 1);
  CHECK(has(published(set, {}).files.at("sheets/1.html"), "<svg"));
  const auto markdown = published(set, {.format = Format::Markdown}).files;
  CHECK(has(markdown.at("sheets/figure-1-1-1.svg"), "<svg"));
  CHECK(has(markdown.at("sheets/1.md"), "(figure-1-1-1.svg)"));
  CHECK(has(markdown.at("all-sheets.md"), "(sheets/figure-1-1-1.svg)"));
}

TEST_CASE("the files are the same for any number of threads") {
  const Assignment set = assigned(tenSpans + halfLoaded + "find H\n", 8);
  CHECK((published(set, {.threads = 1}).files == published(set, {.threads = 4}).files));
}

TEST_CASE("the record and the key together give full marks") {
  const std::string text = "use \"course.arch\"\n"
                           "problem \"Numbers\"\n" +
                           halfLoaded +
                           "load point 5 kN at 4 m\nfind reactions, section(4 m), H/2 as kip\n"
                           "problem \"Symbols\"\nsymbol w: force/length\nsymbol R: length\n"
                           "arch three-hinged semicircular\nradius R\nload uniform w\n"
                           "find H, min(M), angle_A\n";
  const check::MemoryFiles imports(std::map<std::string, std::string>{{"course.arch", tenSpans}});
  const Assignment set =
      assign(check::checkFile("set.arch", text, imports), {{"=1+1"}, {"Élève"}}, 3);
  const auto files = published(set, {.format = Format::Text}).files;
  CHECK(has(files.at("answers.csv"), "\n'=1+1,2,min(M),(-"));

  const Assignment read = readRecord("homework.json", files.at("homework.json"));
  CHECK(read.students == set.students);
  CHECK(read.variants == set.variants);
  CHECK(allRight(read, files.at("answers.csv")));
  CHECK(filesOfRecord(files.at("homework.json")).size() == files.size() - 1);
}

// Folders of this format are in lecturers' hands, so the file is never regenerated.
TEST_CASE("a record of format 1 is still marked rightly") {
  // H = wL²/(16h) and V_A = 3wL/8, with h = 3 m.
  CHECK(allRight(readRecord("homework.json", dataFile("record-format-1.json")),
                 "student,problem,query,value,unit\n"
                 "s1,1,H,360,kN\ns1,1,V_A,270,kN\ns2,1,H,67.5,kN\ns2,1,V_A,67.5,kN\n"));
}

TEST_CASE("a damaged or later record is refused") {
  const auto refusalWith = [](const std::string& old, const std::string& fresh) {
    std::string record = dataFile("record-format-1.json");
    record.replace(record.find(old), old.size(), fresh);
    return refusalOf([&] { readRecord("homework.json", record); });
  };
  CHECK(has(refusalWith("\"format\": 1", "\"format\": 2"), "this record has format 2"));
  CHECK(has(refusalWith("{", ""), "not complete JSON"));
  CHECK(has(refusalWith("\"students\"", "\"pupils\""), "a part of it is missing"));
  CHECK(has(refusalWith("[4, 2]", "[40, 2]"), "do not agree"));
  CHECK(has(refusalWith("step 2 m", "step 1 m"), "do not agree"));
}

TEST_CASE("a record cannot name files outside its folder") {
  CHECK(filesOfRecord(R"({"files": ["../a", "/b", "sheets/1.txt", "c/../../d", ""]})") ==
        std::vector<std::string>{"sheets/1.txt"});
}

} // namespace intrados::homework
