#pragma once

#include "solver/methods/kinds/answerer.hpp"

#include <memory>

namespace intrados {

/// For a problem with an axis. The steps that every answer needs are opened from `first`. The
/// problem must outlive it, and gains what its shape implies; that of a strained cable becomes the
/// changed one.
std::unique_ptr<Answerer> answererOfRib(Problem& problem, const OpenStep& first);

} // namespace intrados
