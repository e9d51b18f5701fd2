#include "solver/math/forms/expanded.hpp"
#include "solver/math/order.hpp"
#include "tests/math/support.hpp"

#include <cmath>

namespace intrados::testing {

TEST_CASE_METHOD(Letters, "results read as a book prints them") {
  CHECK(book(load * a * (a - l) * (2 * a - l) / (l * l)) == "W a (l - a) (l - 2 a)/l^2");
  CHECK(book(load * radius * (1 - root(2)) / 2) == "-W R (sqrt(2) - 1)/2");
  CHECK(book(l * l * w / h / 8) == "w l^2/(8 h)");
  CHECK(book(sqrt(pow(w * l / 2, 2) + pow(w * l * l / (8 * h), 2))) ==
        "w l sqrt(l^2 + 16 h^2)/(8 h)");
  CHECK(book(l / (1 + sqrt(h2 / h1))) == "l sqrt(h1)/(sqrt(h1) + sqrt(h2))");
  CHECK(book(w * l * l / (2 * pow(sqrt(h1) + sqrt(h2), 2))) == "w l^2/(2 (sqrt(h1) + sqrt(h2))^2)");
  CHECK(book((h + l * l / (4 * h)) * Value::symbol("T") * Value::symbol("alpha")) ==
        "(l^2 + 4 h^2) alpha T/(4 h)");
  CHECK(book(x / sqrt(l * l + 16 * h * h)) == "x/sqrt(l^2 + 16 h^2)");
  CHECK(book(load * l * root(3) / 18) == "W l/(6 sqrt(3))");
  CHECK(book(sqrt(4 * radius * radius - l * l)) == "sqrt(4 R^2 - l^2)");
  CHECK(book(1 - l / sqrt(l * l + h * h)) == "(sqrt(l^2 + h^2) - l)/sqrt(l^2 + h^2)");
  CHECK(book(4 * h * x * (l - x) / (l * l)) == "4 h x (l - x)/l^2");
  CHECK(book(sqrt(2 * a * radius - a * a)) == "sqrt(a (2 R - a))");
}

TEST_CASE_METHOD(Letters, "numbers in book form") {
  CHECK(book(0) == "0");
  CHECK(book(ratio(-400, 3)) == "-400/3");
  CHECK(book(100 / pi) == "100/pi");
  CHECK(book(root(2) * root(3)) == "sqrt(6)");
  CHECK(book((4 - pi) / (pi * pi - 8)) == "(4 - pi)/(pi^2 - 8)");
  CHECK(book(Value::inexact(-57.8) * w * (l - 2 * a)) == "-57.8 w (l - 2 a)");
}

TEST_CASE_METHOD(Letters, "the shorter trigonometric form is printed") {
  CHECK(book(w * pow(cos(phi), 2)) == "w cos(phi)^2");
  CHECK(book(pow(1 - cos(beta), 2)) == "(1 - cos(beta))^2");
  CHECK(book(sin(beta) / cos(beta)) == "sin(beta)/cos(beta)");
  CHECK(book(sin(beta) + cos(beta) - 1) == "sin(beta) + cos(beta) - 1");
  const Assumptions flat({l - 2 * h});
  CHECK(book(asin(4 * h * l / (l * l + 4 * h * h))) == "2 atan(2 h/l)");
  CHECK(book(acos(a / radius)) == "acos(a/R)");
}

TEST_CASE_METHOD(Letters, "a minus sign goes into a factor that changes sign") {
  CHECK(book(load * (1 - cos(phi) - sin(phi))) == "W (1 - cos(phi) - sin(phi))");
  CHECK(book(x - l / 2) == "(2 x - l)/2");
  CHECK(book(w * x * (x - l) / 2) == "-w x (l - x)/2");
}

TEST_CASE_METHOD(Letters, "a long sum is gathered where that is shorter") {
  CHECK(book(sqrt(pow(l, 4) + 16 * pow(h * (l - 2 * x), 2))) == "sqrt(l^4 + 16 h^2 (l - 2 x)^2)");
}

TEST_CASE_METHOD(Letters, "assumptions orient a factor") {
  const Assumptions given({2 * a - l});
  CHECK(book(load * (l - 2 * a)) == "-W (2 a - l)");
}

TEST_CASE_METHOD(Letters, "expanded forms rise by power") {
  CHECK(spell(expandedForm(w * x * (l - x) / 2)) == "w l x/2 - w x^2/2");
  CHECK(spell(decimalForm(ratio(25, 4) * x * (8 - x))) == "50 x - 6.25 x^2");
  CHECK(spell(decimalForm(root(2) * sin(phi) + sin(phi) - 3)) == "-3 + 2.41421 sin(phi)");
}

TEST_CASE_METHOD(Letters, "the uncollected form shows what cancels") {
  const Formula span = Quantity{"L", l, dim::length};
  const Formula reaction = Quantity{"V", w * l / 2, dim::force};
  const Formula moment = reaction * span / 2 - Formula(w) * square(span) / 8;
  CHECK(spell(uncollectedForm(moment).value_or(0)) == "w l^2/4 - w l^2/8");
  CHECK_FALSE(uncollectedForm(reaction * span));
}

TEST_CASE_METHOD(Letters, "formulas drop only what no book writes") {
  const Formula v = Quantity{"V", 3, dim::force};
  const Formula u = Quantity{"u", 0, dim::length};
  CHECK(spell(1 * v + 0 * u - 0) == "V");
  CHECK(spell(v * (-u * v) / -v) == "V u V/V");
  CHECK(spell(v + (u + v) - (u - v)) == "V + u + V - (u - V)");
  CHECK((v + (u + v) - square(u - v) / 2).evaluate() == ratio(3, 2));
}

} // namespace intrados::testing
