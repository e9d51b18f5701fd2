#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace intrados::variants {
namespace {

class SharedLoop {
public:
  SharedLoop(std::size_t count, const std::function<void(std::size_t)>& work)
      : count_(count), work_(&work), failedAt_(count) {}

  void run() noexcept {
    for (std::size_t index = next_++; index < count_; index = next_++) {
      try {
        (*work_)(index);
      } catch (...) {
        fail(index);
      }
    }
  }

  void rethrowFailure() const {
    if (failure_) {
      std::rethrow_exception(failure_);
    }
  }

private:
  void fail(std::size_t index) {
    next_ = count_;
    const std::scoped_lock lock(mutex_);
    if (index < failedAt_) {
      failedAt_ = index;
      failure_ = std::current_exception();
    }
  }

  std::size_t count_;
  const std::function<void(std::size_t)>* work_;
  std::atomic<std::size_t> next_ = 0;
  std::mutex mutex_;
  std::size_t failedAt_;
  std::exception_ptr failure_;
};

} // namespace

std::size_t availableCores() {
#ifdef __linux__
  // hardware_concurrency() counts cores that a container or taskset has ruled out.
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return static_cast<std::size_t>(CPU_COUNT(&allowed));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work,
                       std::size_t threads) {
  SharedLoop loop(count, work);
  const std::size_t wanted = std::min(count, threads == 0 ? availableCores() : threads);
  std::vector<std::thread> helpers;
  helpers.reserve(wanted);
  while (helpers.size() + 1 < wanted) {
    try {
      helpers.emplace_back([&loop] { loop.run(); });
    } catch (const std::system_error&) {
      break; // The threads that did start share all the work.
    }
  }
  loop.run();
  for (std::thread& helper : helpers) {
    helper.join();
  }
  loop.rethrowFailure();
}

} // namespace intrados::variants
