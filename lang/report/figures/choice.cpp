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
        adds |= arrow.label.name.empty() ? arrows == &figure.forces && addsUnit(arrow)
                                         : note(names_, arrow.label.name);
      }
    }
    if (figure.truss) {
      adds |= !figure.truss->cutBars.empty();
    } else if (figure.cut) {
      adds |= note(sides_, figure.cut->bodyIsLeft);
    } else if (const auto& drawn = figure.construction;
               drawn &&
               (!drawn->guides.empty() || !drawn->dimensions.empty() || drawn->hangerLoad)) {
      adds |= note(constructions_, drawn->caption);
      // One that moves a lettered point, as each line has a nil point of its own, is another.
      for (const Landmark& point : figure.landmarks) {
        adds |= std::ranges::any_of(constructed_, [&](const Landmark& earlier) {
          return earlier.name == point.name && earlier.at != point.at;
        });
      }
      constructed_.insert(constructed_.end(), figure.landmarks.begin(), figure.landmarks.end());
    }
    return (figure.released && !std::exchange(released_, true)) || adds;
  }

  bool addsLoads(const std::vector<LoadPicture>& loads) {
    bool adds = false;
    for (const LoadPicture& load : loads) {
      const auto* arrow = std::get_if<Arrow>(&load);
      adds |= arrow != nullptr && addsUnit(*arrow);
    }
    return adds;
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

  /// A unit force has no name, and is known by where and how it acts.
  bool addsUnit(const Arrow& arrow) {
    return arrow.label.value == 1 && note(unitLoads_, {arrow.at, arrow.direction});
  }

  std::vector<Name> names_;
  std::vector<std::pair<Point, Point>> unitLoads_;
  std::vector<bool> sides_;
  std::vector<Phrase> constructions_;
  std::vector<Landmark> constructed_;
  bool released_ = false;
};

bool isWhole(const FreeBodyFigure& figure, const Skeleton& skeleton) {
  return std::ranges::count(figure.landmarks, skeleton.a, &Landmark::at) > 0 &&
         std::ranges::count(figure.landmarks, skeleton.b, &Landmark::at) > 0;
}

/// Letters on `earlier` the points that only `later` does.
void takeLetters(FreeBodyFigure& earlier, const FreeBodyFigure& later) {
  for (const Landmark& landmark : later.landmarks) {
    if (std::ranges::count(earlier.landmarks, landmark.at, &Landmark::at) == 0 &&
        std::ranges::count(earlier.landmarks, landmark.name, &Landmark::name) == 0) {
      earlier.landmarks.push_back(landmark);
    }
  }
}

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

class Chooser {
public:
  Chooser(const Derivation& derivation, bool showsLoads)
      : skeleton_(&derivation.skeleton), bodies_(derivation.problemFigure), showsLoads_(showsLoads),
        differenceShown_(derivation.problemFigure.moving.has_value()) {
    for (const Step& step : derivation.steps) {
      for (const Entry& entry : step.entries) {
        const auto* body = std::get_if<FreeBodyFigure>(std::get_if<Figure>(&entry));
        hasParts_ |= body != nullptr && !body->forces.empty() && !isWhole(*body, *skeleton_);
      }
    }
  }

  void thin(Step& step) {
    std::vector<Entry> all = std::exchange(step.entries, {});
    // With this room, the figures that are kept stay where they are.
    step.entries.reserve(all.size());
    for (Entry& entry : all) {
      if (!wants(entry, step.role != Step::Role::Working)) {
        continue;
      }
      Entry& kept = step.entries.emplace_back(std::move(entry));
      if (auto* diagram = figureIn<DiagramFigure>(kept)) {
        diagrams_.push_back(diagram);
      } else if (auto* body = figureIn<FreeBodyFigure>(kept); body && isWhole(*body, *skeleton_)) {
        whole_ = body;
      }
    }
  }

private:
  bool wants(const FreeBodyFigure& body) {
    const bool whole = isWhole(body, *skeleton_);
    // With no moments to take, as under symmetry, this is only the problem's figure again.
    if (whole && hasParts_ && !body.momentCentre && !body.construction && !body.released &&
        !bodies_.addsLoads(body.loads)) {
      return false;
    }
    const bool adds = bodies_.isAddedToBy(body);
    if (!adds && whole && whole_ != nullptr) {
      takeLetters(*whole_, body);
    }
    return adds || (whole && whole_ == nullptr && body.construction);
  }

  bool wants(Entry& entry, bool asked) {
    if (figureIn<MembersFigure>(entry) != nullptr) {
      bodies_.coverCuts();
    }
    if (const auto* body = figureIn<FreeBodyFigure>(entry)) {
      return wants(*body) || asked;
    }
    const auto* diagram = figureIn<DiagramFigure>(entry);
    if (diagram != nullptr && !diagram->terms.empty()) {
      return !std::exchange(differenceShown_, true);
    }
    return diagram == nullptr || !showsLoads_ || (asked && !bearsLoad(*diagram)) ||
           std::ranges::none_of(diagrams_,
                                [&](auto* earlier) { return absorbs(*earlier, *diagram); });
  }

  const Skeleton* skeleton_;
  BodiesShown bodies_;
  bool showsLoads_;
  /// One line as the difference of two is a lesson; under a moving load it is in the way.
  bool differenceShown_;
  bool hasParts_ = false;
  FreeBodyFigure* whole_ = nullptr;
  std::vector<DiagramFigure*> diagrams_;
};

} // namespace

std::vector<Step> withFewerFigures(const Derivation& derivation, bool showsLoads) {
  std::vector<Step> steps = derivation.steps;
  Chooser chooser(derivation, showsLoads);
  for (Step& step : steps) {
    chooser.thin(step);
  }
  return steps;
}

} // namespace intrados::report::drawing
