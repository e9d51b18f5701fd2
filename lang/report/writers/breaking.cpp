#include "lang/report/writers/breaking.hpp"

#include "lang/report/typeset/letters/escape.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace intrados::report {
namespace {

/// How deep a place lies in the groups around it.
struct Nesting {
  /// Fractions, roots, tall brackets and the like, which no format can set in two pieces.
  int solid = 0;
  /// Plain brackets. In a piece that was cut from inside some, they do not pair off.
  int brackets = 0;

  void pass(Math::Token token) {
    using enum Math::Kind;
    switch (token.kind) {
    case Open:
      ++(token.text.empty() ? brackets : solid);
      break;
    case Close:
      --(token.text.empty() ? brackets : solid);
      break;
    case BoundsOpen:
      ++brackets;
      break;
    case BoundsClose:
      --brackets;
      ++solid;
      break;
    case FractionBegin:
    case PowerBegin:
    case RootBegin:
    case AbsBegin:
    case IntegralBegin:
      ++solid;
      break;
    case FractionEnd:
    case PowerEnd:
    case RootEnd:
    case AbsEnd:
    case LimitsEnd:
      --solid;
      break;
    default:
      break;
    }
  }
};

/// Cuts before each of `signs` that is in no solid group, nor in brackets if `outsideBrackets`.
std::vector<Math> cutBefore(const Math& math, std::initializer_list<Math::Kind> signs,
                            bool outsideBrackets) {
  std::vector<Math> pieces;
  Nesting nesting;
  Math::Iterator start = math.begin();
  // An integral sign keeps the start of its integrand.
  bool afterLimits = false;
  bool integral = false;
  for (Math::Iterator at = start; at != math.end(); ++at) {
    const bool free =
        nesting.solid == 0 && !afterLimits && (!outsideBrackets || nesting.brackets <= 0);
    afterLimits = (*at).kind == Math::Kind::LimitsEnd && std::exchange(integral, false);
    integral = integral || (*at).kind == Math::Kind::IntegralBegin;
    if (free && at != start && std::ranges::find(signs, (*at).kind) != signs.end()) {
      pieces.emplace_back(std::exchange(start, at), at);
    }
    nesting.pass(*at);
  }
  pieces.emplace_back(start, math.end());
  return pieces;
}

/// The same maths with nothing in it that spans more than a bracket's width.
class Flattener {
public:
  Math flatten(const Math& math) {
    for (const Math::Token token : math) {
      tokens_.push_back(token);
    }
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      add(at);
    }
    return std::move(flat_);
  }

private:
  [[nodiscard]] Math::Kind kindAt(std::size_t at) const {
    return at < tokens_.size() ? tokens_[at].kind : Math::Kind::Word;
  }

  void add(std::size_t at) {
    using enum Math::Kind;
    const Math::Token token = tokens_[at];
    switch (token.kind) {
    case FractionBegin:
    case FractionEnd:
      break;
    case FractionBar:
      flat_.add(Slash);
      break;
    case Open:
    case LinearOpen:
      flat_.add(Open);
      break;
    case Close:
    case LinearClose:
      // A power of a bracket is set on the closing bracket alone.
      if (kindAt(at + 1) == PowerRaise && kindAt(at - 1) != PowerBegin) {
        flat_.add(PowerBegin);
      }
      flat_.add(Close);
      break;
    case PowerBegin:
      if (kindAt(at + 1) != Open) {
        flat_.add(token);
      }
      break;
    case RootBegin:
      token.text.empty() ? flat_.add(token) : flat_.add(Word, "√").add(Open);
      break;
    case RootEnd:
      flat_.add(token.text.empty() ? RootEnd : Close);
      break;
    case AbsBegin:
    case AbsEnd:
      flat_.add(Word, "|");
      break;
    default:
      flat_.add(token);
    }
  }

  std::vector<Math::Token> tokens_;
  Math flat_;
};

void addPieces(std::vector<Math>& pieces, Math math, std::size_t width, int round) {
  using enum Math::Kind;
  constexpr int lastRound = 4;
  if (round == lastRound || (round > 0 && stackedWidth(math) <= width)) {
    pieces.push_back(std::move(math));
    return;
  }
  std::vector<Math> parts;
  if (round <= 1) {
    parts = cutBefore(math, {Plus, Minus}, round == 0);
  } else if (round == 2) {
    parts = cutBefore(math, {Times, Dot, Adjacent, Spaced}, true);
  } else {
    parts = cutBefore(Flattener().flatten(math), {Plus, Minus, Times, Dot, Slash, Comma, Adjacent},
                      false);
  }
  for (Math& part : parts) {
    addPieces(pieces, std::move(part), width, round + 1);
  }
}

} // namespace

std::size_t stackedWidth(const Math& math) {
  using enum Math::Kind;
  // For each open fraction: the width before it, and that of its numerator.
  std::vector<std::array<std::size_t, 2>> fractions;
  std::size_t width = 0;
  for (const Math::Token token : math) {
    switch (token.kind) {
    case FractionBegin:
      fractions.push_back({std::exchange(width, 0), 0});
      break;
    case FractionBar:
      fractions.back()[1] = std::exchange(width, 0);
      break;
    case FractionEnd:
      width = fractions.back()[0] + std::max(width, fractions.back()[1]) + 1;
      fractions.pop_back();
      break;
    case Number:
      width += token.text.size() + (token.text.find('e') == std::string::npos ? 0 : 3);
      break;
    case Name:
      width += std::min(token.text.size() + 1, (token.text.size() / 2) + 3);
      break;
    case Word:
    case Unit:
    case Function:
      width += displayWidth(token.text) + 1;
      break;
    case Relation:
      width += token.text == "⇒" ? 7 : 3;
      break;
    case Plus:
    case Minus:
    case Times:
    case RootBegin:
    case IntegralBegin:
      width += 2;
      break;
    case Adjacent:
    case LinearOpen:
    case LinearClose:
    case CodeOpen:
    case CodeClose:
    case PowerBegin:
    case PowerEnd:
    case RootEnd:
    case FunctionEnd:
      break;
    default:
      ++width;
    }
  }
  return width;
}

std::vector<Math> stagesOf(const Math& math) {
  return cutBefore(math, {Math::Kind::Relation}, true);
}

std::size_t widestTerm(const Math& math) {
  using enum Math::Kind;
  std::size_t widest = 0;
  for (const Math& term : cutBefore(math, {Relation, Plus, Minus}, true)) {
    widest = std::max(widest, stackedWidth(term));
  }
  return widest;
}

std::vector<Math> piecesOf(const Math& stage, std::size_t width) {
  if (stackedWidth(stage) <= width) {
    return {stage};
  }
  std::vector<Math> pieces;
  addPieces(pieces, stage, width, 0);
  return pieces;
}

std::vector<Math> termsOf(const Math& stage, std::size_t width) {
  using enum Math::Kind;
  if (stackedWidth(stage) <= width) {
    return {stage};
  }
  std::vector<Math> pieces;
  for (Math& term : cutBefore(stage, {Plus, Minus}, true)) {
    std::vector<Math> parts;
    if (stackedWidth(term) > width) {
      parts = cutBefore(Flattener().flatten(term), {Plus, Minus}, false);
    }
    if (parts.size() > 1) {
      std::ranges::move(parts, std::back_inserter(pieces));
    } else {
      pieces.push_back(std::move(term));
    }
  }
  return pieces;
}

std::vector<Math> linesOf(const Working& working, std::size_t width) {
  constexpr std::size_t indent = 4;
  constexpr std::size_t shortestLine = 10;
  std::vector<Math> pieces;
  for (const Math& stage : stagesOf(working.math)) {
    std::ranges::move(piecesOf(stage, width), std::back_inserter(pieces));
  }
  std::vector<Math> lines(1);
  std::size_t filled = displayWidth(toUnicode(working.lead));
  for (const Math& piece : pieces) {
    const std::size_t more = stackedWidth(piece) +
                             (&piece == &pieces.back() ? displayWidth(toUnicode(working.note)) : 0);
    if (filled + more > width && more > indent && filled > shortestLine && !lines.back().empty()) {
      lines.emplace_back();
      filled = indent;
    }
    lines.back().add(piece);
    filled += more;
  }
  return lines;
}

} // namespace intrados::report
