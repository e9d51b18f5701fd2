#include "lang/report/writers/word/docx_package.hpp"

#include "lang/report/archive/zip.hpp"
#include "lang/report/figures/export/drawingml.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/wording/wording.hpp"

#include <array>
#include <fmt/format.h>

namespace intrados::report {
namespace {

constexpr std::string_view xmlDeclaration =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr std::string_view openXml = "http://schemas.openxmlformats.org";

struct WordStyle {
  std::string_view id;
  std::string_view name;
  std::string_view paragraph;
  std::string_view letters = {};
  /// One of Word's own, which its navigation pane and its templates know.
  bool builtIn = false;
};

// Spaces are in twentieths of a point, and sizes in halves.
constexpr auto wordStyles = std::to_array<WordStyle>({
    {"BodyText", "Body Text", R"(<w:spacing w:before="40" w:after="40"/>)", "", true},
    {"Heading1", "heading 1",
     R"(<w:keepNext/><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="3"/></w:pBdr>)"
     R"(<w:spacing w:before="320" w:after="160"/><w:outlineLvl w:val="0"/>)",
     R"(<w:b/><w:sz w:val="30"/>)", true},
    {"Heading2", "heading 2",
     R"(<w:keepNext/><w:spacing w:before="160" w:after="40"/><w:outlineLvl w:val="1"/>)",
     R"(<w:b/>)", true},
    {"Caption", "caption", R"(<w:spacing w:before="20" w:after="40"/><w:jc w:val="center"/>)",
     R"(<w:sz w:val="18"/>)", true},
    {"Student", "Student", R"(<w:keepNext/><w:jc w:val="right"/>)"},
    {"Working", "Working", R"(<w:spacing w:before="40" w:after="40"/><w:ind w:left="200"/>)"},
    {"WorkingContinued", "Working Continued", R"(<w:spacing w:after="40"/><w:ind w:left="400"/>)"},
    {"Figure", "Figure", R"(<w:spacing w:before="40"/><w:jc w:val="center"/>)"},
    {"FigureLabel", "Figure Label", R"(<w:spacing w:line="192" w:lineRule="exact"/>)",
     "<w:noProof/>"},
    {"TableText", "Table Text", R"(<w:spacing w:before="20" w:after="20"/>)",
     R"(<w:sz w:val="19"/>)"},
    {"TableNumber", "Table Number",
     R"(<w:spacing w:before="20" w:after="20"/><w:jc w:val="right"/>)", R"(<w:sz w:val="19"/>)"},
    {"AfterTable", "Gap", R"(<w:spacing w:line="60" w:lineRule="exact"/>)"},
});

constexpr std::string_view tableStyles =
    R"(<w:style w:type="table" w:customStyle="1" w:styleId="SideBySide"><w:name w:val="Side by Side"/>)"
    R"(<w:tblPr><w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/>)"
    R"(</w:tblCellMar></w:tblPr></w:style>)"
    R"(<w:style w:type="table" w:customStyle="1" w:styleId="RuledTable"><w:name w:val="Ruled Table"/>)"
    R"(<w:tblPr><w:tblBorders><w:top w:val="single" w:sz="8"/><w:bottom w:val="single" w:sz="8"/>)"
    R"(</w:tblBorders><w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/>)"
    R"(</w:tblCellMar></w:tblPr><w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>)"
    R"(<w:bottom w:val="single" w:sz="4"/></w:tcBorders></w:tcPr></w:tblStylePr></w:style>)";

std::string stylesPart() {
  std::string xml = fmt::format(
      R"(<w:styles xmlns:w="{0}/wordprocessingml/2006/main"><w:docDefaults><w:rPrDefault><w:rPr>)"
      R"(<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:cs="Cambria" w:eastAsia="SimSun"/><w:sz w:val="22"/>)"
      R"(<w:lang w:val="{1}" w:eastAsia="{1}"/>)"
      R"(</w:rPr></w:rPrDefault></w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal">)"
      R"(<w:name w:val="Normal"/><w:qFormat/></w:style>)",
      openXml, wordedPlainly("language.code"_phrase));
  for (const WordStyle& style : wordStyles) {
    xml += fmt::format(
        R"(<w:style w:type="paragraph"{} w:styleId="{}"><w:name w:val="{}"/>)"
        R"(<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{}</w:pPr><w:rPr>{}</w:rPr></w:style>)",
        style.builtIn ? "" : R"( w:customStyle="1")", style.id, style.name, style.paragraph,
        style.letters);
  }
  return (xml += tableStyles) += "</w:styles>";
}

std::string documentPart(std::string_view body) {
  std::string xml = fmt::format(
      R"(<w:document xmlns:w="{0}/wordprocessingml/2006/main" xmlns:m="{0}/officeDocument/2006/math" )"
      R"(xmlns:a="{0}/drawingml/2006/main" xmlns:wp="{0}/drawingml/2006/wordprocessingDrawing" )"
      R"(xmlns:mc="{0}/markup-compatibility/2006" xmlns:wpg="{1}Group" xmlns:wps="{1}Shape"><w:body>)",
      openXml, "http://schemas.microsoft.com/office/word/2010/wordprocessing");
  std::size_t drawings = 0;
  for (std::size_t at = body.find(unnumberedDrawing); at != std::string_view::npos;
       at = body.find(unnumberedDrawing)) {
    const std::size_t lastQuote = at + unnumberedDrawing.size() - 1;
    (xml += body.substr(0, lastQuote)) += std::to_string(++drawings);
    body.remove_prefix(lastQuote);
  }
  // A4, with margins of 20 mm.
  return (xml += body) +=
         R"(<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" )"
         R"(w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr></w:body></w:document>)";
}

/// Without these Word opens the file in the mode of its 2007 edition, which has no such shapes.
std::string settingsPart() {
  return fmt::format(
      R"(<w:settings xmlns:w="{0}/wordprocessingml/2006/main" xmlns:m="{0}/officeDocument/2006/math">)"
      R"(<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>)"
      R"(</w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr></w:settings>)",
      openXml);
}

std::string contentTypesPart() {
  return fmt::format(
      R"(<Types xmlns="{0}/package/2006/content-types">)"
      R"(<Default Extension="rels" ContentType="{1}package.relationships+xml"/>)"
      R"(<Default Extension="xml" ContentType="application/xml"/>)"
      R"(<Override PartName="/word/document.xml" ContentType="{1}{2}.document.main+xml"/>)"
      R"(<Override PartName="/word/styles.xml" ContentType="{1}{2}.styles+xml"/>)"
      R"(<Override PartName="/word/settings.xml" ContentType="{1}{2}.settings+xml"/>)"
      R"(<Override PartName="/docProps/core.xml" ContentType="{1}package.core-properties+xml"/></Types>)",
      openXml, "application/vnd.openxmlformats-", "officedocument.wordprocessingml");
}

/// Each is a type and the part that has it.
std::string
relationshipsPart(std::initializer_list<std::pair<std::string_view, std::string_view>> parts) {
  std::string xml =
      fmt::format(R"(<Relationships xmlns="{}/package/2006/relationships">)", openXml);
  std::size_t count = 0;
  for (const auto& [type, target] : parts) {
    xml += fmt::format(R"(<Relationship Id="rId{}" Type="{}/{}" Target="{}"/>)", ++count, openXml,
                       type, target);
  }
  return xml + "</Relationships>";
}

} // namespace

std::string docxPackage(std::string_view body, std::string_view title) {
  ZipWriter zip;
  const auto add = [&](const std::string& name, std::string xml) {
    zip.add(name, xml.insert(0, xmlDeclaration));
  };
  add("[Content_Types].xml", contentTypesPart());
  add("_rels/.rels",
      relationshipsPart(
          {{"officeDocument/2006/relationships/officeDocument", "word/document.xml"},
           {"package/2006/relationships/metadata/core-properties", "docProps/core.xml"}}));
  add("docProps/core.xml",
      fmt::format(
          R"(<cp:coreProperties xmlns:cp="{}/package/2006/metadata/core-properties" )"
          R"(xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{}</dc:title></cp:coreProperties>)",
          openXml, escapeXml(title)));
  add("word/_rels/document.xml.rels",
      relationshipsPart({{"officeDocument/2006/relationships/styles", "styles.xml"},
                         {"officeDocument/2006/relationships/settings", "settings.xml"}}));
  add("word/document.xml", documentPart(body));
  add("word/styles.xml", stylesPart());
  add("word/settings.xml", settingsPart());
  return std::move(zip).finish();
}

} // namespace intrados::report
