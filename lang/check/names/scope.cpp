#include "lang/check/names/scope.hpp"

#include <algorithm>

namespace intrados::check {

template <typename Visit> void Scope::search(Visit visit) const {
  for (const Scope* scope = this; scope != nullptr; scope = scope->outer_.get()) {
    if (visit(*scope)) {
      return;
    }
  }
  for (const Scope* scope = this; scope != nullptr; scope = scope->outer_.get()) {
    for (const Scope* library : scope->libraries_) {
      if (visit(*library)) {
        return;
      }
    }
  }
}

const Binding& Scope::declare(const std::string& name, Binding binding) {
  binding.order = bindings_.size();
  return bindings_.try_emplace(name, std::move(binding)).first->second;
}

void Scope::use(const Scope& library) {
  if (std::ranges::find(libraries_, &library) == libraries_.end()) {
    libraries_.push_back(&library);
  }
}

const Binding* Scope::findOwn(const std::string& name) const {
  const auto found = bindings_.find(name);
  return found == bindings_.end() ? nullptr : &found->second;
}

const Binding* Scope::find(const std::string& name, std::size_t visible) const {
  const Binding* found = nullptr;
  search([&](const Scope& scope) {
    const Binding* binding = scope.findOwn(name);
    if (binding != nullptr && (&scope != this || binding->order < visible)) {
      found = binding;
    }
    return found != nullptr;
  });
  return found;
}

const NamedUnit* Scope::findUnit(const std::string& name) const {
  const NamedUnit* found = nullptr;
  search([&](const Scope& scope) {
    const Binding* binding = scope.findOwn(name);
    found = binding == nullptr ? nullptr : std::get_if<NamedUnit>(&binding->meaning);
    return found != nullptr;
  });
  return found;
}

std::vector<CourseLetter> Scope::letters() const {
  std::vector<CourseLetter> all;
  search([&](const Scope& scope) {
    for (const CourseLetter& each : scope.letters_) {
      if (std::ranges::none_of(all, [&](const CourseLetter& earlier) {
            return earlier.meaning.meansSameAs(each.meaning);
          })) {
        all.push_back(each);
      }
    }
    return false;
  });
  return all;
}

syntax::Word Scope::wordFor(const std::string& name) const {
  for (const CourseLetter& each : letters()) {
    if (each.letter == name && each.asks != syntax::Word::None) {
      return each.asks;
    }
  }
  return syntax::builtinNamed(name);
}

std::vector<std::string_view> Scope::names() const {
  constexpr std::size_t mostNamesListed = 1000;
  std::vector<std::string_view> all;
  search([&](const Scope& scope) {
    if (scope.bindings_.size() > mostNamesListed) {
      return false;
    }
    const auto before = static_cast<std::ptrdiff_t>(all.size());
    for (const auto& entry : scope.bindings_) {
      all.emplace_back(entry.first);
    }
    std::sort(all.begin() + before, all.end());
    return false;
  });
  return all;
}

} // namespace intrados::check
