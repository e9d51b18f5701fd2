#include "lang/check/draft.hpp"
#include "lang/check/limits.hpp"
#include "lang/check/positions.hpp"

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

void readTie(const Reading& reading) {
  RestraintTerm tie{.span = reading.statement.span};
  if (const Node* height = reading.only({Word::Height})) {
    tie.height = reading.given(height->children.front(), dim::length, "the height of a tie");
  }
  if (const Node* stiffness = reading.only({Word::Stiffness})) {
    tie.stiffness = reading.given(stiffness->children.front(), dim::force, "EA");
  }
  reading.description().tie = std::move(tie);
}

void readSupport(const Reading& reading) {
  const Node& name = reading.statement.children.front();
  if (supportOf(name) != Support::B) {
    reject(name.span, "only B can slide", "mirror the problem, so that the pin is at A");
  }
  RestraintTerm support{.span = reading.statement.span};
  if (const Node* spring = reading.statement.clause(Word::Spring)) {
    support.stiffness =
        reading.given(spring->children.front(), dim::intensity, "the stiffness of a spring");
  }
  reading.description().slidingB = std::move(support);
}

SectionTerm sectionOf(const Reading& reading, Dimension dimension, std::string name) {
  const Node& statement = reading.statement;
  SectionTerm section{.span = statement.span};
  if (const Node* law = reading.only({Word::Secant, Word::Constant})) {
    section.law = law->word == Word::Secant ? SectionLaw::Secant : SectionLaw::Constant;
  }
  if (const Node* value = statement.value()) {
    section.value = reading.given(*value, dimension, '`' + name + '`');
  }
  if (const Node* segment = reading.only({Word::OnSegment})) {
    section.segment = reading.count(segment->children.front(), limits::loads, "a segment's number");
    name += " on segment " + std::to_string(*section.segment);
  }
  if (!section.value && (!section.law || statement.word == Word::Area)) {
    reject(statement.span, "this needs a value",
           "for example: `" + std::string(syntax::entryOf(statement.word).example) + '`');
  }
  reading.draft.claim(name, statement.span);
  return section;
}

void readSecondMoment(const Reading& reading) {
  SectionTerm section = sectionOf(reading, dim::secondMoment, "I");
  std::vector<SectionTerm>& all = reading.description().secondMoments;
  if (reading.draft.shared != nullptr && !reading.draft.shared->description.secondMoments.empty()) {
    std::erase_if(all, [&](const SectionTerm& each) { return each.segment == section.segment; });
  }
  all.push_back(std::move(section));
}

void readArea(const Reading& reading) {
  if (const Node* segment = reading.statement.clause(Word::OnSegment)) {
    reject(segment->span, "the area is given once for the whole rib", "remove `on segment`");
  }
  reading.description().area = sectionOf(reading, dim::area, "area");
}

void readSingleMember(const Reading& reading) {
  const Node& statement = reading.statement;
  Description& description = reading.description();
  reading.draft.claim(std::string(syntax::spell(statement.word)), statement.span);
  switch (statement.word) {
  case Word::Hinge:
    description.hinge = reading.givenPosition(statement.children.front());
    break;
  case Word::Girder:
    if (statement.clause(Word::ThreeHinged) == nullptr) {
      reject(statement.children.front().span, "only a three-hinged girder can be solved",
             "write `girder three-hinged`");
    }
    description.girder = true;
    break;
  case Word::Tie:
    readTie(reading);
    break;
  case Word::Support:
    readSupport(reading);
    break;
  case Word::Modulus:
    description.modulus = reading.given(statement.children.front(), dim::stress, "`E`");
    break;
  case Word::Expansion:
    description.expansion =
        reading.given(statement.children.front(), dim::temperature.power(-1), "`alpha`");
    break;
  default:
    description.ribShortening = statement.clause(Word::Approximate) == nullptr
                                    ? RibShortening::Full
                                    : RibShortening::Approximate;
    description.ribShorteningSpan = statement.span;
  }
}

} // namespace

bool readMember(const Reading& reading) {
  switch (reading.statement.word) {
  case Word::SecondMoment:
    readSecondMoment(reading);
    return true;
  case Word::Area:
    readArea(reading);
    return true;
  case Word::Hinge:
  case Word::Girder:
  case Word::Tie:
  case Word::Support:
  case Word::Modulus:
  case Word::Expansion:
  case Word::Include:
    readSingleMember(reading);
    return true;
  default:
    return false;
  }
}

} // namespace intrados::check
