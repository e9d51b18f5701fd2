#pragma once

#include <string>
#include <string_view>

namespace intrados::cli {

/// An open file, closed when the object ends. Failures are `errno` values; 0 is success.
class Descriptor {
public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor() { close(); }
  Descriptor(const Descriptor&) = delete;
  Descriptor(Descriptor&&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  Descriptor& operator=(Descriptor&&) = delete;

  [[nodiscard]] bool isOpen() const { return number_ >= 0; }
  [[nodiscard]] int number() const { return number_; }
  /// A full disk may show only now.
  int close() noexcept;

private:
  int number_;
};

int writeAll(int descriptor, std::string_view bytes) noexcept;

/// Waits for input, and appends at most `most` bytes of it; none only at its end.
int readSome(int descriptor, std::size_t most, std::string& bytes);

/// Reads to the end, or to just past `limit` bytes.
int readAll(int descriptor, std::size_t limit, std::string& bytes);

/// "No such file or directory".
std::string reasonOf(int error);

} // namespace intrados::cli
