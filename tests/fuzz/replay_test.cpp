#include "tests/fuzz/target.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/files.hpp"

#include <filesystem>

TEST_CASE("the inputs that fuzzing has found do no harm") {
  std::size_t inputs = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(INTRADOS_SOURCE_DIR "/tests/fuzz/found")) {
    INFO(entry.path().string());
    CHECK_NOTHROW(intrados::fuzz::exercise(intrados::testing::projectFile(entry.path())));
    ++inputs;
  }
  CHECK(inputs > 0);
}
