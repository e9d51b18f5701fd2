#include "lang/report/typeset/output/code.hpp"

#include "lang/report/typeset/output/markup.hpp"

namespace intrados::report {

std::string toCode(const Math& math) {
  using enum Math::Kind;
  std::string out;
  out.reserve(math.size());
  MarkupReader reader;
  for (const Math::Token token : math) {
    out += reader.next(token).code;
    switch (token.kind) {
    case Number:
    case Name:
    case Word:
    case Function:
      out += token.text;
      break;
    case Relation:
      ((out += ' ') += token.text) += ' ';
      break;
    case PowerRaise:
      out += token.text.starts_with('-') ? '(' + std::string(token.text) + ')' : token.text;
      break;
    case FunctionEnd:
      (out += token.text.empty() ? "" : "^") += token.text;
      break;
    default:
      break;
    }
  }
  return out;
}

} // namespace intrados::report
