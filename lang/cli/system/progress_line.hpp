#pragma once

#include <atomic>
#include <cstddef>
#include <string>

namespace intrados::cli {

/// "120 of 300 students (40%)" on standard error, if that is a terminal. Safe on several threads.
class ProgressLine {
public:
  explicit ProgressLine(std::string things);
  ~ProgressLine() { clear(); }
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine(ProgressLine&&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ProgressLine& operator=(ProgressLine&&) = delete;

  void show(std::size_t done, std::size_t total);
  void clear();

private:
  std::string things_;
  bool shown_;
  std::atomic<std::size_t> percent_ = 0;
};

} // namespace intrados::cli
