// Both sides of each limit that is too long to write as a script.

#include "lang/check/limits.hpp"
#include "lang/syntax/limits.hpp"
#include "tests/language/helpers.hpp"

namespace intrados::testing {
namespace {

template <typename Write> void checkBothSides(std::size_t limit, Write write) {
  CHECK(errorsOf(loadText(write(limit))).empty());
  CHECK(mentions(errorsOf(loadText(write(limit + 1))), "limit of " + std::to_string(limit)));
}

/// Lines in which `@` stands for the line's number, from 1, and `~` for the number before.
std::string numberedLines(std::string_view pattern, std::size_t count) {
  std::string lines;
  for (std::size_t i = 1; i <= count; ++i) {
    for (const char letter : pattern) {
      lines += letter == '@' || letter == '~' ? std::to_string(letter == '@' ? i : i - 1)
                                              : std::string(1, letter);
    }
    lines += '\n';
  }
  return lines;
}

TEST_CASE("limit: the size of a file") {
  const std::string comments = repeated('#' + std::string(1022, '-') + '\n', 8192);
  const std::string largest = (bareArch + comments).substr(0, syntax::limits::fileBytes);
  CHECK(errorsOf(loadText(largest)).empty());
  CHECK(mentions(errorsOf(loadText(largest + ' ')), "limit of 8 MiB"));
}

TEST_CASE("limit: the length of a line") {
  checkBothSides(syntax::limits::lineBytes,
                 [](std::size_t bytes) { return bareArch + std::string(bytes, '#'); });
}

TEST_CASE("limit: nesting") {
  checkBothSides(syntax::limits::nesting, [](std::size_t depth) {
    return bareArch + "find " + repeated("(", depth) + '1' + repeated(")", depth);
  });
  for (const char* opening : {"(", "-", "2^", "M(", "√("}) {
    CHECK(mentions(errorsOf(loadText(bareArch + "find " + repeated(opening, 200'000))),
                   "nest deeper"));
  }
}

TEST_CASE("limit: depth through lets and functions") {
  checkBothSides(check::limits::depth, [](std::size_t depth) {
    return "let a1 = one of 1, 2\n" + numberedLines("let a@ = -a~", depth).substr(13) + bareArch;
  });
  const auto calls = [](std::size_t depth) {
    return "let f0(v) = v\n" + numberedLines("let f@(v) = f~(v)", depth - 2) + bareArch + "find f" +
           std::to_string(depth - 2) + "(1)";
  };
  checkBothSides(check::limits::depth, calls);
}

TEST_CASE("limit: operations in a statement") {
  const auto doubling = [](std::size_t times) {
    return "let a0 = one of 1, 2\n" + numberedLines("let a@ = a~ + a~", times) + bareArch;
  };
  CHECK(errorsOf(loadText(doubling(15))).empty());
  CHECK(mentions(errorsOf(loadText(doubling(16))), "limit of 200000 operations"));
}

TEST_CASE("limit: operations in a file") {
  const std::string large =
      "let a0 = one of 1, 2\n" + numberedLines("let a@ = a~ + a~", 15) + bareArch;
  // a15 stands for 131,071 operations, and making it has taken twice as many.
  CHECK(errorsOf(loadText(large + repeated("find a15\n", 59))).empty());
  CHECK(mentions(errorsOf(loadText(large + repeated("find a15\n", 60))), "limit of 8000000"));
}

TEST_CASE("limit: depth of imports") {
  const auto chain = [](std::size_t depth) {
    std::map<std::string, std::string> files;
    for (std::size_t i = 1; i <= depth; ++i) {
      files[std::to_string(i)] = i < depth ? "use \"" + std::to_string(i + 1) + '"' : "";
    }
    return errorsOf(loadText("use \"1\"\n" + bareArch, files));
  };
  CHECK(chain(check::limits::importDepth).empty());
  CHECK(mentions(chain(check::limits::importDepth + 1), "limit of 16"));
}

TEST_CASE("limit: loads") {
  const auto file = loadText(bareArch + repeated("udl 0\n", check::limits::loads + 1));
  REQUIRE(file.diagnostics.size() == 1);
  CHECK(file.diagnostics.front().span.location().line == 3 + check::limits::loads + 1);
  CHECK(mentions(errorsOf(file), "limit of 50000"));
}

TEST_CASE("limit: problems") {
  const auto file = loadText("arch fixed semicircular\nspan 1 m\n" +
                             repeated("problem\n", check::limits::problems + 1));
  REQUIRE(file.diagnostics.size() == 1);
  CHECK(file.diagnostics.front().span.location().line == 2 + check::limits::problems + 1);
  CHECK(mentions(errorsOf(file), "limit of 50000"));
}

TEST_CASE("limit: variables") {
  checkBothSides(check::limits::variables, [](std::size_t count) {
    return numberedLines("let a@ = one of 1, 2", count) + bareArch;
  });
}

TEST_CASE("limit: assumptions") {
  checkBothSides(check::limits::assumptions, [](std::size_t count) {
    return "symbol a: length\n" + numberedLines("assume a < @ m", count) + bareArch;
  });
}

TEST_CASE("limit: errors") {
  const auto faulty = [](std::size_t count) { return loadText(repeated("oops\n", count)); };
  CHECK(faulty(syntax::limits::errors).diagnostics.size() == syntax::limits::errors);
  CHECK(faulty(5000).diagnostics.size() == syntax::limits::errors + 1);
  CHECK(mentions(faulty(5000).diagnostics.back().message, "limit of 100 errors"));
}

} // namespace
} // namespace intrados::testing
