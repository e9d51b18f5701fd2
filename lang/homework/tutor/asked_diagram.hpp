#pragma once

#include "lang/homework/tutor/working_graph.hpp"
#include "lang/report/document/article.hpp"
#include "lang/report/figures/diagrams/graph.hpp"

namespace intrados::homework::tutor {

/// An ordinate by which a diagram is checked.
struct AskedOrdinate {
  enum class Kind : std::uint8_t {
    Joint,  ///< an end, or where two pieces meet
    Before, ///< the side of a jump that is nearer to A
    After,
    Middle, ///< of a curved piece
    Peak,   ///< of a curved piece, where the working finds one
  };

  Kind kind = Kind::Joint;
  Value value;
  /// Its piece of the diagram.
  const Piece* piece = nullptr;
  /// None for a peak, whose place may be asked for too.
  std::optional<Point> at;
  report::drawing::Ordinate onPaper;

  [[nodiscard]] bool isWithinPiece() const { return kind == Kind::Middle || kind == Kind::Peak; }
};

/// A diagram or an influence line, as a student is asked for it.
class AskedDiagram {
public:
  /// The frame must outlive this object. Call it within the solution's Assumptions.
  AskedDiagram(const report::drawing::FigureFrame& frame, const DiagramFigure& figure,
               const WorkingGraph& working);

  [[nodiscard]] const DiagramFigure& figure() const { return *graph_.figure; }
  /// From A to B; none if the diagram cannot be checked.
  [[nodiscard]] const std::vector<AskedOrdinate>& ordinates() const { return ordinates_; }
  [[nodiscard]] bool isInSymbols() const { return graph_.symbolic; }
  /// The size of its largest ordinate, at the sample of any symbols.
  [[nodiscard]] double largest() const { return std::max(graph_.greatest, -graph_.least); }

  /// Whether a value of the working is of the sort that this diagram plots.
  [[nodiscard]] bool isOrdinate(const Quantity& quantity) const;

  /// "The influence line of H".
  [[nodiscard]] report::Text title() const;
  /// "Just left of x = 4 m".
  [[nodiscard]] report::Text placeOf(const AskedOrdinate& ordinate) const;
  /// The student's diagram, from one value or none for each ordinate. By itself it has a scale of
  /// its own, which tells nothing of the true one.
  [[nodiscard]] report::Picture drawn(std::span<const std::optional<Value>> typed,
                                      bool overTrueOne) const;

private:
  void add(AskedOrdinate::Kind kind, const report::drawing::SampledPiece& sampled,
           const Value& variable, const report::drawing::Ordinate& onPaper);
  void addInner(const report::drawing::SampledPiece& sampled, const WorkingGraph& working);
  [[nodiscard]] report::Text pointName(const Point& point) const;

  const report::drawing::FigureFrame* frame_;
  report::drawing::Graph graph_;
  std::vector<AskedOrdinate> ordinates_;
};

/// Whether a student could be expected to type this value.
bool isTypable(const Value& value);

} // namespace intrados::homework::tutor
