#include "lang/report/document/sentences.hpp"
#include "lang/report/document/workings/working.hpp"
#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "lang/report/typeset/output/latex.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/writers/breaking.hpp"
#include "lang/report/writers/wrapping.hpp"
#include "tests/support/catch.hpp"

namespace intrados::report {
namespace {

Quantity metres(Name name, Value value) { return {std::move(name), value, dim::length}; }
Quantity kilonewtons(Name name, Value value) { return {std::move(name), value, dim::force}; }
ReportContext plainContext() { return {{}, std::nullopt, {}}; }

Working lineFor(const Formula& formula, Dimension dimension, Sense sense = Sense::None) {
  ReportContext context = plainContext();
  context.withCalculations = true;
  return workingOf(Line{{"R", formula.evaluate(), dimension}, formula, sense}, context);
}

std::string printedLine(const Formula& formula, Dimension dimension, Sense sense = Sense::None) {
  return wrapWorking(lineFor(formula, dimension, sense), 200).front();
}

TEST_CASE("a line shows names, numbers, the unit and the sense") {
  CHECK(printedLine(kilonewtons("V_B", 50) * metres("a", 8) / metres("h", 3), dim::force,
                    Sense::Inward) == "R = V_B·a/h = 50 × 8/3 = 133.33 kN, inward");
  CHECK(printedLine(kilonewtons("P", -5), dim::force, Sense::Compression) ==
        "R = P = −5 kN (5 kN tension)");
  CHECK(printedLine(metres("a", Value::decimal("0.03")) / 4, dim::length, Sense::Upward) ==
        "R = a/4 = 0.03/4 = 0.0075 m (7.5 mm upward)");
}

TEST_CASE("a substitution has no minus of a minus, and leaves out what a zero removes") {
  const Quantity up = kilonewtons("V", -3);
  const Quantity arm = metres("x", 4);
  CHECK(printedLine(kilonewtons("P", 10) + up, dim::force) == "R = P + V = 10 − 3 = 7 kN");
  CHECK(printedLine(kilonewtons("P", 10) - up, dim::force) == "R = P − V = 10 + 3 = 13 kN");
  CHECK(printedLine(kilonewtons("H", 0) * metres("y", 2) - up * arm, dim::moment) ==
        "R = H·y − V·x = 3 × 4 = 12 kN·m");
  CHECK(printedLine(square(up), dim::number) == "R = V² = 3² = 9");
  CHECK(printedLine(up * metres("x", 0), dim::moment, Sense::Sagging) == "R = V·x = 0");
}

TEST_CASE("a fraction is not stacked on a fraction, and its sign stands before it") {
  CHECK(printedLine(kilonewtons("V", 50) * (metres("L", 16) / 2) / metres("h", 4), dim::force) ==
        "R = V·L/(2h) = 50 × 8/4 = 100 kN");
  CHECK(printedLine(metres("J", -85) / Quantity{"EI", Value::symbol("EI")}, dim::length) ==
        "R = J/EI = −85/EI");
}

TEST_CASE("only the number that needs more digits gets them") {
  const Quantity thrust = kilonewtons("H", Value::ratio(400, 3));
  // 133.33 × 2.25 would leave 100.0075, which shows as 100.01.
  CHECK(
      printedLine(Quantity{"M_0", 400, dim::moment} - thrust * metres("y", Value::decimal("2.25")),
                  dim::moment) == "R = M₀ − H·y = 400 − 133.333 × 2.25 = 100 kN·m");
  CHECK(printedLine(thrust - kilonewtons("P", 133) + kilonewtons("Q", Value::ratio(1, 7000)),
                    dim::force) == "R = H − P + Q = 133.333333 − 133 + 1.4286×10⁻⁴ = 0.33348 kN");
}

TEST_CASE("what floating point leaves of a cancellation is zero") {
  const Formula difference =
      kilonewtons("A", Value::inexact(100.0000000001)) - kilonewtons("B", 100);
  CHECK(toUnicode(lineFor(difference, dim::force).calculation->result) == "0");
}

TEST_CASE("an angle is in degrees inside a sine, and in radians beside a radius") {
  const Quantity angle{"phi", Value::pi() / 6, dim::angle};
  const Working sine = lineFor(kilonewtons("V", 50) * sin(angle), dim::force);
  CHECK(toUnicode(sine.math) == "R = V sin φ = 50 × sin 30° = 25 kN");
  CHECK(toCode(sine.calculation->substituted) == "50*sin(30*deg)");
  CHECK(printedLine(metres("r", 7) * angle, dim::length) == "R = r·φ = 7 × (π/6) = 3.6652 m");
  CHECK(printedLine(Formula(Value::pi()) - 2 * angle, dim::angle) ==
        "R = 180° − 2φ = 180° − 2 × 30° = 120°");
  CHECK(printedLine(square(sin(angle)) / 2, dim::number) == "R = sin²(φ)/2 = sin²(30°)/2 = 0.125");
}

TEST_CASE("symbols are set as a book sets them") {
  const Value span = Value::symbol("l");
  const Formula thrust = Quantity{"M_C", Value::symbol("w") * span * span / 8, dim::moment} /
                         metres("h", Value::symbol("h"));
  CHECK(printedLine(thrust, dim::force, Sense::Inward) ==
        "R = M_C/h = (wl²/8)/h = wl²/(8h), inward");
  CHECK(toCode(lineFor(thrust, dim::force).calculation->result) == "w*l^2/(8*h)");
  CHECK(toLatex(valueLabel(thrust.evaluate(), dim::force, {}), Fractions::Stacked) ==
        "\\frac{wl^{2}}{8h}");
}

TEST_CASE("an equation keeps its unknown, and a check ends in a tick") {
  ReportContext context = plainContext();
  const Formula known = kilonewtons("W", 200) * metres("a", 4);
  const Balance aboutA{Balance::Kind::Moments, "A"};
  const Formula unknown = Formula::symbol(kilonewtons("V_B", 50)) * metres("L", 16);
  CHECK(wrapWorking(workingOf(Equation{unknown - known, 0, aboutA}, context), 100).front() ==
        "ΣM_A = 0:   V_B·L − W·a = 0   ⇒   16V_B − 200 × 4 = 0");
  const Check check{kilonewtons("V_B", 50) * metres("L", 16) - known, dim::moment, aboutA};
  CHECK(wrapWorking(workingOf(check, context), 100).front() ==
        "ΣM_A:   V_B·L − W·a = 50 × 16 − 200 × 4 = 0  ✓");
}

TEST_CASE("an integral shows its integrand, antiderivative and limits") {
  ReportContext context = plainContext();
  const Value x = Value::variable("x");
  const Integral integral{
      {"S", 24, dim::area}, metres("y", 2 * x + 2), 2 * x + 2, metres("x", x), 0, 4, x * x + 2 * x};
  CHECK(toUnicode(workingOf(integral, context).math) ==
        "S = ∫[0 → 4] y dx = ∫[0 → 4] (2 + 2x) dx = [2x + x²][0 → 4] = 24 m²");
}

TEST_CASE("a column has one number of decimals, and hides no small value") {
  Table table{{{Formula(kilonewtons("N", 0)), dim::force}}};
  for (const double value : {123.456, -7.0, -1e-13, 0.00012345}) {
    table.rows.push_back({Value::inexact(value)});
  }
  const Grid grid = gridOf(table, plainContext());
  std::string column = toUnicode(grid.columns.front().heading);
  for (const std::vector<Text>& row : grid.rows) {
    column += " | " + toUnicode(row.front());
  }
  CHECK(column == "N (kN) | 123.46 | −7.00 | 0 | 1.2×10⁻⁴");
}

TEST_CASE("a large sum does not cost the rows above it their digits") {
  Table table{{{Formula(kilonewtons("N", 0)), dim::force}}};
  for (const double value : {0.5984, 12.3456, 31.0049, 123456.789}) {
    table.rows.push_back({Value::inexact(value)});
  }
  const Grid grid = gridOf(table, plainContext());
  CHECK(toUnicode(grid.rows[0][0]) == "0.60");
  CHECK(toUnicode(grid.rows[1][0]) == "12.3");
}

TEST_CASE("a long line breaks at its signs, and loses nothing") {
  std::vector<Formula> terms;
  for (std::size_t index = 1; index <= 30; ++index) {
    terms.push_back(kilonewtons(Name("P").sub(index), 100 + index) *
                    metres(Name("a").sub(index), 1 + index));
  }
  const Working working = lineFor(sqrt(square(Formula::sum(terms) / metres("L", 40))), dim::force);
  std::string rejoined;
  for (const std::string& line : wrapWorking(working, 60)) {
    CHECK(displayWidth(line) <= 60);
    rejoined += (rejoined.empty() ? "" : " ") + line.substr(line.find_first_not_of(' '));
  }
  CHECK(rejoined == toUnicode(working.math));

  rejoined.clear();
  for (const Math& stage : stagesOf(working.math)) {
    for (const Math& piece : piecesOf(stage, 30)) {
      CHECK(stackedWidth(piece) <= 30);
      const std::string latex = toLatex(piece, Fractions::Stacked);
      CHECK(std::ranges::count(latex, '{') == std::ranges::count(latex, '}'));
      rejoined += toUnicode(piece);
    }
  }
  CHECK(rejoined == toUnicode(working.math));
}

TEST_CASE("a template takes quantities, their halves, and maths") {
  const std::vector<Detail> details{metres("L", 16), std::int64_t{3}};
  CHECK(toUnicode(fillIn("{0}, {0:name}, {0:value}; {1} of $w·{0:name}²/8$", details,
                         plainContext())) == "L = 16 m, L, 16 m; 3 of w·L²/8");
  CHECK_THROWS_AS(fillIn("{2}", details, plainContext()), std::logic_error);
  CHECK(toLatex(readMath("dM/dx = −V sin theta")) ==
        "\\mathrm{d}M/\\mathrm{d}x = {-}V\\sin \\theta");
  CHECK(toUnicode(readQuery("Q(2.5 m left of crown, right)")) == "Q(2.5 m left of crown, right)");
}

TEST_CASE("a value to be pasted gives each term the unit that it hides") {
  const std::vector<Quantity> symbols{metres("a", Value::symbol("a"))};
  const ReportContext context({}, std::nullopt, symbols);
  const Value a = symbols.front().value;
  const auto assumed = [&](Value left, Value right) {
    const std::vector<Detail> sides{Quantity{{}, left}, Quantity{{}, right}};
    return toUnicode(fillIn("assume {0:code} < {1:code}", sides, context));
  };
  CHECK(assumed(a, 8) == "assume a < 8 m");
  CHECK(assumed(Value::ratio(5, 2), 2 * a) == "assume 2.5 m < 2*a");
  CHECK(assumed(a * a, 8 * a) == "assume a^2 < 8*a * 1 m");
}

} // namespace
} // namespace intrados::report
