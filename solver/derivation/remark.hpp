#pragma once

#include "solver/math/formula.hpp"

#include <string_view>
#include <variant>

namespace intrados {

/// Names a sentence. The solver says which sentence and gives its data; the words are the report's.
struct Phrase {
  std::string_view key;
  friend bool operator==(Phrase, Phrase) = default;
};

consteval Phrase operator""_phrase(const char* key, std::size_t size) { return {{key, size}}; }

struct Remark;

/// A list of remarks is read as "a, b and c".
using Detail = std::variant<Quantity, Name, Formula, std::int64_t, std::vector<Remark>>;

struct Remark {
  Phrase phrase;
  std::vector<Detail> details;

  Remark() = default;
  Remark(Phrase sentence, std::vector<Detail> data = {})
      : phrase(sentence), details(std::move(data)) {}
};

/// One remark as a detail of another.
inline Detail nested(Remark remark) { return std::vector<Remark>{std::move(remark)}; }

} // namespace intrados
