#pragma once

namespace intrados {

class Value;

Value sqrt(const Value& value);

Value abs(const Value& value);

} // namespace intrados
