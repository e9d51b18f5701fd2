#pragma once

namespace intrados {

/// Powers of force, length, temperature and angle.
struct Dimension {
  /// Exponents count in twelfths, so that square, cube and fourth roots stay whole.
  static constexpr int unitPower = 12;

  int force = 0;
  int length = 0;
  int temperature = 0;
  /// An angle is a pure number; this power only says that it is shown in degrees.
  int angle = 0;

  friend constexpr bool operator==(Dimension, Dimension) = default;
  friend constexpr Dimension operator*(Dimension a, Dimension b) {
    return {a.force + b.force, a.length + b.length, a.temperature + b.temperature,
            a.angle + b.angle};
  }
  friend constexpr Dimension operator/(Dimension a, Dimension b) { return a * b.power(-1); }

  [[nodiscard]] constexpr Dimension power(int n) const {
    return {force * n, length * n, temperature * n, angle * n};
  }
  /// Equal, angles aside.
  [[nodiscard]] constexpr bool matches(Dimension other) const {
    return force == other.force && length == other.length && temperature == other.temperature;
  }
};

namespace dim {
inline constexpr Dimension number{};
inline constexpr Dimension force{.force = Dimension::unitPower};
inline constexpr Dimension length{.length = Dimension::unitPower};
inline constexpr Dimension temperature{.temperature = Dimension::unitPower};
inline constexpr Dimension angle{.angle = Dimension::unitPower};
/// An angle that is shown in radians: a small rotation, or one that multiplies a length.
inline constexpr Dimension radians{.angle = 2 * Dimension::unitPower};
inline constexpr Dimension moment = force * length;
inline constexpr Dimension intensity = force / length;
inline constexpr Dimension area = length.power(2);
inline constexpr Dimension secondMoment = length.power(4);
inline constexpr Dimension stress = force / area;
inline constexpr Dimension rigidity = force * area;
} // namespace dim

} // namespace intrados
