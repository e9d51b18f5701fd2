#pragma once

#include "solver/model/problem.hpp"
#include "solver/model/structure.hpp"
#include "solver/model/supports/movements.hpp"
#include "solver/model/truss/truss.hpp"
#include "solver/verify/sampled.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace intrados {

/// A force on a joint, by its parts as the working writes them.
struct JointLoad {
  JointIndex at = 0;
  Formula right;
  Formula up;
  Arrow picture;
};

/// A truss with its loads brought to the joints, its material, and the strains that are imposed.
class LoadedTruss {
public:
  /// Throws Refused.
  LoadedTruss(const Problem& statedProblem, Worksheet& worksheet);
  LoadedTruss(const LoadedTruss&) = delete;
  LoadedTruss& operator=(const LoadedTruss&) = delete;

  [[nodiscard]] double number(const Value& value) const { return sampled(value, sample); }
  /// As a table has it: in a problem in numbers, a root is its decimal.
  [[nodiscard]] Value listed(const Value& value) const;
  /// The sum of these loads on each joint.
  [[nodiscard]] std::vector<Point> onJoints(const std::vector<JointLoad>& forces) const;
  /// Whether a load or an imposed strain causes any force.
  [[nodiscard]] bool isStressed() const;
  [[nodiscard]] bool isStrained() const { return temperature || movements.any(); }
  [[nodiscard]] bool areasDiffer() const { return !areas.empty(); }
  /// What the sums over the bars leave out: EA, or E alone where the areas differ. It is a symbol
  /// where it is not given.
  [[nodiscard]] Formula rigidity() const;
  /// αT, or nothing.
  [[nodiscard]] Formula thermalStrain() const;

  const Problem& problem;
  Worksheet& sheet;
  const Bindings sample;
  const Truss truss;
  const SupportMovements movements;
  std::vector<JointLoad> loads;
  /// The step that brings the loads of the deck to its joints.
  OpenStep loadWorking;
  /// One for each load as it was stated, and its picture: those on the deck come last.
  std::vector<Remark> descriptions;
  std::vector<LoadPicture> pictures;
  std::size_t onDeck = 0;
  /// From A to B. The deck runs on to each support, if no joint of its own stands above it.
  std::vector<JointIndex> deck;
  /// A level beam that has a column at each of those.
  std::optional<Structure> roadway;
  std::optional<Quantity> modulus;
  std::optional<Quantity> area;
  std::optional<Quantity> expansion;
  std::optional<Quantity> temperature;
  /// For each bar, where they are not all the same.
  std::vector<Value> areas;

private:
  void takeMaterial();
  void placeDeck(const Deck& stated);
  void takeLoads();
  void loadJoint(const PointLoad& load, JointIndex joint, const Name& name);
  void loadDeck(const std::vector<AppliedLoad>& stated);
};

} // namespace intrados
