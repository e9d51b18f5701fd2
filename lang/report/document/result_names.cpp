#include "lang/report/document/result_names.hpp"

#include "lang/report/document/sentences.hpp"
#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/wording/wording.hpp"

#include <algorithm>
#include <array>

namespace intrados::report {
namespace {

struct ScalarNouns {
  Scalar scalar;
  /// With its symbol as {0}.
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
    {Scalar::BeamShear, "find.beam_shear"_phrase, "force.beam_shear"_phrase},
    {Scalar::HingeHorizontal, "find.hinge_horizontal"_phrase, "force.hinge_horizontal"_phrase},
    {Scalar::HingeVertical, "find.hinge_vertical"_phrase, "force.hinge_vertical"_phrase},
    {Scalar::HingeResultant, "find.hinge_resultant"_phrase, "force.hinge_resultant"_phrase},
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
    {Scalar::Eccentricity, "find.eccentricity"_phrase},
    {Scalar::IntradosStress, "find.intrados_stress"_phrase, "force.intrados_stress"_phrase},
    {Scalar::ExtradosStress, "find.extrados_stress"_phrase, "force.extrados_stress"_phrase},
    {Scalar::Stress, "find.stress"_phrase, "force.stress"_phrase},
    {Scalar::SagChange, "find.sag_change"_phrase, {}, true},
    {Scalar::Stretch, "find.stretch"_phrase, {}, true},
    {Scalar::HangerForce, "find.hanger_force"_phrase, "force.hanger_force"_phrase, true},
    {Scalar::HangerLoad, "find.hanger_load"_phrase, "force.hanger_load"_phrase, true},
    {Scalar::BackstayTension, "find.backstay_tension"_phrase, "force.backstay_tension"_phrase,
     true},
    {Scalar::TowerVertical, "find.tower_vertical"_phrase, "force.tower_vertical"_phrase, true},
    {Scalar::TowerHorizontal, "find.tower_horizontal"_phrase, "force.tower_horizontal"_phrase,
     true},
    {Scalar::TowerMoment, "find.tower_moment"_phrase, "force.tower_moment"_phrase, true},
    {Scalar::ThrustChange, "find.thrust_change"_phrase, {}, true},
});

ScalarNouns nounsOf(Scalar scalar, bool cable) {
  if (cable && scalar == Scalar::ArcLength) {
    return {scalar, "find.cable_length"_phrase, {}, true};
  }
  if (cable && scalar == Scalar::Thrust) {
    return {scalar, "find.pull"_phrase, "force.pull"_phrase};
  }
  return scalarNouns.at(static_cast<std::size_t>(
      std::ranges::find(scalarNouns, scalar, &ScalarNouns::scalar) - scalarNouns.begin()));
}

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
    return question_->query ? ofQuery(question_->query->kind) : Text{readQuery(question_->text)};
  }

  /// "bending moment at x = 4 m".
  [[nodiscard]] Text force() const {
    const Text noun = worded(nounsOf(effect_.scalar, cable_).force);
    return effect_.at ? worded("force.at"_phrase, {noun, place()}) : noun;
  }

  /// M_max, M_D or T(10 m), from the name that the working gives the result.
  [[nodiscard]] Math symbol(Name name) const {
    using enum Math::Kind;
    for (const std::string_view side : {"_left", "_right", "left", "right"}) {
      if (name.identifier.ends_with(side)) {
        name.identifier.resize(name.identifier.size() - side.size());
      }
    }
    const Query::Kind kind = question_->query.value().kind;
    if (kind == Query::Kind::Plain && !effect_.at && !nounsOf(effect_.scalar, cable_).isWord) {
      name = question_->text.substr(0, question_->text.find('('));
    }
    const bool isPlaced = effect_.at && (kind == Query::Kind::Plain || kind == Query::Kind::Max ||
                                         kind == Query::Kind::Min);
    const auto letter =
        isPlaced && kind == Query::Kind::Plain ? cornerAt(*effect_.at) : std::nullopt;
    Math within = isPlaced && !letter ? placeInBrackets(*effect_.at) : Math();
    if (effect_.side && kind != Query::Kind::Influence) {
      (within.empty() ? within : within.add(Comma))
          .add(Word, wordedPlainly(effect_.side == Side::Left ? "side.left"_phrase
                                                              : "side.right"_phrase));
    }
    Math math = nameLabel(letter ? name.sub(letter->identifier) : name);
    return within.empty() ? math : math.add(Open).add(within).add(Close);
  }

private:
  [[nodiscard]] std::optional<Name> cornerAt(const Position& at) const {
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
      return readQuery(question_->argument);
    }
    return readMath("x =")
        .add(context_->quoted(at.value, dim::length))
        .add(readMath(", y ="))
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
                          isDigit(typed.front()) && std::ranges::count(typed, ' ') <= 1;
    return {isPlainX ? readMath("x =").add(readQuery(typed)) : readQuery(typed)};
  }

  [[nodiscard]] Text place() const {
    if (!effect_.at) {
      return {readMath("x")};
    }
    Text at = position(*effect_.at, question_->argument);
    if (!effect_.side) {
      return at;
    }
    return worded(effect_.side == Side::Left ? "place.just_left"_phrase : "place.just_right"_phrase,
                  {at});
  }

  [[nodiscard]] Text value() const {
    const std::string& text = question_->text;
    const std::string symbol = effect_.at ? text.substr(0, text.find('(')) : text;
    const Text noun = worded(nounsOf(effect_.scalar, cable_).asked, {{readQuery(symbol)}});
    if (effect_.at) {
      return worded("force.at"_phrase, {noun, place()});
    }
    return question_->request ? worded("find.at_any_section"_phrase, {noun}) : noun;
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
      return worded("find.argmax"_phrase, {force()});
    case Query::Kind::ArgMin:
      return worded("find.argmin"_phrase, {force()});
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
    case Diagram:
      return worded("find.diagram"_phrase, {force()});
    case HingeForce:
      return worded("find.hinge_force"_phrase);
    case ChordComponents:
      return worded("find.chord_components"_phrase);
    case MiddleThird:
      return worded("find.middle_third"_phrase);
    case ReactionLocus:
      return worded("find.reaction_locus"_phrase);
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

} // namespace

Text findSentence(const lower::SolvedProblem& problem, const ReportContext& context) {
  const std::vector<lower::Question>& questions = problem.questions;
  std::vector<Text> items;
  for (std::size_t index = 0; index < questions.size(); ++index) {
    const QuestionWriter writer(questions[index], problem, context);
    if (index + 1 < questions.size() && areMaxThenMin(questions[index], questions[index + 1])) {
      items.push_back(worded("find.max_and_min"_phrase, {writer.force()}));
      ++index;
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
    const Text value =
        known.other ? described(*known.other) : sentenceOf({"item"_phrase, {known.value}}, context);
    addSentence(sentences, worded("given.known"_phrase, {described(known.subject), value}));
  }
  if (!items.empty()) {
    addSentence(sentences, worded("find.sentence"_phrase, {listed(std::move(items))}));
  }
  return sentences;
}

ResultLabel labelOf(const lower::Result& result, const lower::SolvedProblem& problem,
                    const ReportContext& context) {
  if (!result.solverQuery) {
    return {readQuery(result.query), {}, true};
  }
  const QuestionWriter writer(result.asked, problem, context);
  const Query::Kind kind = result.solverQuery->kind;
  const bool isPlain = kind == Query::Kind::Plain
                           ? !nounsOf(result.solverQuery->effect.scalar, false).isWord
                           : kind == Query::Kind::Max || kind == Query::Kind::Min;
  return {writer.symbol(result.quantity.name), writer.describe(), isPlain};
}

} // namespace intrados::report
