#pragma once

// The model starts from a Problem, which is plain data as it was stated. `shapes` turns its
// dimensions into an Axis of Segments; Structure adds the supports, the hinge and the tie, and
// refuses what cannot stand; `loading` places each Load, which knows its resultant up to a Cut.
// Methods are written against those four, and so hold no case for a shape or for a kind of load.

#include "solver/derivation/figure.hpp"
#include "solver/derivation/refusal.hpp"
#include "solver/derivation/slip.hpp"

#include <string_view>

namespace intrados {

// A problem as it is stated. All values are in one unit of force and one of length; angles are in
// radians. A is the origin, x runs right and y up.

/// The letters of a frame's corners, from A on. The others stand for quantities, or for the hinge.
inline constexpr std::string_view cornerLetters = "DFGJKUYZ";

struct Position {
  enum class Kind : std::uint8_t {
    FromA,     ///< `value` to the right of A
    FromB,     ///< `value` to the left of B
    FromCrown, ///< `value` to the right of the crown
    Hinge,
    OnAxis, ///< the point (`value`, `height`)
    Angle,  ///< at the centre of a circular arch, up from the horizontal on A's side
    Corner, ///< of a frame: `value` is the place of its letter in cornerLetters
    Joint,  ///< of a truss: the one that `joint` names
  };

  Kind kind = Kind::FromA;
  Value value;
  Value height;
  std::string joint;
};

inline char letterOfCorner(const Position& corner) {
  return cornerLetters.at(static_cast<std::size_t>(corner.value.toInteger().value()));
}

/// A section that a problem names or asks about.
struct StatedSection {
  Position at;
  /// With none, it gets the next letter that is free.
  std::string letter;
  Origin origin = Origin::Unknown;
};

struct Range {
  enum class Kind : std::uint8_t { Whole, LeftHalf, RightHalf, Segment, Between };

  Kind kind = Kind::Whole;
  /// Counted from 1.
  std::size_t segment = 0;
  Position from;
  Position to;
};

enum class ShapeKind : std::uint8_t {
  Parabolic,
  Circular,
  Semicircular,
  Elliptical,
  Polygonal,
  Compound,
  Curved,
  Funicular,
  Cable,
  Trussed,
  /// Only the three hinges are known: `rise` and `crownAt` place the inner one.
  Unstated,
};

/// One member of a compound axis: straight, a parabola, or an arc that is convex upward.
struct Leg {
  Point to;
  std::optional<Value> radius;
  Origin origin = Origin::Unknown;
  /// For a parabola: the end at which it is level.
  std::optional<Side> vertex;
};

/// A pin of a truss. A and B are the supports.
struct StatedJoint {
  std::string name;
  Point at;
  Origin origin = Origin::Unknown;
};

/// A bar, by the names of its two joints.
struct BarEnds {
  std::string from;
  std::string to;

  [[nodiscard]] bool isSameBar(const BarEnds& other) const {
    return (from == other.from && to == other.to) || (from == other.to && to == other.from);
  }
};

struct StatedBar {
  BarEnds ends;
  /// In place of the problem's area.
  std::optional<Value> area;
  Origin origin = Origin::Unknown;
};

/// The dimensions that were given. For a cable the rises are sags, positive downward.
struct Shape {
  ShapeKind kind = ShapeKind::Parabolic;
  std::optional<Value> span;
  std::optional<Value> rise;
  std::optional<Value> riseFromA;
  std::optional<Value> riseFromB;
  std::optional<Value> radius;
  std::optional<Value> angle;
  std::vector<Point> through;
  std::vector<Leg> legs;
  /// The height of a curved axis, in Value::variable("x").
  std::optional<Value> height;
  /// The statement that impossible geometry is reported at.
  Origin origin = Origin::Unknown;
  /// The height of B above A.
  std::optional<Value> levelOfB;
  /// The x of the crown, or of a cable's lowest point.
  std::optional<Value> crownAt;
  /// For a cable or a funicular arch: its horizontal force, in place of a sag or a rise.
  std::optional<Value> thrust;
  std::vector<StatedJoint> joints;
  std::vector<StatedBar> bars;
};

enum class ArchKind : std::uint8_t {
  ThreeHinged,
  TwoHinged,
  OneHinged,
  Fixed,
  FourHinged,
  Cantilever
};

enum class Direction : std::uint8_t { Down, Up, Left, Right };

struct PointLoad {
  Value force;
  Position at;
  Direction direction = Direction::Down;
  /// From straight down, toward B; it replaces `direction`.
  std::optional<Value> inclination;
  /// Square to the axis and inward; it replaces `direction`.
  bool normal = false;
  /// Where a rigid arm leaves the rib. `at` is then the arm's other end, off the axis.
  std::optional<Position> bracketFrom;
  /// For a bracket at the hinge: the part that it is fixed to.
  std::optional<Side> part;
};

/// A uniform load that is stated by its total.
struct TotalLoad {
  Value force;
  /// What it is spread over; with none, the solver measures its range.
  std::optional<Value> length;
};

/// Per unit of the length projected across its direction, or of the rib.
struct DistributedLoad {
  /// A vertical one may be a formula in Value::variable("x") and in the height
  /// Value::variable("y").
  Value start;
  /// Given for a load that varies linearly.
  std::optional<Value> end;
  Range range;
  Direction direction = Direction::Down;
  bool alongAxis = false;
  /// With this, the solver works `start` out.
  std::optional<TotalLoad> total;
};

struct RadialLoad {
  Value pressure;
  Range range;
};

struct CoupleLoad {
  Value moment;
  Position at;
  bool clockwise = true;
  /// At the hinge: the part that it acts on.
  std::optional<Side> part;
};

struct AppliedLoad {
  std::variant<PointLoad, DistributedLoad, RadialLoad, CoupleLoad> load;
  Origin origin = Origin::Unknown;
};

/// A point load is a train of one axle.
struct MovingLoad {
  std::vector<Value> axles;
  /// One fewer than the axles.
  std::vector<Value> spacings;
  std::optional<Value> intensity;
  /// With none, a uniform load may cover any parts of the span.
  std::optional<Value> length;
  Origin origin = Origin::Unknown;
};

enum class Support : std::uint8_t { A, B };

/// A support's movement: to the right, upward and counterclockwise.
struct Settlement {
  Support support = Support::B;
  Value right;
  Value up;
  Value turn;
  Origin origin = Origin::Unknown;
};

struct Tie {
  /// Above A. With none, the tie is level with the higher support.
  std::optional<Value> height;
  /// EA; with none the tie is rigid.
  std::optional<Value> stiffness;
  Origin origin = Origin::Unknown;
  /// Where it is anchored, in place of `height`.
  std::optional<std::pair<Position, Position>> ends;
};

/// B slides horizontally, against a spring if it has a stiffness.
struct SlidingSupport {
  std::optional<Value> stiffness;
  Origin origin = Origin::Unknown;
};

enum class EndKind : std::uint8_t { Pin, Fixed, Free, Roller, VerticalGuide, HorizontalGuide };

/// Changes how one end is held. A roller leaves the end as free to turn as it was.
struct EndChange {
  Support support = Support::B;
  std::optional<EndKind> kind;
  /// Of a roller: how far its reaction leans inward from the vertical.
  std::optional<Value> lean;
  std::optional<Value> sidewaysSpring;
  std::optional<Value> verticalSpring;
  std::optional<Value> turningSpring;
  Origin origin = Origin::Unknown;
};

/// Columns or hangers that bring vertical loads to the rib. There is one at each end too.
struct Deck {
  /// Of equal length; or 0, and the columns stand `at` these places.
  std::size_t panels = 0;
  std::vector<Position> at;
  Origin origin = Origin::Unknown;
};

/// The rib's cross-section, which is the same throughout.
struct RibSection {
  /// With Depth alone, the area and the second moment are given apart.
  enum class Kind : std::uint8_t { Rectangle, Circle, Tube, Depth };
  Kind kind = Kind::Rectangle;
  /// Or the outer diameter.
  Value depth;
  /// Or the thickness of a tube's wall.
  Value breadth;
  bool noTension = false;
  Origin origin = Origin::Unknown;
};

/// Sums the integrals of bending over equal steps of each segment's variable.
struct SummingRule {
  enum class Kind : std::uint8_t { Simpson, Midpoints };
  Kind kind = Kind::Simpson;
  std::size_t steps = 2;
};

enum class SectionLaw : std::uint8_t { Constant, Secant };

/// A second moment or an area; a secant one has this value where the axis is level.
struct SectionProperty {
  /// A second moment may be a formula in Value::variable("x").
  std::optional<Value> value;
  std::optional<SectionLaw> law;
  /// Counted from 1; with none it holds wherever no segment has its own.
  std::optional<std::size_t> segment;
  Origin origin = Origin::Unknown;
};

struct Backstay {
  /// Below the horizontal.
  Value angle;
  /// A saddle passes on the same horizontal force; a pulley, the same tension.
  bool onSaddle = false;
  Origin origin = Origin::Unknown;
  /// What `angle` follows from, where it was not stated itself: how far the anchor is behind the
  /// foot of the tower, or the angle from the vertical.
  std::optional<Value> anchor;
  std::optional<Value> fromVertical;
};

/// The method that a problem prescribes.
enum class SolutionMethod : std::uint8_t { Usual, LeastWork, Beam, NilPoints, Joints, Sections };

enum class RibShortening : std::uint8_t { Neglected, Full, Approximate };

struct Problem {
  ArchKind kind = ArchKind::ThreeHinged;
  /// The `arch` or `cable` statement.
  Origin origin = Origin::Unknown;
  Shape shape;
  std::optional<Position> hinge;
  Origin hingeOrigin = Origin::Unknown;
  std::optional<Tie> tie;
  std::optional<SlidingSupport> slidingB;
  bool girder = false;

  std::optional<Value> modulus;
  std::optional<Value> expansion;
  std::vector<SectionProperty> secondMoments;
  std::optional<SectionProperty> area;
  RibShortening ribShortening = RibShortening::Neglected;
  Origin ribShorteningOrigin = Origin::Unknown;

  std::vector<AppliedLoad> loads;
  std::optional<MovingLoad> moving;
  /// Negative for a fall.
  std::optional<Value> temperatureRise;
  Origin temperatureOrigin = Origin::Unknown;
  std::vector<Settlement> settlements;

  bool tensionPositive = false;
  /// The declared symbols; each value is Value::symbol(name).
  std::vector<Quantity> symbols;
  /// Each is assumed greater than zero.
  std::vector<Value> positives;

  /// Applied in order, after `kind` and `slidingB`.
  std::vector<EndChange> ends;
  std::optional<Deck> deck;
  std::optional<RibSection> rib;
  std::optional<SummingRule> summing;

  /// How many hangers hold a girder; with none they are so close as to be continuous. A girder is
  /// two-hinged where `kind` is.
  std::size_t hangers = 0;
  std::optional<Backstay> backstay;
  std::optional<Value> towerHeight;
  /// The sections that have letters in the working and the figures.
  std::vector<StatedSection> sections;
  SolutionMethod method = SolutionMethod::Usual;
  Origin methodOrigin = Origin::Unknown;
};

} // namespace intrados
