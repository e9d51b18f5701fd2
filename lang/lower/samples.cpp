#include "lang/lower/samples.hpp"

#include "solver/math/proof/sampling.hpp"

namespace intrados::lower {

std::vector<Bindings> samplesOf(const SolvedProblem& solved) {
  constexpr std::int64_t rounds = 5;
  std::vector<Bindings> samples;
  for (std::int64_t round = 1; round <= rounds; ++round) {
    Bindings sample = solved.derivation.sample;
    std::int64_t place = 0;
    for (auto& entry : sample) {
      entry.second *= Value::ratio(61 + (round * round * 13 + round * ++place * 29) % 71, 97);
    }
    sample = sampleSatisfying(solved.positives, sample).value_or(solved.derivation.sample);
    sample["EI"] = sample.at("E") * sample.at("I");
    samples.push_back(std::move(sample));
  }
  return samples;
}

} // namespace intrados::lower
