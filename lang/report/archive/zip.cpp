#include "lang/report/archive/zip.hpp"

#include <algorithm>
#include <array>
#include <minizip/unzip.h>
#include <minizip/zip.h>
#include <new>

namespace intrados::report {

/// What minizip takes for a file: `written` grows, or else `given` is read.
struct MemoryStream {
  std::string_view given;
  std::string written;
  std::size_t at = 0;

  zlib_filefunc64_def functions() {
    return {.zopen64_file = [](void* self, const void* /*name*/, int /*mode*/) { return self; },
            .zread_file = read,
            .zwrite_file = write,
            .ztell64_file = [](void* self, void* /*file*/) -> ZPOS64_T { return of(self).at; },
            .zseek64_file = seek,
            .zclose_file = [](void* /*self*/, void* /*file*/) { return 0; },
            .zerror_file = [](void* /*self*/, void* /*file*/) { return 0; },
            .opaque = this};
  }

private:
  static MemoryStream& of(void* self) { return *static_cast<MemoryStream*>(self); }

  static uLong read(void* self, void* /*file*/, void* buffer, uLong size) {
    MemoryStream& stream = of(self);
    const std::size_t count = stream.given.copy(static_cast<char*>(buffer), size, stream.at);
    stream.at += count;
    return count;
  }

  static uLong write(void* self, void* /*file*/, const void* buffer, uLong size) {
    MemoryStream& stream = of(self);
    try {
      stream.written.replace(stream.at, size, static_cast<const char*>(buffer), size);
    } catch (const std::bad_alloc&) {
      return 0; // An exception must not pass through C.
    }
    stream.at += size;
    return size;
  }

  static long seek(void* self, void* /*file*/, ZPOS64_T offset, int origin) {
    MemoryStream& stream = of(self);
    const std::size_t size = stream.given.size() + stream.written.size();
    const ZPOS64_T target = offset + (origin == ZLIB_FILEFUNC_SEEK_END   ? size
                                      : origin == ZLIB_FILEFUNC_SEEK_CUR ? stream.at
                                                                         : 0);
    if (target > size) {
      return -1;
    }
    stream.at = static_cast<std::size_t>(target);
    return 0;
  }
};

namespace {

/// Writing to memory fails only for want of it.
void requireZipped(int status) {
  if (status != ZIP_OK) {
    throw std::bad_alloc();
  }
}

void requireUnzipped(int status) {
  if (status != UNZ_OK) {
    throw DamagedZip();
  }
}

} // namespace

struct ZipWriter::State {
  MemoryStream stream;
  std::unique_ptr<void, void (*)(zipFile)> file{nullptr,
                                                [](zipFile open) { zipClose(open, nullptr); }};
};

ZipWriter::ZipWriter() : state_(std::make_unique<State>()) {
  zlib_filefunc64_def functions = state_->stream.functions();
  state_->file.reset(zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &functions));
  requireZipped(state_->file ? ZIP_OK : ZIP_INTERNALERROR);
}

ZipWriter::~ZipWriter() = default;

void ZipWriter::add(const std::string& name, std::string_view content) {
  constexpr uLong nameIsUtf8 = 1U << 11U;
  constexpr int memoryLevel = 8;
  zip_fileinfo entry{};
  entry.tmz_date.tm_mday = 1;
  entry.tmz_date.tm_year = 1980;
  zipFile file = state_->file.get();
  requireZipped(zipOpenNewFileInZip4_64(file, name.c_str(), &entry, nullptr, 0, nullptr, 0, nullptr,
                                        Z_DEFLATED, Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS,
                                        memoryLevel, Z_DEFAULT_STRATEGY, nullptr, 0, 0, nameIsUtf8,
                                        0));
  requireZipped(zipWriteInFileInZip(file, content.data(), static_cast<unsigned>(content.size())));
  requireZipped(zipCloseFileInZip(file));
}

std::string ZipWriter::finish() && {
  requireZipped(zipClose(state_->file.release(), nullptr));
  return std::move(state_->stream.written);
}

bool isZip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

struct ZipReader::State {
  MemoryStream stream;
  std::size_t allowance = 0;
  std::unique_ptr<void, int (*)(unzFile)> file{nullptr, unzClose};
};

ZipReader::ZipReader(std::string_view bytes, std::size_t allowance)
    : state_(std::make_unique<State>()) {
  state_->stream.given = bytes;
  state_->allowance = allowance;
  zlib_filefunc64_def functions = state_->stream.functions();
  state_->file.reset(unzOpen2_64("", &functions));
  requireUnzipped(state_->file ? UNZ_OK : UNZ_BADZIPFILE);
}

ZipReader::~ZipReader() = default;

std::vector<std::string> ZipReader::names() {
  std::vector<std::string> names;
  unzFile file = state_->file.get();
  for (int status = unzGoToFirstFile(file); status != UNZ_END_OF_LIST_OF_FILE;
       status = unzGoToNextFile(file)) {
    requireUnzipped(status);
    std::array<char, 1024> name{};
    requireUnzipped(unzGetCurrentFileInfo64(file, nullptr, name.data(), name.size() - 1, nullptr, 0,
                                            nullptr, 0));
    names.emplace_back(name.data());
  }
  return names;
}

std::optional<std::string> ZipReader::read(const std::string& name) {
  constexpr int anyCase = 2;
  unzFile file = state_->file.get();
  if (unzLocateFile(file, name.c_str(), anyCase) != UNZ_OK) {
    return std::nullopt;
  }
  requireUnzipped(unzOpenCurrentFile(file));
  std::string content;
  std::array<char, 16384> block{};
  while (const int count = unzReadCurrentFile(file, block.data(), block.size())) {
    requireUnzipped(std::min(count, UNZ_OK));
    content.append(block.data(), static_cast<std::size_t>(count));
    if (content.size() > state_->allowance) {
      throw OversizedZip();
    }
  }
  requireUnzipped(unzCloseCurrentFile(file));
  state_->allowance -= content.size();
  return content;
}

} // namespace intrados::report
