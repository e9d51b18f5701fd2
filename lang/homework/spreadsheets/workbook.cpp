#include "lang/homework/spreadsheets/workbook.hpp"

#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/report/archive/zip.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <map>
#include <pugixml.hpp>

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
    text += childNamed(run, "t").text().get();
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

class Workbook {
public:
  explicit Workbook(std::string_view bytes) : zip_(bytes, limits::tableBytes) {}

  std::vector<std::string> sheets() {
    const pugi::xml_document book = part("xl/workbook.xml");
    const pugi::xml_document links = part("xl/_rels/workbook.xml.rels");
    std::map<std::string, std::string> paths;
    for (const pugi::xml_node link : links.document_element().children()) {
      const std::string target = link.attribute("Target").value();
      const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
      const std::string_view type = link.attribute("Type").value();
      if (type.ends_with("/sharedStrings")) {
        readStrings(path);
      } else if (type.ends_with("/styles")) {
        readStyles(path);
      }
      paths[link.attribute("Id").value()] = path;
    }
    std::vector<std::string> sheets;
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
    for (const pugi::xml_node format :
         childNamed(styles.document_element(), "numFmts").children()) {
      const std::string_view code = format.attribute("formatCode").value();
      if (code.find_first_not_of('0') == std::string_view::npos) {
        widths[format.attribute("numFmtId").as_uint()] = std::min(code.size(), mostZeros);
      }
    }
    for (const pugi::xml_node style :
         childrenNamed(childNamed(styles.document_element(), "cellXfs"), "xf")) {
      paddedWidths_.push_back(widths[style.attribute("numFmtId").as_uint()]);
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
    // A file holds 17 digits, of which a spreadsheet shows 15: 133.3 and not 133.30000000000001.
    const std::size_t style = cell.attribute("s").as_uint();
    return fmt::format(
        "{:0{}.15g}", *number,
        std::max<std::size_t>(style < paddedWidths_.size() ? paddedWidths_[style] : 0, 1));
  }

  /// A few bytes can stand for a far cell or repeat a long string, so the text is counted too.
  void spend(std::size_t bytes) {
    if (bytes > limits::tableBytes - spent_) {
      throw report::OversizedZip();
    }
    spent_ += bytes;
  }

  std::string csvOf(const pugi::xml_document& sheet) {
    std::string csv;
    std::size_t lines = 0;
    for (const pugi::xml_node row :
         childrenNamed(childNamed(sheet.document_element(), "sheetData"), "row")) {
      std::vector<std::string> cells;
      std::size_t next = 0;
      for (const pugi::xml_node cell : childrenNamed(row, "c")) {
        const std::size_t column = columnOfReference(cell.attribute("r").value()).value_or(next);
        next = column + 1;
        if (std::string text = tidied(textOf(cell)); !text.empty()) {
          spend(text.size() + (next > cells.size() ? next - cells.size() : 0));
          cells.resize(std::max(cells.size(), next));
          cells[column] = std::move(text);
        }
      }
      if (!cells.empty()) {
        const std::size_t number = std::max<std::size_t>(row.attribute("r").as_uint(), lines + 1);
        spend(number - lines);
        csv.append(number - 1 - lines, '\n') += csvLine(cells);
        lines = number;
      }
    }
    return csv;
  }

  report::ZipReader zip_;
  std::vector<std::string> strings_;
  std::vector<std::size_t> paddedWidths_;
  std::size_t spent_ = 0;
};

} // namespace

std::vector<std::string> sheetsAsCsv(std::string_view bytes) { return Workbook(bytes).sheets(); }

} // namespace intrados::homework
