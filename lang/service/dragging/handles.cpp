#include "lang/service/dragging/handles.hpp"

#include "lang/syntax/parser.hpp"

#include <fmt/format.h>

namespace intrados::service {

using report::upward;

std::vector<Handle> handlesOf(const check::CheckedFile& file, const lower::SolvedProblem& solved,
                              const report::FigurePlace& place) {
  // A structure in symbols is drawn with sample numbers, which its text does not hold.
  return solved.question.skeleton.b.x.isNumeric() ? HandleFinder(file, solved, place).find()
                                                  : std::vector<Handle>();
}

HandleFinder::HandleFinder(const check::CheckedFile& file, const lower::SolvedProblem& solved,
                           const report::FigurePlace& place)
    : problem_(file.problems.at(solved.number - 1)), said_(*problem_.description),
      frame_(solved.question, {}), place_(place), span_(frame_.number(frame_.skeleton().b.x)),
      maker_(problem_, *file.sources.front(), frame_, place) {}

std::vector<Handle> HandleFinder::find() && {
  // The handles of more would hide the figure.
  constexpr std::size_t mostLoads = 10;
  addHinge();
  addSections();
  // The points of these two shapes are not written as the figure has them.
  if (!said_.shape.sagAt && said_.shape.kind != ShapeKind::Trussed) {
    addSupport();
    addCrown();
  }
  for (const check::LoadTerm& load :
       std::span(said_.loads).first(std::min(said_.loads.size(), mostLoads))) {
    addLoad(load);
  }
  return std::move(handles_);
}

void HandleFinder::add(std::string label, Vec at, Vec aside,
                       std::initializer_list<std::optional<Slider>> sliders) {
  // On a phone this is the 24 pixels that a finger needs.
  constexpr double room = 25;
  Handle handle{std::move(label)};
  for (const std::optional<Slider>& slider : sliders) {
    if (slider && std::isnormal(slider->step) && std::isnormal(slider->rate)) {
      handle.sliders.push_back(*slider);
    }
  }
  if (handle.sliders.empty()) {
    return;
  }
  while (std::ranges::any_of(taken_, [&](Vec other) { return norm(other - at) < room; })) {
    at = at + (aside * 2);
  }
  taken_.push_back(at);
  handle.at = place_.shareOf(at);
  handles_.push_back(std::move(handle));
}

void HandleFinder::addHinge() {
  const Skeleton& skeleton = frame_.skeleton();
  if (said_.hinge) {
    if (const auto hinge = placed(*said_.hinge)) {
      add("The hinge", hinge->at, upward, {hinge->slider});
    }
  } else if (skeleton.hinges.size() == 1 && !skeleton.cable && problem_.variables.empty()) {
    // A hinge that stands at the crown by default has no statement yet.
    const syntax::Span& shape =
        said_.shape.statement.source ? said_.shape.statement : said_.structure;
    const std::size_t end = syntax::spanOfLine(shape.source, shape.location().line).end;
    const Point& hinge = skeleton.hinges.front().at;
    add("The hinge", frame_.paper(hinge), upward,
        {maker_.writing({shape.source, end, end}, frame_.number(hinge.x), alongSpan(),
                        {.before = "\nhinge at "})});
  }
}

void HandleFinder::addSections() {
  constexpr std::size_t mostSections = 8;
  std::vector<std::pair<Vec, std::optional<Slider>>> sections;
  // Questions at one place move together, as M, N and Q there do.
  const auto take = [&](const std::optional<check::PositionTerm>& position) {
    const bool isLandmark =
        !position || position->values.empty() || position->kind == Position::Kind::Corner;
    const auto section = isLandmark ? std::nullopt : placed(*position);
    if (!section) {
      return;
    }
    const auto same = std::ranges::find_if(sections, [&](const auto& other) {
      return norm(other.first - section->at) < 1e-3 &&
             other.second->isVertical == section->slider.isVertical;
    });
    if (same != sections.end()) {
      gang(same->second, section->slider);
    } else if (sections.size() < mostSections) {
      sections.emplace_back(section->at, section->slider);
    }
  };
  for (const check::NamedSectionTerm& named : said_.sections) {
    take(named.at);
  }
  for (const check::FindTerm& find : said_.finds) {
    if (const auto* request = std::get_if<check::RequestTerm>(&find.question)) {
      take(request->effect.at);
    } else {
      check::forEachQuery(std::get<check::Term>(find.question),
                          [&](const check::QueryTerm& query) { take(query.effect.at); });
    }
  }
  std::size_t number = 0;
  for (const auto& [at, slider] : sections) {
    add(sections.size() == 1 ? "The section" : fmt::format("Section {}", ++number),
        frame_.skeleton().girder ? Vec{at.x, frame_.girderLevel()} : at, -upward, {slider});
  }
}

void HandleFinder::addLoad(const check::LoadTerm& load) {
  const std::string label = fmt::format("load on line {}", load.span.location().line);
  if (!load.at) {
    addSpreadLoad(load, label);
    return;
  }
  const auto point = placed(*load.at);
  if (!point) {
    return;
  }
  // The handle is on the shaft of the arrow, which pushes an arch and pulls a cable.
  constexpr double shaft = 18;
  const Skeleton& skeleton = frame_.skeleton();
  const Vec behind = load.direction == Direction::Down   ? upward
                     : load.direction == Direction::Up   ? -upward
                     : load.direction == Direction::Left ? report::rightward
                                                         : -report::rightward;
  const Vec side = skeleton.cable && !skeleton.girder ? -behind : behind;
  Vec at = point->at;
  at.y = skeleton.girder ? frame_.girderLevel()
         : said_.deck && load.direction == Direction::Down && load.kind == syntax::Word::Point
             ? frame_.bounds().high.y + 10
             : at.y;
  add("The " + label, at + (side * shaft), side, {point->slider});
}

void HandleFinder::addSpreadLoad(const check::LoadTerm& load, const std::string& label) {
  using enum syntax::Word;
  const auto addEnd = [&](bool isStart, Vec at, const std::optional<Slider>& slider) {
    const bool followsRib = load.alongAxis || load.kind == Radial || (slider && slider->isVertical);
    at.y = frame_.skeleton().girder ? frame_.girderLevel() + 10
           : followsRib             ? at.y + 8
                                    : frame_.bounds().high.y + 14;
    add(fmt::format("The {} of the {}", isStart ? "start" : "end", label), at, upward, {slider});
  };
  // A shape that follows from such a load needs it on the whole span.
  const bool isShaped = frame_.skeleton().cable || said_.shape.kind == ShapeKind::Funicular;
  if (isShaped && load.alongAxis) {
    return;
  }
  const Range::Kind kind = load.range.kind;
  for (const check::PositionTerm& end : load.range.ends) {
    if (const auto point = placed(end)) {
      addEnd(&end == load.range.ends.data(), point->at, point->slider);
    }
  }
  const bool isSideways = load.direction == Direction::Left || load.direction == Direction::Right;
  if (kind == Range::Kind::Between || kind == Range::Kind::Segment || isSideways ||
      !problem_.variables.empty()) {
    return;
  }
  // `on left half`, or no range at all, is written out as `from … to …`.
  const syntax::Node statement =
      syntax::parseLine(load.span.source, load.span.location().line).value();
  const syntax::Node* clause = statement.clause({LeftHalf, RightHalf, WholeSpan});
  const syntax::Span span = clause != nullptr
                                ? clause->span
                                : syntax::Span{load.span.source, load.span.end, load.span.end};
  const std::string from = clause != nullptr ? "from " : " from ";
  const bool fromMiddle = kind == Range::Kind::RightHalf;
  const bool toMiddle = kind == Range::Kind::LeftHalf;
  const double start = fromMiddle ? span_ / 2 : 0;
  const double end = toMiddle ? span_ / 2 : span_;
  addEnd(true, onAxis(start),
         maker_.writing(span, start, alongSpan(),
                        {.before = from, .after = toMiddle ? " to span/2" : " to B"}));
  addEnd(false, onAxis(end),
         maker_.writing(span, end, alongSpan(),
                        {.before = from + (fromMiddle ? "span/2 to " : "A to ")}));
}

} // namespace intrados::service
