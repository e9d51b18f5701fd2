#include "lang/homework/asked.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/report/document/typed_query.hpp"
#include "lang/report/report.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <map>
#include <set>

namespace intrados::homework {
namespace {

std::string without(std::string text, std::string_view letters) {
  std::erase_if(text, [&](char letter) { return letters.find(letter) != std::string_view::npos; });
  return text;
}

enum class UnitsOfNumbers : std::uint8_t { Kept, Dropped };

/// `12.0` and `12,0` become `12`.
std::string withPlainNumbers(std::string_view text, UnitsOfNumbers units) {
  constexpr std::string_view digits = "0123456789";
  std::string out;
  for (std::size_t at = text.find_first_of(digits); at != std::string_view::npos;
       at = text.find_first_of(digits)) {
    out += text.substr(0, at);
    text.remove_prefix(at);
    std::size_t end = std::min(text.find_first_not_of(digits), text.size());
    if (end + 1 < text.size() && (text[end] == '.' || text[end] == ',') &&
        syntax::isDigit(text[end + 1])) {
      end = std::min(text.find_first_not_of(digits, end + 1), text.size());
    }
    out += fmt::format("{}", plainNumber(replaceAll(text.substr(0, end), ",", ".")).value_or(0));
    text.remove_prefix(end);
    const std::string_view rest = syntax::trimmed(text);
    if (units == UnitsOfNumbers::Dropped && (rest.starts_with("m") || rest.starts_with("ft"))) {
      const std::size_t length = syntax::nameLength(rest);
      text = rest.substr(0, length) == "m" || rest.substr(0, length) == "ft" ? rest.substr(length)
                                                                             : rest;
    }
  }
  return out += text;
}

using QueryForm = std::string (*)(std::string_view);

std::string exactQuery(std::string_view text) {
  return without(withPlainNumbers(text, UnitsOfNumbers::Kept), " ");
}

template <UnitsOfNumbers units> std::string looseQuery(std::string_view text) {
  return without(withPlainNumbers(folded(text), units), " _");
}

/// The form of what was typed and of what was asked, the strictest first. Either may leave out its
/// units, but feet are never metres.
constexpr std::array<std::pair<QueryForm, QueryForm>, 4> queryForms{
    {{exactQuery, exactQuery},
     {looseQuery<UnitsOfNumbers::Kept>, looseQuery<UnitsOfNumbers::Kept>},
     {looseQuery<UnitsOfNumbers::Kept>, looseQuery<UnitsOfNumbers::Dropped>},
     {looseQuery<UnitsOfNumbers::Dropped>, looseQuery<UnitsOfNumbers::Kept>}}};

/// A side that only some students have gives way to the question that the others have.
std::vector<std::vector<Asked>> withSidesJoined(std::span<const std::vector<Asked>> ofEachStudent,
                                                std::vector<Asked>& sides) {
  using Key = std::pair<std::size_t, std::string>;
  std::map<Key, std::pair<const Asked*, std::size_t>> askedOf;
  for (const std::vector<Asked>& own : ofEachStudent) {
    for (const Asked& asked : own) {
      ++askedOf.try_emplace({asked.problem, asked.query}, &asked, 0).first->second.second;
    }
  }
  std::map<Key, const Asked*> joins;
  for (const auto& [key, found] : askedOf) {
    const auto plain = askedOf.find({key.first, withoutSide(key.second)});
    if (found.second < ofEachStudent.size() && plain != askedOf.end() && plain->first != key) {
      joins[key] = plain->second.first;
      sides.push_back(*found.first);
    }
  }
  std::vector<std::vector<Asked>> joined;
  for (const std::vector<Asked>& own : ofEachStudent) {
    std::set<Key> seen;
    joined.emplace_back();
    for (const Asked& asked : own) {
      const auto join = joins.find({asked.problem, asked.query});
      const Asked& kept = join == joins.end() ? asked : *join->second;
      if (seen.emplace(kept.problem, kept.query).second) {
        joined.back().push_back(kept);
      }
    }
  }
  return joined;
}

} // namespace

std::string Asked::heading() const {
  return fmt::format("{} {}{}", problem + 1, label,
                     unit.empty() ? "" : " (" + replaceAll(unit, "*", "·") + ')');
}

std::string Asked::shown() const {
  const check::Locale& locale = report::localeInForce();
  return locale.isEnglish() && !locale.hasDecimalComma()
             ? label
             : report::toUnicode(report::typedQuery(label));
}

std::string withoutSide(std::string_view query) {
  for (const std::string_view side : {", left)", ", right)"}) {
    if (query.ends_with(side)) {
      return std::string(query.substr(0, query.size() - side.size())) + ')';
    }
  }
  return std::string(query);
}

Asked Asked::withoutSide() const {
  return {problem, homework::withoutSide(query), homework::withoutSide(label), noun, unit};
}

std::vector<Asked> askedIn(const lower::SolvedProblem& solved) {
  const report::InLocale locale(solved.locale);
  const bool isPlain = solved.locale.isEnglish() && !solved.locale.hasDecimalComma();
  std::vector<Asked> asked;
  for (const lower::Result* result : askedResults(solved)) {
    const report::ResultName name = report::nameOf(*result, solved);
    asked.push_back(
        {solved.number - 1, result->query,
         isPlain ? report::toUnicode(name.symbol) : report::columnNameOf(*result, solved),
         report::toUnicode(name.noun), result->number.isNumeric() ? result->unit.name : ""});
  }
  return asked;
}

ClassQuestions gathered(std::span<const std::vector<Asked>> asDrawn) {
  ClassQuestions questions;
  const std::vector<std::vector<Asked>> ofEachStudent = withSidesJoined(asDrawn, questions.sides);
  std::map<std::pair<std::size_t, std::string>, std::size_t> places;
  for (const std::vector<Asked>& own : ofEachStudent) {
    for (const Asked& asked : own) {
      const auto [place, isNew] =
          places.emplace(std::pair(asked.problem, asked.query), questions.all.size());
      Asked& common = isNew ? questions.all.emplace_back(asked) : questions.all[place->second];
      common.label = common.label == asked.label ? common.label : common.query;
      common.noun = common.noun == asked.noun ? common.noun : "";
    }
  }
  std::ranges::stable_sort(questions.all, {}, &Asked::problem);
  std::map<std::pair<std::size_t, std::string>, std::size_t> labelled;
  for (const Asked& asked : questions.all) {
    ++labelled[{asked.problem, asked.label}];
  }
  for (std::size_t place = 0; place < questions.all.size(); ++place) {
    Asked& asked = questions.all[place];
    places[{asked.problem, asked.query}] = place;
    asked.label = labelled[{asked.problem, asked.label}] > 1 ? asked.query : asked.label;
  }
  for (const std::vector<Asked>& own : ofEachStudent) {
    std::ranges::transform(
        own, std::back_inserter(questions.ofStudent.emplace_back()),
        [&](const Asked& asked) { return places[{asked.problem, asked.query}]; });
  }
  return questions;
}

ClassQuestions questionsOf(const Assignment& assignment, std::size_t threads) {
  std::vector<std::vector<Asked>> asked(assignment.students.size());
  const auto gather = [&](std::size_t student) {
    for (std::size_t problem = 0; problem < assignment.file.problems.size(); ++problem) {
      std::ranges::move(askedIn(assignment.solve(student, problem)),
                        std::back_inserter(asked[student]));
    }
  };
  variants::forEachInParallel(asked.size(), gather, threads);
  return gathered(asked);
}

const Asked* askedAs(std::span<const Asked> asked, std::size_t problem, std::string_view text) {
  for (const auto& forms : queryForms) {
    const std::string wanted = forms.first(text);
    for (const auto spelling : {&Asked::query, &Asked::label}) {
      const auto found = std::ranges::find_if(asked, [&](const Asked& each) {
        return each.problem == problem && forms.second(each.*spelling) == wanted;
      });
      if (found != asked.end()) {
        return &*found;
      }
    }
  }
  return nullptr;
}

} // namespace intrados::homework
