#include "lang/homework/responses/sent_again.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <map>
#include <utility>

namespace intrados::homework {

bool supersedes(const Response& next, const Response& kept) {
  return next.value.empty() != kept.value.empty() ? kept.value.empty()
                                                  : !next.sender->time.isBefore(kept.sender->time);
}

std::vector<const Response*> supersededAmong(std::span<const Response* const> responses,
                                             const Student& student,
                                             std::vector<syntax::Diagnostic>& warnings) {
  std::vector<const Sender*> rows =
      mapped(responses, [](const Response* each) { return each->sender.get(); });
  rows.erase(std::ranges::unique(rows).begin(), rows.end());
  if (rows.size() < 2) {
    return {};
  }
  const Sender* latest = rows.front();
  for (const Sender* row : rows) {
    latest = row->time.isBefore(latest->time) ? latest : row;
  }
  std::map<std::pair<std::string, std::string>, const Response*> kept;
  std::vector<const Response*> superseded;
  std::size_t changed = 0;
  for (const Response* response : responses) {
    if (const auto [place, isFirst] =
            kept.emplace(std::pair(response->problem, response->query), response);
        !isFirst) {
      const Response* older =
          supersedes(*response, *place->second) ? std::exchange(place->second, response) : response;
      superseded.push_back(older);
      changed += !older->value.empty() && older->value != place->second->value ? 1 : 0;
    }
  }
  const auto carried = std::ranges::count_if(
      kept, [&](const auto& each) { return each.second->sender.get() != latest; });
  const auto lineOf = [](const Sender* row) { return std::to_string(row->span.location().line); };
  const std::string rest =
      carried == 0 ? "" : fmt::format("; {} that it leaves blank still count", carried);
  syntax::Diagnostic warning = syntax::warning(
      latest->span,
      fmt::format("{} has {} rows, on lines {}; this is the latest, and it changes {} of their "
                  "answers{}",
                  headingFor(student), rows.size(), namesOf(mapped(rows, lineOf)), changed, rest),
      "if someone else typed this student's id, correct that row and mark again");
  warning.severity = changed == 0 && carried == 0 ? syntax::Severity::Note : warning.severity;
  warnings.push_back(std::move(warning));
  return superseded;
}

} // namespace intrados::homework
