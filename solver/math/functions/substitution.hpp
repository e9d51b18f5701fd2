#pragma once

#include <map>
#include <string>
#include <string_view>

namespace intrados {

class Value;

/// Replaces a symbol or a variable, also inside roots, sines and integrals.
Value substitute(const Value& value, const Value& unknown, const Value& replacement);

/// Values for symbols, by name.
using Bindings = std::map<std::string, Value, std::less<>>;

/// Replaces all the bound symbols at once.
Value substitute(const Value& value, const Bindings& bindings);

/// A number that remembers which symbol it stands in for. It is compared and searched with as the
/// number is, and keeps the name for as long as arithmetic on it is exact.
Value standIn(std::string_view name, const Value& number);

/// Puts each symbol of `standIns` back where its number stands in for it.
Value withLetters(const Value& value, const Bindings& standIns);

/// As substitute(), to about 96 digits. It is far quicker, since no root is kept exact.
Value valueAtSample(const Value& value, const Bindings& sample);

} // namespace intrados
