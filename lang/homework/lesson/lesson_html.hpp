#pragma once

#include "lang/homework/lesson/lesson.hpp"

namespace intrados::homework::tutor {

/// Where a lesson has been opened.
enum class Setting : std::uint8_t {
  Practice,
  CourseSite,
  Review,     ///< on a course site, which says that this visit earns no credit
  NoSite,     ///< a course package, by itself
  SiteFailed, ///< a course package, on a site that would not start it
};

/// The title, the instructions and the rules, and what the student must know of the setting.
std::string headHtml(const Lesson& lesson, Setting setting, bool hasLostWork);

// The three parts of a problem. Each throws BadInput for what is too large to write out.

std::string statementHtml(Lesson& lesson, std::size_t problem);
/// `idle` is a check that found nothing new to mark.
std::string answersHtml(Lesson& lesson, std::size_t problem,
                        const std::optional<Action>& idle = {});
/// The steps that have been opened, and no others.
std::string solutionHtml(Lesson& lesson, std::size_t problem);

/// The sentences that a page says by itself, as plain text under the names that it knows them by.
/// Those about a course site quote `percent`.
std::map<std::string, std::string> pageWords(double percent);

} // namespace intrados::homework::tutor
