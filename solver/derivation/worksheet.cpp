#include "solver/derivation/worksheet.hpp"

#include "solver/math/order.hpp"

#include <algorithm>
#include <utility>

namespace intrados {

Worksheet::Worksheet(const std::vector<Quantity>& symbols, std::vector<Slip> slips, Checks checks,
                     Steps steps)
    : isSymbolic_(!symbols.empty()), slips_(std::move(slips)), checks_(checks), steps_(steps) {}

Page Worksheet::group() {
  return steps_ == Steps::Recorded ? Page(*this, &nodes_.emplace_back()) : scratch();
}

Page Worksheet::scratch() { return {*this, nullptr}; }

std::vector<Step> Worksheet::takeSteps(const Page& answers) {
  std::vector<Step> steps;
  if (answers.records()) {
    take(*answers.node_, steps);
  }
  return steps;
}

void Worksheet::take(Node& node, std::vector<Step>& steps) {
  if (std::exchange(node.taken, true)) {
    return;
  }
  for (Node* earlier : node.needs) {
    take(*earlier, steps);
  }
  if (node.step && !node.step->entries.empty()) {
    steps.push_back(std::move(*node.step));
  }
}

Quantity Worksheet::given(const Name& name, const Value& value, Dimension dimension) const {
  std::optional<std::string> letter = value.symbolName();
  // Only positive values are stated under a name, so a negative one is the opposite of its name.
  if (!letter && value.statedName() != nullptr && knownSign(value) == 1) {
    letter = *value.statedName();
  }
  return {letter ? usersLetters_.emplace_back(name.calledBy(*letter)) : name, value, dimension};
}

std::optional<Side> Worksheet::studentsSide() const {
  const auto slip =
      std::ranges::find_if(slips_, [](const Slip& s) { return s.workFrom.has_value(); });
  return slip == slips_.end() ? std::nullopt : slip->workFrom;
}

Quantity Worksheet::result(const Name& name, Value value, Dimension dimension) const {
  // R = L/2 comes to the user's own R, where the span is 2R.
  if (value.symbolName() == name.identifier) {
    return given(name, value, dimension);
  }
  // A reaction is known by its name alone: an earlier slip may have changed its value.
  const auto slip = std::ranges::find_if(slips_, [&](const Slip& each) {
    return each.right.name == name && (isReaction(name) || each.right.value == value);
  });
  return {name, slip == slips_.end() ? std::move(value) : slip->wrong, dimension};
}

Page Page::open(Remark title) const {
  if (!opensSteps()) {
    return *this;
  }
  const Page page = sheet_->group().in(mode_).per(per_);
  page.node_->step = Step{std::move(title), {}};
  needs(page);
  return page;
}

Page Page::in(Mode mode) const {
  Page page = *this;
  page.mode_ = mode;
  return page;
}

Page Page::per(Dimension load) const {
  Page page = *this;
  page.per_ = load;
  return page;
}

void Page::needs(const Page& earlier) const {
  if (records() && earlier.records() &&
      (node_->needs.empty() || node_->needs.back() != earlier.node_)) {
    node_->needs.push_back(earlier.node_);
  }
}

void Page::setRole(Step::Role role) const {
  if (records() && node_->step) {
    node_->step->role = role;
  }
}

void Page::add(Entry entry) const {
  if (records() && node_->step && (draws() || !std::holds_alternative<Figure>(entry))) {
    node_->step->entries.push_back(std::move(entry));
  }
}

void Page::say(Phrase phrase, std::vector<Detail> details) const {
  add(Remark(phrase, std::move(details)));
}

Quantity Page::define(const Name& name, Dimension dimension, Formula formula, Sense sense,
                      std::optional<Balance> balance) const {
  Quantity result = sheet_->result(name, formula.evaluate(), shown(dimension));
  if (records()) {
    add(Line{result, std::move(formula), sense, std::move(balance), {}});
  }
  return result;
}

Formula Page::unknown(const Name& name, Dimension dimension) const {
  return Formula::symbol({name, Value::variable(name.identifier), dimension});
}

} // namespace intrados
