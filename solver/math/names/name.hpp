#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace intrados {

/// What a quantity is to the working, such as the thrust. The rows are in derivation/roles.hpp.
struct RoleRow {
  std::string_view key;
  /// The usual letter; then, after spaces, those that it moves aside to.
  std::string_view letters;

  [[nodiscard]] std::string_view usualLetter() const {
    return letters.substr(0, letters.find(' '));
  }
};

/// What a quantity is worked for: the loads or the causes, the state, or the way of working.
enum class Case : std::uint8_t {
  Actual,
  Released, ///< on the structure without its redundants, or on the attached beam
  Before,   ///< before a cable is strained
  After,
  OfCable, ///< the share of a reaction that the cable takes from a girder
  OfGirder,
  UnitLoad,
  Loads,
  Temperature,
  Settlement,
  Springs,
  Shortening,
  Bending,
  Rigid, ///< if the tie or the supports did not yield
  Greatest,
  Least,
  FixedLoads,
  OtherPart,  ///< on the other side of a cut or a joint
  AlongChord, ///< when the other component lies along the chord
  Reduced,    ///< after an unknown has been eliminated
  ReducedAgain,
  Derivative,
  Compared, ///< by another formula, to set beside the result
};

/// A ratio of an angle, which is named after it: sin θ.
enum class Ratio : std::uint8_t { None, Sine, Cosine, Tangent };

/// What a quantity is: a role, at a place, in a case. Its letter is chosen when it is printed. A
/// Name that is made from text has no role, and is printed as it is: the letter of a point.
class Name {
public:
  /// The usual spelling, in ASCII: `V_A`, `theta`, `delta_11`. What follows the first underscore is
  /// a subscript; a closing `_prime` is a prime.
  std::string identifier;

  Name() = default;
  Name(const char* text) : identifier(text) {}
  Name(std::string text) : identifier(std::move(text)) {}
  explicit Name(const RoleRow& role) : identifier(role.usualLetter()), role_(&role) {}

  /// A running variable, which is known by the key of its role.
  static Name ofVariable(std::string key);

  /// At a point, on a side, or of one among several.
  [[nodiscard]] Name sub(std::string_view place) const;
  [[nodiscard]] Name sub(std::size_t index) const { return sub(std::to_string(index)); }
  [[nodiscard]] Name in(Case added) const;
  [[nodiscard]] Name of(Ratio ratio) const;
  /// The same quantity, under the letter that the user gave it.
  [[nodiscard]] Name calledBy(std::string letter) const;
  /// The same role and case at another place, or at none.
  [[nodiscard]] Name movedTo(std::string_view place) const;
  /// How it is spelt if its role has this letter.
  [[nodiscard]] std::string spelledWith(std::string_view letter) const;

  [[nodiscard]] bool empty() const { return identifier.empty(); }
  [[nodiscard]] const RoleRow* role() const { return role_; }
  [[nodiscard]] const std::string& place() const { return place_; }
  [[nodiscard]] bool isIn(Case asked) const;
  [[nodiscard]] Ratio ratio() const { return ratio_; }
  [[nodiscard]] bool isUsers() const { return source_ == Source::User; }
  [[nodiscard]] bool isVariable() const { return source_ == Source::Variable; }
  /// Whether role, place and case are the same, whatever the letter and the ratio.
  [[nodiscard]] bool meansSameAs(const Name& other) const {
    return role_ == other.role_ && cases_ == other.cases_ && place_ == other.place_;
  }

  /// Names are compared by their letters where there is no more to go by.
  friend bool operator==(const Name& left, const Name& right);

private:
  enum class Source : std::uint8_t { Program, User, Variable };

  void addSubscript(std::string_view subscript);
  [[nodiscard]] Name rebuilt(std::string_view letter, std::string_view place) const;

  std::string place_;
  const RoleRow* role_ = nullptr;
  /// One bit for each Case but the actual one.
  std::uint32_t cases_ = 0;
  Ratio ratio_ = Ratio::None;
  Source source_ = Source::Program;
};

/// The case with this key, as the wording of a sentence names it; Actual for any other text.
Case caseCalled(std::string_view key);

} // namespace intrados
