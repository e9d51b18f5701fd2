#include "lang/homework/sets/edited_file.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/sets/carried_values.hpp"
#include "lang/lower/solve.hpp"
#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <map>
#include <set>

namespace intrados::homework {
namespace {

bool hasSameText(const check::CheckedFile& first, const check::CheckedFile& second) {
  const auto textOf = [](const auto& source) -> const std::string& { return source->text(); };
  return std::ranges::equal(first.sources, second.sources, {}, textOf, textOf);
}

/// Answers are handed in by name, so their order is no part of it.
std::string keyOf(lower::SolvedProblem solved) {
  solved.number = 1;
  std::ranges::stable_sort(solved.results, {}, &lower::Result::query);
  return keyLines("", solved);
}

/// Hands out the draws of one problem that nobody has, and then goes round again.
class SpareDraws {
public:
  SpareDraws(std::span<const check::CheckedProblem> problem, const check::Choices& shared,
             std::uint64_t seed)
      : pool_(problem, shared, variants::Generator(seed).branch(1)),
        isOpen_(!pool_.open(variants::problemPatience, 1).rejection) {}

  /// None if the shared values allow no draw.
  std::optional<check::Choices> next(std::set<check::Choices>& used) {
    while (const auto variant = isOpen_ ? pool_.next() : std::nullopt) {
      if (used.insert(all_.emplace_back(variant->front())).second) {
        return all_.back();
      }
    }
    return all_.empty() ? std::nullopt : std::optional(all_[repeats_++ % all_.size()]);
  }

private:
  variants::StudentVariants pool_;
  bool isOpen_;
  std::vector<check::Choices> all_;
  std::size_t repeats_ = 0;
};

class Carrier {
public:
  Carrier(const Assignment& earlier, const Assignment& fresh)
      : earlier_(&earlier), fresh_(&fresh), problems_(fresh.file.problems),
        places_(earlierPlaces(fresh.file, earlier.file)), students_(earlier.students.size()) {}

  /// Safe on several threads, each with students of its own.
  void keepWhatFits(std::size_t student) {
    Carried& own = students_[student];
    own.shared = sharedOf(student);
    for (std::size_t index = 0; index < problems_.size(); ++index) {
      const check::CheckedProblem& problem = problems_[index];
      Kept& kept = own.problems.emplace_back();
      if (!places_[index]) {
        continue;
      }
      const auto choices = choicesGiving(problem, own.shared, problem.variables.size(),
                                         valuesBefore(student, *places_[index]));
      lower::Outcome now =
          choices ? lower::solve(problem, {.choices = *choices, .evaluateExpectations = false})
                  : lower::Outcome();
      if (now.solved) {
        kept = {choices,
                keyOf(std::move(*now.solved)) == keyOf(earlier_->solve(student, *places_[index]))};
      }
    }
  }

  CarriedClass drawTheRest() {
    std::vector<std::set<check::Choices>> used(problems_.size());
    for (const Carried& own : students_) {
      for (std::size_t index = 0; index < problems_.size(); ++index) {
        used[index].insert(own.problems[index].choices.value_or(check::Choices()));
      }
    }
    CarriedClass carried;
    std::map<std::pair<std::size_t, check::Choices>, SpareDraws> spares;
    for (Carried& own : students_) {
      variants::StudentVariant variant;
      for (std::size_t index = 0; index < problems_.size(); ++index) {
        std::optional<check::Choices> choices = own.problems[index].choices;
        if (!choices) {
          choices = spares
                        .try_emplace({index, own.shared}, problems_.subspan(index, 1), own.shared,
                                     fresh_->seed)
                        .first->second.next(used[index]);
        }
        if (!choices) {
          // The student's shared values leave this problem no draw, so all must change.
          variant = fresh_->variants[carried.variants.size()];
          std::ranges::fill(own.problems, Kept());
          break;
        }
        variant.push_back(std::move(*choices));
      }
      carried.variants.push_back(std::move(variant));
    }
    carried.changes = changes();
    return carried;
  }

private:
  struct Kept {
    std::optional<check::Choices> choices;
    bool hasSameAnswers = false;
  };

  struct Carried {
    check::Choices shared;
    std::vector<Kept> problems;
  };

  [[nodiscard]] std::vector<DrawnValue> valuesBefore(std::size_t student,
                                                     std::size_t problem) const {
    return valuesDrawn(earlier_->file.problems[problem], earlier_->variants[student][problem]);
  }

  /// Each keeps its value if it can, whatever becomes of the others.
  [[nodiscard]] check::Choices sharedOf(std::size_t student) const {
    const check::CheckedProblem& first = problems_.front();
    const std::vector<DrawnValue> before = valuesBefore(student, places_.front().value_or(0));
    check::Choices shared;
    while (shared.size() < first.variables.size() && first.variables[shared.size()].shared) {
      const auto kept = choicesGiving(first, shared, shared.size() + 1, before);
      shared.push_back((kept ? *kept : fresh_->variants[student].front())[shared.size()]);
    }
    return shared;
  }

  [[nodiscard]] std::vector<std::string> changes() const {
    std::vector<std::string> clauses;
    for (std::size_t index = 0; index < problems_.size(); ++index) {
      std::size_t redrawn = 0;
      std::size_t altered = 0;
      for (std::size_t student = 0; student < earlier_->enrolled(); ++student) {
        const Kept& kept = students_[student].problems[index];
        redrawn += kept.choices ? 0 : 1;
        altered += kept.choices && !kept.hasSameAnswers ? 1 : 0;
      }
      const std::string name = fmt::format("problem {}", index + 1);
      const auto of = [&](std::size_t count) {
        return fmt::format("{} of {} students", count, earlier_->enrolled());
      };
      if (!places_[index]) {
        clauses.push_back(name + " is new");
        continue;
      }
      if (*places_[index] != index) {
        clauses.push_back(fmt::format("{} was problem {}", name, *places_[index] + 1));
      }
      if (redrawn > 0) {
        clauses.push_back(fmt::format("{} has other numbers for {}", name, of(redrawn)));
      }
      if (altered > 0) {
        clauses.push_back(
            fmt::format("{} has changed, and so have the answers of {}", name, of(altered)));
      }
    }
    for (std::size_t old = 0; old < earlier_->file.problems.size(); ++old) {
      if (std::ranges::count(places_, std::optional(old)) == 0) {
        clauses.push_back(fmt::format("the earlier problem {} is gone", old + 1));
      }
    }
    return clauses;
  }

  const Assignment* earlier_;
  const Assignment* fresh_;
  std::span<const check::CheckedProblem> problems_;
  std::vector<std::optional<std::size_t>> places_;
  std::vector<Carried> students_;
};

} // namespace

CarriedClass carryThroughEdit(const Assignment& earlier, const Assignment& fresh,
                              std::size_t threads) {
  if (hasSameText(fresh.file, earlier.file)) {
    return {earlier.variants};
  }
  Carrier carrier(earlier, fresh);
  variants::forEachInParallel(
      earlier.students.size(), [&](std::size_t student) { carrier.keepWhatFits(student); },
      threads);
  return carrier.drawTheRest();
}

} // namespace intrados::homework
