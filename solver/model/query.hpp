#pragma once

#include "solver/derivation/derivation.hpp"
#include "solver/derivation/slip.hpp"
#include "solver/model/problem.hpp"

namespace intrados {

/// A result that is one value. results.def says what each means.
enum class Scalar : std::uint8_t {
#define RESULT(name, ...) name,
#include "solver/model/results.def"
#undef RESULT
};

/// A scalar, at a section if it needs one. M, N, Q and tension with no section mean all sections.
struct Effect {
  Scalar scalar = Scalar::Thrust;
  std::optional<Position> at;
  std::optional<Side> side;
  std::optional<BarEnds> bar;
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
#define REQUEST(name, ...) name,
#include "solver/model/requests.def"
#undef REQUEST
  };

  Kind kind = Kind::Reactions;
  /// What a line, an envelope or a diagram is of; where a section is.
  Effect effect;
  /// Between the sections of a table.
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
  /// For one that only comes with a larger request, and has no step: how it follows from the
  /// others.
  std::optional<Formula> incidental;
  /// Which way a resultant acts.
  std::optional<Remark> direction;
};

/// A function, one expression for each stretch of its variable.
struct PiecewiseAnswer {
  struct Part {
    /// Its dimension says whether the limits are lengths or angles.
    Quantity variable;
    Value from;
    Value to;
    Value value;
    /// Its exact form has no simple fractions, and is better not printed.
    bool readsInDecimals = false;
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
