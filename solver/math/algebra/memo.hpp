#pragma once

#include "solver/math/algebra/flint_bridge.hpp"
#include "solver/math/algebra/fraction.hpp"
#include "solver/math/formula.hpp"

#include <map>
#include <optional>

namespace intrados::inline algebra {

class CompiledFunction;

/// Costly results, which one problem asks for again and again. A memo lasts as long as
/// the outermost EffortLimit, so the work counted for one problem never depends on another.
struct Memo {
  struct Key {
    Value value;
    Value other;
    friend bool operator<(const Key& left, const Key& right);
  };
  template <typename Result> using Table = std::map<Key, Result>;

  Table<std::vector<PolynomialPower>> factors;
  Table<std::shared_ptr<const CompiledFunction>> compiled;
  Table<Value> rates;

  // These hold only under the assumptions that they were found with.
  Table<Formula> forms;
  Table<Formula> decimalForms;
  Table<std::optional<Value>> relatedAngles;
  Table<std::pair<Value, Value>> sinesAndCosines;
};

void openMemo();
void closeMemo();
Memo* memoInForce();

/// To be called when the assumptions change.
void forgetWhatWasAssumed();

/// The result of `work`, which depends on the key alone.
template <typename Result, typename Work>
Result remembered(Memo::Table<Result> Memo::* table, const Memo::Key& key, Work work) {
  Memo* memo = memoInForce();
  if (memo == nullptr) {
    return work();
  }
  if (const auto found = (memo->*table).find(key); found != (memo->*table).end()) {
    return found->second;
  }
  Result result = work();
  (memo->*table).emplace(key, result);
  return result;
}

} // namespace intrados::inline algebra
