#pragma once

#include "lang/report/figures/scene/plane.hpp"
#include "lang/report/typeset/math.hpp"

#include <cstdint>
#include <string>

namespace intrados::report {

/// What a line stands for. All are black or grey, so that a figure survives a photocopier.
enum class Pen : std::uint8_t {
  Rib,    ///< the structure
  Ghost,  ///< the structure where it is not the subject
  Plot,   ///< a plotted curve, a tie, a girder's outline
  Force,  ///< the shaft of a single force
  Fine,   ///< supports, distributed loads
  Hair,   ///< dimensions, leaders
  Hatch,  ///< the ordinates of a diagram
  Dashed, ///< construction lines
  Broken, ///< a heavy dashed line: the line of thrust
  None,   ///< a fill with no outline
};

enum class Fill : std::uint8_t { None, Paper, Tint, Ink };

/// How a pen draws; a `dash` of 0 is a solid line, and a `grey` of 0 is black.
struct Stroke {
  double width = 0;
  double dash = 0;
  double gap = 0;
  double grey = 0;
};

Stroke strokeOf(Pen pen);

/// 0 is black and 1 white.
double greyOf(Fill fill);

/// A line through `points`; with a fill, a closed polygon; with a radius, a circle about one point.
struct Trace {
  Polyline points;
  Pen pen = Pen::Fine;
  Fill fill = Fill::None;
  double radius = 0;

  /// Whether a writer may put both into one path.
  [[nodiscard]] bool joins(const Trace& other) const {
    return pen == other.pen && fill == other.fill && radius == 0 && other.radius == 0;
  }
};

/// One line of maths in a box that is large enough for it in every format.
struct Label {
  /// The side of the box that faces what is labelled: a narrow font keeps to that side.
  enum class Align : std::uint8_t { Left, Centre, Right };

  Math text;
  Box box;
  Align align = Align::Centre;
  /// A line runs behind it, and is to be blanked out.
  bool masked = false;

  /// The point of the baseline that the text is aligned to.
  [[nodiscard]] Vec origin() const;
};

/// A drawing in printer's points, from (0, 0) at its lower left corner up to `size`.
struct Scene {
  static constexpr double fontSize = 10;
  /// On paper a scene is reduced by this factor.
  static constexpr double printScale = 0.8;

  Vec size;
  /// In the order of drawing; the labels go on top.
  std::vector<Trace> traces;
  std::vector<Label> labels;
  /// The text alternative, in plain text.
  std::string description;
};

} // namespace intrados::report
