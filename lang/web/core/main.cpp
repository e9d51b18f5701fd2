// What the WebAssembly module exports and imports; lang/web/page/core.ts is the other side.

#include "lang/web/core/answer.hpp"

namespace {

/// A request, and then its reply.
std::string buffer;

} // namespace

extern "C" {

void reportProgress(std::size_t done, std::size_t total);

char* makeRoom(std::size_t size) {
  buffer = std::string(size, '\0');
  return buffer.data();
}

char* answerRequest() {
  buffer = intrados::web::answer(buffer, reportProgress);
  return buffer.data();
}

std::size_t replySize() { return buffer.size(); }
}
