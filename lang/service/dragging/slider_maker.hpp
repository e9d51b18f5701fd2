#pragma once

#include "lang/lower/variant.hpp"
#include "lang/report/live/figure_place.hpp"
#include "lang/service/dragging/slider.hpp"

namespace intrados::service {

/// How a term follows its handle.
struct Travel {
  bool isVertical = false;
  /// The term's change, in the working units, as the handle moves one unit of length.
  double rate = 1;
  /// The values that the term may take. A size is `isPositive`: it stops one step short of 0.
  double least = -1e9;
  double most = 1e9;
  bool isPositive = false;
};

/// Finds where in the text a value of a problem is written, and makes the slider that rewrites it.
/// A value has none if it is random, is in symbols, or stands in another file.
class SliderMaker {
public:
  /// `source` is the file that is being edited. All must outlive this.
  SliderMaker(const check::CheckedProblem& problem, const syntax::Source& source,
              const report::drawing::FigureFrame& frame, const report::FigurePlace& place);

  /// A number keeps its unit, and a name moves the number of its `let`. A formula becomes a number.
  std::optional<Slider> of(const check::Term& term, const Travel& travel);
  /// For a length that is not yet written as a number. The site's `after` follows the unit.
  [[nodiscard]] std::optional<Slider> writing(const syntax::Span& span, double length,
                                              const Travel& travel, Site site = {}) const;

  /// In the working units; none if it is no fixed number.
  std::optional<double> numberOf(const check::Term& term);
  std::optional<double> crown();
  [[nodiscard]] const std::string& lengthUnit() const { return problem_.units.length.name; }

private:
  /// `size` is the number that is written for one working unit.
  [[nodiscard]] Slider made(Site site, double size, std::string unit, const Travel& travel) const;
  [[nodiscard]] const check::Term& declared(const check::Term& term) const;

  const check::CheckedProblem& problem_;
  const syntax::Source& source_;
  /// The lengths that the figure's width and the structure's stand for.
  double width_;
  double extent_;
  check::Choices choices_;
  lower::FaultList faults_;
  lower::Variant variant_;
};

/// Makes the first slider move the other's sites too.
void gang(std::optional<Slider>& first, const std::optional<Slider>& other);

} // namespace intrados::service
