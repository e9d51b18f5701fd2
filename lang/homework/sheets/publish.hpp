#pragma once

#include "lang/homework/assignment.hpp"
#include "lang/homework/marking/mark.hpp"
#include "lang/report/format.hpp"

namespace intrados::homework {

/// Where a homework's files go. Both members are called on several threads at once.
class Destination {
public:
  Destination() = default;
  virtual ~Destination() = default;
  Destination(const Destination&) = delete;
  Destination(Destination&&) = delete;
  Destination& operator=(const Destination&) = delete;
  Destination& operator=(Destination&&) = delete;

  /// `path` is relative, with at most one folder. One with none may be written to again, which adds
  /// to the file. The content of a `.pdf` is its whole LaTeX.
  virtual void write(const std::string& path, std::string_view content) = 0;
  virtual void progress(std::size_t done, std::size_t total) = 0;
};

struct Publication {
  /// Heads the sheets, and names the Moodle category.
  std::string title;
  /// With none, one Moodle file takes the place of the sheets and solutions.
  std::optional<report::Format> format = report::Format::Html;
  /// That the sheets state, or of Moodle's gaps, as a fraction.
  double tolerance = defaultTolerance;
  /// 0 for every core. The files are the same for any number.
  std::size_t threads = 0;
  /// A Moodle file larger than this is also written in parts that are not.
  std::size_t partBytes = 2'000'000;
};

/// Writes the sheets, the solutions, the answer forms, the key and the record; returns any
/// warnings. Throws BadInput, and whatever the destination throws.
std::vector<syntax::Diagnostic> publish(const Assignment& assignment,
                                        const Publication& publication, Destination& destination);

} // namespace intrados::homework
