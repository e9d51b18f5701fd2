#include "lang/report/typeset/letters/latex_glyphs.hpp"

#include "lang/report/typeset/letters/greek.hpp"

#include <algorithm>
#include <span>

namespace intrados::report {
namespace {

template <typename Key> struct Glyph {
  Key character;
  std::string_view latex;
};

constexpr auto mathGlyphs = std::to_array<Glyph<std::string_view>>({
    {"×", "\\times"},
    {"÷", "\\div"},
    {"±", "\\pm"},
    {"∓", "\\mp"},
    {"−", "-"},
    {"≤", "\\le"},
    {"≥", "\\ge"},
    {"≠", "\\ne"},
    {"≈", "\\approx"},
    {"≡", "\\equiv"},
    {"∝", "\\propto"},
    {"∞", "\\infty"},
    {"√", "\\surd"},
    {"∫", "\\int"},
    {"∑", "\\Sigma"},
    {"∂", "\\partial"},
    {"∆", "\\Delta"},
    {"→", "\\to"},
    {"←", "\\leftarrow"},
    {"↑", "\\uparrow"},
    {"↓", "\\downarrow"},
    {"↔", "\\leftrightarrow"},
    {"⇒", "\\Rightarrow"},
    {"⇔", "\\Leftrightarrow"},
    {"∠", "\\angle"},
    {"⊥", "\\perp"},
    {"∥", "\\parallel"},
    {"∈", "\\in"},
    {"∴", "\\therefore"},
    {"✓", "\\checkmark"},
    {"′", "{}'"},
    {"″", "{}''"},
    {"⋅", "\\cdot"},
    {"ℓ", "\\ell"},
    {"ϕ", "\\phi"},
    {"ϑ", "\\vartheta"},
    {"ϵ", "\\epsilon"},
    {"ς", "\\varsigma"},
    {"ο", "o"},
    {"µ", "\\mu"},
    {"Α", "\\mathrm{A}"},
    {"Β", "\\mathrm{B}"},
    {"Ε", "\\mathrm{E}"},
    {"Ζ", "\\mathrm{Z}"},
    {"Η", "\\mathrm{H}"},
    {"Ι", "\\mathrm{I}"},
    {"Κ", "\\mathrm{K}"},
    {"Μ", "\\mathrm{M}"},
    {"Ν", "\\mathrm{N}"},
    {"Ο", "\\mathrm{O}"},
    {"Ρ", "\\mathrm{P}"},
    {"Τ", "\\mathrm{T}"},
    {"Χ", "\\mathrm{X}"},
});

constexpr auto textGlyphs = std::to_array<Glyph<std::string_view>>({
    {"\\", "\\textbackslash{}"},
    {"{", "\\{"},
    {"}", "\\}"},
    {"$", "\\$"},
    {"&", "\\&"},
    {"#", "\\#"},
    {"%", "\\%"},
    {"_", "\\_"},
    {"^", "\\textasciicircum{}"},
    {"~", "\\textasciitilde{}"},
    {"<", "\\textless{}"},
    {">", "\\textgreater{}"},
    {"|", "\\textbar{}"},
    {"\"", "\\textquotedbl{}"},
    {"`", "\\textasciigrave{}"},
    {"'", "\\textquotesingle{}"},
    {"[", "{[}"},
    {"]", "{]}"},
    {"*", "{*}"},
    {"\u00A0", "~"},
    {"\u2009", "\\,"},
    {"\u202F", "\\,"},
    {"\u00AD", "\\-"},
    {"–", "\\textendash{}"},
    {"—", "\\textemdash{}"},
    {"‐", "-"},
    {"‑", "-"},
    {"‘", "\\textquoteleft{}"},
    {"’", "\\textquoteright{}"},
    {"“", "\\textquotedblleft{}"},
    {"”", "\\textquotedblright{}"},
    {"„", "\\quotedblbase{}"},
    {"‚", "\\quotesinglbase{}"},
    {"«", "\\guillemotleft{}"},
    {"»", "\\guillemotright{}"},
    {"‹", "\\guilsinglleft{}"},
    {"›", "\\guilsinglright{}"},
    {"…", "\\dots{}"},
    {"•", "\\textbullet{}"},
    {"·", "\\textperiodcentered{}"},
    {"°", "\\textdegree{}"},
    {"§", "\\S{}"},
    {"¶", "\\P{}"},
    {"†", "\\dag{}"},
    {"‡", "\\ddag{}"},
    {"©", "\\textcopyright{}"},
    {"®", "\\textregistered{}"},
    {"™", "\\texttrademark{}"},
    {"€", "\\texteuro{}"},
    {"£", "\\pounds{}"},
    {"¥", "\\textyen{}"},
    {"¢", "\\textcent{}"},
    {"‰", "\\textperthousand{}"},
    {"¡", "\\textexclamdown{}"},
    {"¿", "\\textquestiondown{}"},
    {"½", "\\textonehalf{}"},
    {"¼", "\\textonequarter{}"},
    {"¾", "\\textthreequarters{}"},
    {"ª", "\\textordfeminine{}"},
    {"º", "\\textordmasculine{}"},
    {"№", "\\textnumero{}"},
    {"ß", "\\ss{}"},
    {"æ", "\\ae{}"},
    {"Æ", "\\AE{}"},
    {"œ", "\\oe{}"},
    {"Œ", "\\OE{}"},
    {"ø", "\\o{}"},
    {"Ø", "\\O{}"},
    {"ł", "\\l{}"},
    {"Ł", "\\L{}"},
    {"đ", "\\dj{}"},
    {"Đ", "\\DJ{}"},
    {"ð", "\\dh{}"},
    {"Ð", "\\DH{}"},
    {"þ", "\\th{}"},
    {"Þ", "\\TH{}"},
    {"ŋ", "\\ng{}"},
    {"Ŋ", "\\NG{}"},
    {"ı", "\\i{}"},
});

constexpr auto accentGlyphs = std::to_array<Glyph<char32_t>>({
    {0x300, "\\`"},
    {0x301, "\\'"},
    {0x302, "\\^"},
    {0x303, "\\~"},
    {0x304, "\\="},
    {0x306, "\\u"},
    {0x307, "\\."},
    {0x308, "\\\""},
    {0x30A, "\\r"},
    {0x30B, "\\H"},
    {0x30C, "\\v"},
    {0x323, "\\d"},
    {0x326, "\\textcommabelow"},
    {0x327, "\\c"},
    {0x328, "\\k"},
    {0x331, "\\b"},
});

template <typename Key>
std::string_view glyphIn(std::span<const Glyph<Key>> glyphs, Key character) {
  const auto found = std::ranges::find(glyphs, character, &Glyph<Key>::character);
  return found == glyphs.end() ? std::string_view() : found->latex;
}

} // namespace

std::string_view latexMathGlyph(std::string_view character) {
  const auto* const greek = std::ranges::find(greekLetters, character, &GreekLetter::letter);
  return greek == greekLetters.end() ? glyphIn<std::string_view>(mathGlyphs, character)
                                     : greek->latex;
}

std::string_view latexTextGlyph(std::string_view character) {
  return glyphIn<std::string_view>(textGlyphs, character);
}

std::string_view latexAccent(char32_t mark) { return glyphIn<char32_t>(accentGlyphs, mark); }

} // namespace intrados::report
