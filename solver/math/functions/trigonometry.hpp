#pragma once

namespace intrados {

class Value;

Value sin(const Value& angle);

Value cos(const Value& angle);

Value tan(const Value& angle);

} // namespace intrados
