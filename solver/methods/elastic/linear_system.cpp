#include "solver/methods/elastic/linear_system.hpp"

namespace intrados {
namespace {

/// The entry less `change`, named with one more prime.
Formula reduced(const Formula& entry, const Formula& change, const Name& name, Dimension dimension,
                const OpenStep& step) {
  if (change.isNothing()) {
    return entry;
  }
  const bool again =
      entry.kind() == Formula::Kind::Named && entry.quantity().name.isIn(Case::Reduced);
  return step.define(name.in(Case::Reduced).in(again ? Case::ReducedAgain : Case::Actual),
                     dimension, entry - change);
}

void eliminate(LinearSystem& system, std::size_t pivot, const OpenStep& step) {
  auto& matrix = system.coefficients;
  bool announced = false;
  for (std::size_t row = pivot + 1; row < matrix.size(); ++row) {
    if (matrix[pivot][row].isNothing()) {
      continue;
    }
    if (!announced) {
      step.say("equations.eliminate"_phrase, {system.unknowns[pivot].name});
      announced = true;
    }
    const auto change = [&](const Formula& entry) {
      return matrix[pivot][row] * entry / matrix[pivot][pivot];
    };
    const Dimension work = gapDimension(system.unknowns[row].dimension);
    for (std::size_t column = row; column < matrix.size(); ++column) {
      matrix[row][column] = reduced(matrix[row][column], change(matrix[pivot][column]),
                                    "flexibility"_role.sub(row + 1).sub(column + 1),
                                    work / system.unknowns[column].dimension, step);
    }
    system.constants[row] = reduced(system.constants[row], change(system.constants[pivot]),
                                    "gap"_role.sub(row + 1), work, step);
  }
}

} // namespace

std::vector<Quantity> solveLinear(LinearSystem system, const OpenStep& step) {
  const std::size_t size = system.unknowns.size();
  const auto& matrix = system.coefficients;
  const auto divisor = [](const Formula& formula) {
    if (formula.evaluate().isZero()) {
      throw Refused("redundant.no_flexibility"_phrase);
    }
    return formula;
  };
  const bool coupled = system.isCoupled();
  for (std::size_t pivot = 0; pivot + 2 < size; ++pivot) {
    divisor(matrix[pivot][pivot]);
    eliminate(system, pivot, step);
  }
  std::vector<Quantity> solution(size);
  for (std::size_t count = 0; count < size; ++count) {
    const std::size_t row = coupled ? size - 1 - count : count;
    Formula above = system.constants[row];
    Formula below = matrix[row][row];
    if (coupled && count == 0 && !matrix[row - 1][row].isNothing()) {
      const Formula& pivot = matrix[row - 1][row - 1];
      above = pivot * above - matrix[row - 1][row] * system.constants[row - 1];
      below = pivot * below - square(matrix[row - 1][row]);
    }
    for (std::size_t column = row + 1; coupled && column < size; ++column) {
      above = above - matrix[row][column] * solution[column];
    }
    const ForceLabel& unknown = system.unknowns[row];
    solution[row] =
        step.define(unknown.name, unknown.dimension, above / divisor(below), unknown.sense);
  }
  return solution;
}

bool LinearSystem::isCoupled() const {
  for (std::size_t row = 0; row < coefficients.size(); ++row) {
    for (std::size_t column = row + 1; column < coefficients.size(); ++column) {
      if (!coefficients[row][column].isNothing()) {
        return true;
      }
    }
  }
  return false;
}

} // namespace intrados
