#include "lang/homework/lesson/saved_work.hpp"

#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <fmt/format.h>

namespace intrados::homework::tutor {
namespace {

// The text is `1~PROBLEM~PROBLEM…`, where
//   PROBLEM    fingerprint ; choices ; steps shown ; walk ; QUESTION,… ; TARGET,… ; !
//   QUESTION   tries : hints : mark : over
//   TARGET     index : verdict : slip : standing : hints : checked : typed, if that differs
// Numbers are in base 36. A zero is left empty, and so are the fields that would end a list empty.
constexpr std::string_view workFormat = "1";
constexpr int workBase = 36;

struct DamagedWork : std::exception {};

std::string digitsOf(std::size_t number) {
  std::array<char, 16> digits{};
  char* const end = std::to_chars(digits.data(), &digits.back(), number, workBase).ptr;
  return number == 0 ? "" : std::string(digits.data(), end);
}

std::size_t numberIn(std::string_view digits, std::size_t most = SIZE_MAX / 2,
                     int base = workBase) {
  std::size_t number = 0;
  const char* const end = digits.data() + digits.size();
  const auto read = std::from_chars(digits.data(), end, number, base);
  if (!digits.empty() && (read.ec != std::errc() || read.ptr != end || number > most)) {
    throw DamagedWork();
  }
  return number;
}

/// Sites pass this text through forms, scripts and databases, so it holds no quote and no space.
std::string escapedText(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    const bool isLetter = syntax::lowerCase(byte) >= 'a' && syntax::lowerCase(byte) <= 'z';
    if (isLetter || syntax::isDigit(byte) ||
        std::string_view(".-*/^()").find(byte) != std::string_view::npos) {
      escaped += byte;
    } else {
      escaped += byte == ' ' ? "_" : fmt::format("%{:02x}", static_cast<unsigned char>(byte));
    }
  }
  return escaped;
}

std::string textIn(std::string_view escaped) {
  constexpr std::size_t largestByte = 255;
  std::string text;
  for (std::size_t at = 0; at < escaped.size(); ++at) {
    if (escaped[at] == '%') {
      text += static_cast<char>(numberIn(escaped.substr(at + 1, 2), largestByte, 16));
      at += 2;
    } else {
      text += escaped[at] == '_' ? ' ' : escaped[at];
    }
  }
  return text;
}

std::string fieldList(const std::vector<std::string>& fields, std::string_view separator) {
  std::string text = joined(fields, separator);
  return text.erase(text.find_last_not_of(separator) + 1);
}

/// At least `count` of them.
std::vector<std::string_view> fieldsIn(std::string_view text, char separator,
                                       std::size_t count = 0) {
  std::vector<std::string_view> fields;
  while (!text.empty()) {
    fields.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(fields.back().size() + 1, text.size()));
  }
  fields.resize(std::max(count, fields.size()));
  return fields;
}

std::string writeQuestion(const QuestionRecord& record) {
  return fieldList({digitsOf(record.tries), digitsOf(record.hints), digitsOf(record.mark),
                    digitsOf(record.isOver ? 1 : 0)},
                   ":");
}

QuestionRecord readQuestion(std::string_view text) {
  const std::vector<std::string_view> fields = fieldsIn(text, ':', 4);
  return {numberIn(fields[0]), numberIn(fields[1]), numberIn(fields[2], fullMark),
          numberIn(fields[3], 1) == 1};
}

std::string writeTarget(std::size_t index, const TargetRecord& record) {
  return fieldList({digitsOf(index + 1), digitsOf(static_cast<std::size_t>(record.verdict)),
                    digitsOf(record.slip ? static_cast<std::size_t>(*record.slip) + 1 : 0),
                    digitsOf(static_cast<std::size_t>(record.standing)), digitsOf(record.hintsSeen),
                    escapedText(record.checked),
                    record.typed == record.checked ? "" : '.' + escapedText(record.typed)},
                   ":");
}

std::pair<std::size_t, TargetRecord> readTarget(std::string_view text) {
  const std::vector<std::string_view> fields = fieldsIn(text, ':', 7);
  const std::size_t slip = numberIn(fields[2], everyMistake.size());
  return {numberIn(fields[0]) - 1,
          {textIn(fields[6].empty() ? fields[5] : fields[6].substr(1)), textIn(fields[5]),
           static_cast<Verdict>(numberIn(fields[1], static_cast<std::size_t>(Verdict::Shown))),
           slip == 0 ? std::nullopt : std::optional(static_cast<Mistake>(slip - 1)),
           static_cast<Standing>(numberIn(fields[3], static_cast<std::size_t>(Standing::Skipped))),
           numberIn(fields[4])}};
}

std::string writeProblem(const ProblemRecord& record) {
  std::vector<std::string> targets;
  for (const auto& [index, target] : record.targets) {
    if (target != TargetRecord()) {
      targets.push_back(writeTarget(index, target));
    }
  }
  const auto countedFromOne = [](std::size_t index) { return digitsOf(index + 1); };
  return fieldList(
      {digitsOf(record.fingerprint), joined(record.choices, ",", countedFromOne),
       digitsOf(record.stepsShown), record.walkFrom ? countedFromOne(*record.walkFrom) : "",
       fieldList(mapped(record.questions, writeQuestion), ","), joined(targets, ","), "!"},
      ";");
}

std::optional<ProblemRecord> readProblem(std::string_view text) try {
  const std::vector<std::string_view> fields = fieldsIn(text, ';', 7);
  if (fields.back() != "!") {
    return std::nullopt;
  }
  ProblemRecord record{
      .choices = mapped(fieldsIn(fields[1], ','), [](auto each) { return numberIn(each) - 1; }),
      .fingerprint = numberIn(fields[0]),
      .questions = mapped(fieldsIn(fields[4], ','), readQuestion),
      .walkFrom = fields[3].empty() ? std::nullopt : std::optional(numberIn(fields[3]) - 1),
      .stepsShown = numberIn(fields[2])};
  for (const std::string_view target : fieldsIn(fields[5], ',')) {
    record.targets.insert(readTarget(target));
  }
  return record;
} catch (const DamagedWork&) {
  return std::nullopt;
}

/// From what can best be spared. A box that is right then shows the solution's own value.
enum class Saving : std::uint8_t { KnownTexts, LongTexts, AllTexts, AllButMarks };

void save(ProblemRecord& record, Saving saving) {
  constexpr std::size_t shortText = 16;
  for (auto& [index, target] : record.targets) {
    const bool isLong = std::max(target.typed.size(), target.checked.size()) > shortText;
    if (target.isKnown() || saving > Saving::LongTexts || (saving == Saving::LongTexts && isLong)) {
      target.typed = target.checked = "";
    }
  }
  if (saving == Saving::AllButMarks) {
    record.targets.clear();
    record.walkFrom.reset();
  }
}

} // namespace

std::string writeWork(std::span<const ProblemRecord> problems) {
  return fmt::format("{}~{}", workFormat, joined(problems, "~", writeProblem));
}

std::string writeWorkWithin(std::vector<ProblemRecord> problems, std::size_t room,
                            std::size_t problemInHand) {
  using enum Saving;
  std::string text = writeWork(problems);
  for (const Saving saving : {KnownTexts, LongTexts, AllTexts, AllButMarks}) {
    for (std::size_t turn = 1; turn <= problems.size() && text.size() > room; ++turn) {
      save(problems[(problemInHand + turn) % problems.size()], saving);
      text = writeWork(problems);
    }
  }
  return text;
}

std::vector<std::optional<ProblemRecord>> readWork(std::string_view text) {
  const std::vector<std::string_view> parts = fieldsIn(text, '~');
  if (parts.empty() || parts.front() != workFormat) {
    return std::vector<std::optional<ProblemRecord>>(parts.empty() ? 0 : 1);
  }
  return mapped(std::span(parts).subspan(1), readProblem);
}

} // namespace intrados::homework::tutor
