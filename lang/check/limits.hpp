#pragma once

#include <cstddef>

namespace intrados::check::limits {

/// Files that use files. A course library that uses a department's is two deep.
inline constexpr std::size_t importDepth = 16;

/// Operations inside one another, through functions and `let`s. Evaluation recurses.
inline constexpr std::size_t depth = 500;

/// Operations in one statement once its functions and `let`s are written out: twenty lines that
/// each double the one before would otherwise make a million.
inline constexpr std::size_t statementOperations = 200'000;

/// The same for a whole file, which bounds its time and memory. A problem needs about 200.
inline constexpr std::size_t fileOperations = 8'000'000;

/// The power of force, length or temperature in a value. EI has length^2, and ∫y² dx/EI less.
inline constexpr int dimensionPower = 100;

/// In one problem, and in one file: five times the largest that is tested for speed.
inline constexpr std::size_t loads = 50'000;
inline constexpr std::size_t problems = 50'000;

/// Values of one `random` variable; no class is larger.
inline constexpr std::size_t choices = 1'000'000;

/// `random` and `one of` variables in one problem.
inline constexpr std::size_t variables = 100;

/// Comparisons in a problem's `assume` lines. Every sign is proved from combinations of them.
inline constexpr std::size_t assumptions = 100;

/// Panels of a deck, hangers, and steps of a summing rule: each is a row of the working.
inline constexpr std::size_t divisions = 200;

/// Of a truss: its working has a line for each bar, and its check a dense matrix of the joints.
inline constexpr std::size_t joints = 200;
inline constexpr std::size_t bars = 500;

/// Where equations cannot be solved in turn, the search starts from 3 to this power places.
inline constexpr std::size_t unknowns = 4;

/// A double holds no more.
inline constexpr int digits = 15;

} // namespace intrados::check::limits
