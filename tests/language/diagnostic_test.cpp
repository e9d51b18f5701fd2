#include "lang/syntax/errors/suggest.hpp"
#include "tests/language/helpers.hpp"

namespace intrados::testing {
namespace {

TEST_CASE("an error shows its place, its line, a caret and the fix") {
  CHECK(errorsOf(loadText("arch three-hinged parabolic\nspan 16\nrise 3 m\n")) ==
        "test.arch:2:6: error: `16` has no unit, but the span must be a length\n"
        " 2 | span 16\n"
        "   |      ^^\n"
        "   = help: write `16 m`\n");
}

TEST_CASE("a caret lines up by displayed character") {
  // Two-byte letters fill one column, a tab four, a Chinese character two and an accent none.
  CHECK(mentions(errorsOf(loadText("let\tθ = 30° + oops\n" + bareArch)),
                 " 1 | let    θ = 30° + oops\n"
                 "   |                  ^^^^\n"));
  CHECK(mentions(errorsOf(loadText("text \"拱 e\u0301 {oops}\"\n" + bareArch)),
                 "\n   |             ^^^^\n"));
}

TEST_CASE("a long line is shown only around its fault") {
  const std::string errors =
      errorsOf(loadText("let a = " + repeated("1 + ", 5000) + "oops" + repeated(" + 1", 5000)));
  CHECK(mentions(errors, "test.arch:1:20009: error"));
  CHECK(errors.size() < 1000);
}

TEST_CASE("control characters in a line never reach the terminal") {
  CHECK(errorsOf(loadText("span \x1B[2J\n")).find('\x1B') == std::string::npos);
}

TEST_CASE("colour is added only when it is asked for") {
  const syntax::Diagnostic fault = loadText("span 16\n").diagnostics.at(0);
  CHECK(mentions(syntax::render(fault, true), "\x1B[1;31merror\x1B[0m"));
}

TEST_CASE("a suggestion is near, and the nearest") {
  const std::vector<std::string_view> words{"span", "spring", "sag"};
  CHECK(syntax::nearest("spna", words) == "span");
  CHECK(syntax::nearest("SPRNG", words) == "spring");
  CHECK_FALSE(syntax::nearest("rise", words));
}

TEST_CASE("a fault in a used file is reported once, in that file") {
  const auto file =
      loadText(repeated("problem \"p\"\nuse \"lib/a.arch\"\n" + bareArch, 3),
               {{"lib/a.arch", "use \"b.arch\"\n"}, {"lib/b.arch", "\nlet w = 2 kg\n"}});
  REQUIRE(file.diagnostics.size() == 1);
  CHECK(file.diagnostics.front().span.place() == "lib/b.arch:2:11");
  CHECK(file.problems.empty());
  CHECK(file.imports == std::vector<std::string>{"lib/a.arch", "lib/b.arch"});
}

} // namespace
} // namespace intrados::testing
