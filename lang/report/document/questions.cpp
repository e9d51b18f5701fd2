#include "lang/report/document/questions.hpp"

#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/wording/wording.hpp"

#include <algorithm>
#include <array>

namespace intrados::report {
namespace {

struct ScalarNouns {
  Scalar scalar;
  /// With the query as {0}, and its place as {1}.
  Phrase asked;
  /// Of a force, as it stands after "the maximum".
  Phrase force = {};
  /// It is typed as a word, which is no symbol for the reader.
  bool isWord = false;
};

constexpr auto scalarNouns = std::to_array<ScalarNouns>({
    {Scalar::VerticalA, "find.vertical"_phrase, "force.vertical_a"_phrase},
    {Scalar::VerticalB, "find.vertical"_phrase, "force.vertical_b"_phrase},
    {Scalar::HorizontalA, "find.horizontal"_phrase, "force.horizontal_a"_phrase},
    {Scalar::HorizontalB, "find.horizontal"_phrase, "force.horizontal_b"_phrase},
    {Scalar::Thrust, "find.thrust"_phrase, "force.thrust"_phrase},
    {Scalar::TieForce, "find.tie_force"_phrase, "force.tie"_phrase, true},
    {Scalar::ResultantA, "find.resultant"_phrase, "force.resultant_a"_phrase},
    {Scalar::ResultantB, "find.resultant"_phrase, "force.resultant_b"_phrase},
    {Scalar::AngleA, "find.angle_a"_phrase, {}, true},
    {Scalar::AngleB, "find.angle_b"_phrase, {}, true},
    {Scalar::MomentA, "find.support_moment"_phrase, "force.moment_a"_phrase},
    {Scalar::MomentB, "find.support_moment"_phrase, "force.moment_b"_phrase},
    {Scalar::Moment, "find.moment"_phrase, "force.moment"_phrase},
    {Scalar::BeamMoment, "find.beam_moment"_phrase, "force.beam_moment"_phrase},
    {Scalar::Normal, "find.normal"_phrase, "force.normal"_phrase},
    {Scalar::Shear, "find.shear"_phrase, "force.shear"_phrase},
    {Scalar::Tension, "find.tension"_phrase, "force.tension"_phrase},
    {Scalar::Height, "find.height"_phrase},
    {Scalar::Slope, "find.slope"_phrase},
    {Scalar::Sag, "find.sag"_phrase},
    {Scalar::ThrustLine, "find.thrust_line_height"_phrase},
    {Scalar::Span, "find.span"_phrase, {}, true},
    {Scalar::Rise, "find.rise"_phrase, {}, true},
    {Scalar::Crown, "find.crown"_phrase, {}, true},
    {Scalar::Radius, "find.radius"_phrase, {}, true},
    {Scalar::ArcLength, "find.arc_length"_phrase, {}, true},
    {Scalar::Indeterminacy, "find.indeterminacy"_phrase, {}, true},
    {Scalar::ShiftX, "find.shift_x"_phrase},
    {Scalar::ShiftY, "find.shift_y"_phrase},
    {Scalar::Rotation, "find.rotation"_phrase},
    {Scalar::ThrustChange, "find.thrust_change"_phrase, {}, true},
});

ScalarNouns nounsOf(Scalar scalar, bool cable) {
  if (cable && scalar == Scalar::Thrust) {
    return {scalar, "find.pull"_phrase, "force.pull"_phrase};
  }
  return scalarNouns.at(static_cast<std::size_t>(
      std::ranges::find(scalarNouns, scalar, &ScalarNouns::scalar) - scalarNouns.begin()));
}

class QuestionWriter {
public:
  QuestionWriter(const lower::Question& question, bool cable)
      : question_(&question), cable_(cable),
        effect_(question.request ? question.request->effect
                                 : question.query.value_or(Query()).effect) {}

  [[nodiscard]] Text describe() const {
    if (question_->request) {
      return ofRequest(question_->request->kind);
    }
    return question_->query ? ofQuery(question_->query->kind) : Text{readQuery(question_->text)};
  }

  /// "bending moment at x = 4 m".
  [[nodiscard]] Text force() const {
    const Text noun = worded(nounsOf(effect_.scalar, cable_).force);
    return effect_.at ? worded("force.at"_phrase, {noun, place()}) : noun;
  }

private:
  [[nodiscard]] Text position(const Position& at) const {
    const std::string& typed = question_->argument;
    if (at.kind == Position::Kind::Hinge) {
      return worded("place.hinge"_phrase);
    }
    if (at.kind == Position::Kind::FromCrown && at.value.isZero()) {
      return worded(cable_ ? "place.lowest"_phrase : "place.crown"_phrase);
    }
    if (typed == "A" || typed == "B") {
      return {typed};
    }
    const bool isPlainX = at.kind == Position::Kind::FromA && isDigit(typed.front()) &&
                          std::ranges::count(typed, ' ') <= 1;
    return {isPlainX ? readMath("x =").add(readQuery(typed)) : readQuery(typed)};
  }

  [[nodiscard]] Text place() const {
    if (!effect_.at) {
      return {readMath("x")};
    }
    Text at = position(*effect_.at);
    if (!effect_.side) {
      return at;
    }
    return worded(effect_.side == Side::Left ? "place.just_left"_phrase : "place.just_right"_phrase,
                  {at});
  }

  [[nodiscard]] Text value() const {
    return worded(nounsOf(effect_.scalar, cable_).asked, {{readQuery(question_->text)}, place()});
  }

  [[nodiscard]] Text ofQuery(Query::Kind kind) const {
    switch (kind) {
    case Query::Kind::Max:
      return worded("find.max"_phrase, {force()});
    case Query::Kind::Min:
      return worded("find.min"_phrase, {force()});
    case Query::Kind::ArgMax:
      return worded("find.argmax"_phrase, {force()});
    case Query::Kind::ArgMin:
      return worded("find.argmin"_phrase, {force()});
    case Query::Kind::Influence:
      return {readQuery(question_->text)};
    case Query::Kind::Plain:
      break;
    }
    return value();
  }

  [[nodiscard]] Text ofRequest(Request::Kind kind) const {
    using enum Request::Kind;
    switch (kind) {
    case Reactions:
      return worded("find.reactions"_phrase);
    case Diagrams:
      return worded("find.diagrams"_phrase);
    case ThrustLine:
      return worded("find.thrust_line"_phrase);
    case Graphical:
      return worded("find.graphical"_phrase);
    case Classification:
      return worded("find.classification"_phrase);
    case Default:
      return worded("find.usual"_phrase);
    case Table:
      return worded("find.table"_phrase, {{readQuery(question_->argument)}});
    case InfluenceLine:
      return worded("find.influence_line"_phrase, {force()});
    case Envelope:
      return worded("find.envelope"_phrase, {force()});
    case Section:
      return worded("find.section"_phrase, {place()});
    case Piecewise:
      break;
    }
    return value();
  }

  const lower::Question* question_;
  bool cable_;
  Effect effect_;
};

bool areMaxThenMin(const lower::Question& first, const lower::Question& second) {
  return first.query && second.query && first.query->kind == Query::Kind::Max &&
         second.query->kind == Query::Kind::Min &&
         first.query->effect.scalar == second.query->effect.scalar &&
         first.query->effect.side == second.query->effect.side && first.argument == second.argument;
}

} // namespace

Text findSentence(std::span<const lower::Question> questions, bool cable) {
  std::vector<Text> items;
  for (std::size_t index = 0; index < questions.size(); ++index) {
    const QuestionWriter writer(questions[index], cable);
    if (index + 1 < questions.size() && areMaxThenMin(questions[index], questions[index + 1])) {
      items.push_back(worded("find.max_and_min"_phrase, {writer.force()}));
      ++index;
    } else {
      items.push_back(writer.describe());
    }
  }
  return items.empty() ? Text() : worded("find.sentence"_phrase, {listed(std::move(items))});
}

Text nounOfWord(const lower::Result& result) {
  if (!result.solverQuery || result.solverQuery->kind != Query::Kind::Plain) {
    return {};
  }
  const ScalarNouns nouns = nounsOf(result.solverQuery->effect.scalar, false);
  return nouns.isWord ? worded(nouns.asked) : Text();
}

} // namespace intrados::report
