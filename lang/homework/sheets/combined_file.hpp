#pragma once

#include "lang/homework/sheets/publish.hpp"
#include "lang/report/report.hpp"

#include <map>
#include <mutex>

namespace intrados::homework {

/// The whole class's pages in one file. It grows in roster order as the students' pages come in,
/// so that no core waits for it at the end and it is never held in memory; only a PDF or a Word
/// file is, since those are made all at once.
class CombinedFile {
public:
  CombinedFile(std::string path, report::Format format, std::string_view title,
               Destination& destination);

  /// Once for each student, in any order and on any thread.
  void add(std::size_t student, std::vector<report::Rendering> pages);
  void finish();
  [[nodiscard]] const std::string& path() const { return path_; }

private:
  std::string path_;

  report::Binder binder_;
  Destination* destination_;
  std::mutex mutex_;
  std::map<std::size_t, std::vector<report::Rendering>> early_;
  std::size_t next_ = 0;
};

} // namespace intrados::homework
