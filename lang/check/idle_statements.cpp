#include "lang/check/completeness.hpp"

#include <fmt/core.h>

namespace intrados::check {
namespace {

/// What is shared or imported may well serve another problem.
class IdleWarner {
public:
  IdleWarner(const Draft& draft, const syntax::Source& file, Log& log)
      : draft_(draft), file_(file), log_(log) {}

  void statement(std::string_view what, std::string_view reason, std::string fix) const {
    const Claim* claim = draft_.claimOf(what);
    if (claim != nullptr && !claim->inherited && claim->span.source.get() == &file_) {
      log_.add(syntax::warning(claim->span, fmt::format("`{}` has no effect: {}", what, reason),
                               std::move(fix)));
    }
  }

  void unusedLets() const {
    for (const Binding* let : draft_.lets) {
      if (draft_.usage.bindings.contains(let) || let->span.source.get() != &file_) {
        continue;
      }
      const std::string_view name = let->span.text();
      const syntax::Word word = syntax::builtinNamed(name);
      const bool isStatement =
          word != syntax::Word::None && syntax::entryOf(word).role == syntax::Role::Statement;
      log_.add(syntax::warning(let->span, fmt::format("`{}` has no effect: nothing uses it", name),
                               isStatement ? "to give it to the arch, leave out `let`"
                                           : "use it, or remove this line"));
    }
  }

private:
  const Draft& draft_;
  const syntax::Source& file_;
  Log& log_;
};

} // namespace

void warnOfIdleStatements(const Draft& draft, const syntax::Source& file, Log& log) {
  const IdleWarner warn(draft, file, log);
  const Description& said = draft.description;
  const Usage& usage = draft.usage;
  if (!said.temperature && !usage.properties.contains(Property::Expansion)) {
    warn.statement("alpha", "the temperature does not change",
                   "add a line such as `temperature rise 20 degC`, or remove this one");
  }
  if (said.ribShortening == RibShortening::Neglected &&
      !usage.properties.contains(Property::Area)) {
    warn.statement("area", "rib shortening is neglected",
                   "add `include rib-shortening`, or remove this line");
  }
  if (said.kind == ArchKind::ThreeHinged && !usage.displacements && usage.properties.empty()) {
    for (const std::string_view stiffness : {"E", "I", "include"}) {
      warn.statement(stiffness, "the forces follow from statics alone",
                     "ask for a displacement such as `dy(crown)`, or remove this line");
    }
  }
  if (!usage.worstCases && !said.finds.empty()) {
    warn.statement("moving", "no worst case is asked for",
                   "add a line such as `find max(M)`, or remove this one");
  }
  warn.unusedLets();
}

} // namespace intrados::check
