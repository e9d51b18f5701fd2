#include "solver/math/algebra/memo.hpp"

namespace intrados::inline algebra {
namespace {

std::optional<Memo>& memoOfThread() {
  thread_local std::optional<Memo> memo;
  return memo;
}

} // namespace

bool operator<(const Memo::Key& left, const Memo::Key& right) {
  if (precisionOf(left.value) != precisionOf(right.value)) {
    return precisionOf(left.value) < precisionOf(right.value);
  }
  const int order = compareStructure(left.value, right.value);
  return (order != 0 ? order : compareStructure(left.other, right.other)) < 0;
}

void openMemo() { memoOfThread().emplace(); }

void closeMemo() { memoOfThread().reset(); }

Memo* memoInForce() {
  std::optional<Memo>& memo = memoOfThread();
  return memo ? &*memo : nullptr;
}

void forgetWhatWasAssumed() {
  if (Memo* memo = memoInForce()) {
    memo->forms.clear();
    memo->decimalForms.clear();
    memo->relatedAngles.clear();
    memo->sinesAndCosines.clear();
  }
}

} // namespace intrados::inline algebra
