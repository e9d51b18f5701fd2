#include "lang/report/document/workings/working.hpp"

#include "lang/report/document/sentences.hpp"
#include "lang/report/typeset/output/unicode.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::report {
namespace {

bool isSummed(const Table& table, std::size_t column) {
  const auto* word = table.rows.empty() ? nullptr : std::get_if<Remark>(table.rows.back().data());
  return word != nullptr && word->phrase == "row.sum"_phrase && column < table.rows.back().size() &&
         std::holds_alternative<Value>(table.rows.back()[column]);
}

/// Prints the numbers of one column to the same number of decimal places.
class ColumnNumbers {
public:
  ColumnNumbers(const Table& table, std::size_t column, int digits)
      : digits_(std::min(digits + table.extraDigits, Decimal::mostDigits - 1)) {
    const bool degrees = table.columns[column].dimension == dim::angle;
    values_.reserve(table.rows.size());
    for (const std::vector<Table::Cell>& row : table.rows) {
      const Value* value = column < row.size() ? std::get_if<Value>(&row[column]) : nullptr;
      const double number = value != nullptr && value->isNumeric() ? value->toDouble() : 0;
      values_.push_back(degrees ? toDegrees(number) : number);
      largest_ = std::max(largest_, std::abs(values_.back()));
    }
    // A sine of 1.0000 must not cost the rest of its column a digit.
    places_ = std::max(0, digits_ - 1 - orderOf(largest_ == 1 ? 0.5 : largest_));
    // Nor must a large sum, though iterations are meant to shrink.
    if (table.extraDigits == 0) {
      places_ = std::max(places_, digits_ - 3 - orderOf(typicalSize()));
    }
    while (places_ > 0 && std::ranges::all_of(values_, [&](double value) {
             return holds(roundToPlaces(value, places_ - 1), value);
           })) {
      --places_;
    }
    if (isSummed(table, column)) {
      added_ = placesThatAddUp() - places_;
      places_ += added_;
    }
  }

  /// How many places it has gained so as to add up.
  [[nodiscard]] int addedPlaces() const { return added_; }

  [[nodiscard]] bool allZero() const { return largest_ == 0; }

  [[nodiscard]] Math print(std::size_t row) const {
    const double value = std::abs(values_[row]) <= noise * largest_ ? 0 : values_[row];
    Decimal decimal = roundToDigits(value, digits_);
    if (!roundToDigits(largest_, digits_).isScientific()) {
      decimal = roundToPlaces(value, places_);
      if ((std::abs(decimal.digits) < 10 && !holds(decimal, value)) || decimal.isScientific()) {
        decimal = roundToDigits(value, std::max(2, orderOf(value) + 1 + places_));
      }
    }
    Math math;
    if (decimal.digits < 0) {
      math.add(Math::Kind::Sign);
    }
    return math.add(Math::Kind::Number, decimal.magnitude());
  }

private:
  /// Whether the last value is the sum of the others, all as they are printed.
  [[nodiscard]] bool addsUp(int places) const {
    double miss = -2 * roundToPlaces(values_.back(), places).value();
    for (const double value : values_) {
      miss += roundToPlaces(value, places).value();
    }
    return std::abs(miss) < std::pow(10.0, -places) / 2;
  }

  /// Where no choice adds up, a further place at least takes the miss out of the result's digits.
  [[nodiscard]] int placesThatAddUp() const {
    for (const int added : {0, 1, 2}) {
      if (addsUp(places_ + added)) {
        return places_ + added;
      }
    }
    return places_ + 1;
  }

  /// The median of the values that are not zero.
  [[nodiscard]] double typicalSize() const {
    std::vector<double> sizes;
    for (const double value : values_) {
      if (std::abs(value) > noise * largest_) {
        sizes.push_back(std::abs(value));
      }
    }
    if (sizes.empty()) {
      return 1;
    }
    const auto middle = sizes.begin() + (std::ssize(sizes) / 2);
    std::ranges::nth_element(sizes, middle);
    // Places far below the largest value would not fit in a Decimal.
    return std::max(*middle, 1e-4 * largest_);
  }

  static constexpr double noise = 1e-12;

  int digits_;
  std::vector<double> values_;
  double largest_ = 0;
  int places_ = 0;
  int added_ = 0;
};

Text headingOf(const Table::Column& column, bool withUnit, const ReportContext& context) {
  Text heading;
  if (const auto* formula = std::get_if<Formula>(&column.heading)) {
    append(heading, formulaLabel(*formula, context.numerals));
  } else {
    heading = sentenceOf(std::get<Remark>(column.heading), context);
  }
  if (Math unit = unitLabel(column.dimension, context.notation); withUnit && !unit.empty()) {
    append(heading, {" (", std::move(unit), ")"});
  }
  return heading;
}

} // namespace

Grid gridOf(const Table& table, const ReportContext& context) {
  Grid grid;
  grid.rows.assign(table.rows.size(), std::vector<Text>(table.columns.size()));
  // A sum is carried into a quotient, so it has a digit to spare. Its column is a product of the
  // others, which need all the digits that it has.
  const int digits = context.notation.digits;
  int factorDigits = digits;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    if (isSummed(table, column)) {
      factorDigits = std::max(factorDigits,
                              digits + 1 + ColumnNumbers(table, column, digits + 1).addedPlaces());
    }
  }
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    const ColumnNumbers numbers(table, column, isSummed(table, column) ? digits + 1 : factorDigits);
    bool numeric = true;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const Table::Cell* cell =
          column < table.rows[row].size() ? &table.rows[row][column] : nullptr;
      Text& text = grid.rows[row][column];
      if (const auto* remark = std::get_if<Remark>(cell)) {
        text = sentenceOf(*remark, context);
        // A word such as "Sum" may close a column of numbers.
        numeric = numeric && row > 0 && row + 1 == table.rows.size() && toUnicode(text).size() < 10;
      } else if (const auto* value = std::get_if<Value>(cell)) {
        append(text, value->isNumeric() ? numbers.print(row)
                                        : context.quoted(*value, table.columns[column].dimension));
        numeric = numeric && value->isNumeric();
      }
    }
    grid.columns.push_back(
        {headingOf(table.columns[column], !numbers.allZero(), context), numeric});
  }
  return grid;
}

} // namespace intrados::report
