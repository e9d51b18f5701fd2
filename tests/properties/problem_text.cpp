#include "tests/properties/problem_text.hpp"

#include "tests/math/support.hpp"

#include <algorithm>

namespace intrados::testing {
namespace {

std::string measured(const Value& value, const std::string& unit) {
  std::ostringstream text;
  text.precision(12);
  if (value.isNumeric()) {
    text << value.toDouble() << ' ' << unit;
  } else {
    text << book(value);
  }
  return text.str();
}

std::string line(const std::string& word, const std::optional<Value>& value,
                 const std::string& unit) {
  return value ? word + " " + measured(*value, unit) + "\n" : "";
}

template <class Enum> std::string wordFor(Enum choice, std::vector<std::string> words) {
  return words.at(static_cast<std::size_t>(choice));
}

std::string wordsFor(const Point& point) {
  return "(" + measured(point.x, "m") + ", " + measured(point.y, "m") + ")";
}

std::string wordsFor(const Position& at) {
  return at.kind == Position::Kind::OnAxis
             ? wordsFor(Point{at.value, at.height})
             : measured(at.value, "m") +
                   wordFor(at.kind, {"", " from B", " right of crown", " (hinge)"});
}

std::string wordsFor(const Range& range) {
  return wordFor(range.kind, {"", " on left half", " on right half",
                              " on segment " + std::to_string(range.segment),
                              " from " + wordsFor(range.from) + " to " + wordsFor(range.to)});
}

std::string wordsFor(Direction direction) {
  return wordFor(direction, {"", " up", " left", " right"});
}

std::string wordsFor(const PointLoad& load) {
  return "point " + measured(load.force, "kN") + " at " + wordsFor(load.at) +
         (load.bracketFrom ? " bracket from " + wordsFor(*load.bracketFrom) : "") +
         (load.normal ? " normal" : "") +
         (load.inclination ? " inclined " + measured(*load.inclination * 180 / Value::pi(), "deg")
                           : wordsFor(load.direction));
}

std::string wordsFor(const DistributedLoad& load) {
  return (load.end ? "linear " : "uniform ") + measured(load.start, "kN/m") +
         (load.end ? " to " + measured(*load.end, "kN/m") : "") + wordsFor(load.range) +
         wordsFor(load.direction) + (load.alongAxis ? " along axis" : "");
}

std::string wordsFor(const RadialLoad& load) {
  return "radial " + measured(load.pressure, "kN/m") + wordsFor(load.range);
}

std::string wordsFor(const CoupleLoad& load) {
  return "couple " + measured(load.moment, "kNm") + (load.clockwise ? " " : " counter") +
         "clockwise at " + wordsFor(load.at);
}

std::string wordsFor(const SectionProperty& property, const std::string& unit) {
  return (property.value ? measured(*property.value, unit) : "") +
         (property.law == SectionLaw::Secant ? " secant" : " constant") +
         (property.segment ? " on segment " + std::to_string(*property.segment) : "") + "\n";
}

std::string shapeLines(const Shape& shape) {
  const std::string rise = shape.kind == ShapeKind::Cable ? "sag" : "rise";
  std::string text = line("span", shape.span, "m") + line(rise, shape.rise, "m") +
                     line(rise, shape.riseFromA, "m from A") +
                     line(rise, shape.riseFromB, "m from B") + line("radius", shape.radius, "m");
  if (shape.angle) {
    text += line("angle", *shape.angle * 180 / Value::pi(), "deg");
  }
  if (shape.height) {
    const Value crown = substitute(*shape.height, Value::variable("x"), shape.span.value_or(0) / 2);
    text += line("axis y =", crown, "m * sin(pi*x/span)");
  }
  for (const Point& point : shape.through) {
    text += (&point == shape.through.data() ? "through " : ", ") + wordsFor(point);
  }
  for (const Leg& leg : shape.legs) {
    text += (leg.radius ? "segment arc to " : "segment line to ") + wordsFor(leg.to) +
            (leg.radius ? line(" radius", leg.radius, "m") : "\n");
  }
  return text + (shape.through.empty() ? "" : "\n");
}

std::string strainLines(const Problem& problem) {
  std::string text = line("E", problem.modulus, "kPa") + line("alpha", problem.expansion, "/degC") +
                     line("temperature rise", problem.temperatureRise, "degC");
  for (const SectionProperty& property : problem.secondMoments) {
    text += "I " + wordsFor(property, "m^4");
  }
  if (problem.area) {
    text += "area " + wordsFor(*problem.area, "m^2") + "include rib-shortening\n";
  }
  for (const Settlement& moved : problem.settlements) {
    const std::string word = moved.support == Support::A ? "settle A" : "settle B";
    text += (moved.right.isZero() ? "" : line(word, moved.right, "m right")) +
            line(word, -moved.up, "m down") +
            (moved.turn.isZero() ? "" : line(word, -moved.turn, "rad clockwise"));
  }
  return text;
}

std::string supportLines(const EndChange& change) {
  const std::string word = change.support == Support::A ? "support A " : "support B ";
  const std::string kind = change.kind
                               ? word +
                                     wordFor(*change.kind, {"pin", "fixed", "free", "roller",
                                                            "guide vertical", "guide horizontal"}) +
                                     (change.lean ? line(" inclined", change.lean, "rad") : "\n")
                               : "";
  return kind + line(word + "spring", change.sidewaysSpring, "kN/m") +
         line(word + "spring", change.verticalSpring, "kN/m vertical") +
         line(word + "spring", change.turningSpring, "kNm/rad rotational");
}

std::string movingLine(const MovingLoad& load) {
  if (load.intensity) {
    return "moving uniform " + measured(*load.intensity, "kN/m") +
           (load.length ? line(" length", load.length, "m") : "\n");
  }
  std::string text = load.spacings.empty() ? "moving point " : "moving train ";
  for (const Value& axle : load.axles) {
    text += (&axle == load.axles.data() ? "" : ", ") + measured(axle, "kN");
  }
  for (const Value& spacing : load.spacings) {
    text += (&spacing == load.spacings.data() ? " spacing " : ", ") + measured(spacing, "m");
  }
  return text + "\n";
}

} // namespace

std::string textOf(const Problem& problem) {
  std::string text =
      problem.shape.kind == ShapeKind::Cable
          ? "cable"
          : "arch " +
                wordFor(problem.kind, {"three-hinged ", "two-hinged ", "one-hinged ", "fixed ",
                                       "four-hinged ", "cantilever "}) +
                wordFor(problem.shape.kind, {"parabolic", "circular", "semicircular", "elliptical",
                                             "polygonal", "compound", "curved", "funicular"});
  text += "\n" + shapeLines(problem.shape) +
          (problem.hinge ? "hinge at " + wordsFor(*problem.hinge) + "\n" : "");
  if (problem.tie) {
    const std::string details =
        line("tie height", problem.tie->height, "m") + line("tie EA", problem.tie->stiffness, "kN");
    const auto& ends = problem.tie->ends;
    text += ends ? "tie from " + wordsFor(ends->first) + " to " + wordsFor(ends->second) + "\n" +
                       details
            : details.empty() ? "tie\n"
                              : details;
  }
  for (const EndChange& change : problem.ends) {
    text += supportLines(change);
  }
  text += problem.deck ? "deck panels " + std::to_string(problem.deck->panels) + "\n" : "";
  if (problem.slidingB) {
    text += problem.slidingB->stiffness
                ? line("support B spring", problem.slidingB->stiffness, "kN/m")
                : "support B roller\n";
  }
  for (const AppliedLoad& applied : problem.loads) {
    text +=
        "load " + std::visit([](const auto& load) { return wordsFor(load); }, applied.load) + "\n";
  }
  return text + strainLines(problem) + (problem.moving ? movingLine(*problem.moving) : "") +
         (problem.girder ? "girder three-hinged\n" : "");
}

} // namespace intrados::testing
