#include "lang/report/typeset/output/mathml.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/spelling.hpp"
#include "lang/report/typeset/numbers/decimal.hpp"

namespace intrados::report {
namespace {

class MathMlWriter {
public:
  MathMlWriter(std::string& out, Fractions fractions)
      : fractions_(fractions), out_(out), start_(out.size()) {}

  void write(const Math& math) {
    for (const Math::Token token : math) {
      write(token);
      previous_ = token.kind;
    }
  }

private:
  static constexpr std::string_view thinSpace = R"(<mspace width=".17em"/>)";
  static constexpr std::string_view plainOpen = R"(<mo stretchy="false">(</mo>)";
  static constexpr std::string_view plainClose = R"(<mo stretchy="false">)</mo>)";
  static constexpr std::string_view slash = R"(<mo lspace="0" rspace="0">/</mo>)";

  void element(std::string_view tag, std::string_view text) {
    ((out_ += '<') += tag) += '>';
    appendXml(out_, text);
    ((out_ += "</") += tag) += '>';
  }

  void whole(std::string_view digits) {
    const bool negative = digits.starts_with('-');
    out_ += negative ? "<mn>−" : "<mn>";
    (out_ += digits.substr(negative ? 1 : 0)) += "</mn>";
  }

  void number(std::string_view text) {
    const NumberParts parts = splitNumber(text);
    if (!parts.mantissa.empty()) {
      whole(parts.mantissa);
    }
    if (!parts.exponent.empty()) {
      out_ += parts.mantissa.empty() ? "" : R"(<mo lspace=".1em" rspace=".1em">×</mo>)";
      out_ += "<msup><mn>10</mn>";
      whole(parts.exponent);
      out_ += "</msup>";
    }
  }

  /// MathML sets an identifier of several letters upright, so each letter is one of its own.
  void italic(std::string_view letters) {
    const bool several = !isOneCharacter(letters);
    out_ += several ? "<mrow>" : "";
    while (!letters.empty()) {
      const std::string_view letter = takeCharacter(letters).bytes;
      if (letter == "Δ") {
        out_ += R"(<mi mathvariant="normal">Δ</mi>)";
      } else {
        element(isDigit(letter.front()) ? "mn" : "mi", letter);
      }
    }
    out_ += several ? "</mrow>" : "";
  }

  void name(std::string_view identifier) {
    // Such as x and H: most names are one plain letter.
    if (identifier.size() == 1 && (isUpper(identifier.front()) || isLower(identifier.front()))) {
      ((out_ += "<mi>") += identifier.front()) += "</mi>";
      return;
    }
    const Spelling spelling = spell(identifier);
    const bool lowered = !spelling.subscript.empty();
    out_ += spelling.primes > 0 ? "<mrow>" : "";
    out_ += lowered ? "<msub>" : "";
    out_ += spelling.bar ? R"(<mover accent="true">)" : "";
    italic(spelling.letters);
    out_ += spelling.bar ? R"(<mo stretchy="false">¯</mo></mover>)" : "";
    if (lowered) {
      if (hasItalicSubscript(spelling)) {
        italic(spelling.subscript);
      } else {
        element(isDigits(spelling.subscript) ? "mn" : "mtext", spelling.subscript);
      }
      out_ += "</msub>";
    }
    for (int prime = 0; prime < spelling.primes; ++prime) {
      out_ += "<mtext>′</mtext>";
    }
    out_ += spelling.primes > 0 ? "</mrow>" : "";
  }

  void relation(std::string_view text) {
    const std::string_view space = text == "⇒" ? ".8em" : ".28em";
    ((((out_ += R"(<mo stretchy="false" lspace=")") += space) += R"(" rspace=")") += space) +=
        "\">";
    (out_ += escapeXml(text)) += "</mo>";
  }

  [[nodiscard]] std::string_view either(std::string_view stacked, std::string_view inLine) const {
    return fractions_ == Fractions::Stacked && !inLimits_ ? stacked : inLine;
  }

  [[nodiscard]] std::string_view markup(Math::Token token) const {
    using enum Math::Kind;
    const bool afterFunction = previous_ == Function || previous_ == FunctionPower;
    switch (token.kind) {
    case Degrees:
      return "<mtext>°</mtext>";
    case Plus:
      return R"(<mo form="infix">+</mo>)";
    case Minus:
      return R"(<mo form="infix">−</mo>)";
    case Sign:
      return R"(<mo form="prefix">−</mo>)";
    case Times:
      return R"(<mo form="infix">×</mo>)";
    case Dot:
      return R"(<mo lspace=".08em" rspace=".08em">⋅</mo>)";
    case Spaced:
      return thinSpace;
    case Slash:
      return slash;
    case Comma:
      return "<mo>,</mo>";
    case Open:
      return token.text.empty() ? plainOpen : either("<mrow><mo>(</mo>", plainOpen);
    case Close:
      return token.text.empty() ? plainClose : either("<mo>)</mo></mrow>", plainClose);
    case LinearOpen:
      return either(afterFunction ? thinSpace : "", plainOpen);
    case LinearClose:
      return either("", plainClose);
    case CodeOpen:
      return afterFunction ? thinSpace : "";
    case FractionBegin:
      return either("<mfrac><mrow>", "");
    case FractionBar:
      return either("</mrow><mrow>", slash);
    case FractionEnd:
      return either("</mrow></mfrac>", "");
    case PowerBegin:
      return "<msup><mrow>";
    case PowerEnd:
      return "</mrow></msup>";
    case RootBegin:
      return "<msqrt>";
    case RootEnd:
      return "</msqrt>";
    case AbsBegin:
      return "<mrow><mo>|</mo>";
    case AbsEnd:
      return "<mo>|</mo></mrow>";
    case Summation:
      return R"(<mi mathvariant="normal">Σ</mi>)";
    case Differential:
      return R"(<mi mathvariant="normal">d</mi>)";
    case IntegralBegin:
      return "<msubsup><mo>∫</mo><mrow>";
    case BoundsOpen:
      return R"(<mo stretchy="false" mathsize="150%">[</mo>)";
    case BoundsClose:
      return R"(<msubsup><mo stretchy="false" mathsize="150%">]</mo><mrow>)";
    case LimitsSplit:
      return "</mrow><mrow>";
    case LimitsEnd:
      return "</mrow></msubsup>";
    default:
      return "";
    }
  }

  void write(Math::Token token) {
    using enum Math::Kind;
    switch (token.kind) {
    case Number:
      number(token.text);
      break;
    case Name:
      name(token.text);
      break;
    case Unit:
      out_ += out_.size() == start_ ? "" : R"(<mspace width=".25em"/>)";
      [[fallthrough]];
    case Word:
      element("mtext", token.text);
      break;
    case Relation:
      relation(token.text);
      break;
    case Function:
      functionAt_ = out_.size();
      element("mi", printedFunction(token.text));
      break;
    case FunctionPower:
      out_.insert(functionAt_, "<msup>");
      whole(token.text);
      out_ += "</msup>";
      break;
    case PowerRaise:
      out_ += "</mrow><mrow>";
      if (!token.text.empty()) {
        whole(token.text);
      }
      break;
    default:
      out_ += markup(token);
    }
    inLimits_ = token.kind == IntegralBegin || token.kind == BoundsClose ||
                (inLimits_ && token.kind != LimitsEnd);
  }

  Fractions fractions_;
  std::string& out_;
  std::size_t start_;
  Math::Kind previous_ = Math::Kind::Word;
  std::size_t functionAt_ = 0;
  /// A stacked fraction in a limit would be too small to read.
  bool inLimits_ = false;
};

} // namespace

void appendMathMl(std::string& out, const Math& math, Fractions fractions) {
  MathMlWriter(out, fractions).write(math);
}

} // namespace intrados::report
