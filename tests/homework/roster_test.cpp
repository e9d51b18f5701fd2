#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "tests/homework/support.hpp"

namespace intrados::homework {
namespace {

using Students = std::vector<Student>;

std::string asUtf16(std::u16string_view text) {
  std::string bytes = "\xFF\xFE";
  for (const char16_t unit : text) {
    bytes += {static_cast<char>(unit & 0xFFU), static_cast<char>(unit >> 8U)};
  }
  return bytes;
}

/// With only their ids and names.
Students studentsIn(const std::string& bytes) {
  Students students = readRoster("class.csv", bytes).students;
  for (Student& student : students) {
    student.identities.clear();
  }
  return students;
}

std::string rosterRefusal(const std::string& bytes) {
  return refusalOf([&] { readRoster("class.csv", bytes); });
}

} // namespace

TEST_CASE("a roster reads the same however it was saved") {
  const std::string bytes = GENERATE(
      as<std::string>(), "id,name\ns1,Élève A\ns2,\"B, second\"\n",
      "\xEF\xBB\xBFid,name\r\ns1,Élève A\r\ns2,\"B, second\"",
      "id,name\rs1,\xC9l\xE8ve A\rs2,\"B, second\"\r", "id;name\ns1;Élève A\ns2;B, second\n",
      "sep=;\nid;name\ns1;Élève A\ns2;B, second\n",
      asUtf16(u"id\tname\r\ns1\tÉlève A\r\ns2\tB, second\r\n"),
      "Structures 2,,\nName,Class list,\n,,\nid,name,\n,,\ns1,Élève A,\n\ns2,\"B, second\",\n,,\n",
      "Group, FULL NAME ,Student ID\n1, Élève\u00A0A , s1\n2, \"B, second\" ,=\"s2\"\n",
      "id,name\ns1,E\u0301le\u0300ve A\nid,name\ns2,\"B,\nsecond\"\n",
      "id,name\n\u200Bs1,Élève A\ns2,\"B, second\"\nTotal:,2\n",
      "ID,Surname,First name\ns1,A,Élève\ns2,second,\"B,\"\n");
  CAPTURE(bytes);
  CHECK(studentsIn(bytes) == Students{{"s1", "Élève A"}, {"s2", "B, second"}});
}

TEST_CASE("a roster of one column keeps the commas in its names") {
  CHECK(studentsIn("Name\nA, first\nB\n") == Students{{"A, first"}, {"B"}});
}

TEST_CASE("a student with no id is known by what the row does give") {
  CHECK(studentsIn("id,name\n1,A\n,B\n") == Students{{"1", "A"}, {"B"}});
  CHECK(studentsIn("name,email\nA,a@example.org\nA,b@example.org\n") ==
        Students{{"a@example.org", "A"}, {"b@example.org", "A"}});
  CHECK(has(rosterRefusal("id,name\n1,A\n1,B\n"), "duplicate student"));
}

TEST_CASE("a student listed twice is an error") {
  const std::string refusal = rosterRefusal("student\nab1\nab2\n AB1 \n");
  CHECK(has(refusal, "class.csv:4:1: error: duplicate student: `AB1` is also on line 2"));
  CHECK(studentsIn("id,name\n1,Same\n2,Same\n").size() == 2);
}

TEST_CASE("a roster that could be misread is refused at its line") {
  CHECK(has(rosterRefusal(""), "class.csv:1:1: error: the roster has no column of students"));
  CHECK(has(rosterRefusal("1.5\n2.5\n"), "class.csv:1:1: error: the roster has no column"));
  CHECK(has(rosterRefusal("title\nid\n"), "class.csv:2:1: error: the roster lists no students"));
  CHECK(
      has(rosterRefusal("name,id\nA, first,1\n"), "class.csv:2:1: error: this row has more cells"));

  CHECK(has(rosterRefusal("id,name\n1,\"A\n2,B\n"), "class.csv:2:1: error: a quotation mark"));
  CHECK(has(rosterRefusal("name\n\xD3\xF7\xE5\xED\xE8\xEA\n"), "neither Unicode nor Windows-1252"));
  CHECK(has(rosterRefusal(std::string("PK\x03\x04\x14\0\0\0", 8)), "this is not a CSV file"));
}

TEST_CASE("the size of a roster is limited") {
  std::string roster = "id,group\n";
  for (std::size_t student = 0; student < limits::students; ++student) {
    roster += std::to_string(student) + '\n';
  }
  CHECK(studentsIn(roster).size() == limits::students);
  CHECK(has(rosterRefusal(roster + "late\n"), "more than 10000 students"));
  CHECK(has(rosterRefusal(std::string(limits::tableBytes + 1, 'a')), "larger than 16 MB"));
}

TEST_CASE("a name becomes a plain file name of its own") {
  const Students students{{"../../up"}, {"/root/x"}, {"C:\\x"},   {".."},
                          {"?"},        {"-rf"},     {"NUL"},     {"a b"},
                          {"A/B"},      {"a-b-2"},   {"Élève 7"}, {std::string(200, 'x')}};
  CHECK(fileStems(students) ==
        std::vector<std::string>{"up", "root-x", "C-x", "student", "student-2", "rf", "student-NUL",
                                 "a-b", "A-B-2", "a-b-2-2", "Élève-7", std::string(100, 'x')});
}

TEST_CASE("a cell never becomes a formula, and reads back as it was") {
  const std::string line = csvLine({"=1+1", "@x", "+a", "-b", "'=c", "-1.5e3", "a;=\"b\""});
  CHECK(line == "'=1+1,'@x,'+a,'-b,''=c,-1.5e3,\"a;=\"\"b\"\"\"\n");
  CHECK(parseCsv(line, ',').at(0).cells ==
        std::vector<std::string>{"=1+1", "@x", "+a", "-b", "'=c", "-1.5e3", "a;=\"b\""});
}

} // namespace intrados::homework
