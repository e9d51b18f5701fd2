#include "lang/check/statements/trusses.hpp"

#include "lang/check/expressions/positions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace intrados::check {

namespace {

using syntax::Node;
using syntax::reject;
using syntax::Word;

/// The bars of `A to D to C`.
std::vector<BarTerm> barsOf(const Node& chain) {
  std::vector<BarTerm> bars;
  for (std::size_t index = 1; index < chain.children.size(); ++index) {
    const Node& from = chain.children[index - 1];
    const Node& to = chain.children[index];
    bars.push_back({{jointNamed(from), jointNamed(to)}, from.span.through(to.span)});
    if (bars.back().ends.from == bars.back().ends.to) {
      reject(bars.back().span, "a bar joins two different joints", "remove one of the two");
    }
  }
  return bars;
}

void requireRoom(const StatementContext& context, std::size_t count, std::size_t most,
                 std::string_view what) {
  if (count >= most) {
    context.typer.diagnostics().giveUp();
    reject(context.statement.span,
           fmt::format("a truss has more {} than the limit of {}", what, most),
           "use fewer panels, or a solid rib");
  }
}

void readJoint(const StatementContext& context) {
  const Node& statement = context.statement;
  JointTerm joint{jointNamed(context.first()), context.givenPoint(statement.children.back()),
                  statement.span};
  context.draft.noteOnce("joint " + joint.name, statement.span);
  context.draft.statementsSeen.try_emplace("joint", SeenStatement{statement.span});
  context.typer.usage().joints.insert(joint.name);
  ShapeTerm& shape = context.description().shape;
  shape.statement = statement.span;
  if (const auto shared = std::ranges::find(shape.joints, joint.name, &JointTerm::name);
      shared != shape.joints.end()) {
    *shared = std::move(joint);
    return;
  }
  requireRoom(context, shape.joints.size(), limits::joints, "joints");
  shape.joints.push_back(std::move(joint));
}

void readBars(const StatementContext& context) {
  context.draft.statementsSeen.try_emplace("bars", SeenStatement{context.statement.span});
  std::vector<BarTerm>& bars = context.description().shape.bars;
  for (const Node& chain : context.statement.children) {
    for (BarTerm& bar : barsOf(chain)) {
      const auto earlier = std::ranges::find_if(
          bars, [&](const BarTerm& each) { return each.ends.isSameBar(bar.ends); });
      if (earlier != bars.end()) {
        reject(bar.span, fmt::format("the bar {}{} is given twice", bar.ends.from, bar.ends.to),
               fmt::format("remove this or the one at {}", earlier->span.place()));
      }
      requireRoom(context, bars.size(), limits::bars, "bars");
      bars.push_back(std::move(bar));
    }
  }
}

} // namespace

void readBarArea(const StatementContext& context) {
  const Node& statement = context.statement;
  const Node* chain = context.only({Word::OnBar, Word::OnSegment, Word::Secant, Word::Constant});
  if (statement.value() == nullptr) {
    reject(statement.span, "this needs a value", "for example: `area 30 cm^2 on bar A to D`");
  }
  const Term area = context.given(*statement.value(), dim::area, "`area`");
  std::vector<BarAreaTerm>& areas = context.description().shape.barAreas;
  for (const BarTerm& bar : barsOf(*chain)) {
    const auto [first, second] = std::minmax(bar.ends.from, bar.ends.to);
    context.draft.noteOnce(fmt::format("area ... on bar {} to {}", first, second), statement.span);
    std::erase_if(areas,
                  [&](const BarAreaTerm& shared) { return shared.bar.ends.isSameBar(bar.ends); });
    areas.push_back({bar, area});
  }
}

void noteJointAhead(std::string_view line, Usage& usage) {
  line = syntax::trimmed(line);
  if (const std::size_t keyword = syntax::wordLength(Word::Joint, line); keyword > 0) {
    line = syntax::trimmed(line.substr(keyword));
    if (std::string name = asJointName(syntax::plainName(line.substr(0, syntax::nameLength(line))));
        !name.empty()) {
      usage.joints.insert(std::move(name));
    }
  }
}

StatementReaders trussReaders() { return {{Word::Joint, readJoint}, {Word::Bars, readBars}}; }

} // namespace intrados::check
