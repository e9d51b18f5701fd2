#pragma once

#include "solver/derivation/remark.hpp"
#include "solver/math/formula.hpp"
#include "solver/math/quantity.hpp"

#include <variant>

namespace intrados {

// What a figure is to show, in the problem's own coordinates. How it looks is the report's affair.
// Values may hold symbols; Derivation::sample gives numbers to draw them with.

struct Point {
  Value x;
  Value y;

  friend bool operator==(const Point&, const Point&) = default;
};

/// The points (x, y) as `variable` runs from `from` up to `to`.
struct Curve {
  Value variable;
  Value from;
  Value to;
  Value x;
  Value y;
};

/// A function along one stretch of the axis, in the curve's variable.
struct Piece {
  Curve curve;
  Value value;
};

/// A force at a point, or a couple. A positive `label.value` acts the way that is drawn.
struct Arrow {
  Point at;
  /// Any vector along the force; (0, 0) for a couple.
  Point direction;
  Quantity label;
  bool clockwise = false;
  /// Drawn away from the point, as a tie pulls.
  bool pulls = false;
  /// Whether the direction is a fact of the problem, and so has its angle written.
  bool isToScale = true;
  /// Where the rigid arm that it acts on leaves the rib.
  std::optional<Point> bracket;
};

struct DistributedPicture {
  enum class Measure : std::uint8_t { Projected, AlongAxis, Radial };

  std::vector<Curve> stretch;
  Measure measure = Measure::Projected;
  /// Along a positive load; unused for a radial one.
  Point direction;
  /// The intensities at the two ends; the same quantity twice for a uniform load.
  Quantity start;
  Quantity end;
  /// For a load that is a formula, which `start` and `end` then both hold: its intensity on each
  /// curve of the stretch.
  std::vector<Value> profile;
  /// In the figure of a problem that states the load by its total, the label for the intensity.
  std::optional<Quantity> total;

  [[nodiscard]] bool isUniform() const { return profile.empty() && start.value == end.value; }
};

using LoadPicture = std::variant<Arrow, DistributedPicture>;

/// A Guide slides as a Roller does, but cannot turn.
enum class SupportKind : std::uint8_t { Pin, Roller, Spring, Fixed, Free, Guide };

/// What a support has beyond its kind.
struct SupportDetail {
  /// The direction of the one rigid reaction of a roller or a guide; (0, 0) if it has none.
  Point bearing{0, 1};
  bool sidewaysSpring = false;
  bool verticalSpring = false;
  bool turningSpring = false;
};

struct Landmark {
  Name name;
  Point at;
};

/// A horizontal or vertical dimension between two points, or a radius from a centre to the axis.
struct DimensionLine {
  enum class Kind : std::uint8_t { Horizontal, Vertical, Radius };

  Kind kind = Kind::Horizontal;
  Point from;
  Point to;
  Quantity label;
};

/// A bar of a truss, by the places of its ends in Skeleton::joints.
struct BarLine {
  std::size_t from = 0;
  std::size_t to = 0;
};

/// The structure without its loads. Every figure of a solution is drawn over it.
struct Skeleton {
  std::vector<Curve> axis;
  Point a;
  Point b;
  SupportKind supportA = SupportKind::Pin;
  SupportKind supportB = SupportKind::Pin;
  std::vector<Landmark> hinges;
  std::optional<std::pair<Point, Point>> tie;
  bool cable = false;
  /// A stiffening girder hangs below the cable, and carries the loads.
  bool girder = false;
  /// The lettered corners of a frame, but for its hinge.
  std::vector<Landmark> corners;
  SupportDetail detailA;
  SupportDetail detailB;
  /// The feet of the columns of a deck, or the tops of a girder's separate hangers.
  std::vector<Point> columns;
  /// The angle of a cable's back-stays below the horizontal.
  std::optional<Value> backstay;
  std::optional<Value> towerHeight;
  /// What the problem states in place of that angle: the distance to the anchor, or the angle from
  /// the vertical.
  std::optional<Quantity> stayDatum;
  /// Only the ends and the hinge of the axis are data.
  bool isSketch = false;
  /// Of a truss, whose `axis` is then only the line from A to B.
  std::vector<Landmark> joints;
  std::vector<BarLine> bars;
};

/// A load that travels: axles from left to right, or a uniform load.
struct MovingPicture {
  std::vector<Quantity> axles;
  std::vector<Quantity> spacings;
  std::optional<Quantity> intensity;
  std::optional<Quantity> length;
};

/// A place on a circle, as the angle at the centre from the horizontal on A's side.
struct PlaceByAngle {
  Point at;
  Quantity angle;
};

struct DatumAt {
  Point at;
  Quantity datum;
};

struct ProblemFigure {
  std::vector<LoadPicture> loads;
  std::optional<MovingPicture> moving;
  std::vector<DimensionLine> dimensions;
  /// Sections that the questions name.
  std::vector<Landmark> sections;
  /// Negative for a fall.
  std::optional<Quantity> temperatureRise;
  /// Of the supports.
  std::vector<Arrow> movements;
  /// The last so many of the loads stand on the deck.
  std::size_t onDeck = 0;
  /// Where the members differ: the second moment of each curve of the axis, if it is given.
  std::vector<std::optional<Quantity>> secondMoments;
  std::vector<PlaceByAngle> angles;
  /// Of the springs and the tie.
  std::vector<DatumAt> stiffnesses;
};

/// A section that bounds a free body, with N, Q, M and θ to be drawn in their positive senses.
struct CutFace {
  Point at;
  /// Along the axis, from A toward B.
  Point tangent;
  bool bodyIsLeft = true;
  bool tensionPositive = false;
};

/// A straight line of a construction.
struct Guide {
  enum class Style : std::uint8_t { Thin, Dashed, Rigid };
  Point from;
  Point to;
  Style style = Style::Thin;
  std::optional<Formula> label;
};

/// The angle at `vertex`, between the directions of two points.
struct AngleMark {
  Point vertex;
  Point from;
  Point to;
  Name name;
};

/// What is drawn over a body to explain a formula, in place of its lever arms. A dimension whose
/// value is a variable is labelled by its name alone.
struct Construction {
  Phrase caption;
  std::vector<Guide> guides;
  std::vector<AngleMark> angles;
  std::vector<DimensionLine> dimensions;
  /// The body is a drawing of its own, and no part of the structure.
  bool isSchematic = false;
  /// Cable and girder are drawn apart, with this load of the hangers on both.
  std::optional<Quantity> hangerLoad;
};

/// Some joints of a truss with the bars between them, in place of a stretch of the axis.
struct TrussPart {
  /// For each of the skeleton's joints, whether it is in the body.
  std::vector<bool> holds;
  /// The bars that are cut, by their places in Skeleton::bars, each with the label of its tension.
  std::vector<std::pair<std::size_t, Quantity>> cutBars;
  /// The bars that are taken out or known to be idle, and are not drawn.
  std::vector<std::size_t> leftOut;
};

struct FreeBodyFigure {
  std::vector<Curve> body;
  std::vector<Landmark> landmarks;
  std::vector<LoadPicture> loads;
  /// Reactions, hinge forces and tie forces, each in its positive sense; labelled by name alone.
  std::vector<Arrow> forces;
  std::optional<Point> momentCentre;
  std::optional<CutFace> cut;
  /// Whether the body is the structure with its redundants taken away.
  bool released = false;
  /// Of its distributed loads.
  std::vector<Arrow> resultants;
  std::optional<Construction> construction;
  std::optional<TrussPart> truss;
};

/// The tension in each of the skeleton's bars.
struct BarForcesFigure {
  std::vector<Value> tensions;
};

/// The members of a frame, drawn apart. The forces on their ends are labelled by value.
struct MembersFigure {
  std::vector<FreeBodyFigure> members;
};

/// Where a moving load stands: its axles, and the stretches of x that it covers.
struct LoadPosition {
  std::vector<Arrow> axles;
  std::vector<std::pair<Value, Value>> loaded;
};

/// An ordinate to be labelled.
struct Mark {
  Value x;
  Value value;
};

/// M, N or Q along the axis, or an influence line. Neighbouring pieces may jump.
struct DiagramFigure {
  enum class Kind : std::uint8_t { SectionForce, Influence, Envelope };

  Kind kind = Kind::SectionForce;
  Name name;
  Dimension dimension;
  std::vector<Piece> pieces;
  /// The lower line of an envelope, whose upper line is `pieces`.
  std::vector<Piece> lowerPieces;
  /// Extremes and key ordinates that are known exactly; the figure finds any others itself.
  std::vector<Mark> marks;
  /// The x of the section that an influence line belongs to.
  std::optional<Value> section;
  /// On an influence line, where the moving load stands: axles, and loaded stretches of x.
  std::vector<Arrow> axles;
  std::vector<std::pair<Value, Value>> loaded;
  /// For an influence line shown as `pieces` less `lowerPieces`: what the two are.
  std::vector<Formula> terms;
  /// Another position of the moving load, drawn below the line.
  std::optional<LoadPosition> secondPosition;
};

/// The height of the line of thrust, over the axis.
struct ThrustLineFigure {
  std::vector<Piece> height;
  /// If set, the line is drawn within a rib of this depth, and `height` is its eccentricity.
  std::optional<Value> ribDepth;
  /// Half the depth of that rib's kern.
  Value kern;
  /// If there are any, the line is the locus of the point where the reactions to a load meet, and
  /// these are the three forces for one place of it.
  std::vector<Guide> concurrent;
  /// In place of `kern` where the section varies: one for each piece, in its variable.
  std::vector<Value> kerns;
};

/// A point of the axis and its displacement, for the sample values of any symbols.
struct Displaced {
  double x = 0;
  double y = 0;
  double dx = 0;
  double dy = 0;
};

struct DeflectionFigure {
  std::vector<Displaced> points;
};

/// A force as a vector.
struct Force {
  Name name;
  Point components;
};

/// One side's load on a three-hinged arch, held by the two reactions that it alone causes.
struct ConcurrentForces {
  Force load;
  /// Where the three lines of action meet; none if they are parallel, or the load is a couple.
  std::optional<Point> meeting;
  Force atA;
  Force atB;
};

/// The space diagram and the force triangles. With two `sides`, also their sum.
struct GraphicalFigure {
  std::vector<ConcurrentForces> sides;
};

using Figure = std::variant<ProblemFigure, FreeBodyFigure, DiagramFigure, ThrustLineFigure,
                            DeflectionFigure, GraphicalFigure, MembersFigure, BarForcesFigure>;

} // namespace intrados
