#include "lang/lsp/uri.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>

namespace intrados::lsp {
namespace {

std::string percentDecoded(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned char byte = 0;
    const std::string_view digits = text.substr(at + 1, 2);
    const char* end = std::to_address(digits.end());
    const bool escaped = text[at] == '%' && digits.size() == 2 &&
                         std::from_chars(std::to_address(digits.begin()), end, byte, 16).ptr == end;
    decoded += escaped ? static_cast<char>(byte) : text[at];
    at += escaped ? digits.size() : 0;
  }
  return decoded;
}

} // namespace

std::string normalPath(const std::string& path) {
  return std::filesystem::path(path).lexically_normal().string();
}

std::string pathOf(std::string_view uri, Paths paths) {
  constexpr std::string_view scheme = "file://";
  if (!uri.starts_with(scheme)) {
    return std::string(uri);
  }
  uri.remove_prefix(scheme.size());
  const std::size_t start = std::min(uri.find('/'), uri.size());
  const std::string path = percentDecoded(uri.substr(start));
  if (paths == Paths::Posix || path.empty()) {
    return normalPath(path);
  }
  const std::string server = percentDecoded(uri.substr(0, start));
  const bool isShared = !server.empty() && server != "localhost";
  return normalPath((isShared ? R"(\\)" + server + '\\' : "") + path.substr(1));
}

} // namespace intrados::lsp
