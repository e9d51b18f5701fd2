#include "lang/web/core/message.hpp"

namespace intrados::web {

Message unpacked(std::string_view bytes) {
  const std::size_t end = bytes.find('\0');
  Message message{Json::parse(bytes.substr(0, end))};
  bytes.remove_prefix(end + 1);
  for (const Json& file : message.fields.at("files")) {
    const std::string_view content = bytes.substr(0, file.at("size").get<std::size_t>());
    message.files.push_back({file.at("name").get<std::string>(), std::string(content)});
    bytes.remove_prefix(content.size());
  }
  return message;
}

std::string packed(Message message) {
  Json& list = message.fields["files"] = Json::array();
  for (const NamedFile& file : message.files) {
    list.push_back({{"name", file.name}, {"size", file.bytes.size()}});
  }
  std::string bytes = message.fields.dump(-1, ' ', false, Json::error_handler_t::replace) + '\0';
  for (const NamedFile& file : message.files) {
    bytes += file.bytes;
  }
  return bytes;
}

} // namespace intrados::web
