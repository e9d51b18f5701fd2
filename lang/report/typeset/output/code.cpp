#include "lang/report/typeset/output/code.hpp"

namespace intrados::report {
namespace {

std::string_view codeSign(Math::Kind kind) {
  using enum Math::Kind;
  switch (kind) {
  case Degrees:
    return "*deg";
  case Plus:
    return " + ";
  case Minus:
    return " - ";
  case Sign:
    return "-";
  case Times:
  case Dot:
  case Adjacent:
  case Spaced:
    return "*";
  case Comma:
    return ", ";
  case Open:
  case LinearOpen:
  case CodeOpen:
    return "(";
  case Close:
  case LinearClose:
  case CodeClose:
  case RootEnd:
  case AbsEnd:
    return ")";
  case Slash:
  case FractionBar:
    return "/";
  case RootBegin:
    return "sqrt(";
  case AbsBegin:
    return "abs(";
  case Differential:
    return "d";
  default:
    return "";
  }
}

} // namespace

std::string toCode(const Math& math) {
  using enum Math::Kind;
  std::string out;
  out.reserve(math.size());
  for (const Math::Token token : math) {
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
      out += '^';
      out += token.text.starts_with('-') ? '(' + std::string(token.text) + ')' : token.text;
      break;
    case FunctionEnd:
      (out += token.text.empty() ? "" : "^") += token.text;
      break;
    default:
      out += codeSign(token.kind);
    }
  }
  return out;
}

} // namespace intrados::report
