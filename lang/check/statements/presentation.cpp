#include "lang/check/statements/presentation.hpp"

#include "lang/check/expressions/queries.hpp"
#include "lang/syntax/errors/suggest.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/math/lists.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

/// A word for data, and one of the roles that it letters.
struct LetteredDatum {
  std::string_view word;
  intrados::Role role;
};

constexpr auto letteredData = std::to_array<LetteredDatum>({
    {"rise", "rise"_role},
    {"rise", "sag"_role},
    {"sag", "sag"_role},
    {"uniform", "intensity"_role},
    {"uniform", "local_intensity"_role},
    {"uniform", "moving_intensity"_role},
    {"point", "load"_role},
    {"point", "moving_load"_role},
    {"radial", "pressure"_role},
    {"couple", "couple"_role},
    {"temperature", "temperature"_role},
    {"area", "area"_role},
    {"E", "modulus"_role},
    {"I", "second_moment"_role},
});

std::vector<Name> quantitiesCalled(const Node& target) {
  std::vector<Name> meanings;
  for (const LetteredDatum& datum : letteredData) {
    if (datum.word == target.name()) {
      meanings.emplace_back(datum.role);
    }
  }
  if (!meanings.empty()) {
    return meanings;
  }
  const std::optional<Scalar> scalar = scalarOf(syntax::builtinNamed(target.name()));
  if (!scalar) {
    reject(target.span, fmt::format("`{}` is no quantity that has a letter", target.text()),
           "name a result, such as `V_A`, `Q` or `span`; or a sort of load, `point` or `uniform`");
  }
  const Name& name = entryOf(*scalar).name;
  if (!name.isIn(Case::Actual)) {
    reject(target.span, fmt::format("`{}` takes its letter from another", target.text()),
           "letter the plain result, such as `M` or `Q`, and this one follows");
  }
  return {name};
}

void readLetter(const StatementContext& context) {
  const Node& letter = context.first();
  const Node& target = context.statement.children.back();
  const std::string name = letter.name();
  if (!syntax::isOneLetter(name) || name == "x") {
    reject(letter.span, fmt::format("`{}` cannot be printed for a quantity", letter.text()),
           "write one Latin or Greek letter other than x, with or without a subscript: `f`, "
           "`phi`, `A_y`");
  }
  const std::vector<Name> meanings = quantitiesCalled(target);
  context.draft.noteOnce("letter " + name, context.statement.span);
  for (const Name& meaning : meanings) {
    context.draft.scope->addLetter({name, meaning, syntax::builtinNamed(target.name())});
  }
}

void readLanguage(const StatementContext& context) {
  context.noteOnce();
  const Node& word = context.first();
  const Language* language = languageCalled(word.name());
  if (language == nullptr) {
    reject(word.span, fmt::format("there is no language `{}`", word.text()),
           "write " + syntax::alternatives(mapped(languages(), &Language::name)));
  }
  context.description().locale.language = language;
}

void readDecimal(const StatementContext& context) {
  context.noteOnce();
  context.description().locale.statedMark =
      context.first().word == Word::DecimalComma ? DecimalMark::Comma : DecimalMark::Point;
}

void readDiagramSide(const StatementContext& context) {
  context.noteOnce();
  context.description().locale.diagramsOnTensionSide = context.first().word == Word::OnTensionSide;
}

} // namespace

StatementReaders presentationReaders() {
  return {{Word::LetterFor, readLetter},
          {Word::ReportLanguage, readLanguage},
          {Word::Decimal, readDecimal},
          {Word::DiagramSide, readDiagramSide}};
}

} // namespace intrados::check
