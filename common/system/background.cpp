#include "background.hpp"

#include <utility>

#include "all_cores.hpp"

namespace irg {

std::future<void> runInBackground(std::function<void()> work) {
    return std::async(std::launch::async, [work = std::move(work)] {
        atThreadStart();
        work();
    });
}

bool endsWithin(const std::future<void>& work, std::chrono::milliseconds patience) {
    return work.wait_for(patience) == std::future_status::ready;
}

}  // namespace irg
