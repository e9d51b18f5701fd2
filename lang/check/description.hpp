#pragma once

#include "lang/check/locale.hpp"
#include "lang/check/names/scope.hpp"
#include "lang/check/verbosity.hpp"
#include "lang/syntax/diagnostic.hpp"
#include <map>

// A problem's statements, with terms where the solver's Problem has values. Each `span` is that of
// a whole statement.
namespace intrados::check {

struct LegTerm {
  std::vector<Term> to;
  std::optional<Term> radius;
  syntax::Span span;
  std::optional<Side> vertex;
};

struct JointTerm {
  std::string name;
  std::vector<Term> at;
  syntax::Span span;
};

/// Its `span` is that of the two names, with what stands between them.
struct BarTerm {
  BarEnds ends;
  syntax::Span span;
};

struct BarAreaTerm {
  BarTerm bar;
  Term area;
};

/// `sag 1 m at 5 m`.
struct SagAtTerm {
  Term depth;
  PositionTerm at;
};

struct ShapeTerm {
  ShapeKind kind = ShapeKind::Parabolic;
  std::optional<Term> span;
  std::optional<Term> rise;
  std::optional<Term> riseFromA;
  std::optional<Term> riseFromB;
  std::optional<Term> radius;
  std::optional<Term> angle;
  std::optional<Term> height;
  std::optional<Term> levelOfB;
  std::optional<Term> crownAt;
  /// The unknown H of a cable or a funicular arch that has no sag or rise.
  std::optional<Term> thrust;
  std::vector<std::vector<Term>> through;
  std::vector<LegTerm> legs;
  std::optional<SagAtTerm> sagAt;
  std::vector<JointTerm> joints;
  std::vector<BarTerm> bars;
  std::vector<BarAreaTerm> barAreas;
  /// The last statement that gives it.
  syntax::Span statement;
};

struct RangeTerm {
  Range::Kind kind = Range::Kind::Whole;
  std::size_t segment = 0;
  std::vector<PositionTerm> ends;
};

struct LoadTerm {
  /// Point, Uniform, Linear, Radial or Couple.
  syntax::Word kind = syntax::Word::Point;
  /// Two for a linear load.
  std::vector<Term> sizes;
  std::optional<PositionTerm> at;
  RangeTerm range;
  Direction direction = Direction::Down;
  std::optional<Term> inclination;
  bool alongAxis = false;
  bool clockwise = true;
  bool normal = false;
  std::optional<PositionTerm> bracketFrom;
  std::optional<Side> part;
  /// Its size is that of the whole load.
  bool isTotal = false;
  syntax::Span span;
};

struct MovingTerm {
  std::vector<Term> axles;
  std::vector<Term> spacings;
  std::optional<Term> intensity;
  std::optional<Term> length;
  syntax::Span span;
};

struct SettlementTerm {
  Support support = Support::B;
  Term size;
  /// Down, Up, Left, Right, Clockwise or Counterclockwise.
  syntax::Word direction = syntax::Word::Down;
  syntax::Span span;
};

struct TieTerm {
  std::optional<Term> stiffness;
  std::optional<Term> height;
  /// Two, or none.
  std::vector<PositionTerm> ends;
  syntax::Span span;
};

/// One `support` statement: a kind of end, or else a spring.
struct SupportTerm {
  Support support = Support::B;
  std::optional<EndKind> kind;
  std::optional<Term> lean;
  std::optional<Term> stiffness;
  /// Of a spring: Horizontal, Vertical or Rotational.
  syntax::Word way = syntax::Word::None;
  syntax::Span span;
};

struct DeckTerm {
  std::size_t panels = 0;
  std::vector<PositionTerm> at;
  syntax::Span span;
};

struct RibTerm {
  RibSection::Kind kind = RibSection::Kind::Rectangle;
  Term depth;
  std::optional<Term> breadth;
  bool noTension = false;
  syntax::Span span;
};

struct BackstayTerm {
  enum class Kind : std::uint8_t { BelowHorizontal, FromVertical, ByAnchor };
  Kind kind = Kind::BelowHorizontal;
  /// The angle, or the distance to the anchor.
  Term size;
  bool onSaddle = false;
  syntax::Span span;
};

struct SectionTerm {
  std::optional<Term> value;
  std::optional<SectionLaw> law;
  std::optional<std::size_t> segment;
  syntax::Span span;
};

struct TemperatureTerm {
  Term change;
  bool fall = false;
  syntax::Span span;
};

struct Comparison {
  Term left;
  /// Equal, Unequal, Less, AtMost, Greater or AtLeast; in a `given`, also Minimise or Maximise, of
  /// the left side alone.
  syntax::Word relation = syntax::Word::Equal;
  Term right;
  syntax::Span span;

  [[nodiscard]] bool isOptimum() const {
    return relation == syntax::Word::Minimise || relation == syntax::Word::Maximise;
  }
};

struct Expectation {
  Comparison comparison;
  /// What follows `expect`.
  syntax::Span text;
  /// From `within`, or half the last digit of a written number.
  std::optional<Term> tolerance;
  bool toleranceIsPercent = false;
  /// A coefficient has so many digits that it must be a rounded one, as in an answer key.
  bool hasLongDecimals = false;
  /// The right side's dimensions are sound only if its numbers stand for working units, as in an
  /// answer that mixes numbers and symbols. This is the error to give if it is no such answer.
  std::optional<syntax::Diagnostic> unitFault;
};

struct RequestTerm {
  Request::Kind kind = Request::Kind::Reactions;
  EffectTerm effect;
  std::optional<Term> interval;
};

struct FindTerm {
  std::variant<Term, RequestTerm> question;
  std::optional<Unit> unit;
  /// The item, without its `as`.
  syntax::Span span;
};

struct Placeholder {
  Term value;
  std::optional<Unit> unit;
};

struct Description {
  /// It owns the units that the terms point to.
  std::shared_ptr<const Scope> scope;
  std::vector<Quantity> symbols;
  std::vector<Comparison> assumptions;
  /// Those of the symbols that are to be found, and the equations that find them.
  std::vector<Term> unknowns;
  std::vector<Comparison> givens;
  /// What `length` and `H` say. They join the `givens` once the problem has been read.
  std::map<syntax::Word, Comparison> givenData;
  /// The value of each of the problem's variables.
  std::vector<Term> draws;
  std::vector<Comparison> requirements;

  ArchKind kind = ArchKind::ThreeHinged;
  /// The `arch` or `cable` statement.
  syntax::Span structure;
  ShapeTerm shape;
  std::optional<PositionTerm> hinge;
  std::vector<NamedSectionTerm> sections;
  std::optional<TieTerm> tie;
  std::vector<SupportTerm> supports;
  std::optional<DeckTerm> deck;
  std::optional<RibTerm> rib;
  std::optional<SummingRule> summing;
  bool girder = false;
  bool twoHingedGirder = false;
  std::size_t hangers = 0;
  std::optional<BackstayTerm> backstay;
  std::optional<Term> towerHeight;

  std::optional<Term> modulus;
  std::optional<Term> expansion;
  std::vector<SectionTerm> secondMoments;
  std::optional<SectionTerm> area;
  RibShortening ribShortening = RibShortening::Neglected;
  syntax::Span ribShorteningSpan;

  std::vector<LoadTerm> loads;
  std::optional<MovingTerm> moving;
  std::optional<TemperatureTerm> temperature;
  std::vector<SettlementTerm> settlements;

  std::vector<std::variant<std::string, Placeholder>> text;
  /// Those of the `units` statement.
  std::vector<Unit> preferredUnits;
  std::optional<int> digits;
  Verbosity verbosity = Verbosity::Normal;
  Locale locale;
  bool tensionPositive = false;
  SolutionMethod method = SolutionMethod::Usual;
  syntax::Span methodSpan;
  std::vector<FindTerm> finds;
  std::vector<Expectation> expectations;
};

} // namespace intrados::check
