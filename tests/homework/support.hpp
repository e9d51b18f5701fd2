#pragma once

#include "lang/homework/bad_input.hpp"
#include "lang/homework/sheets/publish.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/files.hpp"

#include <algorithm>
#include <map>
#include <mutex>

namespace intrados::homework {

/// With L = 16 m: V_A = 150 kN, V_B = 50 kN, H = 400/3 kN and M(4 m) = 100 kN·m.
inline const std::string halfLoaded = "arch three-hinged parabolic\n"
                                      "span L\n"
                                      "rise 3 m\n"
                                      "load uniform 25 kN/m on left half\n";

inline const std::string tenSpans = "let L = random 12 m to 30 m step 2 m\n";

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) {
    ++count;
  }
  return count;
}

inline check::CheckedFile loaded(const std::string& text) {
  check::CheckedFile file = check::checkFile("set.arch", text, check::MemoryFiles());
  INFO((file.diagnostics.empty() ? "" : syntax::render(file.diagnostics.front())));
  REQUIRE_FALSE(file.hasErrors());
  return file;
}

inline Assignment assigned(const std::string& text, std::size_t students, std::uint64_t seed = 42,
                           std::size_t threads = 0) {
  return assign(loaded(text), numberedStudents(students), seed, threads);
}

/// The diagnostics that an action is refused with, as they are printed.
template <typename Action> std::string refusalOf(Action action) {
  std::string text;
  try {
    action();
  } catch (const BadInput& failure) {
    for (const syntax::Diagnostic& diagnostic : failure.diagnostics()) {
      text += syntax::render(diagnostic);
    }
  }
  return text;
}

inline std::string dataFile(const std::string& name) {
  return testing::projectFile("tests/homework/data/" + name);
}

struct Published {
  std::map<std::string, std::string> files;
  std::vector<syntax::Diagnostic> warnings;
  std::size_t progress = 0;
};

inline Published published(const Assignment& assignment, const Publication& publication) {
  struct Memory : Destination {
    void write(const std::string& path, std::string_view content) override {
      const std::scoped_lock lock(mutex);
      result.files[path] += content;
    }
    void progress(std::size_t done, std::size_t /*total*/) override {
      const std::scoped_lock lock(mutex);
      result.progress = std::max(result.progress, done);
    }
    std::mutex mutex;
    Published result;
  } memory;
  memory.result.warnings = publish(assignment, publication, memory);
  return memory.result;
}

} // namespace intrados::homework
