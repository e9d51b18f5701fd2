#include "lang/cli/commands/homework/homework_folder.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/pdf.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/homework/key.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"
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
        !std::filesystem::exists(std::filesystem::path(folder_) / name, ignored)) {
      return name;
    }
  }
}

std::optional<std::string> HomeworkFolder::keepAnswers() {
  const std::string path = fmt::format("{}/{}", folder_, homework::answerSheetName);
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
    return std::nullopt;
  }
  const std::string sheet = readFile(path, std::numeric_limits<std::ptrdiff_t>::max());
  if (!homework::isFilledIn(sheet)) {
    return std::nullopt;
  }
  std::string name = freeName(homework::answerSheetName);
  staged_.add(name, sheet);
  return name;
}

void HomeworkFolder::commit() {
  stopIfInterrupted();
  const std::optional<std::string> keptAnswers = keepAnswers();
  staged_.commit(homework::filesOfRecord(earlierRecord_ ? earlierRecord_->bytes : ""));
  progress_.clear();
  if (keptAnswers) {
    printDiagnostics({syntax::note({}, fmt::format("{} had answers in it, so it is kept as {}",
                                                   homework::answerSheetName, *keptAnswers))});
  }
  warnOfMissingLetters(missingLetters_);
}

} // namespace intrados::cli
