#include "solver/methods/statics/statics.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/statics/equations.hpp"
#include "solver/methods/statics/symmetry.hpp"

namespace intrados {
namespace {

constexpr const char* supportLetter(Side side) { return side == Side::Left ? "A" : "B"; }

Balance momentsAbout(const Name& centre) { return {Balance::Kind::Moments, centre}; }

class Statics {
public:
  Statics(const Structure& structure, const Loading& loading, StaticsOptions options,
          const Page& parent)
      : structure_(&structure), loading_(&loading), options_(std::move(options)), parent_(parent),
        hinged_(structure.hinge && options_.release == Release::Primary),
        thrusts_(hinged_ && restraintAt(structure.primary, Support::B,
                                        Restraint::Kind::Horizontal) != nullptr) {}

  Reactions solve() {
    parent_.needs(structure_->dimensions);
    if (loading_->size() == 0) {
      noteNoLoads();
    } else if (thrusts_ && !structure_->heightOfB().isZero()) {
      solveUnequalSupports();
    } else {
      solveVertical();
      if (hinged_) {
        solveAboutHinge();
      }
    }
    return found_;
  }

private:
  [[nodiscard]] Name named(const Name& letter, const char* subscript = "") const {
    return letter.sub(subscript).sub(options_.suffix);
  }
  [[nodiscard]] const Station& support(Side side) const {
    return side == Side::Left ? structure_->axis().a() : structure_->axis().b();
  }
  Formula& vertical(Side side) {
    return side == Side::Left ? found_[verticalA] : found_[verticalB];
  }
  Formula& inward(Side side) { return side == Side::Left ? found_[inwardA] : found_[inwardB]; }
  [[nodiscard]] Formula asInward(const Formula& thrust) const {
    return structure_->kind->turned(thrust);
  }
  [[nodiscard]] bool isReleased() const {
    return structure_->indeterminacy() > 0 || (structure_->hinge && !hinged_);
  }
  [[nodiscard]] bool oneThrust() const { return all_.right.evaluate().isZero(); }
  [[nodiscard]] Name thrustName(Side side) const {
    return named("H", oneThrust() ? "" : supportLetter(side));
  }
  [[nodiscard]] Cut hingeCut() const { return cutInHinge(*structure_); }

  /// Takes all the loads with their moments about the support opposite `near`.
  void gatherLoads(Side near, const Page& page) {
    loading_->resolve(page);
    if (loading_->isMany()) {
      page.say("vertical.table_centre"_phrase, {Name(supportLetter(opposite(near)))});
    }
    all_ = loading_->whole(near, cutAt(*structure_, support(opposite(near))), page);
  }

  /// Names for the reactions that are yet to be found, to draw the free bodies with.
  [[nodiscard]] Reactions labelled(const Page& page) const {
    Reactions labels = Reactions::onPins(page.unknown(named("V", "A"), dim::force),
                                         page.unknown(named("V", "B"), dim::force));
    if (thrusts_ || !oneThrust()) {
      labels[inwardA] = asInward(page.unknown(thrustName(Side::Left), dim::force));
    }
    if (thrusts_) {
      labels[inwardB] = asInward(page.unknown(thrustName(Side::Right), dim::force));
    } else if (hinged_) {
      labels[tieForce] = page.unknown(named("T"), dim::force);
    }
    return labels;
  }

  void drawWhole(std::optional<Side> centre, const Page& page) const {
    if (page.draws()) {
      FreeBodyFigure figure = wholeBody(*structure_, {loading_, labelled(page)});
      figure.released = isReleased();
      if (!hinged_) {
        std::erase_if(figure.landmarks, [&](const Landmark& landmark) {
          return landmark.name == structure_->kind->hingeCentre;
        });
      }
      figure.resultants = loading_->resultants();
      if (centre) {
        figure.momentCentre = support(*centre).point;
      }
      page.add(std::move(figure));
    }
  }

  void drawPart(Side part, const Page& page) const {
    if (!page.draws()) {
      return;
    }
    const Cut cut = hingeCut();
    FreeBodyFigure figure = bodyUpToHinge(*structure_, {loading_, labelled(page)}, cut, part);
    figure.momentCentre = cut.at.point;
    figure.released = isReleased();
    page.add(std::move(figure));
  }

  void noteNoLoads() {
    const Page page = parent_.open("no_loads.title"_phrase);
    page.say("no_loads.nothing"_phrase);
    found_[verticalA] = page.define(named("V", "A"), dim::force, 0);
    found_[verticalB] = page.define(named("V", "B"), dim::force, 0);
    if (thrusts_) {
      found_[inwardA] = found_[inwardB] = asInward(page.define(named("H"), dim::force, 0));
    } else if (hinged_) {
      found_[tieForce] = page.define(named("T"), dim::force, 0);
    }
  }

  void solveVertical() {
    const Page page = parent_.open(options_.release == Release::Beam ? "beam.title"_phrase
                                                                     : "vertical.title"_phrase);
    const Side near = page.sheet().studentsSide().value_or(Side::Right);
    gatherLoads(near, page);
    const Name nearName = named("V", supportLetter(near));
    const Name centre = supportLetter(opposite(near));
    const Formula turning = positiveFirst(negated(all_.moment));
    const bool symmetric =
        !all_.down.isNothing() && !page.sheet().followsSlips() &&
        2 * turning.evaluate() == all_.down.evaluate() * structure_->geometry.span.value &&
        isSymmetric(*loading_, structure_->geometry);
    if (symmetric) {
      page.say("vertical.symmetry"_phrase);
      drawWhole({}, page);
      found_[verticalA] = page.define(named("V", "A"), dim::force, all_.down / 2, Sense::Upward);
      found_[verticalB] =
          page.define(named("V", "B"), dim::force, found_[verticalA], Sense::Upward);
      return;
    }
    if (!thrusts_ && !oneThrust()) {
      page.say("vertical.roller"_phrase);
      found_[inwardA] = page.define(named("H", "A"), dim::force, negated(all_.right), Sense::Inward,
                                    Balance{Balance::Kind::Horizontal});
    }
    page.say(thrusts_ ? "vertical.moments_thrust"_phrase : "vertical.moments"_phrase, {centre});
    drawWhole(opposite(near), page);
    const Formula others =
        all_.moment - (near == Side::Left ? found_[inwardA] * structure_->levelOfB() : Formula(0));
    page.add(Equation{page.unknown(nearName, dim::force) * structure_->span() + others, 0,
                      momentsAbout(centre)});
    vertical(near) =
        page.define(nearName, dim::force, over(positiveFirst(negated(others)), structure_->span()),
                    Sense::Upward);
    closeVertical(near, page);
  }

  void closeVertical(Side known, const Page& page) {
    vertical(opposite(known)) =
        page.define(named("V", supportLetter(opposite(known))), dim::force,
                    all_.down - vertical(known), Sense::Upward, Balance{Balance::Kind::Vertical});
  }

  void closeHorizontal(Side known, const Page& page) {
    if (oneThrust()) {
      inward(opposite(known)) = inward(known);
      return;
    }
    page.say("thrust.other_side"_phrase);
    const Formula other = inward(known) + (known == Side::Left ? all_.right : negated(all_.right));
    inward(opposite(known)) = page.define(thrustName(opposite(known)), dim::force, other,
                                          Sense::Inward, Balance{Balance::Kind::Horizontal});
  }

  void introducePart(Side part, const Page& page) const {
    const bool unloaded = loading_->countOn(part, hingeCut()) == 0;
    page.say(structure_->kind->word("thrust.hinge"_phrase),
             {someLength(structure_->hinge.value().point.x)});
    page.say(unloaded ? "thrust.unloaded_part"_phrase : "thrust.part"_phrase,
             {partName(part), structure_->kind->hingeCentre});
    if (!thrusts_) {
      page.say("thrust.cut_tie"_phrase);
    }
    if (page.records() && loading_->hasForceAloneAt(structure_->hinge.value())) {
      page.say("thrust.load_on_hinge"_phrase);
    }
    if (page.draws()) {
      page.say(structure_->kind->word("thrust.hinge_forces"_phrase));
    }
    drawPart(part, page);
  }

  void solveAboutHinge() {
    const Page page = parent_.open(!thrusts_ ? "tie_force.title"_phrase
                                             : structure_->kind->word("thrust.title"_phrase));
    const Cut cut = hingeCut();
    const Side part = hingePart(*structure_, *loading_);
    introducePart(part, page);
    const Formula known =
        netForces(*structure_, found_, loading_->on(part, cut, page), cut, part).moment;
    const Name name = thrusts_ ? thrustName(part) : named("T");
    const Length level = thrusts_ ? support(part).y() : structure_->tie.value().height;
    Formula arm =
        structure_->kind->ordinate == Scalar::Height ? cut.above(level) : cut.below(level);
    if (structure_->kind->ordinate == Scalar::Sag && !arm.operands().empty()) {
      page.say("cable.depth_of_point"_phrase);
      arm = page.define("f", dim::length, arm);
    }
    page.add(Equation{known - page.unknown(name, dim::force) * arm, 0,
                      momentsAbout(structure_->kind->hingeCentre)});
    const Quantity thrust = page.define(name, dim::force, over(known, arm),
                                        thrusts_ ? structure_->kind->thrustSense : Sense::Tension);
    if (thrusts_) {
      inward(part) = asInward(thrust);
      closeHorizontal(part, page);
    } else {
      found_[tieForce] = thrust;
    }
  }

  /// Neither moment equation has one unknown alone, so the two are solved together.
  void solveUnequalSupports() {
    const Page page = parent_.open("unequal.title"_phrase);
    const Cut cut = hingeCut();
    const Side near = hingePart(*structure_, *loading_);
    gatherLoads(near, page);
    const Name centre = supportLetter(opposite(near));
    const Formula span = structure_->span();
    const Formula v = page.unknown(named("V", supportLetter(near)), dim::force);
    const Formula h = page.unknown(thrustName(near), dim::force);
    const Formula step =
        asInward(structure_->geometry.written(support(near).y() - support(opposite(near)).y()));
    const Formula reach = cut.into(near, support(near).x());
    const Formula arm = asInward(cut.above(support(near).y()));
    const auto loadMoment = [&](const Name& name, const Formula& sagging) {
      return sagging.isNothing() ? sagging
                                 : Formula(page.define(name.sub(options_.suffix), dim::moment,
                                                       positiveFirst(negated(sagging))));
    };

    page.say("unequal.whole"_phrase, {centre, Name(supportLetter(near)),
                                      Name("M_w").sub(centre.identifier).sub(options_.suffix)});
    drawWhole(opposite(near), page);
    const Formula aboutSupport = loadMoment(Name("M_w").sub(centre.identifier), all_.moment);
    page.add(Equation{v * span + h * step - aboutSupport, 0, momentsAbout(centre)});
    introducePart(near, page);
    const Formula hogging = loading_->on(near, cut, page).moment;
    if (!hogging.isNothing()) {
      page.say("unequal.about_hinge"_phrase);
    }
    const Formula aboutHinge = loadMoment("M_wC", hogging);
    page.add(
        Equation{v * reach - h * arm - aboutHinge, 0, momentsAbout(structure_->kind->hingeCentre)});

    page.say("unequal.eliminate"_phrase, {v, reach, span});
    const Quantity thrust =
        page.define(thrustName(near), dim::force,
                    (aboutSupport * reach - aboutHinge * span) / (arm * span + step * reach),
                    structure_->kind->thrustSense);
    inward(near) = asInward(thrust);
    vertical(near) = page.define(v.quantity().name, dim::force,
                                 positiveFirst(aboutSupport - thrust * step) / span, Sense::Upward);
    closeVertical(near, page);
    closeHorizontal(near, page);
  }

  const Structure* structure_;
  const Loading* loading_;
  StaticsOptions options_;
  Page parent_;
  bool hinged_;
  bool thrusts_;
  LoadOnPart all_;
  Reactions found_;
};

} // namespace

Reactions solveStatics(const Structure& structure, const Loading& loading,
                       const StaticsOptions& options, const Page& parent) {
  if (options.release == Release::Primary && !structure.releasesToPins()) {
    return solveByEquations(structure, loading, options.suffix, parent);
  }
  return Statics(structure, loading, options, parent).solve();
}

Side hingePart(const Structure& structure, const Loading& loading) {
  const auto atA = countAt(structure.primary, Support::A);
  const auto atB = countAt(structure.primary, Support::B);
  if (!structure.releasesToPins() && atA != atB) {
    return atA < atB ? Side::Left : Side::Right;
  }
  return loading.lighterSide(cutInHinge(structure));
}

Detail partName(Side part) {
  return nested(part == Side::Left ? "part.left"_phrase : "part.right"_phrase);
}

} // namespace intrados
