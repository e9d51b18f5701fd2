#include "solver/math/integrals/quadrature.hpp"

#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/numeric/integration.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// A factor that is free of the variable, times a function of it alone.
struct SplitIntegrand {
  Value outside;
  Value inside;
};

std::optional<SplitIntegrand> splitDenominator(const Polynomial& denominator,
                                               const Value& variable) {
  const Value whole = valueOf(denominator);
  if (!whole.dependsOn(variable)) {
    return SplitIntegrand{whole, 1};
  }
  if (!holdsOthers(whole, variable)) {
    return SplitIntegrand{1, whole};
  }
  const auto parts = separate(
      denominator, [&](const Atom& atom) { return atomDependsOn(atom, bareAtom(variable)); });
  const Value outside = valueOf(parts.front().rest);
  const Value inside = whole / outside;
  return holdsOthers(inside, variable) ? std::nullopt
                                       : std::optional(SplitIntegrand{outside, inside});
}

std::optional<std::vector<SplitIntegrand>> splitIntegrand(const Value& integrand,
                                                          const Value& variable) {
  if (!holdsOthers(integrand, variable)) {
    return std::vector<SplitIntegrand>{{1, integrand}};
  }
  const Fraction fraction(integrand);
  const auto below = splitDenominator(fraction.denominator(), variable);
  if (!below) {
    return std::nullopt;
  }
  const auto isOutside = [&](const Atom& atom) {
    return !atom->isNumeric() && !atomDependsOn(atom, bareAtom(variable));
  };
  std::vector<SplitIntegrand> parts;
  for (const auto& [outside, inside] : separate(fraction.numerator(), isOutside)) {
    parts.push_back({valueOf(outside) / below->outside, valueOf(inside) / below->inside});
    if (holdsOthers(parts.back().inside, variable)) {
      return std::nullopt;
    }
  }
  return parts;
}

/// The variable of an open integral is named by its depth, so that like integrals are one atom.
Value openIntegral(const Value& integrand, const Value& variable, const Value& from,
                   const Value& to) {
  const std::string name = "#" + std::to_string(contentsOf(integrand).depth);
  const Value renamed = substitute(integrand, variable, Value::variable(name));
  const Value scale = valueOf(Fraction(renamed).numerator().leading());
  return scale * valueOf(makeAtom(AtomKind::Integral, {renamed / scale, from, to}, name));
}

std::optional<Value> quadratureAsGiven(const Value& integrand, const Value& variable,
                                       const Value& from, const Value& to) {
  const auto isUsable = [](const Value& limit) {
    return limit.isNumeric() || limit.hasVariables();
  };
  const auto parts =
      isUsable(from) && isUsable(to) ? splitIntegrand(integrand, variable) : std::nullopt;
  if (!parts) {
    return std::nullopt;
  }
  Value sum;
  for (const auto& [outside, inside] : *parts) {
    if (from.isNumeric() && to.isNumeric()) {
      sum += outside *
             Value::inexact(integrateValue(inside, variable, from.toDouble(), to.toDouble()));
    } else {
      sum += outside * openIntegral(inside, variable, from, to);
    }
  }
  return sum;
}

} // namespace

Value quadrature(const Value& integrand, const Value& variable, const Value& from,
                 const Value& to) {
  if (integrand.isZero() || from == to) {
    return {};
  }
  if (auto result = quadratureAsGiven(integrand, variable, from, to)) {
    return *result;
  }
  // An arch whose lengths are all multiples of one symbol is a numeric one, to that scale.
  std::vector<std::string> names = (to - from).symbols();
  std::ranges::copy(integrand.symbols(), std::back_inserter(names));
  for (const std::string& name : names) {
    const Value scale = Value::symbol(name);
    const Value scaled = scale * substitute(integrand, variable, scale * variable);
    if (auto result = quadratureAsGiven(scaled, variable, from / scale, to / scale)) {
      return *result;
    }
  }
  throw MathError(MathError::Kind::NoClosedForm, integrand);
}

} // namespace intrados
