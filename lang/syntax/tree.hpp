#pragma once

#include "lang/syntax/text/source.hpp"
#include "lang/syntax/words.hpp"

#include <optional>

namespace intrados::syntax {

/// A statement, or a part of one.
struct Node {
  enum class Kind : std::uint8_t {
    Statement, ///< `word`, then its values and clauses
    Clause,    ///< `word`, then its values: `at 6 m`, `up`, `< l/2`
    List,      ///< parts that belong together: one item of a `find`, one comparison
    Text,      ///< in quotes
    Number,
    Name,
    Call, ///< a Name, then the arguments
    Root, ///< √
    Sum,  ///< a subtracted term is a Negation
    Negation,
    Product,
    Divisor,  ///< a factor of a Product that divides
    UnitPair, ///< `kN-m`, `kN.m`, `kN m`
    Power,
    Brackets, ///< one expression, or the coordinates of a point
    Offset,   ///< a distance, then a Clause that says from where: `6 m from B`
  };

  Kind kind = Kind::Name;
  Word word = Word::None;
  Span span;
  std::vector<Node> children;

  [[nodiscard]] std::string_view text() const { return span.text(); }
  /// The first child that is a clause with one of these words, or null.
  [[nodiscard]] const Node* clause(std::initializer_list<Word> words) const;
  [[nodiscard]] const Node* clause(Word wanted) const { return clause({wanted}); }
  /// The first child, if it is no clause.
  [[nodiscard]] const Node* value() const;
  /// Of a Name: its plain spelling. Empty for any other node.
  [[nodiscard]] std::string name() const;
  /// Of a Text: what stands between its quotes.
  [[nodiscard]] Span inside() const;
};

/// Quoted text as it is meant: `\"` is a quote, and control characters are spaces.
std::string unescaped(std::string_view text);

/// The significant digits of the longest number in a node that has a decimal point; 0 if none has.
std::size_t longestDecimal(const Node& node);

} // namespace intrados::syntax
