#include "tests/properties/frame_model.hpp"

#include "solver/math/real_function.hpp"
#include "tests/properties/skyline.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <valarray>

namespace intrados::testing {
namespace {

using Real = Skyline::Real;
/// The force and moment at A, the tie force, the shift and the rotation.
using Results = std::valarray<double>;

/// One way for a member to deform: its energy is stiffness·(Σ weight·displacement − free)²/2.
struct Strain {
  std::vector<std::pair<std::size_t, Real>> weights;
  Real stiffness = 0;
  Real free = 0;

  [[nodiscard]] Real forceAt(const std::vector<Real>& displacements) const {
    Real strain = -free;
    for (const auto& [freedom, weight] : weights) {
      strain += weight * displacements[freedom];
    }
    return stiffness * strain;
  }
};

double valueOr(const std::optional<Value>& value, double otherwise) {
  return value ? value->toDouble() : otherwise;
}

/// Node n moves by freedoms 3n, 3n + 1 and 3n + 2. The last freedom turns the right of the hinge.
class FrameMesh {
public:
  FrameMesh(const Statics& statics, double watched, int refinement)
      : statics_(&statics), problem_(&statics.arch().problem), rib_(&statics.arch().rib) {
    std::vector<double> breaks = statics.breaks();
    breaks.insert(std::ranges::upper_bound(breaks, watched), watched);
    for (std::size_t i = 1; i < breaks.size(); ++i) {
      const double width = breaks[i] - breaks[i - 1];
      const int count = width < 1e-9 ? 0 : refinement * (1 + static_cast<int>(10 * width));
      for (int step = 0; step < count; ++step) {
        places_.push_back(breaks[i - 1] + width * step / count);
      }
    }
    places_.push_back(rib_->end());
    watched_ = 3 * nodeAt(watched);
    loads_.resize(3 * places_.size() + 1);
    for (std::size_t element = 0; element + 1 < places_.size(); ++element) {
      addElement(element);
    }
    for (const auto& [place, wrench] : statics.concentrated()) {
      addLoad(nodeAt(place), wrench.force, wrench.about(rib_->point(place)));
    }
    addSupports();
  }

  [[nodiscard]] Results solve() const {
    const std::vector<Real> moved = displacements();
    std::array<Real, 3> reaction{-loads_[0], -loads_[1], -loads_[2]};
    for (const Strain& strain : strains_) {
      for (const auto& [freedom, weight] : strain.weights) {
        if (freedom < reaction.size()) {
          reaction.at(freedom) += weight * strain.forceAt(moved);
        }
      }
    }
    const std::array found{reaction[0],        reaction[1],
                           reaction[2],        problem_->tie ? strains_.back().forceAt(moved) : 0,
                           moved[watched_],    moved[watched_ + 1],
                           moved[watched_ + 2]};
    Results results(found.size());
    std::ranges::transform(found, std::begin(results),
                           [](Real value) { return static_cast<double>(value); });
    return results;
  }

private:
  [[nodiscard]] std::size_t nodeAt(double place) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(places_, place - 1e-9) -
                                    places_.begin());
  }

  [[nodiscard]] bool hasHinge() const {
    return problem_->kind == ArchKind::ThreeHinged || problem_->kind == ArchKind::OneHinged;
  }

  [[nodiscard]] double modulus() const { return valueOr(problem_->modulus, 1); }

  /// An EA that leaves stretching far below the tolerance of the tests.
  [[nodiscard]] double rigid() const {
    return 1e10 * modulus() * sizeOf(problem_->secondMoments.at(0), 1, 0) /
           std::pow(rib_->span(), 2);
  }

  static double sizeOf(const SectionProperty& property, Vector chord, double x) {
    const double size = property.value ? compile(*property.value, Value::variable("x"))(x) : 1;
    return size * (property.law == SectionLaw::Secant ? std::abs(chord) / chord.real() : 1);
  }

  [[nodiscard]] const SectionProperty& secondMomentAt(double place) const {
    const auto& all = problem_->secondMoments;
    const auto own =
        std::ranges::find(all, static_cast<std::size_t>(place) + 1, &SectionProperty::segment);
    return own != all.end() ? *own : all.at(0);
  }

  void addLoad(std::size_t node, Vector force, double moment) {
    loads_[3 * node] += force.real();
    loads_[3 * node + 1] += force.imag();
    loads_[3 * node + 2] += moment;
  }

  void addElement(std::size_t element) {
    const Vector start = rib_->point(places_[element]);
    const Vector chord = rib_->point(places_[element + 1]) - start;
    const Real length = std::hypot(Real(chord.real()), Real(chord.imag()));
    const Real c = chord.real() / length;
    const Real s = chord.imag() / length;
    const std::size_t i = 3 * element;
    const std::size_t j = i + 3;
    const bool released = hasHinge() && element == nodeAt(statics_->arch().hinge);
    const std::size_t turn = released ? loads_.size() - 1 : i + 2;
    const double middle = (places_[element] + places_[element + 1]) / 2;
    const Real bending =
        modulus() * sizeOf(secondMomentAt(middle), chord, rib_->point(middle).real()) / length;
    const double axial = problem_->ribShortening == RibShortening::Full
                             ? modulus() * sizeOf(problem_->area.value(), chord, 0)
                             : rigid();
    const Real heat = valueOr(problem_->expansion, 0) * valueOr(problem_->temperatureRise, 0);
    const Real sway = 2 / length;
    // Stretching, uniform bending and antisymmetric bending make up the usual 6 × 6 matrix.
    strains_.push_back({{{i, -c}, {i + 1, -s}, {j, c}, {j + 1, s}}, axial / length, heat * length});
    strains_.push_back({{{turn, -1}, {j + 2, 1}}, bending});
    strains_.push_back({{{turn, 1},
                         {j + 2, 1},
                         {i, -s * sway},
                         {i + 1, c * sway},
                         {j, s * sway},
                         {j + 1, -c * sway}},
                        3 * bending});
    const Wrench load = statics_->distributedOn(places_[element], places_[element + 1]);
    const Vector shift = load.about(start + chord / 2.0) * Vector(0, 1) / std::conj(chord);
    addLoad(element, load.force / 2.0 - shift, 0);
    addLoad(element + 1, load.force / 2.0 + shift, 0);
  }

  /// What holds one end: a stiffness against moving right, moving up and turning.
  struct End {
    std::array<double, 3> stiffness{};
    double lean = 0;
  };
  static constexpr double firm = std::numeric_limits<double>::infinity();

  [[nodiscard]] End endAt(Support support) const {
    const bool atB = support == Support::B;
    const bool pinned =
        problem_->kind == ArchKind::ThreeHinged || problem_->kind == ArchKind::TwoHinged;
    End end{{firm, firm, pinned ? 0 : firm}};
    auto& [sideways, vertical, turning] = end.stiffness;
    if (atB && problem_->kind == ArchKind::Cantilever) {
      end = {};
    } else if (atB && (problem_->tie || problem_->slidingB)) {
      sideways = problem_->slidingB ? valueOr(problem_->slidingB->stiffness, 0) : 0;
    }
    for (const EndChange& change : problem_->ends) {
      if (change.support != support) {
        continue;
      }
      if (change.kind) {
        const std::array<std::array<double, 3>, 6> ofKind{{{firm, firm, 0},
                                                           {firm, firm, firm},
                                                           {0, 0, 0},
                                                           {0, firm, turning},
                                                           {firm, 0, firm},
                                                           {0, firm, firm}}};
        end = {ofKind.at(static_cast<std::size_t>(*change.kind)),
               valueOr(change.lean, 0) * (atB ? -1 : 1)};
      }
      sideways = valueOr(change.sidewaysSpring, sideways);
      vertical = valueOr(change.verticalSpring, vertical);
      turning = valueOr(change.turningSpring, turning);
    }
    return end;
  }

  void hold(Support support, std::size_t first) {
    std::array<Real, 3> settled{};
    for (const Settlement& moved : problem_->settlements) {
      if (moved.support == support) {
        settled = {moved.right.toDouble(), moved.up.toDouble(), moved.turn.toDouble()};
      }
    }
    const End end = endAt(support);
    for (std::size_t way = 0; way < settled.size(); ++way) {
      const double stiffness = end.stiffness.at(way);
      if (way == 1 && end.lean != 0) {
        const Real tangent = std::tan(end.lean);
        springs_.push_back({{{first, tangent}, {first + 1, 1}},
                            rigid() / rib_->span(),
                            tangent * settled[0] + settled[1]});
      } else if (stiffness == firm) {
        held_[first + way] = settled.at(way);
      } else {
        springs_.push_back({{{first + way, 1}}, stiffness, settled.at(way)});
      }
    }
  }

  void addSupports() {
    hold(Support::A, 0);
    hold(Support::B, 3 * (places_.size() - 1));
    if (!hasHinge()) {
      held_[loads_.size() - 1] = 0;
    }
    if (problem_->tie) {
      const auto [from, to] = statics_->arch().tiePlaces();
      const Vector line = rib_->point(to) - rib_->point(from);
      const Vector along = line / std::abs(line);
      const std::size_t i = 3 * nodeAt(from);
      const std::size_t j = 3 * nodeAt(to);
      strains_.push_back(
          {{{i, -along.real()}, {i + 1, -along.imag()}, {j, along.real()}, {j + 1, along.imag()}},
           valueOr(problem_->tie->stiffness, rigid()) / std::abs(line)});
    }
  }

  [[nodiscard]] std::vector<Real> displacements() const {
    std::vector<Real> right = loads_;
    std::vector<Real> imposed(right.size());
    Skyline matrix(right.size());
    for (const auto& [freedom, value] : held_) {
      matrix.add(freedom, freedom, 1);
      right[freedom] = imposed[freedom] = value;
    }
    std::vector<Strain> all = strains_;
    all.insert(all.end(), springs_.begin(), springs_.end());
    for (const Strain& strain : all) {
      auto moving = strain.weights;
      std::erase_if(moving, [&](const auto& entry) { return held_.contains(entry.first); });
      const Real force = strain.forceAt(imposed);
      for (const auto& [row, first] : moving) {
        right[row] -= first * force;
        for (const auto& [column, second] : moving) {
          matrix.add(row, column, strain.stiffness * first * second);
        }
      }
    }
    return matrix.solve(right);
  }

  const Statics* statics_;
  const Problem* problem_;
  const Rib* rib_;
  std::vector<double> places_;
  std::size_t watched_ = 0;
  std::vector<Real> loads_;
  std::vector<Strain> strains_;
  /// Of the supports, and so no part of what acts on them.
  std::vector<Strain> springs_;
  std::map<std::size_t, Real> held_;
};

bool hasSettled(const Results& results, const Results& before, const Statics& statics) {
  const double span = statics.arch().rib.span();
  const Results forces{1, 1, 1 / span, 1, 0, 0, 0};
  const Results shifts{0, 0, 0, 0, 1, 1, span};
  const Results change = std::abs(results - before);
  const Results size = std::abs(results);
  constexpr double tolerance = 2e-5;
  return (change * forces).sum() <= tolerance * ((size * forces).sum() + statics.loadScale()) &&
         (change * shifts).sum() <= tolerance * ((size * shifts).sum() + 1e-6 * span);
}

} // namespace

FrameSolution solveAsFrame(const Statics& statics, double watchedPlace) {
  Results coarse = FrameMesh(statics, watchedPlace, 1).solve();
  Results before = coarse;
  for (int refinement = 2; refinement <= 32; refinement *= 2) {
    // The error falls as the square of the element's length, and what is left as its fourth power.
    const Results fine = FrameMesh(statics, watchedPlace, refinement).solve();
    const Results improved = (4.0 * fine - coarse) / 3.0;
    if (refinement > 2 && hasSettled(improved, before, statics)) {
      const Results best = (16.0 * improved - before) / 15.0;
      return {{{{best[0], best[1]}, best[2]}, best[3]}, {best[4], best[5]}, best[6]};
    }
    coarse = fine;
    before = improved;
  }
  throw std::runtime_error("the frame model does not converge");
}

} // namespace intrados::testing
