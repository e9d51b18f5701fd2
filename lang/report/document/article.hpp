#pragma once

#include "lang/report/figures/scene/scene.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/math.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/typeset/text.hpp"

#include <map>
#include <optional>
#include <variant>
#include <vector>

namespace intrados::report {

// One problem's report: all its words and numbers, and nothing of any format.

struct Paragraph {
  Text text;
};

/// The stages of a line, apart, for a program to read.
struct Calculation {
  std::string name;
  Math formula;
  Math substituted;
  Math result;
  std::string unit;
  /// Whether `substituted` can be evaluated to give `result`: not so for a function of x.
  bool evaluable = true;
};

/// A displayed line: `lead`, a chain of equalities, then `note`.
struct Working {
  Text lead;
  Math math;
  /// It begins with its own comma or space.
  Text note;
  bool ticked = false;
  std::optional<Calculation> calculation;
};

struct Grid {
  struct Column {
    Text heading;
    /// Set flush right, and never wrapped.
    bool numeric = true;
  };

  std::vector<Column> columns;
  /// Each has a cell for every column.
  std::vector<std::vector<Text>> rows;
};

/// A figure, in whichever form was asked for.
struct Picture {
  Text caption;
  std::optional<Scene> scene;
  std::vector<std::string> sketch;
  std::string description;
};

using Block = std::variant<Paragraph, Working, Grid, Picture>;

struct Section {
  Text title;
  std::vector<Block> blocks;
};

/// One scalar answer, for a program to read.
struct Datum {
  std::string query;
  std::string unit;
  /// None for an answer in symbols.
  std::optional<double> value;
  std::optional<double> si;
  std::optional<Math> exact;
  /// The unit of each symbol, where `exact` holds only in those units.
  std::map<std::string, std::string> symbolUnits;
};

struct Article {
  std::string heading;
  /// As the user typed it; `headline` is what stands on the page.
  std::string title;
  std::string headline;
  std::vector<Block> introduction;
  std::vector<Section> steps;
  std::vector<Block> answers;
  std::vector<Datum> data;
  /// That in which it was worded, and is to be written.
  check::Locale locale = localeInForce();
};

} // namespace intrados::report
