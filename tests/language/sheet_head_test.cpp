#include "lang/check/check_file.hpp"
#include "tests/support/catch.hpp"

namespace intrados::check {
namespace {

CheckedFile withArch(const std::string& above, const std::string& within = "") {
  return checkFile("set.arch",
                   above + "problem\narch three-hinged parabolic\nspan 9 m\nrise 2 m\n" + within,
                   MemoryFiles());
}

} // namespace

TEST_CASE("a title and instructions head the file") {
  const CheckedFile file =
      withArch("Title \"Week {3}\"\ninstructions \"By Friday.\"\ninstructions “In ink.”\n");
  CHECK(file.diagnostics.empty());
  CHECK(file.head.title == "Week {3}");
  CHECK(file.head.instructions == std::vector<std::string>{"By Friday.", "In ink."});
  CHECK_FALSE(withArch("let title = 3 m\n", "find y(title)\n").hasErrors());
}

TEST_CASE("a file has one title, and a problem has none") {
  CHECK(withArch("title \"A\"\ntitle \"B\"\n").hasErrors());
  const CheckedFile file = withArch("", "title \"A\"\n");
  REQUIRE(file.hasErrors());
  CHECK(file.diagnostics.front().hints.front().starts_with("move it above the first `problem`"));
}

} // namespace intrados::check
