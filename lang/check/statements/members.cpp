#include "lang/check/statements/members.hpp"

#include "lang/check/expressions/positions.hpp"
#include "lang/check/limits.hpp"

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

void readTie(const StatementContext& context) {
  RestraintTerm tie{.span = context.statement.span};
  if (const Node* height = context.only({Word::Height})) {
    tie.height = context.given(height->children.front(), dim::length, "the height of a tie");
  }
  if (const Node* stiffness = context.only({Word::Stiffness})) {
    tie.stiffness = context.given(stiffness->children.front(), dim::force, "EA");
  }
  context.description().tie = std::move(tie);
}

void readSupport(const StatementContext& context) {
  const Node& name = context.statement.children.front();
  if (supportOf(name) != Support::B) {
    reject(name.span, "only B can slide", "mirror the problem, so that the pin is at A");
  }
  RestraintTerm support{.span = context.statement.span};
  if (const Node* spring = context.statement.clause(Word::Spring)) {
    support.stiffness =
        context.given(spring->children.front(), dim::intensity, "the stiffness of a spring");
  }
  context.description().slidingB = std::move(support);
}

SectionTerm sectionOf(const StatementContext& context, Dimension dimension, std::string name) {
  const Node& statement = context.statement;
  SectionTerm section{.span = statement.span};
  if (const Node* law = context.only({Word::Secant, Word::Constant})) {
    section.law = law->word == Word::Secant ? SectionLaw::Secant : SectionLaw::Constant;
  }
  if (const Node* value = statement.value()) {
    section.value = context.given(*value, dimension, '`' + name + '`');
  }
  if (const Node* segment = context.only({Word::OnSegment})) {
    section.segment = context.count(segment->children.front(), limits::loads, "a segment's number");
    name += " on segment " + std::to_string(*section.segment);
  }
  if (!section.value && (!section.law || statement.word == Word::Area)) {
    reject(statement.span, "this needs a value",
           "for example: `" + std::string(syntax::entryOf(statement.word).example) + '`');
  }
  context.draft.noteOnce(name, statement.span);
  return section;
}

void readSecondMoment(const StatementContext& context) {
  SectionTerm section = sectionOf(context, dim::secondMoment, "I");
  std::vector<SectionTerm>& all = context.description().secondMoments;
  if (context.draft.shared != nullptr && !context.draft.shared->description.secondMoments.empty()) {
    std::erase_if(all, [&](const SectionTerm& each) { return each.segment == section.segment; });
  }
  all.push_back(std::move(section));
}

void readArea(const StatementContext& context) {
  if (const Node* segment = context.statement.clause(Word::OnSegment)) {
    reject(segment->span, "the area is given once for the whole rib", "remove `on segment`");
  }
  context.description().area = sectionOf(context, dim::area, "area");
}

void readSingleMember(const StatementContext& context) {
  const Node& statement = context.statement;
  Description& description = context.description();
  context.draft.noteOnce(std::string(syntax::spell(statement.word)), statement.span);
  switch (statement.word) {
  case Word::Hinge:
    description.hinge = context.givenPosition(statement.children.front());
    break;
  case Word::Girder:
    if (statement.clause(Word::ThreeHinged) == nullptr) {
      reject(statement.children.front().span, "only a three-hinged girder can be solved",
             "write `girder three-hinged`");
    }
    description.girder = true;
    break;
  case Word::Tie:
    readTie(context);
    break;
  case Word::Support:
    readSupport(context);
    break;
  case Word::Modulus:
    description.modulus = context.given(statement.children.front(), dim::stress, "`E`");
    break;
  case Word::Expansion:
    description.expansion =
        context.given(statement.children.front(), dim::temperature.power(-1), "`alpha`");
    break;
  case Word::Include:
    description.ribShortening = statement.clause(Word::Approximate) == nullptr
                                    ? RibShortening::Full
                                    : RibShortening::Approximate;
    description.ribShorteningSpan = statement.span;
    break;
  default:
    throw std::logic_error("not a statement of a member");
  }
}

} // namespace

bool readMember(const StatementContext& context) {
  switch (context.statement.word) {
  case Word::SecondMoment:
    readSecondMoment(context);
    return true;
  case Word::Area:
    readArea(context);
    return true;
  case Word::Hinge:
  case Word::Girder:
  case Word::Tie:
  case Word::Support:
  case Word::Modulus:
  case Word::Expansion:
  case Word::Include:
    readSingleMember(context);
    return true;
  default:
    return false;
  }
}

} // namespace intrados::check
