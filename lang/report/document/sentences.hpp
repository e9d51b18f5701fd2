#pragma once

#include "lang/report/document/report_context.hpp"

#include <set>

namespace intrados::report {

/// The words of a remark, with its details filled in.
Text sentenceOf(const Remark& remark, const ReportContext& context);
Text sentencesOf(const std::vector<Remark>& remarks, const ReportContext& context);

/// Gives each explanation of a working once, and none in a brief one. A sentence that holds a
/// detail, or leads in to a line, says where or for what that line holds, and is always given.
class Explanations {
public:
  Text newIn(const Remark& remark, const ReportContext& context);

private:
  std::set<std::string> given_;
};

/// Whether its wording begins with a line end, which sentenceOf() leaves out.
bool opensParagraph(const Remark& remark);

/// Fills in a template of wording.hpp. Throws std::logic_error if it names a missing detail.
Text fillIn(std::string_view wording, std::span<const Detail> details,
            const ReportContext& context);

/// Whether it is a formula, on a line of its own. Its wording starts with a tab.
bool isDisplayed(const Remark& remark);

} // namespace intrados::report
