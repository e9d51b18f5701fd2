#pragma once

#include "lang/cli/system/staged_folder.hpp"
#include "lang/homework/sheets/publish.hpp"

#include <atomic>

namespace intrados::cli {

/// A homework's folder on the disk. It compiles the PDFs, shows progress on a terminal, and turns
/// Ctrl-C into a CommandError so that nothing half-written is left.
class HomeworkFolder final : public homework::Destination {
public:
  HomeworkFolder(const std::string& folder, bool overwrite);
  ~HomeworkFolder() override;
  HomeworkFolder(const HomeworkFolder&) = delete;
  HomeworkFolder(HomeworkFolder&&) = delete;
  HomeworkFolder& operator=(const HomeworkFolder&) = delete;
  HomeworkFolder& operator=(HomeworkFolder&&) = delete;

  void write(const std::string& path, std::string_view content) override;
  void progress(std::size_t done, std::size_t total) override;
  /// Puts the files in place of those of any homework that the folder held.
  void commit();

private:
  void clearProgress();

  std::string folder_;
  StagedFolder staged_;
  bool showsProgress_;
  std::atomic<std::size_t> percentShown_ = 0;
};

} // namespace intrados::cli
