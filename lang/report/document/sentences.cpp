#include "lang/report/document/sentences.hpp"

#include "lang/report/document/inline_math.hpp"
#include "lang/report/document/mixed_units.hpp"
#include "lang/report/typeset/characters.hpp"
#include "lang/report/typeset/layout.hpp"
#include "lang/report/typeset/translate.hpp"
#include "lang/report/wording/wording.hpp"

#include <algorithm>
#include <charconv>
#include <stdexcept>

namespace intrados::report {
namespace {

/// The two sides of an `assume` come with no dimension; their symbols tell it.
Dimension typedDimension(const Quantity& quantity, std::span<const Detail> details,
                         const Setting& setting) {
  if (quantity.dimension != dim::number) {
    return quantity.dimension;
  }
  for (const Detail& detail : details) {
    if (const auto* other = std::get_if<Quantity>(&detail)) {
      if (const std::optional<Dimension> found = symbolDimension(other->value, setting.symbols)) {
        return *found;
      }
    }
  }
  return dim::number;
}

class SentenceWriter {
public:
  SentenceWriter(std::span<const Detail> details, const Setting& setting)
      : details_(details), setting_(&setting) {}

  Text write(std::string_view wording) {
    bool inMath = false;
    while (!wording.empty()) {
      const auto mark = static_cast<std::size_t>(
          std::ranges::find_if(wording, [](char c) { return c == '{' || c == '$'; }) -
          wording.begin());
      if (inMath) {
        continueMath(wording.substr(0, mark));
      } else {
        append(text_, wording.substr(0, mark));
      }
      wording.remove_prefix(mark);
      if (wording.starts_with('$')) {
        inMath = !inMath;
        wording.remove_prefix(1);
      } else if (!wording.empty()) {
        const std::size_t end = std::min(wording.find('}'), wording.size() - 1);
        addPlaceholder(wording.substr(1, end - 1), inMath);
        wording.remove_prefix(end + 1);
      }
    }
    return std::move(text_);
  }

private:
  Math* lastMath() { return text_.empty() ? nullptr : std::get_if<Math>(&text_.back()); }

  void continueMath(std::string_view text) {
    if (Math* last = lastMath()) {
      *last = readMath(text, *last);
    } else {
      append(text_, readMath(text));
    }
  }

  void addMath(Math math, bool continues) {
    if (Math* last = continues ? lastMath() : nullptr) {
      last->add(math);
    } else {
      append(text_, std::move(math));
    }
  }

  [[nodiscard]] Math quantityMath(const Quantity& quantity, std::string_view part) const {
    Math name = nameLabel(quantity.name);
    if (part == "name" && !quantity.name.identifier.empty()) {
      return name;
    }
    Math value = setting_->quoted(quantity.value, quantity.dimension);
    if (part == "value" || quantity.name.identifier.empty() || name == value) {
      return value;
    }
    return name.add(Math::Kind::Relation, "=").add(value);
  }

  void addPlaceholder(std::string_view placeholder, bool inMath) {
    std::size_t index = details_.size();
    std::from_chars(placeholder.data(), placeholder.data() + placeholder.size(), index);
    if (index >= details_.size()) {
      throw std::logic_error("no detail for {" + std::string(placeholder) + "} after \"" +
                             toUnicode(text_) + '"');
    }
    const std::size_t colon = placeholder.find(':');
    const std::string_view part =
        colon == std::string_view::npos ? "" : placeholder.substr(colon + 1);
    const Detail& detail = details_[index];
    if (const auto* quantity = std::get_if<Quantity>(&detail)) {
      if (part == "code") {
        append(text_, typedWithUnits(quantity->value,
                                     typedDimension(*quantity, details_, *setting_), *setting_));
      } else {
        addMath(quantityMath(*quantity, part), inMath);
      }
    } else if (const auto* name = std::get_if<Name>(&detail)) {
      addName(*name, part == "code", inMath);
    } else if (const auto* formula = std::get_if<Formula>(&detail)) {
      addMath(typeset(inNames(*formula, setting_->numerals), Products::Named), inMath);
    } else if (const auto* count = std::get_if<std::int64_t>(&detail)) {
      addCount(*count, inMath);
    } else {
      addList(std::get<std::vector<Remark>>(detail));
    }
  }

  void addName(const Name& name, bool typed, bool inMath) {
    if (typed) {
      append(text_, name.identifier);
    } else {
      addMath(nameLabel(name), inMath);
    }
  }

  void addCount(std::int64_t count, bool inMath) {
    if (inMath || count < 0) {
      addMath(readMath(std::to_string(count)), inMath);
    } else {
      append(text_, std::to_string(count));
    }
  }

  void addList(const std::vector<Remark>& remarks) {
    std::vector<Text> items;
    items.reserve(remarks.size());
    for (const Remark& remark : remarks) {
      items.push_back(sentenceOf(remark, *setting_));
    }
    append(text_, listed(std::move(items)));
  }

  std::span<const Detail> details_;
  const Setting* setting_;
  Text text_;
};

} // namespace

Text fillIn(std::string_view wording, std::span<const Detail> details, const Setting& setting) {
  return SentenceWriter(details, setting).write(wording);
}

Text sentenceOf(const Remark& remark, const Setting& setting) {
  const std::string_view wording = wordingOf(remark.phrase).text;
  return fillIn(wording.substr(wording.starts_with('\n') ? 1 : 0), remark.details, setting);
}

bool opensParagraph(const Remark& remark) {
  return wordingOf(remark.phrase).text.starts_with('\n');
}

void addSentence(Text& paragraph, Text sentence) {
  append(paragraph, paragraph.empty() || sentence.empty() ? "" : " ");
  append(paragraph, std::move(sentence));
}

} // namespace intrados::report
