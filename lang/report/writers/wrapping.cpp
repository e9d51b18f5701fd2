#include "lang/report/writers/wrapping.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/square_script.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <limits>
#include <span>
#include <utility>

namespace intrados::report {
namespace {

/// Text that is never broken, and how bad it is to break before it.
struct Unbroken {
  std::string text;
  int penalty = 0;
  std::size_t width = 0;
};

constexpr int relationPenalty = 2;

class LineFiller {
public:
  LineFiller(std::size_t width, std::size_t hanging) : width_(width), hanging_(hanging) {}

  /// Breaks at the mildest places first, and goes on to worse ones only in a part that is too long.
  void fill(std::span<const Unbroken> parts, std::size_t indent) {
    if (parts.size() == 1) {
      addCharacters(parts.front(), indent);
      return;
    }
    const int mildest = std::ranges::min_element(parts.subspan(1), {}, &Unbroken::penalty)->penalty;
    bool broken = false;
    for (std::size_t begin = 0, end = 1; begin < parts.size(); begin = end++) {
      std::size_t width = parts[begin].width;
      for (; end < parts.size() && parts[end].penalty != mildest; ++end) {
        width += parts[end].width;
      }
      const std::span<const Unbroken> group = parts.subspan(begin, end - begin);
      // After a stage that had to be broken, the next must not look like one of its terms.
      const bool ownLine =
          std::exchange(broken, false) && hanging_ > 0 && mildest <= relationPenalty;
      if (begin > 0 && (ownLine || (column_ + width > width_ && column_ > indent + shortStub))) {
        newLine(indent);
      }
      if (column_ + width <= width_) {
        std::ranges::for_each(group, [&](const Unbroken& part) { add(part.text, part.width); });
      } else {
        broken = true;
        fill(group, std::min(indent + (hanging_ > 0 ? 2 : 0), hanging_ + 6));
      }
    }
  }

  std::vector<std::string> take() { return std::move(lines_); }

private:
  /// A line that holds no more than this is not worth ending.
  static constexpr std::size_t shortStub = 1;

  void newLine(std::size_t indent) {
    lines_.emplace_back(indent, ' ');
    column_ = indent;
    fresh_ = true;
  }

  void add(std::string_view text, std::size_t width) {
    const std::size_t spaces = fresh_ ? std::min(text.find_first_not_of(' '), text.size()) : 0;
    lines_.back() += text.substr(spaces);
    column_ += width - spaces;
    fresh_ = false;
  }

  void addCharacters(const Unbroken& part, std::size_t indent) {
    if (column_ + part.width > width_ && indent + part.width <= width_) {
      newLine(indent);
    }
    for (std::string_view rest = part.text; !rest.empty();) {
      const std::string_view character = takeCharacter(rest).bytes;
      const std::size_t width = displayWidth(character);
      if (column_ + width > width_) {
        newLine(indent);
      }
      add(character, width);
    }
  }

  std::size_t width_;
  std::size_t hanging_;
  std::vector<std::string> lines_{1};
  std::size_t column_ = 0;
  bool fresh_ = false;
};

std::vector<std::string> filled(std::vector<Unbroken>& parts, std::size_t width,
                                std::size_t hanging) {
  for (Unbroken& part : parts) {
    part.width = displayWidth(part.text);
  }
  LineFiller filler(width, hanging);
  filler.fill(parts, hanging);
  return filler.take();
}

std::vector<std::string> oneLine(std::string line) {
  std::vector<std::string> lines;
  lines.push_back(std::move(line));
  return lines;
}

constexpr std::size_t usualParts = 48;
constexpr int noBreak = std::numeric_limits<int>::max();

int penaltyBefore(Math::Token token, int depth) {
  using enum Math::Kind;
  switch (token.kind) {
  case Relation:
    return token.text == "⇒" ? 1 : relationPenalty;
  case Plus:
  case Minus:
  case Comma:
    return 3 + (2 * depth);
  case Times:
  case Dot:
  case Slash:
  case FractionBar:
    return 4 + (2 * depth);
  default:
    return noBreak;
  }
}

/// The maths goes on from the last of the parts.
void addMathParts(std::vector<Unbroken>& parts, const Math& math, int leastPenalty = 0) {
  using enum Math::Kind;
  Math piece;
  int depth = 0;
  for (const Math::Token token : math) {
    if (const int penalty = penaltyBefore(token, depth); penalty != noBreak) {
      parts.back().text += toUnicode(std::exchange(piece, {}));
      parts.push_back({"", leastPenalty + penalty});
    }
    const Math::Kind kind = token.kind;
    depth += kind == Open || kind == LinearOpen || kind == RootBegin || kind == IntegralBegin ||
                     kind == BoundsOpen
                 ? 1
                 : 0;
    depth -= kind == Close || kind == LinearClose || kind == RootEnd || kind == LimitsEnd ? 1 : 0;
    piece.add(token);
  }
  parts.back().text += toUnicode(piece);
}

void addTextParts(std::vector<Unbroken>& parts, const Text& text, int spacePenalty,
                  std::size_t width) {
  for (const auto& piece : text) {
    if (const Math* math = std::get_if<Math>(&piece)) {
      if (mayBreakBetween(lastCode(parts.back().text), U'x')) {
        parts.push_back({"", spacePenalty});
      }
      if (const std::string whole = toUnicode(*math); whole.size() <= width / 2) {
        parts.back().text += whole;
      } else {
        addMathParts(parts, *math, spacePenalty);
      }
      continue;
    }
    const std::string words = escapeTerminal(std::get<std::string>(piece));
    for (std::string_view rest = words; !rest.empty();) {
      if (rest.front() == ' ' || mayBreakBetween(lastCode(parts.back().text), firstCode(rest))) {
        parts.push_back({"", spacePenalty});
      }
      const std::string_view word = rest.substr(0, rest.find(' ', 1));
      const std::size_t end = std::ranges::all_of(word, isAscii)
                                  ? word.size()
                                  : std::max<std::size_t>(syntax::firstCharacter(rest).length, 1);
      parts.back().text += rest.substr(0, end);
      rest.remove_prefix(end);
    }
  }
}

} // namespace

std::vector<std::string> wrapText(const Text& text, std::size_t width) {
  if (const std::string line = toUnicode(text); line.size() <= width) {
    return oneLine(escapeTerminal(line));
  }
  std::vector<Unbroken> parts(1);
  parts.reserve(usualParts);
  addTextParts(parts, text, 0, width);
  return filled(parts, width, 0);
}

std::vector<std::string> wrapWorking(const Working& working, std::size_t width) {
  const std::string lead = working.lead.empty() ? "" : toUnicode(working.lead) + "   ";
  const std::string_view tick = working.ticked ? "  ✓" : "";
  std::string line = lead + toUnicode(working.math) + toUnicode(working.note);
  line += tick;
  if (line.size() <= width || displayWidth(line) <= width) {
    return oneLine(std::move(line));
  }
  std::vector<Unbroken> parts{{lead}};
  parts.reserve(usualParts);
  addMathParts(parts, working.math);
  constexpr std::size_t deepestHanging = 24;
  const std::size_t subject = displayWidth(parts.front().text);
  const bool underEquals =
      parts.size() > 1 && parts[1].penalty == relationPenalty && subject < deepestHanging;
  constexpr int inNote = 3;
  addTextParts(parts, working.note, inNote, width);
  parts.back().text += tick;
  return filled(parts, width,
                underEquals ? subject + 1 : std::max<std::size_t>(displayWidth(lead), 2));
}

} // namespace intrados::report
