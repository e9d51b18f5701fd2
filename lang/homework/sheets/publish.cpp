#include "lang/homework/sheets/publish.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/sheets/combined_file.hpp"
#include "lang/homework/sheets/moodle.hpp"
#include "lang/homework/sheets/rendered.hpp"
#include "lang/report/report.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/class_draw.hpp"
#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <fmt/core.h>
#include <mutex>
#include <utility>

namespace intrados::homework {
namespace {

/// The sheets or the solutions.
struct Volume {
  std::string folder;
  report::Extent extent = report::Extent::Whole;
  CombinedFile combined;
};

class Publisher {
public:
  Publisher(const Assignment& assignment, const Publication& publication, Destination& destination)
      : assignment_(&assignment), publication_(&publication), destination_(&destination),
        students_(assignment.students.size()), problems_(assignment.file.problems.size()),
        stems_(fileStems(assignment.students)), keys_(students_) {}

  void writeDocuments(report::Format format) {
    const auto volumeOf = [&](const std::string& folder, report::Extent extent) {
      return Volume{folder,
                    extent,
                    {fmt::format("all-{}{}", folder, report::extensionOf(format)), format,
                     publication_->title, *destination_}};
    };
    std::array<Volume, 2> volumes{volumeOf("sheets", report::Extent::ProblemOnly),
                                  volumeOf("solutions", report::Extent::Whole)};
    forEachStudent([&](std::size_t student, std::span<const lower::SolvedProblem> solved) {
      for (Volume& volume : volumes) {
        writeOwnFile(volume, student, solved, format);
      }
    });
    variants::forEachInParallel(
        volumes.size(), [&](std::size_t index) { volumes.at(index).combined.finish(); },
        publication_->threads);
    for (const Volume& volume : volumes) {
      written_.push_back(volume.combined.path());
    }
  }

  void writeMoodle() {
    std::vector<std::vector<std::string>> questions(problems_, std::vector<std::string>(students_));
    forEachStudent([&](std::size_t student, std::span<const lower::SolvedProblem> solved) {
      for (std::size_t problem = 0; problem < problems_; ++problem) {
        questions[problem][student] =
            moodleQuestion(solved[problem], stems_[student], publication_->tolerance);
      }
    });
    std::string xml(moodleOpening);
    for (std::size_t problem = 0; problem < problems_; ++problem) {
      xml += moodleCategory(publication_->title, problem + 1);
      for (std::string& question : questions[problem]) {
        xml += std::exchange(question, {});
      }
    }
    write(std::string(moodleName), xml += moodleClosing);
  }

  void writeKeyAndRecord() {
    std::string key(keyHeader);
    for (const std::string& lines : keys_) {
      key += lines;
    }
    write(std::string(keyName), key);
    std::ranges::sort(written_);
    destination_->write(std::string(recordName),
                        writeRecord(*assignment_, written_, publication_->threads));
  }

private:
  using StudentWork = std::function<void(std::size_t, std::span<const lower::SolvedProblem>)>;

  void forEachStudent(const StudentWork& work) {
    std::atomic<std::size_t> done = 0;
    const auto solveAndWork = [&](std::size_t student) {
      std::vector<lower::SolvedProblem> solved;
      for (std::size_t problem = 0; problem < problems_; ++problem) {
        solved.push_back(assignment_->solve(student, problem));
        keys_[student] += keyLines(assignment_->students[student].id, solved.back());
      }
      work(student, solved);
      destination_->progress(++done, students_);
    };
    variants::forEachInParallel(students_, solveAndWork, publication_->threads);
  }

  [[nodiscard]] std::string headingOf(std::size_t index) const {
    const Student& student = assignment_->students[index];
    if (!student.name.empty()) {
      return fmt::format("{} ({})", student.name, student.id);
    }
    return isPlainNumber(student.id)
               ? report::wordedPlainly("homework.student"_phrase, {student.id})
               : student.id;
  }

  void writeOwnFile(Volume& volume, std::size_t student,
                    std::span<const lower::SolvedProblem> solved, report::Format format) {
    const bool linksFigures = format == report::Format::Markdown;
    std::vector<report::Rendering> pages(problems_);
    const auto renderAll = [&](const std::string& linkPrefix) {
      for (std::size_t problem = 0; problem < problems_; ++problem) {
        pages[problem] = rendered(
            solved[problem],
            {.format = format,
             .extent = volume.extent,
             .heading = problem == 0 || format == report::Format::Json ? headingOf(student) : "",
             .number = problems_ > 1 ? problem + 1 : 0,
             .newPage = problem == 0,
             .figures =
                 linksFigures ? report::FigurePlacement::Files : report::FigurePlacement::Embedded,
             .figureStem = fmt::format("figure-{}-{}", student + 1, problem + 1),
             .linkPrefix = linkPrefix});
      }
    };
    renderAll("");

    const report::Rendering own =
        report::bind(pages, format, publication_->title + ": " + headingOf(student));
    write(fmt::format("{}/{}{}", volume.folder, stems_[student], report::extensionOf(format)),
          own.text);
    for (const report::Attachment& figure : own.attachments) {
      write(volume.folder + '/' + figure.name, figure.content);
    }
    if (linksFigures) {
      renderAll(volume.folder + '/'); // The combined file lies one folder above the figures.
    }
    volume.combined.add(student, std::move(pages));
  }

  void write(std::string path, std::string_view content) {
    destination_->write(path, content);
    const std::scoped_lock lock(mutex_);
    written_.push_back(std::move(path));
  }

  const Assignment* assignment_;
  const Publication* publication_;
  Destination* destination_;
  std::size_t students_;
  std::size_t problems_;
  std::vector<std::string> stems_;
  std::vector<std::string> keys_;
  std::mutex mutex_;
  std::vector<std::string> written_;
};

} // namespace

std::vector<syntax::Diagnostic> publish(const Assignment& assignment,
                                        const Publication& publication, Destination& destination) {
  const std::vector<check::CheckedProblem>& problems = assignment.file.problems;
  std::vector<syntax::Diagnostic> warnings = variants::warnOfRepeats(problems, assignment.variants);
  Publisher publisher(assignment, publication, destination);
  if (publication.format) {
    publisher.writeDocuments(*publication.format);
  } else {
    publisher.writeMoodle();
    for (std::size_t problem = 0; problem < problems.size(); ++problem) {
      if (!fitsGaps(assignment.solve(0, problem))) {
        warnings.push_back(syntax::warning(
            problems[problem].span, "Moodle marks only the answers that are numbers",
            "the others get no gap; a problem with no gap becomes an essay question"));
      }
    }
  }
  publisher.writeKeyAndRecord();
  return warnings;
}

} // namespace intrados::homework
