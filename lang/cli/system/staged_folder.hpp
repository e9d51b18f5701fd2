#pragma once

#include "lang/cli/system/descriptor.hpp"
#include "lang/cli/system/files.hpp"

#include <mutex>
#include <optional>
#include <set>

namespace intrados::cli {

/// A set of files that arrives in a folder whole, or leaves it as it was. Throws CommandError.
class StagedFolder {
public:
  /// `folder` need not exist. Unless `overwrite` is set, a file that is already there is an error.
  StagedFolder(std::string folder, bool overwrite);
  ~StagedFolder();
  StagedFolder(const StagedFolder&) = delete;
  StagedFolder(StagedFolder&&) = delete;
  StagedFolder& operator=(const StagedFolder&) = delete;
  StagedFolder& operator=(StagedFolder&&) = delete;

  /// The hidden folders that killed runs have left here.
  [[nodiscard]] std::vector<std::string> abandonedStages() const;
  /// Throws if add() would refuse this relative path, so that a long run can fail at its start.
  void requireRoomFor(const std::string& path) const;
  /// `path` is relative, with at most one folder. Adding to it again extends the file.
  /// Safe on several threads.
  void add(const std::string& path, std::string_view content);
  /// Moves the files in, and removes those of `stale` that they do not replace.
  void commit(const std::vector<std::string>& stale);

private:
  void discard() noexcept;

  std::string folder_;
  bool overwrite_;
  /// The folders made on the way to folder_, outermost first.
  std::vector<std::string> created_;
  /// Inside folder_, so that moving a file out of it never copies.
  std::optional<TemporaryFolder> stage_;
  /// Tells other runs that the stage is in use.
  std::optional<Descriptor> stageLock_;
  std::mutex mutex_;
  /// The names directly inside the stage: files, and folders of files.
  std::set<std::string> entries_;
  std::set<std::string> paths_;
};

} // namespace intrados::cli
