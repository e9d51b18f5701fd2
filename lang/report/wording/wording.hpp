#pragma once

// Every word of a report, a figure or a student's feedback stands in one file of `languages`. Code
// names a sentence by a Phrase and hands over its data. It never joins, trims or capitalises words,
// since languages differ in all three: where a fact changes a sentence, there are two sentences.
// docs/translating.md explains the marks in them.

#include "lang/report/typeset/text.hpp"
#include "solver/derivation/remark.hpp"

#include <functional>
#include <optional>
#include <string_view>

namespace intrados::report {

/// In the language in force, or in English if that lacks them. None if there is no such key.
std::optional<std::string_view> findWording(std::string_view key, std::int64_t count = 2);

/// Throws std::logic_error for a phrase that has no words.
std::string_view wordingOf(Phrase phrase);

/// As above. A detail that is one phrase may choose among whole sentences, whose keys are
/// `phrase/choice`; and the first count chooses the singular or a plural.
std::string_view wordingOf(const Remark& remark);

/// The fix that goes with a refusal; empty if it has none.
std::string_view fixOf(Phrase refusal);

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
/// For a key that is put together as the program runs. Empty if there is none such.
Text wordedByKey(std::string_view key, const std::vector<Text>& details = {});
std::string wordedPlainly(Phrase phrase, const std::vector<std::string>& details = {});

/// "a, b and c".
Text listed(std::vector<Text> items);

} // namespace intrados::report
