#include "solver/methods/elastic/rib_integral.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/elastic/summing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace intrados {
namespace {

constexpr std::size_t mostIntegralsShown = 6;

bool suitsSimpson(const Integral& part) {
  return !part.expanded.hasSymbols() && part.from.isNumeric() && part.to.isNumeric() &&
         !substitute(part.expanded, part.variable.value, (part.from + part.to) / 2).hasVariables();
}

/// A coarse sum that a student can repeat, beside the converged value.
void showSimpson(const std::vector<Integral>& parts, const Quantity& converged,
                 const OpenStep& step) {
  const int strips = parts.size() > 2 ? 4 : 8;
  const Quantity& variable = parts.front().variable;
  const Dimension differential =
      variable.dimension == dim::angle ? dim::radians : variable.dimension;
  const auto heading = [](const Name& name) { return Formula::symbol({name, 0, dim::number}); };
  Table table{{{heading(variable.name), variable.dimension},
               {Remark("column.integrand"_phrase),
                converged.dimension / (differential == dim::radians ? dim::number : differential)},
               {Remark("column.weight"_phrase), differential},
               {Remark("column.product"_phrase), converged.dimension}}};
  double sum = 0;
  for (const Integral& part : parts) {
    const RealFunction integrand = compile(part.expanded, part.variable.value);
    const double width = (part.to - part.from).toDouble() / strips;
    for (int point = 0; point <= strips; ++point) {
      const Value at = part.from + (part.to - part.from) * Value::ratio(point, strips);
      const double weight = width / 3 * (point == 0 || point == strips ? 1 : 2 + 2 * (point % 2));
      if (!std::isfinite(integrand(at.toDouble())) || part.variable.name != variable.name) {
        step.say("integral.numerical"_phrase);
        return;
      }
      const Value value = approximate(substitute(part.expanded, part.variable.value, at));
      sum += weight * value.toDouble();
      table.rows.push_back({at, value, Value::inexact(weight), value * Value::inexact(weight)});
    }
  }
  table.rows.push_back({Remark("row.sum"_phrase), {}, {}, Value::inexact(sum)});
  step.say("integral.simpson"_phrase, {std::int64_t{strips}});
  step.add(std::move(table));
  step.say("integral.converged"_phrase,
           {Quantity{{}, Value::inexact(sum), converged.dimension}, converged});
}

struct Parts {
  std::vector<Integral> integrals;
  std::vector<std::size_t> portions;
  std::vector<std::size_t> segments;
  /// If so, they are those of the left half.
  bool mirrored = false;
};

/// The integrals over those portions where the integrand is not zero.
Parts partsOf(const RibIntegral& integral) {
  const Portions& portions = integral.portions;
  std::vector<Formula> integrands;
  std::vector<Piece> pieces;
  for (std::size_t index = 0; index < portions.size(); ++index) {
    integrands.push_back(integral.integrand(portions.start(index)));
    pieces.push_back({portions.curve(index), integrands.back().evaluate()});
  }
  Parts parts{.mirrored = pieces.size() % 2 == 0 && isMirrored(pieces)};
  for (std::size_t index = 0; index < pieces.size() / (parts.mirrored ? 2 : 1); ++index) {
    if (const Piece& piece = pieces[index]; !piece.value.isZero()) {
      parts.portions.push_back(index);
      parts.segments.push_back(portions.start(index).segment);
      parts.integrals.push_back(evaluateIntegral(
          integral.name.sub(parts.portions.size()), integral.dimension, integrands[index],
          portions.segment(index).variable(), piece.curve.from, piece.curve.to, Reach::Elementary));
    }
  }
  return parts;
}

/// The same; but a frame's middle member is cut at midspan, if that lets symmetry halve the work.
Parts partsOfHalf(const RibIntegral& integral) {
  const Geometry& geometry = integral.portions.geometry();
  if (geometry.isFrame() && integral.portions.size() % 2 == 1) {
    RibIntegral split = integral;
    Parts half;
    ifWithinReach([&] {
      split.portions = integral.portions.with({geometry.axis.atX(geometry.span.value / 2)});
      half = partsOf(split);
    });
    if (half.mirrored && half.integrals.size() > 1) {
      return half;
    }
  }
  return partsOf(integral);
}

/// Takes outside a factor that holds only the place of a unit load.
Quantity recordFactored(const Integral& part, std::size_t number, const Value& span,
                        const OpenStep& step) {
  const Value xi = Value::variable("xi");
  if (!step.records() || !coefficientsIn(part.expanded, xi) ||
      !coefficientsIn(part.expanded, part.variable.value)) {
    return record(step, part);
  }
  for (const Value& place : {Value(), span}) {
    const Value inside = substitute(part.expanded, xi, place);
    if (inside.isZero() || inside == part.expanded) {
      continue;
    }
    const Value factor = part.expanded / inside;
    if (derivative(factor, part.variable.value).isZero()) {
      const Name name = "influence_integral"_role.sub(number);
      step.say("integral.constant_factor"_phrase,
               {part.integrand, bookForm(factor), Formula(inside), name});
      // With a limit of zero, the result comes out in factors.
      const bool fromB =
          part.to == span && part.from.hasVariables() && part.variable.dimension == dim::length;
      const Quantity back = "u"_role.variable();
      if (fromB) {
        step.say("integral.from_b"_phrase, {Formula(span - part.variable.value)});
      }
      const Quantity rest = record(
          step, fromB ? evaluateIntegral(
                            name, part.result.dimension,
                            Formula(substitute(inside, part.variable.value, span - back.value)),
                            back, 0, span - part.from, Reach::Elementary)
                      : evaluateIntegral(name, part.result.dimension, Formula(inside),
                                         part.variable, part.from, part.to, Reach::Elementary));
      return step.define(part.result.name, part.result.dimension, bookForm(factor) * rest);
    }
  }
  return record(step, part);
}

/// The sum of two polynomials in the place ξ of a unit load, if both vanish at the supports.
std::optional<Formula> withCommonFactor(const Value& first, const Value& second,
                                        const Value& span) {
  const Value xi = Value::variable("xi");
  const Value factor = xi * (span - xi);
  for (const Value& term : {first, second}) {
    if (!term.hasVariables() || !coefficientsIn(term, xi) || !coefficientsIn(term / factor, xi)) {
      return {};
    }
  }
  return bookForm(factor) * (bookForm(first / factor) + bookForm(second / factor));
}

bool hasFactor(const Formula& formula, const Value& value) {
  return formula.kind() == Formula::Kind::Named
             ? formula.quantity().value == value
             : std::ranges::any_of(formula.operands(), [&](const Formula& operand) {
                 return hasFactor(operand, value);
               });
}

/// Its other factors are 1, so there is nothing to multiply out.
bool isOneFactor(const Integral& part) {
  return hasFactor(part.integrand, part.expanded) || hasFactor(part.integrand, -part.expanded);
}

Formula tabulateParts(const std::vector<Integral>& parts, const OpenStep& step) {
  const Dimension dimension = parts.front().result.dimension;
  Table table{{{Remark("column.from"_phrase), parts.front().variable.dimension},
               {Remark("column.to"_phrase), parts.front().variable.dimension},
               {Remark("column.integral"_phrase), dimension}}};
  Value sum;
  for (const Integral& part : parts) {
    sum += part.result.value;
    table.rows.push_back({part.from, part.to, part.result.value});
  }
  if (std::ranges::any_of(parts, [&](const Integral& part) {
        return part.variable.dimension != table.columns[0].dimension;
      })) {
    table.columns = {{Remark("column.portion"_phrase), dim::number}, table.columns.back()};
    for (std::size_t index = 0; index < parts.size(); ++index) {
      table.rows[index] = {Value(index + 1), parts[index].result.value};
    }
  }
  step.say("integral.table"_phrase, {parts.front().integrand});
  step.add(std::move(table));
  return Formula(sum, dimension);
}

} // namespace

std::optional<Name> memberName(const Geometry& geometry, std::size_t segment) {
  const Axis& axis = geometry.axis;
  const auto first = axis.letterAt(axis.junctions()[segment].point);
  const auto last = axis.letterAt(axis.junctions()[segment + 1].point);
  return geometry.isFrame() && first && last
             ? std::optional(Name(first->identifier + last->identifier))
             : std::nullopt;
}

Quantity IntegralTable::add(const RibIntegral& integral) {
  if (integral.rule) {
    return sumByRule(summed_.emplace_back(integral));
  }
  const auto [parts, places, segments, mirrored] = partsOfHalf(integral);
  Value sum;
  const auto quoted = [&](const Value& value, Dimension dimension) {
    return Remark("item"_phrase, {Quantity{{}, value, dimension}});
  };
  const std::size_t first = table_.rows.size();
  for (std::size_t index = 0; index < segments.size(); ++index) {
    const Integral& part = parts[index];
    sum += part.result.value;
    numerical_ = numerical_ || !part.antiderivative;
    const Dimension limit = part.variable.dimension == dim::angle ? dim::angle : dim::number;
    const Remark range("integral.range"_phrase, {Quantity{{}, part.from, limit}, part.variable.name,
                                                 Quantity{{}, part.to, limit}});
    const std::optional<Name> member = memberName(integral.portions.geometry(), segments[index]);
    const Remark portion =
        member ? Remark("integral.on_member"_phrase, {*member, nested(range)}) : range;
    if (part.antiderivative && !isOneFactor(part)) {
      table_.rows.push_back(
          {{}, portion, Remark("integral.substituted"_phrase, {part.integrand}), {}, {}});
      table_.rows.push_back(
          {{},
           {},
           Remark("integral.multiplied_out"_phrase, {Quantity{{}, part.expanded, dim::number}}),
           {},
           {}});
    } else {
      const Detail integrand =
          part.antiderivative ? Detail(Quantity{{}, part.expanded, dim::number}) : part.integrand;
      table_.rows.push_back({{}, portion, Remark("item"_phrase, {integrand}), {}, {}});
    }
    table_.rows.back()[3] = quoted(part.result.value, dim::number);
  }
  if (parts.empty()) {
    table_.rows.push_back({{}, {}, quoted(0, dim::number), {}, {}});
  }
  mirrored_ = mirrored_ || (mirrored && !parts.empty());
  Quantity total = step_.sheet().scratch().define(integral.name, integral.dimension,
                                                  Formula(mirrored ? 2 * sum : sum));
  table_.rows[first].front() =
      Remark("integral.named"_phrase, {total.name, nested(integral.meaning)});
  if (mirrored && !parts.empty()) {
    table_.rows.push_back(
        {{},
         Remark("integral.both_halves"_phrase),
         {},
         Remark(sum.isRational() && knownSign(sum) == 1 ? "integral.doubled"_phrase
                                                        : "integral.doubled_bracket"_phrase,
                {Quantity{{}, sum, dim::number}}),
         {}});
  }
  table_.rows.back().back() = quoted(total.value, total.dimension);
  return total;
}

void IntegralTable::show() {
  if (!summed_.empty()) {
    showSums(std::exchange(summed_, {}), step_);
  }
  if (table_.rows.empty()) {
    return;
  }
  for (const Phrase heading :
       {"column.integral"_phrase, "column.portion"_phrase, "column.integrand"_phrase,
        "column.value"_phrase, "row.sum"_phrase}) {
    table_.columns.push_back({Remark(heading), dim::number});
  }
  if (mirrored_) {
    step_.say("integral.some_mirrored"_phrase);
  }
  step_.add(std::exchange(table_, {}));
  if (numerical_) {
    step_.say("integral.numerical"_phrase);
  }
}

Quantity integrateAlongRib(const RibIntegral& integral, const OpenStep& step) {
  if (integral.rule) {
    showSums({integral}, step);
    return sumByRule(integral);
  }
  auto [parts, places, segments, mirrored] = partsOf(integral);
  Quantity total;
  if (parts.size() == 1 && !mirrored) {
    parts[0].result.name = integral.name;
    total = record(step, parts[0]);
  } else {
    if (mirrored && !parts.empty()) {
      step.say("integral.symmetry"_phrase);
    }
    Formula sum;
    if (parts.size() > mostIntegralsShown) {
      sum = tabulateParts(parts, step);
    } else {
      for (std::size_t index = 0; index < parts.size(); ++index) {
        integral.portions.introduce(places[index], step);
        sum = sum + recordFactored(parts[index], index + 1, integral.portions.geometry().span.value,
                                   step);
      }
    }
    const auto gathered = step.records() && parts.size() == 2 && !mirrored
                              ? withCommonFactor(parts[0].result.value, parts[1].result.value,
                                                 integral.portions.geometry().span.value)
                              : std::nullopt;
    if (gathered) {
      step.say("integral.common_factor"_phrase);
    }
    total =
        step.define(integral.name, integral.dimension, gathered.value_or(mirrored ? 2 * sum : sum));
  }
  if (step.records() &&
      std::ranges::any_of(parts, [](const Integral& part) { return !part.antiderivative; })) {
    if (integral.showSimpson && parts.size() <= mostIntegralsShown &&
        std::ranges::all_of(parts, suitsSimpson)) {
      showSimpson(parts, mirrored ? Quantity{{}, total.value / 2, total.dimension} : total, step);
    } else {
      step.say("integral.numerical"_phrase);
    }
  }
  return total;
}

} // namespace intrados
