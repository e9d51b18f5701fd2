#include "lang/lower/presenting/data.hpp"

#include "lang/lower/presenting/shown_units.hpp"
#include "lang/lower/presenting/spelling.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <set>

namespace intrados::lower {
namespace {

using check::Term;

bool states(const std::vector<Remark>& remarks, const Quantity& named) {
  const auto isIn = [&](const Detail& detail) {
    if (const auto* inner = std::get_if<std::vector<Remark>>(&detail)) {
      return states(*inner, named);
    }
    const auto* quantity = std::get_if<Quantity>(&detail);
    return quantity != nullptr && quantity->name == named.name && quantity->value == named.value;
  };
  return std::ranges::any_of(
      remarks, [&](const Remark& remark) { return std::ranges::any_of(remark.details, isIn); });
}

/// A question is printed as it was written, so it is the text that is searched for names: in its
/// term, constants have been multiplied out.
class NameGatherer {
public:
  NameGatherer(Variant& stated, const Derivation& question)
      : stated_(&stated), question_(&question) {
    for (const auto& piece : stated.description().text) {
      if (const auto* placeholder = std::get_if<check::Placeholder>(&piece)) {
        seen_.insert(placeholder->value.name);
      }
    }
  }

  void scan(std::string_view text) {
    while (!text.empty()) {
      const std::size_t length = syntax::nameLength(text);
      if (length > 0) {
        add(std::string(text.substr(0, length)));
      }
      text.remove_prefix(std::max<std::size_t>(length, 1));
    }
  }

  std::vector<NamedValue> take() { return std::move(values_); }

private:
  void add(const std::string& name) {
    const check::Description& said = stated_->description();
    const check::Binding* binding = said.scope->find(name);
    const Term* term = binding != nullptr ? std::get_if<Term>(&binding->meaning) : nullptr;
    if (term == nullptr || term->needs.coordinate || !seen_.insert(name).second) {
      return;
    }
    if (term->needs.solving()) {
      values_.push_back({name, asWritten(*term, term->span)});
      scan(term->span.text());
      return;
    }
    const Quantity named{name, stated_->valueOf(*term), term->dimension};
    if (named.value.symbolName() != name &&
        !(said.text.empty() && states(question_->statement, named))) {
      const auto unit = term->needs.symbols ? std::nullopt : unitAsWritten(stated_->asDrawn(*term));
      values_.push_back({name, shownIn(*stated_, named, unit)});
    }
  }

  Variant* stated_;
  const Derivation* question_;
  std::set<std::string> seen_;
  std::vector<NamedValue> values_;
};

/// A side that is a plain value is printed as that value.
bool isPrintedAsWritten(const Term& term) { return term.needs.solving() || term.needs.symbols; }

} // namespace

std::vector<NamedValue> namedValuesOf(Variant& stated, const Derivation& question) {
  const check::Description& said = stated.description();
  NameGatherer gatherer(stated, question);
  for (const check::Comparison& given : said.givens) {
    for (const Term* side : {&given.left, &given.right}) {
      if (said.text.empty() && isPrintedAsWritten(*side)) {
        gatherer.scan(side->span.text());
      }
    }
  }
  for (const check::FindTerm& find : said.finds) {
    // A `let` that is itself asked for is not stated, since that would give the answer away.
    const Term* term = std::get_if<Term>(&find.question);
    if (term == nullptr || term->name.empty() || isPrintedAsWritten(*term)) {
      gatherer.scan(find.span.text());
    }
  }
  return gatherer.take();
}

} // namespace intrados::lower
