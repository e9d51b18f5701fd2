#pragma once

// What a figure is to show, to what is on the paper. One of the `views` draws each sort of figure
// from `parts` and `diagrams` on a Canvas, in a FigureFrame that all the figures of a solution
// share. The canvas places labels last, clear of lines and of each other, and gives a Scene of
// plain strokes and text, which `export` writes as SVG, TikZ or Word's shapes.

#include "lang/report/figures/scene/scene.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/typeset/text.hpp"
#include "solver/derivation/derivation.hpp"

#include <memory>

namespace intrados::report {

namespace drawing {
class FigureFrame;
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
  [[nodiscard]] Text caption(const Figure& figure) const;
  [[nodiscard]] Text sketchCaption(const Figure& figure) const;
  /// The text alternative, which draw() also puts into the scene.
  [[nodiscard]] std::string describe(const Figure& figure) const;
  /// A small plot for a terminal, in lines of at most 90 columns. Empty for all figures but the
  /// diagram of M, an envelope and an influence line that shows no load.
  [[nodiscard]] std::vector<std::string> sketch(const Figure& figure) const;

private:
  [[nodiscard]] const drawing::FigureFrame& frame() const;

  const Derivation* derivation_;
  Notation notation_;
  mutable std::unique_ptr<const drawing::FigureFrame> frame_;
};

} // namespace intrados::report
