#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace intrados::homework {

/// When a form was sent, as far as its export tells: `1/2/26` has two readings.
class Timestamp {
public:
  Timestamp() = default;
  /// From a date and a time in figures, or a workbook's serial number. Other text tells nothing.
  explicit Timestamp(std::string_view text);

  [[nodiscard]] bool isKnown() const { return readings_[0] || readings_[1]; }
  /// Only if that is so however the two are read.
  [[nodiscard]] bool isBefore(const Timestamp& other) const;

private:
  /// With the day first, and with the month first; each only orders times.
  std::array<std::optional<double>, 2> readings_;
};

} // namespace intrados::homework
