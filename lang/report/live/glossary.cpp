#include "lang/report/live/glossary.hpp"

#include "lang/report/live/live_report.hpp"
#include "lang/report/live/meanings.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/breaking.hpp"

#include <set>

namespace intrados::report {
namespace {

/// Reads a finished article, so that a source is a line that the reader can see.
class GlossaryWriter {
public:
  explicit GlossaryWriter(std::map<std::string, Meaning> meanings)
      : meanings_(std::move(meanings)) {}

  std::vector<GlossaryEntry> read(const Article& article) && {
    read(article.introduction);
    for (const Section& section : article.steps) {
      ++step_;
      read(section.title);
      read(section.blocks);
    }
    return std::move(entries_);
  }

private:
  void read(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) {
      std::visit([this](const auto& content) { read(content); }, block);
    }
  }

  void read(const Paragraph& paragraph) { read(paragraph.text); }

  void read(const Grid& grid) {
    for (const Grid::Column& column : grid.columns) {
      read(column.heading);
    }
  }

  void read(const Picture& picture) {
    for (const Label& label : picture.scene.value().labels) {
      read(label.text);
    }
    read(picture.caption);
  }

  void read(const Text& text) {
    for (const auto& piece : text) {
      if (const auto* math = std::get_if<Math>(&piece)) {
        read(*math);
      }
    }
  }

  void read(const Math& math) {
    for (const Math::Token token : math) {
      const std::string letter(token.text);
      const auto meaning =
          token.kind == Math::Kind::Name ? meanings_.find(letter) : meanings_.end();
      if (meaning == meanings_.end() || entryOf(letter) != nullptr) {
        continue;
      }
      const bool isGiven = step_ == 0;
      const Math& quoted = meaning->second.quoted;
      entries_.push_back(
          {letter,
           meaning->second.words,
           {{step_, wordedByKey(isGiven ? "symbol.given" : "symbol.introduced", {number()}),
             quoted.empty() ? Math(Math::Kind::Name, letter) : quoted}},
           meaning->second.atPoint});
    }
  }

  void read(const Working& working) {
    read(working.lead);
    read(working.math);
    const std::vector<Math> stages = stagesOf(working.math);
    if (stages.size() < 2 || std::next(stages.front().begin()) != stages.front().end()) {
      return;
    }
    const Math::Token subject = *stages.front().begin();
    GlossaryEntry* entry = subject.kind == Math::Kind::Name ? entryOf(subject.text) : nullptr;
    if (entry == nullptr) {
      return;
    }
    // Its first value replaces its first mention, and its last in a step any earlier one there.
    if (found_.insert(entry->letter).second || entry->sources.back().step == step_) {
      entry->sources.pop_back();
    }
    entry->sources.push_back(
        {step_, wordedByKey("symbol.found", {number()}), Math(stages.front()).add(stages.back())});
  }

  [[nodiscard]] Text number() const { return {std::to_string(step_)}; }

  GlossaryEntry* entryOf(std::string_view letter) {
    const auto found = std::ranges::find(entries_, letter, &GlossaryEntry::letter);
    return found == entries_.end() ? nullptr : &*found;
  }

  std::map<std::string, Meaning> meanings_;
  std::vector<GlossaryEntry> entries_;
  std::set<std::string> found_;
  std::size_t step_ = 0;
};

} // namespace

std::vector<GlossaryEntry> glossaryOf(const lower::SolvedProblem& problem,
                                      const RenderOptions& options) {
  const InLocale locale(problem.locale);
  return GlossaryWriter(meaningsOf(problem)).read(liveArticleOf(problem, options));
}

} // namespace intrados::report
