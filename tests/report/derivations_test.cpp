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
  keys.erase(""); // the literal's own definition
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
  std::vector<std::string> worded;
  for (const report::Wording& wording : report::allWording()) {
    worded.emplace_back(wording.key);
  }
  std::ranges::sort(worded);
  const std::set<std::string> used = phrasesInSources();
  CHECK(worded == std::vector<std::string>(used.begin(), used.end()));
}

/// The names that the reader has met, as the solution is read from the top.
class Reader {
public:
  void read(const Remark& remark) {
    for (const Detail& detail : remark.details) {
      if (const auto* quantity = std::get_if<Quantity>(&detail)) {
        met_.insert(quantity->name.identifier);
      } else if (const auto* inner = std::get_if<std::vector<Remark>>(&detail)) {
        for (const Remark& part : *inner) {
          read(part);
        }
      }
    }
  }

  void read(const Entry& entry) {
    if (const auto* remark = std::get_if<Remark>(&entry)) {
      read(*remark);
    } else if (const auto* line = std::get_if<Line>(&entry)) {
      use(line->formula);
      met_.insert(line->result.name.identifier);
    } else if (const auto* integral = std::get_if<Integral>(&entry)) {
      use(integral->factor * integral->integrand);
      met_.insert(integral->result.name.identifier);
    } else if (const auto* equation = std::get_if<Equation>(&entry)) {
      use(equation->left);
      use(equation->right);
    } else if (const auto* check = std::get_if<Check>(&entry)) {
      use(check->formula);
    }
  }

  std::set<std::string> strangers;

private:
  void use(const Formula& formula) {
    for (const Formula& operand : formula.operands()) {
      use(operand);
    }
    if (formula.kind() == Formula::Kind::Named && !formula.quantity().value.symbolName() &&
        !met_.contains(formula.quantity().name.identifier)) {
      strangers.insert(formula.quantity().name.identifier);
    }
  }

  // A section's place is in its step's title, and a unit load's in the sentence before.
  std::set<std::string> met_{"x", "phi", "xi", "theta_A", "theta_B"};
};

TEST_CASE("no example uses a name before it is given or found") {
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    INFO(problem.title);
    Reader reader;
    for (const Remark& sentence : problem.question.statement) {
      reader.read(sentence);
    }
    for (const Remark& sentence : problem.question.conventions) {
      reader.read(sentence);
    }
    for (const Step& step : problem.derivation.steps) {
      for (const Entry& entry : step.entries) {
        reader.read(entry);
      }
    }
    CAPTURE(reader.strangers);
    CHECK(reader.strangers.empty());
  }
}

TEST_CASE("every line's result is the value of its formula, and the last step is the check") {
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
    CHECK(problem.derivation.steps.back().title.phrase.key == "check.title");
  }
}

} // namespace
} // namespace intrados::test
