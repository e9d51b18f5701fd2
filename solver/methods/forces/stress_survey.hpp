#pragma once

#include "solver/methods/forces/section_forces.hpp"

namespace intrados {

/// The stresses along the whole rib, under the fixed loads.
class StressSurvey {
public:
  StressSurvey(LoadedStructure& loaded, SectionForces& sections)
      : loaded_(&loaded), sections_(&sections) {}

  /// On one face. In numbers its place is found by a search, since N holds a root and a joint may
  /// open.
  Answer extreme(Scalar face, Extremity which, const OpenStep& user);
  /// Where the thrust leaves the kern.
  Findings middleThird(const OpenStep& parent);

private:
  /// N, compressive, and M on one portion, with the stress that a unit of each causes.
  struct Traced {
    double from = 0;
    double to = 0;
    RealFunction thrust;
    RealFunction moment;
    RealFunction perThrust;
    RealFunction perMoment;
  };

  /// The sign of a compression.
  [[nodiscard]] int compressive() const { return loaded_->structure.tensionPositive ? -1 : 1; }
  /// On the extrados along one portion, under a constant N and M.
  [[nodiscard]] Value stressOf(std::size_t portion, int normal, int moment) const;
  const std::vector<Traced>& traced();
  [[nodiscard]] const Portions& portions() const {
    return loaded_->along(Scalar::Moment, loaded_->sheet.scratch()).portions;
  }
  [[nodiscard]] Station placeOf(std::size_t portion, double parameter) const;
  [[nodiscard]] RealFunction stressOn(const Traced& forces, Scalar face) const;
  struct Escape {
    Remark place;
    bool isCompressed;
  };
  /// A place where the thrust is outside the rib, if there is one.
  std::optional<Escape> escape();
  Answer search(Scalar face, Extremity which, const OpenStep& parent);
  std::vector<Remark> stretchesOutside();

  LoadedStructure* loaded_;
  SectionForces* sections_;
  std::vector<Traced> traced_;
  std::map<std::pair<Scalar, Extremity>, Lazy<Answer>> extremes_;
};

} // namespace intrados
