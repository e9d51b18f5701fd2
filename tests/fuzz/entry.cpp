// libFuzzer's own changes to a file seldom get past the parser. So half of the changes here keep to
// whole numbers, words and lines, and reach the solver.

#include "tests/fuzz/target.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace {

using Random = std::minstd_rand;
using Pieces = std::vector<std::string>;

/// Any one of a row may stand for another.
constexpr auto likePieces = std::to_array<std::string_view>({
    "three-hinged|two-hinged|one-hinged|fixed",
    "parabolic|circular|elliptical|funicular",
    "at crown|at A|at B|at hinge|at span/3|at 45 deg",
    "on left half|on right half|along axis|left|right|up|on segment 1",
    "uniform|radial",
    "max|min|argmax|influence|envelope",
    "M(|N(|Q(|y(|dx(|dy(|rotation(|slope(|thrust_line(|section(|tension(",
    "reactions|diagrams|graphical|thrust-line|classification|arc_length|thrust_change",
});
constexpr std::string_view awkwardNumbers =
    "0|1|2|4|8|16|-3|0.001|1e-9|1e9|1e40|7.999999999|pi|(1/3)";

std::size_t below(std::size_t bound, Random& random) { return random() % bound; }

Pieces split(std::string_view text, char separator) {
  Pieces pieces;
  std::istringstream stream{std::string(text)};
  for (std::string piece; std::getline(stream, piece, separator);) {
    pieces.push_back(piece);
  }
  return pieces.empty() ? Pieces{""} : pieces;
}

std::string anyOf(const Pieces& pieces, Random& random) {
  return pieces[below(pieces.size(), random)];
}

void changeNumber(std::string& text, Random& random) {
  const std::size_t begin = text.find_first_of("0123456789", below(text.size() + 1, random));
  if (begin != std::string::npos) {
    text.replace(begin, text.find_first_not_of("0123456789.", begin) - begin,
                 anyOf(split(awkwardNumbers, '|'), random));
  }
}

void changeWord(std::string& text, Random& random) {
  const Pieces alike = split(likePieces.at(below(likePieces.size(), random)), '|');
  for (const std::string& word : alike) {
    if (const std::size_t at = text.find(word); at != std::string::npos) {
      text.replace(at, word.size(), anyOf(alike, random));
      return;
    }
  }
}

std::string_view viewOf(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

std::size_t store(const std::string& text, std::uint8_t* data, std::size_t room) {
  const std::size_t size = std::min(text.size(), room);
  std::copy_n(text.begin(), size, data);
  return size;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer looks these names up.
extern "C" {

std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  intrados::fuzz::exercise(viewOf(data, size));
  return 0;
}

std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room,
                                    unsigned seed) {
  Random random(seed);
  const std::size_t way = below(4, random);
  if (way >= 2) {
    return LLVMFuzzerMutate(data, size, room);
  }
  std::string text(viewOf(data, size));
  (way == 0 ? changeNumber : changeWord)(text, random);
  return store(text, data, room);
}

/// Adds one line of the second file to the first.
std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* first, std::size_t firstSize,
                                      const std::uint8_t* second, std::size_t secondSize,
                                      std::uint8_t* out, std::size_t room, unsigned seed) {
  Random random(seed);
  const std::string line = anyOf(split(viewOf(second, secondSize), '\n'), random);
  return store(std::string(viewOf(first, firstSize)) + '\n' + line, out, room);
}
}
// NOLINTEND(readability-identifier-naming)
