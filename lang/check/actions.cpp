#include "lang/check/draft.hpp"
#include "lang/check/limits.hpp"
#include "lang/check/positions.hpp"

#include <fmt/core.h>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

void refuseClauses(const Reading& reading, std::initializer_list<Word> words, std::string hint) {
  if (const Node* clause = reading.statement.clause(words)) {
    const Word kind = reading.statement.children.front().word;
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

RangeTerm rangeOf(const Reading& reading) {
  const Node* clause =
      reading.only({Word::From, Word::LeftHalf, Word::RightHalf, Word::WholeSpan, Word::OnSegment});
  switch (clause == nullptr ? Word::WholeSpan : clause->word) {
  case Word::From:
    return {Range::Kind::Between,
            0,
            {reading.givenPosition(clause->children.front()),
             reading.givenPosition(clause->children.back())}};
  case Word::LeftHalf:
    return {Range::Kind::LeftHalf};
  case Word::RightHalf:
    return {Range::Kind::RightHalf};
  case Word::OnSegment:
    return {Range::Kind::Segment,
            reading.count(clause->children.front(), limits::loads, "a segment's number")};
  default:
    return {};
  }
}

void readConcentrated(const Reading& reading, LoadTerm& load) {
  using enum Word;
  refuseClauses(reading, {From, LeftHalf, RightHalf, WholeSpan, OnSegment, AlongAxis},
                "say where it acts with `at`, as in `at 6 m`");
  const Node* at = reading.only({At});
  if (at == nullptr) {
    reject(reading.statement.span, "this does not say where the load acts",
           "add its position, as in `at 6 m` or `at crown`");
  }
  load.at = reading.givenPosition(at->children.front());
  if (load.kind == Couple) {
    refuseClauses(reading, {Down, Up, Left, Right, Inclined},
                  "write `clockwise` or `counterclockwise`");
    const Node* turn = reading.only({Clockwise, Counterclockwise});
    if (turn == nullptr) {
      reject(reading.statement.span, "this does not say which way the couple turns",
             "add `clockwise` or `counterclockwise`");
    }
    load.clockwise = turn->word == Clockwise;
    return;
  }
  refuseClauses(reading, {Clockwise, Counterclockwise}, "for a moment, write `load couple`");
  const Node* way = reading.only({Down, Up, Left, Right, Inclined});
  load.direction = directionOf(way);
  if (way != nullptr && way->word == Inclined) {
    load.inclination = reading.given(way->children.front(), dim::angle, "an inclination");
  }
}

void readDistributed(const Reading& reading, LoadTerm& load) {
  using enum Word;
  refuseClauses(reading, {At}, "say what it covers, as in `from 2 m to 6 m` or `on left half`");
  refuseClauses(reading, {Inclined, Clockwise, Counterclockwise},
                "give its vertical and horizontal parts as two loads");
  if (load.kind == Radial) {
    refuseClauses(reading, {Down, Up, Left, Right, AlongAxis},
                  "it presses inward along the rib; a negative one pulls outward");
  }
  load.range = rangeOf(reading);
  load.direction = directionOf(reading.only({Down, Up, Left, Right}));
  load.alongAxis = reading.only({AlongAxis}) != nullptr;
}

void readLoad(const Reading& reading) {
  std::vector<LoadTerm>& loads = reading.description().loads;
  if (loads.size() == limits::loads) {
    reading.typer.log().giveUp();
    reject(reading.statement.span,
           fmt::format("a problem has more loads than the limit of {}", limits::loads),
           "replace close point loads by a distributed one");
  }
  const Node& size = reading.statement.children.front();
  LoadTerm load{.kind = size.word, .span = reading.statement.span};
  const bool isPoint = load.kind == Word::Point;
  const bool isCouple = load.kind == Word::Couple;
  for (const Node& value : size.children) {
    load.sizes.push_back(isPoint    ? reading.given(value, dim::force, "a point load")
                         : isCouple ? reading.given(value, dim::moment, "a couple")
                                    : reading.given(value, dim::intensity, "a distributed load"));
  }
  if (isPoint || isCouple) {
    readConcentrated(reading, load);
  } else {
    readDistributed(reading, load);
  }
  loads.push_back(std::move(load));
}

void readSpacings(const Reading& reading, MovingTerm& train) {
  const Node* spacing = reading.only({Word::Spacing});
  const std::size_t gaps = train.axles.size() - 1;
  if (spacing != nullptr) {
    requireClearCommas(spacing->children);
    for (const Node& gap : spacing->children) {
      train.spacings.push_back(reading.given(gap, dim::length, "a spacing"));
    }
  }
  if (train.spacings.size() == 1 && gaps > 1) {
    train.spacings.resize(gaps, Term(train.spacings.front()));
  }
  if (train.spacings.size() != gaps) {
    reject(spacing == nullptr ? reading.statement.span : spacing->span,
           fmt::format("this train has {} between its axles, but {} given",
                       gaps == 1 ? "1 gap" : fmt::format("{} gaps", gaps),
                       train.spacings.size() == 1 ? "1 is"
                                                  : fmt::format("{} are", train.spacings.size())),
           "give one `spacing` for all the gaps, or one for each, as in `spacing 3 m, 2 m`");
  }
}

void readMoving(const Reading& reading) {
  reading.draft.claim("moving", reading.statement.span);
  const Node& size = reading.statement.children.front();
  MovingTerm moving{.span = reading.statement.span};
  if (size.word == Word::Uniform) {
    moving.intensity = reading.given(size.children.front(), dim::intensity, "a distributed load");
    if (const Node* length = reading.only({Word::Length})) {
      moving.length = reading.given(length->children.front(), dim::length, "its length");
    }
  } else {
    requireClearCommas(size.children);
    for (const Node& axle : size.children) {
      moving.axles.push_back(reading.given(axle, dim::force, "a point load"));
    }
    readSpacings(reading, moving);
  }
  reading.description().moving = std::move(moving);
}

/// Movements along one line clash; `down` and `right` together do not.
std::string_view freedomOf(Word direction) {
  if (direction == Word::Down || direction == Word::Up) {
    return "up or down";
  }
  return direction == Word::Left || direction == Word::Right ? "left or right" : "by a rotation";
}

void readSettlement(const Reading& reading) {
  const std::vector<Node>& parts = reading.statement.children;
  const Word direction = parts.back().word;
  const bool turns = direction == Word::Clockwise || direction == Word::Counterclockwise;
  SettlementTerm settlement{supportOf(parts.front()),
                            turns ? reading.given(parts[1], dim::radians, "a rotation")
                                  : reading.given(parts[1], dim::length, "a settlement"),
                            direction, reading.statement.span};
  reading.draft.claim(fmt::format("settle {} {}", settlement.support == Support::A ? 'A' : 'B',
                                  freedomOf(direction)),
                      settlement.span);
  std::vector<SettlementTerm>& all = reading.description().settlements;
  std::erase_if(all, [&](const SettlementTerm& inherited) {
    return inherited.support == settlement.support &&
           freedomOf(inherited.direction) == freedomOf(direction);
  });
  all.push_back(std::move(settlement));
}

void readTemperature(const Reading& reading) {
  reading.draft.claim("temperature", reading.statement.span);
  const Node& change = reading.statement.children.front();
  reading.description().temperature = {
      reading.given(change.children.front(), dim::temperature, "a change of temperature"),
      change.word == Word::Fall, reading.statement.span};
}

} // namespace

bool readAction(const Reading& reading) {
  switch (reading.statement.word) {
  case Word::Load:
    readLoad(reading);
    return true;
  case Word::Moving:
    readMoving(reading);
    return true;
  case Word::Settle:
    readSettlement(reading);
    return true;
  case Word::Temperature:
    readTemperature(reading);
    return true;
  default:
    return false;
  }
}

} // namespace intrados::check
