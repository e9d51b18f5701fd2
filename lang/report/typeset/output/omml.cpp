#include "lang/report/typeset/output/omml.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/spelling.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/numbers/decimal.hpp"
#include "lang/report/typeset/output/markup.hpp"

#include <fmt/format.h>
#include <utility>
#include <vector>

namespace intrados::report {
namespace {

std::string ommlRun(std::string_view text) {
  return fmt::format("<m:r><m:t>{}</m:t></m:r>", escapeXml(text));
}

std::string ommlUpright(std::string_view text) {
  return fmt::format(R"(<m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t>{}</m:t></m:r>)",
                     escapeXml(text));
}

/// LibreOffice takes an operator with nothing before it for a fault.
std::string ommlBlank() { return ommlText("\u200B"); }

std::string ommlWhole(std::string_view digits) {
  return digits.starts_with('-') ? ommlRun("−") + ommlRun(digits.substr(1)) : ommlRun(digits);
}

std::string ommlPower(std::string_view base, std::string_view exponent) {
  return fmt::format("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>", base, exponent);
}

std::string ommlFraction(std::string_view above, std::string_view below) {
  return fmt::format("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", above, below);
}

std::string ommlFenced(std::string_view open, std::string_view inside, std::string_view close) {
  return fmt::format(
      R"(<m:d><m:dPr><m:begChr m:val="{}"/><m:endChr m:val="{}"/></m:dPr><m:e>{}</m:e></m:d>)",
      open, close, inside);
}

std::string ommlNumber(std::string_view text) {
  const NumberParts parts = splitNumber(text);
  const std::string mantissa = withDecimalMark(parts.mantissa);
  if (parts.exponent.empty()) {
    return ommlRun(mantissa);
  }
  return (mantissa.empty() ? "" : ommlRun(mantissa) + ommlRun("×")) +
         ommlPower(ommlRun("10"), ommlWhole(parts.exponent));
}

std::string ommlName(std::string_view identifier) {
  const Spelling spelling = spell(identifier);
  std::string letters = spelling.letters;
  for (int prime = 0; prime < spelling.primes; ++prime) {
    letters += "′";
  }
  std::string base = letters.starts_with("Δ") ? ommlUpright(letters) : ommlRun(letters);
  if (spelling.bar) {
    base = fmt::format(R"(<m:acc><m:accPr><m:chr m:val="&#x305;"/></m:accPr><m:e>{}</m:e></m:acc>)",
                       base);
  }
  if (spelling.subscript.empty()) {
    return base;
  }
  const bool word = !hasItalicSubscript(spelling) && !isDigits(spelling.subscript);
  return fmt::format("<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>", base,
                     word ? ommlText(spelling.subscript) : ommlRun(spelling.subscript));
}

/// Math is a flat run and OMML a tree, so what has been opened waits on a stack. A piece of a
/// broken line may leave a bracket open, or close one that it never opened.
class OmmlWriter {
public:
  explicit OmmlWriter(Fractions fractions) : reader_(fractions) {}

  std::string write(const Math& math) {
    for (const Math::Token token : math) {
      write(token, reader_.next(token));
    }
    settle();
    return std::move(out());
  }

private:
  enum class Opened : std::uint8_t {
    Structure,
    Bracket,
    Bounds,
    IntegralLimits,
    BoundsLimits,
    Integrand
  };
  struct Group {
    Opened opened = Opened::Structure;
    std::vector<std::string> parts{1};
  };

  std::string& out() { return groups_.back().parts.back(); }
  /// The argument may close a group, and so change which part is the last.
  void put(const std::string& omml) { out() += omml; }
  void open(Opened opened) { groups_.push_back({opened}); }
  [[nodiscard]] bool isIn(Opened opened) const { return groups_.back().opened == opened; }

  std::vector<std::string> close() {
    std::vector<std::string> parts = std::move(groups_.back().parts);
    groups_.pop_back();
    return parts;
  }

  void nextPart() {
    settle();
    groups_.back().parts.emplace_back();
  }

  void endIntegrand() {
    while (isIn(Opened::Integrand)) {
      const auto parts = close();
      out() +=
          fmt::format(R"(<m:nary><m:naryPr><m:chr m:val="∫"/><m:limLoc m:val="subSup"/></m:naryPr>)"
                      "<m:sub>{}</m:sub><m:sup>{}</m:sup><m:e>{}</m:e></m:nary>",
                      parts.at(0), parts.at(1), parts.at(2).empty() ? ommlBlank() : parts.at(2));
    }
  }

  /// Ends whatever has no closing token of its own in this part.
  void settle() {
    for (endIntegrand(); isIn(Opened::Bracket) || isIn(Opened::Bounds); endIntegrand()) {
      const std::string bracket = ommlText(isIn(Opened::Bounds) ? "[" : "(");
      put(bracket + close().front());
    }
  }

  std::vector<std::string> closeStructure() {
    settle();
    return close();
  }

  void closeBounds() {
    const std::string base =
        isIn(Opened::Bounds) ? ommlFenced("[", close().front(), "]") : ommlText("]");
    groups_.push_back({Opened::BoundsLimits, {base, ""}});
  }

  void endLimits() {
    nextPart();
    if (isIn(Opened::IntegralLimits)) {
      groups_.back().opened = Opened::Integrand;
      return;
    }
    const auto parts = close();
    out() += fmt::format("<m:sSubSup><m:e>{}</m:e><m:sub>{}</m:sub><m:sup>{}</m:sup></m:sSubSup>",
                         parts.at(0), parts.at(1), parts.at(2));
  }

  void infix(std::string_view sign) { put((out().empty() ? ommlBlank() : "") + ommlRun(sign)); }

  void write(Math::Token token, const Markup& markup) {
    using enum Math::Kind;
    switch (markup.kind) {
    case Number:
      return put(ommlNumber(token.text));
    case Name:
      return put(ommlName(token.text));
    case Unit:
      return put(ommlText((out().empty() ? "" : "\u00A0") + std::string(token.text)));
    case Word:
      return put(ommlText(token.text));
    case Degrees:
    case Comma:
      return put(ommlText(markup.unicode));
    case Relation:
      endIntegrand();
      return token.text == "⇒" ? put(ommlText("\u2003⇒\u2003")) : infix(token.text);
    case Plus:
    case Minus:
      endIntegrand();
      return infix(token.kind == Plus ? "+" : "−");
    case Sign:
      return put(ommlRun("−"));
    case Times:
    case Dot:
      return infix(token.kind == Times ? "×" : "⋅");
    case Slash:
      return infix("/");
    case Spaced:
      return put(ommlText("\u2009"));
    case Summation:
    case Differential:
      return put(ommlUpright(markup.unicode));
    case Function:
      functionAt_ = out().size();
      return put(ommlText(printedFunction(token.text)));
    case FunctionPower:
      out().replace(functionAt_, std::string::npos,
                    ommlPower(out().substr(functionAt_), ommlWhole(token.text)));
      return;
    case FractionBegin:
    case FractionBar:
    case FractionEnd:
      return reader_.stacks() ? writeJoint(token)
                              : put(token.kind == FractionBar ? ommlRun("/") : "");
    case LinearOpen:
    case LinearClose:
      return reader_.stacks() ? void() : writeJoint(token);
    default:
      return writeJoint(token);
    }
  }

  /// A token that opens, divides or closes a group.
  void writeJoint(Math::Token token) {
    using enum Math::Kind;
    switch (token.kind) {
    case Open:
    case LinearOpen:
      return open(Opened::Bracket);
    case Close:
    case LinearClose:
      endIntegrand();
      return put(isIn(Opened::Bracket) ? ommlFenced("(", close().front(), ")") : ommlText(")"));
    case FractionBegin:
    case PowerBegin:
    case RootBegin:
    case AbsBegin:
      return open(Opened::Structure);
    case FractionBar:
    case LimitsSplit:
      return nextPart();
    case PowerRaise:
      nextPart();
      return put(token.text.empty() ? "" : ommlWhole(token.text));
    case FractionEnd:
    case PowerEnd: {
      const auto parts = closeStructure();
      return put((token.kind == PowerEnd ? ommlPower : ommlFraction)(parts.at(0), parts.at(1)));
    }
    case RootEnd:
      return put(fmt::format(
          R"(<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>)",
          closeStructure().front()));
    case AbsEnd:
      return put(ommlFenced("|", closeStructure().front(), "|"));
    case IntegralBegin:
      return open(Opened::IntegralLimits);
    case BoundsOpen:
      return open(Opened::Bounds);
    case BoundsClose:
      return closeBounds();
    case LimitsEnd:
      return endLimits();
    default:
      return;
    }
  }

  MarkupReader reader_;
  std::vector<Group> groups_{1};
  std::size_t functionAt_ = 0;
};

} // namespace

std::string toOmml(const Math& math, Fractions fractions) {
  return OmmlWriter(fractions).write(math);
}

std::string ommlText(std::string_view words) {
  return fmt::format(R"(<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{}</m:t></m:r>)",
                     escapeXml(words));
}

} // namespace intrados::report
