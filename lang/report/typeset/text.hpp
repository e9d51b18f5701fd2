#pragma once

#include "lang/report/typeset/math.hpp"

#include <string>
#include <variant>
#include <vector>

namespace intrados::report {

/// Plain text with maths between.
using Text = std::vector<std::variant<std::string, Math>>;

/// Adds words, joining them to any that end the text.
void append(Text& text, std::string_view words);
void append(Text& text, Math math);
void append(Text& text, Text more);

/// Adds a sentence to a paragraph.
void addSentence(Text& paragraph, Text sentence);

/// Each keeps its stop.
std::vector<std::string_view> sentencesIn(std::string_view words);
bool endsWithStop(std::string_view sentence);
bool endsWithColon(std::string_view sentence);
/// In a script with no spaces, about as many words as say the same in English.
std::size_t wordCount(std::string_view sentence);

std::string toUnicode(const Text& text);

} // namespace intrados::report
