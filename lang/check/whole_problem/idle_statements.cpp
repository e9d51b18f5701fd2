#include "lang/check/whole_problem/idle_statements.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {
namespace {

/// What is shared or imported may well serve another problem.
class IdleWarner {
public:
  IdleWarner(const Draft& draft, const syntax::Source& file, Diagnostics& diagnostics)
      : draft_(draft), file_(file), diagnostics_(diagnostics) {}

  void statement(std::string_view what, std::string_view reason, std::string fix) const {
    const SeenStatement* statement = draft_.seen(what);
    if (statement != nullptr && !statement->inherited && statement->span.source.get() == &file_) {
      diagnostics_.add(syntax::warning(
          statement->span, fmt::format("`{}` has no effect: {}", what, reason), std::move(fix)));
    }
  }

  void unusedLets() const {
    for (const Binding* let : draft_.lets) {
      if (draft_.usage.bindings.contains(let) || let->span.source.get() != &file_) {
        continue;
      }
      const std::string_view name = let->span.text();
      const bool isStatement = syntax::builtinNamed(name) != syntax::Word::None &&
                               syntax::statementOf(name) != syntax::Word::None;
      diagnostics_.add(syntax::warning(
          let->span, fmt::format("`{}` has no effect: nothing uses it", name),
          isStatement ? "to give it to the arch, leave out `let`" : "use it, or remove this line"));
    }
  }

private:
  const Draft& draft_;
  const syntax::Source& file_;
  Diagnostics& diagnostics_;
};

} // namespace

void warnOfIdleStatements(const Draft& draft, const syntax::Source& file,
                          Diagnostics& diagnostics) {
  const IdleWarner warn(draft, file, diagnostics);
  const Description& said = draft.description;
  const Usage& usage = draft.usage;
  if (!said.temperature && !usage.properties.contains(Property::Expansion)) {
    warn.statement("alpha", "the temperature does not change",
                   "add a line such as `temperature rise 20 degC`, or remove this one");
  }
  if (!said.rib && said.shape.kind != ShapeKind::Trussed &&
      said.ribShortening == RibShortening::Neglected &&
      !usage.properties.contains(Property::Area)) {
    warn.statement("area", "rib shortening is neglected",
                   "add `include rib-shortening`, or remove this line");
  }
  const bool isDeterminate =
      (said.kind == ArchKind::ThreeHinged || (said.kind == ArchKind::Cantilever && !said.tie)) &&
      std::ranges::all_of(said.supports, [&](const SupportTerm& each) {
        return said.kind == ArchKind::ThreeHinged &&
               (each.kind == EndKind::Roller ||
                (!said.tie && each.way == syntax::Word::Horizontal));
      });
  if (isDeterminate && !usage.displacements) {
    const auto isNamed = [&](Property property) {
      return usage.properties.contains(property) || usage.properties.contains(Property::Rigidity);
    };
    std::vector<std::string> stiffnesses{"include", "integrate"};
    if (!isNamed(Property::Modulus)) {
      stiffnesses.emplace_back("E");
    }
    for (const SectionTerm& section : said.secondMoments) {
      if (!said.rib && !isNamed(Property::SecondMoment)) {
        stiffnesses.push_back(section.segment ? fmt::format("I on segment {}", *section.segment)
                                              : "I");
      }
    }
    for (const std::string& stiffness : stiffnesses) {
      warn.statement(stiffness, "the forces follow from statics alone",
                     said.shape.kind == ShapeKind::Cable && stiffness == "E"
                         ? "ask for the `stretch`, or remove this line"
                         : "ask for a displacement such as `dy(crown)`, or remove this line");
    }
  }
  if (!usage.worstCases && !said.finds.empty()) {
    warn.statement("moving", "no worst case is asked for",
                   "add a line such as `find max(M)`, or remove this one");
  }
  warn.unusedLets();
}

} // namespace intrados::check
