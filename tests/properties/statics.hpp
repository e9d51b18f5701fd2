#pragma once

#include "solver/model/query.hpp"
#include "tests/properties/rib.hpp"

namespace intrados::testing {

/// A problem, and its axis as the second solver sees it.
struct Arch {
  Problem problem;
  Rib rib;
  double hinge = 0;

  [[nodiscard]] double placeOf(const Position& position) const;
  [[nodiscard]] std::pair<double, double> tiePlaces() const;
};

/// A force, and its counterclockwise moment about A.
struct Wrench {
  Vector force;
  double moment = 0;

  Wrench operator+(const Wrench& other) const {
    return {force + other.force, moment + other.moment};
  }
  [[nodiscard]] double about(Vector centre) const { return moment - cross(centre, force); }
};

/// What the support A and the tie put on the rib; statics gives all the rest.
struct Restraints {
  Wrench atA;
  double tie = 0;
};

class Statics {
public:
  struct Concentrated {
    double place = 0;
    Wrench wrench;
  };

  explicit Statics(Arch arch);

  [[nodiscard]] const Arch& arch() const { return arch_; }
  [[nodiscard]] const std::vector<Concentrated>& concentrated() const { return concentrated_; }
  /// The places between which the axis and the loading are smooth, in order.
  [[nodiscard]] const std::vector<double>& breaks() const { return breaks_; }

  /// The distributed loads between two places that have no break between them.
  [[nodiscard]] Wrench distributedOn(double from, double to) const;
  [[nodiscard]] Wrench loadsBefore(double place) const;
  /// The sum of the sizes of the loads, as a force.
  [[nodiscard]] double loadScale() const;

  [[nodiscard]] Restraints ofThreeHinged() const;
  /// A reaction, or a force at a place.
  [[nodiscard]] double effect(const Restraints& restraints, Scalar scalar, double place = 0) const;

private:
  struct Spread {
    double from = 0;
    double to = 0;
    /// The force for each unit of the place.
    std::function<Vector(const Rib&, double)> density;
  };

  void addColumns(const Statics& deck, std::size_t panels);
  void add(const PointLoad& load);
  void add(const CoupleLoad& load);
  void add(const RadialLoad& load);
  void add(const DistributedLoad& load);
  [[nodiscard]] std::pair<double, double> placesOf(const Range& range) const;

  Arch arch_;
  std::vector<Concentrated> concentrated_;
  std::vector<Spread> spread_;
  std::vector<double> breaks_;
  /// The distributed loads up to each break.
  std::vector<Wrench> sums_;
};

} // namespace intrados::testing
