// Ctrl+C, put off until something that must not be cut short is done.
#pragma once

#include <array>
#include <csignal>

namespace irg {

/// While one lives, the signals that ask us to stop are only noted. They take effect when it ends.
class DeferredInterruption {
public:
    DeferredInterruption();
    DeferredInterruption(const DeferredInterruption&) = delete;
    DeferredInterruption& operator=(const DeferredInterruption&) = delete;
    ~DeferredInterruption();

    [[nodiscard]] static bool isPending();

private:
    static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    std::array<void (*)(int), signals.size()> previous_{};
};

}  // namespace irg
