#include "lang/lsp/workspace.hpp"

#include "lang/variants/first_variants.hpp"

#include <algorithm>

namespace intrados::lsp {
namespace {

/// A `find` that several problems share shows the first few of its values.
std::vector<Hint> hintsFrom(const std::vector<service::FoundValue>& values,
                            const check::CheckedFile& file) {
  constexpr std::size_t mostShown = 3;
  std::vector<Hint> hints;
  struct Place {
    std::size_t hint = 0;
    std::size_t values = 0;
  };
  std::map<std::size_t, Place> byOffset;
  for (const service::FoundValue& value : values) {
    if (value.item.source != file.sources.front()) {
      continue;
    }
    Place& place = byOffset.try_emplace(value.item.end, Place{hints.size()}).first->second;
    if (++place.values == 1) {
      hints.push_back({service::rangeOf(value.item).end, value.text});
    } else if (place.values <= mostShown + 1) {
      hints[place.hint].text += "; " + (place.values <= mostShown ? value.text : "…");
    }
  }
  return hints;
}

Findings examine(const std::string& path, const std::string& text, const check::Files& files) {
  const check::CheckedFile file = check::checkFile(path, text, files);
  Findings findings{.imports = file.imports};
  if (file.isLibrary) {
    return findings;
  }
  service::SolvedFile solved = service::solveAndRender(
      file, variants::defaultSeed, {.format = report::Format::Html}, service::Values::Include);
  findings.hints = hintsFrom(solved.values, file);
  if (solved.isSolved()) {
    findings.solution = service::documentOf(file, solved, report::Format::Html).text;
  }
  findings.notices = service::noticesOf(file, std::move(solved.diagnostics), files);
  return findings;
}

} // namespace

void Workspace::write(const std::string& uri, const std::string& text) {
  const std::string path = pathOf(uri, paths_);
  documents_.insert_or_assign(uri, Document{path, EditorText(text)});
  changed_.insert(uri);
  outdateUsersOf(path);
}

void Workspace::close(const std::string& uri) {
  documents_.erase(uri);
  changed_.erase(uri);
  outdateUsersOf(pathOf(uri, paths_));
}

void Workspace::rereadDisk() { outdateUsersOf(std::nullopt); }

void Workspace::outdateUsersOf(const std::optional<std::string>& path) {
  const auto isIt = [&](const std::string& used) { return !path || normalPath(used) == *path; };
  for (auto& [uri, document] : documents_) {
    if (document.findings && std::ranges::any_of(document.findings->imports, isIt)) {
      document.findings.reset();
      changed_.insert(uri);
    }
  }
}

const EditorText& Workspace::text(const std::string& uri) const {
  const auto found = documents_.find(uri);
  if (found == documents_.end()) {
    throw NotOpen(uri);
  }
  return found->second.text;
}

const Findings& Workspace::findings(const std::string& uri) {
  const std::string& source = text(uri).plain();
  Document& document = documents_.at(uri);
  if (document.findings) {
    return *document.findings;
  }
  try {
    return document.findings.emplace(examine(document.path, source, *this));
  } catch (const std::exception& error) {
    // One file must not take the server from all the others.
    return document.findings.emplace(
        Findings{.notices = {{.message = std::string("internal error: ") + error.what()}}});
  }
}

std::vector<std::string> Workspace::takeChanged() {
  std::vector<std::string> changed(changed_.begin(), changed_.end());
  changed_.clear();
  return changed;
}

check::FileContents Workspace::read(const std::string& path) const {
  const std::string wanted = normalPath(path);
  for (const auto& [uri, document] : documents_) {
    if (document.path == wanted) {
      return {.bytes = document.text.plain()};
    }
  }
  return disk_->read(path);
}

} // namespace intrados::lsp
