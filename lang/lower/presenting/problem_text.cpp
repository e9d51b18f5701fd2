#include "lang/lower/presenting/problem_text.hpp"

#include "lang/lower/presenting/shown_units.hpp"

namespace intrados::lower {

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
      std::optional<Value> inLetters;
      if (!variant.known().empty() && !term.needs.results) {
        FaultList().attempt(term.span, [&] { inLetters = stated.valueOf(term); });
      }
      const Value value = inLetters ? *inLetters : variant.valueOf(term);
      const bool asWritten = !placeholder->unit && value.isNumeric();
      pieces.emplace_back(
          shownIn(variant, {term.name, value, term.dimension},
                  asWritten ? unitAsWritten(variant.asDrawn(term)) : placeholder->unit));
    });
  }
  return pieces;
}

} // namespace intrados::lower
