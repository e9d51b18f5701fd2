#pragma once

// Formulas to printed mathematics. `expressions` translates a Formula to an Expression, whose
// numbers are decimals that can be keyed in; `numbers` chooses their digits, so that each line is
// true as printed; and the layout turns that into Math, which `output` spells for each format.

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace intrados::report {

/// A piece of typeset mathematics, free of any format: a flat run of tokens.
///
/// Fractions, powers and the like are marked by a token at each of their joints, so that a writer
/// takes the tokens one by one, and a line is broken by cutting the run.
class Math {
public:
  enum class Kind : std::uint8_t {
    Number,   ///< unsigned, as in a problem file: `133.33`, `1.2e-5`
    Name,     ///< an identifier, to be set by spell()
    Word,     ///< upright text
    Unit,     ///< after its number: `kN·m²`
    Degrees,  ///< ° after a number
    Relation, ///< its text: `=`, `≤`, `<`
    Plus,
    Minus,
    Sign,     ///< a minus with no left operand
    Times,    ///< ×
    Dot,      ///< ·
    Adjacent, ///< a product written with no sign
    Spaced,   ///< a product written with a thin space, as in V sin θ
    Slash,    ///< the bar of a fraction that must stay on the line
    Comma,
    Open, ///< its text is not empty if it encloses a fraction
    Close,
    LinearOpen, ///< a bracket that only one-line forms need, as around a numerator
    LinearClose,
    CodeOpen, ///< a bracket that only the problem language needs, as around 30*deg
    CodeClose,
    FractionBegin,
    FractionBar,
    FractionEnd,
    PowerBegin,
    PowerRaise, ///< its text is the exponent, if that is a whole number
    PowerEnd,
    RootBegin, ///< its text, and that of RootEnd, is the bracket that one line needs
    RootEnd,
    AbsBegin,
    AbsEnd,
    Function,      ///< `sin`; its bracketed argument follows, after any FunctionPower
    FunctionPower, ///< the 2 of sin² θ
    FunctionEnd,   ///< its text repeats that power, if there is one
    Summation,     ///< Σ before a name
    Differential,  ///< the upright d of dx
    IntegralBegin, ///< ∫, then the lower limit, LimitsSplit, the upper limit and LimitsEnd
    BoundsOpen,    ///< the [ of an antiderivative
    BoundsClose,   ///< its ], then the limits as for IntegralBegin
    LimitsSplit,
    LimitsEnd,
  };

  struct Token {
    Kind kind = Kind::Word;
    std::string_view text;
  };

  class Iterator {
  public:
    using value_type = Token;
    using difference_type = std::ptrdiff_t;

    explicit Iterator(const char* at = nullptr) : at_(at) {}
    Token operator*() const { return {static_cast<Kind>(at_[0]), {at_ + 2, length()}}; }
    Iterator& operator++() {
      at_ += 2 + length();
      return *this;
    }
    Iterator operator++(int) { return std::exchange(*this, ++Iterator(*this)); }
    friend bool operator==(Iterator, Iterator) = default;

  private:
    friend Math;
    [[nodiscard]] std::size_t length() const { return static_cast<unsigned char>(at_[1]); }

    const char* at_;
  };

  Math() = default;
  explicit Math(Kind kind, std::string_view text = {}) { add(kind, text); }

  Math(Iterator first, Iterator last) : tokens_(first.at_, last.at_) {}

  void reserve(std::size_t bytes) { tokens_.reserve(bytes); }
  Math& add(Kind kind, std::string_view text = {}) {
    if (text.size() > shortText) {
      return addLong(kind, text);
    }
    tokens_.push_back(static_cast<char>(kind));
    tokens_.push_back(static_cast<char>(text.size()));
    for (const char byte : text) {
      tokens_.push_back(byte);
    }
    return *this;
  }
  Math& add(Token token) { return add(token.kind, token.text); }
  Math& add(const Math& more) {
    tokens_ += more.tokens_;
    return *this;
  }

  /// Adds an equals sign and the other side.
  Math& equate(const Math& side) { return add(Kind::Relation, "=").add(side); }

  [[nodiscard]] bool empty() const { return tokens_.empty(); }
  /// In bytes: a rough measure of its length.
  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  [[nodiscard]] Iterator begin() const { return Iterator(tokens_.data()); }
  [[nodiscard]] Iterator end() const { return Iterator(tokens_.data() + tokens_.size()); }
  friend bool operator==(const Math&, const Math&) = default;

private:
  /// Up to this, a byte at a time is quicker than a call that copies.
  static constexpr std::size_t shortText = 4;
  Math& addLong(Kind kind, std::string_view text);

  // A kind, a length and the text for each token: one allocation for a whole formula.
  std::string tokens_;
};

/// Whether the two differ at most in how their products and brackets are marked.
bool readsSame(const Math& left, const Math& right);

/// Whether fractions stand over a bar, or stay on the line as in a label or a sentence.
enum class Fractions : std::uint8_t { Inline, Stacked };

} // namespace intrados::report
