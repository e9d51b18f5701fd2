#include "solver/math/proof/slack.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/proof/prover.hpp"

#include <algorithm>
#include <ranges>

namespace intrados::inline algebra {
namespace {

constexpr int highestPolyaPower = 24;
constexpr std::size_t mostPolyaTerms = 300;

/// The coefficients of the whole powers of an unknown; empty if its root occurs.
std::vector<Polynomial> byWholePower(const Polynomial& polynomial, const Atom& unknown) {
  std::vector<Polynomial> by = polynomial.byPowerOf(unknown);
  std::vector<Polynomial> whole;
  for (std::size_t i = 0; i < by.size(); ++i) {
    if (i % static_cast<std::size_t>(unknown->unitExponent()) == 0) {
      whole.push_back(std::move(by[i]));
    } else if (!by[i].isZero()) {
      return {};
    }
  }
  return whole;
}

/// The best ways come first: they keep all that is known of the unknown.
enum class Solving : std::uint8_t { ForVariable, ForLowerBound, ForUpperBound, Loosely };

std::optional<SlackStep> solveFor(const Polynomial& positive, const Atom& unknown, Solving way,
                                  const Polynomial& slack) {
  const AtomKind wanted = way == Solving::ForVariable ? AtomKind::Variable : AtomKind::Symbol;
  const auto by =
      unknown->kind == wanted ? byWholePower(positive, unknown) : std::vector<Polynomial>();
  const int slope = by.size() == 2 ? evidentSign(by[1]).value_or(0) : 0;
  if (slope == 0) {
    return std::nullopt;
  }
  const int offset = evidentSign(by[0]).value_or(0);
  if (way == Solving::ForUpperBound) {
    if (slope > 0 || offset <= 0) {
      return std::nullopt;
    }
    // A product can run out of effort, and GCC 12 unwinds a half-built list wrongly.
    Polynomial denominator = -by[1] * (Polynomial::of(1) + slack);
    return SlackStep{unknown, by[0], std::move(denominator)};
  }
  if (way != Solving::ForVariable &&
      (slope < 0 || (way == Solving::ForLowerBound && offset >= 0))) {
    return std::nullopt;
  }
  return SlackStep{unknown, (slack - by[0]).scaled(slope), by[1].scaled(slope)};
}

std::optional<SlackStep> stepFor(const Polynomial& positive, std::size_t index, bool upperFirst) {
  const Polynomial slack =
      Polynomial::of(makeAtom(AtomKind::Symbol, {}, "#" + std::to_string(index)));
  for (const Solving way :
       {Solving::ForVariable, upperFirst ? Solving::ForUpperBound : Solving::ForLowerBound,
        upperFirst ? Solving::ForLowerBound : Solving::ForUpperBound, Solving::Loosely}) {
    for (const Atom& unknown : positive.atoms()) {
      if (auto step = solveFor(positive, unknown, way, slack)) {
        return step;
      }
    }
  }
  return std::nullopt;
}

template <class Range> Chart chartInOrder(const Range& positives, bool upperFirst) {
  Chart chart;
  for (const Polynomial& positive : positives) {
    const Polynomial image = inChart(positive, chart);
    if (auto step = evidentSign(image) ? std::nullopt : stepFor(image, chart.size(), upperFirst)) {
      chart.push_back(std::move(*step));
    }
  }
  return chart;
}

int degreeInSymbols(const Term& term) {
  int degree = 0;
  for (const AtomPower& power : term.monomial.powers) {
    degree += power.atom->kind == AtomKind::Symbol ? power.exponent : 0;
  }
  return degree;
}

} // namespace

std::vector<Chart> chartsOf(const std::vector<Polynomial>& positives) {
  std::vector<Chart> charts{chartInOrder(positives, false)};
  if (positives.size() > 1) {
    charts.push_back(chartInOrder(std::views::reverse(positives), true));
  }
  return charts;
}

Polynomial inChart(Polynomial polynomial, const Chart& chart) {
  for (const SlackStep& step : chart) {
    // Inside a root or a sine the unknown stays: that loses a fact, and adds no falsehood.
    const std::vector<Polynomial> by = byWholePower(polynomial, step.unknown);
    if (by.size() < 2) {
      continue;
    }
    polynomial = by.back();
    Polynomial scale = Polynomial::of(1);
    for (std::size_t i = by.size() - 1; i-- > 0;) {
      scale = scale * step.denominator;
      polynomial = polynomial * step.numerator + by[i] * scale;
    }
  }
  return polynomial;
}

std::optional<int> signByPolya(const Polynomial& polynomial) {
  const std::vector<Terms> groups = polynomial.groups();
  // The first and the last term each outweigh the rest somewhere.
  if (groups.empty() || signOfNumbers(groups.front()) != signOfNumbers(groups.back())) {
    return std::nullopt;
  }
  const auto [least, greatest] =
      std::ranges::minmax(std::views::transform(polynomial.terms, degreeInSymbols));
  Polynomial multiplier = Polynomial::of(least == greatest ? 0 : 1);
  for (const Atom& atom : polynomial.atoms()) {
    if (atom->kind == AtomKind::Symbol) {
      multiplier = multiplier + Polynomial::of(atom);
    } else if (!atom->isNumeric()) {
      return std::nullopt;
    }
  }
  Polynomial product = polynomial;
  for (int power = 0; power < highestPolyaPower && product.size() < mostPolyaTerms; ++power) {
    product = product * multiplier;
    if (const auto sign = evidentSign(product)) {
      return sign;
    }
  }
  return std::nullopt;
}

} // namespace intrados::inline algebra
