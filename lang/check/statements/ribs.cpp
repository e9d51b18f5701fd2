#include "lang/check/statements/ribs.hpp"

#include "lang/check/limits.hpp"
#include "lang/check/statements/trusses.hpp"

namespace intrados::check {
namespace {

using syntax::Node;
using syntax::reject;
using syntax::Word;

SectionTerm sectionOf(const StatementContext& context, Dimension dimension, std::string name) {
  const Node& statement = context.statement;
  SectionTerm section{.span = statement.span};
  if (const Node* law = context.only({Word::Secant, Word::Constant})) {
    section.law = law->word == Word::Secant ? SectionLaw::Secant : SectionLaw::Constant;
  }
  if (const Node* value = statement.value()) {
    section.value = statement.word == Word::Area ? context.given(*value, dimension, "`area`")
                                                 : context.givenAlongSpan(*value, dimension, "`I`");
    if (section.value->needs.coordinate && section.law) {
      reject(statement.clause({Word::Secant, Word::Constant})->span,
             "a formula already says how `I` varies", "remove this word");
    }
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
  if (const Node* bar = context.statement.clause(Word::OnBar)) {
    reject(bar->span, "a bar does not bend", "give its `area` instead");
  }
  SectionTerm section = sectionOf(context, dim::secondMoment, "I");
  std::vector<SectionTerm>& all = context.description().secondMoments;
  if (context.draft.shared != nullptr && !context.draft.shared->description.secondMoments.empty()) {
    std::erase_if(all, [&](const SectionTerm& each) { return each.segment == section.segment; });
  }
  all.push_back(std::move(section));
}

void readArea(const StatementContext& context) {
  if (context.statement.clause(Word::OnBar) != nullptr) {
    readBarArea(context);
    return;
  }
  if (const Node* segment = context.statement.clause(Word::OnSegment)) {
    reject(segment->span, "the area is given once for the whole rib", "remove `on segment`");
  }
  context.description().area = sectionOf(context, dim::area, "area");
}

void readOutline(const StatementContext& context) {
  const Node& outline = context.first();
  const auto size = [&](const Node& node) {
    return context.given(node, dim::length, "a size of the section");
  };
  RibTerm rib{.span = context.statement.span};
  if (outline.word == Word::Rectangle) {
    rib.breadth = size(outline.children.front());
    rib.depth = size(outline.children.back());
  } else if (context.statement.word == Word::Depth) {
    rib.kind = RibSection::Kind::Depth;
    rib.depth = size(outline);
  } else {
    rib.kind = outline.word == Word::Tube ? RibSection::Kind::Tube : RibSection::Kind::Circle;
    rib.depth = size(outline.children.front());
    if (outline.word == Word::Tube) {
      rib.breadth = size(outline.children.back());
    }
  }
  if (const Node* masonry = context.only({Word::NoTension})) {
    if (outline.word != Word::Rectangle) {
      reject(masonry->span, "a joint that opens is worked for a rectangle",
             "write `rib rectangle 1 m by 0.6 m no-tension`");
    }
    rib.noTension = true;
  }
  context.noteOnce();
  context.description().rib = std::move(rib);
}

void readSummingRule(const StatementContext& context) {
  const Node& rule = context.first();
  const std::size_t steps =
      context.count(rule.children.front(), limits::divisions, "the number of steps");
  if (rule.word == Word::Simpson && steps % 2 != 0) {
    reject(rule.children.front().span, "Simpson's rule takes an even number of strips",
           "add one, or write `integrate by segments`");
  }
  context.noteOnce();
  context.description().summing = {rule.word == Word::Simpson ? SummingRule::Kind::Simpson
                                                              : SummingRule::Kind::Midpoints,
                                   steps};
}

void readModulus(const StatementContext& context) {
  context.noteOnce();
  context.description().modulus = context.given(context.first(), dim::stress, "`E`");
}

void readExpansion(const StatementContext& context) {
  context.noteOnce();
  context.description().expansion =
      context.given(context.first(), dim::temperature.power(-1), "`alpha`");
}

void readRibShortening(const StatementContext& context) {
  context.noteOnce();
  const bool isFull = context.statement.clause(Word::Approximate) == nullptr;
  context.description().ribShortening = isFull ? RibShortening::Full : RibShortening::Approximate;
  context.description().ribShorteningSpan = context.statement.span;
}

} // namespace

StatementReaders ribReaders() {
  return {
      {Word::SecondMoment, readSecondMoment},
      {Word::Area, readArea},
      {Word::Rib, readOutline},
      {Word::Depth, readOutline},
      {Word::Integrate, readSummingRule},
      {Word::Modulus, readModulus},
      {Word::Expansion, readExpansion},
      {Word::Include, readRibShortening},
  };
}

} // namespace intrados::check
