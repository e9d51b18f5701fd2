#include "lang/report/figures/export/svg.hpp"

#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/unicode.hpp"

#include <fmt/format.h>
#include <utility>

namespace intrados::report {
namespace {

/// The drawing's unit is a tenth of a point, so that every coordinate is a short whole number.
long tenths(double points) { return static_cast<long>(roundedAway(points * 10)); }

class SvgWriter {
public:
  explicit SvgWriter(const Scene& scene) : scene_(scene) {}

  std::string write(SvgUse use) &&;

private:
  void put(std::string_view attribute, long number);
  [[nodiscard]] long down(double y) const { return tenths(scene_.size.y - y); }

  void putCoordinate(long number, bool afterAnother);
  void putPaint(std::string_view attribute, double grey);
  void putStyle(const Trace& trace);
  void putPoints(const Trace& trace);
  void putTraces();
  void putSymbols(const Math& text);
  void putLabel(const Label& label, SvgUse use);

  const Scene& scene_;
  std::string out_;
};

void SvgWriter::put(std::string_view attribute, long number) {
  const fmt::format_int digits(number);
  (((out_ += ' ') += attribute) += "=\"").append(digits.data(), digits.size()) += '"';
}

void SvgWriter::putCoordinate(long number, bool afterAnother) {
  if (afterAnother && number >= 0) {
    out_.push_back(' ');
  }
  const fmt::format_int digits(number);
  for (const char digit : std::string_view(digits.data(), digits.size())) {
    out_.push_back(digit);
  }
}

void SvgWriter::putPaint(std::string_view attribute, double grey) {
  constexpr std::string_view hexadecimal = "0123456789abcdef";
  const char digit = hexadecimal.at(static_cast<std::size_t>(roundedAway(grey * 15)));
  (((out_ += ' ') += attribute) += "=\"#").append(3, digit) += '"';
}

void SvgWriter::putStyle(const Trace& trace) {
  if (trace.fill != Fill::None) {
    putPaint("fill", greyOf(trace.fill));
  }
  if (trace.pen == Pen::None) {
    out_ += R"( stroke="none")";
    return;
  }
  const Stroke stroke = strokeOf(trace.pen);
  put("stroke-width", tenths(stroke.width));
  if (stroke.grey > 0) {
    putPaint("stroke", stroke.grey);
  }
  if (stroke.dash > 0) {
    out_ += fmt::format(R"( stroke-dasharray="{} {}")", tenths(stroke.dash), tenths(stroke.gap));
  }
}

void SvgWriter::putPoints(const Trace& trace) {
  long x = 0;
  long y = 0;
  for (std::size_t i = 0; i < trace.points.size(); ++i) {
    const long nextX = tenths(trace.points[i].x);
    const long nextY = down(trace.points[i].y);
    if (i < 2) {
      out_.push_back(i == 0 ? 'M' : 'l');
    }
    putCoordinate(nextX - std::exchange(x, nextX), i >= 2);
    putCoordinate(nextY - std::exchange(y, nextY), true);
  }
  if (trace.fill != Fill::None) {
    out_ += 'z';
  }
}

void SvgWriter::putTraces() {
  out_ += R"(<g fill="none" stroke="#000" stroke-linejoin="round">)";
  const std::vector<Trace>& traces = scene_.traces;
  for (std::size_t i = 0; i < traces.size(); ++i) {
    if (traces[i].radius > 0) {
      const Vec centre = traces[i].points.front();
      out_ += "<circle";
      put("cx", tenths(centre.x));
      put("cy", down(centre.y));
      put("r", tenths(traces[i].radius));
    } else {
      out_ += R"(<path d=")";
      putPoints(traces[i]);
      while (i + 1 < traces.size() && traces[i].joins(traces[i + 1])) {
        putPoints(traces[++i]);
      }
      out_ += '"';
    }
    putStyle(traces[i]);
    out_ += "/>";
  }
  out_ += "</g>";
}

void SvgWriter::putSymbols(const Math& text) {
  std::string names;
  for (const Math::Token token : text) {
    if (token.kind == Math::Kind::Name) {
      (names += names.empty() ? "" : " ") += token.text;
    }
  }
  if (!names.empty()) {
    out_ += " data-symbol=\"" + escapeXml(names) + '"';
  }
}

void SvgWriter::putLabel(const Label& label, SvgUse use) {
  out_ += "<text";
  if (use == SvgUse::Marked) {
    putSymbols(label.text);
  }
  put("x", tenths(label.origin().x));
  put("y", down(label.origin().y));
  if (label.align != Label::Align::Left) {
    out_ +=
        label.align == Label::Align::Centre ? R"( text-anchor="middle")" : R"( text-anchor="end")";
  }
  if (label.masked) {
    out_ += R"( stroke="#fff" stroke-width="36" stroke-linejoin="round" paint-order="stroke")";
  }
  out_ += '>';
  // Shifts are written as dy, since Firefox ignores baseline-shift.
  int shift = 0;
  for (const Run& run : toRuns(label.text)) {
    const bool script = run.level != Run::Level::Base;
    const int wanted = run.level == Run::Level::Subscript ? 18 : script ? -32 : 0;
    if (!run.italic && !script && shift == 0) {
      appendXml(out_, run.text);
      continue;
    }
    out_ += run.italic ? R"(<tspan font-style="italic")" : "<tspan";
    out_ += script ? R"( font-size="72")" : "";
    if (wanted != shift) {
      put("dy", wanted - std::exchange(shift, wanted));
    }
    out_ += '>';
    appendXml(out_, run.text);
    out_ += "</tspan>";
  }
  out_ += "</text>";
}

std::string SvgWriter::write(SvgUse use) && {
  // At this size a label is as large as the text of a page.
  constexpr double pixelsToPoint = 1.25;
  const std::string description = escapeXml(scene_.description);
  constexpr std::size_t usualSize = 6000;
  out_.reserve(usualSize);
  out_ += fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{}" height="{}" )"
      R"(viewBox="0 0 {} {}" font-size="{}" )"
      R"(font-family="'Times New Roman',Times,'Liberation Serif',serif")",
      std::lround(scene_.size.x * pixelsToPoint), std::lround(scene_.size.y * pixelsToPoint),
      tenths(scene_.size.x), tenths(scene_.size.y), tenths(Scene::fontSize));
  const bool isInline = use == SvgUse::Inline || use == SvgUse::Marked;
  if (isInline) {
    out_ += fmt::format(R"( style="max-width:100%;height:auto" aria-label="{}">)", description);
  } else if (use == SvgUse::File) {
    out_ += fmt::format("><title>{}</title>", description);
  } else {
    out_ += '>';
  }
  // Black lines would vanish on a page in dark colours.
  out_ += R"(<rect width="100%" height="100%" fill="#fff"/>)";
  putTraces();
  for (const Label& label : scene_.labels) {
    putLabel(label, use);
  }
  out_ += isInline ? "</svg>" : "</svg>\n";
  return std::move(out_);
}

} // namespace

std::string toSvg(const Scene& scene, SvgUse use) { return SvgWriter(scene).write(use); }

} // namespace intrados::report
