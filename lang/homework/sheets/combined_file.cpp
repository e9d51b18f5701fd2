#include "lang/homework/sheets/combined_file.hpp"

namespace intrados::homework {

CombinedFile::CombinedFile(std::string path, report::Format format, std::string_view title,
                           Destination& destination)
    : path_(std::move(path)), binder_(format, title), destination_(&destination) {}

void CombinedFile::add(std::size_t student, std::vector<report::Rendering> pages) {
  const std::scoped_lock lock(mutex_);
  early_.emplace(student, std::move(pages));
  while (!early_.empty() && early_.begin()->first == next_) {
    binder_.append(early_.begin()->second);
    early_.erase(early_.begin());
    ++next_;
  }
  if (const std::string part = binder_.take(); !part.empty()) {
    destination_->write(path_, part);
  }
}

void CombinedFile::finish() { destination_->write(path_, std::move(binder_).finish()); }

} // namespace intrados::homework
