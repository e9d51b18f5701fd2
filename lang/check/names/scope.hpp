#pragma once

#include "lang/check/expressions/term.hpp"
#include "lang/check/names/course_letter.hpp"
#include "lang/syntax/tree.hpp"

#include <limits>
#include <unordered_map>

namespace intrados::check {

class Scope;

/// Its body is checked at each call, since its dimension follows those of its arguments.
struct UserFunction {
  std::vector<std::string> parameters;
  syntax::Node body;
  const Scope* scope = nullptr;
};

/// A name whose declaration had an error. Its uses raise no more.
struct FailedDeclaration {};

struct Binding {
  std::variant<Term, NamedUnit, UserFunction, FailedDeclaration> meaning;
  /// The name in its declaration.
  syntax::Span span;
  /// How many names its scope had before it.
  std::size_t order = 0;
};

/// The names of one problem, of the statements above all problems, or of a library.
class Scope {
public:
  static constexpr std::size_t everything = std::numeric_limits<std::size_t>::max();

  explicit Scope(std::shared_ptr<const Scope> outer = nullptr) : outer_(std::move(outer)) {}

  const Binding& declare(const std::string& name, Binding binding);
  /// A library's names yield to any that the user declares. It must outlive this scope.
  void use(const Scope& library);

  void addLetter(CourseLetter letter) { letters_.insert(letters_.begin(), std::move(letter)); }
  /// Those that take precedence come first, and hide any later one for the same quantity.
  [[nodiscard]] std::vector<CourseLetter> letters() const;
  /// The built-in word that a name spells, or that a `letter` has made it stand for.
  [[nodiscard]] syntax::Word wordFor(const std::string& name) const;

  /// Sees only the first `visible` names of this scope, and all those around it. May be null.
  [[nodiscard]] const Binding* find(const std::string& name,
                                    std::size_t visible = everything) const;
  [[nodiscard]] const Binding* findOwn(const std::string& name) const;
  /// Looks past whatever hides the unit.
  [[nodiscard]] const NamedUnit* findUnit(const std::string& name) const;
  /// For suggestions: the innermost scope first, each sorted. One too large to search is left out.
  [[nodiscard]] std::vector<std::string_view> names() const;

private:
  /// Calls `visit` on each scope in the order of search, until it returns true.
  template <typename Visit> void search(Visit visit) const;

  std::shared_ptr<const Scope> outer_;
  std::vector<const Scope*> libraries_;
  std::unordered_map<std::string, Binding> bindings_;
  std::vector<CourseLetter> letters_;
};

} // namespace intrados::check
