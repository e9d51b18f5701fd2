#include "lang/lower/spelling.hpp"

#include "lang/check/queries.hpp"

#include <fmt/core.h>

namespace intrados::lower {

using syntax::Word;

namespace {

std::string sideArgument(Side side) { return side == Side::Left ? ", left" : ", right"; }

/// None for a position in symbols.
std::optional<std::string> spellPosition(const Position& at, const check::WorkingUnits& units) {
  if (!at.value.isNumeric() || !at.height.isNumeric()) {
    return std::nullopt;
  }
  const bool atLandmark = at.value.isZero();
  const std::string distance = spellNumber(at.value, units.length);
  switch (at.kind) {
  case Position::Kind::FromA:
    return atLandmark ? "A" : distance;
  case Position::Kind::FromB:
    return atLandmark ? "B" : distance + " from B";
  case Position::Kind::FromCrown:
    return atLandmark ? "crown" : distance + " right of crown";
  case Position::Kind::Hinge:
    return "hinge";
  case Position::Kind::OnAxis:
    return fmt::format("({}, {})", distance, spellNumber(at.height, units.length));
  case Position::Kind::Angle:
    break;
  }
  const check::Unit degree = units.unitOf(dim::angle);
  return spellNumber(units.inUnit(at.value, degree), degree);
}

Word functionOf(Query::Kind kind) {
  switch (kind) {
  case Query::Kind::Max:
    return Word::Max;
  case Query::Kind::Min:
    return Word::Min;
  case Query::Kind::ArgMax:
    return Word::ArgMax;
  case Query::Kind::ArgMin:
    return Word::ArgMin;
  default:
    return Word::Influence;
  }
}

} // namespace

std::string spellNumber(const Value& number, const check::Unit& unit) {
  const std::string digits = fmt::format("{:.15g}", number.toDouble());
  if (unit.name.starts_with("1/")) {
    return digits + unit.name.substr(1);
  }
  return unit.name.empty() ? digits : digits + ' ' + unit.name;
}

std::string spellWithSide(const check::Term& result, Side side) {
  const syntax::Span& effect = check::queryOf(result)->effect.span;
  const syntax::Span& whole = result.span;
  std::string text(whole.text());
  const bool isWrittenHere = effect.source == whole.source && effect.begin >= whole.begin &&
                             effect.end <= whole.end && effect.text().ends_with(')');
  return isWrittenHere ? text.insert(effect.end - 1 - whole.begin, sideArgument(side))
                       : text + sideArgument(side);
}

std::string spellQuery(const Answer& answer, const check::RequestTerm& request,
                       const check::WorkingUnits& units) {
  const Query& query = answer.query;
  std::string text(syntax::spell(check::wordOf(query.effect.scalar)));
  if (query.effect.at) {
    const auto at = request.effect.at ? std::string(request.effect.at->span.text())
                                      : spellPosition(*query.effect.at, units);
    if (!at) {
      return answer.quantity.name.identifier;
    }
    text += '(' + *at + (query.effect.side ? sideArgument(*query.effect.side) : "") + ')';
  }
  if (query.unitLoadAt) {
    const auto at = spellPosition(*query.unitLoadAt, units);
    if (!at) {
      return answer.quantity.name.identifier;
    }
    text += ", " + *at;
  }
  return query.kind == Query::Kind::Plain
             ? text
             : fmt::format("{}({})", syntax::spell(functionOf(query.kind)), text);
}

} // namespace intrados::lower
