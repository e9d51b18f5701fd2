#pragma once

#include <ranges>
#include <variant>

namespace intrados {

/// Walks through optionals, variants, pairs and lists, and hands each part within to `Visitor`.
template <typename Visitor> class PartVisitor {
public:
  template <typename... Parts> void all(Parts&... parts) { (open(parts), ...); }

private:
  PartVisitor() = default;
  friend Visitor;

  template <typename Part> void open(Part& part) {
    if constexpr (requires { part.has_value(); }) {
      if (part) {
        open(*part);
      }
    } else if constexpr (requires { part.valueless_by_exception(); }) {
      std::visit([this](auto& held) { this->open(held); }, part);
    } else if constexpr (requires { part.second; }) {
      all(part.first, part.second);
    } else if constexpr (std::ranges::range<Part>) {
      for (auto& each : part) {
        open(each);
      }
    } else {
      static_cast<Visitor&>(*this)(part);
    }
  }
};

} // namespace intrados
