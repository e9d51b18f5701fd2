#pragma once

#include "lang/cli/system/progress_line.hpp"
#include "lang/cli/system/staged_folder.hpp"
#include "lang/homework/sheets/publish.hpp"

#include <mutex>
#include <set>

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
  /// The record of the homework that the folder holds, if it holds one.
  [[nodiscard]] const std::optional<homework::NamedFile>& earlierRecord() const {
    return earlierRecord_;
  }
  /// A name under which to keep that record, which no file has yet.
  [[nodiscard]] std::string freeRecordName() const;
  /// Puts the files in place of those of any homework that the folder held. Answers that were typed
  /// into its answer sheet are kept under another name, even if a killed run had moved it.
  void commit();

private:
  [[nodiscard]] std::string freeName(std::string_view taken) const;
  /// The name under which an answer sheet is kept, if it needs keeping.
  std::optional<std::string> keepAnswers(const std::string& sheet);

  std::string folder_;
  StagedFolder staged_;
  std::optional<homework::NamedFile> earlierRecord_;
  std::set<std::string> keptSheets_;
  std::set<std::string> keptNames_;
  ProgressLine progress_{"students"};
  std::mutex mutex_;
  std::set<char32_t> missingLetters_;
};

} // namespace intrados::cli
