#include "tests/solver/arches.hpp"

namespace intrados::test {
namespace {

using Order = std::vector<std::string>;

/// The equations and the reactions of the working, in their order and without the check.
Order orderOf(const Problem& problem, std::vector<Slip> slips = {}) {
  const bool isChecked = slips.empty();
  Analysis analysis(problem, std::move(slips));
  answerTo(analysis, Scalar::VerticalA);
  // The check needs every reaction; without it they must be asked for.
  if (!isChecked) {
    analysis.find(Request{Request::Kind::Reactions});
  }
  Order order;
  const auto note = [&](const std::optional<Balance>& balance) {
    if (balance) {
      order.push_back(balance->kind == Balance::Kind::Moments
                          ? "about " + balance->centre.identifier
                      : balance->kind == Balance::Kind::Vertical ? "up"
                                                                 : "across");
    }
  };
  for (const Step& step : analysis.conclude().steps) {
    for (const Entry& entry : step.entries) {
      if (const auto* equation = std::get_if<Equation>(&entry)) {
        note(equation->balance);
      } else if (const auto* line = std::get_if<Line>(&entry); line != nullptr && !step.isCheck()) {
        note(line->balance);
        if (line->sense != Sense::None) {
          order.push_back(line->result.name.identifier);
        }
      }
    }
  }
  return order;
}

/// Span 16 and rise 4, with 60 downward at x = 4.
Problem underPointLoad(ArchKind kind) {
  Problem problem = parabola(kind, 16, 4);
  problem.loads.push_back({PointLoad{.force = 60, .at = atX(4)}});
  return problem;
}

TEST_CASE("level pins give one reaction from each equation") {
  Problem problem = underPointLoad(ArchKind::ThreeHinged);
  CHECK(orderOf(problem) == Order{"about A", "V_B", "up", "V_A", "about C", "H"});

  problem.loads.push_back({PointLoad{.force = 9, .at = atX(2), .direction = Direction::Right}});
  CHECK(orderOf(problem) ==
        Order{"about A", "V_B", "up", "V_A", "about C", "H_B", "across", "H_A"});

  problem.tie.emplace();
  CHECK(orderOf(problem) == Order{"across", "H_A", "about A", "V_B", "up", "V_A", "about C", "T"});
}

TEST_CASE("symmetry stands in for moments about a support") {
  Problem problem = underPointLoad(ArchKind::ThreeHinged);
  problem.loads.push_back({PointLoad{.force = 60, .at = atX(12)}});
  CHECK(orderOf(problem) == Order{"V_A", "V_B", "about C", "H"});
}

TEST_CASE("unequal supports take two equations together, on the part with fewer loads") {
  Problem problem = underPointLoad(ArchKind::ThreeHinged);
  problem.shape = {.through = {{0, 0}, {8, 4}, {16, 1}}};
  CHECK(orderOf(problem) == Order{"about A", "about C", "H", "V_B", "up", "V_A"});

  problem.loads = {{PointLoad{.force = 60, .at = atX(12)}}};
  CHECK(orderOf(problem) == Order{"about B", "about C", "H", "V_A", "up", "V_B"});
}

TEST_CASE("a loaded part is taken if that avoids equations together") {
  Problem problem = underPointLoad(ArchKind::OneHinged);
  problem.ends = {{Support::A, EndKind::Pin}, {Support::A, EndKind::Roller}};
  CHECK(orderOf(problem) ==
        Order{"across", "H_B", "about C", "V_A", "up", "V_B", "about B", "M_B"});
}

TEST_CASE("a slip is followed from the student's side") {
  const Slip slip{{"V_A", 45, dim::force}, 40, Side::Left};
  CHECK(orderOf(underPointLoad(ArchKind::ThreeHinged), {slip}) ==
        Order{"about B", "V_A", "up", "V_B", "about C", "H"});
}

/// A way to hold an end, with the number of its unknowns.
struct Holding {
  std::vector<EndChange> changes;
  int unknowns;
};

std::vector<Holding> holdingsOf(Support end) {
  const EndChange inclined{end, EndKind::Roller, Value::pi() / 4};
  return {{{{end, EndKind::Free}}, 0},
          {{{end, EndKind::Pin}, {end, EndKind::Roller}}, 1},
          {{{end, EndKind::Pin}, inclined}, 1},
          {{{.support = end, .kind = EndKind::Free, .sidewaysSpring = 5}}, 1},
          {{{.support = end, .kind = EndKind::Free, .turningSpring = 5}}, 1},
          {{{end, EndKind::Pin}}, 2},
          {{{end, EndKind::VerticalGuide}}, 2},
          {{{end, EndKind::HorizontalGuide}}, 2},
          {{{end, EndKind::Fixed}, inclined}, 2},
          {{{end, EndKind::Fixed}}, 3}};
}

/// The frame (0, 0), (2, 4), (8, 5), (14, 4), (16, level), with 60 down at (2, 4) and 9 to the
/// right at (14, 4). Any hinge is at (8, 5), and any tie joins the two loaded corners.
void checkBalance(Problem problem, int level) {
  problem.shape = {.kind = ShapeKind::Polygonal,
                   .through = {{0, 0}, {2, 4}, {8, 5}, {14, 4}, {16, level}}};
  problem.loads = {{PointLoad{.force = 60, .at = atX(2)}},
                   {PointLoad{.force = 9, .at = atX(14), .direction = Direction::Right}}};
  Analysis analysis(problem);
  const auto force = [&](Scalar scalar) { return answerTo(analysis, scalar).value; };
  const Value upA = force(Scalar::VerticalA);
  const Value upB = force(Scalar::VerticalB);
  const Value inA = force(Scalar::HorizontalA);
  const Value inB = force(Scalar::HorizontalB);
  const Value atA = force(Scalar::MomentA);
  CHECK(upA + upB == 60);
  CHECK(inA + 9 == inB);
  CHECK(16 * upB + level * inB + force(Scalar::MomentB) - atA == 60 * 2 + 9 * 4);
  if (problem.kind == ArchKind::ThreeHinged) {
    CHECK(atA + 8 * upA - 5 * inA - 60 * 6 == (problem.tie ? force(Scalar::TieForce) : 0));
  }
  CHECK_NOTHROW(analysis.conclude());
}

TEST_CASE("any determinate set of restraints is solved, or is a mechanism") {
  const int level = GENERATE(0, 1);
  const int hinges = GENERATE(0, 1);
  const int ties = GENERATE(0, 1);
  int solved = 0;
  for (const Holding& a : holdingsOf(Support::A)) {
    for (const Holding& b : holdingsOf(Support::B)) {
      if (a.unknowns + b.unknowns + ties != 3 + hinges) {
        continue;
      }
      Problem problem{.kind = hinges == 1 ? ArchKind::ThreeHinged : ArchKind::TwoHinged};
      problem.ends = a.changes;
      problem.ends.insert(problem.ends.end(), b.changes.begin(), b.changes.end());
      if (ties == 1) {
        problem.tie = Tie{.ends = {{atX(2), atX(14)}}};
      }
      try {
        checkBalance(problem, level);
        ++solved;
      } catch (const Refused& refused) {
        CHECK(refused.refusals().at(0).reason.phrase.key.starts_with("mechanism."));
      }
    }
  }
  // A tie is inside the structure, so it cannot stand in for a support.
  CHECK((ties > hinges ? solved == 0 : solved >= 16));
}

} // namespace
} // namespace intrados::test
