#pragma once

#include "lang/report/document/setting.hpp"

namespace intrados::report {

/// The words of a remark, with its details filled in.
Text sentenceOf(const Remark& remark, const Setting& setting);

/// Whether its wording begins with a line end, which sentenceOf() leaves out.
bool opensParagraph(const Remark& remark);

/// Fills in a template of wording.hpp. Throws std::logic_error if it names a missing detail.
Text fillIn(std::string_view wording, std::span<const Detail> details, const Setting& setting);

/// Adds a sentence to a paragraph.
void addSentence(Text& paragraph, Text sentence);

} // namespace intrados::report
