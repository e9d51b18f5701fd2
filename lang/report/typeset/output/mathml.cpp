#include "lang/report/typeset/output/mathml.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/spelling.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/numbers/decimal.hpp"
#include "lang/report/typeset/output/markup.hpp"

namespace intrados::report {
namespace {

class MathMlWriter {
public:
  MathMlWriter(std::string& out, Marks marks) : out_(out), start_(out.size()), marks_(marks) {}

  void write(Math::Token token, std::string_view markup) {
    using enum Math::Kind;
    out_ += token.kind == Unit && out_.size() == start_ ? "" : markup;
    const bool isSummed = std::exchange(afterSummation_, token.kind == Summation);
    switch (token.kind) {
    case Number:
      return number(token.text);
    case Name:
      return markedName(token.text, isSummed);
    case Unit:
    case Word:
      if (token.text == "√") {
        // In a maths font the bare glyph hangs below the line.
        out_ += R"(<msqrt><mspace height=".7em" depth=".2em"/></msqrt>)";
        return;
      }
      return element("mtext", token.text);
    case Relation:
      return relation(token.text);
    case Function:
      functionAt_ = out_.size();
      return element("mi", printedFunction(token.text));
    case FunctionPower:
      out_.insert(functionAt_, "<msup>");
      whole(token.text);
      out_ += "</msup>";
      return;
    case PowerRaise:
      return whole(token.text);
    default:
      return;
    }
  }

private:
  void element(std::string_view tag, std::string_view text) {
    ((out_ += '<') += tag) += '>';
    appendXml(out_, text);
    ((out_ += "</") += tag) += '>';
  }

  void whole(std::string_view digits) {
    if (digits.empty()) {
      return;
    }
    const bool negative = digits.starts_with('-');
    out_ += negative ? "<mn>−" : "<mn>";
    (out_ += digits.substr(negative ? 1 : 0)) += "</mn>";
  }

  void number(std::string_view text) {
    const NumberParts parts = splitNumber(text);
    whole(withDecimalMark(parts.mantissa));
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

  /// The M_A of ΣM_A is no quantity, though a support may have one of that name.
  void markedName(std::string_view identifier, bool isSummed) {
    const std::size_t start = out_.size();
    name(identifier);
    if (marks_ == Marks::OnSymbols && !isSummed) {
      out_.insert(out_.find('>', start), " data-symbol=\"" + escapeXml(identifier) + '"');
    }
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

  std::string& out_;
  std::size_t start_;
  Marks marks_;
  bool afterSummation_ = false;
  std::size_t functionAt_ = 0;
};

} // namespace

void appendMathMl(std::string& out, const Math& math, Fractions fractions, Marks marks) {
  MathMlWriter writer(out, marks);
  MarkupReader reader(fractions);
  for (const Math::Token token : math) {
    writer.write(token, reader.next(token).mathMl);
  }
}

} // namespace intrados::report
