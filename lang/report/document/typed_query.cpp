#include "lang/report/document/typed_query.hpp"

#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/letter_table.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"

#include <string>
#include <vector>

namespace intrados::report {

Math typedQuery(std::string_view typed) {
  Math english = readQuery(typed);
  if (localeInForce().isEnglish()) {
    return english;
  }
  std::vector<Math::Token> tokens;
  for (const Math::Token token : english) {
    tokens.push_back(token);
  }
  Math math;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    // The longest run of words that has a key: `keyword.left of crown`.
    Math::Token found = tokens[at];
    std::string key = "keyword.";
    for (std::size_t end = at; end < tokens.size() && tokens[end].kind == Math::Kind::Word; ++end) {
      if (const auto words = findWording(key += tokens[end].text)) {
        found.text = *words;
        at = end;
      }
    }
    const RoleRow* length = found.kind == Math::Kind::Word ? roleCalled(found.text) : nullptr;
    const bool isLettered = length != nullptr && (length->key == "span" || length->key == "rise" ||
                                                  length->key == "radius");
    if (isLettered) {
      math.add(Math::Kind::Name, printedLetter(Name(*length)));
    } else {
      math.add(found);
    }
  }
  return math;
}

} // namespace intrados::report
