#pragma once

#include "lang/check/budget.hpp"
#include "lang/check/check_file.hpp"
#include "lang/check/draft.hpp"

namespace intrados::check {

/// Reads statements into drafts, following `use` into other files.
class Reader {
public:
  /// It records in `file` the sources that it opens.
  Reader(const Files& files, CheckedFile& file, Diagnostics& diagnostics, Budget& budget)
      : files_(files), file_(file), diagnostics_(diagnostics), budget_(budget) {}

  /// Throws syntax::Rejected for bytes that are too many or are not text.
  std::shared_ptr<const syntax::Source> open(const std::string& path, std::string_view bytes);

  /// Any error goes to the diagnostics.
  void readLine(const std::shared_ptr<const syntax::Source>& source, std::size_t number,
                Draft& draft);

private:
  void read(const syntax::Node& statement, Draft& draft);
  void useFile(const syntax::Node& name, Draft& draft);
  std::shared_ptr<const syntax::Source> sourceAt(const std::string& path, const syntax::Span& use);

  const Files& files_;
  CheckedFile& file_;
  Diagnostics& diagnostics_;
  Budget& budget_;
  std::map<std::string, std::shared_ptr<const syntax::Source>> opened_;
  /// The imports that are being read, the outermost first.
  std::vector<std::string> chain_;
};

/// What reading or copying one statement counts for against limits::fileOperations.
inline constexpr std::size_t operationsPerStatement = 8;

/// Whether a line starts with this keyword, even if the rest of it cannot be parsed.
bool startsWith(std::string_view line, syntax::Word word);

} // namespace intrados::check
