#include "lang/homework/marking/mark.hpp"
#include "tests/homework/support.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

using Grade = Mark::Grade;
using Rows = std::vector<std::string>;

/// At x = 4 m: y = 2.25 m, θ = 20.556°, V = 50 kN, N = 142.40 kN, Q = 0 and M₀ = 400 kN·m.
const std::string parabola =
    "let L = 16 m\n" + halfLoaded + "find V_A, V_B, H, slope(4 m), M(4 m), N(4 m), Q(4 m)\n";

/// V_A = 76 kN and H = 60 kN; at x = 5 m, y = 3.3755 m, where a parabola has 3.2 m.
const std::string circle = "arch three-hinged circular\nspan 25 m\nrise 5 m\n"
                           "load point 100 kN at 6 m\nfind V_A, M(5 m), N(5 m)\n";

const std::string inSymbols = "symbol w: force/length\nsymbol l, h: length\n"
                              "arch three-hinged parabolic\nspan l\nrise h\n"
                              "load uniform w on left half\nfind V_B, H, M(l/4)\n";

/// Each row is `query,value,unit` of student 1's problem 1.
std::vector<Mark> marksOf(const std::string& problem, const Rows& rows,
                          double tolerance = defaultTolerance) {
  std::string csv = "student,problem,query,value,unit\n";
  for (const std::string& row : rows) {
    csv += "1,1," + row + '\n';
  }
  return mark(assigned(problem, 1), readResponses("answers.csv", csv).all, tolerance).marks;
}

void checkMark(const Mark& mark, Grade grade, std::string_view feedback) {
  CAPTURE(mark.feedback, feedback);
  CHECK(mark.grade == grade);
  CHECK(has(mark.feedback, feedback));
}

void checkRow(const std::string& problem, const std::string& row, Grade grade,
              std::string_view feedback) {
  CAPTURE(row);
  checkMark(marksOf(problem, {row}).at(0), grade, feedback);
}

} // namespace

TEST_CASE("a right answer is right in any compatible unit") {
  const Rows rows{"H,133.3,kN",          "H,133333,N",         "H,0.1333,MN",
                  "H,29.97,kip",         "H,400/3,KN",         "H,133.3 kN,",
                  "H,133.3 kN,kN",       "va,150,kN",          "M(4m),100,kN-m",
                  "M(4 m),73.76,kip*ft", "slope(4 m),20.56,°", "slope(4 m),0.3588,rad"};
  const std::vector<Mark> marks = marksOf(parabola, rows);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    CAPTURE(rows[row]);
    checkMark(marks[row], Grade::Right, "Correct.");
  }
  checkRow(parabola, "H,133.3,", Grade::Right, "kN was assumed");
  checkRow(parabola, "slope(4 m),20.56,", Grade::Right, "deg was assumed");
  checkRow(parabola, "H,\"133,333\",N", Grade::Right, "read as 133333");
  checkRow(parabola, "H,133.3,kN*m", Grade::Wrong, "Wrong kind of unit");
}

TEST_CASE("answers are read as students write them") {
  // On the unloaded half, M = 50 × 4 − 133.33 × 2.25; at A, tan θ = 4h/L = 0.75.
  const std::string problem =
      "let L = 16 m\n" + halfLoaded + "find H, H_B, M(12 m), min(M), slope(A), N(4 m)\n";
  for (const char* row : {"M(12 m),100 hogging,kNm",
                          "M(12 m),100 kN·m (hogging),",
                          "M(12 m),-100 Hogging,",
                          "M(12 m),100,kNm hogging",
                          "M(12 m),−100 kN·m (100 kN·m hogging),",
                          "M(12 m),M = -100,",
                          "M(12 m),M = 200 - 300 = -100,kNm",
                          "M(12 m),－100,kNm",
                          "M(12 m),﹣100 kNm,",
                          "M(12 m),-100000,Nm",
                          "M(12 m),-0.1 MNm,",
                          "M(12 m),-1e8 Nmm,",
                          "M(12.0 m),-100,",
                          "m(12),-100,",
                          "M_min,-100,",
                          "H,133.3 kN inward,",
                          "H_B,133.3 to the left,",
                          "N(4 m),142.4 kN compression,",
                          "slope(A),36°52',",
                          "slope(A),36° 52′ 12″,deg"}) {
    checkRow(problem, row, Grade::Right, "Correct.");
  }
  checkRow(problem, "M(12 m),100 sagging,", Grade::Wrong, "sign is flipped");
  checkRow(problem, "H,133.3 outward,", Grade::Wrong, "sign is flipped");
  checkRow(problem, "H,133.3 hogging,", Grade::Unread, "does not describe");
  for (const char* row : {"H,wl²/16h,", "H,w l^2/(16 h),", "H,l²w/16h,", "H,H = w(l/4)^2/h,",
                          "\"M(l/4)\",wl^2/64 sagging,"}) {
    checkRow(inSymbols, row, Grade::Right, "Correct.");
  }
  checkRow(inSymbols, "H,wl²/8h,", Grade::Wrong, "Wrong.");
  checkRow(inSymbols, "V_B,wl²h/8lh,", Grade::Right, "Correct.");
}

TEST_CASE("fractions, capitals, other scripts and remarks are read as they are meant") {
  // H = 400/3 kN = 29,974 lb; y(4 m) = 9/4 m = 7′ 4.6″; the least moment is −100 kN·m.
  const std::string problem = "let L = 16 m\n" + halfLoaded + "find H, y(4 m), M(12 m), min(M)\n";
  for (const char* row : {"H,400/3 kN,",
                          "H,400 / 3kN,",
                          "H,133 1/3 kN,",
                          "H,133⅓,",
                          "H,१३३.३,",
                          "H,١٣٣٫٣,",
                          "H,１３３．３ｋＮ,",
                          "H,133·3 kN,",
                          "H,1.333 x 10^5 n,",
                          "H,4·10^2/3,",
                          "H,133.3 (kN),",
                          "H,29974#,",
                          "H,29.97 K,",
                          "H,about 133 kN,",
                          "H,133.3 kN (rounded),",
                          "H,H: 133.3,",
                          "y(4 m),2¼ M,",
                          "y(4 m),7′4.6″,",
                          "M(12 m),-100 KN.M,",
                          "M(12 m),-100,KN·M",
                          "M(12 m),-99 9/10,",
                          "M(12 m),-300/3 kN-m,",
                          "min(M),100,",
                          "min(M),-100,"}) {
    checkRow(problem, row, Grade::Right, "Correct");
  }
  for (const char* row : {"H,400/3 N,", "H,133.3 (N),", "H,1/3 kN,", "M(12 m),100,",
                          "min(M),100 sagging,", "min(M),120,"}) {
    checkRow(problem, row, Grade::Wrong, "Expected");
  }
  for (const char* row : {"H,about 140 kN,", "H,minus 133.3,", "H,133.3 furlongs,"}) {
    checkRow(problem, row, Grade::Unread, "Unreadable");
  }
  for (const char* row : {"V_B,1/8 wl,", "V_B,1/8 W L,", "H,1/16wl²/h,", "H,WL**2/16H,"}) {
    checkRow(inSymbols, row, Grade::Right, "Correct.");
  }
  checkRow(inSymbols, "V_B,3/8 wl,", Grade::Wrong, "Expected");
  const std::string bothCases = "symbol w: force/length\nsymbol W: force\nsymbol L: length\n"
                                "arch three-hinged parabolic\nspan L\nrise L/4\n"
                                "load point W at L/4\nload uniform w\nfind V_B\n";
  checkRow(bothCases, "V_B,W/4 + wl/2,", Grade::Right, "Correct.");
  checkRow(bothCases, "V_B,w/4 + Wl/2,", Grade::Wrong, "Wrong.");
}

TEST_CASE("a small difference allows for rounding, but not for a slip") {
  // M = 50.909 × 4 − 64 × 3.2125 = −1.9632; with three figures, 204 − 205.
  const std::string problem = "arch three-hinged circular\nspan 22 m\nrise 5 m\n"
                              "load point 80 kN at 8 m\nfind M(4 m)\n";
  checkRow(problem, "M(4 m),-1.8,", Grade::Right, "rounding to 4 figures");
  checkRow(problem, "M(4 m),-1,", Grade::RoundedEarly, "only 3 significant figures");
  checkRow(problem, "M(4 m),1.8,", Grade::Wrong, "sign is flipped");
  checkRow(problem, "M(4 m),-12,", Grade::Wrong, "Wrong.");
  CHECK(marksOf(problem, {"M(4 m),-1,"}, 0.0001)[0].grade == Grade::Wrong);
}

TEST_CASE("a slip is named only if the other answers agree with it") {
  checkMark(marksOf(parabola, {"V_A,150,", "M(4 m),-300,"})[1], Grade::Wrong, "Wrong.");
  checkMark(marksOf(parabola, {"V_A,150,", "V_B,150,"})[1], Grade::Wrong, "Wrong.");
  checkMark(marksOf(parabola, {"H,133.3,", "M(4 m),400,"})[1], Grade::Wrong, "thrust term");
  // N = 76 sin θ + 60 cos θ = 86.07 has the circle's slope.
  checkMark(marksOf(circle, {"N(5 m),86.07,", "M(5 m),188,"})[1], Grade::Wrong, "Wrong.");
  checkMark(marksOf(circle, {"V_A,76,", "M(5 m),188,"})[1], Grade::Wrong, "parabola");
}

TEST_CASE("the tolerance is 1% unless another is given") {
  const Rows rows{"V_A,151.5,kN", "V_A,148.5,kN", "V_A,151.6,kN", "V_A,158,kN"};
  const auto rightOnes = [&](double tolerance) {
    return std::ranges::count(marksOf(parabola, rows, tolerance), Grade::Right, &Mark::grade);
  };
  CHECK(rightOnes(defaultTolerance) == 2);
  CHECK(rightOnes(0.05) == 3);
  CHECK(rightOnes(0.001) == 0);
  CHECK(readTolerance("0.5%") == 0.005);
  CHECK(readTolerance("2") == 0.02);
  for (const std::string_view text : {"0.05", "-1%", "100%", "nan%", "", "a"}) {
    CHECK_FALSE(readTolerance(text));
  }
}

TEST_CASE("a zero allows for the rounding of the terms that cancel") {
  checkRow(parabola, "Q(4 m),0,", Grade::Right, "Correct.");
  checkRow(parabola, "Q(4 m),0.016,kN", Grade::Right, "Correct.");
  checkRow(parabola, "Q(4 m),0.5,kN", Grade::Wrong, "Expected 0 kN");
}

TEST_CASE("each common slip is named") {
  checkRow(parabola, "M(4 m),-100,kNm", Grade::Wrong, "sign is flipped");
  checkRow(parabola, "H,133333,kN", Grade::Wrong, "Too large by a factor of 1000");
  checkRow(parabola, "H,133.3,N", Grade::Wrong, "Too small by a factor of 1000");
  checkRow(parabola, "V_A,50,kN", Grade::Wrong, "A and B are swapped");
  checkRow(circle, "V_A,24,kN", Grade::Wrong, "A and B are swapped");
  checkRow(parabola, "M(4 m),400,kNm", Grade::Wrong, "thrust term is left out");
  checkRow(circle, "M(5 m),380,kNm", Grade::Wrong, "thrust term is left out");
  checkRow(circle, "M(5 m),188,kNm", Grade::Wrong, "taken for a parabola");
  checkRow(parabola, "slope(4 m),0.3588,deg", Grade::Wrong, "in radians, given as degrees");
  checkRow(parabola, "slope(4 m),20.56,rad", Grade::Wrong, "in degrees, given as radians");
  checkRow(parabola, "H,77,kN", Grade::Wrong, "Wrong. Expected 133.33 kN.");
}

TEST_CASE("a sine taken in the wrong angle unit is recognised") {
  // 50 sin 20.556 + 133.33 cos 20.556, in radians; then of 0.35877 degrees.
  checkRow(parabola, "N(4 m),31.5,kN", Grade::Wrong, "calculator's mode");
  checkRow(parabola, "N(4 m),133.64,kN", Grade::Wrong, "calculator's mode");
  // 76 sin θ + 60 cos θ, with θ = asin(7.5/18.125) = 0.42662 taken for degrees.
  checkRow(circle, "N(5 m),60.564,kN", Grade::Wrong, "calculator's mode");
}

TEST_CASE("what follows from an earlier wrong answer earns partial credit, in any row order") {
  // V_A = 200 − 45; H = 45 × 8/3; M = 155 × 4 − 200 − 120 × 2.25.
  Rows rows{"V_B,45,kN", "V_A,155,kN", "H,120,kN", "M(4 m),150,kNm", "N(4 m),10,kN"};
  const std::vector<Mark> marks = marksOf(parabola, rows);
  checkMark(marks[0], Grade::Wrong, "Wrong.");
  checkMark(marks[1], Grade::FollowsThrough, "earlier wrong V_B");
  checkMark(marks[2], Grade::FollowsThrough, "earlier wrong V_B");
  checkMark(marks[3], Grade::FollowsThrough, "earlier wrong V_B");
  checkMark(marks[4], Grade::Wrong, "Wrong.");

  std::ranges::reverse(rows);
  const std::vector<Mark> reversed = marksOf(parabola, rows);
  CHECK(std::equal(marks.begin(), marks.end(), reversed.rbegin(),
                   [](const Mark& a, const Mark& b) { return a.feedback == b.feedback; }));
}

TEST_CASE("credit follows the student's own route") {
  // From the left: H = (160 × 8 − 200 × 4)/3.
  checkMark(marksOf(parabola, {"V_A,160,kN", "H,160,kN"})[1], Grade::FollowsThrough, "V_A");
  // Two separate errors: M = 160 × 4 − 200 − 100 × 2.25.
  checkMark(marksOf(parabola, {"V_A,160,kN", "H,100,kN", "M(4 m),215,kNm"})[2],
            Grade::FollowsThrough, "V_A and H");
  // Without the wrong H on paper, there is nothing to follow.
  checkRow(parabola, "M(4 m),175,kNm", Grade::Wrong, "Wrong.");
}

TEST_CASE("a wrong answer with a mark between its thousands is still followed") {
  // M = 400 − 120 × 2.25.
  checkMark(marksOf(parabola, {"H,\"120,000\",N", "M(4 m),\"130,000\",Nm"})[1],
            Grade::FollowsThrough, "earlier wrong H");
  checkRow(parabola, "H,\"-133,333\",N", Grade::Wrong, "sign is flipped");
}

TEST_CASE("swapped reactions do not excuse each other") {
  for (const Mark& mark : marksOf(parabola, {"V_A,50,kN", "V_B,150,kN"})) {
    checkMark(mark, Grade::Wrong, "swapped");
  }
}

TEST_CASE("a swap is recognised in what rests on the reactions") {
  // R_B = √(50² + 133.33²); M = 50 × 4 − 200 − 133.33 × 2.25.
  const std::string problem = "let L = 16 m\n" + halfLoaded + "find V_A, R_A, M(4 m)\n";
  checkRow(problem, "R_A,142.4,kN", Grade::Wrong, "swapped");
  checkRow(problem, "M(4 m),-300,kNm", Grade::Wrong, "swapped");
}

TEST_CASE("answers in symbols are compared as identities") {
  checkRow(inSymbols, "H,w*l^2/(16h),", Grade::Right, "Correct.");
  checkRow(inSymbols, "H,(l/4)^2*w/h,kN", Grade::Right, "Correct.");
  checkRow(inSymbols, "H,0.0625w·l²/h,", Grade::Right, "Correct.");
  checkRow(inSymbols, "H,w*l^2/(16.2h),", Grade::Wrong, "Wrong.");
  checkRow(inSymbols, "H,w*h^2/(16l),", Grade::Wrong, "Wrong.");
  checkRow(inSymbols, "H,133,kN", Grade::Wrong, "Wrong.");
  checkRow(inSymbols, "M(l/4),-w*l^2/64,", Grade::Wrong, "sign is flipped");
  checkMark(marksOf(inSymbols, {"V_B,w*l/4,", "H,w*l^2/(8h),"})[1], Grade::FollowsThrough, "V_B");
}

TEST_CASE("feet are not metres, nor seconds minutes") {
  CHECK(marksOf(parabola, {"M(4),100,kNm"})[0].grade == Grade::Right);
  CHECK(marksOf(parabola, {"M(4 ft),100,kNm"})[0].grade != Grade::Right);
  // tan θ = 3/8, so θ = 20°33′22″.
  CHECK(marksOf(parabola, {"slope(4 m),20°33′,"})[0].grade == Grade::Right);
  CHECK(marksOf(parabola, {"slope(4 m),20°33″,"})[0].grade == Grade::Wrong);
}

TEST_CASE("a formula is wrong where the problem has no symbols") {
  checkRow(parabola, "slope(4 m),E,", Grade::Wrong, "Wrong.");
}

TEST_CASE("a coefficient that carries units may be rounded") {
  // The crown of a two-hinged semicircle drops by (3π² − 8π − 4)/(8π) · PR³/EI = 189.42/EI.
  const std::string problem = "arch two-hinged semicircular\nradius 10 m\n"
                              "load point 10 kN at crown\nfind dy(crown)\n";
  checkRow(problem, "dy(crown),-189.4/EI,m", Grade::Right, "Correct.");
  checkRow(problem, "dy(crown),-189.4 kN*m^3/EI,", Grade::Right, "Correct.");
  checkRow(problem, "dy(crown),-195/EI,m", Grade::Wrong, "Wrong.");
}

TEST_CASE("a blank or unreadable answer scores 0 with a reason, and stops nothing") {
  const Rows rows{"H,,kN",        "H,no idea,kN", "H,133,furlongs", "H,1/0,kN",
                  "H,9^9^9^9,kN", "H,1e400,kN",   "H,H,",           "H,nan,kN"};
  for (const Mark& mark : marksOf(parabola, rows)) {
    CAPTURE(mark.feedback);
    CHECK(mark.score() == 0);
    CHECK_FALSE(mark.feedback.empty());
  }
  checkRow(parabola, "H,,kN", Grade::Wrong, "Blank");
  checkRow(parabola, "H,no idea,kN", Grade::Unread, "Unreadable");
  checkRow(parabola, "M(5 m),1,kNm", Grade::Wrong, "this problem asks for V_A, V_B, H");
}

TEST_CASE("rows find their student by id or by name, and strays get a warning") {
  const Assignment set = assign(loaded(parabola), {{"01007", "Student A"}, {"=x", "Student B"}}, 1);
  const auto responses = readResponses("answers.csv", "student,problem,query,value,unit\n"
                                                      "1.007,1.0,V_A,150,kN\n"
                                                      "student b,1,V_A,150,kN\n"
                                                      "'=x,1,V_A,=150,kN\n"
                                                      "nobody,1,V_A,150,kN\n"
                                                      "01007,2,V_A,150,kN\n")
                             .all;
  const Marking marking = mark(set, responses);
  CHECK(marking.warnings.size() == 3);
  const std::string csv = marksAsCsv(responses, marking.marks);
  CHECK(csv.starts_with("student,problem,query,value,unit,correct,score,feedback\n"
                        "1.007,1.0,V_A,150,kN,1,1,Correct.\n"
                        "student b,1,V_A,150,kN,1,1,Correct.\n"
                        "'=x,1,V_A,'=150,kN,"));
  CHECK(has(csv, "nobody,1,V_A,150,kN,0,0,Unknown student"));
  CHECK(has(csv, "01007,2,V_A,150,kN,0,0,Unknown problem"));
}

} // namespace intrados::homework
