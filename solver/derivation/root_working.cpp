#include "solver/derivation/root_working.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/forms/expanded.hpp"
#include "solver/math/order.hpp"
#include "solver/math/real_function.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// The root of a straight line, from the coefficients that the reader has just seen.
std::optional<Formula> rootOfLine(const Value& function, const Value& variable) {
  const auto coefficients = coefficientsIn(function, variable);
  if (function.hasSymbols() || !coefficients || coefficients->size() != 2) {
    return {};
  }
  const Value slope = coefficients->back() * sign(coefficients->back());
  const Formula rest = signedConstant(-coefficients->front() * sign(coefficients->back()));
  // To divide by a fraction, multiply by its inverse.
  const Formula inverse = bookForm(1 / slope);
  const Formula printed = decimalForm(function);
  const bool isShortFraction =
      printed.kind() == Formula::Kind::Sum &&
      unsignedPart(printed.operands().back()).kind() == Formula::Kind::Quotient;
  return isShortFraction ? times(inverse, rest) : rest / Formula(slope);
}

/// The root of a quadratic from its own coefficients, unless a divisor makes small whole numbers of
/// them.
std::optional<Formula> rootOfQuadratic(const Value& function, const Root& root,
                                       const Value& variable) {
  const auto own = coefficientsIn(function, variable);
  const auto divided = coefficientsIn(root.factor, variable);
  const auto isSmall = [](const Value& each) {
    return std::abs(each.toInteger().value_or(1000)) < 1000;
  };
  if (function.hasSymbols() || !own || own->size() != 3 || !divided || divided->size() != 3 ||
      own->front().isZero() || (*own)[1].isZero() || std::ranges::all_of(*divided, isSmall)) {
    return {};
  }
  const int sense = sign(own->back());
  const Formula a(sense * (*own)[2]);
  const Formula b = signedConstant(sense * (*own)[1]);
  const Formula spread = sqrt(squared(b) - 4 * a * signedConstant(sense * (*own)[0]));
  const bool isUpper = (2 * a * Formula(root.value) + b).evaluate().toDouble() > 0;
  return positiveFirst(-b + (isUpper ? spread : -spread)) / (2 * a);
}

/// The number that the root's factor was got by dividing the function by, if it is one.
std::optional<double> constantRatio(const Value& function, const Root& root,
                                    const Value& variable) {
  if (function.hasSymbols()) {
    return {};
  }
  const RealFunction whole = compile(function, variable);
  const RealFunction factor = compile(root.factor, variable);
  const double guess = root.iterations.front().guess;
  const double nearer = (2 * guess + root.iterations.back().next) / 3;
  const double ratio = whole(guess) / factor(guess);
  return std::abs(whole(nearer) / factor(nearer) - ratio) <= 1e-8 * std::abs(ratio)
             ? std::optional(ratio)
             : std::nullopt;
}

/// The first guess is one of two round values between which the function changes sign.
void showStart(const Root& root, const RealFunction& function, const Quantity& variable,
               const OpenStep& step) {
  const double guess = root.iterations.front().guess;
  const double toRoot = root.iterations.back().next - guess;
  const auto at = [&](double place) {
    return Quantity{variable.name, Value::inexact(place), variable.dimension};
  };
  const auto valueAt = [&](double place) {
    return Quantity{"miss"_role, Value::inexact(function(place)), dim::number};
  };
  const double stride =
      std::pow(10.0, std::ceil(std::log10(std::max(std::abs(toRoot), std::abs(guess) / 50))));
  const double other = guess + std::copysign(stride, toRoot);
  if (function(guess) * function(other) < 0) {
    step.say("newton.bracket"_phrase, {valueAt(guess), at(guess), valueAt(other), at(other)});
  } else {
    step.say("newton.sketch"_phrase, {at(guess)});
  }
}

/// Says why a factor of the equation is divided out.
void setAside(const Value& factor, const Quantity& variable,
              const std::optional<std::pair<Value, Value>>& range, const OpenStep& step) {
  if (factor.isRational() && !factor.toInteger() && (1 / factor).toInteger()) {
    step.say("root.multiply"_phrase, {signedConstant(1 / factor)});
    return;
  }
  const bool isDecimal = factor.isNumeric() && (factor * 10000).toInteger();
  const Detail written = isShort(factor) ? Detail(isDecimal ? Formula(factor) : bookForm(factor))
                                         : nested("root.common_factor"_phrase);
  if (!factor.hasVariables() || !range || factor.hasSymbols() || !range->first.isNumeric() ||
      !range->second.isNumeric()) {
    step.say(factor.hasVariables() ? "root.factor"_phrase : "root.divide"_phrase, {written});
    return;
  }
  std::vector<Remark> zeros;
  for (const Root& zero : rootsBetween(factor, variable.value, range->first, range->second)) {
    zeros.push_back({"item"_phrase, {Quantity{variable.name, zero.value, variable.dimension}}});
  }
  step.say(zeros.empty() ? "root.factor_never_zero"_phrase : "root.factor_zero_at"_phrase,
           {written, zeros});
}

/// `gain` turns the factor that was iterated on into `shown`, which the reader has seen.
void showNewton(const Root& root, const Value& shown, double gain, const Quantity& variable,
                bool unwritten, const OpenStep& step) {
  const std::vector<std::string> scale = root.value.symbols();
  const Dimension unit = !scale.empty()                     ? dim::number
                         : variable.dimension == dim::angle ? dim::radians
                                                            : variable.dimension;
  Table table{{columnOf(variable.name, unit),
               columnOf("miss"_role, dim::number),
               columnOf("miss"_role.in(Case::Derivative), dim::number),
               {Remark("column.next_guess"_phrase), unit}},
              {},
              2};
  for (const NewtonIteration& iteration : root.iterations) {
    table.rows.push_back({Value::inexact(iteration.guess), Value::inexact(gain * iteration.value),
                          Value::inexact(gain * iteration.slope), Value::inexact(iteration.next)});
  }
  if (scale.empty()) {
    if (unwritten) {
      step.say("newton.unwritten"_phrase);
    } else {
      step.say("newton.method"_phrase, {variable.name});
      step.add(Derivative{"miss"_role, variable, derivative(shown, variable.value), false});
    }
    showStart(root, compile(shown, variable.value), {variable.name, 0, unit}, step);
  } else {
    step.say("newton.scaled"_phrase, {variable.name, Name(scale[0])});
  }
  step.add(std::move(table));
}

} // namespace

Quantity showRoot(const Root& root, const Value& function, const Quantity& variable,
                  const OpenStep& step, const std::optional<std::pair<Value, Value>>& range) {
  if (!step.records()) {
    return {variable.name, root.value, variable.dimension};
  }
  if (const auto direct = rootOfLine(function, variable.value)) {
    return step.define(variable.name, variable.dimension, *direct);
  }
  // With a range, the function stands just above as it is.
  if (const auto direct = range ? rootOfQuadratic(function, root, variable.value) : std::nullopt) {
    const Quantity found{variable.name, root.value, variable.dimension};
    step.add(Line{found, *direct});
    return found;
  }
  const auto gain =
      root.iterations.empty() ? std::nullopt : constantRatio(function, root, variable.value);
  const auto coefficients = coefficientsIn(root.factor, variable.value);
  const bool plain = coefficients && coefficients->size() == 2;
  // Nothing with an open integral is written out, so its factors are not spoken of.
  const bool unwritten = hasOpenIntegral(function);
  if (!gain && !plain && !unwritten && root.factor != function) {
    setAside(function / root.factor, variable, range, step);
    const bool keepsPi = function.hasSymbols() && !coefficients;
    step.add(Equation{keepsPi ? expandedForm(root.factor) : Formula(root.factor), 0, {}});
  }
  if (!root.iterations.empty()) {
    showNewton(root, gain ? function : root.factor, gain.value_or(1), variable, unwritten, step);
    if (variable.dimension == dim::angle) {
      step.say("newton.in_degrees"_phrase);
    }
  }
  return step.define(variable.name, variable.dimension,
                     root.closedForm.value_or(Formula(root.value, variable.dimension)));
}

} // namespace intrados
