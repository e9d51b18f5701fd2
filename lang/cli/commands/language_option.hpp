#pragma once

#include "lang/check/locale.hpp"
#include "lang/cli/command.hpp"

#include <optional>
#include <string>

namespace intrados::cli {

inline Option languageOption(std::optional<std::string>& target) {
  Option option{.names = "--language",
                .target = &target,
                .help = "The language of the report, in place of the file's `language`",
                .placeholder = "CODE"};
  for (const check::Language& language : check::languages()) {
    option.choices.emplace_back(language.code);
  }
  return option;
}

} // namespace intrados::cli
