#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace intrados::report {

// Zip archives in memory: Word and Excel files are such archives, and so is a class's download.

/// The same files always give the same bytes, since every entry has one date.
class ZipWriter {
public:
  ZipWriter();
  ~ZipWriter();
  ZipWriter(const ZipWriter&) = delete;
  ZipWriter(ZipWriter&&) = delete;
  ZipWriter& operator=(const ZipWriter&) = delete;
  ZipWriter& operator=(ZipWriter&&) = delete;

  void add(const std::string& name, std::string_view content);
  std::string finish() &&;

private:
  struct State;
  std::unique_ptr<State> state_;
};

class DamagedZip : public std::runtime_error {
public:
  DamagedZip() : std::runtime_error("it is damaged, or has a password") {}
};

class OversizedZip : public std::runtime_error {
public:
  OversizedZip() : std::runtime_error("it is too large once unpacked") {}
};

bool isZip(std::string_view bytes);

/// Each member may throw DamagedZip.
class ZipReader {
public:
  /// `bytes` must outlive this object. All that is read may add up to `allowance` bytes.
  ZipReader(std::string_view bytes, std::size_t allowance);
  ~ZipReader();
  ZipReader(const ZipReader&) = delete;
  ZipReader(ZipReader&&) = delete;
  ZipReader& operator=(const ZipReader&) = delete;
  ZipReader& operator=(ZipReader&&) = delete;

  std::vector<std::string> names();
  /// None if there is no such file. Throws OversizedZip, whatever size the archive claims.
  std::optional<std::string> read(const std::string& name);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace intrados::report
