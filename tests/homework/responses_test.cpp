#include "lang/homework/responses/responses.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "tests/homework/support.hpp"

namespace intrados::homework {

TEST_CASE("an answer file reads the same however it was saved") {
  const std::string bytes = GENERATE(
      "student,problem,query,value,unit\ns1,2,\"Q(4 m, left)\",-1234.5,kN\n",
      "student,problem,query,value,unit\ns1,2,Q(4 m, left),\"-1,234.5\",kN\n",
      "\xEF\xBB\xBFStudent;Problem;Query;Value;Unit\r\ns1;2;Q(4 m, left);-1234,5;kN\r\n",
      "Week 3;;;\n\nUNIT;Value;Sent;Query;Problem;Student\nkN;-1.234,5;;Q(4 m, left);2;s1\n;;;;;\n",
      "student\tproblem\tquery\tvalue\tunit\ns1\t2\tQ(4\xA0m, left)\t-1\xA0"
      "234,5\tkN");
  CAPTURE(bytes);
  const std::vector<Response> responses = readResponses("answers.csv", bytes).all;
  REQUIRE(responses.size() == 1);
  const Response& row = responses[0];
  CHECK(std::vector{row.sender->typed(), row.problem, row.query, row.value, row.unit} ==
        std::vector<std::string>{"s1", "2", "Q(4 m, left)", "-1234.5", "kN"});
  CHECK_FALSE(row.fault);
}

TEST_CASE("a missing column is an error") {
  CHECK(has(refusalOf([] { readResponses("answers.csv", "student,problem,value,unit\n"); }),
            "answers.csv:1:1: error: the answers have no column headed `query`"));
}

TEST_CASE("a time is earlier only if it is so however its date is read") {
  const auto before = [](std::string_view first, std::string_view second) {
    return Timestamp(first).isBefore(Timestamp(second));
  };
  CHECK(before("2026/12/01 11:30:00 AM GMT+1", "2026/12/01 1:00:00 PM GMT+1"));
  CHECK(before("2026/12/01 12:30:00 AM", "2026/12/01 1:00:00 AM"));
  CHECK(before("30/11/26 10:00", "1/12/26 9:00"));
  CHECK(before("46357.25", "46357.5"));
  CHECK_FALSE(before("1/2/26 10:00", "2/1/26 10:00"));
  CHECK_FALSE(before("2/1/26 10:00", "1/2/26 10:00"));
  CHECK_FALSE(before("", "2026-12-01"));
}

TEST_CASE("a broken row spoils no other") {
  const auto responses = readResponses("answers.csv", "student,problem,query,value,unit\n"
                                                      "1,1,H,133,33,kN\n"
                                                      "2,1,H,\"133,kN\n"
                                                      "3,1,H,\"133\",kN\n")
                             .all;
  REQUIRE(responses.size() == 3);
  CHECK(responses[0].fault == "mark.split_value"_phrase);
  CHECK(responses[1].fault == "mark.open_quote"_phrase);
  CHECK_FALSE(responses[2].fault);
}

TEST_CASE("numbers are read as each country writes them") {
  const auto read = [](std::string_view text) {
    return readLocalNumbers(text, DecimalMark::Point);
  };
  CHECK(read("1,234,567").text == "1234567");
  CHECK(read("1'234.5").text == "1234.5");
  CHECK(read("12,5-").text == "-12.5");
  CHECK(read("1,5E+03 kN").text == "1.5E+03 kN");
  CHECK(read("0,125*w*l^2").text == "0.125*w*l^2");
  CHECK(read("－１２．５").text == "-12.5");
  CHECK(read("10²").text == "10²");
  CHECK(read("(12,5)").other == "-12.5");
  CHECK(read("1.2.3").text == "1.2.3");
  CHECK(read("12 34").text == "12 34");
}

TEST_CASE("only a mark that the file does not use for decimals can group thousands") {
  CHECK(readLocalNumbers("1,234", DecimalMark::Point).other == "1234");
  CHECK(readLocalNumbers("1.234", DecimalMark::Comma).other == "1234");
  CHECK_FALSE(readLocalNumbers("1.234", DecimalMark::Point).other);
  CHECK_FALSE(readLocalNumbers("1,234", DecimalMark::Comma).other);
  CHECK_FALSE(readLocalNumbers("0,234", DecimalMark::Point).other);
}

} // namespace intrados::homework
