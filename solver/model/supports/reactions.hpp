#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/model/problem.hpp"

#include <array>
#include <map>

namespace intrados {

inline const char* letterOf(Support end) { return end == Support::A ? "A" : "B"; }

/// One force or moment on the rib: a component at a support, or the tension of the tie. They are
/// positive upward, inward, in tension and sagging, and sort in the order that books list them.
struct Reaction {
  enum class Kind : std::uint8_t { Vertical, Horizontal, Tie, Turn };
  Kind kind = Kind::Vertical;
  /// The tie counts as being at B.
  Support end = Support::B;

  auto operator<=>(const Reaction&) const = default;
  /// V_A, H_B, M_A or T.
  [[nodiscard]] Name name() const;
  [[nodiscard]] bool actsAt(Support support) const { return kind != Kind::Tie && end == support; }
};

constexpr Reaction verticalAt(Support end) { return {Reaction::Kind::Vertical, end}; }
constexpr Reaction inwardAt(Support end) { return {Reaction::Kind::Horizontal, end}; }
constexpr Reaction momentAt(Support end) { return {Reaction::Kind::Turn, end}; }

inline constexpr Reaction verticalA = verticalAt(Support::A);
inline constexpr Reaction verticalB = verticalAt(Support::B);
inline constexpr Reaction inwardA = inwardAt(Support::A);
inline constexpr Reaction inwardB = inwardAt(Support::B);
inline constexpr Reaction momentA = momentAt(Support::A);
inline constexpr Reaction momentB = momentAt(Support::B);
inline constexpr Reaction tieForce{Reaction::Kind::Tie};
inline constexpr std::array everyReaction{verticalA, verticalB, inwardA, inwardB,
                                          tieForce,  momentA,   momentB};

/// The size of each reaction: a leaf as the working names it, or nothing.
class Reactions {
public:
  using Entry = std::pair<const Reaction, Formula>;

  Reactions() = default;
  Reactions(std::initializer_list<Entry> entries) : sizes_(entries) {}
  /// Of two supports that take the same inward thrust.
  static Reactions onPins(const Formula& upAtA, const Formula& upAtB, const Formula& inward = 0);

  const Formula& operator[](Reaction which) const;
  Formula& operator[](Reaction which) { return sizes_[which]; }
  [[nodiscard]] auto begin() const { return sizes_.begin(); }
  [[nodiscard]] auto end() const { return sizes_.end(); }

  /// The reactions with `change` applied to each.
  [[nodiscard]] Reactions each(const std::function<Formula(const Formula&)>& change) const;
  [[nodiscard]] Reactions only(std::initializer_list<Reaction> kept) const;

private:
  std::map<Reaction, Formula> sizes_;
};

/// Records V_A and then V_B, in the case `which`. With no `atB` the two are equal.
std::pair<Quantity, Quantity> defineVerticals(const OpenStep& step, const Formula& atA,
                                              const std::optional<Formula>& atB = {},
                                              Case which = Case::Actual);

} // namespace intrados
