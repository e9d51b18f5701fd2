#pragma once

#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

/// How much a load's label says.
enum class Lettering : std::uint8_t { Full, ValueOnly, NumberOnly, NameOnly, None };

template <typename Picture> struct Shown {
  const Picture* picture = nullptr;
  Lettering lettering = Lettering::Full;
  /// A load that is a formula has its intensities written at its ends.
  bool withOrdinates = false;
};

/// The loads that a figure has room for: all of a few, an even pick of many.
struct LoadSelection {
  std::vector<Shown<Arrow>> arrows;
  std::vector<Shown<DistributedPicture>> distributed;
  std::size_t total = 0;
  std::size_t labelled = 0;
  /// The forces are too many for their unit to be repeated; the caption gives it.
  bool bareNumbers = false;

  [[nodiscard]] std::size_t drawn() const { return arrows.size() + distributed.size(); }
};

/// With more loads than full labels have room for, they are lettered `whenCrowded`.
LoadSelection selectLoads(std::span<const LoadPicture> loads, Lettering whenCrowded);

/// The loads of a problem's figure: those on the rib, and those on the deck.
struct ProblemLoads {
  LoadSelection onRib;
  LoadSelection onDeck;
};

ProblemLoads selectLoads(const ProblemFigure& figure);

/// At most `most` of the numbers from 0 to `count` − 1, evenly spread, with the first and the last.
std::vector<std::size_t> evenPick(std::size_t count, std::size_t most);

Math letter(const FigureFrame& frame, const Quantity& quantity, Lettering lettering);

} // namespace intrados::report::drawing
