#include "lang/lower/presenting/spelling.hpp"

#include "lang/check/expressions/queries.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/model/scalar_kind.hpp"

#include <fmt/format.h>

#include <map>

namespace intrados::lower {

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
  case Position::Kind::Corner:
    return std::string(1, letterOfCorner(at));
  case Position::Kind::Joint:
    return at.joint;
  case Position::Kind::Angle:
    break;
  }
  const check::Unit degree = units.unitOf(dim::angle);
  return spellNumber(units.inUnit(at.value, degree), degree);
}

/// Each position is empty where the query has none.
std::string spelled(const Query& query, const std::string& at, const std::string& unitLoadAt) {
  std::string text(syntax::spell(check::wordOf(query.effect.scalar)));
  const std::string face = query.effect.scalar == Scalar::IntradosStress   ? "intrados"
                           : query.effect.scalar == Scalar::ExtradosStress ? "extrados"
                                                                           : "";
  if (const auto& bar = query.effect.bar) {
    text += fmt::format("({}, {})", bar->from, bar->to);
  } else if (at.empty() && !face.empty()) {
    text += '(' + face + ')';
  } else if (!at.empty()) {
    text += '(' + at + (face.empty() ? "" : ", " + face) +
            (query.effect.side ? sideArgument(*query.effect.side) : "") + ')';
  } else if (query.effect.side && isHingeForce(query.effect.scalar)) {
    text += query.effect.side == Side::Left ? "(left)" : "(right)";
  }
  if (!unitLoadAt.empty()) {
    text += ", " + unitLoadAt;
  }
  return query.kind == Query::Kind::Plain
             ? text
             : fmt::format("{}({})", syntax::spell(check::wordOf(query.kind)), text);
}

} // namespace

std::string spellNumber(const Value& number, const check::Unit& unit) {
  constexpr std::int64_t longestInFull = 999'999'999'999'999;
  const std::optional<std::int64_t> whole = number.toInteger();
  const std::string digits = whole && *whole >= 0 && *whole <= longestInFull
                                 ? std::to_string(*whole)
                                 : fmt::format("{:.15g}", number.toDouble());
  if (unit.name.starts_with("1/")) {
    return digits + unit.name.substr(1);
  }
  return unit.name.empty() ? digits : digits + ' ' + unit.name;
}

std::string spellWithSide(const check::Term& result, Side side) {
  const syntax::Span& effect = check::queryOf(result)->effect.span;
  const syntax::Span& whole = result.span;
  std::string text(whole.text());
  if (const check::QueryTerm& query = *check::queryOf(result); isHingeForce(query.effect.scalar)) {
    const std::string load(query.unitLoadAt ? query.unitLoadAt->span.text() : "");
    return spelled({{query.effect.scalar, {}, side}, query.kind}, "", load);
  }
  const bool isWrittenHere = effect.source == whole.source && effect.begin >= whole.begin &&
                             effect.end <= whole.end && effect.text().ends_with(')');
  return isWrittenHere ? text.insert(effect.end - 1 - whole.begin, sideArgument(side))
                       : text + sideArgument(side);
}

std::string spellQuery(const Answer& answer, const check::RequestTerm& request,
                       const check::WorkingUnits& units) {
  const Query& query = answer.query;
  const auto spellIfAny = [&](const std::optional<Position>& at) {
    return at ? spellPosition(*at, units) : std::string();
  };
  const auto at = query.effect.at && request.effect.at ? std::string(request.effect.at->span.text())
                                                       : spellIfAny(query.effect.at);
  const auto unitLoadAt = spellIfAny(query.unitLoadAt);
  return at && unitLoadAt ? spelled(query, *at, *unitLoadAt) : answer.quantity.name.identifier;
}

WrittenExpression asWritten(const check::Term& term, const syntax::Span& span) {
  std::map<std::size_t, Scalar> letters;
  check::forEachQuery(term, [&](const check::QueryTerm& query) {
    const syntax::Span& at = query.effect.span;
    const Scalar scalar = query.effect.scalar;
    // `dx` and `dy` stay as typed, since answer sheets that are handed out are headed so.
    const bool isLetter = syntax::entryOf(check::wordOf(scalar)).role == syntax::Role::Letter &&
                          kindOf(scalar) != ScalarKind::Displacement;
    if (isLetter && at.source == span.source && at.begin >= span.begin && at.end <= span.end) {
      letters.emplace(at.begin - span.begin, scalar);
    }
  });
  const std::string_view text = span.text();
  WrittenExpression pieces;
  std::size_t done = 0;
  for (const auto& [offset, scalar] : letters) {
    pieces.emplace_back(std::string(text.substr(done, offset - done)));
    pieces.emplace_back(entryOf(scalar).name);
    done = offset + syntax::nameLength(text.substr(offset));
  }
  pieces.emplace_back(std::string(text.substr(done)));
  return pieces;
}

} // namespace intrados::lower
