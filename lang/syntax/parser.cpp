#include "lang/syntax/parser.hpp"

#include "lang/syntax/grammar/statements.hpp"

namespace intrados::syntax {
namespace {

template <typename Rule> std::optional<Node> parseAs(const Span& span) {
  const std::string_view text = span.text();
  if (text.size() > limits::lineBytes) {
    reject({span.source, span.begin, span.begin},
           "this line is longer than the limit of " + std::to_string(limits::lineBytes) + " bytes",
           "name its parts with `let`, on lines of their own");
  }
  grammar::Input in = grammar::inputOf(text);
  grammar::Builder builder(span);
  grammar::matchAll<Rule>(in, builder);
  if (builder.nodes.empty()) {
    return std::nullopt;
  }
  return std::move(builder.nodes.front());
}

} // namespace

std::optional<Node> parseLine(const std::shared_ptr<const Source>& source, std::size_t number) {
  return parseAs<grammar::WholeLine>(spanOfLine(source, number));
}

Node parseExpression(const Span& span) { return parseAs<grammar::WholeExpression>(span).value(); }

} // namespace intrados::syntax
