#pragma once

// A drag is an edit of the text. A Handle is plain data, which the page keeps and sends back with
// how far it has been moved; `handles` finds those of a figure, and `number_handle` that of a
// number in the text. Each move is applied to the text as it was when the drag began, and `redraw`
// solves the outcome.

#include "lang/report/figures/scene/plane.hpp"
#include "lang/service/text_range.hpp"

#include <optional>

namespace intrados::service {

/// A stretch of the text that is rewritten as `before`, a number, and `after`.
struct Site {
  TextRange range;
  std::string before;
  std::string after;
  /// If it is not empty, it says the sign in place of a minus: ` m left of crown`.
  std::string afterNegative;
  /// The number at the start, and its change for each unit of the slider's.
  double start = 0;
  double rate = 1;
};

/// One way in which a handle moves. Its numbers are those that the user reads, in their unit.
struct Slider {
  bool isVertical = false;
  double start = 0;
  double step = 1;
  double least = 0;
  double most = 0;
  /// Its change as the pointer crosses the figure's width, to the right or upward.
  double rate = 1;
  std::string unit;
  /// The first is the one whose number it shows.
  std::vector<Site> sites;
};

struct Handle {
  /// "The load on line 5".
  std::string label;
  /// As shares of its figure, from the top left.
  report::Vec at;
  /// One, or one for each direction.
  std::vector<Slider> sliders;
};

/// From where the drag began, to the right and upward.
struct Move {
  /// Of the pointer, in widths of the figure.
  report::Vec distance;
  /// Of the arrow keys. Either pair moves a handle that has only one slider.
  report::Vec steps;
};

/// The least of 1, 2 and 5 times a power of ten that is at least this.
double roundStep(double least);

/// The multiple of its step that the move brings it to; or its start, for a move too small.
double valueAfter(const Slider& slider, double distance, double steps);

struct Moved {
  std::string text;
  /// The handle's values as they are now written: "6.5 m".
  std::string values;
  /// Of its first slider.
  double value = 0;
  /// How far the handle has gone, in widths of the figure.
  report::Vec distance;
};

Moved moved(const std::string& text, const Handle& handle, const Move& move);

} // namespace intrados::service
