#include "interruption.hpp"

#include <atomic>

namespace irg {
namespace {

std::atomic<int> pendingSignal = 0;

}  // namespace

DeferredInterruption::DeferredInterruption() {
    for (std::size_t i = 0; i < signals.size(); ++i) {
        previous_[i] = std::signal(signals[i], [](int signal) { pendingSignal = signal; });
    }
}

DeferredInterruption::~DeferredInterruption() {
    for (std::size_t i = 0; i < signals.size(); ++i) {
        std::signal(signals[i], previous_[i]);
    }
    if (const int signal = pendingSignal.exchange(0)) {
        std::raise(signal);
    }
}

bool DeferredInterruption::isPending() {
    return pendingSignal != 0;
}

}  // namespace irg
