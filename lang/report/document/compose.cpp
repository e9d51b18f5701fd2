#include "lang/report/document/compose.hpp"

#include "lang/report/document/answers.hpp"
#include "lang/report/document/question_text.hpp"
#include "lang/report/document/sentences.hpp"
#include "lang/report/document/workings/working.hpp"
#include "lang/report/figures/choice.hpp"
#include "lang/report/figures/illustration.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/refusal.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace intrados::report {
namespace {

/// Whether its only letters are unknowns, which all come out as numbers.
bool endsInNumbers(const lower::SolvedProblem& problem) {
  return !problem.conditions.empty() && problem.functions.empty() &&

         std::ranges::all_of(problem.results, [](const lower::Result& each) {
           return each.quantity.value.isNumeric();
         });
}

/// Such a step opens the next, unless it needs the place that its title names. At the head of a
/// solution, a line such as L = 2R is no working either.
bool worksNothing(const Step& step, bool isFirst) {
  const auto isName = [](const Detail& each) {
    const auto* words = std::get_if<std::vector<Remark>>(&each);
    return std::holds_alternative<Name>(each) ||
           (words != nullptr && words->size() == 1 && words->front().details.empty());
  };
  const auto isIdle = [&](const Entry& each) {
    if (const auto* line = std::get_if<Line>(&each)) {
      return isFirst && !line->balance && line->sense == Sense::None &&
             leavesOf(line->formula) <= 2;
    }
    const auto* figure = std::get_if<Figure>(&each);
    return figure != nullptr ? std::holds_alternative<FreeBodyFigure>(*figure) ||
                                   std::holds_alternative<MembersFigure>(*figure)
                             : std::holds_alternative<Remark>(each);
  };
  return step.role == Step::Role::Working && std::ranges::all_of(step.title.details, isName) &&
         std::ranges::all_of(step.entries, isIdle) &&
         std::ranges::count_if(step.entries, [](const Entry& each) {
           return std::holds_alternative<Line>(each);
         }) <= 1;
}

bool names(const Formula& formula, const Quantity& datum) {
  return formula.operands().empty()
             ? formula.quantity().value == datum.value
             : std::ranges::any_of(formula.operands(),
                                   [&](const Formula& part) { return names(part, datum); });
}

/// A property of the material may cancel, or serve a result that was not asked for.
bool isUsed(const lower::Conversion& conversion, const Derivation& derivation) {
  const Quantity& datum = conversion.quantity;
  if (datum.dimension != dim::stress && datum.dimension.temperature == 0) {
    return true;
  }
  const auto uses = [&](const Entry& entry) {
    const auto* line = std::get_if<Line>(&entry);
    return line != nullptr && names(line->formula, datum);
  };
  return std::ranges::any_of(
      derivation.steps, [&](const Step& step) { return std::ranges::any_of(step.entries, uses); });
}

class Composer {
public:
  Composer(const lower::SolvedProblem& problem, const Contents& contents)
      : problem_(&problem), contents_(contents),
        context_(problem.units, problem.digits, problem.symbols) {
    context_.withCalculations = contents.forPrograms;
    context_.verbosity = contents.verbosity;
    if (endsInNumbers(problem)) {
      context_.numerals = Numerals(context_.notation.digits, FormStyle::Decimals);
    }
  }

  Article compose() {
    Article article{.title = problem_->title};
    if (contents_.extent != Extent::AnswersOnly) {
      article.introduction = introduction();
    }
    if (contents_.extent == Extent::Whole) {
      article.steps = steps();
    }
    if (contents_.extent != Extent::ProblemOnly) {
      article.answers = answersOf(*problem_, incidentals(), context_);
      addRequestedSteps(article.answers);
      if (contents_.forPrograms) {
        for (const lower::Result& result : problem_->results) {
          article.data.push_back(datumOf(result, *problem_, context_));
        }
      }
    }
    return article;
  }

private:
  [[nodiscard]] Incidentals incidentals() const {
    if (contents_.extent == Extent::AnswersOnly) {
      return Incidentals::Listed;
    }
    return contents_.isMarked || contents_.verbosity == check::Verbosity::Full
               ? Incidentals::Worked
               : Incidentals::LeftOut;
  }

  std::vector<Block> introduction() {
    std::vector<Block> blocks;
    blocks.emplace_back(Paragraph{questionText(*problem_, context_)});
    if (contents_.artwork == Artwork::Scenes) {
      const drawing::FigureFrame frame(problem_->question, context_.notation);
      const Figure figure = problem_->question.problemFigure;
      Scene scene = sceneOf(frame, figure);
      blocks.emplace_back(Picture{captionOf(frame, figure), std::move(scene)});
    }
    // A sheet needs the signs too, or its answers cannot be marked.
    if (Text conventions = sentencesOf(problem_->question.conventions, context_);
        !conventions.empty()) {
      blocks.emplace_back(Paragraph{std::move(conventions)});
    }
    return blocks;
  }

  Section conversions() {
    const Notation& notation = context_.notation;
    Section section{worded("title.units"_phrase)};
    section.blocks.emplace_back(
        Paragraph{worded("units.why"_phrase,
                         {{unitLabel(dim::force, notation)}, {unitLabel(dim::length, notation)}})});
    for (const lower::Conversion& conversion : problem_->conversions) {
      if (isUsed(conversion, problem_->derivation)) {
        section.blocks.emplace_back(workingOf(conversion, context_));
      }
    }
    return section;
  }

  std::vector<Section> steps() {
    std::vector<Section> sections;
    sections.reserve(problem_->derivation.steps.size() + 1);
    if (Section units = conversions(); units.blocks.size() > 1) {
      sections.push_back(std::move(units));
    }
    const std::vector<Step> all =
        drawing::withFewerFigures(problem_->derivation, contents_.artwork != Artwork::Sketches);
    // What the statement has explained is not explained again.
    for (const Remark& said : problem_->question.statement) {
      if (said.details.empty()) {
        explanations_.newIn(said, context_);
      }
    }
    std::vector<Block> preamble;
    for (const Step& step : all) {
      Section section{sentenceOf(step.title, context_), std::exchange(preamble, {})};
      for (std::size_t index = 0; index < step.entries.size(); ++index) {
        const Entry& entry = step.entries[index];
        if (isBrief() && step.role == Step::Role::Working &&
            std::holds_alternative<Figure>(entry)) {
          continue;
        }
        if (onlyTicks(step.entries, index)) {
          tick(std::get<Working>(section.blocks.back()), std::get<Check>(entry), context_);
          continue;
        }
        context_.form = formOf(step.entries, index, context_.verbosity);
        std::visit([&](const auto& content) { add(section.blocks, content); }, entry);
      }
      if (step.role == Step::Role::Answer) {
        addSentence(pointers_, worded("answer.see_step"_phrase,
                                      {section.title, {std::to_string(sections.size() + 1)}}));
      }
      if (&step != &all.back() && !(&step + 1)->isCheck() &&
          worksNothing(step, &step == all.data())) {
        preamble = std::move(section.blocks);
      } else if (!section.blocks.empty() || step.role == Step::Role::Answer) {
        sections.push_back(std::move(section));
      }
    }
    return sections;
  }

  /// Where a whole step is the answer, it is pointed to; or shown, if the steps are left out.
  void addRequestedSteps(std::vector<Block>& answers) {
    if (!pointers_.empty()) {
      answers.emplace_back(Paragraph{pointers_});
    }
    for (const Step& step : problem_->derivation.steps) {
      if (contents_.extent == Extent::Whole || step.role == Step::Role::Working) {
        continue;
      }
      for (const Entry& entry : step.entries) {
        if (const auto* table = std::get_if<Table>(&entry)) {
          add(answers, *table);
        } else if (const auto* figure = std::get_if<Figure>(&entry)) {
          add(answers, *figure);
        }
      }
    }
  }

  void add(std::vector<Block>& blocks, const Remark& remark) {
    if (isDisplayed(remark)) {
      blocks.emplace_back(Working{.math = std::get<Math>(sentenceOf(remark, context_).at(0))});
      return;
    }
    Text news = explanations_.newIn(remark, context_);
    if (news.empty()) {
      return;
    }
    if (blocks.empty() || !std::holds_alternative<Paragraph>(blocks.back()) ||
        opensParagraph(remark)) {
      blocks.emplace_back(Paragraph());
    }
    addSentence(std::get<Paragraph>(blocks.back()).text, std::move(news));
  }

  [[nodiscard]] bool isBrief() const { return contents_.verbosity == check::Verbosity::Brief; }

  void add(std::vector<Block>& blocks, const Table& table) {
    blocks.emplace_back(gridOf(table, context_));
  }

  void add(std::vector<Block>& blocks, const Figure& figure) {
    if (contents_.artwork == Artwork::None) {
      return;
    }
    const drawing::FigureFrame& frame =
        frame_ ? *frame_ : frame_.emplace(problem_->derivation, context_.notation);
    Picture picture;
    if (contents_.artwork == Artwork::Scenes) {
      picture.scene = sceneOf(frame, figure);
    } else if (contents_.artwork == Artwork::Descriptions) {
      picture.description = descriptionOf(frame, figure);
    } else {
      picture.sketch = sketchOf(frame, figure);
      // A sketch is too coarse to show a load's position, which is all that a repeated one adds.
      if (picture.sketch.empty() || !sketched_.insert(picture.sketch).second) {
        return;
      }
    }
    picture.caption =
        picture.sketch.empty() ? captionOf(frame, figure) : sketchCaptionOf(frame, figure);
    for (const Phrase note : legendOf(frame, figure)) {
      if (legends_.insert(note.key).second) {
        addSentence(picture.caption, worded(note));
      }
    }
    blocks.emplace_back(std::move(picture));
  }

  template <typename Displayed> void add(std::vector<Block>& blocks, const Displayed& entry) {
    blocks.emplace_back(workingOf(entry, context_));
  }

  const lower::SolvedProblem* problem_;
  Contents contents_;
  ReportContext context_;
  /// Made for the first figure, since that takes time.
  std::optional<drawing::FigureFrame> frame_;
  std::set<std::vector<std::string>> sketched_;
  std::set<std::string_view> legends_;
  Explanations explanations_;
  Text pointers_;
};

} // namespace

Article compose(const lower::SolvedProblem& problem, const Contents& contents) {
  const Assumptions assumptions(problem.positives);
  const EffortLimit limit(problem.allowance.effort, problem.allowance.cause);
  const InLocale locale(problem.locale);
  const LetterTable letters = lettersOf(problem);
  try {
    return Composer(problem, contents).compose();
  } catch (const MathError& error) {
    throw Refused(reasonFor(error));
  }
}

} // namespace intrados::report
