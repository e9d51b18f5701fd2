#pragma once

namespace intrados {

class Value;

Value sinh(const Value& value);
Value cosh(const Value& value);
Value tanh(const Value& value);
Value asinh(const Value& value);
Value acosh(const Value& value);

} // namespace intrados
