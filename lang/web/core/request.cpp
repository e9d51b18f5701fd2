#include "lang/web/core/request.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/marking/mark.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::web {

check::FileContents OpenFiles::read(const std::string& path) const {
  for (const std::string& name : {path, path.substr(path.rfind('/') + 1)}) {
    if (const auto found = std::ranges::find(files_, name, &NamedFile::name);
        found != files_.end()) {
      return {.bytes = found->bytes};
    }
  }
  return {.failure = "No file of that name is open; open it too"};
}

const NamedFile* Request::file(const char* field) const {
  return fields.contains(field) ? &files.at(fields.at(field).get<std::size_t>()) : nullptr;
}

check::CheckedFile Request::checked() const {
  return check::checkFile(files.at(0).name, files.at(0).bytes, OpenFiles(files));
}

std::uint64_t Request::wholeNumber(const char* field) const {
  const std::optional<std::uint64_t> number = syntax::wholeNumber(text(field));
  if (!number) {
    refuse(fmt::format("the {} must be a whole number", field), "write it in digits, such as 30");
  }
  return *number;
}

double Request::tolerance() const {
  const std::optional<double> fraction = fields.contains("tolerance")
                                             ? homework::readTolerance(text("tolerance"))
                                             : homework::defaultTolerance;
  if (!fraction) {
    refuse("the tolerance must be a percentage below 100",
           "write it with its sign, as in 0.5% or 2%");
  }
  return *fraction;
}

void refuse(std::string message, std::string hint) {
  throw homework::BadInput({}, std::move(message), std::move(hint));
}

NamedFile asOneFile(std::span<const NamedFile> files, const std::string& stem) {
  if (files.size() == 1) {
    return files.front();
  }
  report::ZipWriter zip;
  for (const NamedFile& file : files) {
    zip.add(file.name, file.bytes);
  }
  return {stem + ".zip", std::move(zip).finish()};
}

} // namespace intrados::web
