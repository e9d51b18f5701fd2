#include "tests/proofreading/reader/page.hpp"

#include "lang/report/wording/wording.hpp"
#include "tests/report/pocket_calculator.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::test {
namespace {

using report::Math;

void gather(const report::Text& text, Passage& passage) {
  passage.text += report::toUnicode(text) + ' ';
  for (const auto& piece : text) {
    if (const auto* math = std::get_if<Math>(&piece)) {
      passage.maths.push_back(*math);
    }
  }
}

void gather(const report::Paragraph& paragraph, Passage& passage) {
  gather(paragraph.text, passage);
}

void gather(const report::Working& line, Passage& passage) {
  passage.text = report::toUnicode(line.lead) + ' ';
  gather(report::Text{line.math}, passage);
  gather(line.note, passage);
}

void gather(const report::Grid& grid, Passage& passage) {
  for (const report::Grid::Column& column : grid.columns) {
    gather(column.heading, passage);
  }
  for (const auto& row : grid.rows) {
    for (const report::Text& cell : row) {
      gather(cell, passage);
    }
  }
}

void gather(const report::Picture& picture, Passage& passage) {
  gather(picture.caption, passage);
  for (const report::Label& label : picture.scene.value_or(report::Scene()).labels) {
    gather(report::Text{label.text}, passage);
  }
}

} // namespace

Figures::Figures(std::string_view printed)
    : text(printed), value(std::stod(text)), lastDigit(lastDigitOf(text)) {
  std::string digits = text.substr(0, text.find('e'));
  std::erase(digits, '.');
  const std::size_t first = digits.find_first_not_of('0');
  significant = first == std::string::npos ? 0 : int(digits.find_last_not_of('0') - first) + 1;
}

bool Figures::mayBe(const Figures& other) const {
  return std::abs(value - other.value) <= 0.501 * (lastDigit + other.lastDigit) &&
         std::abs(value - other.value) <= 0.01 * value;
}

std::set<std::string> Passage::names() const {
  std::set<std::string> all;
  for (const Math& math : maths) {
    all.merge(namesIn(math));
  }
  return all;
}

std::vector<Figures> Passage::numbers() const {
  std::vector<Figures> all;
  for (const Math& math : maths) {
    std::ranges::move(numbersIn(math), std::back_inserter(all));
  }
  return all;
}

Page pageOf(const report::Article& article) {
  Page page;
  const auto add = [&](const std::vector<report::Block>& blocks, Passage::Part part,
                       std::size_t step) {
    for (const report::Block& block : blocks) {
      Passage& passage = page.emplace_back(Passage{part, step, &block});
      std::visit([&](const auto& content) { gather(content, passage); }, block);
    }
  };
  add(article.introduction, Passage::Part::Problem, 0);
  std::size_t number = 0;
  for (const report::Section& step : article.steps) {
    const auto part = report::toUnicode(step.title) == report::wordedPlainly("check.title"_phrase)
                          ? Passage::Part::Check
                          : Passage::Part::Working;
    gather(step.title, page.emplace_back(Passage{part, ++number}));
    add(step.blocks, part, number);
  }
  add(article.answers, Passage::Part::Answers, number + 1);
  return page;
}

std::ptrdiff_t lengthOf(const Math& math) {
  return std::ranges::distance(math.begin(), math.end());
}

std::set<std::string> namesIn(const Math& math) {
  std::set<std::string> names;
  for (const Math::Token token : math) {
    if (token.kind == Math::Kind::Name) {
      names.emplace(token.text);
    }
  }
  return names;
}

std::vector<Figures> numbersIn(const Math& math) {
  std::vector<Figures> numbers;
  for (const Math::Token token : math) {
    if (token.kind == Math::Kind::Number) {
      numbers.emplace_back(token.text);
    }
  }
  return numbers;
}

std::vector<Math> chainOf(const Math& math) {
  std::vector<Math> stages(1);
  for (const Math::Token token : math) {
    if (token.kind == Math::Kind::Relation) {
      stages.emplace_back();
    } else if (token.kind != Math::Kind::Unit) {
      stages.back().add(token);
    }
  }
  return stages;
}

std::optional<Statement> statementOf(const Math& math) {
  const std::vector<Math> stages = chainOf(math);
  const std::vector<Figures> numbers = numbersIn(stages.back());
  const auto holds = [](const Math& stage, Math::Kind kind) {
    return std::ranges::count(stage, kind, &Math::Token::kind);
  };
  const bool isNegative = holds(stages.back(), Math::Kind::Sign) > 0;
  const auto extras = holds(stages.back(), Math::Kind::Degrees) + (isNegative ? 1 : 0);
  if (stages.size() < 2 || lengthOf(stages.front()) != 1 ||
      holds(stages.front(), Math::Kind::Name) != 1 || numbers.size() != 1 ||
      lengthOf(stages.back()) != 1 + extras) {
    return std::nullopt;
  }
  Statement statement{*namesIn(stages.front()).begin(), numbers.front(), isNegative};
  for (const Math::Token token : math) {
    statement.unit = token.kind == Math::Kind::Unit ? token.text : statement.unit;
  }
  return statement;
}

} // namespace intrados::test
