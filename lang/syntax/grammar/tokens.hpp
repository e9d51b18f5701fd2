#pragma once

#include "lang/syntax/grammar/builder.hpp"
#include "lang/syntax/text/quotes.hpp"

// Words, numbers and signs, in all the ways that people type them. Each takes the blanks after it.
namespace intrados::syntax::grammar {

template <char32_t... characters> using Any = peg::utf8::one<characters...>;

struct Blanks : Custom<Blanks> {
  static bool read(Input& in, Builder& /*builder*/) {
    advance(in, blanksLength(restOf(in)));
    return true;
  }
};

template <typename... Rules> struct Token : peg::seq<Rules..., Blanks> {};

inline bool readKeyword(std::initializer_list<Word> words, Input& in, Builder& builder) {
  std::size_t longest = 0;
  for (const Word word : words) {
    builder.offer(word, in.current());
    if (const std::size_t length = wordLength(word, restOf(in)); length > longest) {
      longest = length;
      builder.word = word;
    }
  }
  advance(in, longest);
  return longest > 0 && Blanks::read(in, builder);
}

/// Any spelling of any of these words.
template <Word... words> struct Keyword : Custom<Keyword<words...>> {
  static bool read(Input& in, Builder& builder) { return readKeyword({words...}, in, builder); }
};

struct AtConnective : Custom<AtConnective> {
  static bool read(Input& in, Builder& builder) {
    return startsWithConnective(restOf(in)) || startsOwnClause(builder.statement, restOf(in));
  }
};

struct Dash : Custom<Dash> {
  static bool read(Input& in, Builder& /*builder*/) {
    const Character next = firstCharacter(restOf(in));
    advance(in, isDash(next.code) ? next.length : 0);
    return isDash(next.code);
  }
};

struct Plus : Token<peg::one<'+'>> {};
struct Minus : Token<Dash> {};
struct Caret : Token<peg::sor<Any<U'^', U'ˆ'>, peg::two<'*'>>> {};
struct Times : Token<Any<U'*', U'×', U'·', U'⋅', U'∙', U'•', U'∗'>> {};
struct Over : peg::sor<Token<Any<U'/', U'÷', U'∕', U'⁄'>>, Keyword<Word::Per>> {};
struct Open : Token<peg::one<'('>> {};
struct Close : Token<peg::one<')'>> {};
struct Comma : Token<peg::one<','>> {};
struct Is : Token<peg::sor<peg::string<':', '='>, peg::one<'=', ':'>>> {};
struct EndOfLine : peg::sor<peg::eof, peg::one<'#'>> {};

struct Numeral : peg::plus<peg::digit> {};
struct SignedDigits : peg::seq<peg::opt<peg::sor<peg::one<'+'>, Dash>>, Numeral> {};
struct RaisedDigits
    : peg::seq<peg::opt<Any<U'⁻', U'⁺'>>,
               peg::plus<peg::sor<Any<U'⁰', U'¹', U'²', U'³'>, peg::utf8::range<U'⁴', U'⁹'>>>> {};
struct Decimal : peg::sor<peg::seq<Numeral, peg::opt<peg::one<'.'>, peg::star<peg::digit>>>,
                          peg::seq<peg::one<'.'>, Numeral>> {};
struct ExponentOfTen : peg::seq<peg::one<'e', 'E'>, SignedDigits> {};
struct TimesPowerOfTen
    : peg::seq<
          Blanks, Any<U'×', U'x', U'X'>, Blanks, peg::string<'1', '0'>,
          peg::sor<RaisedDigits,
                   peg::seq<Caret, peg::sor<SignedDigits, peg::seq<Open, SignedDigits, Close>>>>,
          peg::not_at<peg::one<'.', '^'>>> {};

struct PlainNumber : Make<Kind::Number, Token<Decimal, peg::opt<ExponentOfTen>>> {};
/// `6×10^5` is one number, as `6e5` is: `P/2×10^5` divides by all of it.
struct FullNumber
    : Make<Kind::Number, Token<Decimal, peg::opt<peg::sor<ExponentOfTen, TimesPowerOfTen>>>> {};
struct Superscript : Make<Kind::Number, Token<RaisedDigits>> {};

struct Letters : Custom<Letters> {
  static bool read(Input& in, Builder& /*builder*/) {
    const std::size_t length = nameLength(restOf(in));
    advance(in, length);
    return length > 0;
  }
};
struct DegreeSign : Any<U'°', U'º', U'˚'> {};
struct Degrees : peg::seq<peg::sor<DegreeSign, peg::string<'d', 'e', 'g'>>, Blanks,
                          peg::one<'C', 'F'>, peg::not_at<peg::identifier_other>> {};
struct Name : Make<Kind::Name, Token<peg::sor<Degrees, Any<U'℃', U'℉'>, DegreeSign, Letters>>> {};

/// Whether a unit of force and one of length come next, joined as in `kN-m`, `kN.m` or `ft lb`.
struct AtUnitPair : Custom<AtUnitPair> {
  static bool read(Input& in, Builder& /*builder*/) {
    std::string_view rest = restOf(in);
    const std::string_view first = rest.substr(0, nameLength(rest));
    rest.remove_prefix(first.size());
    const Character joint = firstCharacter(rest);
    rest.remove_prefix(isDash(joint.code) || joint.code == '.' ? joint.length : blanksLength(rest));
    std::string_view second = rest.substr(0, nameLength(rest));
    if (!second.empty() && isDigit(second.back())) {
      second.remove_suffix(1);
    }
    const WordEntry* right = second.empty() ? nullptr : unitSpelled(second);
    const WordEntry* left = right == nullptr ? nullptr : unitSpelled(first);
    return left != nullptr && left->role != right->role && left->role != Role::OtherUnit &&
           right->role != Role::OtherUnit;
  }
};

struct Quoted : Custom<Quoted> {
  static bool read(Input& in, Builder& builder) {
    const std::optional<std::size_t> length = quotedLength(restOf(in));
    if (!length) {
      builder.fail(Wanted::ClosingQuote, in.current());
    }
    advance(in, *length);
    return *length > 0;
  }
};
struct QuotedText : Make<Kind::Text, Token<Quoted>> {};

} // namespace intrados::syntax::grammar
