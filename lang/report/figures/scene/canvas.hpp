#pragma once

#include "lang/report/figures/scene/placement.hpp"

namespace intrados::report::drawing {

/// A scene in the making, in points. Things may be drawn in any order: finish() layers them.
class Canvas {
public:
  /// From now on, points are measured from this one of the paper.
  void setOrigin(Vec origin) { origin_ = origin; }

  void line(Polyline points, Pen pen);
  void line(Vec from, Vec to, Pen pen) { line(Polyline{from, to}, pen); }
  /// A sampled line, of which only the points that show are kept.
  void curve(std::span<const Vec> points, Pen pen);
  void polygon(Polyline corners, Pen pen, Fill fill);
  void circle(Vec centre, double radius, Pen pen, Fill fill);
  /// Labels are placed last, the required ones first, each kind in the order asked.
  void label(Math text, std::vector<Spot> spots, Need need = Need::Required);

  /// How much of a line from `from` to `to` would run on or right beside others, from 0 to 1.
  [[nodiscard]] double crowding(Vec from, Vec to) const;
  /// Of the lines so far, but for the faint ones.
  [[nodiscard]] Box bounds() const {
    return paper_.solidBounds.empty()
               ? Box{{}, {}}
               : Box{paper_.solidBounds.low - origin_, paper_.solidBounds.high - origin_};
  }

  /// Places the labels and draws the frame tight around everything.
  [[nodiscard]] Scene finish() &&;

private:
  void add(Trace trace);

  Vec origin_;
  Scene scene_;
  Occupancy paper_;
  std::vector<LabelRequest> requests_;
};

} // namespace intrados::report::drawing
