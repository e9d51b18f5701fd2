#include "lang/lower/presenting/data.hpp"

#include "lang/lower/presenting/shown_units.hpp"
#include "solver/derivation/roles.hpp"

#include <algorithm>

namespace intrados::lower {
namespace {

using check::Term;
using check::Unit;

/// Past this many lines the step would bury the solution, and teach nothing more.
constexpr std::size_t mostConversions = 16;

class Converter {
public:
  explicit Converter(Variant& variant) : variant_(variant) {}

  void add(const Name& usual, const Term& term) {
    if (list_.size() == mostConversions || term.needs.symbols || term.needs.coordinate ||
        term.needs.solving() || term.dimension.matches(dim::number)) {
      return;
    }
    std::optional<Unit> unit = unitAsWritten(variant_.asDrawn(term));
    const Value factor = unit ? unit->factor / variant_.units().factorOf(term.dimension) : 1;
    if (factor == 1) {
      return;
    }
    const Value value = variant_.valueOf(term);
    const Name name = value.statedName() != nullptr ? usual.calledBy(*value.statedName()) : usual;
    const auto isRepeat = [&](const Conversion& earlier) {
      return earlier.quantity.name == name && earlier.unit.name == unit->name &&
             earlier.quantity.value == value;
    };
    if (!value.isZero() && std::ranges::none_of(list_, isRepeat)) {
      list_.push_back({{name, value, term.dimension}, value / factor, std::move(*unit), factor});
    }
  }
  void add(const Name& name, const std::optional<Term>& term) {
    if (term) {
      add(name, *term);
    }
  }
  void add(const Name& name, const std::vector<Term>& terms) {
    for (const Term& term : terms) {
      add(name, term);
    }
  }

  /// For data that the solver numbers itself, such as one load of several.
  template <typename... Terms> void addUnnamed(const Terms&... terms) { (add({}, terms), ...); }

  std::vector<Conversion> take() { return std::move(list_); }

private:
  Variant& variant_;
  std::vector<Conversion> list_;
};

void convertShape(Converter& convert, const check::ShapeTerm& shape) {
  convert.add("span"_role, shape.span);
  convert.add(shape.kind == ShapeKind::Cable ? "sag"_role : "rise"_role, shape.rise);
  convert.addUnnamed(shape.riseFromA, shape.riseFromB);
  convert.add("radius"_role, shape.radius);
  convert.addUnnamed(shape.levelOfB, shape.crownAt);
  for (const std::vector<Term>& point : shape.through) {
    convert.addUnnamed(point);
  }
  for (const check::JointTerm& joint : shape.joints) {
    convert.addUnnamed(joint.at);
  }
  for (const check::BarAreaTerm& own : shape.barAreas) {
    convert.addUnnamed(own.area);
  }
  for (const check::LegTerm& leg : shape.legs) {
    convert.addUnnamed(leg.to, leg.radius);
  }
}

void convertMembers(Converter& convert, const check::Description& said) {
  convert.add("modulus"_role, said.modulus);
  for (const check::SectionTerm& section : said.secondMoments) {
    convert.add(section.segment ? "second_moment"_role.sub(*section.segment) : "second_moment"_role,
                section.value);
  }
  if (said.area) {
    convert.add("area"_role, said.area->value);
  }
  convert.add("expansion"_role, said.expansion);
  if (said.tie) {
    convert.addUnnamed(said.tie->height);
    convert.add("tie_stiffness"_role, said.tie->stiffness);
  }
  for (const check::SupportTerm& support : said.supports) {
    convert.add(said.supports.size() == 1 ? "spring"_role : Name(), support.stiffness);
  }
  convert.addUnnamed(said.towerHeight);
  if (said.backstay) {
    convert.addUnnamed(said.backstay->size);
  }
  if (said.rib) {
    convert.addUnnamed(said.rib->breadth, said.rib->depth);
  }
}

void convertActions(Converter& convert, const check::Description& said) {
  if (said.temperature) {
    convert.add("temperature"_role, said.temperature->change);
  }
  for (const check::SettlementTerm& settlement : said.settlements) {
    using enum syntax::Word;
    const auto isWay = [&](syntax::Word one, syntax::Word other) {
      return settlement.direction == one || settlement.direction == other;
    };
    const Role role = isWay(Left, Right) ? "sideways_movement"_role
                      : isWay(Up, Down)  ? "vertical_movement"_role
                                         : "turning_movement"_role;
    convert.add(said.settlements.size() == 1
                    ? role.sub(settlement.support == Support::A ? "A" : "B")
                    : Name(),
                settlement.size);
  }
  for (const check::LoadTerm& load : said.loads) {
    const bool alone = said.loads.size() == 1;
    const Name name = load.isTotal                         ? "total_load"_role
                      : load.kind == syntax::Word::Point   ? "load"_role
                      : load.kind == syntax::Word::Uniform ? "intensity"_role
                                                           : Name();
    convert.add(alone ? name : Name(), load.sizes);
    if (load.at) {
      convert.addUnnamed(load.at->values);
    }
    for (const check::PositionTerm& end : load.range.ends) {
      convert.addUnnamed(end.values);
    }
  }
  if (said.moving) {
    convert.addUnnamed(said.moving->axles, said.moving->spacings, said.moving->intensity,
                       said.moving->length);
  }
}

} // namespace

std::vector<Conversion> conversionsOf(Variant& variant) {
  Converter convert(variant);
  convertShape(convert, variant.description().shape);
  convertMembers(convert, variant.description());
  convertActions(convert, variant.description());
  return convert.take();
}

} // namespace intrados::lower
