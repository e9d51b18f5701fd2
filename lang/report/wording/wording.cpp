#include "lang/report/wording/wording.hpp"

#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/letter_table.hpp"
#include "lang/report/typeset/output/unicode.hpp"

#include <algorithm>
#include <charconv>
#include <stdexcept>
#include <unordered_map>

namespace intrados::report {
namespace {

/// Each file holds the rows of one topic.
constexpr Wording english[] = {
#include "lang/report/wording/english/cables.def"
#include "lang/report/wording/english/document.def"
#include "lang/report/wording/english/elastic.def"
#include "lang/report/wording/english/figures.def"
#include "lang/report/wording/english/geometry.def"
#include "lang/report/wording/english/marking.def"
#include "lang/report/wording/english/methods.def"
#include "lang/report/wording/english/moving.def"
#include "lang/report/wording/english/questions.def"
#include "lang/report/wording/english/refusal.def"
#include "lang/report/wording/english/ribs.def"
#include "lang/report/wording/english/section.def"
#include "lang/report/wording/english/statement.def"
#include "lang/report/wording/english/statics.def"
#include "lang/report/wording/english/supports.def"
#include "lang/report/wording/english/trusses.def"
#include "lang/report/wording/english/tutor.def"
#include "lang/report/wording/english/unknowns.def"
};

std::unordered_map<std::string_view, const Wording*> indexOfWording() {
  std::unordered_map<std::string_view, const Wording*> index;
  for (const Wording& wording : english) {
    index.emplace(wording.key, &wording);
  }
  return index;
}

Math* lastMath(Text& text) { return text.empty() ? nullptr : std::get_if<Math>(&text.back()); }

void continueMath(Text& text, std::string_view source) {
  if (Math* last = lastMath(text)) {
    *last = readMath(source, *last);
  } else {
    append(text, readMath(source));
  }
}

void addDetail(Text& text, Text detail, bool inMath) {
  Math* last = inMath && detail.size() == 1 ? lastMath(text) : nullptr;
  if (const Math* more = last != nullptr ? lastMath(detail) : nullptr) {
    last->add(*more);
  } else {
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

std::span<const Wording> allWording() { return english; }

const Wording& wordingOf(Phrase phrase) {
  static const auto index = indexOfWording();
  if (const auto found = index.find(phrase.key); found != index.end()) {
    return *found->second;
  }
  throw std::logic_error("no wording for the phrase " + std::string(phrase.key));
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
  return fillIn(withReasons(wordingOf(phrase).text, false),
                [&](const Placeholder& place) { return details.at(place.index); });
}

std::string wordedPlainly(Phrase phrase, const std::vector<std::string>& details) {
  return toUnicode(fillIn(wordingOf(phrase).text,
                          [&](const Placeholder& place) { return Text{details.at(place.index)}; }));
}

Text listed(std::vector<Text> items) {
  if (items.size() < 2) {
    return items.empty() ? Text() : std::move(items.front());
  }
  Text most = std::move(items.front());
  for (std::size_t index = 1; index + 1 < items.size(); ++index) {
    append(most, wordingOf("list.separator"_phrase).text);
    append(most, std::move(items[index]));
  }
  return worded("list.last"_phrase, {std::move(most), std::move(items.back())});
}

} // namespace intrados::report
