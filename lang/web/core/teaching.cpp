#include "lang/web/core/teaching.hpp"

#include "lang/homework/class_set.hpp"
#include "lang/homework/grades/class_marks.hpp"
#include "lang/homework/grades/gradebook.hpp"
#include "lang/homework/record.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/web/core/given_files.hpp"
#include "lang/web/core/notes.hpp"

#include <map>
#include <mutex>
#include <utility>

namespace intrados::web {
namespace {

class ZippedSet final : public homework::Destination {
public:
  explicit ZippedSet(homework::Progress progress) : progress_(std::move(progress)) {}

  void write(const std::string& path, std::string_view content) override {
    const std::scoped_lock lock(mutex_);
    if (path.find('/') == std::string::npos) {
      growing_[path] += content;
    } else {
      zip_.add(path, content);
    }
  }

  void progress(std::size_t done, std::size_t total) override { progress_(done, total); }

  [[nodiscard]] NamedFile record() const {
    const std::string name(homework::recordName);
    return {name, growing_.at(name)};
  }

  std::string finish() && {
    for (auto& [path, content] : growing_) {
      zip_.add(path, std::exchange(content, {}));
    }
    return std::move(zip_).finish();
  }

private:
  homework::Progress progress_;
  std::mutex mutex_;
  report::ZipWriter zip_;
  std::map<std::string, std::string> growing_;
};

homework::SetOrder setOrderOf(const Request& request) {
  const std::string onChange = request.text("onChange");
  homework::SetOrder order{.seed = request.wholeNumber("seed"),
                           .tolerance = request.tolerance(),
                           .publication = {.format = report::formatNamed(request.text("format"))},
                           .today = request.text("today"),
                           .onChange = onChange == "replace" ? homework::OnChange::Replace
                                       : onChange == "new"   ? homework::OnChange::NewSet
                                                             : homework::OnChange::Ask};
  if (const NamedFile* earlier = request.file("earlier")) {
    order.earlierRecord = *earlier;
  }
  if (const NamedFile* roster = request.file("roster")) {
    order.roster = homework::rosterIn(*roster, choicesIn(request));
  } else if (!order.earlierRecord || request.fields.contains("count")) {
    order.roster = homework::numberedRoster(request.wholeNumber("count"));
  }
  if (request.fields.contains("partSize")) {
    const std::optional<std::size_t> bytes = homework::readPartSize(request.text("partSize"));
    if (!bytes) {
      refuse("the largest upload must be a number of megabytes", "write it as in 2 or 0.5");
    }
    order.publication.partBytes = *bytes;
  }
  return order;
}

} // namespace

Message makeSet(const Request& request) {
  ZippedSet set(request.progress);
  homework::SetOutcome outcome = homework::makeSet(request.checked(), setOrderOf(request), set);
  if (!outcome.question.empty()) {
    return {{{"question", outcome.question}}};
  }
  NamedFile record = set.record();
  const homework::Assignment made = assignmentIn(record);
  return {{{"summary", outcome.summary},
           {"label", labelOf(made)},
           {"notes", notesOf(std::move(outcome.warnings))}},
          {{made.fileStem() + ".zip", std::move(set).finish()}, std::move(record)}};
}

Message markSet(const Request& request) {
  const homework::Assignment assignment = assignmentIn(request.files.at(0));
  const std::optional<double> points = homework::readPoints(request.text("points"));
  if (!points && !request.text("points").empty()) {
    refuse("the points must be a number above 0", "write it as in 10 or 100, or leave it empty");
  }
  homework::ClassMarks marks =
      homework::markClass(assignment, request.files.at(1),
                          {request.tolerance(), "gradebook.csv", request.text("column"), points,
                           choicesIn(request), request.progress});
  const std::string stem = assignment.fileStem();
  const NamedFile gradebook{stem + "-gradebook.csv", marks.files.front().bytes};
  marks.files.push_back({"marks.csv", marks.csv});
  return {{{"summary", marks.summary},
           {"doubts", notesOf(std::move(marks.doubts))},
           {"notes", notesOf(std::move(marks.warnings))}},
          {gradebook,
           {stem + "-marks.csv", std::move(marks.csv)},
           asOneFile(marks.files, stem + "-marks")}};
}

} // namespace intrados::web
