#include "lang/service/notices.hpp"
#include "lang/service/tokens.hpp"
#include "tests/service/examples.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <iterator>
#include <random>

namespace intrados::service {
namespace {

using Texts = std::vector<std::string>;

const std::string metricArch = "arch three-hinged parabolic\nspan 16 m\nrise 3 m\n";

std::string applied(const std::string& text, const Fix& fix) {
  const syntax::Source source("", text);
  const std::size_t begin = offsetOf(source, fix.range.start);
  return std::string(text).replace(begin, offsetOf(source, fix.range.end) - begin, fix.text);
}

std::vector<Fix> firstFixes(const std::string& text) {
  const std::map<std::string, std::string> used{{"course.arch", "cable\nspan 60 ft\n"}};
  const check::MemoryFiles files(used);
  const check::CheckedFile file = check::checkFile("a.arch", text, files);
  return noticesOf(file, solveAndRender(file, 1, {}).diagnostics, files).at(0).fixes;
}

/// What each fix makes of the last lines.
Texts fixed(const std::string& lines, const std::string& above = metricArch) {
  Texts texts;
  for (const Fix& fix : firstFixes(above + lines)) {
    const std::string text = applied(above + lines, fix);
    REQUIRE(text.starts_with(above));
    texts.push_back(text.substr(above.size()));
  }
  return texts;
}

/// One stretch of a text, typed wrongly.
struct Slip {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string typed;
  /// A letter is wrong, but the word is still there to be known.
  bool isMisspelling = false;
};

std::vector<Slip> slipsIn(const std::string& text, std::mt19937& random) {
  const Tokens tokens(text);
  std::vector<Slip> slips;
  for (std::size_t line = 0; line < tokens.source().lineCount(); ++line) {
    for (const Token& token : tokens.onLine(line)) {
      const std::string word(tokens.textOf(line, token));
      const std::size_t begin = tokens.source().offsetOfLine(line + 1) + token.begin;
      const std::size_t end = begin + word.size();
      if (token.kind == Token::Kind::Number && word.find('.') != std::string::npos) {
        slips.push_back({begin, end, std::string(word).replace(word.find('.'), 1, ",")});
      }
      if (token.kind == Token::Kind::Number || token.kind == Token::Kind::Text ||
          token.word == syntax::Word::Problem) {
        continue;
      }
      const std::size_t at = random() % word.size();
      std::string swapped = word;
      std::swap(swapped[at], swapped[(at == 0 ? 1 : at - 1) % word.size()]);
      const char stray = static_cast<char>('a' + (random() % 26));
      for (const std::string& typed :
           {swapped, std::string(word).erase(at, 1), std::string(word).insert(at, 1, word[at]),
            std::string(word).replace(at, 1, 1, stray)}) {
        slips.push_back({begin, end, typed, word.size() >= 4 && token.kind != Token::Kind::Name});
      }
      slips.push_back({begin, end, ""});
    }
  }
  return slips;
}

/// Of each number, but for the powers of units.
std::string digitsIn(const std::string& text) {
  const Tokens tokens(text);
  std::string digits;
  for (std::size_t line = 0; line < tokens.source().lineCount(); ++line) {
    for (const Token& token : tokens.onLine(line)) {
      if (token.kind == Token::Kind::Number &&
          !tokens.source().line(line + 1).substr(0, token.begin).ends_with('^')) {
        digits += tokens.textOf(line, token);
      }
    }
  }
  std::erase(digits, '.');
  return digits;
}

/// In the order of the alphabet, since a clause that is missing may be added anywhere on its line.
Texts wordsIn(std::string text) {
  std::ranges::replace_if(text, [](char byte) { return byte > 0 && std::isalnum(byte) == 0; }, ' ');
  std::istringstream stream(text);
  Texts words(std::istream_iterator<std::string>(stream), {});
  std::ranges::sort(words);
  return words;
}

} // namespace

TEST_CASE("a misspelt word is replaced whole") {
  CHECK(fixed("fnid H") == Texts{"find H"});
  CHECK(fixed("load uniform 5 kN/m on rigth half") == Texts{"load uniform 5 kN/m on right half"});
  CHECK(fixed("load uniform 5 kN/m along axes") == Texts{"load uniform 5 kN/m along axis"});
  CHECK(fixed("load point 100 kN a 6 m") == Texts{"load point 100 kN at 6 m"});
  CHECK(fixed("hinge at 2 m left of crwon") == Texts{"hinge at 2 m left of crown"});
  CHECK(fixed("find max(tention)") == Texts{"find max(tension)"});
  CHECK(fixed("find moment(5 m), max(H)") == Texts{"find M(5 m), max(H)"});
  CHECK(fixed("find max(shear)") == Texts{"find max(Q)"});
  CHECK(fixed("find stress(4 ft, intrdos)") == Texts{"find stress(4 ft, intrados)"});
  CHECK(fixed("find H, talbe every 2 m") == Texts{"find H, table every 2 m"});
  CHECK(fixed("laod pont 5 kN at 4") == Texts{"load point 5 kN at 4 m"});
  CHECK(fixed("L = 5 m") == Texts{"let L = 5 m"});
}

TEST_CASE("a missing unit is the problem's own") {
  CHECK(fixed("load point 5 kN at 4") == Texts{"load point 5 kN at 4 m"});
  CHECK(fixed("load uniform 25 kN") == Texts{"load uniform 25 kN/m"});
  CHECK(fixed("load point 25 kN/m at 4 m") == Texts{"load point 25 kN at 4 m"});
  const std::string inFeet = "arch three-hinged parabolic\nspan 60 ft\n";
  CHECK(fixed("rise 12", inFeet) == Texts{"rise 12 ft"});
  CHECK(fixed("rise 4,5", inFeet) == Texts{"rise 4.5 ft"});
  CHECK(fixed("load point 5 at 4\nrise 9 ft", inFeet) ==
        Texts{"load point 5 kip at 4 ft\nrise 9 ft"});
  CHECK(fixed("rise 2\n", "problem\n" + metricArch + "problem\n" + inFeet) == Texts{"rise 2 ft\n"});
  CHECK(fixed("sag 6", "use \"course.arch\"\n").empty());
}

TEST_CASE("where a line may mean several things, each is offered") {
  CHECK(fixed("find M(1,250 m)") == Texts{"find M(1250 m)", "find M(1.250 m)"});
  CHECK(fixed("load couple 5 kNm at 4 m # c") ==
        Texts{"load couple 5 kNm at 4 m clockwise # c",
              "load couple 5 kNm at 4 m counterclockwise # c"});
}

TEST_CASE("an example in a hint is no fix") {
  CHECK(fixed("E 200 kN").empty());
  CHECK(fixed("find moment").empty());
  CHECK(fixed("load point 5 kN").empty());
  CHECK(fixed("temperature rise 20 degC\nfind dy(crown)").empty());
  CHECK(fixed("through (0, 0), (0,4,5 m), (9 m, 0)", "arch three-hinged polygonal\n").empty());
}

TEST_CASE("the fix of a refusal is one that can be solved") {
  CHECK(fixed("load couple 5 kNm clockwise at 8 m") ==
        Texts{"load couple 5 kNm clockwise at 8 m on left part",
              "load couple 5 kNm clockwise at 8 m on right part"});
}

TEST_CASE("a fix is titled by what it writes") {
  CHECK(firstFixes(metricArch + "load point 5 kN at 4").at(0).title == "Write `4 m`");
  CHECK(firstFixes(metricArch + "load couple 5 kNm at 4 m").at(0).title == "Add `clockwise`");
  CHECK(firstFixes(metricArch + "E E_steel\n").at(0).title == "Add the line `use materials`");
}

TEST_CASE("for slips of typing in the examples, a fix cures its error and changes no other datum") {
  std::mt19937 random(27); // NOLINT(cert-msc32-c, cert-msc51-cpp): the same slips on each run.
  const check::MemoryFiles files;
  std::size_t errors = 0;
  std::size_t offered = 0;
  std::size_t misspelt = 0;
  std::size_t restored = 0;
  for (const auto& [path, example] : exampleFiles()) {
    const std::string right = withoutAnswers(example);
    for (const Slip& slip : right.size() < 1000 ? slipsIn(right, random) : std::vector<Slip>()) {
      const std::string text =
          std::string(right).replace(slip.begin, slip.end - slip.begin, slip.typed);
      const check::CheckedFile file = check::checkFile("a.arch", text, files);
      const std::vector<Notice> notices = noticesOf(file, file.diagnostics, files);
      // A slip in a declaration, or one that is another word, is noticed only further on.
      const std::size_t line = syntax::Source("", text).locate(slip.begin).line - 1;
      if (!file.hasErrors() || notices.front().range.start.line != line) {
        continue;
      }
      ++errors;
      bool isRestored = false;
      for (const Fix& fix : notices.front().fixes) {
        ++offered;
        const std::string cured = applied(text, fix);
        CAPTURE(path, syntax::Source("", text).line(line + 1), fix.title);
        CHECK_FALSE(check::checkFile("a.arch", cured, files).hasErrors());
        CHECK(digitsIn(cured) == digitsIn(text));
        CHECK(std::ranges::includes(
            wordsIn(cured), wordsIn(right.substr(0, slip.begin) + ' ' + right.substr(slip.end))));
        isRestored |= cured == right;
      }
      misspelt += slip.isMisspelling ? 1 : 0;
      restored += slip.isMisspelling && isRestored ? 1 : 0;
    }
  }
  CAPTURE(errors, offered, misspelt, restored);
  CHECK(errors > 5000);
  CHECK(restored > misspelt * 99 / 100);
}

} // namespace intrados::service
