#include "lang/report/figures/diagrams/key_ordinates.hpp"

#include "solver/math/math_error.hpp"

#include <ranges>

namespace intrados::report::drawing {
namespace {

using Role = KeyOrdinate::Role;

/// With more pieces than this, only the extremes are labelled.
constexpr std::size_t mostFeaturedPieces = 12;
constexpr std::size_t mostMarks = 12;
constexpr std::size_t mostKeys = 22;

KeyOrdinate sampledKey(const Graph& graph, const Ordinate& ordinate, Role role) {
  KeyOrdinate key{ordinate, role};
  if (!graph.symbolic) {
    key.value = Value::inexact(ordinate.value);
    key.x = Value::inexact(ordinate.x);
  }
  return key;
}

KeyOrdinate endKey(const Graph& graph, const SampledPiece& sampled, bool atStart) {
  const Ordinate& end = atStart ? sampled.ordinates.front() : sampled.ordinates.back();
  KeyOrdinate key = sampledKey(graph, end, Role::Feature);
  key.lean = atStart ? 1 : -1;
  if (graph.symbolic) {
    const Curve& curve = sampled.piece->curve;
    const Value& limit = atStart ? curve.from : curve.to;
    try {
      key.value = substitute(sampled.piece->value, curve.variable, limit);
      key.x = substitute(curve.x, curve.variable, limit);
    } catch (const MathError&) {
      // It has a value only in the limit, or given the problem's assumptions.
      key.value.reset();
    }
  }
  return key;
}

/// On a vertical member many points share an x, and the value tells which is meant.
Ordinate locate(const Graph& graph, double x, double value) {
  Ordinate best{x, value, x * graph.xScale, {x * graph.xScale, 0}};
  if (!graph.onMembers) {
    return best;
  }
  double least = std::numeric_limits<double>::max();
  for (const SampledLine& line : graph.lines) {
    for (const SampledPiece& piece : line) {
      for (const auto* ordinates : {&piece.ordinates, &piece.turns}) {
        for (const Ordinate& ordinate : *ordinates) {
          const double miss = (std::abs(ordinate.x - x) * graph.xScale) +
                              (std::abs(ordinate.value - value) * graph.valueScale);
          if (miss < least) {
            least = miss;
            best = {x, value, ordinate.along, ordinate.foot, ordinate.positive};
          }
        }
      }
    }
  }
  return best;
}

void addMarks(const FigureFrame& frame, const Graph& graph, std::vector<KeyOrdinate>& keys) {
  for (const Mark& mark : graph.figure->marks) {
    const double value = frame.number(mark.value);
    if (keys.size() < mostMarks || graph.isExtreme(value)) {
      keys.push_back({locate(graph, frame.number(mark.x), value),
                      graph.same(value, 0) ? Role::Zero : Role::Marked, mark.value, mark.x});
    }
  }
}

void addFeatures(const Graph& graph, const SampledLine& line, std::vector<KeyOrdinate>& keys) {
  const bool few = line.size() <= mostFeaturedPieces;
  const auto wanted = [&](const Ordinate& ordinate) {
    return !graph.same(ordinate.value, 0) && (few || graph.isExtreme(ordinate.value));
  };
  for (std::size_t i = 0; i < line.size(); ++i) {
    const SampledPiece& piece = line[i];
    const Ordinate& start = piece.ordinates.front();
    const Ordinate& end = piece.ordinates.back();
    const bool continues = i > 0 && graph.same(line[i - 1].ordinates.back().value, start.value) &&
                           norm(graph.tip(line[i - 1].ordinates.back()) - graph.tip(start)) < 3;
    if (graph.onMembers && !piece.piece->value.hasVariables()) {
      // Along a member, a constant value has one label.
      if (wanted(start) && !continues) {
        keys.push_back(endKey(graph, piece, true));
        keys.back().ordinate.foot = between(start.foot, end.foot, 0.5);
        keys.back().x.reset();
      }
      continue;
    }
    if (continues && wanted(start) && !keys.empty()) {
      keys.back().lean = 0;
    } else if (wanted(start)) {
      keys.push_back(endKey(graph, piece, true));
    }
    for (const Ordinate& turn : piece.turns) {
      if (wanted(turn)) {
        keys.push_back(sampledKey(graph, turn, Role::Marked));
      }
    }
    if (wanted(end)) {
      keys.push_back(endKey(graph, piece, false));
    }
  }
}

/// A zero may fall on a sampled ordinate, or on the joint of two pieces.
void addZeros(const Graph& graph, const SampledLine& line, std::vector<KeyOrdinate>& keys) {
  double lastValue = 0;
  std::vector<const Ordinate*> zerosSince;
  for (const SampledPiece& piece : line) {
    for (const Ordinate& zero : piece.zeros) {
      keys.push_back(sampledKey(graph, zero, Role::Zero));
    }
    for (const Ordinate& ordinate : piece.ordinates) {
      if (ordinate.value == 0) {
        zerosSince.push_back(&ordinate);
        continue;
      }
      if (!zerosSince.empty() && zerosSince.size() <= 2 && lastValue * ordinate.value < 0) {
        keys.push_back(sampledKey(graph, *zerosSince.front(), Role::Zero));
      }
      zerosSince.clear();
      lastValue = ordinate.value;
    }
  }
}

void addUnderAxles(const FigureFrame& frame, const Graph& graph, std::vector<KeyOrdinate>& keys) {
  std::vector<Arrow> axles = graph.figure->axles;
  if (const auto& second = graph.figure->secondPosition) {
    axles.insert(axles.end(), second->axles.begin(), second->axles.end());
  }
  for (std::size_t i = 0; !graph.symbolic && i < std::min(axles.size(), mostMarks); ++i) {
    const double x = frame.number(axles[i].at.x);
    if (const auto value = valueInside(frame, graph, x); value && !graph.same(*value, 0)) {
      keys.push_back(sampledKey(graph, locate(graph, x, *value), Role::Feature));
    }
  }
}

/// The sizes of the results that the lines and tables of the working give.
std::vector<double> numbersInText(const FigureFrame& frame) {
  std::vector<double> numbers;
  const auto add = [&](const Value* value) {
    if (value != nullptr && value->isNumeric()) {
      numbers.push_back(std::abs(frame.number(*value)));
    }
  };
  for (const Step& step : frame.steps()) {
    for (const Entry& entry : step.entries) {
      if (const auto* line = std::get_if<Line>(&entry)) {
        add(&line->result.value);
      } else if (const auto* table = std::get_if<Table>(&entry)) {
        for (const Table::Cell& cell : table->rows | std::views::join) {
          add(std::get_if<Value>(&cell));
        }
      }
    }
  }
  return numbers;
}

/// A diagram of forces has no label that the working does not bear out, but for an extreme that
/// stands clear of the values that it does.
void keepToText(const FigureFrame& frame, const Graph& graph, std::vector<KeyOrdinate>& keys) {
  const std::vector<double> numbers = numbersInText(frame);
  std::vector<KeyOrdinate> others;
  std::erase_if(keys, [&](const KeyOrdinate& key) {
    const double size = std::abs(key.role == Role::Zero ? key.ordinate.x : key.ordinate.value);
    if (std::ranges::any_of(
            numbers, [&](double number) { return std::abs(number - size) <= 1e-6 * size; })) {
      return false;
    }
    others.push_back(key);
    return true;
  });
  const std::vector<KeyOrdinate> given = keys;
  for (const KeyOrdinate& key : others) {
    const auto isNear = [&](const KeyOrdinate& other) {
      return std::abs(other.ordinate.value - key.ordinate.value) <
             0.02 * std::abs(key.ordinate.value);
    };
    if (key.role != Role::Zero && graph.isExtreme(key.ordinate.value) &&
        (graph.figure->dimension.matches(dim::moment) || std::ranges::none_of(given, isNear))) {
      keys.push_back(key);
    }
  }
}

/// An extreme is marked wherever it occurs, or once if that is in many places.
void promoteExtremes(const Graph& graph, std::vector<KeyOrdinate>& keys) {
  for (const double extreme : {graph.greatest, graph.least}) {
    const auto isExtreme = [&](const KeyOrdinate& key) {
      return key.role != Role::Zero && key.value && graph.same(key.ordinate.value, extreme);
    };
    int left = std::ranges::count_if(keys, isExtreme) <= 2 ? 2 : 1;
    for (KeyOrdinate& key : keys) {
      if (isExtreme(key) && left-- > 0) {
        key.role = Role::Extreme;
      }
    }
  }
}

} // namespace

std::vector<KeyOrdinate> keyOrdinates(const FigureFrame& frame, const Graph& graph) {
  if (graph.valueScale == 0 || graph.lines.empty()) {
    return {};
  }
  std::vector<KeyOrdinate> all;
  const DiagramFigure::Kind kind = graph.figure->kind;
  // In numbers the pieces of a section force tell all. Those of an envelope are only an outline.
  if (graph.symbolic || kind != DiagramFigure::Kind::SectionForce) {
    addMarks(frame, graph, all);
  }
  if (kind != DiagramFigure::Kind::Envelope) {
    addFeatures(graph, graph.lines.front(), all);
    addZeros(graph, graph.lines.front(), all);
    addUnderAxles(frame, graph, all);
  }
  if (!graph.symbolic && kind == DiagramFigure::Kind::SectionForce) {
    keepToText(frame, graph, all);
  }
  const auto isZero = [](const KeyOrdinate& key) { return key.role == Role::Zero; };
  if (std::cmp_greater(std::ranges::count_if(all, isZero), mostKeys)) {
    std::erase_if(all, isZero);
  }
  promoteExtremes(graph, all);
  std::ranges::stable_sort(all, {}, &KeyOrdinate::role);
  std::vector<KeyOrdinate> kept;
  for (KeyOrdinate& key : all) {
    const auto twin = std::ranges::find_if(kept, [&](const KeyOrdinate& other) {
      return (norm(graph.tip(other.ordinate) - graph.tip(key.ordinate)) < 3 &&
              key.lean * other.lean >= 0) ||
             (graph.same(other.ordinate.value, key.ordinate.value) &&
              norm(other.ordinate.foot - key.ordinate.foot) < 3);
    });
    if (twin != kept.end() && twin->role == Role::Marked && key.role == Role::Feature &&
        kind == DiagramFigure::Kind::SectionForce && !graph.symbolic) {
      *twin = std::move(key); // The value under a load matters more than a shallow turn beside it.
    } else if (twin != kept.end()) {
      twin->lean = twin->lean == 0 ? key.lean : twin->lean;
    } else if (kept.size() < mostKeys) {
      kept.push_back(std::move(key));
    }
  }
  for (KeyOrdinate& key : kept) {
    key.besideStep = std::ranges::any_of(kept, [&](const KeyOrdinate& other) {
      return key.lean * other.lean < 0 && key.ordinate.value * other.ordinate.value > 0 &&
             norm(key.ordinate.foot - other.ordinate.foot) < 0.01;
    });
    if (!graph.symbolic) {
      key.value = frame.rounded(key.ordinate.value);
    }
    if (!graph.symbolic && key.x) {
      key.x = frame.rounded(std::abs(key.ordinate.x * graph.xScale) < 1e-9 ? 0 : key.ordinate.x);
    }
  }
  return kept;
}

const KeyOrdinate* extremeAmong(std::span<const KeyOrdinate> keys, const Graph& graph, int sense) {
  const auto found = std::ranges::find_if(keys, [&](const KeyOrdinate& key) {
    return key.role == Role::Extreme &&
           graph.same(key.ordinate.value, sense > 0 ? graph.greatest : graph.least);
  });
  return found == keys.end() ? nullptr : &*found;
}

} // namespace intrados::report::drawing
