// Shares work out among the cores. A thread lives only as long as there is work for it, so a
// program that has little to do starts none.
#pragma once

#include <functional>

namespace irg {

/// Calls work(0), work(1), ... up to `count`. Each thread takes the next free number, so the work
/// goes in order and no core idles. A call may share out its own work, among the cores that are
/// free by then. Throws what a call threw.
void onAllCores(int count, const std::function<void(int)>& work);

/// From now on, onAllCores() uses no more threads than this.
void limitCores(int count);

/// Each thread that this or runInBackground() starts calls it first.
inline void (*atThreadStart)() = [] {};

}  // namespace irg
