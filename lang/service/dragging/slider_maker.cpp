#include "lang/service/dragging/slider_maker.hpp"

#include "lang/syntax/text/characters.hpp"

namespace intrados::service {
namespace {

using check::Term;

/// A term that is typed as a number and a unit.
struct Literal {
  syntax::Span number;
  double value = 0;
  check::Unit unit;
  /// The term is the number's negative, as in `level B 2 m below A`.
  bool isNegated = false;
};

std::optional<Literal> literalOf(const Term& term) {
  const std::string_view text = term.span.text();
  const std::size_t first = text.starts_with('-') ? 1 : 0;
  const std::size_t end = std::min(text.find_first_not_of("0123456789.", first), text.size());
  const std::optional<check::Unit> unit = term.unit.asUnit(term.dimension);
  if (!term.isConstant() || !term.value.isNumeric() || !unit || unit->name.empty() ||
      std::ranges::none_of(text.substr(0, end), [](char byte) { return syntax::isDigit(byte); })) {
    return std::nullopt;
  }
  const double size =
      Value::decimal(syntax::plainNumber(text.substr(first, end - first))).toDouble();
  const double value = first == 0 ? size : -size;
  const double meant = (term.value / unit->factor).toDouble();
  const std::string_view rest = syntax::trimmed(text.substr(end));
  if (std::abs(std::abs(meant) - size) > 1e-12 * size ||
      rest.find_first_of(" +-*/") != std::string_view::npos) {
    return std::nullopt;
  }
  return Literal{
      {term.span.source, term.span.begin, term.span.begin + end}, value, *unit, meant * value < 0};
}

} // namespace

SliderMaker::SliderMaker(const check::CheckedProblem& problem, const syntax::Source& source,
                         const report::drawing::FigureFrame& frame,
                         const report::FigurePlace& place)
    : problem_(problem), source_(source), width_(place.size.x / place.scale),
      extent_(std::max(frame.bounds().width(), frame.bounds().height()) / place.scale),
      variant_(problem, choices_, faults_) {}

std::optional<double> SliderMaker::numberOf(const Term& term) {
  const check::Needs& needs = term.needs;
  std::optional<double> number;
  if (!needs.choices && !needs.symbols && !needs.results && !needs.coordinate &&
      (!needs.measures || problem_.variables.empty())) {
    faults_.attempt(term.span, [&] {
      const Value value = variant_.valueOf(term);
      number = value.isNumeric() ? std::optional(value.toDouble()) : std::nullopt;
    });
  }
  return number;
}

std::optional<double> SliderMaker::crown() {
  std::optional<double> number;
  if (problem_.variables.empty()) {
    faults_.attempt(problem_.span, [&] {
      const Value value = measure(variant_.shape(), Scalar::Crown);
      number = value.isNumeric() ? std::optional(value.toDouble()) : std::nullopt;
    });
  }
  return number;
}

const Term& SliderMaker::declared(const Term& term) const {
  constexpr int longestChain = 8;
  const Term* found = &term;
  for (int link = 0; link < longestChain && !found->name.empty(); ++link) {
    const check::Binding* binding =
        problem_.description->scope->find(syntax::plainName(found->span.text()));
    const Term* value = binding == nullptr ? nullptr : std::get_if<Term>(&binding->meaning);
    if (value == nullptr || value->span.source.get() != &source_ || value->value != term.value) {
      break;
    }
    found = value;
  }
  return *found;
}

std::optional<Slider> SliderMaker::of(const Term& term, const Travel& travel) {
  const std::optional<double> value = numberOf(term);
  if (!value || term.span.source.get() != &source_) {
    return std::nullopt;
  }
  const std::optional<Literal> literal = literalOf(declared(term));
  if (!literal) {
    return term.dimension.matches(dim::length) || term.isBareZero()
               ? writing(term.span, *value, travel)
               : std::nullopt;
  }
  const double size = (problem_.units.factorOf(term.dimension) / literal->unit.factor).toDouble();
  Slider slider = made({.range = rangeOf(literal->number), .start = literal->value},
                       literal->isNegated ? -size : size, literal->unit.name, travel);
  slider.least = literal->isNegated ? std::max(slider.least, 0.0) : slider.least;
  return slider;
}

std::optional<Slider> SliderMaker::writing(const syntax::Span& span, double length,
                                           const Travel& travel, Site site) const {
  if (span.source.get() != &source_) {
    return std::nullopt;
  }
  site.range = rangeOf(span);
  site.start = length;
  site.after.insert(0, ' ' + lengthUnit());
  site.afterNegative.insert(0, site.afterNegative.empty() ? "" : ' ' + lengthUnit());
  return made(std::move(site), 1, lengthUnit(), travel);
}

Slider SliderMaker::made(Site site, double size, std::string unit, const Travel& travel) const {
  // A step is a few pixels. Heights are smaller than spans, and need finer ones.
  const double stepsAcross = travel.isVertical ? 100 : 50;
  const double step = roundStep(std::abs(size * travel.rate) * extent_ / stepsAcross);
  return {.isVertical = travel.isVertical,
          .start = site.start,
          .step = step,
          .least = travel.isPositive ? step : std::min(travel.least * size, travel.most * size),
          .most = std::max(travel.least * size, travel.most * size),
          .rate = size * travel.rate * width_,
          .unit = std::move(unit),
          .sites = {std::move(site)}};
}

void gang(std::optional<Slider>& first, const std::optional<Slider>& other) {
  if (!first || !other) {
    first = first ? first : other;
    return;
  }
  for (Site site : other->sites) {
    site.rate *= other->rate / first->rate;
    first->sites.push_back(std::move(site));
  }
}

} // namespace intrados::service
