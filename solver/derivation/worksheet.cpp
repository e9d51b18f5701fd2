#include "solver/derivation/worksheet.hpp"

#include "solver/math/order.hpp"

#include <algorithm>
#include <utility>

namespace intrados {

Worksheet::Worksheet(const std::vector<Quantity>& symbols, std::vector<Slip> slips, Checks checks,
                     Steps steps)
    : isSymbolic_(!symbols.empty()), slips_(std::move(slips)), checks_(checks), steps_(steps) {}

OpenStep Worksheet::group() {
  return steps_ == Steps::Recorded ? OpenStep(*this, &nodes_.emplace_back()) : scratch();
}

OpenStep Worksheet::scratch() { return {*this, nullptr}; }

std::vector<Value> Worksheet::results() const {
  std::vector<Value> values;
  for (const WrittenStep& written : nodes_) {
    for (const Entry& entry :
         written.step ? std::span(written.step->entries) : std::span<const Entry>()) {
      if (const Quantity* result = resultOf(entry)) {
        values.push_back(result->value);
      }
    }
  }
  return values;
}

Entry* Worksheet::lineOf(const Quantity& result) {
  for (WrittenStep& written : nodes_) {
    for (Entry& entry : written.step ? std::span(written.step->entries) : std::span<Entry>()) {
      const auto* line = std::get_if<Line>(&entry);
      if (line != nullptr && line->result.name == result.name &&
          line->result.value == result.value) {
        return &entry;
      }
    }
  }
  return nullptr;
}

Quantity Worksheet::given(const Name& name, const Value& value, Dimension dimension) const {
  std::optional<std::string> letter = value.symbolName();
  // Only positive values are stated under a name, so a negative one is the opposite of its name.
  if (!letter && value.statedName() != nullptr && knownSign(value) == 1) {
    letter = *value.statedName();
  }
  if (!letter && value.hasSymbols()) {
    dataInSymbols_.push_back({name, value, dimension});
  }
  return {letter ? usersLetters_.emplace_back(name.calledBy(*letter)) : name, value, dimension};
}

std::optional<Side> Worksheet::studentsSide() const {
  const auto slip =
      std::ranges::find_if(slips_, [](const Slip& s) { return s.workFrom.has_value(); });
  return slip == slips_.end() ? std::nullopt : slip->workFrom;
}

Quantity Worksheet::result(const Name& name, const Value& value, Dimension dimension) const {
  // R = L/2 comes to the user's own R, where the span is 2R.
  if (value.symbolName() == name.identifier) {
    return given(name, value, dimension);
  }
  // A reaction is known by its name alone: an earlier slip may have changed its value.
  const auto slip = std::ranges::find_if(slips_, [&](const Slip& each) {
    return each.right.name == name && (isReaction(name) || each.right.value == value);
  });
  return {name, slip == slips_.end() ? value : slip->wrong, dimension};
}

void Worksheet::applyRewordings(Remark& remark) const {
  for (const auto& [usual, own] : rewordings_) {
    remark.phrase = remark.phrase == usual ? own : remark.phrase;
  }
  for (Detail& detail : rewordings_.empty() ? std::span<Detail>() : remark.details) {
    if (auto* inner = std::get_if<std::vector<Remark>>(&detail)) {
      for (Remark& each : *inner) {
        applyRewordings(each);
      }
    }
  }
}

OpenStep OpenStep::open(Remark title) const {
  if (!opensSteps()) {
    return *this;
  }
  const OpenStep step = sheet_->group().in(mode_).per(per_);
  sheet_->applyRewordings(title);
  step.node_->step = Step{std::move(title), {}};
  needs(step);
  return step;
}

OpenStep OpenStep::in(Mode mode) const {
  OpenStep step = *this;
  step.mode_ = mode;
  return step;
}

OpenStep OpenStep::per(Dimension load) const {
  OpenStep step = *this;
  step.per_ = load;
  return step;
}

void OpenStep::needs(const OpenStep& earlier) const {
  if (records() && earlier.records() &&
      (node_->needs.empty() || node_->needs.back() != earlier.node_)) {
    node_->needs.push_back(earlier.node_);
  }
}

void OpenStep::wants(const Quantity& result) const {
  if (records()) {
    node_->wanted.push_back(result);
  }
}

void OpenStep::wantsAll() const {
  if (records()) {
    node_->wantsAll = true;
  }
}

void OpenStep::wantsOwnLines() const {
  for (const Entry& entry :
       records() && node_->step ? std::span(node_->step->entries) : std::span<Entry>()) {
    if (const Quantity* result = resultOf(entry)) {
      wants(*result);
    }
  }
}

std::vector<Entry> OpenStep::takeEntries() const {
  return records() && node_->step ? std::exchange(node_->step->entries, {}) : std::vector<Entry>();
}

void OpenStep::putsBack(std::vector<Quantity> found) const {
  if (records()) {
    node_->found = std::move(found);
  }
}

std::vector<Step> OpenStep::takeSteps() const {
  return records() ? takeNeededLines(*node_) : std::vector<Step>();
}

void OpenStep::setRole(Step::Role role) const {
  if (records() && node_->step) {
    node_->step->role = role;
  }
}

void OpenStep::setTitle(Remark title) const {
  if (records() && node_->step) {
    node_->step->title = std::move(title);
  }
}

void OpenStep::add(Entry entry) const {
  if (records() && node_->step && (draws() || !std::holds_alternative<Figure>(entry))) {
    if (auto* remark = std::get_if<Remark>(&entry)) {
      sheet_->applyRewordings(*remark);
    }
    node_->step->entries.push_back(std::move(entry));
  }
}

void OpenStep::say(Phrase phrase, std::vector<Detail> details) const {
  add(Remark(phrase, std::move(details)));
}

Quantity OpenStep::define(const Name& name, Dimension dimension, Formula formula, Sense sense,
                          std::optional<Balance> balance) const {
  Quantity result = sheet_->result(name, formula.evaluate(), shown(dimension));
  if (records()) {
    add(Line{result, std::move(formula), sense, std::move(balance), {}});
  }
  return result;
}

Formula OpenStep::unknown(const Name& name, Dimension dimension) const {
  return Formula::symbol({name, Value::variable(name.identifier), dimension});
}

} // namespace intrados
