#include "lang/report/document/compose.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "tests/report/pocket_calculator.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"

#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>

namespace intrados::test {
namespace {

constexpr double oneDegree = std::numbers::pi / 180;

/// Within one unit of the last digit, and no more than that from 0 in two decimals.
void checkGives(double calculated, const std::string& printed, double unitSize = 1) {
  const std::optional<double> result = calculate(printed);
  REQUIRE(result);
  const double allowed = *result == 0 ? 0.01 : lastDigitOf(printed);
  CHECK(std::abs((calculated / unitSize) - *result) <= allowed);
}

/// The value of `[antiderivative][from → to]`.
std::optional<double> betweenLimits(const std::string& stage) {
  const std::vector<std::string> halves = splitAt(stage.substr(1, stage.size() - 2), "][");
  const std::vector<std::string> limits = splitAt(halves.at(1), " → ");
  const auto at = [&](const std::string& limit) {
    const std::optional<double> place = calculate(limit);
    return calculate(halves[0], [&](const std::string& name) {
      const bool greek = static_cast<unsigned char>(name.front()) >= 0x80;
      return name.size() == 1 || greek ? place : std::nullopt;
    });
  };
  const std::optional<double> lower = at(limits.at(0));
  const std::optional<double> upper = at(limits.at(1));
  return lower && upper ? std::optional(*upper - *lower) : std::nullopt;
}

/// Keys in each stage of a line that ends in a number. Returns how many could be keyed in.
int checkChain(const std::string& line) {
  INFO(line);
  const std::vector<std::string> stages = splitAt(line, " = ");
  std::string result = splitAt(stages.back(), " ").front();
  const bool degrees = result.ends_with("°");
  result.resize(result.size() - (degrees ? std::string("°").size() : 0));
  const bool plainNumber = result.find_first_of("/(√") == std::string::npos && calculate(result) &&
                           stages.back().find('+') == std::string::npos &&
                           stages.back().find(" − ") == std::string::npos &&
                           result.find("π") == std::string::npos;
  int keyed = 0;
  for (std::size_t index = 0; plainNumber && index + 1 < stages.size(); ++index) {
    const std::string& stage = stages[index];
    if (const auto value = stage.starts_with('[') ? betweenLimits(stage) : calculate(stage)) {
      checkGives(*value, result, degrees ? oneDegree : 1);
      ++keyed;
    }
  }
  return keyed;
}

int checkAllLines(const lower::SolvedProblem& problem) {
  int keyed = 0;
  const report::Article article = report::compose(problem, {});
  for (const report::Section& step : article.steps) {
    for (const report::Block& block : step.blocks) {
      const auto* working = std::get_if<report::Working>(&block);
      const std::string line = working == nullptr ? "" : toUnicode(working->math);
      // An equation to be solved has no result to check.
      keyed += line.empty() || line.find("⇒") != std::string::npos ? 0 : checkChain(line);
    }
  }
  return keyed;
}

/// Each symbol gets its value in the problem's figures, and each variable the same small number.
NameValues sampleValues(const lower::SolvedProblem& problem) {
  return [&](const std::string& name) -> std::optional<double> {
    const auto symbol = problem.derivation.sample.find(name);
    return symbol == problem.derivation.sample.end() ? 0.37 : symbol->second.toDouble();
  };
}

void checkJsonLine(const nlohmann::json& line, const lower::SolvedProblem& problem) {
  INFO(line.dump());
  const std::string result = line["result"];
  const double unitSize = line["unit"] == "deg" && calculate(result) ? oneDegree : 1;
  REQUIRE(calculate(line["formula"], [](const std::string&) { return 1.5; }));
  if (const std::optional<double> value = calculate(line["substituted"]);
      value && calculate(result)) {
    checkGives(*value, result, unitSize);
    return;
  }
  REQUIRE_FALSE(problem.symbols.empty());
  const std::optional<double> value = calculate(line["substituted"], sampleValues(problem));
  const std::optional<double> expected = calculate(result, sampleValues(problem));
  REQUIRE((value && expected));
  const bool decimals = line.dump().find('.') != std::string::npos;
  CHECK(*value / unitSize ==
        Approx(*expected).epsilon(decimals ? 1e-3 : 1e-9).margin(decimals ? 1e-2 : 1e-7));
}

void checkExactForm(const nlohmann::json& result) {
  INFO(result.dump());
  if (result["exact"].is_string() && result["value"].is_number()) {
    const std::optional<double> exact = calculate(result["exact"]);
    REQUIRE(exact);
    CHECK(*exact / (result["unit"] == "deg" ? oneDegree : 1) ==
          Approx(result["value"].get<double>()).epsilon(1e-7));
  }
}

TEST_CASE("the tests' calculator reads both notations") {
  CHECK(*calculate("150 × 4 − 25 × 4²/2 − (−2) × √(3² + 4²)") == 410);
  CHECK(*calculate("2*sin(30*deg)^2 - 1e-1") == Approx(0.4));
  CHECK(*calculate("8 × sin² 30° + 1.5×10⁻¹") == Approx(2.15));
  CHECK(*betweenLimits("[3x² − x³/3][1 → 3]") == Approx(24 - (26.0 / 3)));
  CHECK(lastDigitOf("−1.25×10⁻⁵") == Approx(1e-7));
  CHECK_FALSE(calculate("3 + −2"));
  CHECK_FALSE(calculate("1/2π"));
}

TEST_CASE("lines stay true at any scale and with any digits") {
  const std::string shape = GENERATE("arch three-hinged circular\nspan 33.3 m\nrise 0.0333 m\n",
                                     "arch two-hinged parabolic\nspan 1500 m\nrise 555 m\n");
  const std::string style = GENERATE("digits 3\n", "digits 9\n", "units N, mm\n", "units MN, km\n");
  INFO(shape << style);
  CHECK(checkAllLines(solvedText(
            shape + style +
            "load point 4.82 kN at 18.214 m inclined 25 deg\n"
            "load linear 0 to 7 kN/m on left half\nfind reactions, section(5.07 m)\n")) > 10);
}

TEST_CASE("every line of every example is true as it is printed") {
  int keyed = 0;
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    INFO(problem.title);
    keyed += checkAllLines(problem);
  }
  CHECK(keyed > 5 * std::ssize(solvedExamples()));
}

TEST_CASE("every substitution and exact form in the examples' JSON gives its result") {
  int substitutions = 0;
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    INFO(problem.title);
    const auto document = nlohmann::json::parse(reportOf(problem, report::Format::Json));
    const nlohmann::json& written = document["problems"][0];
    REQUIRE(written["results"].size() == problem.results.size());
    for (const nlohmann::json& result : written["results"]) {
      checkExactForm(result);
    }
    for (const nlohmann::json& step : written["steps"]) {
      for (const nlohmann::json& line : step["lines"]) {
        if (line.contains("substituted")) {
          checkJsonLine(line, problem);
          ++substitutions;
        }
      }
    }
  }
  CHECK(substitutions > 5 * std::ssize(solvedExamples()));
}

} // namespace
} // namespace intrados::test
