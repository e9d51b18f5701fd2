#include "lang/report/document/result_names.hpp"

#include "lang/check/expressions/queries.hpp"
#include "lang/report/document/sentences.hpp"
#include "lang/report/document/typed_query.hpp"
#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/letter_table.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/math/lists.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

/// A cable has words of its own for two results.
ScalarEntry nounsOf(Scalar scalar, bool cable) {
  ScalarEntry entry = entryOf(scalar);
  if (cable && scalar == Scalar::Stress) {
    entry.asked = "find.cable_stress"_phrase;
    entry.force = "force.cable_stress"_phrase;
  } else if (cable && scalar == Scalar::ArcLength) {
    entry.asked = "find.cable_length"_phrase;
  } else if (cable && scalar == Scalar::Thrust) {
    entry.asked = "find.pull"_phrase;
    entry.force = "force.pull"_phrase;
  }
  return entry;
}

/// Whether a reader knows the result by its symbol alone: V_A and M, or θ at a section.
bool isKnownBySymbol(Scalar scalar) {
  return syntax::entryOf(check::wordOf(scalar)).role == syntax::Role::Letter ||
         (takesPosition(scalar) && !isOfTower(scalar));
}

Math equals(const Name& name) { return nameLabel(name).add(Math::Kind::Relation, "="); }

class QuestionWriter {
public:
  QuestionWriter(const lower::Question& question, const lower::SolvedProblem& problem,
                 const ReportContext& context)
      : question_(&question), skeleton_(&problem.derivation.skeleton), context_(&context),
        cable_(skeleton_->cable), hasUnknowns_(!problem.conditions.empty()),
        effect_(question.request ? question.request->effect
                                 : question.query.value_or(Query()).effect) {}

  [[nodiscard]] Text describe() const {
    if (question_->request) {
      return ofRequest(question_->request->kind);
    }
    return question_->query ? ofQuery(question_->query->kind) : Text{mathOf(question_->expression)};
  }

  /// Whether it asks for one value at a section, which can share its words with its neighbours.
  [[nodiscard]] bool isAtSection() const {
    return question_->query && question_->query->kind == Query::Kind::Plain && effect_.at &&
           !effect_.side;
  }
  [[nodiscard]] Text what() const { return value(false); }
  [[nodiscard]] Text where() const { return place(); }

  /// "bending moment at x = 4 m".
  [[nodiscard]] Text force() const {
    const Text noun = worded(nounsOf(effect_.scalar, cable_).force, {bar()});
    return effect_.at ? worded("force.at"_phrase, {noun, place()}) : noun;
  }

  /// M_max, M_D or T(10 m), from the name that the working gives the result.
  [[nodiscard]] Math symbol(Name name) const {
    using enum Math::Kind;
    if (name.place() == "left" || name.place() == "right") {
      name = name.movedTo("");
    }
    const Query::Kind kind = question_->query.value().kind;
    if (kind == Query::Kind::Plain && !effect_.at && isKnownBySymbol(effect_.scalar) &&
        !takesPosition(effect_.scalar)) {
      // H is asked for as H, though the working may find it as the force in a tie.
      name = entryOf(effect_.scalar).name;
    }
    if (const ScalarKind of = kindOf(effect_.scalar);
        kind == Query::Kind::Plain && effect_.at && !isStress(effect_.scalar) &&
        (of == ScalarKind::SectionForce || of == ScalarKind::Ordinate)) {
      name = entryOf(effect_.scalar).name; // Without the letter of its section.
    }
    if (effect_.scalar == Scalar::Sag && kind == Query::Kind::Max) {
      name = "below_chord"_role.in(Case::Greatest);
    }
    if (effect_.at &&
        (effect_.scalar == Scalar::Stress || effect_.at->kind == Position::Kind::Joint)) {
      name = name.movedTo("");
    }
    const bool isPlaced = effect_.at && (kind == Query::Kind::Plain || kind == Query::Kind::Max ||
                                         kind == Query::Kind::Min);
    const auto letter =
        isPlaced && kind == Query::Kind::Plain ? cornerAt(*effect_.at) : std::nullopt;
    Math within = isPlaced && !letter ? placeInBrackets(*effect_.at) : Math();
    if (effect_.side && kind != Query::Kind::Influence) {
      (within.empty() ? within : within.add(Comma)).add(side());
    }
    Math math = nameLabel(letter ? name.sub(letter->identifier) : name);
    return within.empty() ? math : math.add(Open).add(within).add(Close);
  }

private:
  [[nodiscard]] Text bar() const {
    return effect_.bar ? worded("truss.bar"_phrase,
                                {{nameLabel(effect_.bar->from)}, {nameLabel(effect_.bar->to)}})
                       : Text();
  }

  [[nodiscard]] Math side() const {
    return Math(Math::Kind::Word, wordedPlainly(effect_.side == Side::Left ? "side.left"_phrase
                                                                           : "side.right"_phrase));
  }

  [[nodiscard]] std::optional<Name> cornerAt(const Position& at) const {
    if (at.kind == Position::Kind::Joint) {
      return at.joint;
    }
    if (at.kind == Position::Kind::Corner) {
      return std::string(1, letterOfCorner(at));
    }
    std::vector<Landmark> named = skeleton_->corners;
    named.insert(named.end(), skeleton_->hinges.begin(), skeleton_->hinges.end());
    named.insert(named.end(), {{"A", skeleton_->a}, {"B", skeleton_->b}});
    const auto found = std::ranges::find(named, Point{at.value, at.height}, &Landmark::at);
    return at.kind == Position::Kind::OnAxis && found != named.end() ? std::optional(found->name)
                                                                     : std::nullopt;
  }

  [[nodiscard]] Math placeInBrackets(const Position& at) const {
    if (const auto letter = cornerAt(at)) {
      return nameLabel(*letter);
    }
    if (at.kind != Position::Kind::OnAxis || hasUnknowns_) {
      return typedQuery(question_->argument);
    }
    return equals("x"_role)
        .add(context_->quoted(at.value, dim::length))
        .add(Math::Kind::Comma)
        .add(equals("y"_role))
        .add(context_->quoted(at.height, dim::length));
  }

  [[nodiscard]] Text position(const Position& at, const std::string& typed) const {
    if (const auto letter = cornerAt(at)) {
      return {letter->identifier};
    }
    if (at.kind == Position::Kind::OnAxis && !hasUnknowns_) {
      return sentenceOf(
          {"point"_phrase,
           {Quantity{{}, at.value, dim::length}, Quantity{{}, at.height, dim::length}}},
          *context_);
    }
    if (at.kind == Position::Kind::Hinge) {
      return worded("place.hinge"_phrase);
    }
    if (at.kind == Position::Kind::FromCrown && at.value.isZero()) {
      return worded(cable_ ? "place.lowest"_phrase : "place.crown"_phrase);
    }
    if (typed == "A" || typed == "B") {
      return {typed};
    }
    const bool isPlainX = at.kind == Position::Kind::FromA && !typed.empty() &&
                          (isDigit(typed.front()) || typed.find('/') != std::string::npos) &&
                          std::ranges::count(typed, ' ') <= 1;
    return {isPlainX ? equals("x"_role).add(typedQuery(typed)) : typedQuery(typed)};
  }

  [[nodiscard]] Text place() const {
    if (!effect_.at) {
      return {nameLabel("x"_role)};
    }
    Text at = position(*effect_.at, question_->argument);
    if (!effect_.side) {
      return at;
    }
    return worded(effect_.side == Side::Left ? "place.just_left"_phrase : "place.just_right"_phrase,
                  {at});
  }

  [[nodiscard]] Text value(bool placed = true) const {
    const ScalarEntry entry = nounsOf(effect_.scalar, cable_);
    Math math = nameLabel(entry.name);
    if (!effect_.at && (question_->request || effect_.side)) {
      math.add(Math::Kind::Open)
          .add(effect_.side ? side() : nameLabel("x"_role))
          .add(Math::Kind::Close);
    }
    if (effect_.scalar == Scalar::Sag && !effect_.at) {
      return worded("find.whole_sag"_phrase);
    }
    const Text noun = worded(entry.asked, {{math}, bar()});
    return effect_.at && placed ? worded("force.at"_phrase, {noun, place()}) : noun;
  }

  /// "Maximum" alone would be read as the largest in size.
  [[nodiscard]] bool isPeakMoment() const {
    return effect_.scalar == Scalar::Moment && !effect_.at;
  }

  [[nodiscard]] Text ofQuery(Query::Kind kind) const {
    switch (kind) {
    case Query::Kind::Max:
      return isPeakMoment() ? worded("find.most_sagging"_phrase)
                            : worded("find.max"_phrase, {force()});
    case Query::Kind::Min:
      return isPeakMoment() ? worded("find.most_hogging"_phrase)
                            : worded("find.min"_phrase, {force()});
    case Query::Kind::ArgMax:
      return worded("find.position"_phrase, {ofQuery(Query::Kind::Max)});
    case Query::Kind::ArgMin:
      return worded("find.position"_phrase, {ofQuery(Query::Kind::Min)});
    case Query::Kind::Influence:
      return worded("find.ordinate"_phrase,
                    {force(), position(question_->query.value().unitLoadAt.value(),
                                       question_->loadArgument)});
    case Query::Kind::Plain:
      break;
    }
    return value();
  }

  [[nodiscard]] Text ofRequest(Request::Kind kind) const {
    return worded(phraseOf(kind), {isForce(effect_.scalar) ? force() : Text(),
                                   place(),
                                   {typedQuery(question_->argument)},
                                   value()});
  }

  const lower::Question* question_;
  const Skeleton* skeleton_;
  const ReportContext* context_;
  bool cable_;
  /// A point is then printed as it was written, since its coordinates may be what is to be found.
  bool hasUnknowns_;
  Effect effect_;
};

bool areMaxThenMin(const lower::Question& first, const lower::Question& second) {
  return first.query && second.query && first.query->kind == Query::Kind::Max &&
         second.query->kind == Query::Kind::Min &&
         first.query->effect.scalar == second.query->effect.scalar &&
         first.query->effect.side == second.query->effect.side && first.argument == second.argument;
}

/// Adds "M at D and F" to the items, or "At x = 4 m, find M and N." to the sentences. Moves `index`
/// to the last question that it words.
void wordSections(std::size_t& index, const lower::SolvedProblem& problem,
                  const ReportContext& context, std::vector<Text>& items, Text& sentences) {
  const QuestionWriter first(problem.questions[index], problem, context);
  std::vector<Text> values{first.what()};
  std::vector<Text> places{first.where()};
  for (; index + 1 < problem.questions.size(); ++index) {
    const QuestionWriter next(problem.questions[index + 1], problem, context);
    if (!next.isAtSection()) {
      break;
    }
    if (places.size() == 1 && toUnicode(next.where()) == toUnicode(places.front())) {
      values.push_back(next.what());
    } else if (values.size() == 1 && toUnicode(next.what()) == toUnicode(values.front())) {
      places.push_back(next.where());
    } else {
      break;
    }
  }
  if (values.size() > 1) {
    addSentence(sentences,
                worded("find.at_section"_phrase, {listed(std::move(values)), places.front()}));
  } else {
    items.push_back(worded("force.at"_phrase, {values.front(), listed(std::move(places))}));
  }
}

} // namespace

bool isPlaceOf(const lower::Question& place, const lower::Question& extreme) {
  using enum Query::Kind;
  return place.query && extreme.query && !extreme.query->effect.at &&
         place.query->effect.scalar == extreme.query->effect.scalar &&
         ((place.query->kind == ArgMax && extreme.query->kind == Max) ||
          (place.query->kind == ArgMin && extreme.query->kind == Min));
}

Math mathOf(const lower::WrittenExpression& expression) {
  return typedQuery(joined(expression, "", [](const auto& piece) {
    const Name* name = std::get_if<Name>(&piece);
    return name != nullptr ? printedLetter(*name) : std::get<std::string>(piece);
  }));
}

Text findSentence(const lower::SolvedProblem& problem, const ReportContext& context) {
  const std::vector<lower::Question>& questions = problem.questions;
  std::vector<Text> items;
  Text atSections;
  for (std::size_t index = 0; index < questions.size(); ++index) {
    const QuestionWriter writer(questions[index], problem, context);
    if (index + 1 < questions.size() && areMaxThenMin(questions[index], questions[index + 1])) {
      items.push_back(worded("find.max_and_min"_phrase, {writer.force()}));
      ++index;
    } else if (index > 0 && isPlaceOf(questions[index], questions[index - 1])) {
      items.push_back(worded("find.its_position"_phrase));
    } else if (writer.isAtSection()) {
      wordSections(index, problem, context, items, atSections);
    } else {
      items.push_back(writer.describe());
    }
  }
  Text sentences;
  const auto described = [&](const lower::Question& side) {
    return QuestionWriter(side, problem, context).describe();
  };
  for (const lower::Condition& known :
       problem.text.empty() ? problem.conditions : std::vector<lower::Condition>()) {
    if (known.isToBeGreatest) {
      addSentence(sentences,
                  worded(*known.isToBeGreatest ? "given.greatest"_phrase : "given.least"_phrase,
                         {described(known.subject)}));
      continue;
    }
    const Text value =
        known.other ? described(*known.other) : sentenceOf({"item"_phrase, {known.value}}, context);
    addSentence(sentences, worded("given.known"_phrase, {described(known.subject), value}));
  }
  if (!items.empty()) {
    addSentence(sentences, worded("find.sentence"_phrase, {listed(std::move(items))}));
  }
  addSentence(sentences, std::move(atSections));
  return sentences;
}

ResultLabel labelOf(const lower::Result& result, const lower::SolvedProblem& problem,
                    const ReportContext& context) {
  if (!result.solverQuery) {
    return {mathOf(result.asked.expression), {}, true};
  }
  const QuestionWriter writer(result.asked, problem, context);
  const Query::Kind kind = result.solverQuery->kind;
  const bool isPlain = kind == Query::Kind::Plain
                           ? (isKnownBySymbol(result.solverQuery->effect.scalar) &&
                              (result.solverQuery->effect.at ||
                               !takesPosition(result.solverQuery->effect.scalar))) ||
                                 result.solverQuery->effect.bar
                           : kind == Query::Kind::Max || kind == Query::Kind::Min;
  return {writer.symbol(result.quantity.name), writer.describe(), isPlain};
}

} // namespace intrados::report
