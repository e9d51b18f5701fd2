#include "tests/fuzz/target.hpp"
#include "tests/support/catch.hpp"

#include <filesystem>
#include <fstream>
#include <sstream>

TEST_CASE("the inputs that fuzzing has found do no harm") {
  std::size_t inputs = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(INTRADOS_SOURCE_DIR "/tests/fuzz/found")) {
    std::ostringstream bytes;
    bytes << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    INFO(entry.path().string());
    CHECK_NOTHROW(intrados::fuzz::exercise(bytes.str()));
    ++inputs;
  }
  CHECK(inputs > 0);
}
