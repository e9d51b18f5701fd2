#pragma once

#include "solver/model/truss/truss.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <utility>
#include <vector>

namespace intrados {

/// The forces in the members of a truss under one set of loads.
class MemberForces {
public:
  MemberForces(const Truss& truss, std::vector<Value> coefficients)
      : truss_(&truss), coefficients_(std::move(coefficients)) {}

  /// A bar's tension, or a reaction.
  [[nodiscard]] Value operator[](Member member) const;
  [[nodiscard]] bool isIdle(Member member) const { return coefficients_[member].isZero(); }

private:
  const Truss* truss_;
  /// For a bar, its tension over its length, which has no root in it.
  std::vector<Value> coefficients_;
};

/// The equilibrium of every joint of the truss without its redundants, eliminated once for any
/// number of loadings. It fills the columns of tables, where a book says "by joints".
class JointEquations {
public:
  JointEquations(const Truss& truss, const std::function<double(const Value&)>& sampled);

  /// One force for each joint.
  [[nodiscard]] MemberForces under(const std::vector<Point>& loads) const;
  [[nodiscard]] MemberForces underUnit(Member redundant) const;

private:
  using Row = std::map<Member, Value>;

  /// One equation gives one unknown, and is taken so many times from each of some others.
  struct Pivot {
    std::size_t equation = 0;
    Member unknown = 0;
    Row row;
    std::vector<std::pair<std::size_t, Value>> taken;
  };

  [[nodiscard]] std::vector<Value> solve(const std::vector<Point>& loads) const;

  const Truss* truss_;
  std::vector<Pivot> pivots_;
};

} // namespace intrados
