#include "lang/homework/sets/file_kind.hpp"

#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/responses/responses.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/syntax/text/encoding.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

/// A folder that was zipped again has the record one level down.
bool isRecordPath(std::string_view path) {
  return path.substr(path.rfind('/') + 1) == recordName && !path.starts_with("__MACOSX/");
}

/// None for a workbook; and for a damaged archive, which its reader refuses.
std::optional<FileKind> kindOfArchive(const NamedFile& file) try {
  const std::vector<std::string> names = report::ZipReader(file.bytes, 0).names();
  const auto has = [&](std::string_view start) {
    return std::ranges::any_of(names, [&](const auto& name) { return name.starts_with(start); });
  };
  if (std::ranges::any_of(names, isRecordPath)) {
    return FileKind::Set;
  }
  if (has("word/")) {
    return FileKind::Document;
  }
  if (std::ranges::any_of(names, [](const auto& name) { return name.ends_with(".arch"); })) {
    return FileKind::Problems;
  }
  return has("xl/") || has("_rels/") || has("mimetype") ? std::nullopt
                                                        : std::optional(FileKind::Archive);
} catch (const report::DamagedZip&) {
  return file.name.ends_with(".zip") ? std::optional(FileKind::Set) : std::nullopt;
}

std::optional<FileKind> kindOfText(std::string_view bytes) {
  constexpr std::size_t enough = 1U << 16U;
  if (bytes.starts_with("%PDF")) {
    return FileKind::Document;
  }
  const syntax::Source start("", syntax::decodeText(bytes.substr(0, enough)).text);
  const std::string_view text = syntax::trimmed(start.text());
  if (text.starts_with('{')) {
    return text.find("\"seed\"") != std::string_view::npos ? FileKind::Set : FileKind::Document;
  }
  if (text.starts_with("<!") || text.starts_with("<?xml") || text.starts_with("\\documentclass")) {
    return FileKind::Document;
  }
  std::size_t statements = 0;
  bool hasStructure = false;
  for (std::size_t line = 1; line <= start.lineCount(); ++line) {
    using enum syntax::Word;
    const syntax::Word word = syntax::statementOf(start.line(line));
    statements += word == None ? 0 : 1;
    hasStructure |= word == Find || word == Load || word == Span;
  }
  if (hasStructure && statements > 1) {
    return FileKind::Problems;
  }
  const bool listsQuestions = start.lineCount() > 1 && headingKey(start.line(1)) == "studentid" &&
                              AnswerHeading(start.line(2)).namesResult();
  return listsQuestions ? std::optional(FileKind::Questions) : std::nullopt;
}

FileKind kindOfTable(const NamedFile& file) try {
  const Spreadsheet sheet = readSpreadsheet(file.name, file.bytes, responseHeadings());
  if (sheet.columnHeaded("query") && sheet.columnHeaded("value")) {
    return sheet.columnHeaded("student") == 0 && sheet.readAs.size() == 5 ? FileKind::Key
                                                                          : FileKind::Answers;
  }
  // Answers may be typed into a site's export, and a site's column may be titled like an answer.
  const bool isExport = siteOf(sheet) != CourseSite::None;
  const bool hasAnswers = std::ranges::any_of(sheet.readAs, [&](const std::string& heading) {
    return AnswerHeading(heading).namesResult();
  });
  if (hasAnswers == isExport) {
    return FileKind::Table;
  }
  return hasAnswers ? FileKind::Answers : FileKind::Roster;
} catch (const BadInput&) {
  return FileKind::Table; // Whoever reads it as one says why it is none.
}

} // namespace

FileKind kindOf(const NamedFile& file) {
  const std::optional<FileKind> kind =
      report::isZip(file.bytes) ? kindOfArchive(file) : kindOfText(file.bytes);
  return kind ? *kind : kindOfTable(file);
}

std::string_view describe(FileKind kind) {
  switch (kind) {
  case FileKind::Set:
    return "a class's set";
  case FileKind::Problems:
    return "a problem file";
  case FileKind::Roster:
    return "a roster";
  case FileKind::Answers:
    return "a class's answers";
  case FileKind::Key:
    return "the key, or answers in its form";
  case FileKind::Table:
    break;
  case FileKind::Questions:
    return "the list of questions for a form";
  case FileKind::Document:
    return "a document, such as a sheet";
  case FileKind::Archive:
    return "a zip that holds no homework.json";
  }
  return "a table";
}

void refuseUnless(const NamedFile& file, std::initializer_list<FileKind> kinds,
                  std::string_view wanted) {
  if (const FileKind kind = kindOf(file); std::ranges::count(kinds, kind) == 0) {
    throw BadInput({}, fmt::format("{} is {}, and not {}", file.name, describe(kind), wanted),
                   fmt::format("give {} in its place", wanted));
  }
}

NamedFile recordIn(const NamedFile& set) try {
  if (!report::isZip(set.bytes)) {
    return set;
  }
  report::ZipReader zip(set.bytes, limits::recordBytes);
  const std::vector<std::string> names = zip.names();
  const auto found = std::ranges::find_if(names, isRecordPath);
  if (found == names.end()) {
    throw BadInput({}, set.name + " holds no homework.json",
                   "choose the zip that was made for the class, or the homework.json in it");
  }
  return {std::string(recordName), zip.read(*found).value_or("")};
} catch (const std::runtime_error& fault) {
  throw BadInput({}, fmt::format("{} cannot be read: {}", set.name, fault.what()),
                 "download it again, or give the homework.json that was in it");
}

bool isNameOfRecord(std::string_view name) {
  const std::size_t dot = recordName.rfind('.');
  return name.starts_with(recordName.substr(0, dot)) && name.ends_with(recordName.substr(dot));
}

std::vector<NamedFile> keptRecordsIn(const NamedFile& set) try {
  if (!report::isZip(set.bytes)) {
    return {};
  }
  report::ZipReader zip(set.bytes, limits::recordBytes);
  std::vector<NamedFile> records;
  for (const std::string& path : zip.names()) {
    if (!isRecordPath(path) && isNameOfRecord(path.substr(path.rfind('/') + 1))) {
      records.push_back({fmt::format("{} in {}", path, set.name), zip.read(path).value_or("")});
    }
  }
  return records;
} catch (const std::runtime_error&) {
  return {};
}

} // namespace intrados::homework
