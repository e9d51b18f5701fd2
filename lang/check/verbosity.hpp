#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace intrados::check {

/// How much a solution says: the `detail` of the language.
enum class Verbosity : std::uint8_t {
  Brief, ///< a solutions manual: the problem's figure, equations and results
  Normal,
  Full, ///< with the reasons that a first lesson gives
};

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 3> verbosityNames{"brief", "normal", "full"};

constexpr std::optional<Verbosity> verbosityNamed(std::string_view name) {
  for (std::size_t index = 0; index < verbosityNames.size(); ++index) {
    if (verbosityNames.at(index) == name) {
      return static_cast<Verbosity>(index);
    }
  }
  return std::nullopt;
}

} // namespace intrados::check
