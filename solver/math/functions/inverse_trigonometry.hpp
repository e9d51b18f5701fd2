#pragma once

namespace intrados {

class Value;

Value asin(const Value& value);

Value acos(const Value& value);

Value atan(const Value& value);

/// The angle of the vector (across, up), in (−π, π].
Value atan2(const Value& up, const Value& across);

} // namespace intrados
