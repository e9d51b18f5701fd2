#include "lang/report/figures/export/tikz.hpp"

#include "lang/report/typeset/output/latex.hpp"

#include <fmt/format.h>

namespace intrados::report {
namespace {

std::string tikzPoint(Vec point) { return fmt::format("({:.1f},{:.1f})", point.x, point.y); }

std::string tikzGrey(double grey) {
  return grey == 0 ? "black" : fmt::format("black!{}", std::lround((1 - grey) * 100));
}

std::string tikzStyle(const Trace& trace) {
  std::string style;
  if (trace.pen != Pen::None) {
    const Stroke stroke = strokeOf(trace.pen);
    style = fmt::format("draw={},line width={}pt", tikzGrey(stroke.grey), stroke.width);
    if (stroke.dash > 0) {
      style += fmt::format(",dash pattern=on {}pt off {}pt", stroke.dash, stroke.gap);
    }
  }
  if (trace.fill != Fill::None) {
    style += (style.empty() ? "fill=" : ",fill=") + tikzGrey(greyOf(trace.fill));
  }
  return style;
}

std::string tikzPath(const Trace& trace) {
  std::string path = tikzPoint(trace.points.front());
  if (trace.radius > 0) {
    return path + fmt::format(" circle[radius={:.1f}pt]", trace.radius);
  }
  constexpr std::size_t pointsOnLine = 6;
  for (std::size_t i = 1; i < trace.points.size(); ++i) {
    path += (i % pointsOnLine == 0 ? "\n  --" : "--") + tikzPoint(trace.points[i]);
  }
  return trace.fill == Fill::None ? path : path + "--cycle";
}

std::string tikzNode(const Label& label) {
  const std::string_view side = label.align == Label::Align::Left    ? " west"
                                : label.align == Label::Align::Right ? " east"
                                                                     : "";
  return fmt::format("\\node[anchor=base{}{}] at {} {{${}$}};\n", side,
                     label.masked ? ",fill=white,inner ysep=1pt" : "", tikzPoint(label.origin()),
                     toLatex(label.text));
}

} // namespace

std::string toTikz(const Scene& scene) {
  std::string out = fmt::format(
      "\\begingroup\\fontsize{{{0}}}{{{0}}}\\selectfont\\setbox0=\\hbox{{%\n"
      "\\begin{{tikzpicture}}[x=1pt,y=1pt,line join=round,inner sep=0pt,outer sep=0pt]\n"
      "\\useasboundingbox (0,0) rectangle {1};\n",
      Scene::fontSize, tikzPoint(scene.size));
  for (std::size_t i = 0; i < scene.traces.size(); ++i) {
    out += fmt::format("\\path[{}] {}", tikzStyle(scene.traces[i]), tikzPath(scene.traces[i]));
    while (i + 1 < scene.traces.size() && scene.traces[i].joins(scene.traces[i + 1])) {
      out += "\n  " + tikzPath(scene.traces[++i]);
    }
    out += ";\n";
  }
  for (const Label& label : scene.labels) {
    out += tikzNode(label);
  }
  return out +
         fmt::format("\\end{{tikzpicture}}}}%\n\\setbox0=\\hbox{{\\scalebox{{{}}}{{\\box0}}}}%",
                     Scene::printScale) +
         R"(
\ifdim\wd0>\linewidth\setbox0=\hbox{\resizebox{\linewidth}{!}{\box0}}\fi
\ifdim\ht0>0.6\textheight\setbox0=\hbox{\resizebox{!}{0.6\textheight}{\box0}}\fi
\leavevmode\box0\endgroup
)";
}

} // namespace intrados::report
