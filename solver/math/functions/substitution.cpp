#include "solver/math/functions/substitution.hpp"

#include "solver/math/functions/replacement.hpp"

#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/functions/angles.hpp"
#include "solver/math/functions/arctangent.hpp"
#include "solver/math/functions/hyperbolic.hpp"
#include "solver/math/integrals/quadrature.hpp"
#include "solver/math/number/number_functions.hpp"
#include "solver/math/numeric/compiled_function.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace intrados {

namespace {

/// Puts values for symbols and variables, and works each function of them out afresh, once.
class Substitution {
public:
  explicit Substitution(std::vector<Replacement> unknowns)
      : unknownCount_(unknowns.size()), known_(std::move(unknowns)) {}

  Value operator()(const Value& value) {
    if (value.isNumeric() && !known_.front().atom->isNumeric()) {
      return value;
    }
    std::vector<Replacement> replacements;
    for (const Atom& atom : Fraction(value).atoms()) {
      if (isAffected(atom)) {
        replacements.push_back({atom, imageOf(atom)});
      }
    }
    return replaceAtoms(value, replacements);
  }

private:
  [[nodiscard]] bool isAffected(const Atom& atom) const {
    return std::ranges::any_of(
        std::span(known_).first(unknownCount_),
        [&](const Replacement& entry) { return atomDependsOn(atom, entry.atom); });
  }

  Value imageOf(const Atom& atom) {
    if (const Value* found = findReplacement(known_, atom)) {
      return *found;
    }
    Value image = rebuild(atom);
    known_.push_back({atom, image});
    return image;
  }

  Value rebuild(const Atom& atom) {
    const std::vector<Value>& parts = atom->parts;
    Substitution& put = *this;
    switch (atom->kind) {
    case AtomKind::Sqrt:
      return sqrt(put(parts[0]));
    case AtomKind::Atan:
      // The sine and cosine stay finite at a right angle, where the tangent does not.
      return parts.size() > 1 ? angleWith({put(parts[1]), put(parts[2])}) : atan(put(parts[0]));
    case AtomKind::Ln:
      return ln(put(parts[0]));
    case AtomKind::Sinh:
      return sinh(put(parts[0]));
    case AtomKind::Cosh:
      return cosh(put(parts[0]));
    case AtomKind::Exp:
      return exp(put(parts[0]));
    case AtomKind::Power:
      return pow(put(parts[0]), put(parts[1]));
    case AtomKind::Integral:
      return quadrature(parts[0], Value::variable(atom->name), put(parts[1]), put(parts[2]));
    case AtomKind::Sin:
    case AtomKind::Cos:
      return rebuildCircular(atom);
    default:
      throw std::logic_error("this kind of atom has no rule here");
    }
  }

  Value rebuildCircular(const Atom& atom) {
    const auto found = std::ranges::find_if(angles_, [&](const auto& entry) {
      return compareStructure(entry.first, atom->argument()) == 0;
    });
    const bool isNew = found == angles_.end();
    const SineCosine ratios = isNew ? sineCosine((*this)(atom->argument())) : found->second;
    if (isNew) {
      angles_.emplace_back(atom->argument(), ratios);
    }
    return atom->kind == AtomKind::Sin ? ratios.sine : ratios.cosine;
  }

  std::size_t unknownCount_;
  std::vector<Replacement> known_;
  std::vector<std::pair<Value, SineCosine>> angles_;
};

/// An exact function at a double, where its terms cancel not only there but all around, as on a
/// very flat arch. Rounding its coefficients first would leave nothing of it.
std::optional<Value> despiteCancellation(const Value& function, const Value& variable, double at) {
  if (precisionOf(function) == Precision::Double || hasOpenIntegral(function) ||
      termCount(function) == 1 || !variable.hasVariables() || holdsOthers(function, variable)) {
    return std::nullopt;
  }
  const CompiledFunction compiled(function, variable);
  const CompiledFunction::Estimate rough = compiled.estimate(at);
  if (!std::isfinite(rough.size) || std::abs(rough.value) > 1e-4 * rough.size) {
    return std::nullopt;
  }
  constexpr double blur = 1e-13;
  const double value = compiled.precisely(at);
  const double change = std::abs(compiled.precisely(at * (1 + blur)) - value);
  if (!std::isfinite(change) || change > 1e-3 * blur * rough.size) {
    return std::nullopt;
  }
  return Value::inexact(std::abs(value) < change ? 0 : value);
}

} // namespace

Value substitute(const Value& value, const Value& unknown, const Value& replacement) {
  const Atom atom = bareAtom(unknown);
  if (!atom || value.isNumeric()) {
    return value;
  }
  if (replacement.isNumeric() && precisionOf(replacement) == Precision::Double) {
    if (auto careful = despiteCancellation(value, unknown, replacement.toDouble())) {
      return *careful;
    }
  }
  return Substitution({{atom, replacement}})(value);
}

Value substitute(const Value& value, const Bindings& bindings) {
  std::vector<Replacement> unknowns;
  for (const std::string& name : value.symbols()) {
    if (const auto found = bindings.find(name); found != bindings.end()) {
      unknowns.push_back({makeAtom(AtomKind::Symbol, {}, name), found->second});
    }
  }
  return unknowns.empty() ? value : Substitution(std::move(unknowns))(value);
}

Value standIn(std::string_view name, const Value& number) {
  return valueOf(makeAtom(AtomKind::StandIn, {number}, std::string(name)));
}

Value withLetters(const Value& value, const Bindings& standIns) {
  std::vector<Replacement> letters;
  for (const auto& [name, number] : standIns) {
    letters.push_back({bareAtom(standIn(name, number)), Value::symbol(name)});
  }
  return letters.empty() ? value : Substitution(std::move(letters))(value);
}

Value valueAtSample(const Value& value, const Bindings& sample) {
  if (contentsOf(value).depth == 0) {
    return substitute(value, sample);
  }
  Bindings rounded = sample;
  for (auto& entry : rounded) {
    entry.second = precisely(entry.second);
  }
  return substitute(value, rounded);
}

} // namespace intrados
