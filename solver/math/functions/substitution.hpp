#pragma once

#include <map>
#include <string>

namespace intrados {

class Value;

/// Replaces a symbol or a variable, also inside roots, sines and integrals.
Value substitute(const Value& value, const Value& unknown, const Value& replacement);

/// Values for symbols, by name.
using Bindings = std::map<std::string, Value, std::less<>>;

/// Replaces all the bound symbols at once.
Value substitute(const Value& value, const Bindings& bindings);

/// As substitute(), to about 96 digits. It is far quicker, since no root is kept exact.
Value valueAtSample(const Value& value, const Bindings& sample);

} // namespace intrados
