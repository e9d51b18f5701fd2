#pragma once

// A solved problem to a document. `document` composes an Article, in which every word and digit is
// decided and nothing belongs to a format: `wording` has the sentences, `typeset` the mathematics,
// and `figures` the drawings. Each of the `writers` then only spells that article in its format.

#include "lang/check/locale.hpp"
#include "lang/check/verbosity.hpp"
#include "lang/report/format.hpp"
#include "lang/report/typeset/text.hpp"

#include <array>
#include <span>
#include <string>
#include <vector>

namespace intrados::lower {
struct Result;
struct SolvedProblem;
} // namespace intrados::lower

namespace intrados::report {

// A document is made problem by problem, so that threads can share the work and one problem's
// rendering can go into several documents:  bind({render(first), render(second)}).

enum class Extent : std::uint8_t {
  Whole,
  AnswersOnly,
  ProblemOnly, ///< the wording, what to find and the figure
};

/// Where the SVG figures of Markdown and HTML go.
enum class FigurePlacement : std::uint8_t {
  Embedded, ///< inline in HTML; Markdown, which cannot hold them, gives their text alternatives
  Files,    ///< as attachments `<figureStem>-1.svg` and so on, which the text links to
};

struct RenderOptions {
  Format format = Format::Text;
  Extent extent = Extent::Whole;
  /// A line above the title, such as a student's name.
  std::string heading;
  /// Stands before the title: "Problem 2. ". With 0 there is none.
  std::size_t number = 0;
  /// Start on a new page, unless it is the first in its document.
  bool newPage = false;
  /// Leave out the title and the statement, where the host of an HTML fragment has shown them.
  bool withoutProblem = false;
  /// In HTML, write maths as TeX for the host's MathJax: a fifth the size of MathML.
  bool mathsAsTex = false;

  FigurePlacement figures = FigurePlacement::Embedded;
  /// Must differ between the problems whose files share a folder.
  std::string figureStem = "figure";
  /// Stands before an attachment's name in a link, as typed: `@@PLUGINFILE@@/`.
  std::string linkPrefix;
  /// Terminal colours, in text.
  bool colour = false;
  /// In place of the problem's own `detail`.
  std::optional<check::Verbosity> verbosity;
  /// Every result has a box on an answer sheet, so the solution must give every one.
  bool isMarked = false;
};

/// A file that belongs beside a document.
struct Attachment {
  std::string name;
  std::string content;
};

struct Rendering {
  std::string text;
  std::vector<Attachment> attachments;
  bool newPage = false;
};

/// One problem, without what opens and closes a file. In HTML it is a fragment that reads well
/// without the document's style sheet. Throws Refused where a value is within reach exactly, and
/// still too large to write out.
Rendering render(const lower::SolvedProblem& problem, const RenderOptions& options);

/// The problem alone, then the whole solution, for the cost of little more than the second.
/// `options.extent` is not read.
std::array<Rendering, 2> renderSheetAndSolution(const lower::SolvedProblem& problem,
                                                const RenderOptions& options);

/// Joins rendered problems into a file, a few at a time.
class Binder {
public:
  /// The title is only metadata. The file is of the locale in force.
  Binder(Format format, std::string_view title);

  void append(std::span<const Rendering> problems);
  /// The next part of the file. That is nothing, in a format that is made all at once.
  std::string take();
  /// The rest of the file.
  std::string finish() &&;

private:
  Format format_;
  check::Locale locale_;
  std::string title_;
  std::string text_;
  bool begun_ = false;
};

/// A whole file of problems that were rendered in `format`.
Rendering bind(std::span<const Rendering> problems, Format format, std::string_view title);

/// What a reader calls a result: T, and "the tie force". An expression of results has no noun.
struct ResultName {
  Text symbol;
  Text noun;
};

/// In the locale in force.
ResultName nameOf(const lower::Result& result, const lower::SolvedProblem& problem);

/// Its symbol, as a spreadsheet has it in every language.
std::string columnNameOf(const lower::Result& result, const lower::SolvedProblem& problem);

/// Its value alone, as plain text: 133.33 kN.
std::string plainValueOf(const lower::Result& result, const lower::SolvedProblem& problem);

} // namespace intrados::report
