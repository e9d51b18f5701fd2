#pragma once

#include "solver/derivation/needed_lines.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/derivation/slip.hpp"

#include <deque>
#include <span>

namespace intrados {

class OpenStep;

/// The steps of one solution and what each relies on.
///
/// A method writes every step that it works. Only the lines that the answers need are handed
/// over, each once and after all that it uses.
class Worksheet {
public:
  Worksheet(const std::vector<Quantity>& symbols, std::vector<Slip> slips,
            Checks checks = Checks::Made, Steps steps = Steps::Recorded);

  /// An untitled step that gathers others, for a result that is kept and may be needed later.
  [[nodiscard]] OpenStep group();
  /// A step that calculates and records nothing.
  [[nodiscard]] OpenStep scratch();
  /// The results of all the lines so far.
  [[nodiscard]] std::vector<Value> results() const;
  /// The Line that gave this result, if there is one.
  [[nodiscard]] Entry* lineOf(const Quantity& result);

  /// A datum. One that the user called by a letter keeps that letter, and lends it to its role.
  [[nodiscard]] Quantity given(const Name& name, const Value& value, Dimension dimension) const;
  /// The names that those data were given.
  [[nodiscard]] const std::vector<Name>& usersLetters() const { return usersLetters_; }
  /// The other data that are stated in symbols.
  [[nodiscard]] const std::vector<Quantity>& dataInSymbols() const { return dataInSymbols_; }
  [[nodiscard]] bool isSymbolic() const { return isSymbolic_; }
  [[nodiscard]] bool followsSlips() const { return !slips_.empty(); }
  /// A working that follows slips cannot pass them.
  [[nodiscard]] bool makesChecks() const { return checks_ == Checks::Made && slips_.empty(); }
  [[nodiscard]] std::optional<Side> studentsSide() const;
  /// From now on the second sentence of each pair is said in place of the first: for a method that
  /// has the same lines as another, and other reasons for them.
  void reword(std::span<const std::pair<Phrase, Phrase>> pairs) {
    rewordings_.insert(rewordings_.end(), pairs.begin(), pairs.end());
  }

private:
  friend class OpenStep;

  [[nodiscard]] Quantity result(const Name& name, const Value& value, Dimension dimension) const;

  void applyRewordings(Remark& remark) const;

  std::vector<std::pair<Phrase, Phrase>> rewordings_;
  bool isSymbolic_;
  mutable std::vector<Name> usersLetters_;
  mutable std::vector<Quantity> dataInSymbols_;
  std::vector<Slip> slips_;
  Checks checks_;
  Steps steps_;
  std::deque<WrittenStep> nodes_;
};

/// A handle on one step of a Worksheet, through which a method writes it.
class OpenStep {
public:
  /// Starts a step that this step relies on.
  [[nodiscard]] OpenStep open(Remark title) const;
  void needs(const OpenStep& earlier) const;
  /// Has the line of this result printed, with all that it needs.
  void wants(const Quantity& result) const;
  /// Has every line printed that this step relies on: for a conclusion that names none of them.
  void wantsAll() const;
  /// Has the lines so far of this very step printed.
  void wantsOwnLines() const;
  /// Moves out what has been written in this very step.
  [[nodiscard]] std::vector<Entry> takeEntries() const;
  /// See WrittenStep::found.
  void putsBack(std::vector<Quantity> found) const;
  /// Moves out the steps that this step needs.
  [[nodiscard]] std::vector<Step> takeSteps() const;
  /// This step, in which open() goes on writing with no new steps.
  [[nodiscard]] OpenStep runOn() const {
    return in(mode_ == Mode::Steps ? Mode::RunOn : mode_ == Mode::Undrawn ? Mode::Brief : mode_);
  }
  /// As runOn(), and with no figures or asides: for working that is a detail of another step.
  [[nodiscard]] OpenStep brief() const { return in(Mode::Brief); }

  /// This step, with no figures in it or in those that it opens: for a load that has no one place.
  [[nodiscard]] OpenStep undrawn() const { return in(Mode::Undrawn); }

  /// This step, on which forces and moments are per unit of a load of this dimension.
  [[nodiscard]] OpenStep per(Dimension load) const;
  /// The dimension that a result has on this step.
  [[nodiscard]] Dimension shown(Dimension dimension) const {
    return dimension.force == 0 ? dimension : dimension / per_;
  }

  [[nodiscard]] Worksheet& sheet() const { return *sheet_; }
  [[nodiscard]] bool records() const { return node_ != nullptr; }
  [[nodiscard]] bool draws() const {
    return records() && mode_ != Mode::Brief && mode_ != Mode::Undrawn;
  }
  [[nodiscard]] bool opensSteps() const {
    return records() && (mode_ == Mode::Steps || mode_ == Mode::Undrawn);
  }

  void setRole(Step::Role role) const;
  void setTitle(Remark title) const;
  void add(Entry entry) const;
  void say(Phrase phrase, std::vector<Detail> details = {}) const;
  /// Evaluates the formula and records the line.
  Quantity define(const Name& name, Dimension dimension, Formula formula, Sense sense = Sense::None,
                  std::optional<Balance> balance = {}) const;
  /// A line that no answer needs, but that teaches something: it is printed if its step is reached.
  void aside(const Name& name, Dimension dimension, Formula formula,
             Sense sense = Sense::None) const {
    wants(define(name, dimension, std::move(formula), sense));
  }
  /// A leaf for an equation that is yet to be solved.
  [[nodiscard]] Formula unknown(const Name& name, Dimension dimension) const;

private:
  friend class Worksheet;
  enum class Mode : std::uint8_t { Steps, Undrawn, RunOn, Brief };

  OpenStep(Worksheet& sheet, WrittenStep* node) : sheet_(&sheet), node_(node) {}
  [[nodiscard]] OpenStep in(Mode mode) const;

  Worksheet* sheet_;
  WrittenStep* node_;
  Mode mode_ = Mode::Steps;
  Dimension per_;
};

/// A result that is worked out when first needed, and shown before whatever needs it.
template <typename Result> class Lazy {
public:
  /// `work` takes the OpenStep to open its steps from.
  template <typename Work> Result& get(const OpenStep& user, Work work) {
    if (!result_) {
      const OpenStep group = user.sheet().group();
      result_.emplace(work(group), group);
    }
    user.needs(result_->second);
    return result_->first;
  }

  [[nodiscard]] bool known() const { return result_.has_value(); }

private:
  std::optional<std::pair<Result, OpenStep>> result_;
};

} // namespace intrados
