#include "lang/report/typeset/notation.hpp"
#include "lang/report/typeset/numbers/decimal.hpp"
#include "lang/report/typeset/output/latex.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "solver/derivation/roles.hpp"
#include "tests/support/catch.hpp"

namespace intrados::report {
namespace {

std::string shownNumber(double value, int digits = 5) {
  return toUnicode(valueLabel(value, dim::number, {.digits = digits}));
}

TEST_CASE("trailing zeros go only where nothing was rounded off") {
  CHECK(shownNumber(2.25) == "2.25");
  CHECK(shownNumber(200) == "200");
  CHECK(shownNumber(142.4001) == "142.40");
  CHECK(shownNumber(0.1 + 0.2) == "0.3");
  CHECK(shownNumber(99.99996) == "100.00");
  CHECK(shownNumber(-0.0) == "0");
}

TEST_CASE("a tie rounds away from zero, though a double holds it as just less") {
  CHECK(shownNumber(2.675, 3) == "2.68");
  CHECK(shownNumber(-1.005, 3) == "−1.01");
}

TEST_CASE("the whole part is never rounded, up to where powers of ten take over") {
  CHECK(shownNumber(1234567.4) == "1234567");
  CHECK(shownNumber(1536, 2) == "1536");
  CHECK(shownNumber(12345678) == "1.2346×10⁷");
  CHECK(shownNumber(2e8) == "2×10⁸");
  CHECK(shownNumber(0.00123456) == "0.0012346");
  CHECK(shownNumber(-0.000012) == "−1.2×10⁻⁵");
  CHECK(shownNumber(1.5e300) == "1.5×10³⁰⁰");
  CHECK(shownNumber(1.23456e-300) == "1.2346×10⁻³⁰⁰");
}

TEST_CASE("units are built from the problem's own") {
  const Notation us{"kip", "ft", "degF"};
  CHECK(unitCode(dim::moment, {}) == "kN*m");
  CHECK(unitCode(dim::stress, us) == "kip/ft^2");
  CHECK(unitCode(dim::number / dim::rigidity, {}) == "1/(kN*m^2)");
  CHECK(unitCode({.length = 6}, {}) == "m^(1/2)");
  CHECK(toUnicode(unitLabel(dim::rigidity, us)) == "kip·ft²");
  CHECK(toUnicode(label({"T", 20, dim::temperature}, us)) == "T = 20 °F");
  CHECK(toUnicode(label({"theta", Value::pi() / 6, dim::angle}, {})) == "θ = 30°");
  CHECK(toUnicode(label({"phi", Value::ratio(1, 1000), dim::radians}, {})) == "φ = 0.001 rad");
  CHECK(toUnicode(label({"l", Value::symbol("l"), dim::length}, {})) == "l");
}

TEST_CASE("identifiers become letters, subscripts, primes and bars") {
  const auto [identifier, unicode, latex] = GENERATE(table<const char*, const char*, const char*>({
      {"V_A", "V_A", "V_{A}"},
      {"M_0", "M₀", "M_{0}"},
      {"h1", "h₁", "h_{1}"},
      {"delta_11", "δ₁₁", "\\delta _{11}"},
      {"V_A_prime", "V′_A", "{V'_{A}}"},
      {"xbar", "x̄", "\\bar{x}"},
      {"M_max", "M_max", "M_{\\mathrm{max}}"},
      {"EI", "EI", "EI"},
  }));
  CHECK(toUnicode(nameLabel(identifier)) == unicode);
  CHECK(toLatex(nameLabel(identifier)) == latex);
}

TEST_CASE("a ratio of an angle is set as its function") {
  const Math sine = nameLabel("slope"_role.of(Ratio::Sine));
  CHECK(toUnicode(sine) == "sin θ");
  CHECK(toLatex(sine) == "\\sin \\theta");
}

} // namespace
} // namespace intrados::report
