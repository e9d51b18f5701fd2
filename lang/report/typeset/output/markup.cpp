#include "lang/report/typeset/output/markup.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/catalog.hpp"

#include <algorithm>
#include <array>

namespace intrados::report {
namespace markup {
namespace {

using enum Math::Kind;

constexpr std::string_view thinSpace = R"(<mspace width=".17em"/>)";
constexpr std::string_view plainOpen = R"(<mo stretchy="false">(</mo>)";
constexpr std::string_view plainClose = R"(<mo stretchy="false">)</mo>)";
constexpr std::string_view slash = R"(<mo lspace="0" rspace="0">/</mo>)";

/// A row for each kind, in their order: Unicode, the problem language, LaTeX and MathML.
constexpr auto onOneLine = std::to_array<Markup>({
    {Number},
    {Name},
    {Word},
    {Unit, " ", "", "\\ ", R"(<mspace width=".25em"/>)"},
    {Degrees, "°", "*deg", "^{\\circ}", "<mtext>°</mtext>"},
    {Relation},
    {Plus, " + ", " + ", " + ", R"(<mo form="infix">+</mo>)"},
    {Minus, " − ", " - ", " - ", R"(<mo form="infix">−</mo>)"},
    {Sign, "−", "-", "{-}", R"(<mo form="prefix">−</mo>)"},
    {Times, " × ", "*", " \\times ", R"(<mo form="infix">×</mo>)"},
    {Dot, "·", "*", "{\\cdot}", R"(<mo lspace=".08em" rspace=".08em">⋅</mo>)"},
    {Adjacent, "", "*", "", ""},
    {Spaced, " ", "*", "\\,", thinSpace},
    {Slash, "/", "/", "/", slash},
    {Comma, ", ", ", ", ",\\ ", "<mo>,</mo>"},
    {Open, "(", "(", "(", plainOpen},
    {Close, ")", ")", ")", plainClose},
    {LinearOpen, "(", "(", "(", plainOpen},
    {LinearClose, ")", ")", ")", plainClose},
    {CodeOpen, "", "(", "", ""},
    {CodeClose, "", ")", "", ""},
    {FractionBegin},
    {FractionBar, "/", "/", "/", slash},
    {FractionEnd},
    {PowerBegin, "", "", "", "<msup><mrow>"},
    {PowerRaise, "^", "^", "^{", "</mrow><mrow>"},
    {PowerEnd, "", "", "}", "</mrow></msup>"},
    {RootBegin, "√", "sqrt(", "\\sqrt{", "<msqrt>"},
    {RootEnd, "", ")", "}", "</msqrt>"},
    {AbsBegin, "|", "abs(", "\\left\\lvert ", "<mrow><mo>|</mo>"},
    {AbsEnd, "|", ")", "\\right\\rvert ", "<mo>|</mo></mrow>"},
    {Function},
    {FunctionPower},
    {FunctionEnd},
    {Summation, "Σ", "", "\\Sigma ", R"(<mi mathvariant="normal">Σ</mi>)"},
    {Differential, "d", "d", "\\mathrm{d}", R"(<mi mathvariant="normal">d</mi>)"},
    {IntegralBegin, "∫[", "", "\\int_{", "<msubsup><mo>∫</mo><mrow>"},
    {BoundsOpen, "[", "", "\\Big[", R"(<mo stretchy="false" mathsize="150%">[</mo>)"},
    {BoundsClose, "][", "", "\\Big]_{",
     R"(<msubsup><mo stretchy="false" mathsize="150%">]</mo><mrow>)"},
    {LimitsSplit, " → ", "", "}^{", "</mrow><mrow>"},
    {LimitsEnd, "]", "", "}", "</mrow></msubsup>"},
});
static_assert(std::ranges::is_sorted(onOneLine, {}, &Markup::kind) &&
              onOneLine.size() == static_cast<std::size_t>(LimitsEnd) + 1);

/// What differs where fractions are stacked, which they never are in plain text.
constexpr auto stacked = std::to_array<Markup>({
    {Open, "", "", "\\left(", "<mrow><mo>(</mo>"},
    {Close, "", "", "\\right)", "<mo>)</mo></mrow>"},
    {LinearOpen},
    {LinearClose},
    {FractionBegin, "", "", "\\frac{", "<mfrac><mrow>"},
    {FractionBar, "", "", "}{", "</mrow><mrow>"},
    {FractionEnd, "", "", "}", "</mrow></mfrac>"},
});

/// The space in sin θ, where the bracket is not printed. TeX sets it itself.
constexpr Markup beforeArgument{Spaced, " ", "(", "", thinSpace};

constexpr Markup spacedDot{Times, " · ", "*", " \\cdot ", R"(<mo form="infix">⋅</mo>)"};

/// Where numbers hold commas, a semicolon parts them.
constexpr Markup semicolon{Comma, "; ", ", ", ";\\ ", "<mo>;</mo>"};

} // namespace
} // namespace markup

const Markup& MarkupReader::next(Math::Token token) {
  using enum Math::Kind;
  const Math::Kind kind = token.kind;
  const bool isArgument = afterFunction_ && (kind == CodeOpen || (kind == LinearOpen && stacks()));
  afterFunction_ = kind == Function || kind == FunctionPower;
  inLimits_ = kind == IntegralBegin || kind == BoundsClose || (inLimits_ && kind != LimitsEnd);
  if (isArgument) {
    return markup::beforeArgument;
  }
  afterNumber_ = afterNumber_ || kind == Number;
  if (kind == Comma && afterNumber_ && localeInForce().hasDecimalComma()) {
    return markup::semicolon;
  }
  if (kind == Times && !localeInForce().isEnglish() &&
      catalogOf(*localeInForce().language).find("function.times") == "·") {
    return markup::spacedDot;
  }
  const bool isShortBracket = (kind == Open || kind == Close) && token.text.empty();
  if (stacks() && !isShortBracket) {
    const auto* const row = std::ranges::find(markup::stacked, kind, &Markup::kind);
    if (row != markup::stacked.end()) {
      return *row;
    }
  }
  return markup::onOneLine.at(static_cast<std::size_t>(kind));
}

} // namespace intrados::report
