#include "solver/verify/kinematics.hpp"

#include "solver/math/numeric/integration.hpp"
#include "solver/math/numeric/sign_changes.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

constexpr std::size_t saggingCause = 0;
constexpr std::size_t hoggingCause = 1;
constexpr std::size_t otherCause = 2;
constexpr std::size_t turnAtA = 3;
constexpr std::size_t turnAtHinge = 4;

} // namespace

Kinematics::Kinematics(const std::vector<StrainedPiece>& pieces, Restraints restraints,
                       const Bindings& sample)
    : restraints_(std::move(restraints)), places_(1) {
  places_[0].moved[otherCause] = restraints_.a;
  places_[0].moved[turnAtA].turn = 1;
  for (const StrainedPiece& piece : pieces) {
    const auto traced = [&](const Value& value) {
      return value.isZero() ? RealFunction() : compile(value, piece.curve.variable, sample);
    };
    pieces_.push_back({{piece.curve, sample},
                       traced(piece.turn),
                       traced(piece.stretchX),
                       traced(piece.stretchY)});
    const Piece& added = pieces_.back();
    places_.push_back(advance(places_.back(), added, added.curve.from, added.curve.to));
    if (restraints_.hinge == pieces_.size()) {
      places_.back().moved[turnAtHinge].turn = 1;
    }
  }
  chooseFreeTurns();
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

double Kinematics::miss(Gap::Kind restraint, std::size_t cause) const {
  const Movement& atB = places_.back().moved.at(cause);
  const double imposed = cause == otherCause ? 1 : 0;
  switch (restraint) {
  case Gap::Kind::Vertical:
    return atB.up - imposed * restraints_.b.up;
  case Gap::Kind::Horizontal:
    return atB.right - imposed * restraints_.b.right;
  case Gap::Kind::Turn:
    return atB.turn - imposed * restraints_.b.turn;
  case Gap::Kind::Tie:
    break;
  }
  const auto [left, right] = restraints_.tie.value();
  return places_[right].moved.at(cause).right - places_[left].moved.at(cause).right -
         imposed * restraints_.tieExtension;
}

void Kinematics::chooseFreeTurns() {
  if (restraints_.fixedEnds) {
    spare_.push_back(Gap::Kind::Turn);
  }
  spare_.push_back(Gap::Kind::Vertical);
  if (restraints_.holdsB || restraints_.tie) {
    spare_.push_back(restraints_.tie ? Gap::Kind::Tie : Gap::Kind::Horizontal);
  }
  const bool pinned = !restraints_.fixedEnds;
  const bool hinged = restraints_.hinge.has_value();
  const Gap::Kind first = spare_[0];
  for (std::size_t cause = 0; cause <= otherCause; ++cause) {
    auto& turns = freeTurns_.at(cause);
    if (pinned && hinged) {
      const Gap::Kind second = spare_[1];
      const auto cross = [&](std::size_t one, std::size_t another) {
        return miss(first, one) * miss(second, another) - miss(first, another) * miss(second, one);
      };
      turns = {-cross(cause, turnAtHinge) / cross(turnAtA, turnAtHinge),
               -cross(turnAtA, cause) / cross(turnAtA, turnAtHinge)};
    } else if (pinned || hinged) {
      turns.at(pinned ? 0 : 1) = -miss(first, cause) / miss(first, pinned ? turnAtA : turnAtHinge);
    }
  }
  spare_.erase(spare_.begin(), spare_.begin() + (pinned ? 1 : 0) + (hinged ? 1 : 0));
}

std::vector<Gap> Kinematics::gaps() const {
  std::vector<Gap> gaps;
  for (const Gap::Kind kind : spare_) {
    const auto by = [&](std::size_t cause) {
      const auto& turns = freeTurns_.at(cause);
      return miss(kind, cause) + turns[0] * miss(kind, turnAtA) +
             turns[1] * miss(kind, turnAtHinge);
    };
    gaps.push_back({kind, by(saggingCause), by(hoggingCause), by(otherCause)});
  }
  return gaps;
}

Movement Kinematics::total(const Place& place) const {
  std::array<double, causes> amounts{1, 1, 1, 0, 0};
  for (const auto& turns : freeTurns_) {
    amounts[turnAtA] += turns[0];
    amounts[turnAtHinge] += turns[1];
  }
  Movement sum;
  for (std::size_t cause = 0; cause < causes; ++cause) {
    const Movement& moved = place.moved.at(cause);
    const double amount = amounts.at(cause);
    sum = {sum.right + amount * moved.right, sum.up + amount * moved.up,
           sum.turn + amount * moved.turn};
  }
  return sum;
}

Movement Kinematics::movementAt(std::size_t place) const { return total(places_[place]); }

double Kinematics::hingeTurn() const {
  return freeTurns_[0][1] + freeTurns_[1][1] + freeTurns_[2][1];
}

double Kinematics::scale() const {
  const double span = places_.back().x;
  double largest = std::abs(restraints_.b.right) + std::abs(restraints_.b.up) +
                   std::abs(restraints_.b.turn) * span;
  for (const Place& place : places_) {
    for (std::size_t cause = 0; cause <= otherCause; ++cause) {
      const Movement& moved = place.moved.at(cause);
      const auto& turns = freeTurns_.at(cause);
      largest = std::max(
          largest, std::abs(moved.right) + std::abs(moved.up) +
                       (std::abs(moved.turn) + std::abs(turns[0]) + std::abs(turns[1])) * span);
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
