#pragma once

#include "solver/methods/moving/influence.hpp"

namespace intrados {

/// The routes that only one kind of structure has. They come first in each question's list. One
/// that gives nothing passes the question on to the methods that all kinds share, and an arch,
/// which has none of its own, passes on every question.
class OwnMethods {
public:
  OwnMethods() = default;
  virtual ~OwnMethods() = default;
  OwnMethods(const OwnMethods&) = delete;
  OwnMethods& operator=(const OwnMethods&) = delete;

  virtual std::optional<Answer> find(const Effect& /*effect*/, const OpenStep& /*user*/) {
    return {};
  }
  virtual std::optional<Answer> extreme(const Effect& /*effect*/, Extremity /*which*/,
                                        const OpenStep& /*user*/) {
    return {};
  }
  virtual std::optional<Answer> influenceOrdinate(const Query& /*query*/,
                                                  const OpenStep& /*user*/) {
    return {};
  }
  virtual const InfluenceLine* influenceLine(const Effect& /*effect*/, const OpenStep& /*user*/) {
    return nullptr;
  }
  /// Shows the working of a force all along the axis, and says whether it has.
  virtual bool showAlong(Scalar /*force*/, const OpenStep& /*user*/) { return false; }
  /// The same for as much of it as its diagram needs.
  virtual bool showOrdinates(Scalar force, const OpenStep& user) { return showAlong(force, user); }
  /// The same for the equation of the axis.
  virtual bool showShape(const OpenStep& /*user*/) { return false; }
  /// Points that the working letters, and the problem's figure should too.
  [[nodiscard]] virtual std::vector<Landmark> letters() const { return {}; }

  /// What is to be said beside the reactions.
  virtual std::vector<Remark> besideReactions(const OpenStep& /*user*/) { return {}; }
  /// Offers checks of these answers, for printedCheck() to choose among.
  virtual void offerChecks(std::span<const Answer> /*answers*/, const OpenStep& /*step*/) {}

  /// See DataUsed.
  [[nodiscard]] virtual bool usesTowers() const { return false; }
  [[nodiscard]] virtual bool assumesTautness() const { return false; }
};

} // namespace intrados
