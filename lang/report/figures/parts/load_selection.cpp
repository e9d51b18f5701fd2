#include "lang/report/figures/parts/load_selection.hpp"

#include "solver/math/lists.hpp"

namespace intrados::report::drawing {
namespace {

constexpr std::size_t mostFullLabels = 3;
constexpr std::size_t mostArrowsWithUnits = 6;
constexpr std::size_t mostArrows = 40;
constexpr std::size_t mostLabelledArrows = 12;
constexpr std::size_t mostDistributed = 12;
/// Of more than can all be labelled, so few are that each label clearly belongs to its load.
constexpr std::size_t labelsAmongMany = 4;

/// Each sort is picked from separately, so that one uniform load shows among a thousand forces.
template <typename Picture>
std::vector<Shown<Picture>> pickOfSort(std::span<const LoadPicture> loads, std::size_t mostDrawn,
                                       std::size_t mostLabelled, Lettering lettering) {
  std::vector<const Picture*> all;
  for (const LoadPicture& load : loads) {
    if (const auto* picture = std::get_if<Picture>(&load)) {
      all.push_back(picture);
    }
  }
  std::vector<Shown<Picture>> shown =
      mapped(evenPick(all.size(), mostDrawn),
             [&](const std::size_t i) { return Shown<Picture>{all[i], Lettering::None}; });
  const std::size_t labels = all.size() <= mostLabelled ? all.size() : labelsAmongMany;
  for (const std::size_t i : evenPick(shown.size(), labels)) {
    shown[i].lettering = lettering;
  }
  return shown;
}

} // namespace

std::vector<std::size_t> evenPick(std::size_t count, std::size_t most) {
  std::vector<std::size_t> picked(std::min(count, most));
  for (std::size_t i = 1; i < picked.size(); ++i) {
    picked[i] = i * (count - 1) / (picked.size() - 1);
  }
  return picked;
}

LoadSelection selectLoads(std::span<const LoadPicture> loads, Lettering whenCrowded) {
  const Lettering lettering = loads.size() <= mostFullLabels ? Lettering::Full : whenCrowded;
  LoadSelection selection{
      pickOfSort<Arrow>(loads, mostArrows, mostLabelledArrows, lettering),
      pickOfSort<DistributedPicture>(loads, mostDistributed, mostDistributed, lettering),
      loads.size()};
  if (lettering == Lettering::ValueOnly && selection.arrows.size() > mostArrowsWithUnits &&
      selection.arrows.size() <= mostLabelledArrows) {
    for (Shown<Arrow>& arrow : selection.arrows) {
      const Quantity& size = arrow.picture->label;
      if (size.dimension == dim::force && size.value.isNumeric()) {
        arrow.lettering = Lettering::NumberOnly;
        selection.bareNumbers = true;
      }
    }
  }
  const auto lettered = [](const auto& shown) { return shown.lettering != Lettering::None; };
  selection.labelled =
      static_cast<std::size_t>(std::ranges::count_if(selection.arrows, lettered) +
                               std::ranges::count_if(selection.distributed, lettered));
  return selection;
}

ProblemLoads selectLoads(const ProblemFigure& figure) {
  const std::span<const LoadPicture> loads = figure.loads;
  ProblemLoads shown;
  shown.onRib = selectLoads(loads.first(loads.size() - figure.onDeck), Lettering::ValueOnly);
  shown.onDeck = selectLoads(loads.last(figure.onDeck), Lettering::ValueOnly);
  for (Shown<DistributedPicture>& load : shown.onRib.distributed) {
    load.withOrdinates = loads.size() <= mostFullLabels;
  }
  return shown;
}

Math letter(const FigureFrame& frame, const Quantity& quantity, Lettering lettering) {
  if (lettering == Lettering::None) {
    return {};
  }
  // The intensity at a general section has no one value.
  if ((lettering == Lettering::NameOnly && !quantity.name.empty()) ||
      "local_intensity"_role.isOf(quantity.name)) {
    return nameLabel(quantity.name);
  }
  if (lettering == Lettering::NumberOnly) {
    return frame.shortLabel(quantity.value, dim::number);
  }
  const Math value = lettering == Lettering::ValueOnly
                         ? frame.shortLabel(quantity.value, quantity.dimension)
                         : Math();
  return value.empty() ? frame.fullLabel(quantity) : value;
}

} // namespace intrados::report::drawing
