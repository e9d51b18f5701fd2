#include "solver/methods/rib_answerer.hpp"

#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/dispatcher.hpp"
#include "solver/methods/loaded/erection.hpp"
#include "solver/methods/loaded/total_loads.hpp"
#include "solver/methods/strained_cable.hpp"

#include <memory>
#include <vector>

namespace intrados {

namespace {

class RibAnswerer final : public Answerer {
public:
  RibAnswerer(Problem& problem, const OpenStep& first) {
    if (StrainedCable::isNeededBy(problem)) {
      const Assumptions stated(problem.positives);
      strained_ = std::make_unique<StrainedCable>(problem, first.sheet());
      problem = strained_->changed();
    }
    loaded_ = erect(problem, first.sheet());
    const Assumptions implied(problem.positives);
    showIntensities((strained_ ? strained_->before() : *loaded_).applied, first);
    dispatcher_ = std::make_unique<Dispatcher>(*loaded_);
    if (strained_) {
      first.needs(strained_->working());
      strained_->restate(*loaded_);
    }
  }

  std::vector<Answer> find(const Query& query, const OpenStep& user) override {
    return strained_ ? strained_->find(query, *dispatcher_, user) : dispatcher_->find(query, user);
  }

  Findings find(const Request& request, const OpenStep& user) override {
    return dispatcher_->find(request, user);
  }

  void showChecks(const OpenStep& step) override {
    if (strained_) {
      strained_->offerCheck(step);
    }
    dispatcher_->showChecks(step);
    if (strained_) {
      strained_->showChecks(*loaded_);
    }
  }

  [[nodiscard]] Derivation question() const override {
    return strained_ ? strained_->question(*dispatcher_) : dispatcher_->question();
  }

  [[nodiscard]] DataUsed dataUsed() const override {
    return strained_ ? strained_->dataUsed(*dispatcher_) : dispatcher_->dataUsed();
  }

  [[nodiscard]] double forceScale() const override { return loaded_->forceScale(); }

  [[nodiscard]] double lengthScale() const override {
    return sampled(loaded_->structure.geometry.span.value, loaded_->sample);
  }

private:
  std::unique_ptr<StrainedCable> strained_;
  std::unique_ptr<LoadedStructure> loaded_;
  std::unique_ptr<Dispatcher> dispatcher_;
};

} // namespace

std::unique_ptr<Answerer> answererOfRib(Problem& problem, const OpenStep& first) {
  return std::make_unique<RibAnswerer>(problem, first);
}

} // namespace intrados
