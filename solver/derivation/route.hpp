#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <stdexcept>

namespace intrados {

/// The property that a route needs. Give a function where the test is costly or may refuse: it is
/// run only if no earlier route was taken.
class Property {
public:
  Property(bool holds) : holds_([holds] { return holds; }) {}
  template <std::predicate Test> Property(Test test) : holds_(std::move(test)) {}

  [[nodiscard]] bool holds() const { return holds_(); }

private:
  std::function<bool()> holds_;
};

/// What the general route needs.
inline constexpr bool always = true;

/// One way to answer a question. Each question has one list of them, from the shortest to the most
/// general. A property is a fact of the structure or its loads, never of how they were typed.
template <typename Result> struct Route {
  Property needs;
  /// Gives nothing if the route proves not to apply. It must then have shown no working.
  std::function<std::optional<Result>()> work;
};

/// The result of the first route that applies, if any does.
template <typename Result>
std::optional<Result> tryRoutes(std::initializer_list<Route<Result>> routes) {
  for (const Route<Result>& route : routes) {
    if (route.needs.holds()) {
      if (std::optional<Result> result = route.work()) {
        return result;
      }
    }
  }
  return std::nullopt;
}

/// The same, for a list that ends with a general route.
template <typename Result> Result byFirstRoute(std::initializer_list<Route<Result>> routes) {
  std::optional<Result> result = tryRoutes(routes);
  if (!result) {
    throw std::logic_error("a list of routes has no general one");
  }
  return *std::move(result);
}

} // namespace intrados
