#include "lang/report/typeset/inline_math.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/spelling.hpp"
#include "lang/report/typeset/notation.hpp"

#include <algorithm>
#include <array>

namespace intrados::report {
namespace {

struct SignSpelling {
  std::string_view text;
  Math::Kind kind;
};

constexpr auto signSpellings = std::to_array<SignSpelling>({
    {"+", Math::Kind::Plus},     {"-", Math::Kind::Minus},    {"−", Math::Kind::Minus},
    {"×", Math::Kind::Times},    {"·", Math::Kind::Dot},      {"*", Math::Kind::Dot},
    {"/", Math::Kind::Slash},    {",", Math::Kind::Comma},    {"(", Math::Kind::Open},
    {")", Math::Kind::Close},    {"°", Math::Kind::Degrees},  {"Σ", Math::Kind::Summation},
    {"=", Math::Kind::Relation}, {"<", Math::Kind::Relation}, {">", Math::Kind::Relation},
    {"≤", Math::Kind::Relation}, {"≥", Math::Kind::Relation}, {"≈", Math::Kind::Relation},
    {"≠", Math::Kind::Relation},
});

/// ⟦a∣b⟧ is a fraction, and ∫ is taken over the rib.
Math tokensOfMark(std::string_view mark) {
  using enum Math::Kind;
  if (mark == "⟦") {
    return Math(FractionBegin).add(LinearOpen);
  }
  if (mark == "∣") {
    return Math(LinearClose).add(FractionBar).add(LinearOpen);
  }
  if (mark == "⟧") {
    return Math(LinearClose).add(FractionEnd);
  }
  if (mark == "∫") {
    return Math(IntegralBegin)
        .add(Name, "A")
        .add(LimitsSplit)
        .add(Name, "B")
        .add(LimitsEnd)
        .add(Spaced);
  }
  return {};
}

bool isLetter(Character character) {
  const char first = character.bytes.front();
  const bool greek = character.code >= U'Α' && character.code <= U'ω' && character.code != U'Σ';
  const bool accented = character.code >= U'À' && character.code <= U'ž' && character.code != U'×';
  return isLower(first) || isUpper(first) || greek || accented;
}

bool startsWithWholeNumber(std::string_view text) {
  const std::size_t end = std::min(text.find_first_not_of("0123456789"), text.size());
  return end > 0 && !text.substr(end).starts_with('.');
}

class MathReader {
public:
  MathReader(std::string_view text, bool query) : rest_(text), query_(query) {}

  Math read(const Math& before) {
    for (const Math::Token token : before) {
      add(token.kind, token.text);
    }
    while (!rest_.empty()) {
      const std::size_t start = std::min(rest_.find_first_not_of(' '), rest_.size());
      spaced_ = start > 0;
      rest_.remove_prefix(start);
      if (!rest_.empty()) {
        readToken();
      }
    }
    Math math;
    for (const auto& [kind, text] : tokens_) {
      math.add(kind, text);
    }
    return math;
  }

private:
  using Kind = Math::Kind;

  [[nodiscard]] Kind last() const { return tokens_.empty() ? Kind::Open : tokens_.back().first; }

  [[nodiscard]] bool afterOperand() const {
    using enum Kind;
    constexpr std::array endings{Number, Name, Word, Unit, Degrees, Close, PowerEnd, RootEnd};
    return std::ranges::find(endings, last()) != endings.end();
  }

  void add(Kind kind, std::string_view text = {}) { tokens_.emplace_back(kind, text); }

  void addOperand(Kind kind, std::string_view text = {}) {
    if (spaced_ && afterOperand()) {
      const bool betweenWords = query_ || kind == Kind::Word || last() == Kind::Word;
      add(betweenWords ? Kind::Word : Kind::Spaced, betweenWords ? " " : "");
    } else if (kind != Kind::Open && (last() == Kind::Function || last() == Kind::FunctionPower)) {
      add(Kind::CodeOpen);
    }
    add(kind, text);
  }

  template <typename Belongs> std::string_view takeWhile(Belongs belongs) {
    const std::string_view start = rest_;
    for (std::string_view ahead = rest_; !ahead.empty() && belongs(takeCharacter(ahead));) {
      rest_ = ahead;
    }
    return start.substr(0, start.size() - rest_.size());
  }

  std::string_view takeDigits() {
    return takeWhile([](Character c) { return isDigit(c.bytes[0]); });
  }

  void readNumber() {
    std::string number(
        takeWhile([](Character c) { return isDigit(c.bytes[0]) || c.code == U'.'; }));
    if (rest_.starts_with('e') || rest_.starts_with('E')) {
      const std::string_view power = rest_.substr(1);
      const std::size_t sign = power.starts_with('-') || power.starts_with('+') ? 1 : 0;
      if (power.size() > sign && isDigit(power[sign])) {
        number += power.starts_with('-') ? "e-" : "e";
        rest_ = power.substr(sign);
        number += takeDigits();
      }
    }
    addOperand(Kind::Number, number);
  }

  void readIdentifier() {
    std::string word(takeWhile(
        [](Character c) { return isLetter(c) || isDigit(c.bytes[0]) || c.code == U'_'; }));
    while (rest_.starts_with("′")) {
      takeCharacter(rest_);
      word += "_prime";
    }
    constexpr std::array<std::string_view, 8> functions{"sinh", "cosh", "sec", "sin",
                                                        "cos",  "tan",  "ln",  "exp"};
    constexpr std::array<std::string_view, 6> smallUnits{"m", "cm", "mm", "ft", "in", "deg"};
    const std::string stem = spell(word).letters;
    const bool isWord = std::ranges::count_if(stem, isLower) > 2 || (query_ && word == "of");
    const bool unit = spaced_ ? query_ : std::ranges::find(smallUnits, word) != smallUnits.end();
    if (last() == Kind::Number && unit && word != "from" && word != "left" && word != "right") {
      add(word == "deg" ? Kind::Degrees : Kind::Unit, word == "deg" ? "" : printedUnit(word));
    } else if (std::ranges::find(functions, word) != functions.end()) {
      addOperand(Kind::Function, word);
    } else if (word.size() > 4 && word[3] == '_' &&
               std::ranges::find(functions, word.substr(0, 3)) != functions.end()) {
      addOperand(Kind::Function, word.substr(0, 3));
      add(Kind::CodeOpen);
      add(Kind::Name, word.substr(4));
    } else if (!query_ && word.front() == 'd' && word.size() > 1 && word[1] != '_' &&
               stem.front() == 'd' && isOneCharacter(spell(word.substr(1)).letters)) {
      addOperand(Kind::Differential);
      add(Kind::Name, word.substr(1));
    } else {
      addOperand(isWord ? Kind::Word : Kind::Name, word);
    }
  }

  /// Whether the last operand ends in a raised mark, into which an exponent would run.
  [[nodiscard]] bool endsRaised() const {
    return last() == Kind::PowerEnd || last() == Kind::Degrees ||
           (last() == Kind::Number && tokens_.back().second.find('e') != std::string::npos);
  }

  void raise(std::string_view exponent) {
    if (last() == Kind::Function) {
      add(Kind::FunctionPower, exponent);
    } else if (afterOperand() && !endsRaised() && last() != Kind::RootEnd) {
      tokens_.insert(tokens_.end() - 1, {Kind::PowerBegin, ""});
      add(Kind::PowerRaise, exponent);
      add(Kind::PowerEnd);
    } else {
      add(Kind::Word, '^' + std::string(exponent));
    }
  }

  void readSign(std::string_view character) {
    const auto* const sign = std::ranges::find(signSpellings, character, &SignSpelling::text);
    if (const auto tokens = tokensOfMark(character); !tokens.empty()) {
      for (const Math::Token token : tokens) {
        add(token.kind, token.text);
      }
    } else if (sign == signSpellings.end()) {
      addOperand(Kind::Word, character);
    } else if (sign->kind == Kind::Open || sign->kind == Kind::Summation) {
      addOperand(sign->kind);
    } else if (sign->kind == Kind::Minus && !afterOperand()) {
      add(Kind::Sign);
    } else {
      add(sign->kind, sign->kind == Kind::Relation ? character : "");
    }
  }

  void readToken() {
    std::string_view ahead = rest_;
    const Character next = takeCharacter(ahead);
    if (isDigit(rest_.front())) {
      readNumber();
    } else if (isLetter(next)) {
      readIdentifier();
    } else if (const char digit = raisedDigit(next.bytes); isDigit(digit)) {
      rest_ = ahead;
      raise(std::string(1, digit));
    } else if (const std::string sign = ahead.starts_with('-') ? "-" : "";
               next.code == U'^' && startsWithWholeNumber(ahead.substr(sign.size()))) {
      rest_ = ahead.substr(sign.size());
      raise(sign + std::string(takeDigits()));
    } else {
      rest_ = ahead;
      readSign(next.bytes);
    }
  }

  std::string_view rest_;
  bool query_;
  /// A space stood before the token that is being read.
  bool spaced_ = false;
  std::vector<std::pair<Kind, std::string>> tokens_;
};

} // namespace

Math readMath(std::string_view text, const Math& before) {
  if (text.size() == 1 && before.empty() && (isLower(text.front()) || isUpper(text.front()))) {
    return Math(Math::Kind::Name, text);
  }
  return MathReader(text, false).read(before);
}

Math readQuery(std::string_view text) { return MathReader(text, true).read({}); }

} // namespace intrados::report
