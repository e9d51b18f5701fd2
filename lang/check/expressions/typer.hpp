#pragma once

#include "lang/check/budget.hpp"
#include "lang/check/diagnostics.hpp"
#include "lang/check/names/scope.hpp"
#include "lang/check/temporarily.hpp"

#include <unordered_set>

namespace intrados::check {

/// What the statements so far have named.
struct Usage {
  std::unordered_set<const Binding*> bindings;
  std::set<Property> properties;
  bool displacements = false;
  /// An extreme, an influence line or an envelope: what a moving load bears on.
  bool worstCases = false;
  /// After a `use` that failed, an unknown name is no news.
  bool namesInDoubt = false;
  std::vector<NamedSectionTerm> sections;
  /// The joints of a truss, with those that later lines of the problem place.
  std::set<std::string, std::less<>> joints;
};

/// Turns the expressions of one statement into terms. Its members throw syntax::Rejected and
/// FollowsEarlierError.
class Typer {
public:
  enum class Mode : std::uint8_t {
    Values,
    Position,        ///< `A` and `B` are distances too
    AlongSpan,       ///< `y` alone is the height of the axis at `x`
    Units,           ///< every name is a unit, whatever hides it
    SymbolsAsNumbers ///< for a formula whose numbers stand for working units
  };

  Typer(const Scope& scope, Diagnostics& diagnostics, Budget& budget, Usage& usage)
      : frame_{&scope}, diagnostics_(diagnostics), budget_(budget), usage_(usage) {}

  Term term(const syntax::Node& node);
  Term term(const syntax::Node& node, Mode mode);
  /// `what` is the subject of an error's message, as in "the span".
  Term term(const syntax::Node& node, Dimension wanted, std::string_view what);
  Unit unit(const syntax::Node& node);
  /// Checks the names in a function's body, whose dimensions must wait for a call.
  void checkNames(const syntax::Node& node, const std::vector<std::string>& parameters);

  /// Whether a parameter, a `let` or a `symbol` has this name.
  [[nodiscard]] bool isValue(const std::string& name) const;
  [[nodiscard]] bool isDeclared(const std::string& name) const { return binding(name) != nullptr; }
  /// Whether the node names units and nothing else.
  [[nodiscard]] bool isUnit(const syntax::Node& node) const;
  /// The built-in word that a name spells, or that a `letter` has made it stand for.
  [[nodiscard]] syntax::Word wordFor(const std::string& name) const;
  /// The built-in word that a Name or a Call stands for, where no declaration hides it.
  [[nodiscard]] syntax::Word builtin(const syntax::Node& node) const;

  Diagnostics& diagnostics() { return diagnostics_; }
  Budget& budget() { return budget_; }
  Usage& usage() { return usage_; }

private:
  /// What the names mean: those of the statement, or of the function being written out.
  struct Frame {
    const Scope* scope = nullptr;
    std::size_t visible = Scope::everything;
    std::vector<std::pair<std::string_view, Term>> arguments;
  };

  Term build(const syntax::Node& node);
  std::vector<Term> terms(std::span<const syntax::Node> nodes);
  Term number(const syntax::Node& node);
  Term product(const syntax::Node& node);
  Term unitPair(const syntax::Node& node);

  // In typer_names.cpp.
  [[nodiscard]] const Term* argument(const std::string& name) const;
  [[nodiscard]] const Binding* binding(const std::string& name) const;
  [[nodiscard]] std::optional<Term> unitNamed(const syntax::Node& node) const;
  Term named(const syntax::Node& node);
  Term declared(const syntax::Node& node, const Binding& found);
  Term builtinValue(const syntax::Node& node, syntax::Word word);
  Term call(const syntax::Node& node);
  Term builtinCall(const syntax::Node& node, syntax::Word word);
  Term expand(const syntax::Node& node, const UserFunction& function);
  [[noreturn]] void rejectUnknown(const syntax::Node& name) const;

  Frame frame_;
  Mode mode_ = Mode::Values;
  std::size_t depth_ = 0;
  Diagnostics& diagnostics_;
  Budget& budget_;
  Usage& usage_;
};

} // namespace intrados::check
