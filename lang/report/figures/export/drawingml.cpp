#include "lang/report/figures/export/drawingml.hpp"

#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/unicode.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <span>

namespace intrados::report {
namespace {

/// DrawingML measures in 12,700ths of a point.
// Inside a table, LibreOffice gives a label no style, so each run names its own font.
constexpr std::string_view labelFont =
    R"(<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>)";
constexpr std::string_view labelSize = R"(<w:sz w:val="16"/>)";

long emus(double points) { return std::lround(points * Scene::printScale * 12700); }

std::string greyFill(double grey) {
  return fmt::format(R"(<a:solidFill><a:srgbClr val="{0:02X}{0:02X}{0:02X}"/></a:solidFill>)",
                     std::lround(grey * 255));
}

std::string outlineOf(Pen pen) {
  if (pen == Pen::None) {
    return "<a:ln><a:noFill/></a:ln>";
  }
  const Stroke stroke = strokeOf(pen);
  // Dashes are in thousandths of a per cent of the line's width.
  const auto relative = [&](double length) { return std::lround(length / stroke.width * 1e5); };
  const std::string dashes = stroke.dash == 0
                                 ? ""
                                 : fmt::format(R"(<a:custDash><a:ds d="{}" sp="{}"/></a:custDash>)",
                                               relative(stroke.dash), relative(stroke.gap));
  return fmt::format(R"(<a:ln w="{}">{}{}<a:round/></a:ln>)", emus(stroke.width),
                     greyFill(stroke.grey), dashes);
}

std::string presetShape(std::string_view name) {
  return fmt::format(R"(<a:prstGeom prst="{}"><a:avLst/></a:prstGeom>)", name);
}

class ShapeWriter {
public:
  explicit ShapeWriter(const Scene& scene) : scene_(&scene) {}

  std::string write() && {
    // A group is as large as its shapes, so one of them is the whole sheet.
    addShape({{0, 0}, scene_->size}, presetShape("rect"), Fill::Paper, Pen::None);
    const std::span<const Trace> traces(scene_->traces);
    for (std::size_t first = 0, end = 0; first < traces.size(); first = end) {
      for (end = first + 1; end < traces.size() && traces[first].joins(traces[end]);) {
        ++end;
      }
      addTraces(traces.subspan(first, end - first));
    }
    for (const Label& label : scene_->labels) {
      addLabel(label);
    }
    return std::move(out_);
  }

private:
  void addShape(const Box& box, std::string_view geometry, Fill fill, Pen pen,
                std::string_view text = {}) {
    out_ += fmt::format(
        R"(<wps:wsp><wps:cNvSpPr{}/><wps:spPr><a:xfrm><a:off x="{}" y="{}"/><a:ext cx="{}" cy="{}"/></a:xfrm>{}{}{}</wps:spPr>)",
        text.empty() ? "" : R"( txBox="1")", emus(box.low.x), emus(scene_->size.y - box.high.y),
        emus(box.high.x - box.low.x), emus(box.high.y - box.low.y), geometry,
        fill == Fill::None ? "<a:noFill/>" : greyFill(greyOf(fill)), outlineOf(pen));
    if (text.empty()) {
      out_ += "<wps:bodyPr/></wps:wsp>";
      return;
    }
    out_ += fmt::format(
        R"(<wps:txbx><w:txbxContent>{}</w:txbxContent></wps:txbx><wps:bodyPr wrap="square" )"
        R"(lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></wps:bodyPr></wps:wsp>)",
        text);
  }

  void addTraces(std::span<const Trace> traces) {
    const Trace& first = traces.front();
    if (first.radius > 0) {
      const Vec corner{first.radius, first.radius};
      addShape({first.points.front() - corner, first.points.front() + corner},
               presetShape("ellipse"), first.fill, first.pen);
      return;
    }
    // Each shape is no larger than its lines, so that it can be picked out and moved.
    Box box;
    for (const Trace& trace : traces) {
      box.include(Box::of(trace.points));
    }
    box.include(box.low + Vec{0.1, 0.1});
    const auto hundredths = [](double points) { return std::lround(points * 100); };
    std::string paths;
    for (const Trace& trace : traces) {
      paths += fmt::format(R"(<a:path w="{}" h="{}"{}>)", hundredths(box.high.x - box.low.x),
                           hundredths(box.high.y - box.low.y),
                           first.fill == Fill::None ? R"( fill="none")" : "");
      for (const Vec& point : trace.points) {
        paths += fmt::format(R"(<a:{0}To><a:pt x="{1}" y="{2}"/></a:{0}To>)",
                             &point == trace.points.data() ? "move" : "ln",
                             hundredths(point.x - box.low.x), hundredths(box.high.y - point.y));
      }
      paths += first.fill == Fill::None ? "</a:path>" : "<a:close/></a:path>";
    }
    addShape(box, "<a:custGeom><a:pathLst>" + paths + "</a:pathLst></a:custGeom>", first.fill,
             first.pen);
  }

  void addLabel(const Label& label) {
    using enum Label::Align;
    if (label.masked) {
      addShape(label.box, presetShape("rect"), Fill::Paper, Pen::None);
    }
    // A text box wraps what does not fit, so it gets room on the sides that face nothing.
    Box box = label.box;
    const double left = std::clamp(box.low.x, 0.0, 12.0);
    const double right = std::clamp(scene_->size.x - box.high.x, 0.0, 12.0);
    box.low.x -= label.align == Left ? 0 : label.align == Right ? left : std::min(left, right);
    box.high.x += label.align == Right ? 0 : label.align == Left ? right : std::min(left, right);
    constexpr double halfLine = 6.5;
    box.low.y = std::max(0.0, label.box.centre().y - halfLine);
    box.high.y = std::min(scene_->size.y, label.box.centre().y + halfLine);
    addShape(box, presetShape("rect"), Fill::None, Pen::None,
             fmt::format(
                 R"(<w:p><w:pPr><w:pStyle w:val="FigureLabel"/><w:jc w:val="{}"/></w:pPr>{}</w:p>)",
                 label.align == Left    ? "left"
                 : label.align == Right ? "right"
                                        : "center",
                 toWordRuns(label.text, labelFont, labelSize)));
  }

  const Scene* scene_;
  std::string out_;
};

} // namespace

std::string toWordRuns(const Math& text, std::string_view font, std::string_view size) {
  std::string runs;
  for (const Run& run : toRuns(text)) {
    const std::string level =
        run.level == Run::Level::Base
            ? ""
            : fmt::format(R"(<w:vertAlign w:val="{}"/>)",
                          run.level == Run::Level::Subscript ? "subscript" : "superscript");
    runs += fmt::format(R"(<w:r><w:rPr>{}{}{}{}</w:rPr><w:t xml:space="preserve">{}</w:t></w:r>)",
                        font, run.italic ? "<w:i/>" : "", size, level, escapeXml(run.text));
  }
  return runs;
}

std::string toDrawingMl(const Scene& scene) {
  return fmt::format(
      R"(<w:drawing><wp:inline><wp:extent {0}/>{1} name="Figure" descr="{2}"/><a:graphic>)"
      R"(<a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup">)"
      R"(<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {0}/>)"
      R"(<a:chOff x="0" y="0"/><a:chExt {0}/></a:xfrm></wpg:grpSpPr>{3}</wpg:wgp></a:graphicData>)"
      "</a:graphic></wp:inline></w:drawing>",
      fmt::format(R"(cx="{}" cy="{}")", emus(scene.size.x), emus(scene.size.y)), unnumberedDrawing,
      escapeXml(scene.description), ShapeWriter(scene).write());
}

} // namespace intrados::report
