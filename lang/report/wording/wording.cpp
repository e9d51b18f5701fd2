#include "lang/report/wording/wording.hpp"

#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/letter_table.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/square_script.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/catalog.hpp"

#include <algorithm>
#include <charconv>
#include <stdexcept>

namespace intrados::report {
namespace {

const Catalog& english() { return catalogOf(check::languages().front()); }

std::string_view required(std::optional<std::string_view> words, std::string_view key) {
  if (!words) {
    throw std::logic_error("no wording for the phrase " + std::string(key));
  }
  return *words;
}

/// A space parts a square letter from a Latin one, a digit or maths.
void spaceBefore(Text& text, char32_t next) {
  const std::string* words = text.empty() ? nullptr : std::get_if<std::string>(&text.back());
  const char32_t last = text.empty() ? 0 : words == nullptr ? U'x' : lastCode(*words);
  const auto isLatin = [](char32_t code) { return code > U' ' && code < 0x2000; };
  if ((isSquareLetter(last) && isLatin(next)) || (isLatin(last) && isSquareLetter(next))) {
    append(text, " ");
  }
}

Math* lastMath(Text& text) { return text.empty() ? nullptr : std::get_if<Math>(&text.back()); }

void continueMath(Text& text, std::string_view source) {
  if (Math* last = lastMath(text)) {
    *last = readMath(source, *last);
  } else if (!source.empty()) {
    spaceBefore(text, U'x');
    append(text, readMath(source));
  }
}

void addDetail(Text& text, Text detail, bool inMath) {
  Math* last = inMath && detail.size() == 1 ? lastMath(text) : nullptr;
  if (const Math* more = last != nullptr ? lastMath(detail) : nullptr) {
    last->add(*more);
  } else if (!detail.empty()) {
    const auto* words = std::get_if<std::string>(&detail.front());
    spaceBefore(text, words == nullptr ? U'x' : firstCode(*words));
    append(text, std::move(detail));
  }
}

Placeholder placeholderOf(std::string_view inside, bool inMath) {
  const std::size_t colon = inside.find(':');
  Placeholder placeholder{0, colon == std::string_view::npos ? "" : inside.substr(colon + 1),
                          inMath};
  std::from_chars(inside.data(), inside.data() + inside.size(), placeholder.index);
  return placeholder;
}

} // namespace

std::optional<std::string_view> findWording(std::string_view key, std::int64_t count) {
  const auto own = catalogOf(*localeInForce().language).find(key, count);
  return own ? own : english().find(key, count);
}

std::string_view wordingOf(Phrase phrase) { return required(findWording(phrase.key), phrase.key); }

std::string_view wordingOf(const Remark& remark) {
  const auto counted = std::ranges::find_if(remark.details, [](const Detail& detail) {
    return std::holds_alternative<std::int64_t>(detail);
  });
  const std::int64_t count = counted == remark.details.end() ? 2 : std::get<std::int64_t>(*counted);
  if (const auto words = findWording(remark.phrase.key, count)) {
    return *words;
  }
  std::string key(remark.phrase.key);
  for (const Detail& detail : remark.details) {
    const auto* choice = std::get_if<std::vector<Remark>>(&detail);
    if (choice != nullptr && choice->size() == 1) {
      std::string longer = key + '/';
      longer += choice->front().phrase.key;
      if (english().hasVariants(longer) || english().find(longer)) {
        key = std::move(longer);
      }
    }
  }
  return required(findWording(key, count), key);
}

std::string_view fixOf(Phrase refusal) {
  return english().find(std::string(refusal.key) + " fix").value_or("");
}

std::string withReasons(std::string_view wording, bool kept) {
  constexpr std::string_view opening = "⟦";
  constexpr std::string_view closing = "⟧";
  std::string text;
  bool inMath = false; // where the same brackets make a fraction
  bool shown = true;
  while (!wording.empty()) {
    if (!inMath && (wording.starts_with(opening) || wording.starts_with(closing))) {
      shown = kept || wording.starts_with(closing);
      wording.remove_prefix(opening.size());
      // A reason that is left out takes with it a space that would be left over.
      if (shown && text.ends_with(' ') && wording.find_first_not_of(" ,.;:") != 0) {
        text.pop_back();
      } else if (shown && (text.empty() || text == "\n") && wording.starts_with(' ')) {
        wording.remove_prefix(1);
      }
    } else {
      inMath = inMath != wording.starts_with('$');
      const std::size_t run =
          std::min({wording.find('$', 1), wording.find(opening[0], 1), wording.size()});
      text.append(wording.substr(0, shown ? run : 0));
      wording.remove_prefix(run);
    }
  }
  return text;
}

Text fillIn(std::string_view wording, const std::function<Text(const Placeholder&)>& detailAt) {
  Text text;
  bool inMath = false;
  while (!wording.empty()) {
    const auto mark = static_cast<std::size_t>(
        std::ranges::find_if(wording, [](char c) { return c == '{' || c == '$'; }) -
        wording.begin());
    if (inMath) {
      continueMath(text, withLetters(wording.substr(0, mark)));
    } else {
      spaceBefore(text, firstCode(wording.substr(0, mark)));
      append(text, wording.substr(0, mark));
    }
    wording.remove_prefix(mark);
    if (wording.starts_with('$')) {
      inMath = !inMath;
      wording.remove_prefix(1);
    } else if (!wording.empty()) {
      const std::size_t end = std::min(wording.find('}'), wording.size() - 1);
      addDetail(text, detailAt(placeholderOf(wording.substr(1, end - 1), inMath)), inMath);
      wording.remove_prefix(end + 1);
    }
  }
  return text;
}

Text worded(Phrase phrase, const std::vector<Text>& details) {
  return fillIn(withReasons(wordingOf(phrase), false),
                [&](const Placeholder& place) { return details.at(place.index); });
}

Text wordedByKey(std::string_view key, const std::vector<Text>& details) {
  return fillIn(findWording(key).value_or(""),
                [&](const Placeholder& place) { return details.at(place.index); });
}

std::string wordedPlainly(Phrase phrase, const std::vector<std::string>& details) {
  return toUnicode(fillIn(wordingOf(phrase),
                          [&](const Placeholder& place) { return Text{details.at(place.index)}; }));
}

Text listed(std::vector<Text> items) {
  if (items.size() < 2) {
    return items.empty() ? Text() : std::move(items.front());
  }
  Text most = std::move(items.front());
  for (std::size_t index = 1; index + 1 < items.size(); ++index) {
    append(most, wordingOf("list.separator"_phrase));
    append(most, std::move(items[index]));
  }
  return worded("list.last"_phrase, {std::move(most), std::move(items.back())});
}

} // namespace intrados::report
