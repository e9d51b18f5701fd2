#include "solver/verify/kinematics.hpp"

#include "solver/math/numeric/integration.hpp"
#include "solver/math/numeric/linear_equations.hpp"
#include "solver/math/numeric/sign_changes.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

constexpr std::size_t saggingCause = 0;
constexpr std::size_t hoggingCause = 1;
constexpr std::size_t otherCause = 2;
constexpr std::size_t firstFree = 3;
constexpr std::size_t turnAtHinge = 6;

} // namespace

Kinematics::Kinematics(const std::vector<StrainedPiece>& pieces, Holds holds,
                       const Bindings& sample)
    : holds_(std::move(holds)), places_(1) {
  places_[0].moved[firstFree].right = 1;
  places_[0].moved[firstFree + 1].up = 1;
  places_[0].moved[firstFree + 2].turn = 1;
  for (const StrainedPiece& piece : pieces) {
    const auto traced = [&](const Value& value) {
      return value.isZero() ? RealFunction() : compile(value, piece.curve.variable, sample);
    };
    pieces_.push_back({{piece.curve, sample},
                       traced(piece.turn),
                       traced(piece.stretchX),
                       traced(piece.stretchY),
                       piece.nodes});
    const Piece& added = pieces_.back();
    places_.push_back(advance(places_.back(), added, added.curve.from, added.curve.to));
    if (holds_.hinge == pieces_.size()) {
      places_.back().moved[turnAtHinge].turn = 1;
    }
  }
  chooseFreeMovements();
}

Kinematics::Place Kinematics::advance(const Place& start, const Piece& piece, double from,
                                      double to) {
  Place end{piece.curve.x(to), piece.curve.y(to), start.moved};
  for (Movement& moved : end.moved) {
    moved.right -= moved.turn * (end.y - start.y);
    moved.up += moved.turn * (end.x - start.x);
  }
  if (piece.stretchX) {
    end.moved[otherCause].right += estimateIntegral(piece.stretchX, from, to);
  }
  if (piece.stretchY) {
    end.moved[otherCause].up += estimateIntegral(piece.stretchY, from, to);
  }
  if (!piece.turn) {
    return end;
  }
  if (piece.nodes) {
    for (const auto& [at, weight] : *piece.nodes) {
      if ((at >= from || from == piece.curve.from) && (at < to || to == piece.curve.to)) {
        const double turn = weight * piece.turn(at);
        Movement& moved = end.moved.at(turn > 0 ? saggingCause : hoggingCause);
        moved = {moved.right - turn * (end.y - piece.curve.y(at)),
                 moved.up + turn * (end.x - piece.curve.x(at)), moved.turn + turn};
      }
    }
    return end;
  }
  std::vector<double> limits = signChanges(piece.turn, from, to);
  limits.push_back(to);
  for (const double limit : limits) {
    const auto sum = [&](const RealFunction& arm) {
      return estimateIntegral([&](double t) { return piece.turn(t) * arm(t); }, from, limit);
    };
    const double turn = estimateIntegral(piece.turn, from, limit);
    Movement& moved = end.moved.at(turn > 0 ? saggingCause : hoggingCause);
    moved.turn += turn;
    moved.right -= turn * end.y - sum(piece.curve.y);
    moved.up += turn * end.x - sum(piece.curve.x);
    from = limit;
  }
  return end;
}

double Kinematics::miss(const Hold& hold, std::size_t cause) const {
  const auto along = [&](std::size_t place) {
    const Movement& moved = places_[place].moved.at(cause);
    return moved.right * hold.along.right + moved.up * hold.along.up + moved.turn * hold.along.turn;
  };
  return along(hold.place) - (hold.from ? along(*hold.from) : 0) -
         (cause == otherCause ? hold.given : 0);
}

void Kinematics::chooseFreeMovements() {
  const std::size_t size = holds_.primary.size();
  NumericRows rows(size);
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t step = 0; step < size; ++step) {
      rows[row].push_back(miss(holds_.primary[row], firstFree + step));
    }
    for (std::size_t cause = 0; cause <= otherCause; ++cause) {
      rows[row].push_back(-miss(holds_.primary[row], cause));
    }
  }
  const NumericRows movements = solveLinearEquations(std::move(rows), 0).value();
  for (std::size_t cause = 0; cause <= otherCause; ++cause) {
    for (std::size_t step = 0; step < size; ++step) {
      free_.at(cause).at(step) = movements[step][cause];
    }
  }
}

std::array<double, Kinematics::causes> Kinematics::amounts() const {
  std::array<double, causes> all{1, 1, 1};
  for (const auto& movements : free_) {
    for (std::size_t step = 0; step < movements.size(); ++step) {
      all.at(firstFree + step) += movements.at(step);
    }
  }
  return all;
}

std::vector<double> Kinematics::gaps() const {
  std::vector<double> gaps;
  for (const Hold& hold : holds_.spare) {
    double gap = 0;
    for (std::size_t cause = 0; cause < causes; ++cause) {
      gap += amounts().at(cause) * miss(hold, cause);
    }
    gaps.push_back(gap * (hold.along.turn == 0 ? 1 : places_.back().x));
  }
  return gaps;
}

Movement Kinematics::total(const Place& place) const {
  const std::array<double, causes> all = amounts();
  Movement sum;
  for (std::size_t cause = 0; cause < causes; ++cause) {
    const Movement& moved = place.moved.at(cause);
    const double amount = all.at(cause);
    sum = {sum.right + amount * moved.right, sum.up + amount * moved.up,
           sum.turn + amount * moved.turn};
  }
  return sum;
}

Movement Kinematics::movementAt(std::size_t place) const { return total(places_[place]); }

double Kinematics::hingeTurn() const { return amounts()[turnAtHinge]; }

double Kinematics::scale() const {
  const double span = places_.back().x;
  double largest = 0;
  for (const Place& place : places_) {
    for (std::size_t cause = 0; cause <= otherCause; ++cause) {
      const Movement& moved = place.moved.at(cause);
      const auto& [right, up, atA, atHinge] = free_.at(cause);
      largest = std::max(
          largest, std::abs(moved.right) + std::abs(moved.up) + std::abs(right) + std::abs(up) +
                       (std::abs(moved.turn) + std::abs(atA) + std::abs(atHinge)) * span);
    }
  }
  return largest;
}

std::vector<Displaced> Kinematics::shape() const {
  constexpr std::size_t pointsInAll = 48;
  const std::size_t steps = std::max<std::size_t>(1, pointsInAll / pieces_.size());
  std::vector<Displaced> points;
  const auto note = [&](const Place& place) {
    const Movement moved = total(place);
    points.push_back({place.x, place.y, moved.right, moved.up});
  };
  for (std::size_t index = 0; index < pieces_.size(); ++index) {
    const TracedCurve& curve = pieces_[index].curve;
    const auto parameter = [&](std::size_t step) {
      return std::lerp(curve.from, curve.to,
                       static_cast<double>(step) / static_cast<double>(steps));
    };
    Place place = places_[index];
    note(place);
    for (std::size_t step = 1; step < steps; ++step) {
      place = advance(place, pieces_[index], parameter(step - 1), parameter(step));
      note(place);
    }
  }
  note(places_.back());
  return points;
}

} // namespace intrados
