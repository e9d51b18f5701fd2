#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// What each format writes for a token, apart from the token's own text.
struct Markup {
  Math::Kind kind;
  std::string_view unicode;
  std::string_view code;
  std::string_view latex;
  std::string_view mathMl;
};

/// Follows a run of tokens, since the markup of some depends on those before them.
class MarkupReader {
public:
  explicit MarkupReader(Fractions fractions = Fractions::Inline) : fractions_(fractions) {}

  /// Call it once for each token, in order.
  const Markup& next(Math::Token token);
  /// Whether a fraction stands over a bar here. In a limit it would be too small to read.
  [[nodiscard]] bool stacks() const { return fractions_ == Fractions::Stacked && !inLimits_; }

private:
  Fractions fractions_;
  bool inLimits_ = false;
  bool afterFunction_ = false;
  bool afterNumber_ = false;
};

} // namespace intrados::report
