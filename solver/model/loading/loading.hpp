#pragma once

#include "solver/model/loading/load.hpp"

#include <map>

namespace intrados {

/// A set of loads on one axis, and what they come to on either side of a cut.
class Loading {
public:
  /// Past this many terms a sum goes into a table.
  static constexpr std::size_t mostInOneLine = 4;

  explicit Loading(const Geometry& geometry) : geometry_(&geometry) {}

  void add(LoadPtr load, Origin origin = Origin::Unknown);
  [[nodiscard]] std::size_t size() const { return items_.size(); }
  [[nodiscard]] const Load& operator[](std::size_t index) const { return *items_[index].load; }
  [[nodiscard]] bool isMany() const { return size() > mostInOneLine + 1; }

  /// Finds the resultants, on `page` if they are not yet known.
  void resolve(const Page& page) const;
  /// Takes the resultants of the same vertical loads, found on another axis.
  void adoptResultants(const Loading& same) const { resolved_ = same.resolved_; }
  /// Whether any resultant is of this kind.
  [[nodiscard]] bool has(Component::Kind kind) const;
  /// The concentrated forces and couples that act exactly here.
  [[nodiscard]] std::vector<Component> componentsAt(const Station& at) const;

  /// Whether a force acts here with no couple beside it.
  [[nodiscard]] bool hasForceAloneAt(const Station& at) const;

  /// The side of the cut with fewer loads on it; the shorter one of equals.
  [[nodiscard]] Side lighterSide(const Cut& cut) const;
  [[nodiscard]] std::size_t countOn(Side part, const Cut& cut) const;
  [[nodiscard]] Share on(Side part, const Cut& cut, const Page& page) const;
  /// All the loads, as if on one side of a cut through a support.
  [[nodiscard]] Share whole(Side part, const Cut& cut, const Page& page) const;
  /// The share of the left part at each of a series of running cuts, as plain functions. It takes
  /// time in proportion to the loads, where on() for each cut would take its square.
  [[nodiscard]] std::vector<Share> sweep(const std::vector<Cut>& cuts) const;

  /// Where loads start and end.
  [[nodiscard]] std::vector<Station> breaks() const;
  [[nodiscard]] std::vector<LoadPicture> pictures() const;
  [[nodiscard]] std::vector<LoadPicture> picturesOn(Side part, const Cut& cut) const;

  /// The vertical resultants of the spread loads on one side of a cut; with none, of them all.
  [[nodiscard]] std::vector<Arrow> resultants(Side part = Side::Left,
                                              const Cut* cut = nullptr) const;

private:
  struct Item {
    LoadPtr load;
    Origin origin;
  };
  struct Resolved {
    std::vector<std::vector<Component>> components;
    Page page;
  };
  enum class Lies : std::uint8_t { Left, Across, Right };

  /// The concentrated loads that may stand at this x, in their order, without a pass over them all.
  [[nodiscard]] std::vector<std::size_t> concentratedNear(const Value& x) const;
  [[nodiscard]] Lies lies(std::size_t index, const Cut& cut) const;
  [[nodiscard]] static bool touches(Lies where, Side part) {
    return where != (part == Side::Left ? Lies::Right : Lies::Left);
  }
  [[nodiscard]] const std::vector<std::vector<Component>>& components(const Page& user) const;
  [[nodiscard]] Share gather(Side part, const Cut& cut, const Page& page, bool all) const;

  const Geometry* geometry_;
  std::vector<Item> items_;
  /// Indices of the concentrated loads: by x where that is a number, and the rest.
  std::multimap<double, std::size_t> byPlace_;
  std::vector<std::size_t> atSymbols_;
  mutable std::optional<Resolved> resolved_;
};

} // namespace intrados
