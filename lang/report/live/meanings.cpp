#include "lang/report/live/meanings.hpp"

#include "lang/report/document/question_text.hpp"
#include "lang/report/document/report_context.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"

namespace intrados::report {
namespace {

/// Visits the names of a solution in the order of printing, since that decides their letters.
class NameCollector {
public:
  explicit NameCollector(const lower::SolvedProblem& problem)
      : context_(problem.units, problem.digits, problem.symbols) {
    std::ignore = questionText(problem, context_);
    addPoint("A", "point.a");
    addPoint("B", "point.b");
    const Derivation& question = problem.question;
    addPoints(question.skeleton.hinges, "point.hinge");
    addPoints(question.skeleton.corners, "point.corner");
    addPoints(question.skeleton.joints, "point.joint");
    addPoints(question.problemFigure.sections, "point.section");
    add(question.statement);
    add(question.problemFigure);
    add(question.conventions);
    add(mapped(problem.conversions, &lower::Conversion::quantity));
    for (const Step& step : problem.derivation.steps) {
      add(step.title);
      add(step.entries);
    }
    add(mapped(problem.results, &lower::Result::quantity));
    add(mapped(problem.functions, &PiecewiseAnswer::name));
    add(problem.remarks);
    // Captions and the sign conventions name these, whatever is worked.
    for (const Name name : {"x"_role, "y"_role, "moment"_role, "normal"_role, "shear"_role,
                            "slope"_role, "ordinate"_role, "modulus"_role, "second_moment"_role}) {
      inSentences_.try_emplace(printedLetter(name), wordsFor(name));
    }
    for (const Quantity& symbol : problem.symbols) {
      meanings.try_emplace(symbol.name.identifier, wordedByKey("symbol.of_user"));
    }
    for (const lower::NamedValue& named : problem.namedValues) {
      meanings.try_emplace(named.name.identifier, wordedByKey("symbol.of_user"));
    }
    meanings.merge(inSentences_);
    for (const std::string letter : {"pi", "EI", "EA"}) {
      meanings.try_emplace(letter, wordedByKey("symbol." + letter));
    }
    for (const std::string& from : points_) {
      for (const std::string& to : points_) {
        meanings.try_emplace(from + to, wordedByKey("point.part", {{from}, {to}}));
      }
    }
  }

  std::map<std::string, Meaning> meanings;

private:
  void addPoint(const std::string& letter, std::string_view key) {
    if (meanings.try_emplace(letter, wordedByKey(key)).second && letter.size() == 1) {
      points_.push_back(letter);
    }
  }

  void addPoints(std::span<const Landmark> points, std::string_view key) {
    for (const Landmark& point : points) {
      addPoint(point.name.identifier, key);
    }
  }

  Meaning* add(const Name& name) {
    const RoleRow* role = name.isVariable() ? roleCalled(name.identifier) : name.role();
    if (role == nullptr) {
      return nullptr;
    }
    const std::string letter = printedLetter(name);
    const auto [entry, isNew] = meanings.try_emplace(letter, wordsFor(name));
    if (isNew && std::ranges::count(points_, name.place()) > 0) {
      entry->second.atPoint = {name.place()};
      if (std::ranges::any_of(std::array{"moment"_role, "normal"_role, "shear"_role, "slope"_role},
                              [&](Role atCut) { return atCut.isOf(name); })) {
        entry->second.atPoint.push_back(letter.substr(0, letter.find('_')));
      }
    }
    return &entry->second;
  }

  void add(const Quantity& quantity) {
    Meaning* meaning = add(quantity.name);
    if (meaning != nullptr && meaning->quoted.empty() && quantity.value.isNumeric() &&
        quantity.name.ratio() == Ratio::None) {
      meaning->quoted = label(quantity, context_.notation);
    }
  }

  void add(const Formula& formula) {
    if (formula.kind() == Formula::Kind::Named) {
      add(formula.quantity());
    } else if (formula.operands().empty()) {
      add(formula.quantity().name);
    }
    for (const Formula& operand : formula.operands()) {
      add(operand);
    }
  }

  void add(const Remark& remark) {
    // A bare phrase may only choose among sentences, and have no words of its own.
    std::string_view words =
        remark.details.empty() ? findWording(remark.phrase.key).value_or("") : wordingOf(remark);
    for (std::size_t open = 0; (open = words.find('[')) != std::string_view::npos;) {
      words.remove_prefix(open);
      const std::string_view named = words.substr(0, words.find(']') + 1);
      const std::string_view key = named.substr(1, named.find_first_of(" ]") - 1);
      if (const RoleRow* role = roleCalled(key)) {
        inSentences_.try_emplace(withLetters(named), wordsFor(Name(*role)));
      }
      words.remove_prefix(1);
    }
    add(remark.details);
  }

  void add(const ProblemFigure& figure) {
    add(figure.loads);
    add(mapped(figure.dimensions, &DimensionLine::label));
  }
  void add(const FreeBodyFigure& figure) {
    addPoints(figure.landmarks, "point.other");
    for (const Arrow& force : figure.forces) {
      add(force.label.name);
    }
    add(figure.resultants);
  }
  void add(const Arrow& arrow) { add(arrow.label); }
  void add(const DistributedPicture& load) { add(std::vector{load.start, load.end}); }
  void add(const DiagramFigure& figure) { add(figure.name); }
  void add(const Line& line) { add(std::vector<Formula>{line.result, line.formula}); }
  void add(const Equation& equation) { add(std::vector{equation.left, equation.right}); }
  void add(const Derivative& derivative) {
    add(std::vector{derivative.of, derivative.variable.name});
  }
  void add(const Integral& integral) {
    add(std::vector<Formula>{integral.result, integral.integrand, integral.factor});
    add(integral.variable.name);
  }
  void add(const Check& check) { add(check.formula); }
  void add(const Table& table) { add(mapped(table.columns, &Table::Column::heading)); }

  template <typename... Sorts> void add(const std::variant<Sorts...>& one) {
    std::visit([this](const auto& each) { this->add(each); }, one);
  }
  template <typename Item> void add(const std::vector<Item>& items) {
    for (const Item& item : items) {
      add(item);
    }
  }
  /// A count, or a figure that has no names of its own.
  template <typename Other> void add(const Other& /*other*/) {}

  ReportContext context_;
  std::vector<std::string> points_;
  /// A sentence names a role without its place or case, so these give way to any other meaning.
  std::map<std::string, Meaning> inSentences_;
};

} // namespace

Text wordsFor(const Name& name) {
  const RoleRow* role = name.isVariable() ? roleCalled(name.identifier) : name.role();
  if (role == nullptr) {
    return {};
  }
  Text words = wordedByKey("role." + std::string(role->key));
  const std::string& place = name.place();
  // The subscript of an ordinate is its force, and no point.
  if (place.size() == 1 && place != syntax::lowered(place) && !"ordinate"_role.isOf(name)) {
    words = wordedByKey("symbol.at", {words, {place}});
  } else if (syntax::wholeNumber(place).value_or(0) > 0) {
    words = wordedByKey("symbol.numbered", {words, {place}});
  }
  for (int each = 1; each <= static_cast<int>(Case::Compared); ++each) {
    if (name.isIn(static_cast<Case>(each))) {
      words = wordedByKey("symbol.in_case", {words, wordedByKey("case." + std::to_string(each))});
    }
  }
  return words;
}

std::map<std::string, Meaning> meaningsOf(const lower::SolvedProblem& problem) {
  const Assumptions assumptions(problem.positives);
  const InLocale locale(problem.locale);
  const LetterTable letters = lettersOf(problem);
  return NameCollector(problem).meanings;
}

} // namespace intrados::report
