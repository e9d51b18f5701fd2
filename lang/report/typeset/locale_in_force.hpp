#pragma once

#include "lang/check/locale.hpp"

#include <string>
#include <string_view>

namespace intrados::report {

/// While one lives, all that its thread words, draws and writes follows this locale.
class InLocale {
public:
  explicit InLocale(const check::Locale& locale);
  ~InLocale();
  InLocale(const InLocale&) = delete;
  InLocale(InLocale&&) = delete;
  InLocale& operator=(const InLocale&) = delete;
  InLocale& operator=(InLocale&&) = delete;

private:
  check::Locale outer_;
};

/// English, where no InLocale lives.
const check::Locale& localeInForce();

/// A number that was written with a point, with `comma` for it if the locale has one.
std::string withDecimalMark(std::string_view number, std::string_view comma = ",");

} // namespace intrados::report
