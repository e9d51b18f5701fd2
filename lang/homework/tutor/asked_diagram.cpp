#include "lang/homework/tutor/asked_diagram.hpp"

#include "lang/report/figures/illustration.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::homework::tutor {
namespace {

using report::drawing::Ordinate;
using report::drawing::SampledPiece;

/// More than these would be a chore, and the rest add nothing to what they show.
constexpr std::size_t mostOrdinates = 16;

Point pointOn(const Curve& curve, const Value& variable) {
  return {substitute(curve.x, curve.variable, variable),
          substitute(curve.y, curve.variable, variable)};
}

bool isCurved(const SampledPiece& sampled, double largest) {
  const Ordinate& start = sampled.ordinates.front();
  const Ordinate& end = sampled.ordinates.back();
  return std::ranges::any_of(sampled.ordinates, [&](const Ordinate& each) {
    const double share = (each.along - start.along) / (end.along - start.along);
    return std::abs(each.value - std::lerp(start.value, end.value, share)) > 0.02 * largest;
  });
}

/// Keeps the ends, the extremes, and others at even intervals.
void thin(std::vector<AskedOrdinate>& ordinates, const report::drawing::Graph& graph) {
  if (ordinates.size() > mostOrdinates) {
    std::erase_if(ordinates,
                  [](const auto& each) { return each.kind == AskedOrdinate::Kind::Middle; });
  }
  if (ordinates.size() <= mostOrdinates) {
    return;
  }
  const auto valueOf = [](const AskedOrdinate& each) { return each.onPaper.value; };
  const auto [least, greatest] = std::ranges::minmax_element(ordinates, {}, valueOf);
  const std::size_t stride = (ordinates.size() / (mostOrdinates - 3)) + 1;
  std::vector<AskedOrdinate> kept;
  for (std::size_t index = 0; index < ordinates.size(); ++index) {
    const AskedOrdinate* each = &ordinates[index];
    const bool isExtreme =
        (each == &*least || each == &*greatest) && graph.isExtreme(valueOf(*each));
    if (index % stride == 0 || each == &ordinates.back() || isExtreme) {
      kept.push_back(*each);
    }
  }
  ordinates = std::move(kept);
}

} // namespace

AskedDiagram::AskedDiagram(const report::drawing::FigureFrame& frame, const DiagramFigure& figure,
                           const WorkingGraph& working)
    : frame_(&frame), graph_(frame, figure) {
  using enum AskedOrdinate::Kind;
  // The pieces of an envelope are only its outline.
  if (graph_.lines.size() != 1 || figure.kind == DiagramFigure::Kind::Envelope) {
    return;
  }
  const std::vector<SampledPiece>& pieces = graph_.lines.front();
  const auto jumpsBefore = [&](std::size_t piece) {
    return piece > 0 && piece < pieces.size() &&
           std::abs(pieces[piece - 1].ordinates.back().value -
                    pieces[piece].ordinates.front().value) > 1e-5 * largest();
  };
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const SampledPiece& sampled = pieces[index];
    const Curve& curve = sampled.piece->curve;
    if (index == 0 || jumpsBefore(index)) {
      add(index == 0 ? Joint : After, sampled, curve.from, sampled.ordinates.front());
    }
    if (isCurved(sampled, largest())) {
      addInner(sampled, working);
    }
    add(jumpsBefore(index + 1) ? Before : Joint, sampled, curve.to, sampled.ordinates.back());
  }
  thin(ordinates_, graph_);
  const auto isZero = [](const AskedOrdinate& each) { return each.value.isZero(); };
  if (ordinates_.size() < 2 || (largest() > 0 && std::ranges::all_of(ordinates_, isZero))) {
    ordinates_.clear();
  }
}

void AskedDiagram::add(AskedOrdinate::Kind kind, const SampledPiece& sampled, const Value& variable,
                       const Ordinate& onPaper) try {
  const Piece& piece = *sampled.piece;
  const bool isZero = std::abs(onPaper.value) <= 1e-7 * largest();
  Value value = isZero            ? Value()
                : graph_.symbolic ? substitute(piece.value, piece.curve.variable, variable)
                                  : Value::inexact(onPaper.value);
  if (isTypable(value)) {
    ordinates_.push_back({kind, std::move(value), &piece, pointOn(piece.curve, variable), onPaper});
  }
} catch (const MathError&) {
  return; // In symbols it has a value only in the limit, and is not asked for.
}

void AskedDiagram::addInner(const SampledPiece& sampled, const WorkingGraph& working) {
  for (const Ordinate& turn : sampled.turns) {
    for (const WorkedLine& line : working.lines()) {
      const Quantity& result = *line.result;
      if (isOrdinate(result) && graph_.same(frame_->number(result.value), turn.value) &&
          isTypable(result.value)) {
        ordinates_.push_back({AskedOrdinate::Kind::Peak, result.value, sampled.piece, {}, turn});
        return;
      }
    }
  }
  const Curve& curve = sampled.piece->curve;
  const auto atMiddle = [&](const Value& function) {
    return report::drawing::AlongCurve(function, curve, frame_->sample())(0.5);
  };
  const report::Vec foot =
      report::Vec{atMiddle(curve.x), graph_.onMembers ? atMiddle(curve.y) : 0} * graph_.xScale;
  Ordinate middle = std::ranges::min(sampled.ordinates, {},
                                     [&](const Ordinate& each) { return norm(each.foot - foot); });
  middle.value = atMiddle(sampled.piece->value);
  add(AskedOrdinate::Kind::Middle, sampled, (curve.from + curve.to) / 2, middle);
}

bool AskedDiagram::isOrdinate(const Quantity& quantity) const {
  const bool isInfluence = figure().kind == DiagramFigure::Kind::Influence;
  return quantity.dimension == figure().dimension && !quantity.value.hasVariables() &&
         (isInfluence ? "ordinate"_role.isOf(quantity.name)
                      : quantity.name.role() == figure().name.role());
}

report::Text AskedDiagram::title() const {
  report::Text name{report::nameLabel(figure().name)};
  if (figure().kind != DiagramFigure::Kind::Influence) {
    return report::worded("tutor.diagram"_phrase, {name});
  }
  if (const std::optional<Value>& section = figure().section) {
    return report::worded("tutor.influence_at"_phrase,
                          {name, {frame_->fullLabel({"x"_role, *section, dim::length})}});
  }
  return report::worded("tutor.influence"_phrase, {name});
}

report::Text AskedDiagram::pointName(const Point& point) const {
  const Skeleton& skeleton = frame_->skeleton();
  std::vector<Landmark> named{{"A", skeleton.a}, {"B", skeleton.b}};
  std::ranges::copy(hingesOn(*frame_, graph_), std::back_inserter(named));
  std::ranges::copy(graph_.onMembers ? skeleton.corners : std::span<const Landmark>(),
                    std::back_inserter(named));
  for (const Landmark& landmark : named) {
    const report::Vec apart = frame_->paper(landmark.at) - frame_->paper(point);
    if ((graph_.onMembers ? norm(apart) : std::abs(apart.x)) < 1e-4) {
      return {report::nameLabel(landmark.name)};
    }
  }
  const auto coordinate = [&](const Name& name, const Value& value) {
    return report::Text{
        report::nameLabel(name).equate(report::valueLabel(value, dim::length, frame_->notation()))};
  };
  const report::Text across = coordinate(graph_.position(), point.x);
  return graph_.onMembers
             ? report::worded("tutor.point"_phrase, {across, coordinate("y"_role, point.y)})
             : across;
}

report::Text AskedDiagram::placeOf(const AskedOrdinate& ordinate) const {
  using enum AskedOrdinate::Kind;
  if (ordinate.kind == Peak) {
    const Curve& curve = ordinate.piece->curve;
    return report::worded("tutor.at_peak"_phrase, {pointName(pointOn(curve, curve.from)),
                                                   pointName(pointOn(curve, curve.to))});
  }
  const Phrase before = graph_.onMembers ? "tutor.just_before"_phrase : "tutor.just_left"_phrase;
  const Phrase after = graph_.onMembers ? "tutor.just_past"_phrase : "tutor.just_right"_phrase;
  return report::worded(ordinate.kind == Before  ? before
                        : ordinate.kind == After ? after
                                                 : "tutor.at"_phrase,
                        {pointName(ordinate.at.value())});
}

bool isTypable(const Value& value) {
  constexpr std::size_t longest = 160;
  if (value.isNumeric()) {
    return true;
  }
  if (value.hasVariables() || hasOpenIntegral(value)) {
    return false;
  }
  const std::optional<report::Math> code = report::codeForm(value);
  return code && report::toCode(*code).size() <= longest;
}

} // namespace intrados::homework::tutor
