#include "lang/cli/commands/homework/homework_folder.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/pdf.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/homework/key.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"

#include <csignal>
#include <fmt/core.h>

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
    : folder_(folder), staged_(folder, overwrite), showsProgress_(isTerminal(Stream::Error)) {
  staged_.requireRoomFor(std::string(homework::keyName));
  staged_.requireRoomFor(std::string(homework::recordName));
  handleInterruptions(noteInterruption);
}

HomeworkFolder::~HomeworkFolder() {
  handleInterruptions(SIG_DFL);
  clearProgress();
}

void HomeworkFolder::write(const std::string& path, std::string_view content) {
  stopIfInterrupted();
  if (path.ends_with(".pdf")) {
    staged_.add(path, compilePdf(content));
  } else {
    staged_.add(path, content);
  }
}

void HomeworkFolder::progress(std::size_t done, std::size_t total) {
  stopIfInterrupted();
  const std::size_t percent = 100 * done / total;
  if (showsProgress_ && percentShown_.exchange(percent) != percent) {
    printError(fmt::format("\r{} of {} students ({}%){}", done, total, percent,
                           done == total ? "; combining" : ""));
  }
}

void HomeworkFolder::clearProgress() {
  constexpr std::size_t lineWidth = 48;
  if (percentShown_.exchange(0) > 0) {
    printError(fmt::format("\r{:{}}\r", "", lineWidth));
  }
}

void HomeworkFolder::commit() {
  std::string oldRecord;
  try {
    oldRecord = readFile(fmt::format("{}/{}", folder_, homework::recordName),
                         homework::limits::recordBytes);
  } catch (const CommandError&) {
    oldRecord.clear(); // The folder held no homework.
  }
  stopIfInterrupted();
  staged_.commit(homework::filesOfRecord(oldRecord));
  clearProgress();
}

} // namespace intrados::cli
