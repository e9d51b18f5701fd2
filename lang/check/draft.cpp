#include "lang/check/draft.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {

using syntax::Node;
using syntax::reject;

Draft Draft::heir() const {
  Draft problem(std::make_shared<Scope>(scope));
  problem.shared = this;
  problem.description = description;
  problem.variables = variables;
  for (Variable& variable : problem.variables) {
    variable.shared = true;
  }
  problem.statementsSeen = statementsSeen;
  for (auto& entry : problem.statementsSeen) {
    entry.second.inherited = true;
  }
  problem.usage = usage;
  problem.usage.bindings.clear();
  problem.imports = imports;
  problem.shapeInDoubt = shapeInDoubt;
  return problem;
}

std::size_t Draft::size() const {
  const Description& said = description;
  std::size_t total = statementsSeen.size() + imports.size() + said.symbols.size() +
                      said.assumptions.size() + said.unknowns.size() + said.givens.size() +
                      said.supports.size() + (said.deck ? said.deck->at.size() : 0) +
                      said.draws.size() + said.requirements.size() + said.shape.through.size() +
                      said.shape.legs.size() + said.shape.joints.size() + said.shape.bars.size() +
                      said.loads.size() + said.finds.size() + said.expectations.size() +
                      (said.moving ? said.moving->axles.size() : 0);
  for (const auto& piece : said.text) {
    const auto* literal = std::get_if<std::string>(&piece);
    total += 1 + (literal == nullptr ? 0 : literal->size() / 500);
  }
  return total;
}

void Draft::noteOnce(const std::string& what, const syntax::Span& span) {
  const auto [entry, isNew] = statementsSeen.try_emplace(what, SeenStatement{span});
  if (!isNew && !entry->second.inherited) {
    const syntax::Span& first = entry->second.span;
    const std::string where =
        first.source == span.source ? fmt::format("line {}", first.location().line) : first.place();
    const bool isDepth = what == "rise" || what == "sag";
    syntax::reject(
        span, fmt::format("`{}` is given twice", what),
        fmt::format("remove this or the one at {}{}", where,
                    isDepth ? fmt::format("; for unequal supports write `{0} ... from A` and "
                                          "`{0} ... from B`",
                                          what)
                            : ""));
  }
  entry->second = {span};
}

const SeenStatement* Draft::seen(std::string_view what) const {
  const auto found = statementsSeen.find(what);
  return found == statementsSeen.end() ? nullptr : &found->second;
}

} // namespace intrados::check
