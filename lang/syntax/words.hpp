#pragma once

#include "lang/syntax/text/characters.hpp"

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <utility>

namespace intrados::syntax {

// clang-format off
/// Every built-in word, in the order of the table in words_table.cpp.
enum class Word : std::uint16_t {
  // Statements
  Problem, Let, Symbol, Unknown, Given, Assume, Unit, Use, Text, Units, Digits, Signs, Arch, Cable,
  Girder, Hangers, Backstay, Tower, Span, Rise, Sag, Radius, Angle, Level, CrownAt, Through, Axis,
  Segment, Hinge, NamedSection, Tie, Support, Deck, Rib, Depth, Modulus, Expansion, SecondMoment,
  Area, Include, Integrate, Load, Temperature, Settle, Moving, Find, Expect, Require, DetailLevel,
  SheetTitle, Instructions,
  Joint, Bars, Method, CableLength, Pull, Minimise, Maximise,
  LetterFor, ReportLanguage, Decimal, DiagramSide,
  // Kinds and shapes of arch
  ThreeHinged, TwoHinged, OneHinged, Fixed, FourHinged, Cantilever, Parabolic, Circular,
  Semicircular, Elliptical, Polygonal, Compound, Curved, Funicular,
  Trussed,
  // Other keywords
  Point, Uniform, Linear, Radial, Couple, Train, Line, Arc, Height, Stiffness, Roller, Spring, Pin,
  Free, Guide, Vertical, Horizontal, Rotational, Above, Below, VertexAtStart, VertexAtEnd,
  SquareToAxis, Panels, Rectangle, Tube, By, NoTension, Simpson, Segments, Pulley, Saddle, Fall,
  RibShortening, Approximate, TensionPositive, CompressionPositive, Random, OneOf, Base, In, Force,
  Stress, Number, Every, BriefDetail, NormalDetail, FullDetail,
  On, Total, Outward, Inward, Anchor, LeastWork, Beam, NilPoints, ByJoints, BySections,
  For, DecimalComma, OnTensionSide, SaggingUp,
  // Words that end the value before them
  At, From, To, LeftOf, RightOf, LeftHalf, RightHalf, WholeSpan, OnSegment, LeftPart, RightPart,
  Bracket, Down, Up, Left, Right, Inclined, AlongAxis, Clockwise, Counterclockwise, Secant,
  Constant, Length, Spacing, Step, As, Within, Per, And, OnBar,
  // Signs
  Equal, Unequal, AtMost, AtLeast, Less, Greater, Percent,
  // Places, and functions of results
  SupportA, SupportB, X, Rigidity, AxialRigidity, Max, Min, ArgMax, ArgMin, Influence,
  // Mathematics
  Pi, Sqrt, Sin, Cos, Tan, Asin, Acos, Atan, Abs, Exp, Ln, Sinh, Cosh, Tanh, Asinh, Acosh,
  // One for each Request::Kind, and one for each Scalar, in their order
#define REQUEST(name, ...) name,
#include "solver/model/requests.def"
#undef REQUEST
#define RESULT(name, ...) Result##name,
#include "solver/model/results.def"
#undef RESULT
  None,
};
// clang-format on

enum class Role : std::uint8_t {
  Statement,
  Keyword,
  Request,    ///< a whole item of a `find`
  Connective, ///< never multiplied by a number before it, as `to` in `0 to 10 kN/m`
  Sign,
  Letter, ///< a name, whose case matters
  Result,
  Function,
  Unspelt, ///< a result or a request that is asked for by way of another word
  // A unit's first spelling is its name in stdlib/units.arch, and only that one minds its case.
  LengthUnit,
  ForceUnit,
  OtherUnit,
};

/// One bit for each letter, in either case, and one for all other characters.
constexpr std::uint32_t initialBit(char initial) {
  const char letter = lowerCase(initial);
  return 1U << static_cast<unsigned>(letter >= 'a' && letter <= 'z' ? letter - 'a' : 26);
}

constexpr std::uint32_t initialsOf(std::string_view spellings) {
  std::uint32_t initials = 0;
  for (std::size_t i = 0; i < spellings.size(); ++i) {
    initials |= i == 0 || spellings[i - 1] == '|' ? initialBit(spellings[i]) : 0;
  }
  // The ligature `ﬁ` starts with no letter.
  return (initials & initialBit('f')) != 0 ? initials | initialBit('\0') : initials;
}

struct WordEntry {
  Word word = Word::None;
  Role role = Role::Keyword;
  /// Parted by `|`, the usual one first. A space, hyphen or underscore stands for any or none.
  std::string_view spellings;
  /// For hover and completion. A word that explains itself, such as `from` or `sqrt`, has none.
  std::string_view meaning = {};
  /// A line that shows the form of a statement, or a call of a function.
  std::string_view example = {};
  /// What completion offers in a statement.
  std::initializer_list<Word> keywords = {};
  /// Most of the words that the parser tries are ruled out by their first letter.
  std::uint32_t initials = initialsOf(spellings);

  [[nodiscard]] std::string_view usual() const { return spellings.substr(0, spellings.find('|')); }
};

std::span<const WordEntry> wordTable();

inline const WordEntry& entryOf(Word word) { return wordTable()[static_cast<std::size_t>(word)]; }
inline std::string_view spell(Word word) { return entryOf(word).usual(); }

/// The bytes that the longest spelling of `word` fills at the start of `text`, or 0.
std::size_t wordLength(Word word, std::string_view text);

/// The word of one of these roles that fills most of the start of `text`, and its length; or None.
std::pair<Word, std::size_t> longestWord(std::string_view text, std::initializer_list<Role> roles);

/// The keyword that a line starts with, or None.
Word statementOf(std::string_view line);

/// Whether it is `let`, `symbol`, `unknown` or `unit`.
bool declaresNames(Word statement);

/// Whether the whole of `name` spells `word`.
inline bool spells(Word word, std::string_view name) {
  return !name.empty() && wordLength(word, name) == name.size();
}

/// Whether the word is of no use without an argument: `max`, `section`, `sqrt`.
bool isFunction(Word word);

/// Whether `text` starts with a connective. One that needs a value after it is a name instead where
/// it has a capital and no value follows, as in `2 As`.
bool startsWithConnective(std::string_view text);

/// Whether `text` starts with a word that ends a value in this statement alone, as `by` in `rib`.
/// Elsewhere such a word is a name like any other.
bool startsOwnClause(Word statement, std::string_view text);

/// The built-in result, place, property or function that a name in an expression stands for.
Word builtinNamed(std::string_view name);

/// The unit that `metres` or `KN` spells, or null.
const WordEntry* unitSpelled(std::string_view name);

} // namespace intrados::syntax
