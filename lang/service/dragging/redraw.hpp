#pragma once

#include "lang/check/check_file.hpp"
#include "lang/report/live/glance.hpp"

namespace intrados::service {

/// A glance at one problem of a file, counted from 0, with a line of thrust and a diagram whether
/// or not it asks for them; or else the first reason why it has no solution.
std::variant<report::Glance, syntax::Diagnostic>
redraw(const check::CheckedFile& file, std::size_t problem, std::uint64_t seed,
       const std::optional<report::FigurePlace>& held);

} // namespace intrados::service
