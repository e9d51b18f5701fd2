#include "lang/service/completion.hpp"
#include "lang/service/hover.hpp"
#include "lang/service/notices.hpp"
#include "lang/web/core/answer.hpp"
#include "lang/web/core/message.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>

namespace intrados::service {
namespace {

const std::string arch = "arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m\n";

std::vector<Notice> noticesIn(const std::string& text,
                              std::map<std::string, std::string> others = {}) {
  const check::MemoryFiles files(std::move(others));
  const check::CheckedFile file = check::checkFile("a.arch", text, files);
  return noticesOf(file, solveAndRender(file, 1, {}).diagnostics, files);
}

bool offers(const std::string& text, std::string_view word) {
  const Tokens tokens(text);
  const auto choices =
      completionsAt(tokens, {tokens.source().lineCount() - 1, text.size()}).choices;
  return std::ranges::count(choices, word, &Completion::text) > 0;
}

} // namespace

TEST_CASE("a fault's place counts UTF-16 units") {
  const Notice notice =
      noticesIn("let α = 2\nproblem \"😀\"\n" + arch + "let β = 1 m + 16\n").at(0);
  CHECK(notice.range.start.line == 6);
  CHECK(notice.range.start.character == 14);
  CHECK(unitsIn("α😀") == 3);
  CHECK(offsetOf(syntax::Source("", "α😀b"), {0, 3}) == 6);
}

TEST_CASE("a fault in a used file stands at the line that uses it") {
  const Notice notice = noticesIn(arch + "use \"b.arch\"\n", {{"b.arch", "\nE 200\n"}}).at(0);
  CHECK(notice.range.start.line == 4);
  CHECK(notice.message.starts_with("b.arch:2:3: "));
}

TEST_CASE("words are coloured by their part in the line") {
  using enum Token::Kind;
  const auto kinds = [](const std::string& line) {
    const Tokens tokens("let w = 2\n" + line);
    std::vector<Token::Kind> found;
    std::ranges::transform(tokens.onLine(1), std::back_inserter(found), &Token::kind);
    return found;
  };
  CHECK(kinds("load uniform 2e3 N/m on left half # w") ==
        std::vector{Statement, Keyword, Number, Unit, Unit, Keyword, Comment});
  CHECK(kinds("find N(4 in)*sqrt(w), max(N)") ==
        std::vector{Statement, Result, Number, Unit, Function, Name, Result, Result});
  CHECK(kinds("problem \"a # b\"") == std::vector{Statement, Text});
}

TEST_CASE("completion offers what may stand there") {
  CHECK(offers("sp", "span"));
  CHECK(offers("arch three-h", "three-hinged"));
  CHECK(offers("span 16 ", "ft"));
  CHECK(offers("find V", "V_A"));
  CHECK(offers("let L = 2 m\nspan ", "L"));
  CHECK(offers("unknown h: length\nrise ", "h"));
  CHECK(offers("given V", "V_A"));
  CHECK(offers("use ", "materials"));
  CHECK(offers("use materials, sections\nI ", "I_rect"));
  CHECK_FALSE(offers("span ", "V_A"));
  CHECK_FALSE(offers("# fi", "find"));
  CHECK_FALSE(offers("let s", "span"));
}

TEST_CASE("no list opens unasked after a line that is right") {
  const auto isFinished = [](const std::string& line) {
    return isFinishedAt(
        check::checkFile("a.arch", arch + "let b = 2 m\n" + line, check::MemoryFiles()),
        {5, line.size()});
  };
  for (const char* line : {"load point 100 kN at C", "load point 100 kN at 6 m from B",
                           "load point 9 kN at 6 m from b", "load point 100 kN at b", "find H",
                           "load couple 5 kNm at C", "load point 100 at A", "hinge at 6 m"}) {
    CAPTURE(line);
    CHECK(isFinished(line));
  }
  for (const char* line : {"find reac", "load po", "load point 5 kN at cr", "te", "find V"}) {
    CAPTURE(line);
    CHECK_FALSE(isFinished(line));
  }
}

TEST_CASE("a result brings brackets only where it needs a position and has none") {
  const auto brings = [](const std::string& line, std::size_t cursor, std::string_view word) {
    const auto choices = completionsAt(Tokens(line), {0, cursor}).choices;
    return std::ranges::find(choices, word, &Completion::text)->takesArgument;
  };
  CHECK(brings("find ten", 8, "tension"));
  CHECK(brings("find influence(ten", 18, "tension"));
  CHECK_FALSE(brings("find max(ten)", 12, "tension"));
  CHECK_FALSE(brings("find diagram(ten)", 16, "tension"));
  CHECK_FALSE(brings("find ten(4 m)", 8, "tension"));
}

TEST_CASE("every statement and every result has help, and is completed") {
  using enum syntax::Role;
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (entry.role == Statement || entry.role == Request || entry.role == Letter ||
        entry.role == Result) {
      const std::string before = entry.role == Statement ? "" : "find ";
      const std::string word(entry.usual());
      CAPTURE(word);
      CHECK(hoverAt(Tokens(before + word + "(1)"), {0, before.size() + 1}).has_value());
      CHECK(offers(before, word));
    }
  }
  CHECK(hoverAt(Tokens("find tower_V(B)"), {0, 6}).value().code == "tower_V(A)");
  const Tokens tokens("let L = 2 m\nspan L");
  CHECK(hoverAt(tokens, {1, 1}).value().code == "span 16 m");
  CHECK(hoverAt(tokens, {1, 5}).value().code == "let L = 2 m");
  CHECK_FALSE(hoverAt(tokens, {7, 0}));
}

TEST_CASE("a problem for practice gives no answers away") {
  CHECK(withoutAnswers("# H is 5\ntext \"No. #1\"\nfind H # 5 kN\n  EXPECT H = 5 kN\n") ==
        "text \"No. #1\"\nfind H\n");
}

TEST_CASE("the page's core answers in messages, and refuses in the command line's words") {
  const auto ask = [](web::Json fields, const std::string& text) {
    return web::unpacked(web::answer(web::packed({std::move(fields), {{"a.arch", text}}}), {}));
  };
  const web::Json download{{"ask", "download"}, {"seed", "1"}, {"format", "text"}};
  const web::Message report = ask(download, arch + "find H\n");
  CHECK(report.files.at(0).name == "a.txt");
  CHECK(report.files.at(0).bytes.find("266.67 kN") != std::string::npos); // wL²/8h
  CHECK(ask(download, arch + "E 200\n")
            .fields.value("error", "")
            .starts_with("a.arch:5:3: error: `200` has no unit"));
}

} // namespace intrados::service
