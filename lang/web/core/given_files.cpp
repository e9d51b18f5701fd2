#include "lang/web/core/given_files.hpp"

#include "lang/homework/class_set.hpp"
#include "lang/homework/grades/class_marks.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/sets/file_kind.hpp"
#include "lang/service/sheet_head.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::web {
namespace {

std::string_view nameOfKind(homework::FileKind kind) {
  using enum homework::FileKind;
  switch (kind) {
  case Set:
    return "set";
  case Problems:
    return "problems";
  case Roster:
    return "roster";
  case Answers:
  case Key:
    return "answers";
  case Table:
    return "table";
  case Questions:
  case Document:
  case Archive:
    break;
  }
  return "other";
}

std::string withoutFolder(const std::string& path) { return path.substr(path.rfind('/') + 1); }

Json columnsJson(std::span<const homework::ColumnReading> columns) {
  return mapped(columns, [](const homework::ColumnReading& column) {
    return Json{
        {"heading", column.heading}, {"sample", column.sample}, {"meaning", column.meaning}};
  });
}

} // namespace

homework::Assignment assignmentIn(const NamedFile& set) {
  const NamedFile record = homework::recordIn(set);
  return homework::readRecord(record.name, record.bytes);
}

std::vector<homework::ColumnChoice> choicesIn(const Request& request) {
  return mapped(request.fields.value("choices", Json::array()), [](const Json& choice) {
    return homework::ColumnChoice{choice.at("column"), choice.at("meaning")};
  });
}

Json labelOf(const homework::Assignment& assignment) {
  const std::size_t students = assignment.enrolled();
  return {{"code", assignment.label.code},
          {"origin", assignment.label.origin},
          {"revision", assignment.label.revision},
          {"description", fmt::format("{}, for {} student{}", assignment.describe(), students,
                                      students == 1 ? "" : "s")},
          {"source", withoutFolder(assignment.file.sources.front()->name())},
          {"seed", std::to_string(assignment.seed)},
          {"tolerance", fmt::format("{:.6g}%", 100 * assignment.tolerance)},
          {"students", students},
          {"isNumbered", std::ranges::equal(std::span(assignment.students).first(students),
                                            homework::numberedStudents(students))},
          {"titles", assignment.form.titles()}};
}

Message recognise(const Request& request) {
  const NamedFile& file = request.files.at(0);
  const homework::FileKind kind = homework::kindOf(file);
  Message reply{{{"kind", nameOfKind(kind)}, {"what", homework::describe(kind)}}};
  if (kind == homework::FileKind::Set) {
    reply.files = {homework::recordIn(file)};
    reply.fields["label"] = labelOf(assignmentIn(reply.files.front()));
  }
  return reply;
}

Message problemsOfSet(const Request& request) {
  return {.files = mapped(assignmentIn(request.files.at(0)).file.sources, [](const auto& source) {
            return NamedFile{withoutFolder(source->name()), source->text()};
          })};
}

Message readColumns(const Request& request) {
  const NamedFile& table = request.files.at(0);
  std::vector<std::string> meanings(homework::columnMeanings().begin(),
                                    homework::columnMeanings().end());
  if (const NamedFile* set = request.file("set")) {
    const auto read = homework::readAnswerColumns(assignmentIn(*set), table, choicesIn(request));
    meanings.insert(meanings.end(), read.questions.begin(), read.questions.end());
    return {{{"columns", columnsJson(read.columns)},
             {"meanings", meanings},
             {"isClear", read.isClear}}};
  }
  meanings.erase(std::ranges::find(meanings, "time"), meanings.end());
  try {
    const homework::Roster roster = homework::rosterIn(table, choicesIn(request));
    return {{{"columns", columnsJson(roster.columns)},
             {"meanings", meanings},
             {"isClear", true},
             {"students", roster.students.size()}}};
  } catch (const homework::UnclearColumns& unclear) {
    return {
        {{"columns", columnsJson(unclear.columns())}, {"meanings", meanings}, {"isClear", false}}};
  }
}

Message readHead(const Request& request) {
  const check::SheetHead head = request.checked().head;
  return {{{"title", head.title}, {"instructions", head.instructions}}};
}

Message writeHead(const Request& request) {
  const check::SheetHead head{request.text("title"), request.fields.at("instructions")};
  return {{{"text", service::withSheetHead(request.files.at(0).bytes, head)}}};
}

} // namespace intrados::web
