#include "solver/model/axis/length.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// 3L/4, for a rational share.
Formula shareOfName(const Quantity& named, const Value& share) {
  if (const auto whole = share.toInteger()) {
    return signedConstant(*whole) * named;
  }
  return times(bookForm(share), named);
}

} // namespace

Length::Length(const Quantity& named) {
  if (named.name.empty() || named.value.isZero()) {
    rest_ = named.value;
  } else {
    parts_.push_back({named, 1});
  }
}

Value Length::value() const {
  Value sum = rest_;
  for (const Part& part : parts_) {
    sum += part.share * part.named.value;
  }
  return sum;
}

bool Length::isSameAs(const Length& other) const {
  const Length difference = *this - other;
  // A symbol is its own name, so among symbols the value says it all.
  const bool inSymbols = std::ranges::all_of(difference.parts_, [](const Part& part) {
    return part.named.value.symbolName().has_value();
  });
  return inSymbols && difference.value().isZero();
}

Formula Length::formula() const {
  const Value whole = value();
  if (parts_.empty() || whole.isZero() || rest_.hasSymbols()) {
    return whole.isZero() ? Formula(0) : signedConstant(whole, dim::length);
  }
  if (whole.isNumeric()) {
    // A lever arm is the one positive dimension that a figure shows, and its sign stands outside.
    const auto isNegative = [](const Part& part) { return knownSign(part.named.value) == -1; };
    const auto isSpan = [](const Part& part) { return "span"_role.isOf(part.named.name); };
    if (std::ranges::any_of(parts_, isNegative) ||
        (!rest_.isZero() && std::ranges::all_of(parts_, isSpan))) {
      return signedConstant(whole, dim::length);
    }
    if (knownSign(whole) == -1) {
      return -(-*this).formula();
    }
  }
  Formula sum;
  for (const Part& part : parts_) {
    sum = sum + shareOfName(part.named, part.share);
  }
  const bool subtracted = rest_.hasVariables() && bookForm(rest_).kind() == Formula::Kind::Negation;
  return positiveFirst(
      sum + (subtracted ? -Formula(-rest_, dim::length) : signedConstant(rest_, dim::length)));
}

Length operator+(Length left, const Length& right) {
  left.rest_ += right.rest_;
  for (const Length::Part& part : right.parts_) {
    const auto like = std::ranges::find_if(
        left.parts_, [&](const Length::Part& own) { return own.named.name == part.named.name; });
    if (like == left.parts_.end()) {
      left.parts_.push_back(part);
      continue;
    }
    like->share += part.share;
    if (like->share.isZero()) {
      left.parts_.erase(like);
    }
  }
  return left;
}

Length operator*(Length length, const Value& factor) {
  length.rest_ *= factor;
  for (Length::Part& part : length.parts_) {
    part.share *= factor;
  }
  return length;
}

Length between(const Length& from, const Length& to, const Value& fraction) {
  const Length place = from + (to - from) * fraction;
  return place.isNamed() ? place : Length(place.value());
}

} // namespace intrados
