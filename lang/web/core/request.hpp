#pragma once

#include "lang/check/check_file.hpp"
#include "lang/report/format.hpp"
#include "lang/web/core/message.hpp"

namespace intrados::web {

/// The files that are open in the page. They have no folders, so a `use` finds them by name.
class OpenFiles final : public check::Files {
public:
  explicit OpenFiles(std::span<const NamedFile> files) : files_(files) {}
  [[nodiscard]] check::FileContents read(const std::string& path) const override;

private:
  std::span<const NamedFile> files_;
};

/// A message from the page. Its first file is the one that it concerns; a field such as `roster`
/// gives the place of another among the rest.
struct Request : Message {
  homework::Progress progress;

  [[nodiscard]] std::string text(const char* field) const { return fields.value(field, ""); }
  /// Null if the field is absent.
  [[nodiscard]] const NamedFile* file(const char* field) const;
  [[nodiscard]] check::CheckedFile checked() const;
  /// Each throws homework::BadInput for what was typed wrongly.
  [[nodiscard]] std::uint64_t wholeNumber(const char* field) const;
  [[nodiscard]] double tolerance() const;
};

[[noreturn]] void refuse(std::string message, std::string hint);

/// One file as it is, and several as a zip of this name.
NamedFile asOneFile(std::span<const NamedFile> files, const std::string& stem);

} // namespace intrados::web
