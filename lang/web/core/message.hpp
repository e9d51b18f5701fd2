#pragma once

#include "lang/homework/named_file.hpp"

#include <nlohmann/json.hpp>
#include <string_view>
#include <vector>

namespace intrados::web {

using Json = nlohmann::json;
using homework::NamedFile;

/// A request or a reply. It travels as JSON, a zero byte, and then the bytes of its files, whose
/// names and sizes the JSON lists under `files`.
struct Message {
  Json fields = Json::object();
  std::vector<NamedFile> files;
};

Message unpacked(std::string_view bytes);
std::string packed(Message message);

} // namespace intrados::web
