#pragma once

// All that differs between PEGTL 3 and 4.

#include <string_view>
#include <tao/pegtl.hpp>
#if __has_include(<tao/pegtl/unicode/utf8.hpp>)
#include <tao/pegtl/unicode/utf8.hpp>
#endif

namespace intrados::syntax::grammar {

namespace peg = tao::pegtl;

#if __has_include(<tao/pegtl/memory_input.hpp>)
using Input = peg::memory_input<peg::tracking_mode::lazy, peg::eol::lf, const char*>;
inline Input inputOf(std::string_view line) { return {line.data(), line.size(), ""}; }
inline void advance(Input& in, std::size_t bytes) { in.bump_in_this_line(bytes); }
#else
using Input = peg::view_input<void>;
inline Input inputOf(std::string_view line) { return Input(line.data(), line.size()); }
inline void advance(Input& in, std::size_t bytes) { in.consume<peg::any>(bytes); }
#endif

inline std::string_view restOf(const Input& in) { return {in.current(), in.size()}; }

} // namespace intrados::syntax::grammar
