#pragma once

#include "solver/model/axis/cut.hpp"

namespace intrados {

/// A force or a couple that stands for all or some of a load.
struct Component {
  enum class Kind : std::uint8_t { Down, Right, Clockwise };

  Kind kind = Kind::Down;
  Formula size;
  /// The x of a vertical force, the y of a horizontal one.
  Length line;
};

/// What some load on one side of a cut comes to.
struct LoadOnPart {
  Formula down;
  Formula right;
  /// The bending moment that it causes at the cut, sagging positive.
  Formula moment;
  /// Where the working splits it into triangles: each downward force, and its distance from the
  /// cut.
  std::vector<std::pair<Formula, Value>> triangles;
};

/// The share of a component that lies on `part` of the cut.
LoadOnPart loadOnPart(const Component& component, const Cut& cut, Side part);

/// Hands out W, or W₁, W₂ … where there are several.
class Series {
public:
  Series(Name letter, bool several) : letter_(std::move(letter)), several_(several) {}
  Name next() { return several_ || count_ > 0 ? letter_.sub(++count_) : (++count_, letter_); }

private:
  Name letter_;
  bool several_;
  std::size_t count_ = 0;
};

struct ResultantNames {
  Series vertical;
  Series horizontal;
  /// False where no moments will be taken, so that a resultant needs no place.
  bool arePlaced = true;
};

/// A load at a point, or spread between two. It knows its resultant, whole or up to a cut.
class Load {
public:
  virtual ~Load() = default;
  Load(const Load&) = delete;
  Load(Load&&) = delete;
  Load& operator=(const Load&) = delete;
  Load& operator=(Load&&) = delete;

  [[nodiscard]] const Station& start() const { return start_; }
  [[nodiscard]] const Station& end() const { return end_; }
  [[nodiscard]] bool isSpread() const { return spread_; }
  /// At the hinge, the part that it is fixed to, where that matters.
  [[nodiscard]] std::optional<Side> part() const { return part_; }

  /// How the working refers to the load.
  [[nodiscard]] virtual Name name() const = 0;
  /// Works out the forces that replace the whole load.
  [[nodiscard]] virtual std::vector<Component> resolve(const OpenStep& step,
                                                       ResultantNames& names) const = 0;
  /// The load on one side of a cut that passes through it. Only a spread load is ever asked.
  [[nodiscard]] virtual LoadOnPart onPart(const Cut& cut, Side part, const OpenStep& step) const;
  /// The load between two places within its extent.
  [[nodiscard]] virtual LoadPicture picture(const Axis& axis, const Station& from,
                                            const Station& to) const = 0;

protected:
  explicit Load(const Station& at, std::optional<Side> part = {})
      : start_(at), end_(at), part_(part) {}
  Load(Station start, Station end)
      : start_(std::move(start)), end_(std::move(end)), spread_(true) {}

private:
  Station start_;
  Station end_;
  bool spread_ = false;
  std::optional<Side> part_;
};

using LoadPtr = std::shared_ptr<const Load>;

} // namespace intrados
