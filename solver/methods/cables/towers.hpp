#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// What the cable and its back-stay put on each tower.
class Towers {
public:
  explicit Towers(Arch& arch);

  /// `down` is the cable's own vertical pull there.
  Quantity find(Scalar scalar, Support end, const Formula& down, const Page& user);
  /// The forces on the top of the first tower that was worked, resolved along its back-stay.
  void check(const Page& page) const;

private:
  struct Top {
    Page page;
    Formula pull;
    Formula down;
    std::optional<Quantity> stay;
    Quantity vertical;
    Quantity horizontal;
    std::optional<Quantity> moment;
  };

  Top work(Support end, const Formula& down, const Page& parent);
  [[nodiscard]] FreeBodyFigure figureOf(Support end) const;
  void confirm(Support end, const Top& top) const;

  Arch* arch_;
  std::optional<Quantity> angle_;
  std::optional<Quantity> height_;
  std::array<Lazy<Top>, 2> tops_;
  std::optional<Formula> alongStay_;
};

} // namespace intrados
