#pragma once

#include "lang/syntax/grammar/expressions.hpp"

namespace intrados::syntax::grammar {

using enum Word;
using peg::opt;
using peg::seq;
using peg::sor;
using peg::star;

template <Word word, typename... Rules>
using Statement = Make<Kind::Statement, Keyword<word>, opt<Is>, Rules...>;
template <Word word, typename... Rules>
using Clause = Make<Kind::Clause, Keyword<word>, opt<Is>, Rules...>;
template <Word... words> using Flag = Make<Kind::Clause, Keyword<words...>>;
template <typename Rule> using Choice = Must<Wanted::Keyword, Rule>;
/// Clauses in any order; the checker refuses those that repeat or clash.
template <typename... Rules> using Clauses = star<opt<Comma>, sor<Rules...>>;

using AValue = Value<Expression>;
using APosition = Value<Position>;
using AName = Must<Wanted::Name, Name>;
using AText = Must<Wanted::Text, QuotedText>;
using APoint = Must<Wanted::Point, Brackets>;
using Equals = Must<Wanted::Equals, Is>;
struct Names : seq<AName, star<Comma, AName>> {};
struct Next : sor<seq<Comma, opt<Keyword<And>>>, Keyword<And>> {};

// Declarations

struct Parameters : Make<Kind::List, Open, Names, Closed> {};
struct Draw : sor<Clause<Random, opt<Keyword<From>>, AValue, Choice<Keyword<To>>, AValue,
                         Choice<Keyword<Step>>, AValue>,
                  Clause<OneOf, Items<Expression>>> {};
struct Declaration : sor<Statement<Let, AName, opt<Parameters>, Equals, sor<Draw, AValue>>,
                         Statement<Symbol, Names, Must<Wanted::Dimension, Is>, AValue>,
                         Statement<Unknown, Names, Must<Wanted::Dimension, Is>, AValue>,
                         Statement<Unit, AName, Equals, sor<Clause<Base, AName>, AValue>>,
                         Statement<Use, sor<QuotedText, Names>>, Statement<SheetTitle, AText>,
                         Statement<Instructions, AText>> {};

struct Setting
    : sor<Statement<Problem, sor<peg::at<EndOfLine>, AText>>, Statement<Text, AText>,
          Statement<Units, Items<Expression>>, Statement<Digits, AValue>,
          Statement<Signs, Choice<Flag<TensionPositive, CompressionPositive>>>,
          Statement<DetailLevel, Choice<Flag<BriefDetail, NormalDetail, FullDetail>>>,
          Statement<LetterFor, AName, Choice<Keyword<For>>, AName>,
          Statement<ReportLanguage, AName>, Statement<Decimal, Choice<Flag<Point, DecimalComma>>>,
          Statement<DiagramSide, Choice<Flag<OnTensionSide, SaggingUp>>>,
          Statement<Method, Choice<Flag<LeastWork, Beam, NilPoints, ByJoints, BySections>>>> {};

// The structure

struct Hinges : Flag<ThreeHinged, TwoHinged, OneHinged, Fixed, FourHinged, Cantilever> {};
struct Shape : Flag<Parabolic, Circular, Semicircular, Elliptical, Polygonal, Compound, Curved,
                    Funicular, Trussed> {};
struct Drop : seq<AValue, opt<Clause<From, AName>>> {};
struct Leg : seq<Choice<Flag<Line, Arc, Parabolic>>, Choice<Clause<To, APoint>>,
                 Clauses<Clause<Radius, AValue>, Flag<VertexAtStart, VertexAtEnd>>> {};
struct BarChain : seq<AName, Choice<Keyword<To>>, AName, star<Keyword<To>, AName>> {};
struct AxisHeight
    : seq<Choice<Keyword<ResultHeight>>, opt<Open, Keyword<X>, Close>, Equals, AValue> {};

struct Geometry
    : sor<Statement<Arch, Clauses<Hinges, Shape>>, Statement<Span, AValue>, Statement<Rise, Drop>,
          Statement<Cable>,
          Statement<Sag, AValue, opt<sor<Clause<From, AName>, Clause<At, APosition>>>>,
          Statement<CableLength, AValue>, Statement<Pull, AValue>,
          Statement<Joint, AName, opt<Keyword<At>>, opt<Is>, APoint>,
          Statement<Bars, peg::list<Make<Kind::List, BarChain>, Next>>, Statement<Radius, AValue>,
          Statement<Angle, AValue>,
          Statement<Through, APoint, star<sor<seq<Next, APoint>, Brackets>>>,
          Statement<Axis, AxisHeight>, Statement<Segment, Leg>, Statement<CrownAt, AValue>,
          Statement<Level, AName, AValue,
                    Choice<sor<Clause<Above, AName>, Clause<Below, AName>>>>> {};

struct SectionSize
    : seq<opt<peg::not_at<Keyword<Secant, Constant, OnSegment, OnBar>>, Expression>,
          Clauses<Flag<Secant, Constant>, Clause<OnSegment, AValue>, Clause<OnBar, BarChain>>> {};

struct Bearing : sor<Flag<Pin, Fixed, Free>, seq<Flag<Roller>, opt<Clause<Inclined, AValue>>>,
                     Clause<Guide, Choice<Flag<Vertical, Horizontal>>>,
                     Clause<Spring, AValue, opt<Flag<Vertical, Horizontal, Rotational>>>> {};
struct Between : Clause<From, APosition, Choice<Keyword<To>>, APosition> {};
struct Outline : sor<Clause<Rectangle, AValue, Choice<Keyword<By>>, AValue>,
                     Clause<Circular, AValue>, Clause<Tube, AValue, Choice<Keyword<By>>, AValue>> {
};
/// With no distance after it, `anchor` is the name of an angle.
struct StayAnchor
    : seq<peg::at<Keyword<Anchor>, peg::not_at<Keyword<Pulley, Saddle, From>>, sor<Scaled, Factor>>,
          Clause<Anchor, AValue>> {};
struct Stay : sor<StayAnchor, seq<AValue, opt<Keyword<From>, Choice<Flag<Vertical, Horizontal>>>>> {
};
struct Member
    : sor<Statement<Hinge, opt<Keyword<At>>, APosition>, Statement<Girder, Choice<Hinges>>,
          Statement<NamedSection, AName, Choice<Keyword<At>>, APosition>,
          Statement<Hangers, AValue>, Statement<Tower, opt<Keyword<Height>>, AValue>,
          Statement<Backstay, Stay, Choice<Flag<Pulley, Saddle>>>,
          Statement<Tie, Clauses<Clause<Height, AValue>, Clause<Stiffness, AValue>, Between>>,
          Statement<Support, AName, Choice<Bearing>>,
          Statement<Deck, Choice<sor<Clause<Panels, AValue>, Clause<At, Items<Position>>,
                                     Clause<On, Names>>>>,
          Statement<Rib, Choice<Outline>, Clauses<Flag<NoTension>>>, Statement<Depth, AValue>,
          Statement<Integrate, opt<Keyword<By>>,
                    Choice<sor<Clause<Simpson, AValue>, Clause<Segments, AValue>>>>,
          Statement<Modulus, AValue>, Statement<Expansion, AValue>,
          Statement<SecondMoment, SectionSize>, Statement<Area, SectionSize>,
          Statement<Include, Choice<Flag<RibShortening>>, opt<Flag<Approximate>>>> {};

// Loads

struct Direction : Flag<Down, Up, Left, Right, Clockwise, Counterclockwise> {};
struct Range : sor<Between, Flag<LeftHalf, RightHalf, WholeSpan>, Clause<OnSegment, AValue>> {};
template <Word word, typename... Rules>
using LoadOf = Make<Kind::Clause, Keyword<word>, opt<Keyword<Load>>, opt<Is>, Rules...>;
/// The `w =` or `w(x) =` before a formula.
struct LoadName : seq<Token<Letters>, opt<Open, peg::list<Token<Letters>, Comma>, Close>, Is> {};
struct LoadSize : sor<LoadOf<Point, AValue>,
                      LoadOf<Linear, opt<Keyword<From>>, AValue, Choice<Keyword<To>>, AValue>,
                      LoadOf<Uniform, opt<peg::at<LoadName>, LoadName>, AValue>,
                      LoadOf<Radial, AValue>, LoadOf<Couple, AValue>> {};
/// A comma parts two places, unless a clause follows it.
struct Places : seq<APosition,
                    star<Comma, peg::not_at<sor<AtConnective, Keyword<SquareToAxis>>>, APosition>> {
};
struct LoadPlace : Clauses<Clause<At, Places>, Range, Direction, Clause<Inclined, AValue>,
                           Flag<AlongAxis, SquareToAxis, LeftPart, RightPart, Total>,
                           Clause<Bracket, APosition>> {};
/// `udl 25 kN/m` and `point load 10 kN` are loads without the word `load` in front.
struct ImpliedLoad : Custom<ImpliedLoad> {
  static bool read(Input& in, Builder& builder) {
    const bool found =
        matchAll<peg::at<Keyword<Point, Uniform, Linear, Radial, Couple>>>(in, builder);
    builder.word = Load;
    return found;
  }
};
struct Traveller
    : sor<LoadOf<Point, AValue>, seq<LoadOf<Uniform, AValue>, Clauses<Clause<Length, AValue>>>,
          seq<LoadOf<Train, AValue, star<Comma, peg::not_at<AtConnective>, AValue>>,
              Clauses<Clause<Spacing, Items<Expression>>>>> {};

struct Action : sor<Statement<Load, Choice<LoadSize>, LoadPlace>,
                    Statement<Temperature, Choice<sor<Clause<Rise, AValue>, Clause<Fall, AValue>>>>,
                    Statement<Settle, AName, AValue, Choice<sor<Direction, Flag<Outward, Inward>>>>,
                    Statement<Moving, Choice<Traveller>>> {};

// Questions

struct ItemEnd : peg::at<sor<Next, EndOfLine, Keyword<As, In>>> {};
struct AnyRequest : Custom<AnyRequest> {
  static bool read(Input& in, Builder& builder) {
    const Word word = longestWord(restOf(in), {Role::Request}).first;
    return word != None && readKeyword({word}, in, builder);
  }
};
/// A request that is written as one name, such as `hinge_force`, is read as a name, so that a
/// declaration can hide it. Only those listed here are reserved.
struct WholeRequest : Make<Kind::Clause,
                           sor<seq<peg::not_at<Token<Letters>, ItemEnd>, AnyRequest>,
                               Keyword<Reactions, Diagrams, ThrustLine, Graphical, Classification>>,
                           sor<ItemEnd, peg::at<Letters>>> {};
struct FindItem
    : Make<Kind::List, sor<WholeRequest, Clause<Table, Choice<Keyword<Every>>, AValue>, Expression>,
           opt<Make<Kind::Clause, Keyword<As, In>, AValue>>> {};
struct Relation
    : Make<Kind::Clause, Keyword<Equal, Unequal, AtMost, AtLeast, Less, Greater>, AValue> {};
struct Comparison : Make<Kind::List, AValue, Choice<Relation>, star<Relation>> {};
struct Comparisons : peg::list<Comparison, Next> {};

struct Question
    : sor<Statement<Find, Value<FindItem>, star<Next, Value<FindItem>>>,
          Statement<Expect, Comparison, opt<Clause<Within, AValue, opt<Flag<Percent>>>>>,
          Statement<Assume, Comparisons>, Statement<Given, Comparisons>,
          Statement<Require, Comparisons>, Statement<Minimise, AValue>,
          Statement<Maximise, AValue>> {};

struct AnyStatement : sor<Declaration, Geometry, Action, Question, Setting, Member,
                          Make<Kind::Statement, ImpliedLoad, Choice<LoadSize>, LoadPlace>> {};

struct WholeLine
    : seq<Blanks, sor<EndOfLine,
                      seq<Must<Wanted::Statement, AnyStatement>, Must<Wanted::End, EndOfLine>>>> {};

/// A placeholder in `text`, a typed answer or a unit.
struct WholeExpression
    : seq<Blanks, Make<Kind::List, AValue, opt<Clause<As, AValue>>>, Must<Wanted::End, peg::eof>> {
};

} // namespace intrados::syntax::grammar
