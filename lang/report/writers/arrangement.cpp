#include "lang/report/writers/arrangement.hpp"

#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/writers/breaking.hpp"
#include "lang/report/writers/columns.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace intrados::report {
namespace {

constexpr double gutter = 10;
constexpr double lineHeight = 13.6;
constexpr double narrowestText = 175;
constexpr double narrowestFigure = 140;

double heightOfText(const Text& text, double letter, double width) {
  return lineHeight *
         std::ceil(letter * static_cast<double>(displayWidth(toUnicode(text))) / width);
}

double widthOfPicture(const Block& block) {
  return std::max(narrowestFigure,
                  (std::get<Picture>(block).scene.value().size.x * Scene::printScale) + 1);
}

double heightOfBlock(const Block& block, double width) {
  if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
    return 3 + heightOfText(paragraph->text, 5.3, width);
  }
  if (const auto* picture = std::get_if<Picture>(&block)) {
    return (picture->scene.value().size.y * Scene::printScale) +
           heightOfText(picture->caption, 4.4, width);
  }
  if (const auto* grid = std::get_if<Grid>(&block)) {
    return lineHeight * static_cast<double>(grid->rows.size() + 2);
  }
  double height = 3;
  for (const Math& line : linesOf(std::get<Working>(block), Stack{.width = width}.digits())) {
    const bool tall = std::ranges::any_of(line, [](Math::Token token) {
      return token.kind == Math::Kind::FractionBegin || token.kind == Math::Kind::IntegralBegin;
    });
    // Word sets an integral at full height, even above or below a bar.
    const bool isStacked =
        std::ranges::adjacent_find(line, [](Math::Token first, Math::Token second) {
          return first.kind == Math::Kind::FractionBegin &&
                 second.kind == Math::Kind::IntegralBegin;
        }) != line.end();
    height += (1 + (tall ? 1 : 0) + (isStacked ? 3 : 0)) * lineHeight;
  }
  return height;
}

/// Whether the block can be set so narrow, with no term of its maths cut.
bool suitsWidth(const Block& block, double width) {
  if (const auto* grid = std::get_if<Grid>(&block)) {
    constexpr std::size_t unbounded = 200;
    double natural = 0;
    for (const Panel& panel : panelsOf(*grid, unbounded, 0)) {
      for (const PlacedColumn& column : panel) {
        natural += 16 + (6.5 * static_cast<double>(column.width));
      }
    }
    return natural <= width;
  }
  const auto* working = std::get_if<Working>(&block);
  return std::holds_alternative<Paragraph>(block) ||
         (working != nullptr && widestTerm(working->math) <= Stack{.width = width}.digits());
}

Stack stackOf(std::span<const Block> blocks, double width) {
  Stack stack{.width = width};
  for (const Block& block : blocks) {
    stack.blocks.push_back(&block);
  }
  return stack;
}

Band bandOf(std::vector<Stack> stacks) {
  Band band{std::move(stacks)};
  for (const Stack& stack : band.stacks) {
    double height = 0;
    for (const Block* block : stack.blocks) {
      height += heightOfBlock(*block, stack.width);
    }
    band.height = std::max(band.height, height);
  }
  return band;
}

class Arranger {
public:
  Arranger(std::span<const Block> blocks, bool listed) : blocks_(blocks), listed_(listed) {}

  std::vector<Band> arrange() && {
    for (std::size_t at = 0; at < blocks_.size(); at = std::max(at + 1, placed_)) {
      if (isPicture(at) && !pairFigures(at)) {
        surround(at);
      } else if (listed_ && at >= placed_) {
        foldList(at);
      }
    }
    placeUpTo(blocks_.size());
    keepTogether();
    return std::move(bands_);
  }

private:
  [[nodiscard]] bool isPicture(std::size_t at) const {
    return at < blocks_.size() && std::holds_alternative<Picture>(blocks_[at]);
  }

  void placeUpTo(std::size_t end) {
    for (; placed_ < end; ++placed_) {
      bands_.push_back(bandOf({stackOf(blocks_.subspan(placed_, 1), pageWidth)}));
    }
  }

  void place(std::size_t from, std::size_t to, Stack left, Stack right) {
    placeUpTo(from);
    bands_.push_back(bandOf({std::move(left), std::move(right)}));
    placed_ = to;
  }

  /// Of an odd number of figures in a row, the first is left to stand beside the text.
  bool pairFigures(std::size_t at) {
    std::size_t end = at;
    while (isPicture(end)) {
      ++end;
    }
    if ((end - at) % 2 != 0) {
      return false;
    }
    const double first = widthOfPicture(blocks_[at]);
    const double spare = pageWidth - first - widthOfPicture(blocks_[at + 1]);
    if (spare >= 0) {
      place(at, at + 2, stackOf(blocks_.subspan(at, 1), first + (spare / 2)),
            stackOf(blocks_.subspan(at + 1, 1), pageWidth - first - (spare / 2)));
    }
    return spare >= 0;
  }

  /// Sets beside a figure the sentence that leads to it, then what follows, then what went before.
  void surround(std::size_t at) {
    const double figure = widthOfPicture(blocks_[at]);
    const double width = pageWidth - figure - gutter;
    double room = heightOfBlock(blocks_[at], figure);
    const auto takes = [&](const Block& block) {
      if (width < narrowestText || !suitsWidth(block, width) ||
          heightOfBlock(block, width) > room + (6 * lineHeight)) {
        return false;
      }
      room -= heightOfBlock(block, width);
      return true;
    };
    std::size_t from = at;
    std::size_t to = at + 1;
    if (from > placed_ && takes(blocks_[from - 1])) {
      --from;
    }
    while (to < blocks_.size() && room > 0 && takes(blocks_[to])) {
      ++to;
    }
    // A sentence stays with the line that it leads to.
    if (to > at + 1 && to < blocks_.size() && std::holds_alternative<Paragraph>(blocks_[to - 1]) &&
        std::holds_alternative<Working>(blocks_[to])) {
      to = takes(blocks_[to]) ? to + 1 : to - 1;
    }
    while (from > placed_ && room > 0 && takes(blocks_[from - 1])) {
      --from;
    }
    Stack text = stackOf(blocks_.subspan(from, to - from), width);
    std::erase(text.blocks, &blocks_[at]);
    if (!text.blocks.empty()) {
      place(from, to, std::move(text), stackOf(blocks_.subspan(at, 1), figure));
    }
  }

  /// Short answers stand in two columns.
  void foldList(std::size_t at) {
    constexpr double width = (pageWidth - gutter) / 2;
    constexpr std::size_t fewest = 4;
    constexpr std::size_t most = 20;
    std::vector<double> heights{0};
    for (const Block& block : blocks_.subspan(at)) {
      if (!std::holds_alternative<Working>(block) || heights.size() > most ||
          !suitsWidth(block, width)) {
        break;
      }
      heights.push_back(heights.back() + heightOfBlock(block, width));
    }
    const std::size_t count = heights.size() - 1;
    const auto half = static_cast<std::size_t>(
        std::ranges::lower_bound(heights, heights.back() / 2) - heights.begin());
    if (count >= fewest && half < count) {
      place(at, at + count, stackOf(blocks_.subspan(at, half), width),
            stackOf(blocks_.subspan(at + half, count - half), width));
    }
  }

  /// A sentence stays with what it leads to, and no first or last line is left alone.
  void keepTogether() {
    const auto isProse = [](const Band& band) {
      return band.stacks.size() == 1 &&
             std::holds_alternative<Paragraph>(*band.stacks.front().blocks.front());
    };
    for (std::size_t at = 0; at + 1 < bands_.size(); ++at) {
      Band& band = bands_[at];
      const Band& next = bands_[at + 1];
      const bool atEnd = at == 0 || at + 2 == bands_.size();
      band.keepsNext = (isProse(band) && !isProse(next) && band.height < 4 * lineHeight) ||
                       (atEnd && band.height + next.height < 6 * lineHeight);
    }
  }

  std::span<const Block> blocks_;
  bool listed_;
  std::size_t placed_ = 0;
  std::vector<Band> bands_;
};

/// Short answers stay whole and with the check, and so never have a page to themselves.
void tieAnswers(Arrangement& page) {
  constexpr double tallest = 18 * lineHeight;
  double height = 0;
  for (const Band& band : page.answers) {
    height += band.height;
  }
  if (page.answers.empty() || height > tallest) {
    return;
  }
  for (Band& band : page.answers) {
    band.keepsNext = &band != &page.answers.back();
  }
  if (page.steps.empty()) {
    return;
  }
  // All that is tied moves to the next page together, and leaves a gap of its own height.
  for (auto band = page.steps.back().rbegin(); band != page.steps.back().rend(); ++band) {
    height += band->height;
    if (band != page.steps.back().rbegin() && height > 8 * lineHeight) {
      break;
    }
    band->keepsNext = true;
  }
}

} // namespace

std::size_t Stack::digits() const { return static_cast<std::size_t>((width - 20) / 6.6); }

Arrangement arrange(const Article& article) {
  Arrangement page;
  page.introduction = Arranger(article.introduction, false).arrange();
  for (const Section& step : article.steps) {
    page.steps.push_back(Arranger(step.blocks, false).arrange());
  }
  page.answers = Arranger(article.answers, true).arrange();
  tieAnswers(page);
  return page;
}

} // namespace intrados::report
