#include "lang/report/figures/choice.hpp"

#include <algorithm>

namespace intrados::report::drawing {
namespace {

template <typename Sort> Sort* figureIn(Entry& entry) {
  return std::get_if<Sort>(std::get_if<Figure>(&entry));
}

/// What the free bodies have shown so far.
class BodiesShown {
public:
  explicit BodiesShown(const ProblemFigure& problem) { addsLoads(problem.loads); }

  /// The members of a frame show what any cut through them would.
  void coverCuts() { sides_ = {true, false}; }

  bool isAddedToBy(const FreeBodyFigure& figure) {
    bool adds = addsLoads(figure.loads);
    for (const auto* arrows : {&figure.forces, &figure.resultants}) {
      for (const Arrow& arrow : *arrows) {
        adds |= !arrow.label.name.empty() && note(names_, arrow.label.name);
      }
    }
    if (figure.cut) {
      adds |= note(sides_, figure.cut->bodyIsLeft);
    } else if (figure.construction) {
      adds |= note(constructions_, figure.construction->caption);
    }
    return (figure.released && !std::exchange(released_, true)) || adds;
  }

private:
  /// Whether the thing is new.
  template <typename Thing> static bool note(std::vector<Thing>& seen, const Thing& thing) {
    const bool isNew = std::ranges::find(seen, thing) == seen.end();
    if (isNew) {
      seen.push_back(thing);
    }
    return isNew;
  }

  /// A unit load has no name, and is known by where and how it acts.
  bool addsLoads(const std::vector<LoadPicture>& loads) {
    bool adds = false;
    for (const LoadPicture& load : loads) {
      if (const auto* arrow = std::get_if<Arrow>(&load); arrow && arrow->label.value == 1) {
        adds |= note(unitLoads_, {arrow->at, arrow->direction});
      }
    }
    return adds;
  }

  std::vector<Name> names_;
  std::vector<std::pair<Point, Point>> unitLoads_;
  std::vector<bool> sides_;
  std::vector<Phrase> constructions_;
  bool released_ = false;
};

bool bearsLoad(const DiagramFigure& figure) {
  return !figure.axles.empty() || !figure.loaded.empty();
}

bool isSameLine(const DiagramFigure& first, const DiagramFigure& second) {
  return first.kind == second.kind && first.name == second.name &&
         first.section == second.section && first.terms.size() == second.terms.size() &&
         std::ranges::equal(first.pieces, second.pieces, {}, &Piece::value, &Piece::value);
}

/// Whether `earlier` now shows all that `later` does.
bool absorbs(DiagramFigure& earlier, const DiagramFigure& later) {
  if (!isSameLine(earlier, later) || (bearsLoad(later) && earlier.secondPosition)) {
    return false;
  }
  if (!bearsLoad(earlier)) {
    earlier.axles = later.axles;
    earlier.loaded = later.loaded;
  } else if (bearsLoad(later)) {
    earlier.secondPosition = {later.axles, later.loaded};
  }
  earlier.marks.insert(earlier.marks.end(), later.marks.begin(), later.marks.end());
  return true;
}

} // namespace

std::vector<Step> withFewerFigures(const Derivation& derivation, bool showsLoads) {
  std::vector<Step> steps = derivation.steps;
  BodiesShown bodies(derivation.problemFigure);
  std::vector<DiagramFigure*> diagrams;
  bool differenceShown = derivation.problemFigure.moving.has_value();
  const auto isWanted = [&](Entry& entry, bool asked) {
    if (figureIn<MembersFigure>(entry) != nullptr) {
      bodies.coverCuts();
    }
    if (const auto* body = figureIn<FreeBodyFigure>(entry)) {
      return bodies.isAddedToBy(*body) || asked;
    }
    const auto* diagram = figureIn<DiagramFigure>(entry);
    if (diagram != nullptr && !diagram->terms.empty()) {
      return !std::exchange(differenceShown, true);
    }
    return diagram == nullptr || !showsLoads || (asked && !bearsLoad(*diagram)) ||
           std::ranges::none_of(diagrams,
                                [&](auto* earlier) { return absorbs(*earlier, *diagram); });
  };
  for (Step& step : steps) {
    std::vector<Entry> all = std::exchange(step.entries, {});
    // With this room, the diagrams that are kept stay where they are.
    step.entries.reserve(all.size());
    for (Entry& entry : all) {
      if (!isWanted(entry, step.role != Step::Role::Working)) {
        continue;
      }
      if (auto* diagram = figureIn<DiagramFigure>(step.entries.emplace_back(std::move(entry)))) {
        diagrams.push_back(diagram);
      }
    }
  }
  return steps;
}

} // namespace intrados::report::drawing
