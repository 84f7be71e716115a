// A process together with all that it starts, however they detach. Only Linux has this.
#pragma once

#include <chrono>
#include <cstdint>

namespace irg {

int ownProcessId();

/// The whole work of a process that `parent` has started: it runs the command, and adopts all that
/// the command leaves behind. They are all killed if the command fails, if this process gets
/// SIGTERM, or if the thread of `parent` that started it ends in any way.
///
/// Returns when none is left, with the command's exit status or 128 plus its signal. `command`
/// ends with a null pointer.
int keep(int parent, char* const* command);

struct Activity {
    bool isBusy = false;                  ///< some thread runs, or waits for a core or a disk
    std::chrono::milliseconds cpuTime{};  ///< of the threads that are left
    std::uintmax_t memory = 0;            ///< resident, in bytes
    int processes = 0;
};

/// Of the process and its descendants.
Activity activityOf(int process);

/// Whether one of them sleeps in a read of its standard input.
bool readsInput(int process);

}  // namespace irg
