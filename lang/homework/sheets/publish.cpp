#include "lang/homework/sheets/publish.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/sheets/answer_forms.hpp"
#include "lang/homework/sheets/combined_file.hpp"
#include "lang/homework/sheets/moodle.hpp"
#include "lang/homework/sheets/rendered.hpp"
#include "lang/homework/sheets/set_warnings.hpp"
#include "lang/homework/sheets/sheet_frame.hpp"
#include "lang/homework/sheets/unstated_data.hpp"
#include "lang/report/plain_article.hpp"
#include "lang/report/report.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/class_draw.hpp"
#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <fmt/format.h>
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
        students_(assignment.enrolled()), problems_(assignment.file.problems.size()),
        stems_(fileStems(assignment.students)), keys_(students_), asked_(students_) {}

  void writeDocuments(report::Format format) {
    const report::InLocale locale(assignment_->file.locale());
    const auto volumeOf = [&](const std::string& folder, report::Extent extent) {
      return Volume{folder,
                    extent,
                    {fmt::format("all-{}{}", folder, report::extensionOf(format)), format,
                     publication_->title, *destination_}};
    };
    std::array<Volume, 2> volumes{volumeOf("sheets", report::Extent::ProblemOnly),
                                  volumeOf("solutions", report::Extent::Whole)};
    forEachStudent([&](std::size_t student, std::span<const lower::SolvedProblem> solved) {
      writeOwnFiles(volumes, student, solved, format);
    });
    variants::forEachInParallel(
        volumes.size(), [&](std::size_t index) { volumes.at(index).combined.finish(); },
        publication_->threads);
    for (const Volume& volume : volumes) {
      written_.push_back(volume.combined.path());
    }
  }

  /// Returns the parts that it also wrote.
  std::vector<std::string> writeMoodle() {
    const report::InLocale locale(assignment_->file.locale());
    std::vector<std::vector<std::string>> questions(problems_, std::vector<std::string>(students_));
    forEachStudent([&](std::size_t student, std::span<const lower::SolvedProblem> solved) {
      for (std::size_t problem = 0; problem < problems_; ++problem) {
        questions[problem][student] = moodleQuestion(
            solved[problem], assignment_->file.problems[problem],
            assignment_->variants[student][problem], stems_[student], publication_->tolerance);
      }
    });
    const std::string whole =
        std::move(moodleFiles(publication_->title, questions, std::string::npos).front());
    write("moodle.xml", whole);
    if (whole.size() <= publication_->partBytes) {
      return {};
    }
    std::vector<std::string> parts =
        moodleFiles(publication_->title, questions, publication_->partBytes);
    for (std::size_t part = 0; part < parts.size(); ++part) {
      write(fmt::format("moodle-{}.xml", part + 1), parts[part]);
    }
    return parts;
  }

  void writeAnswerForms(std::vector<syntax::Diagnostic>& warnings) {
    const ClassQuestions questions = gathered(asked_);
    const std::vector<Asked>& asked = questions.all;
    warnOfUnequalQuestions(questions, assignment_->file, warnings);
    write(std::string(answerSheetName),
          blankAnswerSheet(std::span(assignment_->students).first(students_), asked));
    const report::InLocale locale(assignment_->file.locale());
    write(std::string(questionListName), questionList(asked));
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
        std::ranges::move(askedIn(solved.back()), std::back_inserter(asked_[student]));
      }
      const report::InLocale locale(assignment_->file.locale());
      work(student, solved);
      destination_->progress(++done, students_);
    };
    variants::forEachInParallel(students_, solveAndWork, publication_->threads);
  }

  /// Only a class in which somebody has a jump pays for finding out what the others are asked.
  std::span<const Asked> joinedSidesFor(std::size_t student) {
    if (std::ranges::all_of(asked_[student], [](const Asked& asked) {
          return withoutSide(asked.query) == asked.query;
        })) {
      return {};
    }
    const std::scoped_lock lock(sidesMutex_);
    if (!joinedSides_) {
      joinedSides_ = questionsOf(*assignment_, 1).sides;
    }
    return *joinedSides_;
  }

  /// The problems under their head; on a sheet, with the table of answers after them. JSON holds
  /// problems alone.
  std::vector<report::Rendering> framed(std::vector<report::Rendering> pages, report::Extent extent,
                                        std::size_t student,
                                        std::span<const lower::SolvedProblem> solved,
                                        report::Format format) {
    if (format == report::Format::Json) {
      return pages;
    }
    const bool isSheet = extent == report::Extent::ProblemOnly;
    const Student& who = assignment_->students[student];
    const report::Article head =
        isSheet ? sheetHead(*assignment_, who, publication_->title, publication_->tolerance)
                : solutionHead(*assignment_, who, publication_->title);
    pages.insert(pages.begin(), report::renderArticle(head, {.format = format, .newPage = true}));
    if (isSheet) {
      pages.push_back(
          report::renderArticle(answerTable(solved, joinedSidesFor(student)), {.format = format}));
    }
    return pages;
  }

  void writeOwnFiles(std::array<Volume, 2>& volumes, std::size_t student,
                     std::span<const lower::SolvedProblem> solved, report::Format format) {
    const bool linksFigures = format == report::Format::Markdown;
    const std::string heading = headingFor(assignment_->students[student]);
    const auto optionsFor = [&](std::size_t problem) {
      return report::RenderOptions{.format = format,
                                   .heading = format == report::Format::Json ? heading : "",
                                   .number = problems_ > 1 ? problem + 1 : 0,
                                   .figures = linksFigures ? report::FigurePlacement::Files
                                                           : report::FigurePlacement::Embedded,
                                   .figureStem =
                                       fmt::format("figure-{}-{}", student + 1, problem + 1)};
    };
    std::array<std::vector<report::Rendering>, 2> pagesOfVolume;
    for (std::size_t problem = 0; problem < problems_; ++problem) {
      auto [sheet, solution] = sheetAndSolution(solved[problem], optionsFor(problem));
      pagesOfVolume[0].push_back(std::move(sheet));
      pagesOfVolume[1].push_back(std::move(solution));
    }
    for (std::size_t index = 0; index < volumes.size(); ++index) {
      Volume& volume = volumes.at(index);
      std::vector<report::Rendering>& pages = pagesOfVolume.at(index);
      const auto whole = [&] { return framed(pages, volume.extent, student, solved, format); };
      std::vector<report::Rendering> all = whole();
      const report::Rendering own = report::bind(all, format, publication_->title + ": " + heading);
      write(fmt::format("{}/{}{}", volume.folder, stems_[student], report::extensionOf(format)),
            own.text);
      for (const report::Attachment& figure : own.attachments) {
        write(volume.folder + '/' + figure.name, figure.content);
      }
      // The combined file lies one folder above the figures.
      for (std::size_t problem = 0; linksFigures && problem < problems_; ++problem) {
        report::RenderOptions options = optionsFor(problem);
        options.extent = volume.extent;
        options.linkPrefix = volume.folder + '/';
        pages[problem] = rendered(solved[problem], options);
      }
      volume.combined.add(student, linksFigures ? whole() : std::move(all));
    }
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
  std::vector<std::vector<Asked>> asked_;
  std::mutex sidesMutex_;
  std::optional<std::vector<Asked>> joinedSides_;
  std::mutex mutex_;
  std::vector<std::string> written_;
};

} // namespace

std::vector<syntax::Diagnostic> publish(const Assignment& assignment,
                                        const Publication& publication, Destination& destination) {
  const std::vector<check::CheckedProblem>& problems = assignment.file.problems;
  std::vector<syntax::Diagnostic> warnings = variants::warnOfRepeats(
      problems, std::span(assignment.variants).first(assignment.enrolled()));
  std::ranges::move(warnOfUnstatedData(assignment), std::back_inserter(warnings));
  Publisher publisher(assignment, publication, destination);
  if (publication.format) {
    publisher.writeDocuments(*publication.format);
    publisher.writeAnswerForms(warnings);
  } else {
    warnOfMoodle(assignment, publisher.writeMoodle(), publication.partBytes, warnings);
  }
  publisher.writeKeyAndRecord();
  return warnings;
}

} // namespace intrados::homework
