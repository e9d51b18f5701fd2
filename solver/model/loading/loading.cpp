#include "solver/model/loading/loading.hpp"

#include "solver/derivation/blame.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/model/loading/load_sums.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace intrados {

const Resultants::Entry* Resultants::find(const LoadIdentity& load) const {
  const auto [first, last] = bySource_.equal_range(load.source);
  const auto found =
      std::find_if(first, last, [&](const auto& each) { return each.second.load == load; });
  return found == last ? nullptr : &found->second;
}

Loading::Loading(const Geometry& geometry, std::vector<Item> items,
                 const std::optional<Resultants>& known)
    : geometry_(&geometry) {
  for (Item& item : items) {
    if (const Value x = item.load->start().point.x; !item.load->isSpread() && x.isNumeric()) {
      byPlace_.emplace(x.toDouble(), size());
    } else if (!item.load->isSpread()) {
      atSymbols_.push_back(size());
    }
    items_.push_back({std::move(item), {}});
  }
  const auto isKnown = [&](const Item& item) { return known->find(item.identity()) != nullptr; };
  if (known && std::ranges::all_of(items_, isKnown)) {
    for (const Member& member : items_) {
      member.resultant = known->find(member.identity())->components;
    }
    working_ = known->step_;
  }
}

void Loading::resolve(const OpenStep& step, bool placed) const {
  if (working_) {
    step.needs(*working_);
    return;
  }
  const auto spread =
      std::ranges::count_if(items_, [](const Item& item) { return item.load->isSpread(); });
  const std::vector<LoadPicture> drawn = pictures();
  const auto hasSeveral = [&](bool sideways) {
    int count = 0;
    for (const LoadPicture& load : drawn) {
      if (const auto* each = std::get_if<DistributedPicture>(&load);
          each != nullptr && sideways == each->direction.y.isZero()) {
        const bool isTrapezium =
            each->profile.empty() && each->measure == DistributedPicture::Measure::Projected &&
            each->start.value != each->end.value && !(each->start.value * each->end.value).isZero();
        count += isTrapezium ? 2 : 1;
      }
    }
    return isMany() || count > 1;
  };
  ResultantNames names{
      {"resultant"_role, hasSeveral(false)}, {"sideways_resultant"_role, hasSeveral(true)}, placed};
  // A long list of resultants is left to the table of loads.
  const OpenStep shown =
      spread > static_cast<long>(2 * mostInOneLine) ? step.sheet().scratch() : step;
  for (const Member& member : items_) {
    member.resultant = blaming(member.origin, [&] { return member.load->resolve(shown, names); });
  }
  working_ = step;
}

const OpenStep& Loading::working() const {
  if (!working_) {
    resolve(geometry_->working.sheet().group().open("resultants.title"_phrase));
  }
  return working_.value();
}

const std::vector<Component>& Loading::resultantOf(std::size_t index) const {
  working();
  return items_[index].resultant;
}

Resultants Loading::resolved() const {
  Resultants found(working());
  for (const Member& member : items_) {
    found.bySource_.emplace(member.source, Resultants::Entry{member.identity(), member.resultant});
  }
  return found;
}

bool Loading::has(Component::Kind kind) const {
  working();
  return std::ranges::any_of(items_, [&](const Member& member) {
    return std::ranges::count(member.resultant, kind, &Component::kind) > 0;
  });
}

std::vector<std::size_t> Loading::concentratedNear(const Value& x) const {
  std::vector<std::size_t> indices = atSymbols_;
  const double place = x.isNumeric() ? x.toDouble() : 0;
  const double reach = x.isNumeric() ? 1e-8 * std::abs(place) : std::numeric_limits<double>::max();
  for (auto each = byPlace_.lower_bound(place - reach);
       each != byPlace_.end() && each->first <= place + reach; ++each) {
    indices.push_back(each->second);
  }
  std::ranges::sort(indices);
  return indices;
}

std::vector<Component> Loading::componentsAt(const Station& at) const {
  working();
  std::vector<Component> here;
  for (const std::size_t index : concentratedNear(at.point.x)) {
    if ((*this)[index].start().point == at.point) {
      std::ranges::copy(resultantOf(index), std::back_inserter(here));
    }
  }
  return here;
}

bool Loading::hasForceAloneAt(const Station& at) const {
  const std::vector<Component> here = componentsAt(at);
  return !here.empty() &&
         std::ranges::count(here, Component::Kind::Clockwise, &Component::kind) == 0;
}

Loading::Lies Loading::lies(std::size_t index, const Cut& cut) const {
  return blaming(items_[index].origin, [&] {
    const Load& load = (*this)[index];
    if (cut.inHinge && load.part()) {
      return load.part() == Side::Left ? Lies::Left : Lies::Right;
    }
    if (!load.isSpread()) {
      return cut.leaves(load.start()) ? Lies::Left : Lies::Right;
    }
    if (geometry_->axis.order(load.end(), cut.at) <= 0) {
      return Lies::Left;
    }
    const int start = geometry_->axis.order(load.start(), cut.at);
    return start > 0 || (start == 0 && !cut.running) ? Lies::Right : Lies::Across;
  });
}

std::size_t Loading::countOn(Side part, const Cut& cut) const {
  std::size_t count = 0;
  for (std::size_t index = 0; index < size(); ++index) {
    count += touches(lies(index, cut), part) ? 1U : 0U;
  }
  return count;
}

Side Loading::lighterSide(const Cut& cut) const {
  if (const auto side = geometry_->working.sheet().studentsSide()) {
    return *side;
  }
  if (geometry_->freeEnd) {
    return *geometry_->freeEnd;
  }
  // On an end column, that column alone is the shorter part.
  const Value& x = cut.at.point.x;
  if (geometry_->isChain && (!cut.running || geometry_->axis.segmentOf(cut.at).isVertical()) &&
      (x.isZero() || x == geometry_->span.value)) {
    return x.isZero() ? Side::Left : Side::Right;
  }
  const std::size_t left = countOn(Side::Left, cut);
  const std::size_t right = countOn(Side::Right, cut);
  if (left != right) {
    return right < left ? Side::Right : Side::Left;
  }
  const int pastMiddle = knownSign(2 * cut.at.point.x - geometry_->span.value).value_or(-1);
  return pastMiddle > 0 || (pastMiddle == 0 && cut.running) ? Side::Right : Side::Left;
}

LoadOnPart Loading::on(Side part, const Cut& cut, const OpenStep& step) const {
  return gather(part, cut, step, false);
}

LoadOnPart Loading::whole(Side part, const Cut& cut, const OpenStep& step) const {
  return gather(part, cut, step, true);
}

LoadOnPart Loading::gather(Side part, const Cut& cut, const OpenStep& step, bool all) const {
  const OpenStep& resultants = working();
  std::vector<NamedLoad> shares;
  std::size_t crossing = 0;
  for (std::size_t index = 0; index < size(); ++index) {
    const Load& load = (*this)[index];
    const Lies where = all ? Lies::Across : lies(index, cut);
    if (where == Lies::Across && !all) {
      // A long list of parts is left to the table of loads.
      const OpenStep shown = ++crossing > mostInOneLine ? step.sheet().scratch() : step;
      shares.emplace_back(load.name(), load.onPart(cut, part, shown));
    } else if (touches(where, part)) {
      step.needs(resultants);
      for (const Component& component : resultantOf(index)) {
        shares.emplace_back(load.name(), loadOnPart(component, cut, part));
      }
    }
  }
  return isMany() && shares.size() > mostInOneLine ? inTable(shares, step, all) : inOneLine(shares);
}

std::vector<LoadOnPart> Loading::sweep(const std::vector<Cut>& cuts) const {
  const OpenStep scratch = geometry_->working.sheet().scratch();
  working();
  const auto firstCutWhere = [&](std::size_t index, auto reached) {
    const auto found = std::ranges::partition_point(
        cuts, [&](const Cut& cut) { return !reached(lies(index, cut)); });
    return static_cast<std::size_t>(found - cuts.begin());
  };
  std::vector<std::vector<std::size_t>> entering(cuts.size() + 1);
  std::vector<std::vector<std::size_t>> leaving(cuts.size() + 1);
  for (std::size_t index = 0; index < size(); ++index) {
    entering[firstCutWhere(index, [](Lies where) { return where != Lies::Right; })].push_back(
        index);
    leaving[firstCutWhere(index, [](Lies where) { return where == Lies::Left; })].push_back(index);
  }

  const Cut atOrigin{geometry_, geometry_->axis.a()};
  ShareTotals passed;
  ShareTotals crossing;
  std::map<std::size_t, LoadOnPart> crossed;
  std::vector<LoadOnPart> shares;
  for (std::size_t step = 0; step < cuts.size(); ++step) {
    const Cut& cut = cuts[step];
    for (const std::size_t index : leaving[step]) {
      if (const auto found = crossed.find(index); found != crossed.end()) {
        crossing.add(found->second, -1);
        crossed.erase(found);
      }
      for (const Component& component : resultantOf(index)) {
        passed.add(loadOnPart(component, atOrigin, Side::Left));
      }
    }
    if (crossed.empty() || cut.at.segment != cuts[step - 1].at.segment) {
      crossing = {};
      for (auto& [index, share] : crossed) {
        share = (*this)[index].onPart(cut, Side::Left, scratch);
        crossing.add(share);
      }
    }
    for (const std::size_t index : entering[step]) {
      if (lies(index, cut) == Lies::Across) {
        crossing.add(crossed[index] = (*this)[index].onPart(cut, Side::Left, scratch));
      }
    }
    const Curve& curve = geometry_->axis.segmentOf(cut.at).curve();
    shares.push_back({Formula(passed.down + crossing.down), Formula(passed.right + crossing.right),
                      Formula(passed.moment - passed.down * curve.x - passed.right * curve.y +
                              crossing.moment)});
  }
  return shares;
}

std::vector<Station> Loading::breaks() const {
  std::vector<Station> stations;
  for (const Item& item : items_) {
    stations.push_back(item.load->start());
    if (item.load->isSpread()) {
      stations.push_back(item.load->end());
    }
  }
  return stations;
}

std::vector<LoadPicture> Loading::pictures() const {
  std::vector<LoadPicture> pictures;
  pictures.reserve(size());
  for (const Item& item : items_) {
    pictures.push_back(item.load->picture(geometry_->axis, item.load->start(), item.load->end()));
  }
  return pictures;
}

std::vector<LoadPicture> Loading::picturesOn(Side part, const Cut& cut) const {
  std::vector<LoadPicture> pictures;
  for (std::size_t index = 0; index < size(); ++index) {
    const Load& load = (*this)[index];
    if (const Lies where = lies(index, cut); touches(where, part)) {
      const bool across = where == Lies::Across;
      const Station& from = across && part == Side::Right ? cut.at : load.start();
      const Station& to = across && part == Side::Left ? cut.at : load.end();
      pictures.push_back(load.picture(geometry_->axis, from, to));
    }
  }
  return pictures;
}

std::vector<Arrow> Loading::resultants(Side part, const Cut* cut) const {
  const OpenStep scratch = geometry_->working.sheet().scratch();
  std::vector<Arrow> arrows;
  const auto add = [&](const Formula& force, const Point& at, const Point& way = {0, -1}) {
    const Formula size = unsignedPart(force);
    const int sense = force.kind() == Formula::Kind::Negation ? -1 : 1;
    const bool named = size.kind() == Formula::Kind::Named;
    arrows.push_back({at,
                      {sense * way.x, sense * way.y},
                      named ? size.quantity() : Quantity{{}, size.evaluate(), dim::force}});
  };
  for (std::size_t index = 0; index < size() && !isMany(); ++index) {
    const Load& load = (*this)[index];
    const Lies where = cut == nullptr ? Lies::Left : lies(index, *cut);
    if (!load.isSpread() || !touches(where, part)) {
      continue;
    }
    if (where != Lies::Across) {
      for (const Component& component : resultantOf(index)) {
        if (component.kind == Component::Kind::Down) {
          add(component.size, {component.line.value(), 0});
        } else if (component.kind == Component::Kind::Right &&
                   load.start().point.x == load.end().point.x) {
          add(component.size, {load.start().point.x, component.line.value()}, {1, 0});
        }
      }
    } else if (const LoadOnPart share = load.onPart(*cut, part, scratch);
               share.right.isNothing() && !share.down.evaluate().isZero()) {
      const std::vector whole{
          std::pair(share.down, -share.moment.evaluate() / share.down.evaluate())};
      for (const auto& [down, arm] : share.triangles.empty() ? whole : share.triangles) {
        if (!down.isNothing()) {
          add(down, {cut->at.point.x + (part == Side::Left ? -arm : arm), 0});
        }
      }
    }
  }
  return arrows;
}

} // namespace intrados
