#pragma once

#include "lang/check/expressions/typer.hpp"

// Results, as expressions name them. Each throws syntax::Rejected.
namespace intrados::check {

/// The result that a Name or a Call asks for, given the built-in word that it starts with.
Term resultOf(Typer& typer, const syntax::Node& node, syntax::Word word);

/// What `max(...)`, `influence(...)` or `envelope(...)` is taken of: `H`, `M(10 m)` or a bare `M`.
EffectTerm effectOf(Typer& typer, const syntax::Node& node);

/// As effectOf, for an influence line: a force, at one section.
EffectTerm influencedEffectOf(Typer& typer, const syntax::Node& node);

// Between the words of the language and what they ask of the solver.
std::optional<Scalar> scalarOf(syntax::Word word);
std::optional<Request::Kind> requestOf(syntax::Word word);
syntax::Word wordOf(Scalar scalar);
/// None for a plain query.
syntax::Word wordOf(Query::Kind kind);

/// One way to ask for a result: `H`, `M(4 m)`, `tower_V(A)`.
std::string exampleOf(Scalar scalar);

/// Whether the word may be called even where a value has its name, as `M` in `M(4 m)`.
bool takesArguments(syntax::Word word);

std::optional<Side> sideNamed(const syntax::Node& node);
/// The stress on the face that `intrados` or `extrados` names.
std::optional<Scalar> faceNamed(const syntax::Node& node);

/// `form` shows the call with its parameters.
void requireArguments(const syntax::Node& call, std::size_t count, const std::string& form);

} // namespace intrados::check
