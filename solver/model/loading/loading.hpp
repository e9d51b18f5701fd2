#pragma once

#include "solver/model/loading/load.hpp"

#include <map>

namespace intrados {

/// Which load of a problem this is. It does not depend on the axis that carries the load.
struct LoadIdentity {
  /// Counts the stated loads, and then the columns of a deck.
  std::size_t source = 0;
  /// The x of its two ends, which tell the parts of one stated load apart.
  Value from;
  Value to;

  bool operator==(const LoadIdentity&) const = default;
};

/// The resultants of vertical loads, for use on another axis. They refer to no load and no axis.
class Resultants {
private:
  friend class Loading;
  struct Entry {
    LoadIdentity load;
    std::vector<Component> components;
  };

  explicit Resultants(const OpenStep& step) : step_(step) {}
  [[nodiscard]] const Entry* find(const LoadIdentity& load) const;

  std::multimap<std::size_t, Entry> bySource_;
  OpenStep step_;
};

/// A set of loads on one axis, and what they come to on either side of a cut.
///
/// The set is fixed when it is made, and each load keeps its own resultant, so the two cannot get
/// out of step. A Loading must not outlive its geometry; its Resultants may.
class Loading {
public:
  /// Past this many terms a sum goes into a table.
  static constexpr std::size_t mostInOneLine = 4;

  struct Item {
    LoadPtr load;
    Origin origin = Origin::Unknown;
    /// See LoadIdentity::source.
    std::size_t source = 0;

    [[nodiscard]] LoadIdentity identity() const {
      return {source, load->start().point.x, load->end().point.x};
    }
  };

  /// Where `known` has the resultant of every load, they are not worked again.
  explicit Loading(const Geometry& geometry, std::vector<Item> items = {},
                   const std::optional<Resultants>& known = {});
  explicit Loading(const Geometry&&, std::vector<Item> = {},
                   const std::optional<Resultants>& = {}) = delete;

  [[nodiscard]] std::size_t size() const { return items_.size(); }
  [[nodiscard]] const Load& operator[](std::size_t index) const { return *items_[index].load; }
  [[nodiscard]] bool isMany() const { return size() > mostInOneLine + 1; }

  /// Finds the resultants, on `step` if they are not yet known. See ResultantNames::arePlaced.
  void resolve(const OpenStep& step, bool placed = true) const;
  [[nodiscard]] Resultants resolved() const;
  /// Whether any resultant is of this kind.
  [[nodiscard]] bool has(Component::Kind kind) const;
  /// The concentrated forces and couples that act exactly here.
  [[nodiscard]] std::vector<Component> componentsAt(const Station& at) const;

  /// Whether a force acts here with no couple beside it.
  [[nodiscard]] bool hasForceAloneAt(const Station& at) const;

  /// The side of the cut with fewer loads on it; the shorter one of equals.
  [[nodiscard]] Side lighterSide(const Cut& cut) const;
  [[nodiscard]] std::size_t countOn(Side part, const Cut& cut) const;
  [[nodiscard]] LoadOnPart on(Side part, const Cut& cut, const OpenStep& step) const;
  /// All the loads, as if on one side of a cut through a support.
  [[nodiscard]] LoadOnPart whole(Side part, const Cut& cut, const OpenStep& step) const;
  /// The share of the left part at each of a series of running cuts, as plain functions. It takes
  /// time in proportion to the loads, where on() for each cut would take its square.
  [[nodiscard]] std::vector<LoadOnPart> sweep(const std::vector<Cut>& cuts) const;

  /// Where loads start and end.
  [[nodiscard]] std::vector<Station> breaks() const;
  [[nodiscard]] std::vector<LoadPicture> pictures() const;
  [[nodiscard]] std::vector<LoadPicture> picturesOn(Side part, const Cut& cut) const;

  /// The resultants of the spread loads on one side of a cut; with none, of them all. A sideways
  /// one is given only on a column.
  [[nodiscard]] std::vector<Arrow> resultants(Side part = Side::Left,
                                              const Cut* cut = nullptr) const;

private:
  struct Member : Item {
    /// Set by resolve().
    mutable std::vector<Component> resultant;
  };
  enum class Lies : std::uint8_t { Left, Across, Right };

  /// The concentrated loads that may stand at this x, in their order, without a pass over them all.
  [[nodiscard]] std::vector<std::size_t> concentratedNear(const Value& x) const;
  [[nodiscard]] Lies lies(std::size_t index, const Cut& cut) const;
  [[nodiscard]] static bool touches(Lies where, Side part) {
    return where != (part == Side::Left ? Lies::Right : Lies::Left);
  }
  /// The step that finds the resultants. One is opened if they are not yet known.
  const OpenStep& working() const;
  [[nodiscard]] const std::vector<Component>& resultantOf(std::size_t index) const;
  [[nodiscard]] LoadOnPart gather(Side part, const Cut& cut, const OpenStep& step, bool all) const;

  const Geometry* geometry_;
  std::vector<Member> items_;
  /// Indices of the concentrated loads: by x where that is a number, and the rest.
  std::multimap<double, std::size_t> byPlace_;
  std::vector<std::size_t> atSymbols_;
  mutable std::optional<OpenStep> working_;
};

} // namespace intrados
