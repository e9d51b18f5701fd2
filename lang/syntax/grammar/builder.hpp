#pragma once

#include "lang/syntax/errors/parse_error.hpp"
#include "lang/syntax/grammar/input.hpp"
#include "lang/syntax/limits.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/syntax/tree.hpp"

// The rules that build the tree and raise errors. PEGTL's own parse tree allocates a node for
// every rule that it tries, and loses errors; these allocate only for the nodes that are kept.
namespace intrados::syntax::grammar {

using Kind = Node::Kind;

/// The state of one parse.
class Builder {
public:
  explicit Builder(syntax::Span whole) : whole_(std::move(whole)) {}

  std::vector<Node> nodes;
  std::size_t depth = 0;
  /// The keyword that matched last.
  Word word = Word::None;
  Word statement = Word::None;

  /// Makes the nodes from `first` on the children of a new one, which spans `text`.
  void close(Kind kind, Word keyword, std::size_t first, std::string_view text) {
    const auto from = nodes.begin() + static_cast<std::ptrdiff_t>(first);
    const std::size_t begin = offsetOf(text.data());
    Node node{kind, keyword, {whole_.source, begin, begin + trimmed(text).size()}};
    node.children.assign(std::make_move_iterator(from), std::make_move_iterator(nodes.end()));
    nodes.erase(from, nodes.end());
    nodes.push_back(std::move(node));
  }

  /// Notes a keyword that could have stood here, for the message if nothing does.
  void offer(Word keyword, const char* at) {
    if (at != offeredAt_) {
      offered_.reset();
      offeredAt_ = at;
    }
    offered_.set(static_cast<std::size_t>(keyword));
  }

  void forgetOffers() { offeredAt_ = nullptr; }

  [[noreturn]] void fail(Wanted wanted, const char* at) const {
    throw Rejected(explain(
        {whole_, offsetOf(at), wanted, statement, at == offeredAt_ ? offered_ : WordSet()}));
  }

private:
  [[nodiscard]] std::size_t offsetOf(const char* at) const {
    return static_cast<std::size_t>(at - whole_.source->text().data());
  }

  syntax::Span whole_;
  WordSet offered_;
  const char* offeredAt_ = nullptr;
};

/// Gives PEGTL a rule that is written as `static bool read(Input&, Builder&)`. Looking ahead must
/// not build, so at<> and not_at<> take only rules that make no node.
template <typename Rule> struct Custom {
  using rule_t = Rule;
  using subs_t = peg::empty_list;

  template <peg::apply_mode, peg::rewind_mode, template <typename...> class,
            template <typename...> class>
  static bool match(Input& in, Builder& builder) {
    return Rule::read(in, builder);
  }

private:
  Custom() = default;
  friend Rule;
};

/// Matches all the rules in turn, or consumes nothing: a choice rewinds before its next try.
template <typename... Rules> using Whole = peg::sor<peg::seq<Rules..., peg::success>, peg::failure>;

template <typename... Rules> bool matchAll(Input& in, Builder& builder) {
  return peg::parse<Whole<Rules...>>(in, builder);
}

/// A node over what the rules match. With `onlyForSeveral`, a single child stands for itself.
template <Kind kind, bool onlyForSeveral, typename Head, typename... Rules>
struct Build : Custom<Build<kind, onlyForSeveral, Head, Rules...>> {
  static bool read(Input& in, Builder& builder) {
    const std::size_t first = builder.nodes.size();
    const char* begin = in.current();
    if (!matchAll<Head>(in, builder)) {
      return false;
    }
    const Word word = kind == Kind::Statement || kind == Kind::Clause ? builder.word : Word::None;
    if constexpr (kind == Kind::Statement) {
      builder.statement = word;
    }
    if (!matchAll<Rules...>(in, builder)) {
      builder.nodes.resize(first);
      return false;
    }
    if (!onlyForSeveral || builder.nodes.size() > first + 1) {
      builder.close(kind, word, first, {begin, in.current()});
    }
    return true;
  }
};

template <Kind kind, typename... Rules> using Make = Whole<Build<kind, false, Rules...>>;
template <Kind kind, typename... Rules> using MakeIfSeveral = Whole<Build<kind, true, Rules...>>;

/// Once the parse has come this far, only `Rule` can follow.
template <Wanted wanted, typename Rule> struct Must : Custom<Must<wanted, Rule>> {
  static bool read(Input& in, Builder& builder) {
    if constexpr (wanted == Wanted::Keyword) {
      builder.forgetOffers();
    }
    if (!matchAll<Rule>(in, builder)) {
      builder.fail(wanted, in.current());
    }
    return true;
  }
};

/// Guards a rule that recurses.
template <typename Rule> struct Nested : Custom<Nested<Rule>> {
  static bool read(Input& in, Builder& builder) {
    if (builder.depth > limits::nesting) {
      builder.fail(Wanted::LessNesting, in.current());
    }
    ++builder.depth;
    const bool matched = matchAll<Rule>(in, builder);
    --builder.depth;
    return matched;
  }
};

} // namespace intrados::syntax::grammar
