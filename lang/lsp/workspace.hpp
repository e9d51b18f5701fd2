#pragma once

#include "lang/lsp/editor_text.hpp"
#include "lang/lsp/uri.hpp"
#include "lang/service/notices.hpp"

#include <set>
#include <stdexcept>

namespace intrados::lsp {

/// The value of a `find`, to be shown after it.
struct Hint {
  service::TextPosition position;
  std::string text;
};

struct Findings {
  std::vector<service::Notice> notices;
  std::vector<Hint> hints;
  /// A whole HTML document; none while the file has an error.
  std::optional<std::string> solution;
  /// The paths that it tried to `use`.
  std::vector<std::string> imports;
};

class NotOpen : public std::runtime_error {
public:
  explicit NotOpen(const std::string& uri) : std::runtime_error(uri + " is not open") {}
};

/// The open documents, by URI. To a file that uses one, its unsaved text hides what is on disk.
class Workspace final : public check::Files {
public:
  Workspace(const check::Files& disk, Paths paths) : disk_(&disk), paths_(paths) {}

  void write(const std::string& uri, const std::string& text);
  void close(const std::string& uri);
  void rereadDisk();

  // These two throw NotOpen.
  [[nodiscard]] const EditorText& text(const std::string& uri) const;
  const Findings& findings(const std::string& uri);

  /// The documents whose findings may have changed since the last call.
  std::vector<std::string> takeChanged();

  [[nodiscard]] check::FileContents read(const std::string& path) const override;

private:
  struct Document {
    std::string path;
    EditorText text;
    std::optional<Findings> findings;
  };

  /// Forgets what was found of the documents that use this path, or any file if none is given.
  void outdateUsersOf(const std::optional<std::string>& path);

  const check::Files* disk_;
  Paths paths_;
  std::map<std::string, Document> documents_;
  std::set<std::string> changed_;
};

} // namespace intrados::lsp
