#pragma once

#include "solver/model/structure.hpp"
#include "solver/model/supports/movements.hpp"

#include <array>

namespace intrados {

enum class Strain : std::uint8_t { Bending, Axial };

/// The rib's material and section, and the strains that are imposed on it.
///
/// Nothing is demanded until it is used, so a property that cancels need not be given.
class Rib {
public:
  using Shift = SupportMovements::Shift;

  Rib(const Problem& problem, const Structure& structure);

  /// (I/I_s)·ds/dt, where I_s is the second moment at the section and I the reference one; for
  /// axial strain, (A/A_s)·ds/dt.
  [[nodiscard]] Formula weight(std::size_t segment, Strain strain = Strain::Bending) const {
    return stretch(segment, strain) * stiffnessRatio(segment, strain);
  }
  /// Its two factors: ds/dt, or dx/dt where the section goes as sec θ; and the rest.
  [[nodiscard]] Formula stretch(std::size_t segment, Strain strain) const;
  [[nodiscard]] Formula stiffnessRatio(std::size_t segment, Strain strain = Strain::Bending) const;
  /// Whether the axis is one parabola between level ends, whose section goes as sec θ.
  [[nodiscard]] bool isSecantParabola() const;
  /// The height of the axis at midspan.
  [[nodiscard]] Formula rise() const;
  /// A segment by the letters of its ends.
  [[nodiscard]] Remark nameOf(std::size_t segment) const;
  /// The same as it stands under an integral sign for the whole rib: dx, ds or (I/I_s)·ds.
  [[nodiscard]] Remark element(Strain strain = Strain::Bending) const;
  /// Where a formula for the second moment has a corner.
  [[nodiscard]] std::vector<Station> corners() const;
  /// Those at which quadrature must stop, since it can miss one just inside an interval. None in a
  /// problem in symbols, which may leave their order with the loads open.
  [[nodiscard]] std::vector<Station> stopsOfQuadrature() const;

  /// EI, with a symbol for what is not given.
  [[nodiscard]] Formula rigidity() const;
  [[nodiscard]] Formula axialRigidity() const;
  /// Refuses unless E and I are given; `cause` is what brings them into the answer.
  void requireRigidity(Phrase cause, Origin origin = Origin::Unknown) const;
  /// Makes `user` rely on the step that finds the area and the second moment, if there is one.
  void showSection(const OpenStep& user) const;
  /// I/A.
  [[nodiscard]] Formula gyration() const;

  [[nodiscard]] RibShortening shortening() const { return problem_->ribShortening; }
  [[nodiscard]] bool isHeated() const { return temperature_ && !temperature_->value.isZero(); }
  /// αT, negative for a fall.
  [[nodiscard]] Formula thermalStrain() const;
  [[nodiscard]] Origin temperatureOrigin() const { return problem_->temperatureOrigin; }
  [[nodiscard]] const Shift& shift(Support support) const { return movements_.at(support); }
  [[nodiscard]] bool settles() const { return movements_.any(); }
  [[nodiscard]] Origin settlementOrigin() const { return problem_->settlements.front().origin; }

  /// The properties, temperature and settlements that are given.
  [[nodiscard]] std::vector<Remark> statement() const;
  /// Marks the temperature and the settlements in the figure.
  void illustrate(ProblemFigure& figure) const;

  /// What the working assumes of the rib's stiffness.
  [[nodiscard]] std::vector<Remark> assumptions() const;

private:
  struct Inertia {
    std::optional<Quantity> value;
    SectionLaw law = SectionLaw::Constant;
    /// Where it is a formula in x; `value` is then its value at midspan, or in the middle of its
    /// segment.
    std::optional<Quantity> varying;
  };

  void readSections();
  void readInertia(Inertia& inertia, const SectionProperty& property) const;

  /// The second moment that the others are compared with.
  [[nodiscard]] const std::optional<Quantity>& reference() const;
  [[nodiscard]] const Inertia& inertiaOn(std::size_t segment) const;

  [[nodiscard]] Formula modulusOrSymbol() const;
  [[nodiscard]] Formula area() const;

  const Problem* problem_;
  const Structure* structure_;
  std::optional<Quantity> modulus_;
  std::optional<Quantity> area_;
  std::optional<Quantity> expansion_;
  std::optional<Quantity> temperature_;
  bool cools_ = false;
  /// Holds wherever a segment has none of its own.
  Inertia general_;
  std::map<std::size_t, Inertia> bySegment_;
  SupportMovements movements_;
};

} // namespace intrados
