#include "lang/report/document/questions.hpp"

#include "lang/report/document/inline_math.hpp"
#include "lang/report/typeset/characters.hpp"

#include <algorithm>
#include <array>

namespace intrados::report {
namespace {

struct Noun {
  std::string_view query;
  std::string_view words;
};

/// These stand before the query itself: "the bending moment M(4 m)".
constexpr auto symbolNouns = std::to_array<Noun>({
    {"V_A", "the vertical reaction"},
    {"V_B", "the vertical reaction"},
    {"H_A", "the horizontal reaction"},
    {"H_B", "the horizontal reaction"},
    {"H", "the horizontal thrust"},
    {"R_A", "the resultant reaction"},
    {"R_B", "the resultant reaction"},
    {"M_A", "the support moment"},
    {"M_B", "the support moment"},
    {"M", "the bending moment"},
    {"M0", "the beam moment"},
    {"N", "the normal force"},
    {"Q", "the shear force"},
    {"y", "the height"},
    {"dx", "the horizontal displacement"},
    {"dy", "the vertical displacement"},
});

/// These take the place of the query.
constexpr auto wordNouns = std::to_array<Noun>({
    {"tie_force", "the tie force"},
    {"angle_A", "the inclination of the reaction at A"},
    {"angle_B", "the inclination of the reaction at B"},
    {"span", "the span"},
    {"rise", "the rise"},
    {"crown", "the position of the crown"},
    {"radius", "the radius"},
    {"arc_length", "the length of the axis"},
    {"indeterminacy", "the degree of indeterminacy"},
    {"thrust_change", "the change of thrust"},
});

/// These are followed by a place: "the slope at the crown".
constexpr auto placedNouns = std::to_array<Noun>({
    {"slope", "the slope"},
    {"thrust_line", "the height of the line of thrust"},
    {"rotation", "the rotation"},
    {"tension", "the tension"},
    {"sag", "the sag"},
    {"section", "the forces"},
});

/// These stand before the name of a force: "the maximum bending moment".
constexpr auto extremeNouns = std::to_array<Noun>({
    {"max", "the maximum"},
    {"min", "the minimum"},
    {"argmax", "the position of the maximum"},
    {"argmin", "the position of the minimum"},
    {"envelope", "the envelope of the"},
});

std::string_view nounIn(std::span<const Noun> nouns, std::string_view query) {
  const auto found = std::ranges::find(nouns, query, &Noun::query);
  return found == nouns.end() ? std::string_view() : found->words;
}

/// `M(4 m)` is M and `4 m`. Anything that is more than one call is all head.
struct CallText {
  std::string_view head;
  std::string_view argument;

  explicit CallText(std::string_view text) : head(text) {
    const std::size_t open = text.find('(');
    int depth = 0;
    for (std::size_t at = open; at < text.size(); ++at) {
      depth += (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0);
      if (depth == 0) {
        if (at + 1 == text.size()) {
          head = text.substr(0, open);
          argument = text.substr(open + 1, at - open - 1);
        }
        return;
      }
    }
  }
};

Text placeOf(std::string_view position) {
  if (position == "A" || position == "B") {
    return {" at " + std::string(position)};
  }
  if (position == "crown") {
    return {" at the crown"};
  }
  const bool fromA = !position.empty() && isDigit(position.front()) &&
                     std::ranges::count(position, ' ') <= 1 && !position.ends_with("deg") &&
                     !position.ends_with("°");
  return {" at ", fromA ? readMath("x =").add(readQuery(position)) : readQuery(position)};
}

/// "bending moment at x = 4 m", with no article.
Text describeForce(std::string_view query) {
  const CallText call(query);
  for (const std::span<const Noun> nouns :
       std::initializer_list<std::span<const Noun>>{symbolNouns, wordNouns, placedNouns}) {
    if (const std::string_view noun = nounIn(nouns, call.head); !noun.empty()) {
      Text text{std::string(noun.substr(noun.find(' ') + 1))};
      if (!call.argument.empty()) {
        append(text, placeOf(call.argument));
      } else if (call.head.size() == 3 && call.head[1] == '_') {
        append(text, placeOf(call.head.substr(2)));
      }
      return text;
    }
  }
  return {readQuery(query)};
}

Text describeQuery(std::string_view query) {
  const CallText call(query);
  Text text;
  if (const std::string_view noun = nounIn(symbolNouns, call.head); !noun.empty()) {
    text = {std::string(noun) + ' ', readQuery(query)};
  } else if (const std::string_view extreme = nounIn(extremeNouns, call.head); !extreme.empty()) {
    text = {std::string(extreme) + ' '};
    append(text, describeForce(call.argument));
  } else if (!nounIn(wordNouns, query).empty() || !nounIn(placedNouns, call.head).empty()) {
    text = {"the "};
    append(text, describeForce(query));
  } else {
    append(text, readQuery(query));
  }
  return text;
}

Text describeQuestion(const lower::Question& question) {
  if (!question.request) {
    return describeQuery(question.text);
  }
  const std::string_view argument = CallText(question.text).argument;
  Text text;
  using enum Request::Kind;
  switch (question.request->kind) {
  case Reactions:
    return {"the reactions"};
  case Diagrams:
    return {"the diagrams of the internal forces"};
  case ThrustLine:
    return {"the line of thrust"};
  case Graphical:
    return {"the reactions by the graphical method"};
  case Classification:
    return {"the class of the structure"};
  case Default:
    return {"the reactions and the internal forces"};
  case Table:
    text = {"the section forces every "};
    append(text, readQuery(question.text.substr(
                     std::min(question.text.find_first_of("yY") + 1, question.text.size()))));
    return text;
  case InfluenceLine:
    text = {"the influence line of the "};
    append(text, describeForce(argument));
    return text;
  case Section:
    text = {"the forces"};
    append(text, placeOf(argument));
    return text;
  case Piecewise:
  case Envelope:
    break;
  }
  return describeQuery(question.text);
}

} // namespace

Text findSentence(std::span<const lower::Question> questions, bool cable) {
  if (questions.empty()) {
    return {};
  }
  std::vector<Text> items;
  items.reserve(questions.size());
  for (std::size_t index = 0; index < questions.size(); ++index) {
    const CallText call(questions[index].text);
    const CallText next(index + 1 < questions.size() ? std::string_view(questions[index + 1].text)
                                                     : "");
    if (call.head == "max" && next.head == "min" && call.argument == next.argument) {
      items.push_back({"the maximum and minimum "});
      append(items.back(), describeForce(call.argument));
      ++index;
    } else if (cable && call.head == "H") {
      items.push_back({"the horizontal tension ", readQuery(call.head)});
    } else {
      items.push_back(describeQuestion(questions[index]));
    }
  }
  Text sentence{"Find "};
  append(sentence, listed(std::move(items)));
  append(sentence, ".");
  return sentence;
}

std::string_view nounOfWord(std::string_view query) { return nounIn(wordNouns, query); }

} // namespace intrados::report
