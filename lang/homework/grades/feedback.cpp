#include "lang/homework/grades/feedback.hpp"

#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <map>
#include <set>

namespace intrados::homework {
namespace {

using report::worded;

report::Text figureOf(double number) {
  return {report::withDecimalMark(fmt::format("{:.4g}", number))};
}
report::Text countOf(std::size_t count) { return {std::to_string(count)}; }

report::Text questionName(const Asked& asked) {
  return worded("feedback.question"_phrase, {countOf(asked.problem + 1), {asked.shown()}});
}

report::Grid::Column wordsColumn(Phrase heading) { return {worded(heading), false}; }

report::Block slipsTable(std::span<const StudentScores> scores, std::span<const Asked> asked) {
  struct Tally {
    std::size_t answers = 0;
    std::set<const StudentScores*> students;
    std::set<std::size_t> questions;
  };
  std::map<std::string, Tally> bySlip;
  for (const StudentScores& own : scores) {
    for (const Score& score : own.scores) {
      if (score.mark != nullptr && score.mark->slip) {
        Tally& tally = bySlip[report::wordedPlainly(*score.mark->slip)];
        ++tally.answers;
        tally.students.insert(&own);
        tally.questions.insert(score.question);
      }
    }
  }
  if (bySlip.empty()) {
    return report::Paragraph{worded("summary.no_slips"_phrase)};
  }
  std::vector<std::pair<std::string, Tally>> slips(bySlip.begin(), bySlip.end());
  std::ranges::stable_sort(slips, std::greater<>(), [](const auto& slip) {
    return std::pair(slip.second.students.size(), slip.second.answers);
  });
  report::Grid grid{{wordsColumn("summary.slip"_phrase),
                     {worded("summary.students"_phrase)},
                     {worded("summary.answers"_phrase)},
                     wordsColumn("summary.where"_phrase)}};
  for (const auto& [slip, tally] : slips) {
    std::vector<report::Text> where = mapped(
        tally.questions, [&](const std::size_t question) { return questionName(asked[question]); });
    grid.rows.push_back({{slip},
                         countOf(tally.students.size()),
                         countOf(tally.answers),
                         report::listed(std::move(where))});
  }
  return grid;
}

report::Grid questionsTable(std::span<const StudentScores> scores, std::span<const Asked> asked) {
  struct Tally {
    std::map<Mark::Grade, std::size_t> given;
    std::size_t blank = 0;
  };
  std::vector<Tally> tallies(asked.size());
  for (const StudentScores& own : scores) {
    for (const Score& score : own.handedIn() ? own.scores : std::span<const Score>()) {
      Tally& tally = tallies[score.question];
      ++(score.mark == nullptr || score.response->value.empty() ? tally.blank
                                                                : tally.given[score.mark->grade]);
    }
  }
  report::Grid grid{{wordsColumn("feedback.asked"_phrase),
                     {worded("summary.right"_phrase)},
                     {worded("summary.followed"_phrase)},
                     {worded("summary.wrong"_phrase)},
                     {worded("summary.unread"_phrase)},
                     {worded("summary.blank"_phrase)}}};
  for (std::size_t question = 0; question < asked.size(); ++question) {
    using enum Mark::Grade;
    auto& [given, blank] = tallies[question];
    grid.rows.push_back({questionName(asked[question]), countOf(given[Right]),
                         countOf(given[FollowsThrough] + given[RoundedEarly]),
                         countOf(given[Wrong]), countOf(given[Unread]), countOf(blank)});
  }
  return grid;
}

report::Grid unreadTable(const Assignment& assignment, std::span<const StudentScores> scores,
                         std::span<const Asked> asked) {
  report::Grid grid{{wordsColumn("summary.student"_phrase), wordsColumn("feedback.asked"_phrase),
                     wordsColumn("summary.typed"_phrase)}};
  for (std::size_t student = 0; student < scores.size(); ++student) {
    for (const Score& score : scores[student].scores) {
      if (score.mark != nullptr && score.mark->grade == Mark::Grade::Unread) {
        grid.rows.push_back({{headingFor(assignment.students[student])},
                             questionName(asked[score.question]),
                             {score.response->value}});
      }
    }
  }
  return grid;
}

} // namespace

report::Article feedbackFor(const Student& student, const StudentScores& own,
                            std::span<const Asked> asked, const std::string& title) {
  report::Article article{.heading = headingFor(student),
                          .headline = report::wordedPlainly("feedback.title"_phrase, {title})};
  article.introduction.emplace_back(
      report::Paragraph{worded(own.handedIn() ? "feedback.total"_phrase : "feedback.absent"_phrase,
                               {figureOf(own.total()), countOf(own.scores.size())})});
  report::Grid grid{{wordsColumn("feedback.asked"_phrase),
                     wordsColumn("feedback.answer"_phrase),
                     {worded("feedback.mark"_phrase)},
                     wordsColumn("feedback.comment"_phrase)}};
  for (const Score& score : own.scores) {
    if (score.mark == nullptr) {
      grid.rows.push_back(
          {questionName(asked[score.question]), {}, figureOf(0), worded("mark.blank"_phrase)});
    } else {
      const Response& response = *score.response;
      const bool bare = isPlainNumber(response.value) && !response.unit.empty();
      grid.rows.push_back({questionName(asked[score.question]),
                           {bare ? response.value + ' ' + response.unit : response.value},
                           figureOf(score.mark->score()),
                           {score.mark->feedback}});
    }
  }
  if (own.handedIn()) {
    article.introduction.emplace_back(std::move(grid));
  }
  return article;
}

report::Article summaryOf(const Assignment& assignment, std::span<const StudentScores> scores,
                          std::span<const Asked> asked, const std::string& title) {
  std::size_t handedIn = 0;
  double shares = 0;
  std::vector<report::Text> absent;
  for (std::size_t student = 0; student < scores.size(); ++student) {
    if (const StudentScores& own = scores[student]; own.handedIn()) {
      ++handedIn;
      shares += own.total() / static_cast<double>(own.scores.size());
    } else if (assignment.students[student].enrolled) {
      absent.push_back({headingFor(assignment.students[student])});
    }
  }
  report::Article article{.heading = assignment.describe(),
                          .headline = report::wordedPlainly("summary.title"_phrase, {title})};
  const std::string mean =
      fmt::format("{:.0f}", 100 * shares / static_cast<double>(std::max<std::size_t>(handedIn, 1)));
  article.introduction.emplace_back(
      report::Paragraph{worded(handedIn > 0 ? "summary.class"_phrase : "summary.nobody"_phrase,
                               {countOf(handedIn), countOf(handedIn + absent.size()), {mean}})});
  if (report::Grid unread = unreadTable(assignment, scores, asked); !unread.rows.empty()) {
    article.steps.push_back(
        {worded("summary.unread_answers"_phrase),
         {report::Paragraph{worded("summary.unread_why"_phrase)}, std::move(unread)}});
  }
  article.steps.push_back({worded("summary.slips"_phrase), {slipsTable(scores, asked)}});
  article.steps.push_back({worded("summary.questions"_phrase), {questionsTable(scores, asked)}});
  if (!absent.empty()) {
    article.steps.push_back(
        {worded("summary.absent"_phrase), {report::Paragraph{report::listed(std::move(absent))}}});
  }
  return article;
}

} // namespace intrados::homework
