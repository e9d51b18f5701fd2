#pragma once

#include "lang/syntax/grammar/tokens.hpp"

// From the tightest binding to the loosest.
namespace intrados::syntax::grammar {

struct Expression;
struct Position;
struct Exponent;
struct Signed;

template <typename Rule> using Value = Must<Wanted::Value, Rule>;
template <typename Item> struct Items : peg::seq<Value<Item>, peg::star<Comma, Value<Item>>> {};
struct Closed : Must<Wanted::ClosingBracket, Close> {};

struct Brackets : Make<Kind::Brackets, Open, Items<Expression>, Closed> {};
struct Named : MakeIfSeveral<Kind::Call, Name, peg::opt<Open, Items<Position>, Closed>> {};
struct Root : Make<Kind::Root, Token<Any<U'√'>>, Value<peg::sor<PlainNumber, Brackets, Name>>> {};

template <typename Base>
struct Raised : MakeIfSeveral<Kind::Power, Base,
                              peg::opt<peg::sor<peg::seq<Caret, Value<Exponent>>, Superscript>>> {};

template <typename Self, typename Rule>
using WithSigns =
    Nested<peg::sor<Make<Kind::Negation, Minus, Value<Self>>, peg::seq<Plus, Value<Self>>, Rule>>;

struct Exponent : WithSigns<Exponent, Raised<peg::sor<PlainNumber, Brackets, Named>>> {};

struct UnitPair : Make<Kind::UnitPair, AtUnitPair, Name, peg::opt<peg::sor<Dash, peg::one<'.'>>>,
                       Raised<Name>> {};
struct Factor : peg::sor<UnitPair, Raised<Named>> {};

/// A number or a bracket multiplies what stands directly after it: `25 kN`, `3L`, `2(a + b)`.
struct Scaled : MakeIfSeveral<Kind::Product, Raised<peg::sor<FullNumber, Brackets, Root>>,
                              peg::star<Raised<peg::sor<Brackets, Root>>>,
                              peg::opt<peg::not_at<AtConnective>, Factor>> {};

struct Signed : WithSigns<Signed, peg::sor<Scaled, Factor>> {};

struct Term : MakeIfSeveral<Kind::Product, Signed,
                            peg::star<peg::sor<peg::seq<Times, Value<Signed>>,
                                               Make<Kind::Divisor, Over, Value<Signed>>>>> {};

struct Expression : MakeIfSeveral<Kind::Sum, Term,
                                  peg::star<peg::sor<peg::seq<Plus, Value<Term>>,
                                                     Make<Kind::Negation, Minus, Value<Term>>>>> {};

struct Position
    : MakeIfSeveral<Kind::Offset, Expression,
                    peg::opt<Make<Kind::Clause, Keyword<Word::From, Word::LeftOf, Word::RightOf>,
                                  Must<Wanted::Name, Name>>>> {};

} // namespace intrados::syntax::grammar
