#include "lang/report/typeset/locale_in_force.hpp"

#include <utility>

namespace intrados::report {
namespace {

check::Locale& localeOfThread() {
  thread_local check::Locale locale;
  return locale;
}

} // namespace

InLocale::InLocale(const check::Locale& locale) : outer_(std::exchange(localeOfThread(), locale)) {}

InLocale::~InLocale() { localeOfThread() = outer_; }

const check::Locale& localeInForce() { return localeOfThread(); }

std::string withDecimalMark(std::string_view number, std::string_view comma) {
  std::string marked(number);
  if (const std::size_t point = number.find('.');
      point != std::string_view::npos && localeInForce().hasDecimalComma()) {
    marked.replace(point, 1, comma);
  }
  return marked;
}

} // namespace intrados::report
