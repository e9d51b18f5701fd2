#pragma once

namespace intrados {

class Value;

Value pow(const Value& base, const Value& exponent);

Value exp(const Value& value);

Value ln(const Value& value);

} // namespace intrados
