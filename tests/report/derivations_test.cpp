#include "lang/report/wording/catalog.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/order.hpp"
#include "solver/model/scalar_kind.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/files.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

namespace intrados::test {
namespace {

std::set<std::string> phrasesInSources() {
  std::set<std::string> keys;
  for (const char* folder : {"/solver", "/lang"}) {
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(INTRADOS_SOURCE_DIR + std::string(folder))) {
      if (file.path().extension() != ".cpp" && file.path().extension() != ".hpp") {
        continue;
      }
      const std::string text = testing::projectFile(file.path());
      for (auto end = text.find("\"_phrase"); end != std::string::npos;
           end = text.find("\"_phrase", end + 1)) {
        const auto start = text.rfind('"', end - 1) + 1;
        keys.insert(text.substr(start, end - start));
      }
    }
  }
  keys.erase("");                               // the literal's own definition
  keys.emplace(entryOf(Scalar::Sag).force.key); // for its greatest value
  for (const ScalarEntry& entry : scalarTable()) {
    keys.emplace(entry.asked.key);
    if (isForce(entry.scalar)) {
      keys.emplace(entry.force.key);
    }
  }
#define REQUEST(name, ...) keys.emplace(phraseOf(Request::Kind::name).key);
#include "solver/model/requests.def"
#undef REQUEST
  return keys;
}

TEST_CASE("every phrase has one wording, and every wording a phrase") {
  // The keys of these families are put together as the program runs.
  constexpr auto byKey = std::to_array<std::string_view>(
      {"role.", "case.", "symbol.", "slide.", "point.", "keyword.", "function."});
  const std::set<std::string> used = phrasesInSources();
  std::set<std::string> worded;
  for (const std::string_view key : report::catalogOf(check::languages().front()).keys()) {
    if (std::ranges::none_of(byKey,
                             [&](std::string_view family) { return key.starts_with(family); }) ||
        used.contains(std::string(key))) {
      for (const std::string& part : splitAt(std::string(key.substr(0, key.find(' '))), "/")) {
        worded.insert(part);
      }
    }
  }
  std::vector<std::string> unmatched;
  std::ranges::set_symmetric_difference(used, worded, std::back_inserter(unmatched));
  CAPTURE(unmatched);
  CHECK(unmatched.empty());
}

TEST_CASE("every line's result is the value of its formula") {
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    INFO(problem.title);
    const Assumptions facts(problem.positives);
    for (const Step& step : problem.derivation.steps) {
      for (const Entry& entry : step.entries) {
        if (const auto* line = std::get_if<Line>(&entry)) {
          INFO(line->result.name.identifier);
          CHECK(line->formula.evaluate() == line->result.value);
        }
      }
    }
  }
}

TEST_CASE("nearly every example ends with a check, and none has two") {
  std::size_t checked = 0;
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    INFO(problem.title);
    const std::vector<Step>& steps = problem.derivation.steps;
    CHECK(std::ranges::count_if(steps, &Step::isCheck) == (steps.back().isCheck() ? 1 : 0));
    checked += steps.back().isCheck() ? 1U : 0U;
  }
  CHECK(10 * checked >= 9 * solvedExamples().size());
}

} // namespace
} // namespace intrados::test
