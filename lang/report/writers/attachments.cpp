#include "lang/report/writers/attachments.hpp"

#include "lang/report/figures/export/svg.hpp"
#include "lang/report/typeset/letters/characters.hpp"

#include <fmt/format.h>

namespace intrados::report {

std::string attach(const Scene& scene, Rendering& rendering, const RenderOptions& options) {
  std::string name = fmt::format("{}-{}.svg", options.figureStem, rendering.attachments.size() + 1);
  std::string url = options.linkPrefix;
  for (const char c : name) {
    if (isLower(c) || isUpper(c) || isDigit(c) || c == '-' || c == '_' || c == '.') {
      url += c;
    } else {
      url += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }
  rendering.attachments.push_back(
      {std::move(name),
       toSvg(scene, options.format == Format::Html ? SvgUse::Image : SvgUse::File)});
  return url;
}

} // namespace intrados::report
