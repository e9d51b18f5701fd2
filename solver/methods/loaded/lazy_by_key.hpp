#pragma once

#include "solver/derivation/worksheet.hpp"

#include <algorithm>
#include <list>

namespace intrados {

/// A Lazy for each key. Keys need only equality, since places in symbols may have no order.
template <typename Key, typename Result> class LazyByKey {
public:
  Lazy<Result>& operator[](const Key& key) {
    const auto known = std::ranges::find(results_, key, &Entry::first);
    return (known != results_.end() ? *known : results_.emplace_back(key, Lazy<Result>())).second;
  }

private:
  using Entry = std::pair<Key, Lazy<Result>>;
  std::list<Entry> results_;
};

} // namespace intrados
