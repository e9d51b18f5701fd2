#pragma once

// A student's work as one line of plain ASCII, which a browser or a course site keeps. Sites hold
// these for years, so a field may be added at the end of its list, and none may be moved.

#include "lang/homework/tutor/problem_record.hpp"

namespace intrados::homework::tutor {

/// What SCORM 1.2 lets a package keep, in characters.
inline constexpr std::size_t scormRoom = 4096;

std::string writeWork(std::span<const ProblemRecord> problems);

/// In at most `room` characters, if the marks alone fit. What can best be spared goes first, and
/// goes last from the problem in hand. Marks, tries and hints are never left out.
std::string writeWorkWithin(std::vector<ProblemRecord> problems, std::size_t room,
                            std::size_t problemInHand);

/// One for each problem that the text lists; none for one that is damaged.
std::vector<std::optional<ProblemRecord>> readWork(std::string_view text);

} // namespace intrados::homework::tutor
