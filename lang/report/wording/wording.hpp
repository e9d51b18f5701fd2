#pragma once

// Every word of a report, a figure or a student's feedback stands in one folder below this one,
// which is all that a translation would replace. Code names a sentence by a Phrase and hands over
// its data. It never joins, trims or capitalises words, since languages differ in all three: where
// a fact changes a sentence, there are two sentences.

#include "lang/report/typeset/text.hpp"
#include "solver/derivation/remark.hpp"

#include <functional>
#include <span>
#include <string_view>

namespace intrados::report {

/// The words for one phrase.
///
/// `{0}` stands for the first detail. A quantity reads "L = 16 m", or only its value where
/// it has no name or is that very symbol; `{0:name}` and `{0:value}` take one half; `{0:code}` is
/// the value as it would be typed in a problem file. `$[vertical A]·[x]$` is inline maths,
/// which names each quantity by its role, and then by any place and case. A line end at the start
/// opens a new paragraph, and a tab there displays a formula on a line of its own. Words between ⟦
/// and ⟧ are a reason, which only `detail full` prints.
struct Wording {
  std::string_view key;
  std::string_view text;
  /// For a refusal, the fix.
  std::string_view hint = {};
};

/// Throws std::logic_error for a phrase that has no words.
const Wording& wordingOf(Phrase phrase);

std::span<const Wording> allWording();

/// The wording with its reasons unbracketed, or without them.
std::string withReasons(std::string_view wording, bool kept);

/// `{1:value}` in a wording.
struct Placeholder {
  std::size_t index = 0;
  std::string_view part;
  bool inMath = false;
};

Text fillIn(std::string_view wording, const std::function<Text(const Placeholder&)>& detailAt);

/// A phrase with details that are already text.
Text worded(Phrase phrase, const std::vector<Text>& details = {});
std::string wordedPlainly(Phrase phrase, const std::vector<std::string>& details = {});

/// "a, b and c".
Text listed(std::vector<Text> items);

} // namespace intrados::report
