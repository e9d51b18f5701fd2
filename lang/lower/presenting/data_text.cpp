#include "lang/lower/presenting/data.hpp"

#include "lang/lower/presenting/shown_units.hpp"

namespace intrados::lower {
namespace {

/// The text quotes the span as stated, though a settlement changes that of a cable.
bool namesOnlySpan(const check::Term& term) {
  bool onlySpan = true;
  check::forEachQuery(term, [&](const check::QueryTerm& query) {
    onlySpan = onlySpan && query.effect.scalar == Scalar::Span;
  });
  return onlySpan;
}

} // namespace

std::vector<TextPiece> textOf(Variant& variant, Variant& stated) {
  std::vector<TextPiece> pieces;
  for (const auto& piece : variant.description().text) {
    const auto* placeholder = std::get_if<check::Placeholder>(&piece);
    if (placeholder == nullptr) {
      pieces.emplace_back(std::get<std::string>(piece));
      continue;
    }
    const check::Term& term = placeholder->value;
    variant.faults().attempt(term.span, [&] {
      std::optional<Value> asStated;
      if (!term.needs.results && (!variant.known().empty() || namesOnlySpan(term))) {
        FaultList().attempt(term.span, [&] { asStated = stated.valueOf(term); });
      }
      const Value value = asStated ? *asStated : variant.valueOf(term);
      const bool asWritten = !placeholder->unit && value.isNumeric();
      pieces.emplace_back(
          shownIn(variant, {term.name, value, term.dimension},
                  asWritten ? unitAsWritten(variant.asDrawn(term)) : placeholder->unit));
    });
  }
  return pieces;
}

} // namespace intrados::lower
