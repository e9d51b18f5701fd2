#include "lang/web/core/teaching.hpp"

#include "lang/homework/class_set.hpp"
#include "lang/homework/grades/class_marks.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"
#include "lang/report/archive/zip.hpp"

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

/// A folder that was zipped again has the record one level down.
NamedFile recordIn(const NamedFile& set) {
  if (!report::isZip(set.bytes)) {
    return set;
  }
  report::ZipReader zip(set.bytes, homework::limits::recordBytes);
  for (const std::string& name : zip.names()) {
    if (name.substr(name.rfind('/') + 1) == homework::recordName) {
      return {std::string(homework::recordName), zip.read(name).value_or("")};
    }
  }
  refuse(set.name + " holds no homework.json",
         "choose the zip that was made for the class, or the homework.json in it");
}

homework::Assignment assignmentIn(const NamedFile& set) {
  const NamedFile record = recordIn(set);
  return homework::readRecord(record.name, record.bytes);
}

} // namespace

Message makeSet(const Request& request) {
  const NamedFile* roster = request.file("roster");
  homework::SetOrder order{.roster = roster != nullptr
                                         ? homework::readRoster(roster->name, roster->bytes)
                                         : homework::numberedRoster(request.wholeNumber("count")),
                           .seed = request.wholeNumber("seed"),
                           .publication = {.format = report::formatNamed(request.text("format")),
                                           .tolerance = request.tolerance()}};
  if (request.fields.contains("partSize")) {
    const std::optional<std::size_t> bytes = homework::readPartSize(request.text("partSize"));
    if (!bytes) {
      refuse("the largest upload must be a number of megabytes", "write it as in 2 or 0.5");
    }
    order.publication.partBytes = *bytes;
  }
  if (const NamedFile* earlier = request.file("earlier")) {
    order.earlierRecord = recordIn(*earlier);
  }
  check::CheckedFile file = request.checked();
  const std::string name = file.stem() + ".zip";
  ZippedSet set(request.progress);
  homework::SetOutcome outcome = homework::makeSet(std::move(file), std::move(order), set);
  return {
      {{"summary", outcome.summary}, {"warnings", syntax::renderAll(std::move(outcome.warnings))}},
      {{name, std::move(set).finish()}}};
}

Message describeSet(const Request& request) {
  const homework::Assignment assignment = assignmentIn(request.files.at(0));
  return {{{"seed", std::to_string(assignment.seed)},
           {"title", assignment.title()},
           {"students", assignment.enrolled()}}};
}

Message markSet(const Request& request) {
  const homework::Assignment assignment = assignmentIn(request.files.at(0));
  homework::ClassMarks marks = homework::markClass(
      assignment, request.files.at(1),
      {request.tolerance(), "gradebook.csv", request.text("column"), request.progress});
  const NamedFile gradebook = marks.files.front();
  marks.files.push_back({"marks.csv", std::move(marks.csv)});
  return {{{"summary", marks.summary}, {"warnings", syntax::renderAll(std::move(marks.warnings))}},
          {gradebook, marks.files.back(), asOneFile(marks.files, assignment.title() + "-marks")}};
}

} // namespace intrados::web
