#pragma once

#include "solver/derivation/derivation.hpp"
#include "solver/derivation/slip.hpp"
#include "solver/model/problem.hpp"

namespace intrados {

enum class Scalar : std::uint8_t {
  VerticalA,
  VerticalB,
  HorizontalA,
  HorizontalB,
  Thrust,
  TieForce,
  ResultantA,
  ResultantB,
  AngleA,
  AngleB,
  MomentA,
  MomentB,
  Moment,
  BeamMoment,
  Normal,
  Shear,
  Tension,
  Height,
  Slope,
  Sag,
  ThrustLine,
  Span,
  Rise,
  Crown,
  Radius,
  ArcLength,
  Indeterminacy,
  ShiftX,
  ShiftY,
  Rotation,
  ThrustChange,
  BeamShear,
  HingeHorizontal, ///< pushes the two parts apart
  HingeVertical,   ///< upward on the part AC
  HingeResultant,
  Eccentricity, ///< M/N, toward the extrados
  IntradosStress,
  ExtradosStress,
  Stress, ///< on either face; it has only extremes
  SagChange,
  Stretch,
  HangerForce,
  HangerLoad,
  // These four are at A or at B.
  BackstayTension,
  TowerVertical,
  TowerHorizontal, ///< toward the span
  TowerMoment,
};

/// A scalar, at a section if it needs one. M, N, Q and tension with no section mean all sections.
struct Effect {
  Scalar scalar = Scalar::Thrust;
  std::optional<Position> at;
  std::optional<Side> side;
};

/// A question with a number, or an expression in symbols, for its answer.
struct Query {
  enum class Kind : std::uint8_t { Plain, Max, Min, ArgMax, ArgMin, Influence };

  Effect effect;
  Kind kind = Kind::Plain;
  /// Where the unit load of an influence ordinate stands.
  std::optional<Position> unitLoadAt;
  Origin origin = Origin::Unknown;
};

/// A question with several answers, a function, a table or a figure for its answer.
struct Request {
  enum class Kind : std::uint8_t {
    Reactions,
    Section,   ///< at effect.at
    Piecewise, ///< of effect.scalar: a force along the axis, or Height
    Table,     ///< every `interval`
    Diagrams,
    ThrustLine,
    Graphical,
    Classification,
    InfluenceLine, ///< of `effect`
    Envelope,      ///< of effect.scalar
    Default,       ///< what a problem with no question gets
    Diagram,       ///< of effect.scalar
    HingeForce,
    ChordComponents,
    MiddleThird,
    ReactionLocus,
  };

  Kind kind = Kind::Reactions;
  Effect effect;
  Value interval;
  Origin origin = Origin::Unknown;
};

struct Answer {
  /// What this answers; effect.side is set where the two sides of a jump differ.
  Query query;
  Quantity quantity;
  Sense sense = Sense::None;
  /// Where an extreme lies.
  std::optional<Quantity> at;
  /// The same in words, where x alone does not tell: a corner, or a point of a column.
  std::optional<Remark> place;
};

/// A function, one expression for each stretch of its variable.
struct PiecewiseAnswer {
  struct Part {
    /// Its dimension says whether the limits are lengths or angles.
    Quantity variable;
    Value from;
    Value to;
    Value value;
  };

  Name name;
  Dimension dimension;
  std::vector<Part> parts;
  /// What it is, where its name does not tell it from another.
  std::optional<Remark> heading;
};

struct Findings {
  std::vector<Answer> scalars;
  std::vector<PiecewiseAnswer> functions;
  /// Conclusions in words, such as a classification.
  std::vector<Remark> remarks;
};

} // namespace intrados
