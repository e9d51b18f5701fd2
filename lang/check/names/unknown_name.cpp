#include "lang/check/names/unknown_name.hpp"

#include "lang/check/expressions/queries.hpp"
#include "lang/check/names/library.hpp"
#include "lang/syntax/errors/suggest.hpp"
#include "lang/syntax/text/characters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>

namespace intrados::check {
namespace {

/// A word that people write for a unit, and that is left undefined on purpose.
struct FalseUnit {
  std::string_view names;
  std::string_view fault;
  std::string_view fix;
};

constexpr std::array<FalseUnit, 5> falseUnits{{
    {"|ton|tons|", "may be a metric, a short or a long ton",
     "write `tonne` for 1000 kgf, or declare `unit ton = 2000 lb`"},
    {"|kg|kgs|kilogram|kilograms|", "is a mass, and loads are forces",
     "write `kgf` for the weight of a kilogram"},
    {"|c|", "is not a unit", "write `degC`"},
    {"|f|", "is not a unit", "write `degF`"},
    {"|knm2|nmm2|nm2|nmm|nm|mnm|tm|kft|kipft|lbft|", "is not a unit",
     "write the units apart, as in `kN*m^2` or `kip*ft`"},
}};

const FalseUnit* falseUnitNamed(std::string_view name, bool afterNumber) {
  if (name.size() == 1 && !(afterNumber && (name == "C" || name == "F"))) {
    return nullptr;
  }
  const auto* found = std::ranges::find_if(falseUnits, [&](const FalseUnit& each) {
    return each.names.find('|' + syntax::lowered(name) + '|') != std::string_view::npos;
  });
  return found == falseUnits.end() ? nullptr : found;
}

/// The line of a later `let` or `symbol` that declares the name, looking only a page ahead.
std::optional<std::size_t> declaredLater(const syntax::Node& name) {
  constexpr std::size_t linesAhead = 60;
  const syntax::Source& source = *name.span.source;
  const std::size_t here = name.span.location().line;
  for (std::size_t number = here; number <= std::min(here + linesAhead, source.lineCount());
       ++number) {
    std::string_view line = syntax::trimmed(source.line(number));
    if (syntax::wordLength(syntax::Word::Problem, line) > 0) {
      break;
    }
    const std::size_t keyword = std::max({syntax::wordLength(syntax::Word::Let, line),
                                          syntax::wordLength(syntax::Word::Symbol, line),
                                          syntax::wordLength(syntax::Word::Unknown, line)});
    line = syntax::trimmed(line.substr(keyword));
    if (keyword > 0 && line.substr(0, syntax::nameLength(line)) == name.text()) {
      return number;
    }
  }
  return std::nullopt;
}

/// Those that may stand at the place, the likeliest first.
std::vector<std::string_view> knownNames(const Scope& scope, const syntax::Span& place) {
  using syntax::Role;
  std::vector<std::string_view> names = scope.names();
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (entry.role == Role::Letter || entry.role == Role::Result || entry.role == Role::Function) {
      names.push_back(entry.usual());
    }
  }
  using enum syntax::Word;
  for (const syntax::Word word : {Reactions, Diagrams, Graphical, Classification}) {
    names.push_back(syntax::spell(word));
  }
  const auto isUnit = [&](std::string_view name) {
    return scope.findUnit(std::string(name)) != nullptr;
  };
  const std::string& text = place.source->text();
  if (text.compare(place.end, 1, "(") == 0) {
    std::erase_if(names, isUnit);
  } else if (place.begin > 0 && text[place.begin - 1] != '/' && !followsNumber(place)) {
    std::ranges::stable_partition(names, std::not_fn(isUnit));
  }
  return names;
}

/// `wl` for `w*l`.
std::optional<std::string> asProduct(const std::string& name, const Scope& scope) {
  const auto isValue = [&](const std::string& part) {
    const Binding* found = scope.find(part);
    return found != nullptr && std::holds_alternative<Term>(found->meaning);
  };
  for (std::size_t cut = 1; cut < std::min<std::size_t>(name.size(), 8); ++cut) {
    if (isValue(name.substr(0, cut)) && isValue(name.substr(cut))) {
      return name.substr(0, cut) + '*' + name.substr(cut);
    }
  }
  return std::nullopt;
}

/// The result that a word of everyday speech asks for.
std::optional<syntax::Word> everydayResult(std::string_view name) {
  constexpr auto everyday =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"length", "arc_length"},
                                                                    {"cable_length", "arc_length"},
                                                                    {"moment", "M"},
                                                                    {"shear", "Q"},
                                                                    {"deflection", "dy"},
                                                                    {"displacement", "dy"},
                                                                    {"height", "y"}});
  const auto* found = std::ranges::find_if(
      everyday, [&](const auto& entry) { return entry.first == syntax::lowered(name); });
  return name == "T"               ? std::optional(syntax::builtinNamed("tension"))
         : found == everyday.end() ? std::nullopt
                                   : std::optional(syntax::builtinNamed(found->second));
}

/// What other books call a reaction, such as `A_y`; or the shear at a section, `V(6 m)`.
std::optional<std::string> fixForOtherNotation(const syntax::Node& node) {
  std::string name = node.name();
  const bool isCalled = node.span.source->text().compare(node.span.end, 1, "(") == 0;
  if (name == "T" && !isCalled && followsNumber(node.span)) {
    return "did you mean `tonne`?";
  }
  if (isCalled && (name == "V" || name == "S" || name == "T")) {
    return fmt::format("did you mean `{}`?", name == "T" ? "tension" : "Q");
  }
  std::erase(name, '_');
  if (name.size() == 3 && name.front() == 'R') {
    name.erase(0, 1);
  }
  if (name.size() == 2 && std::string_view("ABC").find(name[0]) != std::string_view::npos &&
      std::string_view("xyhv").find(name[1]) != std::string_view::npos) {
    return fmt::format("did you mean `{}_{}`?", name[1] == 'x' || name[1] == 'h' ? 'H' : 'V',
                       name[0]);
  }
  return std::nullopt;
}

std::string fixForUnknown(const syntax::Node& node, const Scope& scope, bool unitWanted) {
  const std::string name = node.name();
  if (const auto line = declaredLater(node)) {
    return *line == node.span.location().line
               ? "a declaration cannot use its own name: there is no recursion"
               : fmt::format("it is declared at line {}; move that above this line", *line);
  }
  if (auto fix = fixForOtherNotation(node)) {
    return std::move(*fix);
  }
  if (const auto library = libraryDeclaring(name)) {
    return fmt::format("add `use {}` above this line", *library);
  }
  if (syntax::lowered(name) == "bmd" || syntax::lowered(name) == "sfd") {
    return "did you mean `diagrams`?";
  }
  if (name.size() <= 5 && (name.ends_with("max") || name.ends_with("min")) && name.size() > 3) {
    const std::string letters = name.substr(0, std::min(name.find('_'), name.size() - 3));
    return fmt::format("did you mean `{}({})`?", name.substr(name.size() - 3),
                       letters == "T" ? "tension" : letters);
  }
  if (const auto meant = everydayResult(name)) {
    return fmt::format("did you mean `{}`?", exampleOf(scalarOf(*meant).value()));
  }
  if (const auto product = asProduct(name, scope)) {
    return fmt::format("to multiply, write `{}`", *product);
  }
  if (const auto near = syntax::nearest(name, knownNames(scope, node.span))) {
    return fmt::format("did you mean `{}`?", *near);
  }
  if (unitWanted) {
    return fmt::format("declare it first, as in `unit {} = 2 kN`", name);
  }
  return fmt::format("declare it first, as in `let {0} = 4 m` or `symbol {0}: length`", name);
}

} // namespace

bool followsNumber(const syntax::Span& span) {
  const std::string_view before = std::string_view(span.source->text()).substr(0, span.begin);
  return before.size() > 1 && before.back() == ' ' && syntax::isDigit(before[before.size() - 2]);
}

std::optional<syntax::Word> resultMeantBy(std::string_view name) {
  if (const auto everyday = everydayResult(name)) {
    return everyday;
  }
  std::vector<std::string_view> results;
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (scalarOf(entry.word) && entry.role != syntax::Role::Unspelt) {
      results.push_back(entry.usual());
    }
  }
  const auto near = syntax::builtinNamed(name) == syntax::Word::None
                        ? syntax::nearest(name, results)
                        : std::nullopt;
  return near ? std::optional(syntax::builtinNamed(*near)) : std::nullopt;
}

syntax::Diagnostic explainUnknownName(const syntax::Node& name, const Scope& scope,
                                      bool unitWanted) {
  if (const FalseUnit* unit = falseUnitNamed(name.name(), followsNumber(name.span))) {
    return syntax::error(name.span, fmt::format("`{}` {}", name.text(), unit->fault),
                         std::string(unit->fix));
  }
  return syntax::error(name.span,
                       fmt::format("unknown {} `{}`", unitWanted ? "unit" : "name", name.text()),
                       fixForUnknown(name, scope, unitWanted));
}

} // namespace intrados::check
