#include "solver/derivation/needed_lines.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/math/algebra/fraction.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace intrados {
namespace {

void listInOrder(WrittenStep& last, std::set<WrittenStep*>& seen,
                 std::vector<WrittenStep*>& order) {
  if (seen.insert(&last).second) {
    for (WrittenStep* earlier : last.needs) {
      listInOrder(*earlier, seen, order);
    }
    order.push_back(&last);
  }
}

bool isWorkedFromValues(const Entry& entry) {
  const auto* figure = std::get_if<Figure>(&entry);
  return std::holds_alternative<Table>(entry) || std::holds_alternative<Derivative>(entry) ||
         (figure != nullptr && !std::holds_alternative<FreeBodyFigure>(*figure));
}

/// Whether the value in letters comes to the other, once the unknowns have their values.
bool comesTo(const Value& inLetters, const Value& value, const std::vector<Quantity>& found) {
  Bindings values;
  for (const Quantity& each : found) {
    values.emplace(each.name.identifier, each.value);
  }
  try {
    const Value put = substitute(inLetters, values);
    return put.isNumeric() && value.isNumeric()
               ? std::abs((put - value).toDouble()) <= 1e-7 * std::abs(value.toDouble())
               : put == value;
  } catch (const MathError&) {
    return false;
  }
}

/// A function is quoted as it was found. To prove that two long ones differ would take seconds.
bool isCopy(const Value& one, const Value& other) {
  return one.hasVariables() || other.hasVariables() ? compareStructure(one, other) == 0
                                                    : one == other;
}

/// A force with no letter takes its place from the words above it, and so is new each time.
bool dependsOnLeadIn(const Name& name) {
  const auto roles = {"y"_role,           "moment"_role,      "normal"_role,      "shear"_role,
                      "net_up"_role,      "net_inward"_role,  "tension"_role,     "ordinate"_role,
                      "unit_moment"_role, "unit_normal"_role, "below_chord"_role, "thrust"_role};
  const bool isLettered = name.place().size() == 1 && name.place() >= "A" && name.place() <= "Z";
  return name.isIn(Case::Compared) ||
         (!isLettered &&
          std::ranges::any_of(roles, [&](const Role& role) { return role.isOf(name); }));
}

bool isNilReaction(const Quantity& result) {
  return "vertical"_role.isOf(result.name) && result.value.isZero();
}

/// Whether it is needed only where a formula names it, even by a conclusion that rests on all else.
/// A table, or a comparison in words, may use the loads and the reactions without naming them.
bool isOnlyAMeans(const Quantity& result, bool usesUnnamed) {
  const Name& name = result.name;
  const auto isOf = [&](const Role& role) { return role.isOf(name); };
  const bool isOwnVertical = std::ranges::any_of(std::array{"A", "B"}, [&](const char* end) {
    return name == "vertical"_role.sub(end) || name == "vertical"_role.sub(end).in(Case::Released);
  });
  const bool isOfLoad = std::ranges::any_of(
      std::array{"resultant"_role, "load_moment"_role, "centroid_x"_role}, isOf);
  return isNilReaction(result) ||
         (isOf("y"_role) && result.value.dependsOn("s"_role.variable().value)) ||
         isOf("flexibility"_role) || isOf("section_modulus"_role) || isOf("second_moment"_role) ||
         isOf("span"_role) ||
         (isOf("slope"_role) && !usesUnnamed &&
          (result.dimension == dim::angle || name == "slope"_role.of(Ratio::Sine) ||
           name == "slope"_role.of(Ratio::Cosine))) ||
         name == "run"_role.sub(2) || ((isOwnVertical || isOfLoad) && !usesUnnamed);
}

/// Where a derivative has been set to zero and simplified above, goes straight to its other root.
void leaveOutSolved(std::vector<Entry>& entries, std::vector<Value>& solved) {
  const auto says = [](const Entry& entry, std::string_view key) {
    const auto* remark = std::get_if<Remark>(&entry);
    return remark != nullptr && remark->phrase.key.starts_with(key);
  };
  const auto lead = std::ranges::adjacent_find(entries, [&](const Entry& words, const Entry& next) {
    return says(words, "extreme.") && std::holds_alternative<Derivative>(next);
  });
  if (lead == entries.end()) {
    return;
  }
  const Derivative slope = std::get<Derivative>(*(lead + 1));
  const auto root = std::find_if(lead + 2, entries.end(), [&](const Entry& each) {
    return std::holds_alternative<Line>(each) || says(each, "newton.bracket") ||
           says(each, "newton.sketch");
  });
  // Another root may be that of another factor.
  const bool isFactored =
      std::any_of(lead, root, [&](const Entry& each) { return says(each, "root.factor"); });
  if (root != entries.end() && !isFactored && std::ranges::count(solved, slope.value) > 0 &&
      derivative(slope.value, slope.variable.value).hasVariables()) {
    *lead = Remark("root.other"_phrase);
    entries.erase(lead + 1, root);
  } else if (!isFactored) {
    solved.push_back(slope.value);
  }
}

class Selection {
public:
  explicit Selection(WrittenStep& answers) {
    std::set<WrittenStep*> seen;
    listInOrder(answers, seen, order_);
    for (WrittenStep* written : order_) {
      firstOf_.push_back(items_.size());
      if (!written->found.empty()) {
        puttingBack_ = written;
        std::ranges::partition_copy(
            written->found, std::back_inserter(unknowns_), std::back_inserter(givens_),
            [](const Quantity& each) { return each.name.role() == nullptr; });
        inLetters_ = items_.size();
      }
      for (Entry& entry : written->step ? std::span(written->step->entries) : std::span<Entry>()) {
        items_.push_back({&entry, written, resultOf(entry)});
        recall(items_.back());
        noteRepeat(items_.size() - 1);
      }
    }
    firstOf_.push_back(items_.size());
  }

  std::vector<Step> take() {
    markAnswers();
    for (std::size_t index = order_.size(); index-- > 0;) {
      markStep(index);
    }
    std::vector<Step> steps;
    std::vector<Value> solved;
    bool putsBack = false;
    for (std::size_t index = 0; index < order_.size(); ++index) {
      std::vector<Entry> entries;
      bool onlyPutsBack = true;
      for (const Item& item : itemsOf(index)) {
        if (item.needed && !item.isKnown) {
          entries.push_back(std::move(*item.entry));
          onlyPutsBack = onlyPutsBack && (item.recorded || item.saysWhere);
        }
      }
      if (entries.empty()) {
        continue;
      }
      leaveOutSolved(entries, solved);
      // The lines under a title that names a place would not say where they hold without it.
      const Step& step = *order_[index]->step;
      const bool joins = order_[index] == puttingBack_ || (onlyPutsBack && !namesPlace(step.title));
      if (!joins || !putsBack) {
        steps.push_back({joins ? puttingBack_->step->title : step.title, {}, step.role});
      }
      std::ranges::move(entries, std::back_inserter(steps.back().entries));
      putsBack = joins;
    }
    return steps;
  }

private:
  struct Item {
    Entry* entry = nullptr;
    WrittenStep* owner = nullptr;
    const Quantity* result = nullptr;
    bool needed = false;
    /// The item that worked the same quantity in letters.
    std::optional<std::size_t> recorded;
    /// That item has this very value, so this one is not printed.
    bool isKnown = false;
    /// A sentence that says where a function holds, whose value is put back.
    bool saysWhere = false;
    /// The item that has worked this very quantity, and is printed in its place.
    std::optional<std::size_t> repeats;
  };

  void noteRepeat(std::size_t index) {
    Item& item = items_[index];
    if (item.result == nullptr || item.recorded || item.result->name.empty()) {
      return;
    }
    const auto [last, isFirst] = lastOfName_.try_emplace(
        {item.result->name.identifier, item.result->value.hasVariables()}, index);
    const Item& earlier = items_[last->second];
    if (!isFirst && earlier.result->name == item.result->name &&
        earlier.result->value == item.result->value && !dependsOnLeadIn(item.result->name)) {
      item.repeats = last->second;
    } else {
      last->second = index;
    }
  }

  static bool namesPlace(const Remark& title) {
    return !std::ranges::all_of(
        title.details, [](const Detail& each) { return std::holds_alternative<Name>(each); });
  }

  std::span<Item> itemsOf(std::size_t step) {
    return std::span(items_).subspan(firstOf_[step], firstOf_[step + 1] - firstOf_[step]);
  }

  /// Turns a line whose quantity was worked in letters into the putting back of its value.
  void recall(Item& item) {
    for (std::size_t index = 0; item.result != nullptr && index < inLetters_; ++index) {
      const Quantity* earlier = items_[index].result;
      if (earlier == nullptr || earlier->name != item.result->name || recalled_.contains(index) ||
          items_[index].owner->step->title.phrase != item.owner->step->title.phrase ||
          !comesTo(earlier->value, item.result->value, unknowns_)) {
        continue;
      }
      recalled_.insert(index);
      item.recorded = index;
      item.isKnown = earlier->value == item.result->value ||
                     std::ranges::any_of(givens_, [&](const Quantity& given) {
                       return given.name.role() == item.result->name.role() &&
                              comesTo(given.value, item.result->value, {});
                     });
      auto* line = std::get_if<Line>(item.entry);
      if (line != nullptr) {
        line->balance.reset();
      }
      if (!item.isKnown && !earlier->value.hasVariables() &&
          isShortToPutBack(earlier->value, line)) {
        *item.entry = Line{*item.result, withValues(earlier->value, unknowns_),
                           line != nullptr ? line->sense : Sense::None};
        item.result = resultOf(*item.entry);
      }
      return;
    }
  }

  /// Whether the result in letters is no longer than the formula that gave it, or nearly.
  static bool isShortToPutBack(const Value& inLetters, const Line* line) {
    constexpr std::size_t alwaysShort = 6;
    return leavesOf(withValues(inLetters, {})) <=
           std::max(alwaysShort, line != nullptr ? leavesOf(line->formula) : 2 * alwaysShort);
  }

  void markAnswers() {
    std::set<WrittenStep*> whole;
    std::vector<WrittenStep*> listed;
    for (WrittenStep* written : order_) {
      const auto isLine = [&](const Quantity& answer) { return mention(answer, items_.size()); };
      // An answer that was reasoned in letters needs only its own value put back.
      const auto isRecalled = [&](const Quantity& answer) {
        return std::ranges::any_of(items_, [&](const Item& item) {
          return item.recorded && item.result->name == answer.name &&
                 item.result->value == answer.value;
        });
      };
      const bool wasReasoned =
          !written->wanted.empty() && std::ranges::all_of(written->wanted, isRecalled);
      if (std::ranges::count_if(written->wanted, isLine) < std::ssize(written->wanted) ||
          (written->wantsAll && !wasReasoned) ||
          (written->step && (written->step->role != Step::Role::Working ||
                             std::ranges::any_of(written->step->entries, isWorkedFromValues)))) {
        listInOrder(*written, whole, listed);
      }
    }
    const bool usesUnnamed = std::ranges::any_of(items_, [](const Item& item) {
      const auto* remark = std::get_if<Remark>(item.entry);
      const auto* table = std::get_if<Table>(item.entry);
      return (table != nullptr && table->extraDigits == 0) ||
             (remark != nullptr && remark->phrase == "cable.steepest"_phrase);
    });
    // A function is used through its value, and a zero by leaving its term out.
    for (Item& item : items_) {
      const bool isWhole = whole.contains(item.owner);
      item.needed = item.needed || std::holds_alternative<Check>(*item.entry) ||
                    (item.result != nullptr && item.owner->step->isCheck() &&
                     item.result->name.isIn(Case::Compared)) ||
                    isWorkedFromValues(*item.entry) ||
                    (item.result != nullptr && !isOnlyAMeans(*item.result, usesUnnamed) &&
                     (isWhole ||
                      (item.result->value.hasVariables() &&
                       (!item.recorded || "y"_role.isOf(item.result->name))) ||
                      item.result->value.isZero()));
    }
  }

  void passOnNeed(Item& item) {
    if (item.repeats && std::exchange(item.needed, false)) {
      items_[*item.repeats].needed = true;
    }
  }

  /// Goes up through a step, whose lines have had all their mentions from the steps after it.
  void markStep(std::size_t step) {
    const std::span<Item> items = itemsOf(step);
    for (Item& item : items) {
      passOnNeed(item);
    }
    const bool isRepeat =
        std::ranges::any_of(items, [](const Item& item) { return item.recorded.has_value(); }) ||
        (!items.empty() && firstOf_[step] >= inLetters_ &&
         std::ranges::none_of(items, &Item::result) &&
         std::ranges::any_of(std::span(items_).first(inLetters_), [&](const Item& earlier) {
           return earlier.owner->step->title.phrase == order_[step]->step->title.phrase;
         }));
    // What follows the last line closes the step, and is printed if any of the step is.
    bool leadsIn = !isRepeat && (std::ranges::any_of(items, &Item::needed) ||
                                 std::ranges::none_of(items, &Item::result));
    bool amongLines = false;
    bool isNewBelow = false;
    bool needsPlace = false;
    for (std::size_t index = firstOf_[step + 1]; index-- > firstOf_[step];) {
      Item& item = items_[index];
      passOnNeed(item);
      const bool endsPassage = item.result != nullptr || item.needed;
      if (endsPassage) {
        const bool isNew = item.needed && !item.recorded;
        needsPlace =
            item.needed && item.recorded && !item.isKnown && item.result->value.hasVariables();
        leadsIn = (amongLines && leadsIn) || isNew;
        isNewBelow = isNewBelow || isNew;
      } else {
        item.saysWhere = !leadsIn && std::exchange(needsPlace, false) &&
                         std::holds_alternative<Remark>(*item.entry);
        item.needed = leadsIn || item.saysWhere;
        // Only the sentence next to a line belongs to it alone; those before serve the rest too.
        leadsIn =
            leadsIn || (isNewBelow && !isRepeat && std::holds_alternative<Remark>(*item.entry));
      }
      amongLines = endsPassage;
      if (item.needed && item.recorded) {
        items_[*item.recorded].needed = true;
      }
      if (item.needed && !item.isKnown) {
        std::visit([&](const auto& content) { follow(content, index); }, *item.entry);
      }
    }
  }

  /// Marks the line before `end` that gives this quantity; or, for one that has been renamed or has
  /// no name, the lines with its name or its value. Returns whether there is any.
  bool mention(const Quantity& quantity, std::size_t end) {
    const auto markAll = [&](const auto& matches) {
      bool any = false;
      for (Item& item : std::span(items_).first(end)) {
        if (item.result != nullptr && matches(*item.result)) {
          any = item.needed = true;
        }
      }
      return any;
    };
    const auto isNamed = [&](const Quantity& result) {
      return !result.name.empty() && result.name == quantity.name;
    };
    const auto isEqual = [&](const Quantity& result) {
      return isCopy(result.value, quantity.value);
    };
    const Value opposite = -quantity.value;
    return markAll([&](const Quantity& result) { return isNamed(result) && isEqual(result); }) ||
           markAll([&](const Quantity& result) {
             return (isNamed(result) &&
                     !(result.value.hasVariables() && isOnlyAMeans(result, true))) ||
                    (result.dimension == quantity.dimension && !"span"_role.isOf(quantity.name) &&
                     (isEqual(result) || isCopy(result.value, opposite)));
           });
  }

  void follow(const Formula& formula, std::size_t end) {
    if (formula.kind() == Formula::Kind::Named ||
        (formula.kind() == Formula::Kind::Constant &&
         (formula.quantity().dimension != dim::number || !formula.quantity().value.toInteger()))) {
      follow(formula.quantity(), end);
    }
    for (const Formula& operand : formula.operands()) {
      follow(operand, end);
    }
  }
  void follow(const Quantity& quantity, std::size_t end) {
    while (firstUnneeded_ < end &&
           (items_[firstUnneeded_].needed || items_[firstUnneeded_].result == nullptr)) {
      ++firstUnneeded_;
    }
    if (firstUnneeded_ < end && !isNilReaction(quantity)) {
      mention(quantity, end);
    }
  }
  void follow(const Remark& remark, std::size_t end) {
    for (const Detail& detail : remark.details) {
      std::visit([&](const auto& content) { follow(content, end); }, detail);
    }
  }
  void follow(const std::vector<Remark>& remarks, std::size_t end) {
    for (const Remark& remark : remarks) {
      follow(remark, end);
    }
  }
  void follow(const Line& line, std::size_t end) { follow(line.formula, end); }
  void follow(const Check& check, std::size_t end) { follow(check.formula, end); }
  void follow(const Integral& integral, std::size_t end) {
    follow(integral.factor * integral.standard.value_or(integral.integrand), end);
  }
  void follow(const Equation& equation, std::size_t end) {
    follow(equation.left, end);
    follow(equation.right, end);
  }
  template <typename Other> void follow(const Other& /*namesNoValue*/, std::size_t /*end*/) {}

  std::vector<WrittenStep*> order_;
  /// For each of those steps, where its items start.
  std::vector<std::size_t> firstOf_;
  std::vector<Item> items_;
  /// No line before this item is in doubt.
  std::size_t firstUnneeded_ = 0;
  const WrittenStep* puttingBack_ = nullptr;
  /// How many of the items were worked before the unknowns were found.
  std::size_t inLetters_ = 0;
  std::set<std::size_t> recalled_;
  /// A function is apart from its value at a place.
  std::map<std::pair<std::string, bool>, std::size_t> lastOfName_;
  std::vector<Quantity> unknowns_;
  /// The results whose values the problem states.
  std::vector<Quantity> givens_;
};

} // namespace

const Quantity* resultOf(const Entry& entry) {
  if (const auto* line = std::get_if<Line>(&entry)) {
    return &line->result;
  }
  const auto* integral = std::get_if<Integral>(&entry);
  return integral == nullptr ? nullptr : &integral->result;
}

std::vector<Step> takeNeededLines(WrittenStep& answers) { return Selection(answers).take(); }

} // namespace intrados
