#include "all_cores.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <limits>
#include <thread>
#include <vector>

namespace irg {
namespace {

std::atomic<int> mostThreads = std::numeric_limits<int>::max();
std::atomic<int> busyThreads = 1;

bool takeFreeCore() {
    static const auto cores = static_cast<int>(std::thread::hardware_concurrency());
    int busy = busyThreads;
    return busy < std::min(cores, mostThreads.load()) &&
           busyThreads.compare_exchange_strong(busy, busy + 1);
}

/// Changes the count of busy threads back at the end of its scope.
struct Afterward {
    int change;
    ~Afterward() { busyThreads += change; }
};

}  // namespace

void onAllCores(int count, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    const auto help = [&] {
        const Afterward freeTheCore{-1};
        atThreadStart();
        for (int number = next++; number < count; number = next++) {
            work(number);
        }
    };
    std::vector<std::future<void>> helpers;
    for (int number = next++; number < count; number = next++) {
        for (int left = count - next; left > 0 && takeFreeCore(); --left) {
            // Where no thread is to be had, the others do its share.
            helpers.push_back(std::async(std::launch::async | std::launch::deferred, help));
        }
        work(number);
    }
    --busyThreads;  // while this thread waits, the helpers may use its core
    const Afterward takeItBack{1};
    for (std::future<void>& helper : helpers) {
        helper.get();
    }
}

void limitCores(int count) {
    mostThreads = count;
}

}  // namespace irg
