#include "lang/homework/sheets/combined_file.hpp"

namespace intrados::homework {

CombinedFile::CombinedFile(std::string path, report::Format format, std::string_view title,
                           Destination& destination)
    : path_(std::move(path)), heldWhole_(format == report::Format::Pdf), binder_(format),
      destination_(&destination), unwritten_(binder_.opening(title)) {}

void CombinedFile::add(std::size_t student, std::vector<report::Rendering> pages) {
  const std::scoped_lock lock(mutex_);
  early_.emplace(student, std::move(pages));
  while (!early_.empty() && early_.begin()->first == next_) {
    binder_.append(early_.begin()->second, unwritten_);
    early_.erase(early_.begin());
    ++next_;
  }
  if (!heldWhole_ && !unwritten_.empty()) {
    destination_->write(path_, unwritten_);
    unwritten_.clear();
  }
}

void CombinedFile::finish() { destination_->write(path_, unwritten_ += binder_.closing()); }

} // namespace intrados::homework
