#include "lang/check/statements/actions.hpp"

#include "lang/check/expressions/positions.hpp"
#include "lang/check/limits.hpp"

#include <fmt/format.h>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

void refuseClauses(const StatementContext& context, std::initializer_list<Word> words,
                   std::string hint) {
  if (const Node* clause = context.statement.clause(words)) {
    const Word kind = context.first().word;
    reject(clause->span,
           fmt::format("`{}` does not go with `load {}`", clause->text(), syntax::spell(kind)),
           std::move(hint));
  }
}

Direction directionOf(const Node* clause) {
  switch (clause == nullptr ? Word::Down : clause->word) {
  case Word::Up:
    return Direction::Up;
  case Word::Left:
    return Direction::Left;
  case Word::Right:
    return Direction::Right;
  default:
    return Direction::Down;
  }
}

RangeTerm rangeOf(const StatementContext& context) {
  const Node* clause =
      context.only({Word::From, Word::LeftHalf, Word::RightHalf, Word::WholeSpan, Word::OnSegment});
  switch (clause == nullptr ? Word::WholeSpan : clause->word) {
  case Word::From:
    return {Range::Kind::Between,
            0,
            {context.givenPosition(clause->children.front()),
             context.givenPosition(clause->children.back())}};
  case Word::LeftHalf:
    return {Range::Kind::LeftHalf};
  case Word::RightHalf:
    return {Range::Kind::RightHalf};
  case Word::OnSegment:
    return {Range::Kind::Segment,
            context.count(clause->children.front(), limits::loads, "a segment's number")};
  default:
    return {};
  }
}

void readBracket(const StatementContext& context, LoadTerm& load) {
  using enum Word;
  if (const Node* bracket = context.only({Bracket, SquareToAxis});
      bracket != nullptr && bracket->word == Bracket) {
    if (const Node* at = context.only({At}); at->children.size() > 1) {
      reject(at->span, "a bracket carries one load", "write a line for each");
    }
    if (load.at->kind != Position::Kind::OnAxis) {
      reject(load.at->span, "the end of a bracket is given by both its coordinates",
             "write `at (x, y) bracket from` a place on the axis");
    }
    load.bracketFrom = context.givenPosition(bracket->children.front());
  } else {
    refuseClauses(context, {LeftPart, RightPart},
                  "a force has no moment about the hinge that it acts at; ask for `V_C(left)` or "
                  "`V_C(right)`");
  }
}

void readConcentrated(const StatementContext& context, LoadTerm& load) {
  using enum Word;
  refuseClauses(context, {From, LeftHalf, RightHalf, WholeSpan, OnSegment, AlongAxis},
                "say where it acts with `at`, as in `at 6 m`");
  const Node* at = context.only({At});
  if (at == nullptr) {
    reject(context.statement.span, "this does not say where the load acts",
           "add its position, as in `at 6 m` or `at crown`");
  }
  requireClearCommas(at->children);
  load.at = context.givenPosition(at->children.front());
  if (const Node* part = context.only({LeftPart, RightPart})) {
    load.part = part->word == LeftPart ? Side::Left : Side::Right;
  }
  if (load.kind == Couple) {
    refuseClauses(context, {Bracket},
                  "a couple does the same wherever it is on its bracket; place it on the axis");
    refuseClauses(context, {Down, Up, Left, Right, Inclined, SquareToAxis},
                  "write `clockwise` or `counterclockwise`");
    const Node* turn = context.only({Clockwise, Counterclockwise});
    if (turn == nullptr) {
      reject(context.statement.span, "this does not say which way the couple turns",
             "add `clockwise` or `counterclockwise`");
    }
    load.clockwise = turn->word == Clockwise;
    return;
  }
  refuseClauses(context, {Clockwise, Counterclockwise}, "for a moment, write `load couple`");
  readBracket(context, load);
  const Node* way = context.only({Down, Up, Left, Right, Inclined, SquareToAxis});
  load.normal = way != nullptr && way->word == SquareToAxis;
  load.direction = directionOf(way);
  if (way != nullptr && way->word == Inclined) {
    load.inclination = context.given(way->children.front(), dim::angle, "an inclination");
  }
}

void readDistributed(const StatementContext& context, LoadTerm& load) {
  using enum Word;
  refuseClauses(context, {At}, "say what it covers, as in `from 2 m to 6 m` or `on left half`");
  refuseClauses(context, {Inclined, Clockwise, Counterclockwise},
                "give its vertical and horizontal parts as two loads");
  refuseClauses(context, {SquareToAxis}, "for a pressure square to the axis, write `load radial`");
  refuseClauses(context, {Bracket, LeftPart, RightPart}, "it is for a point load or a couple");
  if (load.sizes.front().needs.coordinate) {
    if (const Node* sideways = context.only({Left, Right})) {
      reject(sideways->span, "a load that is a formula acts vertically",
             "write a sideways one as `load uniform` or `load linear`");
    }
  }
  if (load.kind == Radial) {
    refuseClauses(context, {Down, Up, Left, Right, AlongAxis},
                  "it presses inward along the rib; a negative one pulls outward");
  }
  load.range = rangeOf(context);
  load.direction = directionOf(context.only({Down, Up, Left, Right}));
  load.alongAxis = context.only({AlongAxis}) != nullptr;
}

void readLoad(const StatementContext& context) {
  std::vector<LoadTerm>& loads = context.description().loads;
  if (loads.size() >= limits::loads) {
    context.typer.diagnostics().giveUp();
    reject(context.statement.span,
           fmt::format("a problem has more loads than the limit of {}", limits::loads),
           "replace close point loads by a distributed one");
  }
  const Node& size = context.first();
  LoadTerm load{.kind = size.word, .span = context.statement.span};
  const bool isPoint = load.kind == Word::Point;
  const bool isCouple = load.kind == Word::Couple;
  if (load.kind != Word::Uniform) {
    refuseClauses(context, {Word::Total}, "only a uniform load is given by its total");
  }
  load.isTotal = context.only({Word::Total}) != nullptr;
  for (const Node& value : size.children) {
    load.sizes.push_back(load.isTotal ? context.given(value, dim::force, "a total load")
                         : isPoint    ? context.given(value, dim::force, "a point load")
                         : isCouple   ? context.given(value, dim::moment, "a couple")
                         : load.kind == Word::Uniform
                             ? context.givenAlongSpan(value, dim::intensity, "a distributed load")
                             : context.given(value, dim::intensity, "a distributed load"));
  }
  if (isPoint || isCouple) {
    readConcentrated(context, load);
  } else {
    readDistributed(context, load);
  }
  loads.push_back(load);
  if (const Node* at = context.statement.clause(Word::At)) {
    for (const Node& place : std::span(at->children).subspan(1)) {
      load.at = context.givenPosition(place);
      loads.push_back(load);
    }
  }
}

void readSpacings(const StatementContext& context, MovingTerm& train) {
  const Node* spacing = context.only({Word::Spacing});
  const std::size_t gaps = train.axles.size() - 1;
  if (spacing != nullptr) {
    requireClearCommas(spacing->children);
    for (const Node& gap : spacing->children) {
      train.spacings.push_back(context.given(gap, dim::length, "a spacing"));
    }
  }
  if (train.spacings.size() == 1 && gaps > 1) {
    train.spacings.resize(gaps, Term(train.spacings.front()));
  }
  if (train.spacings.size() != gaps) {
    reject(spacing == nullptr ? context.statement.span : spacing->span,
           fmt::format("this train has {} between its axles, but {} given",
                       gaps == 1 ? "1 gap" : fmt::format("{} gaps", gaps),
                       train.spacings.size() == 1 ? "1 is"
                                                  : fmt::format("{} are", train.spacings.size())),
           "give one `spacing` for all the gaps, or one for each, as in `spacing 3 m, 2 m`");
  }
}

void readMoving(const StatementContext& context) {
  context.noteOnce();
  const Node& size = context.first();
  MovingTerm moving{.span = context.statement.span};
  if (size.word == Word::Uniform) {
    moving.intensity = context.given(size.children.front(), dim::intensity, "a distributed load");
    if (const Node* length = context.only({Word::Length})) {
      moving.length = context.given(length->children.front(), dim::length, "its length");
    }
  } else {
    requireClearCommas(size.children);
    for (const Node& axle : size.children) {
      moving.axles.push_back(context.given(axle, dim::force, "a point load"));
    }
    readSpacings(context, moving);
  }
  context.description().moving = std::move(moving);
}

/// Movements along one line clash; `down` and `right` together do not.
std::string_view freedomOf(Word direction) {
  if (direction == Word::Down || direction == Word::Up) {
    return "up or down";
  }
  return direction == Word::Left || direction == Word::Right ? "left or right" : "by a rotation";
}

void readSettlement(const StatementContext& context) {
  const std::vector<Node>& parts = context.statement.children;
  Word direction = parts.back().word;
  if (direction == Word::Outward || direction == Word::Inward) {
    direction = (direction == Word::Outward) == (supportOf(parts.front()) == Support::A)
                    ? Word::Left
                    : Word::Right;
  }
  const bool turns = direction == Word::Clockwise || direction == Word::Counterclockwise;
  SettlementTerm settlement{supportOf(parts.front()),
                            turns ? context.given(parts[1], dim::radians, "a rotation")
                                  : context.given(parts[1], dim::length, "a settlement"),
                            direction, context.statement.span};
  context.draft.noteOnce(fmt::format("settle {} {}", settlement.support == Support::A ? 'A' : 'B',
                                     freedomOf(direction)),
                         settlement.span);
  std::vector<SettlementTerm>& all = context.description().settlements;
  std::erase_if(all, [&](const SettlementTerm& inherited) {
    return inherited.support == settlement.support &&
           freedomOf(inherited.direction) == freedomOf(direction);
  });
  all.push_back(std::move(settlement));
}

void readTemperature(const StatementContext& context) {
  context.noteOnce();
  const Node& change = context.first();
  context.description().temperature = {
      context.given(change.children.front(), dim::temperature, "a change of temperature"),
      change.word == Word::Fall, context.statement.span};
}

} // namespace

StatementReaders actionReaders() {
  return {
      {Word::Load, readLoad},
      {Word::Moving, readMoving},
      {Word::Settle, readSettlement},
      {Word::Temperature, readTemperature},
  };
}

} // namespace intrados::check
