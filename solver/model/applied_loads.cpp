#include "solver/model/applied_loads.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/model/loads/loads.hpp"

#include <algorithm>

namespace intrados {
namespace {

Detail directionDetail(Direction direction) {
  switch (direction) {
  case Direction::Up:
    return nested("direction.up"_phrase);
  case Direction::Left:
    return nested("direction.left"_phrase);
  case Direction::Right:
    return nested("direction.right"_phrase);
  case Direction::Down:
    break;
  }
  return nested("direction.down"_phrase);
}

template <typename Kind> bool several(const std::vector<AppliedLoad>& loads) {
  return std::ranges::count_if(loads, [](const AppliedLoad& applied) {
           return std::holds_alternative<Kind>(applied.load);
         }) > 1;
}

bool severalIntensities(const std::vector<AppliedLoad>& loads) {
  return several<DistributedLoad>(loads) ||
         std::ranges::any_of(loads, [](const AppliedLoad& applied) {
           const auto* spread = std::get_if<DistributedLoad>(&applied.load);
           return spread != nullptr && spread->end && !spread->end->isZero() &&
                  !spread->start.isZero();
         });
}

class LoadPlacer {
public:
  LoadPlacer(const std::vector<AppliedLoad>& loads, const Structure& structure)
      : structure_(&structure), forces_("P", several<PointLoad>(loads)),
        angles_("alpha", several<PointLoad>(loads)), intensities_("w", severalIntensities(loads)),
        pressures_("p", several<RadialLoad>(loads)), couples_("M", true) {}

  struct Placed {
    std::vector<LoadPtr> loads;
    Remark description;
  };

  Placed operator()(const PointLoad& load) {
    const Station at = locate(load.at);
    const Quantity force = given(forces_, load.force, dim::force);
    if (load.inclination) {
      const Quantity angle = given(angles_, *load.inclination, dim::angle);
      return {{inclinedLoad(at, force, angle)},
              {"load.inclined"_phrase, {force, place(at), angle}}};
    }
    return {{pointLoad(at, force, load.direction)},
            {"load.point"_phrase, {force, place(at), directionDetail(load.direction)}}};
  }

  Placed operator()(const CoupleLoad& load) {
    const Station at = locate(load.at);
    if (const auto& hinge = structure_->hinge; hinge && structure_->axis().order(at, *hinge) == 0) {
      throw Refused("load.couple_on_hinge"_phrase);
    }
    const Quantity moment = given(couples_, load.moment, dim::moment);
    return {{coupleLoad(at, moment, load.clockwise)},
            {load.clockwise ? "load.clockwise"_phrase : "load.counterclockwise"_phrase,
             {moment, place(at)}}};
  }

  Placed operator()(const RadialLoad& load) {
    const Extent extent = locate(load.range);
    const Quantity pressure = given(pressures_, load.pressure, dim::intensity);
    return {{radialLoad(structure_->geometry, extent.from, extent.to, pressure)},
            {"load.radial"_phrase, {pressure, nested(extent.description)}}};
  }

  Placed operator()(const DistributedLoad& load) {
    const Extent extent = locate(load.range);
    const bool varies = load.end && *load.end != load.start;
    const auto intensityOf = [&](const Value& value) {
      return varies && value.isZero() ? Quantity{{}, 0, dim::intensity}
                                      : given(intensities_, value, dim::intensity);
    };
    const Quantity start = intensityOf(load.start);
    Intensity intensity{start, varies ? intensityOf(load.end.value_or(0)) : start};
    if (extent.reversed) {
      std::swap(intensity.start, intensity.end);
    }
    const Phrase measure = load.alongAxis               ? "measure.rib"_phrase
                           : isVertical(load.direction) ? "measure.horizontal"_phrase
                                                        : "measure.vertical"_phrase;
    const auto spread = load.alongAxis ? axisLoads : projectedLoads;
    return {spread(structure_->geometry, extent.from, extent.to, intensity, load.direction),
            {varies ? "load.linear"_phrase : "load.uniform"_phrase,
             {intensity.start, nested(extent.description), directionDetail(load.direction),
              nested(measure), intensity.end}}};
  }

private:
  struct Extent {
    Station from;
    Station to;
    bool reversed = false;
    Remark description;
  };

  [[nodiscard]] Quantity given(Series& series, const Value& value, Dimension dimension) const {
    return structure_->dimensions.sheet().given(series.next(), value, dimension);
  }
  [[nodiscard]] Detail place(const Station& at) const {
    return nested(describe(structure_->axis(), at));
  }
  [[nodiscard]] Station locate(const Position& position) const {
    return structure_->placement().locate(position, structure_->dimensions);
  }

  [[nodiscard]] Extent locate(const Range& range) const {
    auto [from, to] = structure_->placement().locate(range, structure_->dimensions);
    const int order = structure_->axis().order(from, to);
    if (order == 0) {
      throw Refused("load.empty_range"_phrase);
    }
    if (order > 0) {
      std::swap(from, to);
    }
    return {from, to, order > 0, wordsFor(range, from, to)};
  }

  [[nodiscard]] Remark wordsFor(const Range& range, const Station& from, const Station& to) const {
    switch (range.kind) {
    case Range::Kind::Whole:
      return "range.whole"_phrase;
    case Range::Kind::LeftHalf:
      return "range.left_half"_phrase;
    case Range::Kind::RightHalf:
      return "range.right_half"_phrase;
    default:
      return {"range.between"_phrase, {place(from), place(to)}};
    }
  }

  const Structure* structure_;
  Series forces_;
  Series angles_;
  Series intensities_;
  Series pressures_;
  Series couples_;
};

} // namespace

AppliedLoads placeLoads(const std::vector<AppliedLoad>& loads, const Structure& structure) {
  AppliedLoads applied{Loading(structure.geometry), {}};
  LoadPlacer placer(loads, structure);
  Faults faults;
  for (const AppliedLoad& load : loads) {
    faults.attempt(load.origin, [&] {
      LoadPlacer::Placed placed = std::visit(placer, load.load);
      for (LoadPtr& part : placed.loads) {
        applied.loading.add(std::move(part), load.origin);
      }
      applied.descriptions.push_back(std::move(placed.description));
    });
  }
  faults.throwIfAny();
  return applied;
}

} // namespace intrados
