#include "lang/check/statements/members.hpp"

#include "lang/check/expressions/positions.hpp"
#include "lang/check/limits.hpp"

#include <fmt/format.h>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

void readTie(const StatementContext& context) {
  context.noteOnce();
  TieTerm tie{.span = context.statement.span};
  const Node* place = context.only({Word::Height, Word::From});
  if (place != nullptr && place->word == Word::Height) {
    tie.height = context.given(place->children.front(), dim::length, "the height of a tie");
  } else if (place != nullptr) {
    tie.ends = {context.givenPosition(place->children.front()),
                context.givenPosition(place->children.back())};
  }
  if (const Node* stiffness = context.only({Word::Stiffness})) {
    tie.stiffness = context.given(stiffness->children.front(), dim::force, "EA");
  }
  context.description().tie = std::move(tie);
}

EndKind endKindOf(const Node& clause) {
  switch (clause.word) {
  case Word::Pin:
    return EndKind::Pin;
  case Word::Fixed:
    return EndKind::Fixed;
  case Word::Free:
    return EndKind::Free;
  case Word::Roller:
    return EndKind::Roller;
  case Word::Guide:
    return clause.clause(Word::Vertical) != nullptr ? EndKind::VerticalGuide
                                                    : EndKind::HorizontalGuide;
  default:
    throw std::logic_error("the grammar has a support that is not read");
  }
}

/// A problem's own `support` lines for an end replace all the shared ones for it.
void dropSharedSupports(const StatementContext& context, Support end) {
  if (const Draft* shared = context.draft.shared) {
    std::erase_if(context.description().supports, [&](const SupportTerm& each) {
      return each.support == end &&
             std::ranges::find(shared->description.supports, each.span, &SupportTerm::span) !=
                 shared->description.supports.end();
    });
  }
}

void readSupport(const StatementContext& context) {
  const Node& statement = context.statement;
  const Node& how = statement.children[1];
  SupportTerm support{.support = supportOf(statement.children.front()), .span = statement.span};
  std::string what = support.support == Support::A ? "support A" : "support B";
  if (how.word == Word::Spring) {
    support.way = how.children.size() > 1 ? how.children.back().word : Word::Horizontal;
    support.stiffness =
        support.way == Word::Rotational
            ? context.given(how.children.front(), dim::moment,
                            "the stiffness of a rotational spring")
            : context.given(how.children.front(), dim::intensity, "the stiffness of a spring");
    what += fmt::format(" spring ... {}", syntax::spell(support.way));
  } else {
    support.kind = endKindOf(how);
    // A roller may follow `pin`, which frees a fixed end to turn.
    what += how.word == Word::Roller ? " roller" : "";
  }
  if (const Node* lean = statement.clause(Word::Inclined)) {
    support.lean = context.given(lean->children.front(), dim::angle, "an inclination");
  }
  context.draft.noteOnce(what, statement.span);
  dropSharedSupports(context, support.support);
  context.description().supports.push_back(std::move(support));
}

void readDeck(const StatementContext& context) {
  context.noteOnce();
  const Node& how = context.first();
  DeckTerm deck{.span = context.statement.span};
  if (how.word == Word::Panels) {
    deck.panels = context.count(how.children.front(), limits::divisions, "the number of panels");
  } else if (how.word == Word::On) {
    for (const Node& name : how.children) {
      deck.at.push_back({Position::Kind::Joint, {}, name.span, jointNamed(name)});
    }
  } else {
    if (how.children.size() >= limits::divisions) {
      reject(how.span,
             fmt::format("a deck has more panels than the limit of {}", limits::divisions),
             "remove `deck`: so many columns load the rib as if directly");
    }
    requireClearCommas(how.children);
    for (const Node& place : how.children) {
      deck.at.push_back(context.givenPosition(place));
    }
  }
  context.description().deck = std::move(deck);
}

void readHinge(const StatementContext& context) {
  context.noteOnce();
  context.description().hinge = context.givenPosition(context.first());
}

void readGirder(const StatementContext& context) {
  context.noteOnce();
  const Node& hinges = context.first();
  if (hinges.word != Word::ThreeHinged && hinges.word != Word::TwoHinged) {
    reject(hinges.span, "a girder is three-hinged or two-hinged", "write `girder three-hinged`");
  }
  context.description().twoHingedGirder = hinges.word == Word::TwoHinged;
  context.description().girder = true;
}

void readHangers(const StatementContext& context) {
  context.noteOnce();
  context.description().hangers =
      context.count(context.first(), limits::divisions, "the number of hangers");
}

void readBackstay(const StatementContext& context) {
  context.noteOnce();
  using enum BackstayTerm::Kind;
  const Node& statement = context.statement;
  BackstayTerm stay{.onSaddle = statement.clause(Word::Saddle) != nullptr, .span = statement.span};
  if (const Node* anchor = statement.clause(Word::Anchor)) {
    stay.kind = ByAnchor;
    stay.size = context.given(anchor->children.front(), dim::length, "the distance to an anchor");
  } else {
    stay.kind = statement.clause(Word::Vertical) != nullptr ? FromVertical : BelowHorizontal;
    stay.size = context.given(context.first(), dim::angle, "the angle of a back-stay");
  }
  context.description().backstay = std::move(stay);
}

void readTower(const StatementContext& context) {
  context.noteOnce();
  context.description().towerHeight =
      context.given(context.first(), dim::length, "the height of a tower");
}

} // namespace

StatementReaders memberReaders() {
  return {
      {Word::Support, readSupport},   {Word::Hinge, readHinge}, {Word::Girder, readGirder},
      {Word::Tie, readTie},           {Word::Deck, readDeck},   {Word::Hangers, readHangers},
      {Word::Backstay, readBackstay}, {Word::Tower, readTower},
  };
}

} // namespace intrados::check
