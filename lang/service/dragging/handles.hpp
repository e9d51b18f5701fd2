#pragma once

#include "lang/check/check_file.hpp"
#include "lang/lower/solved_problem.hpp"
#include "lang/service/dragging/slider_maker.hpp"

namespace intrados::service {

/// What can be dragged in a problem's figure: the hinge, sections, support B, the crown, and loads.
std::vector<Handle> handlesOf(const check::CheckedFile& file, const lower::SolvedProblem& solved,
                              const report::FigurePlace& place);

/// The work of handlesOf(). Points are on paper, measured from A.
class HandleFinder {
public:
  HandleFinder(const check::CheckedFile& file, const lower::SolvedProblem& solved,
               const report::FigurePlace& place);

  std::vector<Handle> find() &&;

private:
  using Vec = report::Vec;

  /// A position, and the slider that moves it along the axis.
  struct Placed {
    Vec at;
    Slider slider;
  };

  /// A handle that would cover another gives way in the direction `aside`.
  void add(std::string label, Vec at, Vec aside,
           std::initializer_list<std::optional<Slider>> sliders);
  void addHinge();
  void addSections();
  void addLoad(const check::LoadTerm& load);
  void addSpreadLoad(const check::LoadTerm& load, const std::string& label);

  // In handles_positions.cpp.
  std::optional<Placed> placed(const check::PositionTerm& position);
  std::optional<Placed> placedAt(const check::PositionTerm& position, Vec point);
  std::optional<Placed> placedByAngle(const check::Term& angle);
  /// The highest point of the axis at this distance from A.
  [[nodiscard]] Vec onAxis(double x) const;
  [[nodiscard]] Travel alongSpan() const { return {.least = 0, .most = span_}; }

  // In handles_shape.cpp.
  void addSupport();
  void addCrown();
  bool addHighestPoint();
  /// Of `through` and of `segment`.
  [[nodiscard]] std::vector<const std::vector<check::Term>*> statedPoints() const;

  const check::CheckedProblem& problem_;
  const check::Description& said_;
  report::drawing::FigureFrame frame_;
  report::FigurePlace place_;
  double span_;
  SliderMaker maker_;
  std::vector<Handle> handles_;
  std::vector<Vec> taken_;
};

} // namespace intrados::service
