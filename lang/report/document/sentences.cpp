#include "lang/report/document/sentences.hpp"

#include "lang/report/document/mixed_units.hpp"
#include "lang/report/typeset/inline_math.hpp"

#include "lang/report/wording/wording.hpp"

#include <algorithm>
#include <stdexcept>

namespace intrados::report {
namespace {

/// The two sides of an `assume` come with no dimension; their symbols tell it.
Dimension typedDimension(const Quantity& quantity, std::span<const Detail> details,
                         const ReportContext& context) {
  if (quantity.dimension != dim::number) {
    return quantity.dimension;
  }
  for (const Detail& detail : details) {
    if (const auto* other = std::get_if<Quantity>(&detail)) {
      if (const std::optional<Dimension> found = symbolDimension(other->value, context.symbols)) {
        return *found;
      }
    }
  }
  return dim::number;
}

Math quantityMath(const Quantity& quantity, std::string_view part, const ReportContext& context) {
  Math name = nameLabel(quantity.name);
  if (quantity.dimension.force != 0 && quantity.name.empty() && quantity.value.isNumeric() &&
      context.numerals.style() != FormStyle::Data) {
    context.numerals.shorten(quantity.value.toDouble());
  }
  if (part == "name" && !quantity.name.empty()) {
    return name;
  }
  const auto typed = std::ranges::find_if(context.asTyped, [&](const auto& datum) {
    const Quantity& given = datum.first;
    return given.dimension == quantity.dimension && given.value == quantity.value &&
           (given.name.empty() || given.name == quantity.name);
  });
  Math value = typed != context.asTyped.end() ? typed->second
                                              : context.quoted(quantity.value, quantity.dimension);
  return part == "value" || quantity.name.empty() || name == value ? value : name.equate(value);
}

Text detailText(const Placeholder& place, std::span<const Detail> details,
                const ReportContext& context) {
  if (place.index >= details.size()) {
    throw std::logic_error("a wording names a detail that its remark lacks");
  }
  const Detail& detail = details[place.index];
  const bool typed = place.part == "code";
  if (const auto* quantity = std::get_if<Quantity>(&detail)) {
    return typed ? Text{typedWithUnits(quantity->value, typedDimension(*quantity, details, context),
                                       context)}
                 : Text{quantityMath(*quantity, place.part, context)};
  }
  if (const auto* name = std::get_if<Name>(&detail)) {
    return typed ? Text{name->identifier} : Text{nameLabel(*name)};
  }
  if (const auto* formula = std::get_if<Formula>(&detail)) {
    return {formulaLabel(*formula, context.numerals, place.part == "value")};
  }
  if (const auto* count = std::get_if<std::int64_t>(&detail)) {
    const std::string digits = std::to_string(*count);
    return place.inMath || *count < 0 ? Text{readMath(digits)} : Text{digits};
  }
  std::vector<Text> items;
  for (const Remark& remark : std::get<std::vector<Remark>>(detail)) {
    if (Text item = sentenceOf(remark, context); !item.empty()) {
      items.push_back(std::move(item));
    }
  }
  return listed(std::move(items));
}

std::string wordsOf(const Remark& remark, const ReportContext& context) {
  std::string words = withReasons(wordingOf(remark), context.verbosity == check::Verbosity::Full);
  words.erase(0, words.find_first_not_of("\n\t"));
  return words;
}

} // namespace

Text fillIn(std::string_view wording, std::span<const Detail> details,
            const ReportContext& context) {
  return fillIn(wording,
                [&](const Placeholder& place) { return detailText(place, details, context); });
}

Text sentenceOf(const Remark& remark, const ReportContext& context) {
  return fillIn(wordsOf(remark, context), remark.details, context);
}

Text Explanations::newIn(const Remark& remark, const ReportContext& context) {
  const std::string words = wordsOf(remark, context);
  Text news;
  for (const std::string_view wording : sentencesIn(words)) {
    const bool hasData = wording.find('{') != std::string::npos;
    Text sentence = fillIn(wording, remark.details, context);
    const std::string plain = toUnicode(sentence);
    // A short sentence, or one with numbers, says what comes next, and may be needed again.
    const bool isLong = wordCount(plain) >= (hasData ? 9U : 6U) &&
                        (!hasData || plain.find_first_of("0123456789") == std::string::npos);
    if (!endsWithStop(wording) || ((hasData || context.verbosity != check::Verbosity::Brief) &&
                                   (!isLong || given_.insert(plain).second))) {
      addSentence(news, std::move(sentence));
    }
  }
  return news;
}

Text sentencesOf(const std::vector<Remark>& remarks, const ReportContext& context) {
  Text text;
  for (const Remark& remark : remarks) {
    addSentence(text, sentenceOf(remark, context));
  }
  return text;
}

bool opensParagraph(const Remark& remark) { return wordingOf(remark).starts_with('\n'); }

bool isDisplayed(const Remark& remark) { return wordingOf(remark).starts_with('\t'); }

} // namespace intrados::report
