#pragma once

#include "lang/web/core/request.hpp"

namespace intrados::web {

// The requests of the editor. lang/web/page/protocol.ts has the fields of each, and of its reply.

Message solve(const Request& request);
/// The next seed whose random values differ.
Message otherNumbers(const Request& request);
Message colour(const Request& request);
Message complete(const Request& request);
Message hover(const Request& request);
Message download(const Request& request);
/// The text of each file, and of the problem files in a zip.
Message open(const Request& request);
/// The file and those that it uses.
Message gather(const Request& request);
Message save(const Request& request);

} // namespace intrados::web
