#include "solver/methods/statics/equations.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/methods/statics/statics.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace intrados {
namespace {

using FormulaMatrix = std::vector<std::vector<Formula>>;

FormulaMatrix withoutRow(FormulaMatrix matrix, std::size_t row) {
  matrix.erase(matrix.begin() + static_cast<std::ptrdiff_t>(row));
  for (std::vector<Formula>& rest : matrix) {
    rest.erase(rest.begin());
  }
  return matrix;
}

Formula determinantOf(const FormulaMatrix& matrix) {
  Formula sum = matrix.empty() ? 1 : 0;
  for (std::size_t row = 0; row < matrix.size(); ++row) {
    const Formula term = matrix[row].front() * determinantOf(withoutRow(matrix, row));
    sum = row % 2 == 0 ? sum + term : sum - term;
  }
  return sum;
}

class Equilibrium {
public:
  Equilibrium(const Structure& structure, const Loading& loading, std::string suffix,
              const Page& page)
      : structure_(&structure), loading_(&loading), suffix_(std::move(suffix)), page_(page),
        unknown_(structure.primary) {}

  /// `given` are forces in other restraints, which act as loads.
  Reactions solve(const Reactions& given) {
    found_ = given;
    loading_->resolve(page_);
    if (loading_->isMany()) {
      page_.say("vertical.table_centre"_phrase, {Name("A")});
    }
    whole_ = loading_->whole(Side::Right, cutAt(*structure_, structure_->axis().a()), page_);
    std::vector<Remark> names;
    for (const Restraint& each : unknown_) {
      names.push_back({"item"_phrase, {nameOf(each)}});
    }
    page_.say(structure_->hinge ? "equilibrium.with_hinge"_phrase : "equilibrium.whole"_phrase,
              {names});
    draw(wholeBody(*structure_, {loading_, labelled()}), structure_->axis().a().point);

    open_ = {{Principle::Horizontal}, {Principle::Vertical}, {Principle::AboutA}};
    if (structure_->hinge) {
      open_.push_back({Principle::AboutHinge});
    }
    while (!unknown_.empty()) {
      solveSmallestGroup();
    }
    return found_;
  }

private:
  enum class Principle : std::uint8_t { Horizontal, Vertical, AboutA, AboutHinge };
  struct Open {
    Principle principle;
    bool shown = false;
  };

  [[nodiscard]] Name nameOf(Reaction restraint) const { return restraint.name().sub(suffix_); }
  [[nodiscard]] Side part() const { return hingePart(*structure_, *loading_); }

  static Balance balanceOf(Principle principle) {
    switch (principle) {
    case Principle::Horizontal:
      return {Balance::Kind::Horizontal};
    case Principle::Vertical:
      return {Balance::Kind::Vertical};
    case Principle::AboutA:
      return {Balance::Kind::Moments, "A"};
    case Principle::AboutHinge:
      break;
    }
    return {Balance::Kind::Moments, "C"};
  }

  [[nodiscard]] Formula sumOf(Principle principle, Reactions forces,
                              const LoadOnPart& loads) const {
    switch (principle) {
    case Principle::Horizontal:
      return forces[inwardA] + loads.right - forces[inwardB];
    case Principle::Vertical:
      return forces[verticalA] + forces[verticalB] + negated(loads.down);
    case Principle::AboutA:
      forces[tieForce] = 0;
      return netForces(*structure_, forces, loads, cutAt(*structure_, structure_->axis().a()),
                       Side::Right)
                 .moment -
             forces[momentA];
    case Principle::AboutHinge:
      break;
    }
    return netForces(*structure_, forces, loads, cutInHinge(*structure_), part()).moment;
  }

  [[nodiscard]] Formula coefficient(const Open& equation, const Restraint& restraint) const {
    const Formula factor = sumOf(equation.principle, withForce({}, restraint, 1), {});
    return factor.evaluate().isZero() ? 0 : factor;
  }

  /// What is found so far, and a letter for what is not.
  [[nodiscard]] Reactions labelled() const {
    Reactions all = found_;
    for (const Restraint& each : unknown_) {
      all = withForce(all, each, page_.unknown(nameOf(each), labelOf(each).dimension));
    }
    return all;
  }

  void draw(FreeBodyFigure figure, const Point& centre) const {
    for (Arrow& force : figure.forces) {
      if (force.label.name.identifier.empty()) {
        force.label = {Name(force.at == Point() ? "H_A" : "H_B").sub(suffix_), 1, dim::force};
      }
    }
    if (figure.resultants.empty() && centre == Point()) {
      figure.resultants = loading_->resultants();
    }
    figure.momentCentre = centre;
    figure.released = structure_->indeterminacy() > 0;
    page_.add(std::move(figure));
  }

  const LoadOnPart& loadsOf(const Open& equation) {
    if (equation.principle != Principle::AboutHinge) {
      return whole_;
    }
    if (!onPart_) {
      const Cut cut = cutInHinge(*structure_);
      page_.say("equilibrium.hinge"_phrase, {partName(part())});
      if (cutsTie(*structure_, cut) &&
          restraintAt(structure_->primary, Support::B, Restraint::Kind::Tie) != nullptr) {
        page_.say("thrust.cut_tie"_phrase);
      }
      if (page_.draws()) {
        draw(bodyUpToHinge(*structure_, {loading_, labelled()}, cut, part()), cut.at.point);
      }
      onPart_ = loading_->on(part(), cut, page_);
    }
    return *onPart_;
  }

  /// Takes the fewest equations that hold no more unknowns than their own number.
  void solveSmallestGroup() {
    std::vector<unsigned> unknownsIn(open_.size());
    for (std::size_t row = 0; row < open_.size(); ++row) {
      for (std::size_t column = 0; column < unknown_.size(); ++column) {
        unknownsIn[row] |=
            coefficient(open_[row], unknown_[column]).isNothing() ? 0U : 1U << column;
      }
    }
    for (int size = 1;; ++size) {
      for (unsigned rows = 1; rows < 1U << open_.size(); ++rows) {
        unsigned columns = 0;
        for (const std::size_t row : membersOf(rows)) {
          columns |= unknownsIn[row];
        }
        if (std::popcount(rows) == size && std::popcount(columns) <= size) {
          solveGroup(membersOf(rows), membersOf(columns));
          return;
        }
      }
    }
  }

  static std::vector<std::size_t> membersOf(unsigned set) {
    std::vector<std::size_t> members;
    for (; set != 0; set &= set - 1) {
      members.push_back(static_cast<std::size_t>(std::countr_zero(set)));
    }
    return members;
  }

  /// Finds the group's first unknown, by Cramer's rule. One of its equations is then used up.
  void solveGroup(const std::vector<std::size_t>& rows, const std::vector<std::size_t>& columns) {
    const bool alone = rows.size() == 1;
    FormulaMatrix matrix;
    FormulaMatrix replaced;
    std::optional<Balance> balance;
    if (!alone) {
      page_.say("equilibrium.together"_phrase);
    }
    for (const std::size_t row : rows) {
      Open& equation = open_[row];
      const LoadOnPart& loads = loadsOf(equation);
      matrix.emplace_back();
      for (const std::size_t column : columns) {
        matrix.back().push_back(coefficient(equation, unknown_[column]));
      }
      Formula known = positiveFirst(negated(sumOf(equation.principle, found_, loads)));
      if (alone && unsignedPart(matrix[0][0]).kind() == Formula::Kind::Constant &&
          matrix[0][0].evaluate() * matrix[0][0].evaluate() == 1) {
        balance = balanceOf(equation.principle);
      } else if (!std::exchange(equation.shown, true) && !(alone && known.isNothing())) {
        page_.add(Equation{positiveFirst(sumOf(equation.principle, labelled(), loads)), 0,
                           balanceOf(equation.principle)});
      }
      if (!alone && !unsignedPart(known).operands().empty()) {
        page_.say("equilibrium.known_terms"_phrase);
        known = page_.define(Name("K").sub(++named_).sub(suffix_),
                             equation.principle == Principle::Horizontal ||
                                     equation.principle == Principle::Vertical
                                 ? dim::force
                                 : dim::moment,
                             known);
      }
      replaced.push_back(matrix.back());
      replaced.back().front() = known;
    }

    const Restraint sought = unknown_[columns.at(0)];
    const Formula above = alone ? replaced[0][0] : determinantOf(replaced);
    const Formula below = determinantOf(matrix);
    if (!alone) {
      page_.say("equilibrium.eliminate"_phrase, {nameOf(sought)});
    }
    const bool flips = below.kind() == Formula::Kind::Negation;
    record(sought,
           over(positiveFirst(flips ? negated(above) : above), positiveFirst(unsignedPart(below))),
           balance);

    std::size_t spent = 0;
    while (determinantOf(withoutRow(matrix, spent)).evaluate().isZero()) {
      ++spent;
    }
    open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(rows.at(spent)));
    unknown_.erase(unknown_.begin() + static_cast<std::ptrdiff_t>(columns.front()));
  }

  void record(const Restraint& restraint, const Formula& formula,
              const std::optional<Balance>& balance) {
    const ForceLabel label = labelOf(restraint);
    const Quantity force =
        page_.define(nameOf(restraint), label.dimension, formula, label.sense, balance);
    found_[restraint] = formula.isNothing() ? formula : force;
    if (restraint.lean) {
      const Reaction sideways = inwardAt(restraint.end);
      page_.say("equilibrium.leans"_phrase, {Name(letterOf(restraint.end)), restraint.lean->name});
      found_[sideways] = page_.define(nameOf(sideways), dim::force,
                                      force * tan(Formula(*restraint.lean)), Sense::Inward);
    }
  }

  const Structure* structure_;
  const Loading* loading_;
  std::string suffix_;
  Page page_;
  Restraints unknown_;
  std::vector<Open> open_;
  LoadOnPart whole_;
  std::optional<LoadOnPart> onPart_;
  Reactions found_;
  std::size_t named_ = 0;
};

} // namespace

Reactions solveByEquations(const Structure& structure, const Loading& loading,
                           const std::string& suffix, const Page& parent) {
  parent.needs(structure.dimensions);
  return Equilibrium(structure, loading, suffix, parent.open("no_loads.title"_phrase)).solve({});
}

Reactions reactionsToUnit(const Structure& structure, const Restraint& redundant) {
  const Loading none(structure.geometry);
  const Dimension per = labelOf(redundant).dimension;
  Reactions unit = Equilibrium(structure, none, "u", structure.dimensions.sheet().scratch())
                       .solve(withForce({}, redundant, 1));
  for (const Reaction which : everyReaction) {
    const Value size = unit[which].evaluate();
    unit[which] = size.isRational() || size.hasSymbols()
                      ? bookForm(size)
                      : signedConstant(size, labelOf(which).dimension / per);
  }
  return unit;
}

} // namespace intrados
