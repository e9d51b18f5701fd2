#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"
#include "solver/model/query.hpp"

#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

/// The results of a cable that are a line or two from others: its sags by other measures, its
/// stress and its unstressed length.
class DerivedResults {
public:
  /// Answers the questions that these rest on.
  using Ask = std::function<std::vector<Answer>(const Query&, const OpenStep& user)>;

  DerivedResults(LoadedStructure& cable, Ask ask) : loaded_(&cable), ask_(std::move(ask)) {}

  /// Nothing for any other result, or for any other structure.
  std::optional<std::vector<Answer>> find(const Query& query, const OpenStep& user);
  [[nodiscard]] bool usesArea() const { return usesArea_; }

private:
  Answer statedSag(const OpenStep& user);
  [[nodiscard]] Answer lowestPoint(const OpenStep& user) const;
  Answer chordSag(const Position& at, const OpenStep& user);
  Answer unstressedLength(const OpenStep& user);
  std::vector<Answer> stress(const Query& query, const OpenStep& user);
  void confirmDepth(const Value& x, const Value& depth) const;

  LoadedStructure* loaded_;
  Ask ask_;
  bool usesArea_ = false;
};

} // namespace intrados
