#include "lang/cli/commands/homework/homework_folder.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/pdf.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/homework/key.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/sets/file_kind.hpp"
#include "lang/homework/sheets/answer_forms.hpp"

#include <csignal>
#include <filesystem>
#include <fmt/format.h>
#include <limits>

namespace intrados::cli {
namespace {

std::atomic<bool> homeworkInterrupted = false;

void noteInterruption(int /*signal*/) { homeworkInterrupted = true; }

void handleInterruptions(void (*handler)(int)) {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // Under nohup a signal is ignored, and must stay so.
    if (std::signal(signal, handler) == SIG_IGN) {
      std::signal(signal, SIG_IGN);
    }
  }
}

void stopIfInterrupted() {
  if (homeworkInterrupted) {
    throw CommandError("interrupted; nothing was written");
  }
}

/// Empty for anything but a file.
std::string contentsOf(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored)
             ? readFile(path, std::numeric_limits<std::ptrdiff_t>::max())
             : "";
}

/// The contents of those files in a folder whose names start so, and that are tables of answers.
std::vector<std::string> answerSheetsIn(const std::string& folder, std::string_view start) {
  std::vector<std::string> sheets;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    homework::NamedFile file{entry.path().filename().string()};
    if (file.name.starts_with(start)) {
      file.bytes = contentsOf(entry.path().string());
      if (homework::kindOf(file) == homework::FileKind::Answers) {
        sheets.push_back(std::move(file.bytes));
      }
    }
  }
  return sheets;
}

} // namespace

HomeworkFolder::HomeworkFolder(const std::string& folder, bool overwrite)
    : folder_(folder), staged_(folder, overwrite) {
  staged_.requireRoomFor(std::string(homework::keyName));
  staged_.requireRoomFor(std::string(homework::recordName));
  const std::string record = fmt::format("{}/{}", folder, homework::recordName);
  if (std::error_code ignored; std::filesystem::exists(record, ignored)) {
    earlierRecord_ = {record, readFile(record, homework::limits::recordBytes)};
  }
  handleInterruptions(noteInterruption);
}

HomeworkFolder::~HomeworkFolder() { handleInterruptions(SIG_DFL); }

void HomeworkFolder::write(const std::string& path, std::string_view content) {
  stopIfInterrupted();
  if (path.ends_with(".pdf")) {
    Pdf pdf = compilePdf(content);
    staged_.add(path, pdf.bytes);
    const std::scoped_lock lock(mutex_);
    missingLetters_.merge(pdf.missingLetters);
  } else {
    staged_.add(path, content);
  }
}

void HomeworkFolder::progress(std::size_t done, std::size_t total) {
  stopIfInterrupted();
  progress_.show(done, total);
}

std::string HomeworkFolder::freeRecordName() const { return freeName(homework::recordName); }

std::string HomeworkFolder::freeName(std::string_view taken) const {
  const std::size_t dot = taken.rfind('.');
  for (std::size_t number = 1;; ++number) {
    std::string name = fmt::format("{}-{}{}", taken.substr(0, dot), number, taken.substr(dot));
    if (std::error_code ignored;
        !std::filesystem::exists(std::filesystem::path(folder_) / name, ignored) &&
        !keptNames_.contains(name)) {
      return name;
    }
  }
}

std::optional<std::string> HomeworkFolder::keepAnswers(const std::string& sheet) {
  if (sheet.empty() || !homework::isFilledIn(sheet) || !keptSheets_.insert(sheet).second) {
    return std::nullopt;
  }
  std::string name = freeName(homework::answerSheetName);
  staged_.add(name, sheet);
  keptNames_.insert(name);
  return name;
}

void HomeworkFolder::commit() {
  stopIfInterrupted();
  std::vector<syntax::Diagnostic> notes;
  for (const std::string& kept : answerSheetsIn(folder_, "answer-sheet-")) {
    keptSheets_.insert(kept);
  }
  if (const auto name =
          keepAnswers(contentsOf(fmt::format("{}/{}", folder_, homework::answerSheetName)))) {
    notes.push_back(syntax::note({}, fmt::format("{} had answers in it, so it is kept as {}",
                                                 homework::answerSheetName, *name)));
  }
  const std::vector<std::string> abandoned = staged_.abandonedStages();
  for (const std::string& stage : abandoned) {
    notes.push_back(syntax::note({}, "an earlier run was cut short here; what it left is cleared"));
    for (const std::string& sheet : answerSheetsIn(stage, "")) {
      if (const auto name = keepAnswers(sheet)) {
        notes.push_back(syntax::note(
            {}, fmt::format("that run left an answer sheet with answers in it, now {}", *name)));
      }
    }
  }
  staged_.commit(homework::filesOfRecord(earlierRecord_ ? earlierRecord_->bytes : ""));
  for (const std::string& stage : abandoned) {
    std::error_code ignored;
    std::filesystem::remove_all(stage, ignored);
  }
  progress_.clear();
  printDiagnostics(std::move(notes));
  warnOfMissingLetters(missingLetters_);
}

} // namespace intrados::cli
