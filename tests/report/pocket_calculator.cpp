#include "tests/report/pocket_calculator.hpp"

#include <array>
#include <cctype>
#include <cmath>
#include <map>
#include <numbers>

namespace intrados::test {
namespace {

struct Unreadable {};

class PocketCalculator {
public:
  PocketCalculator(std::string_view text, NameValues names)
      : rest_(text), names_(std::move(names)) {}

  double whole() {
    const double value = sum();
    skipSpaces();
    if (!rest_.empty()) {
      throw Unreadable();
    }
    return value;
  }

  /// Reads a number, and sets `unit` to that of its last digit.
  double number(double& unit) {
    const std::size_t end = std::min(rest_.find_first_not_of("0123456789."), rest_.size());
    const std::string digits(rest_.substr(0, end));
    rest_.remove_prefix(end);
    double power = 0;
    if (rest_.size() > 1 && rest_[0] == 'e' && (rest_[1] == '-' || std::isdigit(rest_[1]) != 0)) {
      std::size_t length = 0;
      power = std::stoi(std::string(rest_.substr(1)), &length);
      rest_.remove_prefix(length + 1);
    } else if (take("×10")) {
      power = superscript().value_or(NAN);
    }
    const std::size_t point = digits.find('.');
    unit =
        std::pow(10, power - (point == std::string::npos ? 0 : double(digits.size() - point - 1)));
    return std::stod(digits) * std::pow(10, power);
  }

private:
  bool take(std::string_view sign) {
    const bool found = rest_.starts_with(sign);
    rest_.remove_prefix(found ? sign.size() : 0);
    return found;
  }

  void skipSpaces() {
    while (take(" ")) {
    }
  }

  bool takeSign(std::string_view first, std::string_view second) {
    skipSpaces();
    return take(first) || take(second);
  }

  std::optional<double> superscript() {
    constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴",
                                                      "⁵", "⁶", "⁷", "⁸", "⁹"};
    const double sign = take("⁻") ? -1 : 1;
    std::optional<double> value;
    for (bool more = true; more;) {
      more = false;
      for (std::size_t digit = 0; digit < raised.size() && !more; ++digit) {
        more = take(raised.at(digit));
        value = more ? (value.value_or(0) * 10) + (sign * double(digit)) : value;
      }
    }
    return value;
  }

  double sum() {
    double value = takeSign("-", "−") ? -product() : product();
    while (true) {
      if (takeSign("+", "+")) {
        value += product();
      } else if (takeSign("-", "−")) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  bool factorFollows() {
    skipSpaces();
    return !rest_.empty() && !rest_.starts_with("−") && !rest_.starts_with("×") &&
           !rest_.starts_with("·") &&
           std::string_view("+-*/)|").find(rest_[0]) == std::string::npos;
  }

  double product() {
    double value = power();
    while (true) {
      if (takeSign("/", "/")) {
        value /= power();
        if (factorFollows()) {
          throw Unreadable(); // a/bc is ambiguous
        }
      } else if (takeSign("*", "×") || take("·") || factorFollows()) {
        value *= power();
      } else {
        return value;
      }
    }
  }

  double power() {
    const double base = atom();
    if (take("^")) {
      return std::pow(base, power());
    }
    return std::pow(base, superscript().value_or(1));
  }

  double enclosed(std::string_view closing) {
    const double value = sum();
    if (!takeSign(closing, closing)) {
      throw Unreadable();
    }
    return value;
  }

  double atom() {
    skipSpaces();
    if (take("(")) {
      return enclosed(")");
    }
    if (take("|")) {
      return std::abs(enclosed("|"));
    }
    if (take("√")) {
      return std::sqrt(atom());
    }
    if (!rest_.empty() && std::isdigit(rest_[0]) != 0) {
      double unit = 0;
      const double value = number(unit);
      return take("°") ? value * std::numbers::pi / 180 : value;
    }
    return named(word());
  }

  std::string word() {
    for (const char* greek : {"π", "θ", "φ", "ξ", "ψ"}) {
      if (take(greek)) {
        return greek;
      }
    }
    std::size_t end = 0;
    while (end < rest_.size() &&
           (std::isalnum(static_cast<unsigned char>(rest_[end])) != 0 || rest_[end] == '_')) {
      ++end;
    }
    std::string name(rest_.substr(0, end));
    rest_.remove_prefix(end);
    return name;
  }

  double named(const std::string& name) {
    static const std::map<std::string, double (*)(double)> functions{
        {"sqrt", std::sqrt},    {"sin", std::sin},     {"cos", std::cos},
        {"tan", std::tan},      {"asin", std::asin},   {"acos", std::acos},
        {"atan", std::atan},    {"arcsin", std::asin}, {"arccos", std::acos},
        {"arctan", std::atan},  {"abs", std::fabs},    {"exp", std::exp},
        {"ln", std::log},       {"sinh", std::sinh},   {"cosh", std::cosh},
        {"tanh", std::tanh},    {"asinh", std::asinh}, {"acosh", std::acosh},
        {"arsinh", std::asinh}, {"arcosh", std::acosh}};
    if (const auto function = functions.find(name); function != functions.end()) {
      const double exponent = superscript().value_or(1);
      return std::pow(function->second(take("(") ? enclosed(")") : bareArgument()), exponent);
    }
    if (name == "pi" || name == "π" || name == "deg") {
      return std::numbers::pi / (name == "deg" ? 180 : 1);
    }
    const std::optional<double> value = names_ && !name.empty() ? names_(name) : std::nullopt;
    if (!value) {
      throw Unreadable();
    }
    return *value;
  }

  /// The 2φ of sin 2φ.
  double bareArgument() {
    double value = atom();
    if (!rest_.starts_with(' ') && factorFollows()) {
      value *= atom();
    }
    return value;
  }

  std::string_view rest_;
  NameValues names_;
};

} // namespace

std::optional<double> calculate(const std::string& text, const NameValues& names) {
  try {
    return PocketCalculator(text, names).whole();
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

double lastDigitOf(const std::string& number) {
  double unit = 0;
  PocketCalculator(std::string_view(number).substr(number.find_first_of("0123456789")), {})
      .number(unit);
  return unit;
}

} // namespace intrados::test
