#pragma once

#include "lang/homework/assignment.hpp"

namespace intrados::homework {

/// The record's name in a homework's folder.
inline constexpr std::string_view recordName = "homework.json";

/// All that marking needs, as JSON: the source with its imports, and each student's values.
/// `files` are the others that were written, relative to the folder.
std::string writeRecord(const Assignment& assignment, std::span<const std::string> files,
                        std::size_t threads = 0);

/// Throws BadInput for a record that is damaged, or of a later format. `name` is for messages.
Assignment readRecord(const std::string& name, std::string_view text);

/// The files that a record lists, all inside its folder; none if it cannot be read.
std::vector<std::string> filesOfRecord(std::string_view text);

} // namespace intrados::homework
