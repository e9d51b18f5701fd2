#pragma once

#include "lang/report/figures/scene.hpp"
#include "lang/report/typeset/notation.hpp"
#include "solver/derivation/derivation.hpp"

#include <memory>

namespace intrados::report {

/// Sentences in plain text, with maths between.
using Caption = std::vector<std::variant<std::string, Math>>;

namespace drawing {
class Stage;
}

/// Draws the figures of one derivation, which must outlive it. For one thread at a time.
class Illustrator {
public:
  /// Costs nothing until a figure is asked for.
  Illustrator(const Derivation& derivation, Notation notation);
  ~Illustrator();
  Illustrator(const Illustrator&) = delete;
  Illustrator(Illustrator&&) = delete;
  Illustrator& operator=(const Illustrator&) = delete;
  Illustrator& operator=(Illustrator&&) = delete;

  [[nodiscard]] Scene draw(const Figure& figure) const;
  /// Without a "Figure 1." before it.
  [[nodiscard]] Caption caption(const Figure& figure) const;
  /// The text alternative, which draw() also puts into the scene.
  [[nodiscard]] std::string describe(const Figure& figure) const;
  /// A small plot for a terminal, in lines of at most 90 columns. Empty for all figures but the
  /// diagram of M, an envelope and an influence line that shows no load.
  [[nodiscard]] std::vector<std::string> sketch(const Figure& figure) const;

private:
  [[nodiscard]] const drawing::Stage& stage() const;

  const Derivation* derivation_;
  Notation notation_;
  mutable std::unique_ptr<const drawing::Stage> stage_;
};

enum class SvgUse : std::uint8_t {
  Inline, ///< an element of an HTML page; it needs no style sheet, has no ids, and shrinks to fit
  File,
};

std::string toSvg(const Scene& scene, SvgUse use);

/// A `tikzpicture` in a box no wider than \linewidth and no taller than 0.6\textheight. It needs
/// the packages tikz (no libraries), graphicx and amsmath.
std::string toTikz(const Scene& scene);

} // namespace intrados::report
