#include "lang/homework/spreadsheets/workbook.hpp"

#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/report/archive/zip.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <filesystem>
#include <fmt/format.h>
#include <map>
#include <pugixml.hpp>
#include <set>

namespace intrados::homework {
namespace {

/// Some programs write `x:row` where Excel writes `row`.
bool hasLocalName(std::string_view name, std::string_view local) {
  return name.substr(name.find(':') + 1) == local;
}

std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view local) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node child : parent.children()) {
    if (hasLocalName(child.name(), local)) {
      found.push_back(child);
    }
  }
  return found;
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view local) {
  return parent.find_child([&](pugi::xml_node child) { return hasLocalName(child.name(), local); });
}

/// Of a string, whose runs may each have a style. Its phonetic guide is no part of it.
std::string richText(pugi::xml_node string) {
  std::string text = childNamed(string, "t").text().get();
  for (const pugi::xml_node run : childrenNamed(string, "r")) {
    const std::string own = childNamed(run, "t").text().get();
    const std::string_view place =
        childNamed(childNamed(run, "rPr"), "vertAlign").attribute("val").value();
    if (place == "superscript" && isPlainNumber(tidied(replaceAll(own, "−", "-")))) {
      text += text.ends_with('^') ? own : '^' + own;
    } else {
      text += place == "superscript" && own == "o" ? "°" : own;
    }
  }
  return replaceAll(text, "_x000D_", " ");
}

/// From 0, of a reference such as `AB12`.
std::optional<std::size_t> columnOfReference(std::string_view reference) {
  constexpr std::size_t mostLetters = 3;
  const std::string_view letters =
      reference.substr(0, reference.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
  if (letters.empty() || letters.size() > mostLetters) {
    return std::nullopt;
  }
  std::size_t column = 0;
  for (const char letter : letters) {
    column = (26 * column) + static_cast<std::size_t>(letter - 'A') + 1;
  }
  return column - 1;
}

/// Whether a number format shows a day or a year, once its quoted text and its colours are out.
bool showsDate(std::string_view code) {
  char closing = 0;
  for (const char letter : code) {
    if (closing != 0) {
      closing = letter == closing ? '\0' : closing;
    } else if (letter == '"' || letter == '[') {
      closing = letter == '"' ? '"' : ']';
    } else if (std::string_view("dDyY").find(letter) != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

bool isBuiltInDate(unsigned format) {
  return (format >= 14 && format <= 17) || format == 22 || (format >= 27 && format <= 31) ||
         (format >= 50 && format <= 58);
}

std::string dateText(double serial, std::chrono::sys_days origin) {
  const std::chrono::seconds since(std::llround(serial * 86'400));
  const auto days = std::chrono::floor<std::chrono::days>(since);
  const std::chrono::year_month_day date(origin + days);
  const auto seconds = (since - days).count();
  return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day())) +
         (seconds == 0
              ? ""
              : fmt::format(" {:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60));
}

class Workbook {
public:
  explicit Workbook(std::string_view bytes) : zip_(bytes, limits::tableBytes) {}

  std::vector<SheetText> sheets() {
    using namespace std::chrono_literals;
    std::string bookPath = "xl/workbook.xml";
    for (const Link& link : linksOf("")) {
      bookPath = link.type.ends_with("/officeDocument") ? link.path : bookPath;
    }
    const pugi::xml_document book = part(bookPath);
    const bool from1904 =
        childNamed(book.document_element(), "workbookPr").attribute("date1904").as_bool();
    firstDay_ = from1904 ? 1904y / 1 / 1 : 1899y / 12 / 30;
    std::map<std::string, std::string> paths;
    for (const Link& link : linksOf(bookPath)) {
      if (link.type.ends_with("/sharedStrings")) {
        readStrings(link.path);
      } else if (link.type.ends_with("/styles")) {
        readStyles(link.path);
      }
      paths[link.id] = link.path;
    }
    std::vector<SheetText> sheets;
    for (const pugi::xml_node sheet : childNamed(book.document_element(), "sheets").children()) {
      const pugi::xml_attribute link = sheet.find_attribute(
          [](pugi::xml_attribute each) { return hasLocalName(each.name(), "id"); });
      if (std::string_view(sheet.attribute("state").as_string("visible")) == "visible") {
        sheets.push_back(csvOf(part(paths[link.value()])));
      }
    }
    return sheets;
  }

private:
  struct Link {
    std::string id;
    std::string type;
    std::string path;
  };

  struct Style {
    std::size_t paddedWidth = 0;
    bool isDate = false;
  };

  /// The parts that one part names; or that the package names, for an empty path.
  std::vector<Link> linksOf(const std::filesystem::path& from) {
    const std::filesystem::path folder = from.parent_path();
    const pugi::xml_document list =
        part((folder / "_rels" / (from.filename().string() + ".rels")).generic_string());
    std::vector<Link> links;
    for (const pugi::xml_node link : list.document_element().children()) {
      const auto target = (folder / link.attribute("Target").value()).lexically_normal();
      links.push_back({link.attribute("Id").value(), link.attribute("Type").value(),
                       target.relative_path().generic_string()});
    }
    return links;
  }

  /// Empty if the file has no such part. pugixml expands no entities that a file declares.
  pugi::xml_document part(const std::string& path) {
    pugi::xml_document document;
    const std::optional<std::string> xml = zip_.read(path);
    if (xml && !document.load_buffer(xml->data(), xml->size(),
                                     pugi::parse_default | pugi::parse_ws_pcdata_single)) {
      throw report::DamagedZip();
    }
    return document;
  }

  void readStrings(const std::string& path) {
    const pugi::xml_document table = part(path);
    for (const pugi::xml_node string : childrenNamed(table.document_element(), "si")) {
      strings_.push_back(richText(string));
    }
  }

  /// The format `000000` is how a sheet keeps the leading zeros of a student's number.
  void readStyles(const std::string& path) {
    constexpr std::size_t mostZeros = 30;
    const pugi::xml_document styles = part(path);
    std::map<unsigned, std::size_t> widths;
    std::set<unsigned> dates;
    for (const pugi::xml_node format :
         childNamed(styles.document_element(), "numFmts").children()) {
      const std::string_view code = format.attribute("formatCode").value();
      if (code.find_first_not_of('0') == std::string_view::npos) {
        widths[format.attribute("numFmtId").as_uint()] = std::min(code.size(), mostZeros);
      } else if (showsDate(code)) {
        dates.insert(format.attribute("numFmtId").as_uint());
      }
    }
    for (const pugi::xml_node style :
         childrenNamed(childNamed(styles.document_element(), "cellXfs"), "xf")) {
      const unsigned format = style.attribute("numFmtId").as_uint();
      styles_.push_back({widths[format], dates.contains(format) || isBuiltInDate(format)});
    }
  }

  [[nodiscard]] std::string textOf(pugi::xml_node cell) const {
    const std::string_view type = cell.attribute("t").as_string("n");
    const pugi::xml_text value = childNamed(cell, "v").text();
    if (type == "inlineStr") {
      return richText(childNamed(cell, "is"));
    }
    if (type == "s" && !value.empty()) {
      if (value.as_uint() >= strings_.size()) {
        throw report::DamagedZip();
      }
      return strings_[value.as_uint()];
    }
    const std::optional<double> number = type == "n" ? plainNumber(value.get()) : std::nullopt;
    if (!number) {
      return value.get();
    }
    const std::size_t index = cell.attribute("s").as_uint();
    const Style style = index < styles_.size() ? styles_[index] : Style();
    // A column of dates may also hold a student's 133.3, which is no day in 1900.
    constexpr double earliestDay = 30'000;
    constexpr double latestDay = 100'000;
    if (style.isDate && *number > earliestDay && *number < latestDay) {
      return dateText(*number, firstDay_);
    }
    // A file holds 17 digits, of which a spreadsheet shows 15: 133.3 and not 133.30000000000001.
    return fmt::format("{:0{}.15g}", *number, std::max<std::size_t>(style.paddedWidth, 1));
  }

  /// A few bytes can stand for a far cell or repeat a long string, so the text is counted too.
  void spend(std::size_t bytes) {
    if (bytes > limits::tableBytes - spent_) {
      throw report::OversizedZip();
    }
    spent_ += bytes;
  }

  SheetText csvOf(const pugi::xml_document& sheet) {
    SheetText out;
    std::size_t lines = 0;
    for (const pugi::xml_node row :
         childrenNamed(childNamed(sheet.document_element(), "sheetData"), "row")) {
      std::vector<std::string> cells;
      std::size_t next = 0;
      bool hasBareFormula = false;
      for (const pugi::xml_node cell : childrenNamed(row, "c")) {
        const std::size_t column = columnOfReference(cell.attribute("r").value()).value_or(next);
        next = column + 1;
        std::string text = tidied(textOf(cell));
        // A formula whose stored value is the empty text has the type `str`.
        if (const pugi::xml_node formula = childNamed(cell, "f");
            text.empty() && !formula.empty() &&
            std::string_view(cell.attribute("t").value()) != "str") {
          text = '=' + tidied(formula.text().get());
          hasBareFormula = true;
        }
        if (!text.empty()) {
          spend(text.size() + (next > cells.size() ? next - cells.size() : 0));
          cells.resize(std::max(cells.size(), next));
          cells[column] = std::move(text);
        }
      }
      if (!cells.empty()) {
        const std::size_t number = std::max<std::size_t>(row.attribute("r").as_uint(), lines + 1);
        spend(number - lines);
        out.csv.append(number - 1 - lines, '\n') += csvLine(cells);
        lines = number;
      }
      if (hasBareFormula) {
        out.linesOfBareFormulas.push_back(lines);
      }
    }
    return out;
  }

  report::ZipReader zip_;
  std::vector<std::string> strings_;
  std::vector<Style> styles_;
  std::chrono::sys_days firstDay_;
  std::size_t spent_ = 0;
};

} // namespace

std::vector<SheetText> sheetsAsCsv(std::string_view bytes) { return Workbook(bytes).sheets(); }

} // namespace intrados::homework
