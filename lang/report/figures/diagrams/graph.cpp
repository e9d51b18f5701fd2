#include "lang/report/figures/diagrams/graph.hpp"
#include "lang/report/typeset/locale_in_force.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double plotHeight = 76;
constexpr double tallestOrdinate = 48;
constexpr double tallestOnMember = 28;

/// Values below this are what rounding leaves of zero, as in a funicular arch solved by quadrature.
double noiseIn(const FigureFrame& frame, const DiagramFigure& figure) {
  const double span = std::max(frame.bounds().width(), frame.bounds().height()) / frame.scale();
  const auto asForce = [&](const Quantity& load) {
    return std::abs(frame.number(load.value)) *
           std::pow(span, -load.dimension.length / Dimension::unitPower);
  };
  double force = figure.kind == DiagramFigure::Kind::Influence ? 1 : 0;
  for (std::size_t i = 0;
       figure.kind != DiagramFigure::Kind::Influence && i < frame.problem().loads.size(); ++i) {
    const LoadPicture& load = frame.problem().loads[i];
    const auto* spread = std::get_if<DistributedPicture>(&load);
    force += spread != nullptr ? std::max(asForce(spread->start), asForce(spread->end))
                               : asForce(std::get<Arrow>(load).label);
  }
  return 1e-10 * force * std::pow(span, figure.dimension.length / Dimension::unitPower);
}

/// The share at which `function` is greatest between two others, by golden section.
template <typename Function> double summitOf(const Function& function, double low, double high) {
  constexpr double golden = 0.3819660112501051;
  double best = std::lerp(low, high, golden);
  double height = function(best);
  while (high - low > 1e-8) {
    const bool rightIsWider = high - best > best - low;
    const double probe = std::lerp(best, rightIsWider ? high : low, golden);
    const double found = function(probe);
    if (found > height) {
      (rightIsWider ? low : high) = std::exchange(best, probe);
      height = found;
    } else {
      (rightIsWider ? high : low) = probe;
    }
  }
  return best;
}

/// As a share of a piece: far finer than any label.
constexpr double zeroTolerance = 1e-10;

class PieceSampler {
public:
  PieceSampler(const FigureFrame& frame, const Graph& graph, const Piece& piece)
      : graph_(graph), piece_(piece), x_(piece.curve.x, piece.curve, frame.sample()),
        y_(graph.onMembers ? piece.curve.y : Value(), piece.curve, frame.sample()),
        value_(piece.value, piece.curve, frame.sample()) {}

  /// `along` is the length of the base before the piece.
  [[nodiscard]] SampledPiece sample(double along, double noise, bool refine) const {
    // Near a vertical tangent the value changes while x hardly does, so the variable counts too.
    const double weight = std::min(norm(foot(1) - foot(0)), 60.0);
    const auto traced = pointsAlong(
        [&](double share) {
          return foot(share) + upward * (graph_.onMembers ? 0 : share * weight);
        },
        4);
    SampledPiece sampled{&piece_};
    sampled.ordinates.reserve(traced.size());
    Ordinate last{.along = along, .foot = foot(0)};
    for (const CurvePoint& each : traced) {
      last = at(each.share, last);
      last.value = std::abs(last.value) > noise ? last.value : 0;
      sampled.ordinates.push_back(last);
    }
    if (refine && piece_.value.hasVariables()) {
      findTurns(traced, sampled);
    }
    return sampled;
  }

private:
  [[nodiscard]] Vec foot(double share) const { return Vec{x_(share), y_(share)} * graph_.xScale; }
  /// The ordinate at `share`, which lies just beyond `before`.
  [[nodiscard]] Ordinate at(double share, const Ordinate& before) const {
    const Vec here = foot(share);
    Ordinate ordinate{here.x / graph_.xScale, value_(share), here.x, here,
                      graph_.isInverted ? -upward : upward};
    if (graph_.onMembers) {
      const Vec ahead = foot(std::min(share + 1e-3, 1.0)) - foot(std::max(share - 1e-3, 0.0));
      // Moments go on the face that they stretch, which for sagging is the inner one.
      const bool isMoment = graph_.figure->dimension.matches(dim::moment);
      ordinate.positive = turned(unitVector(ahead)) * (isMoment ? -1 : 1);
      ordinate.along = before.along + norm(here - before.foot);
    }
    return ordinate;
  }

  void findTurns(std::span<const CurvePoint> traced, SampledPiece& sampled) const {
    const std::vector<Ordinate>& all = sampled.ordinates;
    for (std::size_t i = 1; i < all.size(); ++i) {
      const Ordinate& before = all[i - 1];
      if (before.value * all[i].value < 0) {
        sampled.zeros.push_back(
            at(bisect(std::cref(value_), traced[i - 1].share, traced[i].share, zeroTolerance),
               before));
        sampled.zeros.back().value = 0;
      }
    }
    // A turn may lie within the first or the last step, so the ends are candidates too.
    for (std::size_t i = 0; i < all.size(); ++i) {
      const std::size_t low = i == 0 ? 0 : i - 1;
      const std::size_t high = std::min(i + 1, all.size() - 1);
      for (const double sense : {1.0, -1.0}) {
        const auto height = [&](double share) { return sense * value_(share); };
        const double here = sense * all[i].value;
        const double rounding = 1e-11 * std::abs(here);
        const bool tops = (i == low || here > sense * all[low].value + rounding) &&
                          (i == high || here >= sense * all[high].value);
        const bool atEnd = i == low || i == high;
        const double inward = std::lerp(traced[i].share, traced[i == low ? high : low].share, 0.01);
        if (tops && here != 0 && (!atEnd || height(inward) > here + rounding)) {
          sampled.turns.push_back(
              at(summitOf(height, traced[low].share, traced[high].share), all[low]));
        }
      }
    }
  }

  const Graph& graph_;
  const Piece& piece_;
  AlongCurve x_;
  AlongCurve y_;
  AlongCurve value_;
};

} // namespace

bool hasVerticalMembers(const DiagramFigure& figure) {
  return figure.kind != DiagramFigure::Kind::Influence &&
         std::ranges::any_of(figure.pieces,
                             [](const Piece& piece) { return !piece.curve.x.hasVariables(); });
}

bool isOnTensionSide(const DiagramFigure& figure) {
  return localeInForce().diagramsOnTensionSide && figure.dimension.matches(dim::moment) &&
         figure.kind != DiagramFigure::Kind::Influence && !hasVerticalMembers(figure);
}

Graph::Graph(const FigureFrame& frame, const DiagramFigure& source)
    : figure(&source), onMembers(hasVerticalMembers(source)), isInverted(isOnTensionSide(source)),
      xScale(frame.scale()) {
  if (!onMembers && frame.bounds().width() > 0) {
    xScale *= FigureFrame::room.x / frame.bounds().width();
  }
  symbolic =
      frame.skeleton().b.x.hasSymbols() ||
      std::ranges::any_of(source.marks, [](const Mark& mark) { return mark.value.hasSymbols(); });
  const double noise = noiseIn(frame, source);
  for (const std::vector<Piece>* pieces : {&source.pieces, &source.lowerPieces}) {
    SampledLine line;
    for (const Piece& piece : *pieces) {
      symbolic = symbolic || piece.value.hasSymbols() || piece.curve.x.hasSymbols() ||
                 piece.curve.to.hasSymbols();
      const double along = line.empty() ? 0 : line.back().ordinates.back().along;
      line.push_back(PieceSampler(frame, *this, piece)
                         .sample(along, noise, source.kind != DiagramFigure::Kind::Envelope));
      for (const auto* ordinates : {&line.back().ordinates, &line.back().turns}) {
        for (const Ordinate& ordinate : *ordinates) {
          least = std::min(least, ordinate.value);
          greatest = std::max(greatest, ordinate.value);
        }
      }
    }
    if (!line.empty()) {
      lines.push_back(std::move(line));
    }
  }
  for (const Mark& mark : source.marks) {
    if (const double value = frame.number(mark.value); std::abs(value) > noise) {
      least = std::min(least, value);
      greatest = std::max(greatest, value);
    }
  }
  if (const double peak = std::max(greatest, -least); std::isnormal(peak)) {
    valueScale = onMembers ? tallestOnMember / peak
                           : std::min(tallestOrdinate / peak, plotHeight / (greatest - least));
  }
}

std::span<const Landmark> hingesOn(const FigureFrame& frame, const Graph& graph) {
  return graph.figure->name.isIn(Case::Released) ? std::span<const Landmark>()
                                                 : frame.skeleton().hinges;
}

std::optional<double> valueInside(const FigureFrame& frame, const Graph& graph, double x) {
  const double margin = 1e-6 / graph.xScale;
  for (const SampledPiece& sampled : graph.lines.front()) {
    if (sampled.ordinates.front().x + margin < x && x < sampled.ordinates.back().x - margin) {
      const Curve& curve = sampled.piece->curve;
      const AlongCurve across(curve.x, curve, frame.sample());
      const double share = bisect([&](double at) { return across(at) - x; }, 0, 1, zeroTolerance);
      return AlongCurve(sampled.piece->value, curve, frame.sample())(share);
    }
  }
  return std::nullopt;
}

std::vector<Ordinate> atIntervals(const SampledLine& line, double start, double pitch) {
  std::vector<Ordinate> found;
  double next = start;
  for (const SampledPiece& piece : line) {
    for (std::size_t i = 1; i < piece.ordinates.size(); ++i) {
      const Ordinate& from = piece.ordinates[i - 1];
      const Ordinate& to = piece.ordinates[i];
      for (; next <= to.along && from.along < to.along; next += pitch) {
        const double share = std::max(0.0, (next - from.along) / (to.along - from.along));
        found.push_back({std::lerp(from.x, to.x, share), std::lerp(from.value, to.value, share),
                         next, between(from.foot, to.foot, share),
                         between(from.positive, to.positive, share)});
      }
    }
  }
  return found;
}

} // namespace intrados::report::drawing
