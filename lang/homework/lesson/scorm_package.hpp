#pragma once

// A SCORM 1.2 package: a manifest, and one page that holds the tutor, the solver and the problems.
// That page is put together from parts that are stored in Intrados's own page, so the command line
// and the page make the same package.

#include "lang/homework/tutor/rules.hpp"

namespace intrados::homework::tutor {

inline constexpr std::string_view packageName = "scorm.zip";

struct PackageOrder {
  TypedRules rules;
  std::uint64_t seed = 0;
  /// Intrados's page; or only its script elements that store those parts.
  std::string_view page;
  /// Takes out of a source what a student must not read.
  std::string (*withoutAnswers)(const std::string&) = nullptr;
};

struct Package {
  std::string zip;
  /// For a file that holds it, without its extension: `Homework-3-scorm`.
  std::string fileStem;
  std::string title;
  std::vector<syntax::Diagnostic> warnings;
};

/// Whether a text has the parts of a package.
bool holdsTutor(std::string_view page);

/// The page must hold the tutor. Throws BadInput.
Package makePackage(check::CheckedFile file, const PackageOrder& order);

} // namespace intrados::homework::tutor
