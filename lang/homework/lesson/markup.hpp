#pragma once

// The pieces of the tutor's HTML. Each escapes the text that it is given.

#include "lang/homework/lesson/lesson.hpp"
#include "lang/report/document/article.hpp"

namespace intrados::homework::tutor {

/// A sentence with its fractions stacked, as a student would write them.
std::string stackedHtml(const report::Text& text);
std::string blocksHtml(std::vector<report::Block> blocks);
/// Empty for no text.
std::string paragraph(const report::Text& text, std::string_view className = {});

enum class Emphasis : std::uint8_t { Plain, Primary };

std::string button(const report::Text& label, const Action& action,
                   Emphasis emphasis = Emphasis::Plain);
/// A button that gives up marks, and so takes a second click after a warning.
std::string guardedButton(const report::Text& label, const Action& action, Phrase warning);
/// A row of buttons, which are HTML.
std::string buttonRow(std::string_view buttons);

/// A mark or a percentage, to at most two decimal places.
report::Text shortNumber(double number);

} // namespace intrados::homework::tutor
