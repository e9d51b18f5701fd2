#include "solver/derivation/worksheet.hpp"

#include <algorithm>
#include <utility>

namespace intrados {

Worksheet::Worksheet(const std::vector<Quantity>& symbols, std::vector<Slip> slips, Checks checks,
                     Steps steps)
    : slips_(std::move(slips)), checks_(checks), steps_(steps) {
  for (const Quantity& symbol : symbols) {
    symbols_.push_back(symbol.name.identifier);
  }
}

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
  const auto symbol = value.symbolName();
  return {symbol ? Name(*symbol) : unused(name), value, dimension};
}

Name Worksheet::unused(const Name& name) const {
  const bool taken = std::ranges::find(symbols_, name.identifier) != symbols_.end();
  return taken ? unused(name.primed()) : name;
}

Quantity Worksheet::found(const Name& name, Value value, Dimension dimension) const {
  return {value.symbolName() == name.identifier ? name : unused(name), std::move(value), dimension};
}

std::optional<Side> Worksheet::studentsSide() const {
  const auto slip =
      std::ranges::find_if(slips_, [](const Slip& s) { return s.workFrom.has_value(); });
  return slip == slips_.end() ? std::nullopt : slip->workFrom;
}

Quantity Worksheet::result(const Name& name, Value value, Dimension dimension) const {
  Quantity result = found(name, std::move(value), dimension);
  const auto sameName = [&](const Slip& slip) { return slip.right.name == result.name; };
  // Only a support's forces have names of their own; an earlier slip may have changed their values.
  const bool unique = result.name.identifier.ends_with("_A") ||
                      result.name.identifier.ends_with("_B") || result.name == Name("H");
  for (const Slip& slip : slips_) {
    if (sameName(slip) && (unique || slip.right.value == result.value)) {
      result.value = slip.wrong;
      break;
    }
  }
  return result;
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
  return Formula::symbol({sheet_->unused(name), Value::variable(name.identifier), dimension});
}

} // namespace intrados
