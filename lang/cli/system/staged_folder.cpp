#include "lang/cli/system/staged_folder.hpp"

#include "lang/cli/exit_status.hpp"

#include <fcntl.h>
#include <filesystem>
#include <fmt/format.h>
#include <ranges>
#include <sys/file.h>

namespace intrados::cli {
namespace {

using FilePath = std::filesystem::path;

constexpr std::string_view stagePrefix = ".unfinished-";

int openFolder(const std::string& path) {
  return ::open(path.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
}

/// The system lifts the lock when its process ends, however that is.
bool lock(const Descriptor& folder) {
  return folder.isOpen() && ::flock(folder.number(), LOCK_EX | LOCK_NB) == 0;
}

bool isTaken(const FilePath& path) {
  std::error_code ignored;
  return std::filesystem::exists(std::filesystem::symlink_status(path, ignored));
}

[[noreturn]] void cannotWrite(const FilePath& path, const std::error_code& error) {
  throw CommandError(fmt::format("cannot write {}: {}", path.string(), error.message()));
}

void makeFolder(const FilePath& path) {
  std::error_code error;
  std::filesystem::create_directory(path, error);
  if (error) {
    cannotWrite(path, error);
  }
}

/// Renames that are undone together, if a later one fails.
class Moves {
public:
  void move(const FilePath& from, const FilePath& to) {
    std::error_code error;
    std::filesystem::rename(from, to, error);
    if (error) {
      for (const auto& [source, target] : std::views::reverse(done_)) {
        std::error_code ignored;
        std::filesystem::rename(target, source, ignored);
      }
      cannotWrite(to, error);
    }
    done_.emplace_back(from, to);
  }

  /// As move(), but the file stays where it is too. False where the disk has no hard links.
  bool keepLink(const FilePath& from, const FilePath& to) {
    std::error_code error;
    std::filesystem::create_hard_link(from, to, error);
    if (!error) {
      done_.emplace_back(from, to);
    }
    return !error;
  }

  [[nodiscard]] std::size_t count() const { return done_.size(); }

private:
  std::vector<std::pair<FilePath, FilePath>> done_;
};

} // namespace

StagedFolder::StagedFolder(std::string folder, bool overwrite)
    : folder_(std::move(folder)), overwrite_(overwrite) {
  try {
    FilePath reached;
    for (const FilePath& part : FilePath(folder_)) {
      reached /= part;
      if (!isTaken(reached)) {
        makeFolder(reached);
        created_.push_back(reached.string());
      }
    }
    std::error_code ignored;
    if (!std::filesystem::is_directory(folder_, ignored)) {
      throw CommandError(fmt::format("cannot write into '{}': it is not a folder", folder_));
    }
    stage_.emplace(fmt::format("{}/{}", folder_, stagePrefix));
    lock(stageLock_.emplace(openFolder(stage_->path())));
  } catch (...) {
    discard();
    throw;
  }
}

StagedFolder::~StagedFolder() { discard(); }

void StagedFolder::discard() noexcept {
  stage_.reset();
  for (const std::string& folder : std::views::reverse(created_)) {
    std::error_code stillInUse;
    std::filesystem::remove(folder, stillInUse);
  }
}

std::vector<std::string> StagedFolder::abandonedStages() const {
  std::vector<std::string> stages;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder_, ignored)) {
    if (entry.path().filename().string().starts_with(stagePrefix) &&
        lock(Descriptor(openFolder(entry.path().string())))) {
      stages.push_back(entry.path().string());
    }
  }
  return stages;
}

void StagedFolder::requireRoomFor(const std::string& path) const {
  const FilePath target = FilePath(folder_) / path;
  std::error_code ignored;
  if (!isTaken(target)) {
    return;
  }
  if (std::filesystem::is_directory(std::filesystem::symlink_status(target, ignored))) {
    throw CommandError(fmt::format("cannot write {}: a folder has that name", target.string()));
  }
  if (!overwrite_) {
    throw CommandError(fmt::format("{} already exists; use --force to overwrite it, or choose "
                                   "another folder",
                                   target.string()));
  }
}

void StagedFolder::add(const std::string& path, std::string_view content) {
  requireRoomFor(path);
  {
    const std::scoped_lock lock(mutex_);
    const std::string entry = path.substr(0, path.find('/'));
    if (entries_.insert(entry).second && entry != path) {
      makeFolder(FilePath(stage_->path()) / entry);
    }
    paths_.insert(path);
  }
  appendToFile(stage_->path() + '/' + path, content);
}

void StagedFolder::commit(const std::vector<std::string>& stale) {
  const FilePath folder(folder_);
  const FilePath stage(stage_->path());
  Moves moves;
  // What is replaced waits in the stage, from where it can still be put back.
  const auto aside = [&] { return stage / fmt::format(".old-{}", moves.count()); };
  const auto setAside = [&](const std::string& path) {
    std::error_code ignored;
    if (isTaken(folder / path) && !std::filesystem::is_directory(folder / path, ignored)) {
      moves.move(folder / path, aside());
    }
  };
  // The order leaves all that the folder held within reach, should the process be killed: what is
  // new comes first, a name that is replaced is never vacant, and what is stale goes last.
  for (const std::string& entry : entries_) {
    if (!isTaken(folder / entry)) {
      moves.move(stage / entry, folder / entry);
    }
  }
  for (const std::string& path : paths_) {
    if (isTaken(stage / path)) {
      if (!moves.keepLink(folder / path, aside())) {
        setAside(path);
      }
      moves.move(stage / path, folder / path);
    }
  }
  for (const std::string& path : stale) {
    if (!paths_.contains(path)) {
      setAside(path);
    }
  }
  created_.clear();
}

} // namespace intrados::cli
